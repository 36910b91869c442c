/* Firefox and Chromium, on programs/page.html. */
#include "tests/apps/program.h"

#define PAGE 0xffd9e6
#define TEXT_FIELD YELLOW
#define LIST MAGENTA
#define FILE_BUTTON RED
#define JAM BLUE
#define BASKET CYAN
#define VIDEO GREEN

struct browser {
	const char *name;
	const char *small_player; /* the title of its picture-in-picture window */
	bool x11;
};

static const struct browser browsers[] = {
	{"firefox", "Picture-in-Picture", false},
	{"chromium", "Picture in picture", false},
};

static void start(const struct browser *browser, const char *scenario, const char *argument)
{
	program_begin(arena_printf("%s-%s%s", browser->name, scenario, browser->x11 ? "-x11" : ""), "");
	program_start("%s fresh-%s \"%s\"", browser->x11 ? ON_X11 : "", browser->name, argument);
}

static void open_page(const struct browser *browser, const char *scenario)
{
	start(browser, scenario, "file://$PWD/tests/apps/programs/page.html");
	program_await("playing *");
	ck_assert_int_eq(strcmp(program_field("playing *", "package"), "X11") == 0, browser->x11);
}

static void click_on(uint32_t color)
{
	struct fanlight_frame part = screen_await_box(NULL, color);
	ctl_click(part.x + part.width / 2, part.y + part.height / 2);
}

TEST_EACH(a_form_takes_typing_a_choice_and_a_file, browsers)
{
	open_page(row, "form");
	click_on(TEXT_FIELD);
	ctl_type("Milk & 6 eggs");
	program_await("typed Milk & 6 eggs *");

	struct fanlight_frame list = screen_await_box(NULL, LIST);
	program_open_menu_at("left", list.x + 20, list.y + 20);
	ctl_key("Down Down Return");
	program_await("chose cheese *");

	const char *file = folder_write("home/list.txt", "tea\n");
	click_on(FILE_BUTTON);
	program_await("*File*");
	ctl_type(file);
	program_await("*File*");
	ctl_key("Alt_L+o");
	program_await("opened list.txt *");
	program_close("opened *");
}

TEST_EACH(it_snaps_drags_within_the_page_and_keeps_its_menu_in_view, browsers)
{
	open_page(row, "drag");
	program_drag_to_edge("playing *", "Left");
	program_snap("playing *", "Right");
	program_await_pixel(1260, 700, PAGE, true);

	struct fanlight_frame jam = screen_await_box(NULL, JAM),
						  basket = screen_await_box(NULL, BASKET);
	int y = jam.y + 40, step = 0;
	ctl_move(POINTER, jam.x + 20, y);
	ctl_down(POINTER, jam.x + 20, y);
	ctl_move(POINTER, jam.x + 60, y);
	UNTIL((ctl_move(POINTER, basket.x + 40 + step++ % 9, y), program_frame("over *").width));
	ctl_move(POINTER, basket.x + 60, y);
	program_await("over *");
	ctl_up(POINTER, basket.x + 60, y);
	program_await("got jam *");

	/* A click on the wallpaper closes the menu, and the browser has to have noticed. */
	for (int round = 0; round < 2; round++) {
		program_open_menu_at("right", 1240, 680);
		program_await_pixel(1200, 640, PAGE, false);
		ctl_click(300, 400);
		program_await_pixel(1200, 640, PAGE, true);
	}
	click_on(TEXT_FIELD);
	ctl_type("back");
	program_await("typed back *");
}

static const struct browser on_both[] = {
	{"firefox", "Picture-in-Picture", false},
	{"chromium", "Picture in picture", false},
	{"firefox", "Picture-in-Picture", true},
	{"chromium", "Picture in picture", true},
};

static bool is_in_corner(const char *title)
{
	struct fanlight_frame frame = program_frame(title);
	return frame.x + frame.width == 1280 - 24 && frame.y + frame.height == 720 - 24;
}

static void await_video_in(struct fanlight_frame player)
{
	program_await_pixel(player.x + player.width / 4, player.y + player.height / 2, VIDEO, true);
}

TEST_EACH(picture_in_picture_stays_above_a_maximized_window, on_both)
{
	open_page(row, "video");
	click_on(VIDEO);
	UNTIL(is_in_corner(row->small_player));
	program_await("playing *");
	struct fanlight_frame player = program_frame(row->small_player);
	ck_assert_int_lt(player.width, 1280 / 2);
	/* Chromium shades the video until the pointer has come and gone. */
	ctl_move(POINTER, player.x + 20, player.y + 60);
	program_await("playing *");
	ctl_move(POINTER, 0, 700);
	await_video_in(player);

	program_act("playing *", "maximize");
	program_await_pixel(1275, 715, PAGE, true);
	ctl_click(100, 600);
	program_await("playing *");
	await_video_in(player);

	program_start("foot --maximized --title terminal");
	ck_assert_int_eq(program_await("terminal").width, 1280);
	ctl_click(100, 600);
	program_await("terminal");
	await_video_in(player);

	ctl_click(player.x + 20, player.y + 60);
	program_await(row->small_player);
	program_close(row->small_player);
	program_await("terminal");
}

/* As an app, Chromium adds nothing to the page's title. */
TEST_EACH(a_page_cannot_pin_its_window_by_its_title, on_both)
{
	const char *page =
		folder_write("home/page.html", arena_printf("<title>%s</title>", row->small_player));
	bool as_app = strcmp(row->name, "chromium") == 0;
	start(row, "title", arena_printf("%sfile://%s", as_app ? "--app=" : "", page));
	const char *title = arena_printf("%s%s", row->small_player, as_app ? "" : " — Mozilla Firefox");
	program_await(title);
	ASSERT_FIELD(ctl_window(title), "pinned", "false");
}

/* Chromium takes its time to follow, so the pointer stirs there until the condition holds. */
#define HOVER_UNTIL(x, y, condition) \
	for (int step_ = 0, once_ = 1; once_; once_ = 0) \
	UNTIL((ctl_move(POINTER, (x) + step_++ % 2, y), condition))

TEST(chromium_tears_off_a_tab_and_docks_it_again)
{
	open_page(&browsers[1], "tabs");
	program_snap("playing *", "Left");
	struct fanlight_frame home = program_frame("playing *");
	ctl_key("Control_L+t");
	program_await("New Tab *");
	int strip = home.y + 20;
	ctl_move(POINTER, 360, strip);
	ctl_down(POINTER, 360, strip);
	ctl_move(POINTER, 380, strip + 10);
	HOVER_UNTIL(400, 300, program_frame("playing *").width && program_frame("New Tab *").width);
	ctl_move(POINTER, 800, 200);
	ctl_up(POINTER, 800, 200);
	UNTIL(program_frame("New Tab *").y > 160);
	struct fanlight_frame torn = program_frame("New Tab *");
	ck_assert_int_lt(torn.y, 200);
	ck_assert_int_gt(torn.x, 400);
	program_keep_screenshot("torn-off");

	int tab = torn.x + 120;
	ctl_move(POINTER, tab, 200);
	ctl_down(POINTER, tab, 200);
	ctl_move(POINTER, tab + 20, 205);
	HOVER_UNTIL(tab + 30, 260, program_frame("New Tab *").y > torn.y + 30);
	HOVER_UNTIL(380, strip, !program_frame("playing *").width);
	ctl_up(POINTER, 380, strip);
	ck_assert_int_eq(program_await("New Tab *").x, home.x);
	ctl_key("Control_L+w");
	program_await("playing *");
}
