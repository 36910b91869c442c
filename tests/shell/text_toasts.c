/* Text toasts as the shell draws them. */
#include "tests/fixture/desk.h"

#define SHORT_MS 2000

/* Lets a toast run its course. `text` is in JSON's syntax. */
static struct fanlight_frame size_of(const char *package, const char *text)
{
	ctl("{'command': 'toast', 'package': '%s', 'text': '%s'}", package, text);
	desk_await("Toast");
	struct fanlight_frame size = ctl_box(ctl_window("Toast"));
	ctl_advance(SHORT_MS);
	ASSERT_STACK("");
	return size;
}

TEST(a_toast_shows_above_the_bottom_and_leaves_the_keyboard_alone)
{
	desk_start(NO_DESKTOP);
	struct app *app = app_connect("org.example.Mail");
	WIN_OPEN(app, "app", RED);
	app_post_toast(app, "You have mail", FANLIGHT_TOAST_DURATION_SHORT);
	AWAIT_STACK("Toast *app");
	ASSERT_PIXEL(640, 650, RAISED);
	ctl_advance(SHORT_MS - 1);
	ASSERT_STACK("Toast *app");
	ctl_advance(1);
	ASSERT_STACK("*app");
	ASSERT_AREA(RAISED, "nowhere");
}

TEST(a_toast_names_its_package)
{
	desk_start(NO_DESKTOP);
	ck_assert_int_gt(size_of("org.example.Mail", "x").width, size_of("org.example", "x").width);
}

TEST(a_toast_has_two_lines_at_most)
{
	desk_start(NO_DESKTOP);
	int two = size_of("a", "one\\ntwo").height;
	ck_assert_int_lt(size_of("a", "one").height, two);
	ck_assert_int_eq(size_of("a", "one\\ntwo\\nthree\\r\\nfour\\u2029five").height, two);
	struct fanlight_frame endless = size_of("a", arena_printf("%0900d", 0));
	ck_assert_int_eq(endless.height, two);
	ck_assert_int_le(endless.width, 520);
}

TEST(a_toasts_text_is_never_markup)
{
	desk_start(NO_DESKTOP);
	struct fanlight_frame plain = size_of("a", "x"),
						  tagged = size_of("a", "<span size=\\\"90000\\\">x</span>");
	ck_assert_int_eq(tagged.height, plain.height);
	ck_assert_int_gt(tagged.width, plain.width + 100);
}

TEST(the_next_toast_gets_a_window_of_its_own_even_if_its_sender_has_gone)
{
	desk_start(NO_DESKTOP);
	struct app *app = app_connect("org.example.Mail");
	app_post_toast(app, "first", FANLIGHT_TOAST_DURATION_SHORT);
	app_post_toast(app, "second", FANLIGHT_TOAST_DURATION_SHORT);
	app_kill(app);
	const char *first = desk_await("Toast");
	ctl_advance(SHORT_MS);
	ck_assert_str_ne(desk_await("Toast"), first);
	ASSERT_TOASTS("*second");
}
