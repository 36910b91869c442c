/* What passes between a text field and the input method, and who may be that. */
#include "tests/input_method/cast.h"

#define SWITCHES "activate deactivate unavailable"
#define SNOOP "org.example.Snoop"

TEST(the_input_method_hears_of_the_field_and_its_changes)
{
	struct ime *ime = ime_start();
	struct field *field = field_create(scene_activity(app_connect(NOTES), "notes", BLUE));
	ASSERT_HEARD(field, NULL, "enter");
	ASSERT_HEARD(ime, NULL, "");

	zwp_text_input_v3_enable(field->proxy);
	zwp_text_input_v3_set_surrounding_text(field->proxy, "Grüße", 4, 2);
	zwp_text_input_v3_set_content_type(field->proxy, 2, ZWP_TEXT_INPUT_V3_CONTENT_PURPOSE_EMAIL);
	field_commit(field);
	ASSERT_HEARD(ime, "activate around content_type done",
	             "activate; around 'Grüße' 4 2; content_type 2 6; done");
	FORGET(ime);
	zwp_text_input_v3_set_surrounding_text(field->proxy, "G", 1, 1);
	zwp_text_input_v3_set_text_change_cause(field->proxy, ZWP_TEXT_INPUT_V3_CHANGE_CAUSE_OTHER);
	field_commit(field);
	ASSERT_HEARD(ime, "activate around text_change_cause done",
	             "around 'G' 1 1; text_change_cause 1; done");
	zwp_text_input_v3_disable(field->proxy);
	field_commit(field);
	ASSERT_HEARD(ime, "deactivate done", "deactivate; done");
}

TEST(an_edit_reaches_the_field_whole_and_once)
{
	struct field *field = field_in_notes();
	struct ime *ime = ime_start();
	zwp_input_method_v2_set_preedit_string(ime->proxy, "にほ", 0, 3);
	zwp_input_method_v2_delete_surrounding_text(ime->proxy, 2, 1);
	ASSERT_HEARD(field, NULL, "enter; done 1");
	ime_type(ime, "日");
	ASSERT_HEARD(field, NULL, "preedit 'にほ' 0 3; text '日'; delete 2 1; done 1");
	ime_type(ime, "本");
	ASSERT_HEARD(field, NULL, "text '本'; done 1");
}

TEST(each_commit_gets_a_done_unless_that_would_never_end_or_take_preedit_text_away)
{
	struct field *field = field_put_cursor(field_in_notes(), 0, 100);
	ASSERT_HEARD(field, "done", "done 1; done 2");
	field_commit(field_commit(field_commit(field)));
	ASSERT_HEARD(field, "done", "done 3");
	struct ime *ime = ime_start();
	zwp_input_method_v2_set_preedit_string(ime->proxy, "ni", 2, 2);
	zwp_input_method_v2_commit(ime->proxy, ime->serial);
	ASSERT_HEARD(field, "done", "done 5");
	ASSERT_HEARD(field_put_cursor(field, 0, 200), "done", "");
}

TEST(a_late_edit_counts_unless_it_was_meant_for_another_field)
{
	struct field *field = field_in_notes();
	struct ime *ime = ime_start();
	struct ime behind = *ime;
	field_commit(field);
	ime_type(&behind, "late");
	field_enable(field);
	ime_type(&behind, "stray");
	ime_type(ime, "fresh");
	ASSERT_HEARD(field, "text", "text 'late'; text 'fresh'");
}

TEST(only_the_focused_window_has_a_field)
{
	struct ime *ime = ime_start();
	struct field *field = field_in_notes();
	struct win *other = WIN_OPEN(app_connect(BUBBLE), "other", RED);
	field_enable(field);
	ime_type(ime, "lost");
	ASSERT_HEARD(field, NULL, "enter; done 1; leave");
	ASSERT_HEARD(ime, SWITCHES, "activate; deactivate");

	win_close(other);
	ASSERT_HEARD(field, NULL, "enter");
	ASSERT_HEARD(ime, SWITCHES, "");
	field_enable(field);
	ASSERT_HEARD(ime, SWITCHES, "activate");
}

TEST(a_second_field_cannot_be_enabled_beside_the_first)
{
	struct field *first = field_in_notes(), *second = field_enable(field_create(first->win));
	ime_type(ime_start(), "a");
	ASSERT_HEARD(first, "text", "text 'a'");
	ASSERT_HEARD(second, "text", "");
}

static const struct {
	const char *text;
	int cursor, anchor;
} unsound[] = {{"\xff", 0, 0}, {"ab", 3, 0}, {"ab", 0, -1}, {"ü", 1, 1}};

