/* An on-screen keyboard over a locker that has no text field. */
#include "tests/fixture/locker.h"
#include "tests/input_method/cast.h"

#define LIMIT 200

TEST(a_touch_on_the_lock_calls_for_a_password_whose_text_becomes_keys)
{
	struct field *notes = field_in_notes();
	struct ime *ime = ime_start();
	struct locker *locker = locker_lock();
	ASSERT_HEARD(ime, "activate deactivate", "activate; deactivate");
	ctl_tap(100, 100);
	ASSERT_HEARD(ime, "activate", "activate");
	ck_assert_str_eq(journal_last(&ime->journal, "content_type"), "content_type 192 8");

	ime_type(ime, "aZé1\n");
	ctl_type("b");
	ASSERT_HEARD(locker, "key", "key a; key Z; key eacute; key 1; key Return; key b");
	struct ime late = *ime;
	locker_unlock(locker);
	ASSERT_HEARD(ime, "activate deactivate", "deactivate");
	field_enable(notes);
	ime_type(&late, "secret");
	ASSERT_HEARD(notes, "text", "");
	ASSERT_HEARD(notes->win, "key", "");
}

TEST(no_app_hears_of_the_keymap_that_spells_the_password)
{
	struct journal heard = {0};
	struct wl_seat *seat = app_bind(app_connect(NOTES), &wl_seat_interface, 4);
	journal_follow(&heard, wl_seat_get_keyboard(seat), NULL, NULL);
	struct ime *ime = ime_start();
	struct locker *locker = locker_lock();
	ctl_tap(100, 100);
	ck_assert_str_ne(journal_take(&heard, "keymap"), "");
	ime_type(ime, "x");
	ASSERT_HEARD(locker, "key", "key x");
	ck_assert_str_eq(journal_take(&heard, "keymap key modifiers"), "");
}

TEST(a_text_past_the_limit_is_cut_short)
{
	struct ime *ime = ime_start();
	struct locker *locker = locker_lock();
	ctl_tap(100, 100);
	ime_type(ime, arena_printf("%0*d%03000d", LIMIT, 7, 0));
	loop_settle();
	ck_assert_str_eq(journal_last(&locker->journal, "key"), "key 7");
}

TEST(the_field_goes_with_a_locker_that_dies)
{
	struct ime *ime = ime_start();
	struct locker *locker = locker_lock();
	ctl_tap(100, 100);
	app_kill(locker->app);
	AWAIT_KEYGUARD("abandoned");
	ime_type(ime, "x");
	ASSERT_HEARD(ime, "activate deactivate", "activate; deactivate");
}
