/* Stages the README's picture. `scripts/app-test showcase` leaves it as *-desktop.png. */
#include "tests/apps/program.h"
#include "tests/fixture/picture.h"

#define BROWSER "Morning in the hills *"
#define PLAYER "Picture-in-Picture"
#define DEMO "org.fanlight.demo.bubble"
#define NEAREST_RIDGE 0x1d4a54

static void place(const char *title, int x, int y, int width, int height)
{
	program_act(title, "restore");
	program_act(title, arena_printf("resize %dx%d", width, height));
	UNTIL(program_frame(title).width == width);
	program_act(title, arena_printf("move %d %d", x, y));
}

static void open_browser(void)
{
	program_start("fresh-firefox \"file://$PWD/tests/apps/programs/showcase.html\"");
	program_await(BROWSER);
	place(BROWSER, 440, 72, 780, 430);
	program_await(BROWSER);
	struct fanlight_frame ridge = screen_await_box(NULL, NEAREST_RIDGE);
	ctl_click(ridge.x + ridge.width / 2, ridge.y - 40);
	UNTIL(program_frame(PLAYER).width);
	program_await(BROWSER);
	/* The address is a path in the checkout, which does not belong in the picture. */
	ctl_key("Control_L+l");
	program_await(BROWSER);
	ctl_key("BackSpace");
	program_await(BROWSER);
	ctl_click(600, 480);
}

static void open_terminal(void)
{
	const char *config =
		folder_write("home/foot.ini",
	                 "font=DejaVu Sans "
	                 "Mono:size=10\npad=14x12\n[colors]\nbackground=1c2230\nforeground=dde3ee\n");
	program_start("env PS1='$ ' PS2='    ' foot --config %s --title Terminal sh", config);
	program_await("Terminal");
	place("Terminal", 170, 446, 560, 150);
	program_await("Terminal");
	ctl_type("fanlightctl grant " DEMO " overlay\n");
	program_await("Terminal");
	ctl_type("fanlightctl launch --package " DEMO " -- \\\n");
	program_await("Terminal");
	ctl_type("fanlight-demo-bubble &\n");
	UNTIL(program_frame("Bubble").width);
	program_act("Bubble", "move 60 590");
	program_await("Terminal");
}

TEST(ordinary_apps_are_pinned_and_secure_with_no_config)
{
	program_begin("showcase", "");
	/* At its full size, the black would fill most of the picture. */
	program_start("env QT_SCALE_FACTOR=0.5 keepassxc");
	program_await("KeePassXC");
	program_act("KeePassXC", "move 64 140");
	open_browser();
	open_terminal();
	program_open_menu_at("right", 166, BAR_MIDDLE);

	ck_assert_str_eq(program_field(PLAYER, "pinned"), "true");
	program_await_pixel(80, 360, BLACK, true);
	/* Until the bar no longer marks our own looks. */
	ctl_advance(3000);
	AWAIT_AREA(MARK_COLOR, "nowhere");
	program_keep_screenshot("desktop");
}
