/* Who has the keyboard, and which activity is in front. */
#include "policy/desktop/activation.h"
#include "policy/desktop/task.h"
#include "tests/policy/scenario.h"

TEST(a_window_gets_the_focus_only_once_it_has_drawn)
{
	struct window *back = add_activity(app);
	struct window *front = add(app, BASE, .token = start_activity(app)->text, .blank = true);
	ck_assert_ptr_eq(world.policy->focus, back);
	draw(front, 1280, 720);
	ck_assert_ptr_eq(world.policy->focus, front);
	ck_assert(record_of(front->token)->focused && !record_of(back->token)->focused);
}

TEST(an_overlay_takes_the_focus_unless_it_is_not_focusable)
{
	struct window *base = add_activity(app);
	struct window *overlay = add(floater, OVERLAY, .flags = FLAG_NOT_FOCUSABLE);
	tap(5, 5);
	ck_assert_ptr_eq(world.policy->focus, base);
	update(overlay, flags, 0);
	ck_assert_ptr_eq(world.policy->focus, overlay);
	ck_assert_ptr_eq(world.policy->front_activity, base->token);
}

TEST(the_focus_falls_through_a_front_activity_that_cannot_take_it)
{
	struct window *back = add_activity(app);
	struct window *front = add_activity(floater);
	update(front, flags, FLAG_NOT_FOCUSABLE);
	ck_assert_ptr_eq(world.policy->focus, back);
	ck_assert_ptr_eq(world.policy->front_activity, front->token);
}

TEST(the_focus_returns_when_a_window_hides_or_goes)
{
	struct window *base = add_activity(app);
	struct window *dialog = add(app, DIALOG, .token = base->token->text);
	add(floater, OVERLAY);
	decide(floater, PERMISSION_OVERLAY, STATE_DENIED);
	ck_assert_ptr_eq(world.policy->focus, dialog);
	remove_window(dialog);
	ck_assert_ptr_eq(world.policy->focus, base);
	remove_window(base);
	ck_assert_ptr_null(world.policy->focus);
}

TEST(a_system_overlay_takes_no_input_whatever_its_flags)
{
	struct window *base = add_activity(app);
	struct window *overlay = add(floater, SYSTEM_OVERLAY, .flags = FLAG_WATCH_OUTSIDE_TOUCH);
	ck_assert_ptr_eq(world.policy->focus, base);
	ck_assert_ptr_eq(tap(5, 5), base);
	ck_assert(!(record_of(overlay)->what & CHANGE_OUTSIDE_TOUCH));
}

static struct window *add_on_demand(enum panel_level level)
{
	return add_panel((struct panel){level, EDGE_LEFT | EDGE_TOP, 100, 100,
	                                .keyboard = PANEL_KEYBOARD_ON_DEMAND});
}

TEST(a_panel_on_demand_has_the_keyboard_when_it_opens_and_when_it_is_touched)
{
	struct window *window = add_plain(app, NULL, 400, 300), *panel = add_on_demand(PANEL_TOP);
	ck_assert_ptr_eq(world.policy->focus, panel);
	tap(640, 360);
	ck_assert_ptr_eq(world.policy->focus, window);
	tap(5, 5);
	ck_assert_ptr_eq(world.policy->focus, panel);
	remove_window(panel);
	ck_assert_ptr_eq(world.policy->focus, window);
}

TEST(one_on_the_desktop_takes_it_from_activities_but_not_from_what_floats)
{
	add_plain(app, add_plain(app, NULL, 400, 300), 200, 100);
	struct window *panel = add_on_demand(PANEL_BOTTOM);
	ck_assert_ptr_eq(world.policy->focus, panel);
	struct window *overlay = add(floater, OVERLAY);
	ck_assert_ptr_eq(world.policy->focus, overlay);
}

