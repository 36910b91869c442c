/* The shell's part: its curtain, its notice, and keeping its other windows out of the way. */
#include <signal.h>

#include "tests/fixture/card.h"
#include "tests/fixture/locker.h"

#define TEXT 0xeef1f6
#define LOCK_AFTER_A_MINUTE NO_DESKTOP "[idle]\nlock = 60\n"

static void draw_curtain(void)
{
	process_output("fanlightctl lock");
	desk_await_focus("Curtain");
}

static struct win *start_behind_curtain(const char *keys)
{
	desk_start(keys);
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	draw_curtain();
	return notes;
}

static const char *const lifts[] = {
	"'input key', 'keys': 'a'",
	"'input click', 'x': 600, 'y': 600",
	"'input drag', 'touch': true, 'x': 600, 'y': 600, 'x2': 600, 'y2': 400",
};

TEST_EACH(a_key_a_click_or_a_swipe_lifts_the_curtain_and_reaches_no_app, lifts)
{
	struct win *notes = start_behind_curtain(NO_DESKTOP);
	ASSERT_STACK("*Curtain (notes)");
	ASSERT_AREA(BLUE, "nowhere");
	ck_assert_str_ne(screen_area(screen_capture(NULL), TEXT), "nowhere");
	ctl("{'command': %s}", *row);
	AWAIT_STACK("*notes");
	ASSERT_AREA(BLUE, WHOLE_SCREEN);
	ASSERT_HEARD(notes, "key press release touch_down touch_up", "");
}

TEST(a_tap_a_short_swipe_or_a_volume_key_leaves_it)
{
	start_behind_curtain(NO_DESKTOP);
	ctl_tap(600, 600);
	ctl("{'command': 'input drag', 'touch': true, 'x': 600, 'y': 600, 'x2': 600, 'y2': 540}");
	ctl_key("XF86AudioRaiseVolume");
	ASSERT_KEYGUARD("curtain");
}

TEST(it_hangs_on_every_display_and_survives_the_shell)
{
	start_behind_curtain(NO_DESKTOP TELLS_ITS_PID);
	ctl("{'command': 'display add', 'width': 800, 'height': 600}");
	AWAIT_STACK("*Curtain Curtain (notes)");
	ck_assert_int_eq(kill(desk_await_pid(), SIGKILL), 0);
	desk_await_pid();
	ASSERT_AREA(BLUE, "nowhere");
	AWAIT_STACK("*Curtain Curtain (notes)");
	ctl_click(1500, 300);
	AWAIT_STACK("*notes");
}

TEST(a_locker_takes_its_place)
{
	start_behind_curtain(NO_DESKTOP);
	struct locker *locker = locker_lock();
	ASSERT_STACK("*Lock (notes)");
	locker_unlock(locker);
	ASSERT_STACK("*notes");
}

TEST(dismiss_keyguard_lifts_it_only_with_the_grant)
{
	start_behind_curtain(NO_DESKTOP);
	locker_open_call(app_connect(PHONE), FANLIGHT_FLAG_DISMISS_KEYGUARD);
	ASSERT_KEYGUARD("curtain");
	ctl_grant(PHONE, "lock-screen");
	ASSERT_STACK("*call notes");
	ASSERT_AREA(RED, "100 100 200 200");
}

TEST(the_shell_says_that_the_locker_has_gone_until_the_next_one_comes)
{
	desk_start(NO_DESKTOP);
	scene_activity(app_connect(NOTES), "notes", BLUE);
	app_kill(locker_lock()->app);
	AWAIT_STACK("*Still locked (notes)");
	ASSERT_FIELD(ctl_window("Still locked"), "type", "keyguard_dialog");
	ASSERT_AREA(BAR_COLOR, WHOLE_SCREEN);
	ctl_click(600, 600);
	ctl_key("Return");
	ASSERT_KEYGUARD("abandoned");
	locker_lock();
	ASSERT_STACK("*Lock (notes)");
}

TEST(nothing_of_the_shell_shows_over_a_lock_and_a_prompt_waits_for_the_user)
{
	desk_start("wallpaper = false");
	desk_open_launcher();
	struct locker *locker = locker_lock();
	desk_await_gone("Launcher");
	struct card_request *request = card_request(app_connect(ASKER), FANLIGHT_PERMISSION_OVERLAY);
	ctl("{'command': 'toast', 'text': 'Private'}");
	AWAIT_STACK("*Lock (Permission) (Status bar) (Toast)");
	ctl_advance(GUARD_MS);
	card_click(CARD_ALLOW);
	ck_assert_str_eq(request->answer, "");

	locker_unlock(locker);
	card_await(0);
	card_click(CARD_ALLOW);
	AWAIT_ANSWER(request, "yes");
}

TEST(an_idle_session_draws_the_curtain)
{
	desk_start(LOCK_AFTER_A_MINUTE);
	draw_curtain();
	ctl_key("a");
	AWAIT_KEYGUARD("none");
	ctl_advance(59999);
	ASSERT_KEYGUARD("none");
	ctl_advance(1);
	desk_await("Curtain");
}

TEST_LOOP(keep_screen_on_holds_the_idle_lock_back_unless_the_window_allows_it, 2)
{
	desk_start(LOCK_AFTER_A_MINUTE "screen_off = 30");
	draw_curtain();
	ctl_key("a");
	AWAIT_KEYGUARD("none");
	struct app *app = app_connect(NOTES);
	WIN_OPEN(app, "film", RED, .type = FANLIGHT_TYPE_BASE_APPLICATION,
	         .token = app_start_activity(app)->text,
	         .flags = FANLIGHT_FLAG_KEEP_SCREEN_ON |
	                  (_i == 0 ? 0 : FANLIGHT_FLAG_ALLOW_LOCK_WHILE_SCREEN_ON));
	ctl_advance(60000);
	ASSERT_LIT("true");
	ASSERT_KEYGUARD(_i == 0 ? "none" : "curtain");
}

TEST(with_no_shell_and_no_command_locking_fails_and_says_why)
{
	struct process *lock = process_run("fanlightctl lock");
	ck_assert_int_eq(lock->status, 1);
	ASSERT_CONTAINS(lock->err.text, "set lock_command");
}
