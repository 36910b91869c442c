/* The permission prompt, answered by real input. */
#include <signal.h>

#include "tests/fixture/card.h"

static struct app *start(void)
{
	desk_start(NO_DESKTOP TELLS_ITS_PID);
	return app_connect(ASKER);
}

TEST(the_prompt_is_a_centred_secure_card)
{
	card_request(start(), FANLIGHT_PERMISSION_CAPTURE);
	card_await(0);
	struct json_object *card = ctl_window("Permission");
	ASSERT_FIELD(card, "type", "status_bar_additional");
	ASSERT_CONTAINS(ctl_field(card, "flags"), "secure");
	struct fanlight_frame frame = ctl_box(card);
	ck_assert_int_eq(frame.x, (1280 - frame.width) / 2);
	ck_assert_int_eq(frame.y, (720 - frame.height) / 2);
}

TEST(allow_this_time_lasts_until_the_app_ends)
{
	struct app *app = start();
	struct card_request *first = card_request(app, FANLIGHT_PERMISSION_OVERLAY);
	int card = card_await(0);
	card_click(CARD_ALLOW_THIS_TIME);
	AWAIT_ANSWER(first, "yes");
	card_open_bubble(app);
	AWAIT_STACK("bubble");
	app_kill(app);
	AWAIT_STACK("");
	ck_assert_str_eq(card_request(app_connect(ASKER), FANLIGHT_PERMISSION_OVERLAY)->answer, "");
	card_await(card);
}

TEST(a_name_that_any_sandbox_can_take_gets_no_lasting_grant)
{
	start();
	struct app *app = app_connect("sandbox:unknown");
	struct card_request *first = card_request(app, FANLIGHT_PERMISSION_OVERLAY);
	int card = card_await(0);
	card_click(CARD_ALLOW);
	AWAIT_ANSWER(first, "yes");
	card_open_bubble(app);
	AWAIT_STACK("bubble");
	app_kill(app);
	AWAIT_STACK("");
	app = app_connect("sandbox:unknown");
	ck_assert_str_eq(card_request(app, FANLIGHT_PERMISSION_OVERLAY)->answer, "");
	card_await(card);
}

TEST(a_package_that_was_denied_cannot_prompt_again)
{
	struct app *app = start();
	struct card_request *first = card_request(app, FANLIGHT_PERMISSION_OVERLAY);
	card_await(0);
	card_click(CARD_DENY);
	AWAIT_ANSWER(first, "no");
	ck_assert_str_eq(card_request(app, FANLIGHT_PERMISSION_OVERLAY)->answer, "no");
	AWAIT_STACK("");
}

TEST(with_no_shell_the_answer_is_no)
{
	SESSION_START(.shell = false);
	ck_assert_str_eq(card_request(app_connect(ASKER), FANLIGHT_PERMISSION_OVERLAY)->answer, "no");
}

TEST(a_request_waits_for_a_shell_that_starts_and_gets_no_if_that_never_comes)
{
	desk_start("command = exec cat <&3");
	struct card_request *asked = card_request(app_connect(ASKER), FANLIGHT_PERMISSION_OVERLAY);
	ck_assert_str_eq(asked->answer, "");
	ctl_advance(10000);
	AWAIT_ANSWER(asked, "no");
}

TEST(the_launcher_makes_way_for_the_prompt)
{
	desk_start("wallpaper = false");
	desk_open_launcher();
	card_request(app_connect(ASKER), FANLIGHT_PERMISSION_OVERLAY);
	AWAIT_STACK("*Permission Status bar");
}

TEST(no_stray_key_answers_and_escape_decides_nothing)
{
	struct app *app = start();
	struct card_request *first = card_request(app, FANLIGHT_PERMISSION_INPUT);
	int card = card_await(0);
	ctl_click(5, 5);
	ctl_type("yes \n");
	ctl_key("Left");
	ctl_key("Return");
	ctl_key("Escape");
	AWAIT_ANSWER(first, "no");

	struct card_request *second = card_request(app, FANLIGHT_PERMISSION_INPUT);
	card_await(card);
	ctl_type("\t\t\t\n");
	AWAIT_ANSWER(second, "yes");
}

