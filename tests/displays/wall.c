#include "tests/displays/wall.h"

TEST_FIXTURE(session_set_up, session_tear_down)

void wall_plug(void)
{
	ctl("{'command': 'display add', 'width': 800, 'height': 600}");
}

void wall_unplug(const char *display)
{
	ctl("{'command': 'display remove', 'name': '%s'}", display);
}

struct app *wall_connect(void)
{
	ctl_grant(PANEL, "system");
	return app_connect(PANEL);
}

void wall_randr(const char *arguments)
{
	ctl_grant(PANEL, "system");
	process_output("fanlightctl launch --package " PANEL " -- wlr-randr %s", arguments);
}

struct win *wall_activity(struct app *app, const char *title, uint32_t color, const char *display,
                          uint32_t flags)
{
	return WIN_OPEN(app, title, color, .type = FANLIGHT_TYPE_BASE_APPLICATION,
	                .token = app_start_activity(app)->text, .display = display, .flags = flags);
}
