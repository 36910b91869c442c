/* wvkbd, foot and the shell, as they come. */
#include <signal.h>

#include "tests/fixture/card.h"
#include "tests/input_method/cast.h"

/* Its versions disagree on whether a headless display is upright, so both ways look the same. */
#define WVKBD "wvkbd-mobintl -H 240 -L 240 -l landscape --bg 00ff00ff"
#define WVKBD_AREA "0 480 1280 240"

static struct process *start_wvkbd(void)
{
	ctl_grant(TYPIST, "system");
	struct process *wvkbd = process_start("fanlightctl launch --package " TYPIST " -- " WVKBD);
	AWAIT_AREA(GREEN, WVKBD_AREA);
	return wvkbd;
}

static void tap_w_and_enter(void)
{
	ctl_tap(270, 510);
	ctl_tap(1150, 700);
}

TEST(foot_gets_the_text_of_an_input_method)
{
	struct ime *ime = ime_start();
	struct process *foot = scene_foot();
	AWAIT(*journal_last(&ime->journal, "done"));
	ck_assert_str_eq(journal_last(&ime->journal, "content_type"), "content_type 0 13");
	ime_type(ime, "日本語");
	ctl_key("Return");
	stream_find(&foot->out, "日本語");
}

TEST(wvkbd_shrinks_a_maximized_foot_and_types_into_it)
{
	struct process *foot = scene_foot(), *wvkbd = start_wvkbd();
	AWAIT_TEXT(ctl_frame("foot"), "0 0 1280 480");
	tap_w_and_enter();
	stream_find(&foot->out, "w");
	process_stop(wvkbd, SIGTERM);
	AWAIT_AREA(BLUE, WHOLE_SCREEN);
}

TEST(wvkbd_stays_above_a_fullscreen_app_and_an_overlay)
{
	start_wvkbd();
	struct win *video = WIN_OPEN(app_connect(NOTES), "video", BLUE);
	xdg_toplevel_set_fullscreen(video->toplevel, NULL);
	WIN_OPEN(scene_app_with(BUBBLE, "overlay"), "overlay", RED, AT(0, 400, 100, 200),
	         .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, .flags = FANLIGHT_FLAG_NOT_FOCUSABLE);
	ASSERT_AREA(GREEN, WVKBD_AREA);
	ASSERT_AREA(RED, "0 400 100 80");
}

TEST(wvkbd_needs_one_answer_and_then_types_into_the_launcher)
{
	desk_install(USER_APPS "a.desktop", "Name=Atlas\nExec=echo atlas");
	desk_install(USER_APPS "w.desktop", "Name=Writer\nExec=echo writer");
	desk_start("wallpaper = false");
	process_start(WVKBD);
	card_await(0);
	card_click(CARD_ALLOW);
	AWAIT_AREA(GREEN, WVKBD_AREA);
	desk_open_launcher();
	AWAIT_TEXT(ctl_field(ctl("{'command': 'windows'}"), "0/type"), "input_method");
	tap_w_and_enter();
	ck_assert_str_eq(desk_launched(), "writer");
}
