/* How keys and gestures find their view. */
#include <xkbcommon/xkbcommon-keysyms.h>

#include "tests/views/stage.h"

static struct fanlight_view *add_button(struct fanlight_view *container, char *label)
{
	return fanlight_view_add(container,
	                         fanlight_button_create(stage.context, label, stage_on_click, label));
}

static struct fanlight_view *make_column(void)
{
	return fanlight_linear_create(stage.context, FANLIGHT_VERTICAL, 0);
}

TEST(tab_and_the_arrows_reach_the_usable_buttons_and_enter_and_space_click_them)
{
	struct fanlight_view *column = make_column(), *first = add_button(column, "first");
	fanlight_view_set_enabled(add_button(column, "disabled"), false);
	fanlight_view_set_visible(add_button(column, "invisible"), false);
	struct fanlight_view *last = add_button(column, "last");
	stage_show(column, "column");

	ctl_key("Tab");
	ctl_key("Return");
	ctl_key("Tab");
	ctl_key("space");
	ASSERT_SAID("click", "click first; click last");

	ctl_key("Tab");
	ck_assert(fanlight_view_has_focus(first));
	ctl_key("shift+Tab");
	ck_assert(fanlight_view_has_focus(last));
	ctl_key("Up");
	ck_assert(fanlight_view_has_focus(first));
	ctl_key("Down");
	ck_assert(fanlight_view_has_focus(last));

	fanlight_view_set_enabled(last, false);
	ctl_key("Return");
	ASSERT_SAID("click", "");
}

static bool use_own_letter(void *name, struct fanlight_view *view, const struct fanlight_key *key)
{
	if (key->keysym >= XKB_KEY_a && key->keysym <= XKB_KEY_z) {
		journal_add(&stage.journal, "%s %c %u", (char *)name, (char)key->keysym, key->modifiers);
	}
	return key->keysym == (uint32_t)((char *)name)[0];
}

TEST(a_key_goes_from_the_focused_view_upwards_until_one_uses_it)
{
	struct fanlight_view *column = make_column(), *button = add_button(column, "button");
	fanlight_view_on_key(column, use_own_letter, "column");
	fanlight_view_on_key(button, use_own_letter, "button");
	stage_show(column, "column");
	fanlight_view_focus(button);
	ctl_key("b");
	ctl_key("ctrl+c");
	ASSERT_SAID(NULL, "button b 0; button c 2; column c 2");
}

static const int fingers[] = {POINTER, 0};

TEST_EACH(a_gesture_stays_with_its_view_and_is_a_click_unless_it_drags, fingers)
{
	struct fanlight_view *frame = stage_box(stage.context, BLUE, 200, 200);
	struct fanlight_view *box = fanlight_view_add(frame, stage_box(stage.context, RED, 40, 40));
	fanlight_view_set_padding(frame, 20, 20, 0, 0);
	fanlight_view_on_touch(box, stage_on_touch, "box");
	fanlight_view_on_click(box, stage_on_click, "box");
	stage_show(frame, "frame");

	stage_press(*row, box);
	ASSERT_SAID(NULL, "box down 20 20; box up 20 20; click box");

	ctl_down(*row, 30, 30);
	ctl_move(*row, 320, 30);
	ctl_up(*row, 320, 30);
	ASSERT_SAID(NULL, "box down 10 10; box move 300 10; box up 300 10");

	fanlight_view_set_enabled(frame, false);
	stage_press(*row, box);
	ASSERT_SAID(NULL, "");
}

TEST(a_window_that_watches_hears_of_touches_outside_it)
{
	stage_activity("notes");
	struct fanlight_view *box = stage_box(stage.context, RED, 40, 40);
	struct fanlight_params params = stage_overlay(0, 0);
	params.flags |= FANLIGHT_FLAG_WATCH_OUTSIDE_TOUCH;
	fanlight_view_on_window(box, stage_on_window, "box");
	ASSERT_OK(fanlight_wm_add_view(box, &params, &stage.error));
	ctl_tap(600, 400);
	ASSERT_SAID("box", "box attached; box outside");
}
