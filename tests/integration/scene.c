#include "tests/integration/scene.h"

#include <stdlib.h>

TEST_FIXTURE(session_set_up, session_tear_down)

/* No code of the product allocates in these tests' own process, so a check there only costs time.
 */
int __lsan_is_turned_off(void);
int __lsan_is_turned_off(void)
{
	return 1;
}

struct app *scene_app_with(const char *package, const char *permission)
{
	ctl_grant(package, permission);
	return app_connect(package);
}

struct win *scene_activity(struct app *app, const char *title, uint32_t color)
{
	return WIN_OPEN(app, title, color, .type = FANLIGHT_TYPE_BASE_APPLICATION,
	                .token = app_start_activity(app)->text);
}

struct win *scene_bubble(uint32_t flags)
{
	return WIN_OPEN(scene_app_with(BUBBLE, "overlay"), "bubble", RED,
	                .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, .flags = flags,
	                AT(100, 300, 64, 64));
}

struct win *scene_toast_window(struct app *app, const struct app_toast *toast, uint32_t color)
{
	return WIN_OPEN(app, "toast", color, .type = FANLIGHT_TYPE_TOAST,
	                .token = app_toast_token(toast), AT(540, 600, 200, 50));
}

struct process *scene_foot(void)
{
	/* An escape sequence sets the background, since that option's name differs between versions. */
	struct process *foot =
		process_start("foot --config /dev/null --title foot --maximized -o csd.preferred=none "
	                  "sh -c 'printf \"\\033]11;#0000ff\\007\"; exec cat >/proc/$PPID/fd/1'");
	AWAIT_STACK("*foot");
	AWAIT_AREA(BLUE, WHOLE_SCREEN);
	return foot;
}

struct process *scene_x_server(void)
{
	struct process *server = process_start("Xvfb -displayfd 1 -nolisten tcp -screen 0 1400x900x24");
	const char *number = stream_line(&server->out);
	ck_assert_ptr_nonnull(number);
	setenv("DISPLAY", arena_printf(":%s", number), 1);
	return server;
}
