/* What a window or a view is to a screen reader. */
#pragma once

#include "client/atspi/node.h"
#include "client/views/root.h"

/* Whether the user can see the window, and it is more than a title bar for another program's. */
bool meaning_window_shows(const struct root *root);

/* Whether only the user's own devices may work the window. */
bool meaning_window_is_guarded(const struct root *root);

AtkRole meaning_window_role(const struct root *root);

/* ATK_ROLE_INVALID for a view that only arranges or adorns. */
AtkRole meaning_role(const struct fanlight_view *view);

/* Whether the text in a view of this role is its name, and no objects of their own. */
bool meaning_absorbs_text(AtkRole role);

enum node_kind meaning_kind(AtkRole role);

/* All but FOCUSED, ACTIVE and those that say whether it is enabled. */
uint64_t meaning_states(const struct fanlight_view *view, AtkRole role);

/* The caller frees these. The second is the text in it, except for that of the controls in it. */
char *meaning_name(const struct fanlight_view *view, AtkRole role);
char *meaning_text(const struct fanlight_view *view);
