/* Which windows single mode scales, and when. */
#include "policy/desktop/task.h"
#include "tests/policy/scenario.h"

#define expect_picture(window, ...) \
	expect_rect((window)->fit.box, (struct rect){__VA_ARGS__}, __LINE__)

static void commit(struct window *window, struct content content)
{
	window_set_content(window, content);
	settle();
}

/* It has filled the display, which has then been turned. */
static struct window *open_and_turn(void)
{
	task_set_single(world.policy, true);
	struct window *window = add_plain(app, NULL, 1280, 720);
	display_set_bounds(world.policy, world.display, (struct rect){0, 0, 640, 1280});
	settle();
	return window;
}

TEST(one_that_is_slow_to_resize_is_never_scaled)
{
	struct window *window = open_and_turn();
	advance(4000);
	commit(window, (struct content){true, 1280, 720, .lagging = true});
	ck_assert_int_eq(window->fit.width, 0);
	draw(window, 1280, 720);
	advance(999);
	ck_assert_int_eq(window->fit.width, 0);
	draw(window, 640, 1280);
	advance(10000);
	ck_assert_int_eq(window->fit.width, 0);
}

TEST(one_that_answers_with_its_old_size_has_a_second)
{
	struct window *window = open_and_turn();
	draw(window, 1280, 720);
	advance(1000);
	expect_picture(window, 0, 460, 640, 360);
	draw(window, 640, 1280);
	ck_assert_int_eq(window->fit.width, 0);
}

TEST(one_that_does_not_answer_has_five)
{
	struct window *window = open_and_turn();
	advance(5000);
	expect_picture(window, 0, 460, 640, 360);
}

TEST(one_of_a_fixed_size_is_asked_for_that)
{
	task_set_single(world.policy, true);
	struct window *window = add_plain(app, NULL, 400, 300);
	commit(window, (struct content){true, 400, 300, 400, 300, 400, 300, false});
	expect_asked(window, 400, 300);
	expect_frame(window, 0, 0, 1280, 720);
	expect_picture(window, 160, 0, 960, 720);
}

TEST(a_dialog_that_cannot_shrink_is_scaled_down_but_never_up)
{
	task_set_single(world.policy, true);
	struct window *dialog = add_plain(app, add_activity(app), 400, 300);
	ck_assert_int_eq(dialog->fit.width, 0);
	commit(dialog, (struct content){true, 2560, 400, .min_width = 2560});
	expect_frame(dialog, 0, 260, 1280, 200);
	ck_assert_int_eq(dialog->fit.width, 2560);
}
