/* On-screen keyboards, and how windows make room for them. */
#include "policy/showing/input_method.h"

#include "policy/model/stack.h"
#include "policy/windows/locking.h"
#include "tests/policy/scenario.h"

static void put_cursor(struct window *window, int bottom)
{
	input_method_set_cursor(window, bottom);
	settle();
}

static const struct {
	enum soft_input mode;
	struct rect frame;
	int inset;
} modes[] = {
	{SOFT_INPUT_UNSPECIFIED, {0, 0, 1280, 520}, 0},
	{SOFT_INPUT_RESIZE, {0, 0, 1280, 520}, 0},
	{SOFT_INPUT_PAN, {0, -80, 1280, 720}, 120},
	{SOFT_INPUT_NOTHING, {0, 0, 1280, 720}, 200},
};

TEST_EACH(the_soft_input_mode_says_how_a_window_makes_room, modes)
{
	struct window *window = add_activity(app);
	update(window, soft_input_mode, row->mode);
	put_cursor(window, 600);
	struct window *keyboard = add_keyboard(200);
	expect_rect(window->frame, row->frame, __LINE__);
	ck_assert_int_eq(window->keyboard_inset, row->inset);
	remove_window(keyboard);
	expect_frame(window, 0, 0, 1280, 720);
}

TEST(a_floating_window_pans_only_as_far_as_its_cursor_needs)
{
	struct window *window = add_plain(app, NULL, 400, 300);
	add_keyboard(300);
	put_cursor(window, 20);
	expect_frame(window, 440, 210, 400, 300);
	put_cursor(window, 300);
	expect_frame(window, 440, 120, 400, 300);
	put_cursor(window, 0);
	expect_frame(window, 440, 210, 400, 300);
}

TEST(the_keyboard_sits_on_the_navigation_bar_and_toasts_on_the_keyboard)
{
	struct window *keyboard = add_keyboard(200);
	add(shell, NAVIGATION_BAR, .gravity = GRAVITY_BOTTOM, .height = 50);
	expect_frame(keyboard, 0, 470, 1280, 200);
	const char *token = post(app, NULL, TOAST_SHORT)->token->text;
	expect_frame(add(app, TOAST, .token = token, .gravity = GRAVITY_BOTTOM, .height = 40), 0, 430,
	             1280, 40);
}

TEST(a_keyboard_that_is_taller_than_a_narrow_display_is_wide_still_takes_room)
{
	display_set_bounds(world.policy, world.display, (struct rect){0, 0, 240, 640});
	struct window *window = add_activity(app);
	add_keyboard(260);
	expect_frame(window, 0, 0, 240, 380);
}

TEST(alt_focusable_im_keeps_the_keyboard_from_a_focused_window)
{
	struct window *keyboard = add_keyboard(200), *window = add_activity(app);
	ck_assert_ptr_eq(input_method_target(world.policy), window);
	update(window, flags, FLAG_ALT_FOCUSABLE_IM);
	ck_assert_ptr_null(input_method_target(world.policy));
	expect_hidden(keyboard, INPUT_METHOD);
	remove_window(window);
	expect_shown(keyboard);
}

TEST(alt_focusable_im_makes_an_unfocusable_window_give_way)
{
	add_keyboard(200);
	struct window *window = add(floater, OVERLAY, .flags = FLAG_NOT_FOCUSABLE);
	expect_frame(window, 0, 0, 1280, 720);
	update(window, flags, FLAG_NOT_FOCUSABLE | FLAG_ALT_FOCUSABLE_IM);
	expect_frame(window, 0, 0, 1280, 520);
}

TEST(the_keyboard_is_above_overlays_and_rises_above_a_higher_text_field)
{
	struct window *keyboard = add_keyboard(200), *overlay = add(floater, OVERLAY);
	struct window *dialog = add(shell, KEYGUARD_DIALOG);
	expect_stack(dialog, keyboard, overlay);
	put_cursor(dialog, 10);
	expect_stack(keyboard, dialog, overlay);
	remove_window(dialog);
	ck_assert_int_eq(stack_layer(keyboard->token), 13);
}

TEST(a_bottom_panel_whose_client_types_is_a_keyboard_and_outlasts_fullscreen)
{
	struct window *keyboard =
		add_panel((struct panel){PANEL_TOP, EDGE_LEFT | EDGE_BOTTOM | EDGE_RIGHT, .height = 120,
	                             .zone = 120, .types = true});
	struct window *video = add_plain(app, NULL, 400, 300);
	set_mode(video, MODE_FULLSCREEN);
	ck_assert_uint_eq(keyboard->params.type, KEYBOARD);
	expect_shown(keyboard);
	ck_assert_int_eq(video->keyboard_inset, 120);
}

static const struct {
	int cursor_y, height, y;
} popups[] = {{100, 50, 120}, {480, 50, 430}, {200, 400, 120}};

TEST_EACH(a_popup_goes_below_the_cursor_or_else_above_it_and_clear_of_the_keyboard, popups)
{
	add_keyboard(200);
	struct params params = input_method_popup_params(
		add_activity(app), (struct rect){1270, row->cursor_y, 1, 20}, 100, row->height);
	ck_assert_int_eq(params.x, 1180);
	ck_assert_int_eq(params.y, row->y);
}

TEST(it_overhears_an_app_but_never_the_lock)
{
	ck_assert(!input_method_may_overhear(world.policy));
	add_activity(app);
	ck_assert(input_method_may_overhear(world.policy));
	ck_assert(locking_take(floater, &world.refusal));
	draw(accepted(locking_add_window(floater, NULL, &world.refusal)), 1280, 720);
	ck_assert(input_method_target(world.policy) && !input_method_may_overhear(world.policy));
}

TEST(an_unfocusable_panel_above_the_window_that_is_typed_in_covers_the_keyboard)
{
	struct window *main = add_activity(app), *keyboard = add_keyboard(300);
	struct window *panel = add(app, PANEL, .token = main->handle->text, .flags = FLAG_NOT_FOCUSABLE,
	                           AT(0, 500, 200, 100));
	expect_stack(panel, keyboard, main);
	ck_assert_ptr_eq(tap(10, 510), panel);
	ck_assert_ptr_eq(tap(300, 510), keyboard);
	expect_stack(panel, keyboard, main);
	struct window *other = add_activity(floater);
	expect_stack(keyboard, other, panel, main);
	remove_window(other);
	expect_stack(panel, keyboard, main);
	update(panel, flags, FLAG_NOT_FOCUSABLE | FLAG_ALT_FOCUSABLE_IM);
	expect_stack(keyboard, panel, main);
}

TEST(so_does_an_unfocusable_dialog_until_it_goes)
{
	struct window *main = add_activity(app), *keyboard = add_keyboard(300);
	struct window *overlay = add(floater, OVERLAY, .flags = FLAG_NOT_FOCUSABLE, AT(0, 0, 50, 50));
	struct window *dialog =
		add(app, DIALOG, .token = main->token->text, .flags = FLAG_NOT_FOCUSABLE);
	expect_stack(overlay, dialog, keyboard, main);
	remove_window(dialog);
	expect_stack(keyboard, overlay, main);
}
