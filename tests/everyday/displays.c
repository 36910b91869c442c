/* Programs in each toolkit, while the display that they are on goes and comes back. */
#include "tests/everyday/puppet.h"

#define LARGE "HEADLESS-2"
#define PATIENCE_S 15

static void plug(const char *name, int width, int height)
{
	ctl("{'command': 'display add', 'name': '%s', 'width': %d, 'height': %d}", name, width, height);
}

static void unplug(const char *name)
{
	ctl("{'command': 'display remove', 'name': '%s'}", name);
}

static const char *count_bars(void)
{
	int count = 0;
	for (const char *at = ctl_stack(); (at = strstr(at, "Status bar")); at++) {
		count++;
	}
	return arena_printf("%d", count);
}

/* Asks again and again, as no event tells of a frame that changes. */
static void await_frame(const char *title, const char *expected)
{
	for (time_t end = time(NULL) + PATIENCE_S;
	     strcmp(ctl_frame(title), expected) != 0 && time(NULL) < end;) {
		screen_capture(NULL);
	}
	ASSERT_FRAME(title, expected);
}

static struct puppet *start_on_large_display(enum toolkit toolkit)
{
	desk_start_everyday("");
	plug(LARGE, 1600, 1000);
	AWAIT_TEXT(count_bars(), "2");
	ctl_click(2870, 990);
	return puppet_start(toolkit);
}

TEST_EACH(a_window_that_had_to_shrink_and_its_dialog_return_as_they_were, puppet_toolkits)
{
	struct puppet *app = start_on_large_display(*row);
	PUPPET_OPEN(app, "document", RED, .width = 1400, .height = 800);
	int width = screen_await_box(LARGE, RED).width;
	PUPPET_OPEN(app, "find", GREEN, .parent = "document", .height = 150);
	screen_await_box(LARGE, GREEN);
	const char *document = ctl_frame("document"), *find = ctl_frame("find");
	ASSERT_FIELD(ctl_window("document"), "display", LARGE);

	unplug(LARGE);
	await_frame("document", "0 36 1280 684");
	ASSERT_FIELD(ctl_window("find"), "display", "HEADLESS-1");
	plug(LARGE, 1600, 1000);
	AWAIT_TEXT(count_bars(), "2");
	await_frame("document", document);
	await_frame("find", find);
	ck_assert_int_eq(screen_await_box(LARGE, RED).width, width);

	/* As on a switch of console. */
	unplug("HEADLESS-1");
	unplug(LARGE);
	plug("HEADLESS-1", 1280, 720);
	plug(LARGE, 1600, 1000);
	AWAIT_TEXT(count_bars(), "2");
	ctl_type("milk");
	AWAIT_FACT(app, "find", "text", "milk");
	await_frame("document", document);
	ck_assert_int_eq(screen_await_box(LARGE, RED).width, width);
}

TEST_EACH(a_fullscreen_window_returns_and_then_has_its_old_place_again, puppet_toolkits)
{
	struct puppet *app = start_on_large_display(*row);
	PUPPET_OPEN(app, "video", RED);
	screen_await_box(LARGE, RED);
	const char *frame = ctl_frame("video");
	puppet_run(app, "windows['video'].fullscreen()");
	AWAIT_FACT(app, "video", "size", "1600 1000");
	unplug(LARGE);
	AWAIT_FACT(app, "video", "size", "1280 720");
	plug(LARGE, 1600, 1000);
	AWAIT_FACT(app, "video", "size", "1600 1000");
	ASSERT_FRAME("video", "1280 0 1600 1000");
	puppet_run(app, "windows['video'].restore()");
	await_frame("video", frame);
}
