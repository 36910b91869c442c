#include "compositor/x11/x11_kind.h"

#include "util/count.h"

#define NOTICE (X11_BARE | X11_UNLISTED | X11_NO_KEYS)
#define POPUP (NOTICE | X11_JOINS | X11_EXACT)

static const struct {
	enum x11_atom type;
	uint32_t traits;
} kinds[] = {
	{ATOM_TYPE_NORMAL, 0},
	{ATOM_TYPE_DIALOG, 0},
	{ATOM_TYPE_DESKTOP, X11_BARE},
	{ATOM_TYPE_UTILITY, X11_JOINS},
	{ATOM_TYPE_TOOLBAR, X11_JOINS},
	{ATOM_TYPE_MENU, X11_JOINS},
	{ATOM_TYPE_SPLASH, NOTICE},
	{ATOM_TYPE_NOTIFICATION, NOTICE},
	{ATOM_TYPE_DOCK, NOTICE | X11_EXACT},
	{ATOM_TYPE_COMBO, POPUP},
	{ATOM_TYPE_DROPDOWN_MENU, POPUP},
	{ATOM_TYPE_POPUP_MENU, POPUP},
	{ATOM_TYPE_TOOLTIP, POPUP},
	{ATOM_TYPE_DND, POPUP | X11_NO_CLICKS},
};

/* A window lists its types, the best first. */
static uint32_t traits_of_type(const struct x11_member *member)
{
	for (size_t i = 0; i < member->x->window_type_len; i++) {
		for (size_t k = 0; k < COUNT(kinds); k++) {
			if (member->x->window_type[i] == member->program->xwayland->atoms[kinds[k].type]) {
				return kinds[k].traits;
			}
		}
	}
	return 0;
}

uint32_t x11_kind_traits(const struct x11_member *member)
{
	uint32_t traits = traits_of_type(member);
	if (!member->x->override_redirect) {
		return traits;
	}
	/* One of no special type may be a launcher such as dmenu, which is typed into. */
	return X11_OVERRIDES | (traits ? traits | POPUP : POPUP & ~X11_NO_KEYS);
}

bool x11_kind_wants_caption(const struct x11_member *member, uint32_t traits)
{
	return !(traits & X11_BARE) &&
	       !(member->x->decorations & WLR_XWAYLAND_SURFACE_DECORATIONS_NO_TITLE);
}
