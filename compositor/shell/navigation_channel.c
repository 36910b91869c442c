#include "compositor/shell/navigation_channel.h"

#include <math.h>
#include <string.h>

#include "fanlight-shell-v1-protocol.h"
#include "policy/routing/navigation.h"
#include "policy/routing/swipe.h"

uint32_t navigation_channel_features(const struct server *server)
{
	static const uint32_t features[] = {
		[NAVIGATION_GESTURES] = FANLIGHT_SHELL_V1_FEATURE_GESTURES,
		[NAVIGATION_BUTTONS] = FANLIGHT_SHELL_V1_FEATURE_BUTTONS,
	};
	return features[navigation_style(server->policy)];
}

void navigation_channel_press(struct server *server, uint32_t way, const char *display_name)
{
	list_each (display, &server->policy->displays, struct display, link) {
		if (!display->private && strcmp(display->name, display_name) == 0) {
			navigation_ask(server->policy, way, display);
		}
	}
	server_settle(server);
}

void navigation_channel_tell(const struct server *server, struct wl_resource *shell,
                             struct told_swipe *told)
{
	const struct swipe *swipe = &server->policy->swipe;
	const struct display *display = swipe_display(server->policy);
	struct told_swipe now = {
		.shown = display && swipe->stage == SWIPE_TAKEN && swipe->way == WAY_BACK,
		.armed = swipe_is_armed(swipe),
		.depth = (int)fmin(fmax(swipe->depth, 0), SWIPE_REACH),
	};
	if (told->shown && !now.shown) {
		fanlight_shell_v1_send_back_swipe_ended(shell);
	} else if (now.shown &&
	           (!told->shown || now.armed != told->armed || now.depth != told->depth)) {
		fanlight_shell_v1_send_back_swipe(shell, display->name, swipe->edge == EDGE_RIGHT,
		                                  (int)swipe->y - display->bounds.y,
		                                  wl_fixed_from_int(now.depth) / SWIPE_REACH, now.armed);
	}
	*told = now;
}
