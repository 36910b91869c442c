/* Which activity may come to the front. */
#include "policy/desktop/activation.h"

#include "tests/policy/scenario.h"

static struct client *editor;
static struct window *behind, *front;

/* The user has used `app`, and has gone on to `editor`. */
static void turn_away(void)
{
	editor = connect_as("org.example.editor");
	behind = add_activity(app);
	front = add_activity(editor);
	expect_stack(front, behind);
}

static void redeem(struct window *window, uint64_t ticket)
{
	activation_redeem(app, window, ticket);
	settle();
}

TEST(a_package_that_was_left_behind_opens_its_activities_at_the_back)
{
	turn_away();
	struct window *second = add_activity(app), *plain = add_plain(app, NULL, 10, 10);
	expect_stack(front, behind, second, plain);
	ck_assert_ptr_eq(world.policy->focus, front);
}

TEST(closing_all_its_windows_does_not_help_it)
{
	turn_away();
	remove_window(behind);
	struct window *again = add_activity(app);
	expect_stack(front, again);
}

TEST(a_package_that_has_ended_starts_in_front_again)
{
	turn_away();
	disconnect(app);
	struct window *again = add_activity(connect_as("org.example.app"));
	expect_stack(again, front);
}

TEST(the_package_in_front_and_a_holder_of_overlay_open_in_front)
{
	turn_away();
	struct window *second = add_activity(editor);
	decide(app, PERMISSION_OVERLAY, STATE_GRANTED);
	struct window *third = add_activity(app);
	expect_stack(third, second, front, behind);
}

TEST(only_a_ticket_from_the_package_in_front_raises_another)
{
	turn_away();
	redeem(behind, activation_ticket_from(app->package));
	expect_stack(front, behind);
	redeem(behind, activation_ticket_from(editor->package));
	expect_stack(behind, front);
}

TEST(a_ticket_lapses_when_another_package_comes_to_the_front)
{
	add_activity(app);
	uint64_t hoarded = activation_ticket_from(app->package);
	struct window *other = add_activity(floater);
	redeem(list_first(&app->windows, struct window, client_link), hoarded);
	ck_assert_ptr_eq(world.policy->focus, other);
}

TEST(a_ticket_that_comes_before_the_window_is_good_for_one_activity)
{
	turn_away();
	redeem(NULL, activation_ticket_from_user(world.policy));
	struct window *first = add(app, BASE, .token = start_activity(app)->text, .blank = true);
	struct window *second = add_activity(app);
	expect_stack(first, front, behind, second);
}

static bool always(const struct client *client)
{
	return true;
}

TEST(a_program_that_the_user_starts_opens_in_front)
{
	turn_away();
	world.policy->host.started_by_user = always;
	struct window *old = add_activity(app), *fresh = add_activity(connect_as("org.example.app"));
	expect_stack(fresh, front, behind, old);
}

static struct window *add_menu(struct client *client)
{
	struct window_request request = window_plain_request(NULL);
	request.unmanaged = true;
	struct window *menu = accepted(window_add(client, &request, &world.refusal));
	draw(menu, 100, 100);
	return menu;
}

TEST(a_menu_places_itself_but_cannot_come_back_over_the_app_in_front)
{
	turn_away();
	struct client *stranger = connect_as("org.example.stranger");
	struct window *first = add_menu(stranger);
	placement_put(first, (struct rect){1250, 10, 100, 100});
	settle();
	expect_frame(first, 1250, 10, 100, 100);
	ck_assert_ptr_eq(world.policy->front_activity, front->token);
	ck_assert_ptr_null(touch_window_at(world.policy, 1260, 20, true));
	remove_window(first);
	struct window *second = add_menu(stranger);
	expect_stack(front, behind, second);
}