TEST_EACH(surrounding_text_that_is_not_sound_is_withheld, unsound)
{
	struct field *field = field_in_notes();
	zwp_text_input_v3_set_surrounding_text(field->proxy, row->text, row->cursor, row->anchor);
	field_commit(field);
	ASSERT_HEARD(ime_start(), "activate around", "activate");
}

TEST(it_hears_and_types_only_while_it_holds_the_system_permission)
{
	struct field *field = field_in_notes();
	struct ime *ime = ime_create(app_connect(TYPIST));
	stream_find(&session_process()->err, "fanlightctl grant " TYPIST " system");
	ime_type(ime, "early");
	ASSERT_HEARD(ime, NULL, "");

	ctl_grant(TYPIST, "system");
	ime_type(ime, "granted");
	FORGET(ime);
	ctl_revoke(TYPIST, "system");
	field_commit(field);
	ime_type(ime, "revoked");
	ASSERT_HEARD(ime, NULL, "deactivate; done");

	ctl_grant(TYPIST, "system");
	ime_type(ime, "again");
	ASSERT_HEARD(field, "text", "text 'granted'; text 'again'");
}

TEST(only_one_that_holds_the_permission_keeps_others_out)
{
	struct field *field = field_in_notes();
	struct ime *snoop = ime_create(app_connect(SNOOP)), *ime = ime_start(), *second = ime_start();
	ASSERT_HEARD(ime, SWITCHES, "activate");
	ASSERT_HEARD(second, NULL, "unavailable");
	ctl_grant(SNOOP, "system");
	ASSERT_HEARD(snoop, NULL, "unavailable");
	ime_type(snoop, "no");
	ime_type(second, "no");

	zwp_input_method_v2_destroy(ime->proxy);
	ime_type(ime_start(), "heir");
	ASSERT_HEARD(field, "text", "text 'heir'");
}

TEST_LOOP(the_preedit_text_goes_with_its_input_method, 3)
{
	struct field *field = field_in_notes();
	struct ime *ime = ime_start();
	zwp_input_method_v2_set_preedit_string(ime->proxy, "ni", 2, 2);
	zwp_input_method_v2_commit(ime->proxy, ime->serial);
	ASSERT_HEARD(field, NULL, "enter; done 1; preedit 'ni' 2 2; done 1");
	struct journal_entry *before = field->journal.last;
	if (_i == 0) {
		zwp_input_method_v2_destroy(ime->proxy);
	} else if (_i == 1) {
		ctl_revoke(TYPIST, "system");
	} else {
		app_kill(ime->app);
	}
	AWAIT(field->journal.last != before);
	ASSERT_HEARD(field, NULL, "done 1");
}

TEST_LOOP(the_input_method_outlives_the_field_its_window_and_its_app, 4)
{
	struct ime *ime = ime_start();
	struct field *field = field_in_notes();
	if (_i == 0) {
		zwp_text_input_v3_destroy(field->proxy);
	} else if (_i == 1) {
		win_close(field->win);
	} else if (_i == 2) {
		win_unmap(field->win);
	} else {
		app_kill(field->win->app);
		AWAIT_STACK("");
	}
	ASSERT_HEARD(ime, SWITCHES, "activate; deactivate");
	ime_type(ime, "lost");
	struct field *next = field_in_notes();
	ime_type(ime, "next");
	ASSERT_HEARD(next, "text", "text 'next'");
}

TEST(an_app_cannot_flood_an_input_method_that_is_busy)
{
	struct ime *ime = ime_start();
	struct field *field = field_in_notes();
	loop_unwatch(&ime->app->source);
	for (int i = 0; i < 300; i++) {
		zwp_text_input_v3_set_surrounding_text(field->proxy, arena_printf("%3000d", i), i, i);
		field_commit(field);
	}
	loop_watch(&ime->app->source);
	AWAIT(strcmp(journal_last(&ime->journal, "surrounding_text"), "surrounding_text 299 299") == 0);
	ime_type(ime, "alive");
	ASSERT_HEARD(field, "text", "text 'alive'");
}

TEST(alt_focusable_im_keeps_the_input_method_from_a_focused_window)
{
	struct ime *ime = ime_start();
	struct field *field = field_in_notes();
	cast_keyboard();
	fanlight_window_v1_set_flags(field->win->params, FANLIGHT_FLAG_ALT_FOCUSABLE_IM);
	win_commit(field->win);
	field_enable(field);
	ime_type(ime, "no");
	ASSERT_HEARD(field, NULL, "enter; done 1; leave");
	ASSERT_HEARD(ime, SWITCHES, "activate; deactivate");
	ASSERT_FIELD(ctl_window("keys"), "hidden_by", "input_method");
	ASSERT_AREA(BLUE, WHOLE_SCREEN);
}
