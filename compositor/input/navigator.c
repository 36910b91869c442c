#include "compositor/input/navigator.h"

#include "compositor/input/keyboard.h"
#include "compositor/roles/popup.h"
#include "policy/routing/navigation.h"

struct navigator {
	struct server *server;
	struct hook hooks[1];
};

static void run(struct server *server, struct errand errand)
{
	switch (errand.kind) {
	case ERRAND_NONE:
		break;
	case ERRAND_CLOSE:
		view_close(errand.window->data);
		break;
	case ERRAND_DISMISS_POPUP:
		popup_dismiss_innermost(errand.window->data);
		break;
	case ERRAND_ESCAPE_KEY:
		keyboard_tap(server, XKB_KEY_Escape);
		break;
	case ERRAND_BACK_KEY:
		keyboard_tap(server, XKB_KEY_XF86Back);
		break;
	}
	if (errand.opens_shade) {
		wl_signal_emit(&server->events.summon, &(enum shell_view){SHELL_VIEW_SHADE});
	}
}

static void handle_settled(void *owner, void *data)
{
	struct server *server = ((struct navigator *)owner)->server;
	/* Otherwise the policy has changed again, and the seat has yet to follow. */
	if (server->policy->navigation.due && !server->unsettled) {
		run(server, navigation_go(server->policy));
		server_settle(server);
	}
}

bool navigator_start(struct server *server)
{
	struct navigator *navigator = SERVER_ADD_PART(server, struct navigator, NULL);
	if (navigator) {
		navigator->server = server;
		HOOK(navigator, &server->events.settled, handle_settled);
	}
	return navigator;
}
