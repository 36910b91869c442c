#include "shell/parts/window.h"

struct fanlight_params window_params(enum fanlight_type type, const char *display)
{
	struct fanlight_params params = fanlight_params_default();
	params.type = type;
	params.display = display;
	params.flags = FANLIGHT_FLAG_LAYOUT_IN_SCREEN;
	return params;
}

bool window_add(struct fanlight_view *view, const char *title, const struct fanlight_params *params)
{
	struct fanlight_error error;
	fanlight_wm_set_title(view, title);
	bool added = fanlight_wm_add_view(view, params, &error);
	/* Neither is a fault: the session has ended, or what the window was for. */
	if (!added && error.result != FANLIGHT_RESULT_DISCONNECTED &&
	    error.reason != FANLIGHT_REASON_REVOKED) {
		shell_log("cannot show the window \"%s\": %s", title, error.message);
	}
	return added;
}
