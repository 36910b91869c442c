#include "compositor/x11/x11_attention.h"

#include "compositor/x11/x11_state.h"
#include "policy/desktop/activation.h"

static struct token *activity_of(const struct x11_mapping *mapping)
{
	const struct window *window = x11_mapping_managed(mapping);
	return window ? window_activity(window) : NULL;
}

static void want(struct x11_mapping *mapping, bool wants)
{
	if (activity_of(mapping)) {
		activation_want_attention(activity_of(mapping), wants);
		server_settle(mapping->view.server);
	}
}

/* Hints that were never urgent leave alone a mark that has another cause. */
static void handle_set_hints(void *owner, void *data)
{
	struct x11_mapping *mapping = owner;
	const xcb_icccm_wm_hints_t *hints = mapping->x->hints;
	bool urgent = hints && (hints->flags & XCB_ICCCM_WM_HINT_X_URGENCY);
	if (urgent || mapping->urgent) {
		mapping->urgent = urgent;
		want(mapping, urgent);
	}
}

void x11_attention_listen(struct x11_mapping *mapping)
{
	HOOK(mapping, &mapping->x->events.set_hints, handle_set_hints);
	handle_set_hints(mapping, NULL);
}

void x11_attention_request(struct x11_member *member, const uint32_t words[5])
{
	xcb_atom_t state = member->program->xwayland->atoms[ATOM_STATE_DEMANDS_ATTENTION];
	const struct token *activity = activity_of(member->mapping);
	if (activity && (words[1] == state || words[2] == state) && words[0] <= STATE_TOGGLE) {
		want(member->mapping,
		     words[0] == STATE_TOGGLE ? !activity->wants_attention : words[0] == STATE_ADD);
	}
}
