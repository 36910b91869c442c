/* Which window is above which. */
#include "tests/policy/scenario.h"

TEST(an_activity_has_its_base_lowest_and_its_starting_window_highest)
{
	const char *token = start_activity(app)->text;
	struct window *starting = add(shell, STARTING, .token = token);
	struct window *older = add(app, DIALOG, .token = token, .blank = true);
	struct window *newer = add(app, DRAWN_APPLICATION, .token = token, .blank = true);
	struct window *base = add(app, BASE, .token = token, .blank = true);
	expect_stack(starting, newer, older, base);
}

TEST(a_dialog_stays_with_its_activity_below_a_newer_one)
{
	struct window *back = add_activity(app);
	struct window *front = add_activity(floater);
	struct window *dialog = add(app, DIALOG, .token = back->token->text);
	expect_stack(front, dialog, back);
}

TEST(a_later_sub_window_is_further_from_its_parent)
{
	struct window *parent = add_activity(app);
	const char *token = parent->handle->text;
	struct window *panel = add(app, PANEL, .token = token);
	struct window *video = add(app, MEDIA, .token = token);
	struct window *later_panel = add(app, PANEL, .token = token);
	struct window *later_video = add(app, MEDIA, .token = token);
	expect_stack(later_panel, panel, parent, video, later_video);
}

TEST(sub_windows_travel_with_their_parent)
{
	struct window *base = add_activity(app);
	struct window *dialog = add(app, DIALOG, .token = base->token->text);
	struct window *menu = add(app, ABOVE_SUB_PANEL, .token = base->handle->text);
	struct window *video = add(app, MEDIA, .token = dialog->handle->text);
	expect_stack(dialog, video, menu, base);
}

TEST(a_touch_raises_a_whole_activity_but_only_within_its_layer)
{
	struct window *base = add_activity(app);
	struct window *video = add(app, MEDIA, .token = base->handle->text);
	struct window *front = add_plain(floater, NULL, 100, 100);
	struct window *overlay = add(floater, OVERLAY, AT(600, 0, 10, 10), .flags = FLAG_NOT_FOCUSABLE);
	tap(5, 5);
	expect_stack(overlay, base, video, front);
}

TEST(a_plain_window_with_a_parent_joins_its_activity)
{
	struct window *parent = add_plain(app, NULL, 400, 300);
	struct window *other = add_plain(app, NULL, 500, 300);
	struct window *child = add_plain(app, parent, 100, 100);
	expect_stack(other, child, parent);
	ck_assert_uint_eq(child->params.type, DIALOG);
}

TEST(a_change_to_one_window_is_reported_for_no_other)
{
	struct window *base = add_activity(app);
	record_of(base)->what = 0;
	struct window *overlay = add(floater, OVERLAY, AT(0, 0, 50, 50), .flags = FLAG_NOT_FOCUSABLE);
	record_of(overlay)->what = 0;
	update(overlay, x, 100);
	ck_assert_uint_eq(record_of(overlay)->what, CHANGE_PARAMS | CHANGE_FRAME);
	remove_window(overlay);
	ck_assert_uint_eq(record_of(base)->what, 0);
}
