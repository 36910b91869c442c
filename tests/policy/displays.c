/* Displays that come, change and go. */
#include "tests/policy/scenario.h"

static struct display *plug_second(void)
{
	return plug("second", 1280, 800, 600);
}

TEST(a_window_opens_on_the_display_that_it_names_and_its_sub_windows_too)
{
	plug_second();
	struct window *parent = add(floater, OVERLAY, .display = "second");
	expect_frame(parent, 1280, 0, 800, 600);
	expect_frame(add(floater, PANEL, .token = parent->handle->text), 1280, 0, 800, 600);
}

TEST(an_activity_opens_where_the_user_last_touched)
{
	struct display *second = plug_second();
	tap(1300, 5);
	ck_assert_ptr_eq(add_activity(app)->display, second);
	ck_assert_ptr_eq(add(floater, OVERLAY)->display, world.display);
}

TEST(an_activity_opens_where_its_starting_window_is)
{
	struct display *second = plug_second();
	const char *token = start_activity(app)->text;
	add(shell, STARTING, .token = token, .display = "second");
	ck_assert_ptr_eq(add(app, BASE, .token = token)->display, second);
}

TEST(frames_follow_a_display_that_changes)
{
	struct window *corner =
		add(floater, OVERLAY, .gravity = BOTTOM_RIGHT, .width = 50, .height = 50);
	struct window *plain = add_plain(app, NULL, 400, 300);
	display_set_bounds(world.policy, world.display, (struct rect){100, 0, 640, 480});
	settle();
	expect_frame(corner, 690, 430, 50, 50);
	expect_frame(plain, 340, 180, 400, 300);
}

TEST(a_dragged_window_changes_display_and_comes_back_when_that_goes)
{
	struct display *second = plug_second();
	struct window *window = add_plain(app, NULL, 400, 300);
	drag(window, 0, 900, 0);
	ck_assert_ptr_eq(window->display, second);
	unplug(second);
	expect_frame(window, 60, 210, 400, 300);
}

TEST(a_dialog_dragged_to_another_display_is_not_lost_with_it)
{
	struct display *second = plug_second();
	struct window *dialog = add_plain(app, add_plain(app, NULL, 400, 300), 100, 100);
	drag(dialog, 0, 800, 0);
	unplug(second);
	expect_frame(dialog, 110, 310, 100, 100);
}

TEST(a_dragged_sub_window_below_its_parent_is_not_lost_with_their_display)
{
	struct display *second = plug_second();
	struct window *parent = add(app, BASE, .token = start_activity(app)->text, .display = "second",
	                            .flags = FLAG_NOT_TOUCHABLE);
	struct window *video = add(app, MEDIA, .token = parent->handle->text, AT(10, 10, 50, 50));
	drag(video, 0, 10, 10);
	unplug(second);
	expect_frame(video, 20, 20, 50, 50);
}

TEST(a_singleton_cannot_be_dragged_to_another_display)
{
	plug_second();
	struct window *bar = add(shell, STATUS_BAR, AT(0, 0, 100, 24));
	drag(bar, 0, 1500, 0);
	expect_frame(bar, 1180, 0, 100, 24);
}

TEST(a_presentation_and_a_surplus_singleton_go_with_their_display)
{
	struct display *second = plug_second();
	struct window *bar = add(shell, STATUS_BAR);
	struct window *surplus = add(shell, STATUS_BAR, .display = "second");
	struct window *slides = add(app, PRESENTATION, .display = "second");
	unplug(second);
	expect_removed(surplus, REMOVAL_DISPLAY_REMOVED);
	expect_removed(slides, REMOVAL_DISPLAY_REMOVED);
	expect_stack(bar);
}

TEST(the_shells_bar_leaves_room_on_a_display_that_takes_over_from_its_own)
{
	struct client *own = connect_as(SHELL_PACKAGE);
	struct window *old = add(own, STATUS_BAR);
	plug_second();
	unplug(world.display);
	expect_removed(old, REMOVAL_DISPLAY_REMOVED);
	expect_stack(add(own, STATUS_BAR, .display = "second"));
}

TEST(windows_wait_while_there_is_no_display)
{
	struct window *early = add_activity(app);
	unplug(world.display);
	struct window *late = add(floater, OVERLAY);
	plug_second();
	expect_frame(early, 1280, 0, 800, 600);
	expect_frame(late, 1280, 0, 800, 600);
}

TEST(an_activity_opens_where_the_user_last_typed)
{
	struct display *second = plug_second();
	add(app, BASE, .token = start_activity(app)->text, .display = "second");
	display_follow_key(world.policy);
	ck_assert_ptr_eq(add_activity(floater)->display, second);
}

TEST(no_ordinary_window_opens_on_a_private_display_or_is_taken_there)
{
	struct display *private = plug_private("private", 1280, 800, 600);
	expect_refusal(try_add(shell, OVERLAY, .display = "private"), RESULT_INVALID_DISPLAY,
	               REASON_WRONG_KIND, "private_presentation");
	tap(1300, 5);
	struct window *window = add_plain(app, NULL, 400, 300);
	drag(window, 0, 900, 0);
	set_mode(window, MODE_FULLSCREEN);
	placement_fill_display(window, private);
	ck_assert_ptr_eq(window->display, world.display);
}

TEST(windows_wait_for_a_public_display_beside_a_private_one)
{
	struct window *window = add_activity(app);
	plug_private("private", 0, 800, 600);
	unplug(world.display);
	ck_assert_ptr_null(tap(5, 5));
	plug_second();
	expect_frame(window, 1280, 0, 800, 600);
}

TEST(a_fullscreen_window_may_choose_its_display_and_a_key_makes_that_the_active_one)
{
	struct display *second = plug_second();
	display_follow_key(world.policy);
	ck_assert_ptr_null(world.policy->active_display);
	struct window *window = add_plain(app, NULL, 400, 300);
	placement_fill_display(window, second);
	ck_assert_ptr_eq(window->display, world.display);
	set_mode(window, MODE_FULLSCREEN);
	placement_fill_display(window, plug_private("private", 3000, 100, 100));
	ck_assert_ptr_eq(window->display, world.display);
	placement_fill_display(window, second);
	display_follow_key(world.policy);
	ck_assert_ptr_eq(world.policy->active_display, second);
}
