/* The input method's hold on the keys, and the seat's keyboard among virtual ones. */
#include <linux/input-event-codes.h>

#include "tests/input_method/cast.h"

#define KEYS "press release"
#define ROBOT "org.example.Robot"

/* A key that the test can hold down. It types x. */
static struct zwp_virtual_keyboard_v1 *robot_key(void)
{
	return cast_one_key(scene_app_with(ROBOT, "input"), "x");
}

static void set_key(struct zwp_virtual_keyboard_v1 *keyboard, bool down)
{
	zwp_virtual_keyboard_v1_key(keyboard, 0, KEY_A, down);
	loop_settle();
}

static void handle_raw(void *journal, const char *event, const union wl_argument *arguments)
{
	if (strcmp(event, "key") == 0) {
		journal_add(journal, "%s", arguments[3].u ? "down" : "up");
	} else if (strcmp(event, "enter") == 0) {
		journal_add(journal, "held %zu", arguments[2].a->size / sizeof(uint32_t));
	}
}

/* Has "down", "up", and on gaining the focus "held COUNT". */
static struct journal *watch_keys(struct app *app)
{
	struct journal *journal = arena_alloc(sizeof(*journal));
	journal_follow(NULL, wl_seat_get_keyboard(app->seat.wl_seat), handle_raw, journal);
	journal_take(journal, NULL);
	return journal;
}

TEST(a_grab_gets_the_keys_in_place_of_the_app_while_a_field_is_active)
{
	struct field *field = field_in_notes();
	struct ime *ime = ime_grab(ime_start(), false);
	ctl_type("A");
	ASSERT_HEARD(ime, "keymap shift " KEYS,
	             "keymap; press 42; shift 1; press 30; release 30; release 42; shift 0");
	zwp_text_input_v3_disable(field->proxy);
	field_commit(field);
	ctl_type("b");
	field_enable(field);
	zwp_input_method_keyboard_grab_v2_release(ime->grab);
	ctl_type("c");
	ASSERT_HEARD(ime, KEYS, "");
	ASSERT_HEARD(field->win, "key", "key b; key c");
}

TEST(keys_that_it_passes_on_reach_the_app_and_do_not_come_round_again)
{
	struct field *field = field_in_notes();
	struct ime *ime = ime_grab(ime_start(), true);
	ctl_type("aB");
	ASSERT_HEARD(ime, "press", "press 30; press 42; press 48");
	ASSERT_HEARD(field->win, "key", "key a; key Shift_L; key B");
}

TEST(another_clients_keyboard_goes_through_the_grab_with_its_own_keymap)
{
	struct field *field = field_in_notes();
	struct ime *ime = ime_grab(ime_start(), true);
	struct zwp_virtual_keyboard_v1 *robot = robot_key();
	set_key(robot, true);
	set_key(robot, false);
	ctl_type("a");
	ASSERT_HEARD(ime, "keymap press", "keymap; keymap; press 30; keymap; press 30");
	ASSERT_HEARD(field->win, "key", "key x; key a");
}

TEST(a_grab_hears_keys_only_while_its_package_holds_the_permission)
{
	struct field *field = field_in_notes();
	struct ime *ime = ime_grab(ime_create(app_connect(TYPIST)), false);
	ctl_type("a");
	ASSERT_HEARD(ime, NULL, "");
	ctl_grant(TYPIST, "system");
	ctl_type("b");
	ctl_revoke(TYPIST, "system");
	ctl_type("c");
	ASSERT_HEARD(ime, "press", "press 48");
	ASSERT_HEARD(field->win, "key", "key a; key c");
}

TEST(a_key_that_was_down_before_the_grab_is_released_to_the_app)
{
	struct journal *keys = watch_keys(field_in_notes()->win->app);
	struct zwp_virtual_keyboard_v1 *robot = robot_key();
	set_key(robot, true);
	struct ime *ime = ime_grab(ime_start(), false);
	set_key(robot, false);
	ck_assert_str_eq(journal_take(keys, NULL), "down; up");
	ASSERT_HEARD(ime, KEYS, "");
}

TEST(a_key_that_the_grab_holds_is_not_held_for_the_next_window)
{
	field_in_notes();
	struct ime *ime = ime_grab(ime_start(), false);
	struct zwp_virtual_keyboard_v1 *robot = robot_key();
	set_key(robot, true);
	struct app *app = app_connect(BUBBLE);
	struct journal *keys = watch_keys(app);
	WIN_OPEN(app, "other", RED);
	set_key(robot, false);
	ck_assert_str_eq(journal_take(keys, NULL), "held 0");
	ASSERT_HEARD(ime, KEYS, "press 30; release 30");
}

TEST_LOOP(a_key_that_was_passed_on_goes_up_when_the_grab_ends, 4)
{
	struct journal *keys = watch_keys(field_in_notes()->win->app);
	ctl_grant(TYPIST, "input");
	struct ime *ime = ime_grab(ime_start(), true);
	set_key(robot_key(), true);
	ck_assert_str_eq(journal_take(keys, NULL), "down");
	if (_i == 0) {
		zwp_input_method_keyboard_grab_v2_release(ime->grab);
	} else if (_i == 1) {
		zwp_input_method_v2_destroy(ime->proxy);
	} else if (_i == 2) {
		ctl_revoke(TYPIST, "system");
	} else {
		app_kill(ime->app);
	}
	AWAIT(*journal_last(keys, "up"));
	ctl_type("a");
	ck_assert_str_eq(journal_take(keys, NULL), "up; down; up");
}

TEST(a_real_keyboard_is_the_seats_again_when_a_virtual_one_goes)
{
	struct zwp_virtual_keyboard_v1 *robot = robot_key();
	set_key(robot, true);
	zwp_virtual_keyboard_v1_destroy(robot);
	loop_settle();
	struct xkb_state *keys = app_connect(NOTES)->seat.translator.keys;
	ck_assert_msg(keys, "a new client got no keymap");
	ck_assert_uint_eq(xkb_state_key_get_one_sym(keys, KEY_A + 8), XKB_KEY_a);
}

TEST(a_system_package_types_without_the_input_permission_unless_that_is_denied)
{
	struct win *notes = scene_activity(app_connect(NOTES), "notes", BLUE);
	struct journal *keys = watch_keys(notes->app);
	struct zwp_virtual_keyboard_v1 *keyboard = cast_one_key(scene_app_with(TYPIST, "system"), "x");
	set_key(keyboard, true);
	ctl_revoke(TYPIST, "input");
	ck_assert_str_eq(journal_take(keys, NULL), "down; up");
	set_key(keyboard, true);
	ck_assert_str_eq(journal_take(keys, NULL), "");
}
