/* Touches that pass through other packages' windows. */
#include "policy/showing/obscure.h"

#include "policy/desktop/placement.h"
#include "tests/policy/scenario.h"

#define PERCENT(n) ((uint32_t)((n) * (FRACTION_ONE / 100L)))
#define GHOST (FLAG_NOT_TOUCHABLE | FLAG_NOT_FOCUSABLE)

static struct window *add_veil(struct client *client, uint32_t type, int percent)
{
	struct window *veil = add(client, type, AT(100, 100, 50, 50), .flags = GHOST);
	update(veil, alpha, PERCENT(percent));
	return veil;
}

static const struct {
	int first, second;
	bool same_package, passes;
} veils[] = {
	{80, 0, true, true},   {50, 50, true, true},    {70, 70, true, false},
	{70, 70, false, true}, {100, 100, true, false}, {80, 1, true, false},
};

TEST_EACH(a_touch_passes_if_each_packages_overlays_add_up_to_at_most_0_8, veils)
{
	struct client *other = row->same_package ? floater : connect_as("org.example.other");
	decide(other, PERMISSION_OVERLAY, STATE_GRANTED);
	struct window *base = add_activity(app);
	add_veil(floater, OVERLAY, row->first);
	struct window *top = add_veil(other, OVERLAY, row->second);
	ck_assert_ptr_eq(tap(110, 110), row->passes ? base : NULL);
	ck_assert_ptr_eq(touch_route(world.policy, 110, 110).blame, row->passes ? NULL : top);
	ck_assert_ptr_eq(tap(10, 10), base);
}

TEST(an_untouchable_overlay_is_made_faint_enough_and_no_other_window_is)
{
	struct window *veil = add_veil(floater, OVERLAY, 100);
	ck_assert_int_eq(veil->alpha, PERCENT(80));
	update(veil, flags, 0);
	ck_assert_int_eq(veil->alpha, PERCENT(100));
	ck_assert_int_eq(add(floater, SYSTEM_OVERLAY)->alpha, PERCENT(80));
	ck_assert_int_eq(add_veil(shell, SYSTEM_DIALOG, 100)->alpha, PERCENT(100));
}

TEST(any_other_window_blocks_at_any_alpha_above_0)
{
	struct window *base = add_activity(app);
	struct window *veil = add_veil(shell, SYSTEM_DIALOG, 1);
	ck_assert_ptr_null(tap(110, 110));
	update(veil, alpha, 0);
	ck_assert_ptr_eq(tap(110, 110), base);
}

TEST(a_trusted_type_the_shell_and_a_packages_own_windows_never_block)
{
	struct window *base = add_activity(floater);
	add_veil(shell, TYPE_STATUS_BAR_ADDITIONAL, 100);
	add_veil(connect_as(SHELL_PACKAGE), SYSTEM_DIALOG, 100);
	add_veil(floater, OVERLAY, 100);
	add_veil(floater, OVERLAY, 100);
	ck_assert_ptr_eq(press(0, 110, 110), base);
	ck_assert_int_eq(touch_contact(world.policy, 0)->obscured, OBSCURED_NOT);
}

TEST(a_window_lent_to_an_activity_obscures_but_does_not_block_it)
{
	struct window *base = add_activity(app);
	add(floater, PANEL, .token = base->handle->text, AT(100, 100, 50, 50), .flags = GHOST);
	ck_assert_ptr_eq(tap(110, 110), base);
	ck_assert_int_eq(obscure_judge(base, 110, 110), OBSCURED_HERE);
}

TEST(the_target_learns_whether_it_is_covered_here_or_elsewhere)
{
	struct window *base = add(app, BASE, .token = start_activity(app)->text, AT(0, 0, 200, 200));
	struct window *veil = add_veil(floater, OVERLAY, 50);
	ck_assert_int_eq(obscure_judge(base, 110, 110), OBSCURED_HERE);
	ck_assert_int_eq(obscure_judge(base, 10, 10), OBSCURED_ELSEWHERE);
	update(veil, x, 200);
	ck_assert_int_eq(obscure_judge(base, 10, 10), OBSCURED_NOT);
}

TEST(a_blocked_touch_tells_no_watcher_and_raises_the_activity_under_it)
{
	struct window *base = add_activity(app);
	struct window *cover = add(floater, BASE, .token = start_activity(floater)->text,
	                           .flags = GHOST | FLAG_WATCH_OUTSIDE_TOUCH);
	ck_assert_ptr_null(tap(10, 10));
	ck_assert(!(record_of(cover)->what & CHANGE_OUTSIDE_TOUCH));
	ck_assert_ptr_eq(tap(10, 10), base);
}

static bool draws_everywhere(const struct window *window, double x, double y)
{
	return true;
}

TEST(what_a_window_draws_beyond_its_shadow_counts_as_its_frame)
{
	struct window *base = add_activity(app);
	add_veil(shell, SYSTEM_DIALOG, 100);
	world.policy->host.draws_at = draws_everywhere;
	ck_assert_ptr_eq(tap(149 + OBSCURE_SHADOW, 110), base);
	ck_assert_ptr_null(tap(150 + OBSCURE_SHADOW, 110));
}

TEST(a_window_that_fades_in_counts_with_the_opacity_that_it_is_drawn_with)
{
	struct window *under = add_activity(app);
	world.policy->settings.animation_speed = 1;
	add(floater, BASE, .token = start_activity(floater)->text, .flags = FLAG_NOT_TOUCHABLE);
	advance(100); /* 0.75 */
	ck_assert_ptr_eq(touch_target(world.policy, 5, 5), under);
	advance(20); /* 0.84 */
	ck_assert_ptr_null(touch_target(world.policy, 5, 5));
}

TEST(what_a_press_carries_does_not_block_the_place_of_its_drop_but_blocks_all_else)
{
	struct window *base = add_activity(app);
	struct client *dragger = connect_as("org.example.dragger");
	struct window_request request = window_plain_request(NULL);
	struct window *origin = accepted(window_add(dragger, &request, &world.refusal));
	draw(origin, 100, 100);
	request = window_plain_request(origin);
	request.unmanaged = true;
	request.params.flags |= GHOST;
	struct window *icon = accepted(window_add(dragger, &request, &world.refusal));
	draw(icon, 50, 50);
	placement_put(icon, (struct rect){100, 100, 50, 50});
	settle();
	ck_assert_ptr_null(touch_target(world.policy, 110, 110));

	touch_down(world.policy, TOUCH_POINTER, origin->frame.x, origin->frame.y);
	touch_move(world.policy, TOUCH_POINTER, 110, 110);
	ck_assert_ptr_eq(touch_target(world.policy, 110, 110), base);
	ck_assert_ptr_null(touch_target(world.policy, 120, 110));
}
