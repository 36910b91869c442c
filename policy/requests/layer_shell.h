/* Layer-shell surfaces as windows: wallpapers, bars and panels, all below the keyguard. */
#pragma once

#include "policy/windows/admission.h"

/* The numbers are the protocol's. */
enum panel_level {
	PANEL_BACKGROUND,
	PANEL_BOTTOM,
	PANEL_TOP,
	PANEL_OVERLAY,
};

enum panel_keyboard {
	PANEL_KEYBOARD_NONE,
	PANEL_KEYBOARD_EXCLUSIVE,
	PANEL_KEYBOARD_ON_DEMAND,
};

struct panel {
	enum panel_level level;
	uint32_t anchors; /* enum edge */
	uint32_t width, height; /* 0 stretches it between its anchors */
	struct insets margins;
	enum panel_keyboard keyboard;
	int zone; /* the exclusive one; 0 keeps clear of other panels' zones, and less ignores them */
	bool types; /* its client has a virtual keyboard or is an input method */
};

/* At the bottom, a panel whose client types is an on-screen keyboard: an input_method. */
struct params layer_shell_params(const struct panel *panel);

/*
 * Adds the window with a system token of its own, so it needs the system permission and goes when
 * that does. window_revoke_token() removes it. `display` is as in a window_request.
 */
struct window *layer_shell_add(struct client *client, const struct panel *panel,
                               const char *display, struct refusal *refusal);
