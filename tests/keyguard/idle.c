/* When the displays go off and come on, and who is told or may decide. */
#include "ext-idle-notify-v1-client-protocol.h"
#include "idle-inhibit-unstable-v1-client-protocol.h"
#include "tests/fixture/locker.h"
#include "wlr-output-power-management-unstable-v1-client-protocol.h"

#define MINUTE 60000

static struct win *start_with_notes(void)
{
	SESSION_START(.config = "[idle]\nscreen_off = 60");
	return scene_activity(app_connect(NOTES), "notes", BLUE);
}

/* The time-out begins with the last input, so this one starts it at the frozen time. */
static void stay_away(int ms)
{
	ctl_key("F1");
	ctl_advance(ms);
}

TEST(nothing_times_out_by_default)
{
	stay_away(600 * MINUTE);
	ASSERT_LIT("true");
	ASSERT_KEYGUARD("none");
}

TEST(the_screen_goes_off_after_the_last_input_and_keeps_its_windows)
{
	start_with_notes();
	stay_away(MINUTE - 1);
	ctl_move(POINTER, 5, 5);
	ctl_advance(MINUTE - 1);
	ASSERT_LIT("true");
	ctl_advance(1);
	ASSERT_LIT("false");
	ASSERT_FIELD(ctl_event("display_off"), "name", "HEADLESS-1");
	ASSERT_CONTAINS(process_output("fanlightctl displays"), " off\n");
	ASSERT_AREA(0x000000, WHOLE_SCREEN);
	ASSERT_FRAME("notes", WHOLE_SCREEN);
}

static const char *const inputs[] = {
	"'input key', 'keys': 'a'",
	"'input tap', 'x': 5, 'y': 5",
	"'input click', 'x': 5, 'y': 5",
	"'input scroll', 'x': 5, 'y': 5, 'steps': 1",
};

TEST_EACH(the_input_that_wakes_does_nothing_else, inputs)
{
	const char *events = "key touch_down touch_up press release scroll";
	struct win *notes = start_with_notes();
	ctl_move(POINTER, 5, 5);
	stay_away(MINUTE);
	FORGET(notes);
	ctl("{'command': %s}", *row);
	ASSERT_HEARD(notes, events, "");
	ctl_event("display_on");
	ASSERT_AREA(BLUE, WHOLE_SCREEN);
	win_await_frame(notes);
	ctl("{'command': %s}", *row);
	ck_assert_str_ne(journal_take(&notes->journal, events), "");
}

TEST(a_display_that_is_plugged_in_sleeps_and_wakes_with_the_others)
{
	start_with_notes();
	stay_away(MINUTE);
	ctl("{'command': 'display add', 'width': 800, 'height': 600}");
	ASSERT_LIT("false false");
	ctl_move(POINTER, 5, 5);
	ASSERT_LIT("true true");
}

TEST(the_session_locks_while_the_screen_is_off)
{
	start_with_notes();
	stay_away(MINUTE);
	locker_lock();
	ASSERT_LIT("false");
	ctl_key("a");
	ASSERT_AREA(LOCK_COLOR, WHOLE_SCREEN);
}

TEST(turn_screen_on_wakes_only_with_the_grant)
{
	start_with_notes();
	stay_away(MINUTE);
	win_close(locker_open_call(app_connect(PHONE), FANLIGHT_FLAG_TURN_SCREEN_ON));
	ASSERT_LIT("false");
	locker_open_call(scene_app_with(PHONE, "lock-screen"), FANLIGHT_FLAG_TURN_SCREEN_ON);
	ASSERT_AREA(RED, "100 100 200 200");
	ctl_advance(MINUTE);
	ASSERT_LIT("false");
}

TEST(keep_screen_on_counts_while_the_window_is_visible)
{
	start_with_notes();
	locker_open_call(app_connect(PHONE), FANLIGHT_FLAG_KEEP_SCREEN_ON);
	stay_away(10 * MINUTE);
	ASSERT_LIT("true");
	ck_assert_str_eq(locker_status("kept_awake"), "true");
	locker_lock();
	ctl_advance(MINUTE);
	ASSERT_LIT("false");
}

static struct zwp_idle_inhibitor_v1 *inhibit(struct app *app, struct wl_surface *surface)
{
	return zwp_idle_inhibit_manager_v1_create_inhibitor(
		app_bind(app, &zwp_idle_inhibit_manager_v1_interface, 1), surface);
}

static struct wl_surface *add_subsurface(struct win *parent)
{
	struct wl_surface *surface = wl_compositor_create_surface(parent->app->globals.compositor);
	wl_subcompositor_get_subsurface(app_bind(parent->app, &wl_subcompositor_interface, 1), surface,
	                                parent->surface);
	plain_shm_buffer_attach(&parent->buffer, surface);
	wl_surface_commit(surface);
	win_commit(parent);
	return surface;
}

TEST_LOOP(an_inhibitor_on_a_window_its_popup_or_its_subsurface_holds_the_screen, 3)
{
	struct win *notes = start_with_notes();
	struct win *win = _i == 0 ? notes : win_commit(win_create_popup(notes, RED, 5, 5, 50, 50));
	struct wl_surface *surface = _i == 2 ? add_subsurface(win) : win->surface;
	struct zwp_idle_inhibitor_v1 *first = inhibit(notes->app, surface);
	struct zwp_idle_inhibitor_v1 *second = inhibit(notes->app, surface);
	zwp_idle_inhibitor_v1_destroy(first);
	stay_away(MINUTE);
	ASSERT_LIT("true");
	zwp_idle_inhibitor_v1_destroy(second);
	ctl_advance(MINUTE);
	ASSERT_LIT("false");
}

