/* What the input method is kept from: the session lock's password, and the shell's prompt. */
#include "tests/fixture/card.h"
#include "tests/fixture/locker.h"
#include "tests/input_method/cast.h"

TEST(it_may_type_into_a_locker_but_hears_neither_its_keys_nor_its_text)
{
	struct field *notes = field_in_notes();
	struct ime *ime = ime_grab(ime_start(), false);
	cast_keyboard();
	struct locker *locker = locker_lock();
	struct field *password = field_create(&(struct win){.app = locker->app});
	ime_type(ime, "lost");
	ASSERT_HEARD(notes, NULL, "enter; done 1; leave");
	ASSERT_FIELD(ctl_window("keys"), "hidden_by", "keyguard");

	zwp_text_input_v3_enable(password->proxy);
	zwp_text_input_v3_set_surrounding_text(password->proxy, "hunter", 6, 6);
	field_commit(password);
	ASSERT_FIELD(ctl_window("keys"), "visible", "true");
	ctl_type("A");
	ime_type(ime, "2");
	ASSERT_HEARD(ime, "around shift press release", "");
	ASSERT_HEARD(locker, "key", "key Shift_L; key A");
	ASSERT_HEARD(password, "text", "text '2'");
}

TEST(a_key_that_the_grab_holds_when_the_session_locks_still_goes_up)
{
	field_in_notes();
	struct ime *ime = ime_grab(ime_start(), false);
	struct zwp_virtual_keyboard_v1 *robot = cast_one_key(scene_app_with(PANEL, "system"), "x");
	zwp_virtual_keyboard_v1_key(robot, 0, 30, WL_KEYBOARD_KEY_STATE_PRESSED);
	locker_lock();
	zwp_virtual_keyboard_v1_key(robot, 0, 30, WL_KEYBOARD_KEY_STATE_RELEASED);
	ASSERT_HEARD(ime, "press release", "press 30; release 30");
}

TEST(it_cannot_answer_a_prompt_or_keep_the_users_keys_from_one)
{
	desk_start(NO_DESKTOP);
	field_in_notes();
	struct ime *ime = ime_grab(ime_start(), false);
	struct card_request *request = card_request(app_connect(ASKER), FANLIGHT_PERMISSION_OVERLAY);
	card_await(0);
	ime_type(ime, "\t\t\n");
	ctl_key("Escape");
	AWAIT_ANSWER(request, "no");
	ASSERT_HEARD(ime, "press", "");
}

TEST(it_neither_hears_nor_types_while_its_user_is_away)
{
	struct field *own = field_in_notes();
	ctl_switch_user("kim");
	struct field *kims = field_in_notes();
	ctl_switch_user("default");
	field_enable(own);
	struct ime *ime = ime_grab(ime_start(), false);
	FORGET(ime);

	ctl_switch_user("kim");
	zwp_text_input_v3_enable(kims->proxy);
	zwp_text_input_v3_set_surrounding_text(kims->proxy, "diary", 5, 5);
	field_commit(kims);
	ctl_type("a");
	ime_type(ime, "planted");
	ASSERT_HEARD(ime, "activate deactivate around press", "deactivate");
	ASSERT_HEARD(kims, "text", "");
	ASSERT_HEARD(kims->win, "key", "key a");

	ctl_switch_user("default");
	field_enable(own);
	ime_type(ime, "back");
	ctl_type("a");
	ASSERT_HEARD(own, "text", "text 'back'");
	ASSERT_HEARD(ime, "press", "press 30");
}

TEST(each_user_has_an_input_method_of_their_own)
{
	static const char *const users[] = {"default", "kim"};
	struct field *fields[2];
	struct ime *imes[2];
	for (int i = 0; i < 2; i++) {
		ctl_switch_user(users[i]);
		fields[i] = field_in_notes();
		imes[i] = ime_start();
	}
	for (int i = 0; i < 2; i++) {
		ctl_switch_user(users[i]);
		field_enable(fields[i]);
		ime_type(imes[0], users[0]);
		ime_type(imes[1], users[1]);
		ASSERT_HEARD(fields[i], "text", arena_printf("text '%s'", users[i]));
		ASSERT_HEARD(imes[i], "unavailable", "");
	}
}