TEST(a_panel_is_exclusive_only_above_the_apps)
{
	struct panel panel = {PANEL_TOP, .keyboard = PANEL_KEYBOARD_EXCLUSIVE};
	ck_assert(!layer_shell_params(&panel).focus_on_demand && !layer_shell_params(&panel).yields);
	panel.level = PANEL_BOTTOM;
	ck_assert(layer_shell_params(&panel).focus_on_demand);
}

#define expect_focus(window) ck_assert_ptr_eq(world.policy->focus, window)

/* Plain windows open in the middle, so each of these has a corner that shows. */
static void tap_corner(const struct window *window)
{
	ck_assert_ptr_eq(tap(window->frame.x + 1, window->frame.y + 1), window);
}

TEST(a_click_gives_a_window_the_keyboard_under_its_modeless_dialog)
{
	struct window *main = add_plain(app, NULL, 800, 500), *find = add_plain(app, main, 200, 80);
	expect_focus(find);
	tap_corner(main);
	expect_focus(main);
	expect_stack(find, main);
	tap_corner(find);
	expect_focus(find);
}

TEST(the_keyboard_comes_back_to_where_the_user_was_typing)
{
	struct window *main = add_plain(app, NULL, 800, 500), *find = add_plain(app, main, 200, 80);
	tap_corner(main);
	struct window *save = add_plain(app, main, 300, 200);
	expect_focus(save);
	remove_window(save);
	expect_focus(main);
	struct window *other = add_plain(floater, NULL, 100, 100);
	expect_focus(other);
	task_cycle(world.policy, false);
	settle();
	expect_focus(main);
	remove_window(main);
	expect_focus(find);
}

TEST(a_modal_dialog_keeps_the_keyboard_from_its_own_activity_alone)
{
	struct window *other = add_plain(floater, NULL, 1200, 700);
	struct window *main = add_plain(app, NULL, 800, 500), *dialog = add_plain(app, main, 200, 80);
	tap_corner(main);
	window_set_modal(dialog, true);
	settle();
	expect_focus(dialog);
	tap_corner(main);
	expect_focus(dialog);
	tap(other->frame.x + 1, other->frame.y + 1);
	expect_focus(other);
}

TEST(a_click_or_alt_tab_takes_the_keyboard_from_an_overlay_that_is_not_modal)
{
	struct window *main = add_activity(app);
	struct window *overlay = add(floater, OVERLAY, .flags = FLAG_NOT_TOUCH_MODAL, AT(0, 0, 50, 50));
	tap(500, 500);
	expect_focus(main);
	struct window *dialog = add(app, DIALOG, .token = main->token->text);
	expect_focus(dialog);
	tap(5, 5);
	expect_focus(overlay);
	task_cycle(world.policy, false);
	settle();
	expect_focus(dialog);
	update(overlay, flags, 0);
	task_cycle(world.policy, false);
	settle();
	expect_focus(overlay);
}

TEST(a_panel_that_insists_on_the_keyboard_keeps_it)
{
	add_activity(app);
	struct window *panel = add_panel((struct panel){PANEL_TOP, EDGE_LEFT | EDGE_TOP, 100, 100,
	                                                .keyboard = PANEL_KEYBOARD_EXCLUSIVE});
	tap(500, 500);
	expect_focus(panel);
}

TEST(a_click_raises_a_plain_dialog_with_its_own_dialogs)
{
	struct window *main = add_plain(app, NULL, 800, 500), *first = add_plain(app, main, 600, 400);
	struct window *inner = add_plain(app, first, 100, 100),
				  *second = add_plain(app, main, 300, 200);
	tap_corner(first);
	expect_stack(inner, first, second, main);
	expect_focus(first);
}

TEST(an_app_that_presents_its_dialog_gives_that_the_keyboard)
{
	struct window *main = add_plain(app, NULL, 800, 500), *find = add_plain(app, main, 200, 80);
	tap_corner(main);
	activation_redeem(app, find, 0);
	settle();
	expect_focus(find);
}