TEST(an_inhibitor_counts_only_while_its_surface_is_shown)
{
	struct win *film = WIN_CREATE(app_connect(NOTES), "film", RED);
	inhibit(film->app, film->surface);
	ck_assert_str_eq(locker_status("kept_awake"), "false");
	win_commit(film);
	ck_assert_str_eq(locker_status("kept_awake"), "true");
	win_close(film);
	ck_assert_str_eq(locker_status("kept_awake"), "false");
}

static struct journal *watch_idleness(void)
{
	struct app *app = app_connect(BUBBLE);
	struct journal *journal = arena_alloc(sizeof(*journal));
	journal_follow(journal,
	               ext_idle_notifier_v1_get_idle_notification(
					   app_bind(app, &ext_idle_notifier_v1_interface, 1), 0, app->seat.wl_seat),
	               NULL, NULL);
	ck_assert_str_eq(journal_take(journal, NULL), "idled");
	return journal;
}

TEST(keep_screen_on_holds_back_idle_notifications)
{
	struct journal *journal = watch_idleness();
	struct win *call = locker_open_call(app_connect(PHONE), FANLIGHT_FLAG_KEEP_SCREEN_ON);
	ck_assert_str_eq(journal_take(journal, NULL), "resumed");
	win_close(call);
	ck_assert_str_eq(journal_take(journal, NULL), "idled");
}

TEST(idle_notifications_do_not_count_the_keys_of_a_password)
{
	struct journal *journal = watch_idleness();
	ctl_type("ab");
	ck_assert_str_eq(journal_take(journal, "resumed"), "resumed; resumed");
	locker_lock();
	ctl_type("secret");
	ck_assert_str_eq(journal_take(journal, "resumed"), "resumed");
}

TEST(swayidle_runs_its_commands)
{
	struct process *swayidle = process_start("swayidle timeout 1 'echo away' resume 'echo back'");
	stream_find(&swayidle->out, "away");
	ctl_key("a");
	stream_find(&swayidle->out, "back");
}

struct power {
	struct zwlr_output_power_v1 *proxy;
	struct journal journal;
};

static struct power *get_power(struct app *app)
{
	struct power *power = arena_alloc(sizeof(*power));
	power->proxy = zwlr_output_power_manager_v1_get_output_power(
		app_bind(app, &zwlr_output_power_manager_v1_interface, 1),
		app_bind(app, &wl_output_interface, 1));
	journal_follow(&power->journal, power->proxy, NULL, NULL);
	ASSERT_HEARD(power, NULL, "mode 1");
	return power;
}

TEST(turning_a_display_off_needs_the_system_permission)
{
	struct power *power = get_power(app_connect(NOTES));
	zwlr_output_power_v1_set_mode(power->proxy, ZWLR_OUTPUT_POWER_V1_MODE_OFF);
	ASSERT_HEARD(power, NULL, "failed");
	stream_find(&session_process()->err, "fanlightctl grant " NOTES " system");
	ASSERT_LIT("true");
}

TEST(a_display_that_a_client_turns_off_stays_off_while_another_is_in_use)
{
	ctl("{'command': 'display add', 'width': 800, 'height': 600}");
	struct power *onlooker = get_power(app_connect(NOTES));
	struct power *power = get_power(scene_app_with(PANEL, "system"));
	zwlr_output_power_v1_set_mode(power->proxy, ZWLR_OUTPUT_POWER_V1_MODE_OFF);
	ctl_key("a");
	ASSERT_LIT("true false");
	zwlr_output_power_v1_set_mode(power->proxy, ZWLR_OUTPUT_POWER_V1_MODE_ON);
	ASSERT_LIT("true true");
	ctl("{'command': 'display remove', 'name': 'HEADLESS-2'}");
	ASSERT_HEARD(onlooker, NULL, "mode 0; mode 1; failed");
}

TEST(a_display_that_is_configured_in_its_sleep_stays_off)
{
	start_with_notes();
	stay_away(MINUTE);
	ctl_grant(PANEL, "system");
	process_output("fanlightctl launch --package " PANEL
	               " -- wlr-randr --output HEADLESS-1 --scale 2");
	ASSERT_AREA(0x000000, WHOLE_SCREEN);
	ctl_key("a");
	ASSERT_FRAME("notes", "0 0 640 360");
	ASSERT_PIXEL(1270, 710, BLUE);
}

TEST(a_nested_display_goes_black_and_keeps_its_window_to_be_woken_through)
{
	process_start("fanlight --backend wayland --size 400x300 --harness --no-shell --config %s -- "
	              "sh -c 'fanlightctl clock freeze && fanlightctl clock advance 60000 && "
	              "exec sleep infinity'",
	              folder_write("nested.ini", "[idle]\nscreen_off = 60"));
	AWAIT_AREA(0x000000, CENTRED);
	ctl_click(640, 360);
	AWAIT_AREA(0x000000, "nowhere");
}
