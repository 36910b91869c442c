/* Each toolkit by itself: its window, the keyboard and its menus. */
#include "tests/apps/editor.h"

/* Further than any menu's shadow or round corner reaches. */
#define REACH 30

static const struct editor *const all[] = {&foot, &gtk3,     &gtk4,  &qt6,
                                           &sdl2, &chromium, &xterm, &gtk3_on_x11};
static const struct editor *const with_menus[] = {&gtk3, &gtk4, &qt6, &chromium, &gtk3_on_x11};
/* An X11 menu does not hear of a click on a Wayland window. */
static const struct editor *const with_popups[] = {&gtk3, &gtk4, &qt6, &chromium};

TEST_EACH(it_opens_takes_typing_and_closes, all)
{
	editor_open(*row);
	editor_type(*row, "Milk & 6 eggs");
	program_keep_screenshot("typing-%s", (*row)->name);
	ctl_key("Super_L+q");
	AWAIT_STACK("");
}

/* Waits for a menu that has its top left corner at the point. */
static void await_menu(const struct editor *editor, int x, int y)
{
	program_await_pixel(x + REACH / 2, y + REACH / 2, editor->paper, false);
	struct screen screen = screen_capture(NULL);
	ck_assert_uint_ne(screen_pixel(screen, x + 3 * REACH, y + 3 * REACH), editor->paper);
	ck_assert_uint_eq(screen_pixel(screen, x - REACH, y + REACH), editor->paper);
	ck_assert_uint_eq(screen_pixel(screen, x + REACH, y - REACH), editor->paper);
}

TEST_EACH(its_menu_opens_at_the_pointer_and_has_the_keyboard_until_escape, with_menus)
{
	editor_open(*row);
	struct fanlight_frame page = editor_page(*row);
	int x = page.x + 100, y = page.y + 60;
	ctl_click_with("right", x, y);
	await_menu(*row, x, y);
	program_keep_screenshot("menu-%s", (*row)->name);

	ctl_key("Escape");
	program_await_pixel(x + REACH, y + REACH, (*row)->paper, true);
	editor_type(*row, "back");
}

TEST_EACH(its_menu_turns_round_in_the_corner_and_a_click_on_another_app_closes_it, with_popups)
{
	WIN_OPEN(app_connect(NULL), "other", BLUE);
	editor_open(*row);
	editor_snap(*row, "Right");
	int x = 1220, y = 660;
	ctl_click_with("right", x, y);
	program_await_pixel(x - 2 * REACH, y - 2 * REACH, (*row)->paper, false);
	program_keep_screenshot("corner-%s", (*row)->name);

	ctl_click(450, 400);
	program_await_pixel(x - 2 * REACH, y - 2 * REACH, (*row)->paper, true);
}