TEST(overlays_are_hidden_while_the_prompt_is_up_and_return_after_it)
{
	struct app *app = start();
	ctl_grant(ASKER, "overlay");
	card_open_bubble(app);
	ASSERT_AREA(RED, "20 100 80 20");
	card_request(app, FANLIGHT_PERMISSION_CAPTURE);
	card_await(0);
	ASSERT_STACK("*Permission (bubble)");
	ASSERT_FIELD(ctl_window("bubble"), "hidden_by", "hide_overlays");
	card_click(CARD_DENY);
	AWAIT_STACK("bubble");
	ASSERT_AREA(RED, "20 100 80 20");
}

/* Had the input before it counted, the answer would be yes. */
static void expect_still_asking(const struct card_request *asked)
{
	card_click(CARD_DENY);
	AWAIT_ANSWER(asked, "no");
}

TEST(no_input_counts_in_the_first_500_ms_of_any_prompt)
{
	struct app *app = start();
	struct card_request *asked[] = {
		card_request(app, FANLIGHT_PERMISSION_OVERLAY),
		card_request(app_connect("org.example.Other"), FANLIGHT_PERMISSION_CAPTURE)};
	for (int i = 0, card = 0; i < 2; i++) {
		card = card_await_guarded(card);
		ctl_advance(GUARD_MS - 1);
		card_click(CARD_ALLOW);
		ctl_type("\t\t\t\n");
		ctl_advance(1);
		expect_still_asking(asked[i]);
	}
}

TEST(wtype_cannot_answer_even_with_the_input_permission)
{
	struct card_request *asked = card_request(start(), FANLIGHT_PERMISSION_OVERLAY);
	ctl_grant(ASKER, "input");
	card_await(0);
	process_output(AS_ASKER " wtype -k Tab -k Tab -k Tab -k Return");
	expect_still_asking(asked);
}

TEST(prompts_take_turns_each_in_a_new_window)
{
	struct card_request *first = card_request(start(), FANLIGHT_PERMISSION_OVERLAY);
	struct card_request *second =
		card_request(app_connect("org.example.Other"), FANLIGHT_PERMISSION_CAPTURE);
	int card = card_await(0);
	ASSERT_STACK("*Permission");
	card_click(CARD_DENY);
	card_await(card);
	AWAIT_ANSWER(first, "no");
	ck_assert_str_eq(second->answer, "");
	card_click(CARD_ALLOW);
	AWAIT_ANSWER(second, "yes");
}

TEST(a_second_request_joins_the_first_in_a_card_that_is_guarded_anew)
{
	struct app *app = start();
	struct card_request *first = card_request(app, FANLIGHT_PERMISSION_OVERLAY);
	int card = card_await(0);
	struct card_request *second = card_request(app, FANLIGHT_PERMISSION_INPUT);
	card_await_guarded(card);
	card_click(CARD_DENY);
	ctl_advance(GUARD_MS);
	card_click(CARD_ALLOW);
	AWAIT_ANSWER(first, "yes");
	AWAIT_ANSWER(second, "yes");
	AWAIT_STACK("");
}

TEST(a_restarted_shell_asks_the_same_question)
{
	struct card_request *asked = card_request(start(), FANLIGHT_PERMISSION_OVERLAY);
	int card = card_await(0);
	ck_assert_int_eq(kill(desk_await_pid(), SIGKILL), 0);
	card_await(card);
	ck_assert_str_eq(asked->answer, "");
	card_click(CARD_ALLOW);
	AWAIT_ANSWER(asked, "yes");
}

TEST(a_grant_from_elsewhere_ends_the_prompt)
{
	struct card_request *asked = card_request(start(), FANLIGHT_PERMISSION_OVERLAY);
	card_await(0);
	process_output("fanlightctl grant " ASKER " overlay");
	AWAIT_ANSWER(asked, "yes");
	AWAIT_STACK("");
}

TEST(the_longest_name_leaves_the_buttons_in_reach)
{
	const char *name = "";
	for (int i = 0; i < 140; i++) {
		name = arena_join(name, "", "W\xe2\x80\xae\xe2\x80\xa8");
	}
	start();
	struct card_request *asked = card_request(app_connect(name), FANLIGHT_PERMISSION_OVERLAY);
	card_await(0);
	ck_assert_int_lt(ctl_box(ctl_window("Permission")).height, 320);
	card_click(CARD_ALLOW);
	AWAIT_ANSWER(asked, "yes");
}
