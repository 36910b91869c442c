/* Toolkits that leave their title bar to the compositor get the shell's. */
#include "tests/everyday/puppet.h"

#define CAPTION 0x2e3647
#define STRIP 40

/* Waits until the page fills the frame but for a strip at the top, and returns the frame. */
static struct fanlight_frame expect_strip(const char *title, uint32_t color, int strip)
{
	struct fanlight_frame page = screen_await_box(NULL, color), frame = ctl_box(ctl_window(title));
	ck_assert_int_eq(page.y - frame.y, strip);
	ck_assert_int_eq(page.height, frame.height - strip);
	ck_assert_int_eq(page.width, frame.width);
	return frame;
}

TEST_EACH(a_window_has_the_shells_caption_and_no_other_and_that_closes_it, puppet_toolkits)
{
	desk_start_everyday("");
	PUPPET_OPEN(puppet_start(*row), "document", RED);
	desk_await("Caption");
	struct fanlight_frame frame = expect_strip("document", RED, STRIP);
	AWAIT_PIXEL(frame.x + 250, frame.y + STRIP / 2, CAPTION);
	ctl_click(frame.x + frame.width - 20, frame.y + STRIP / 2);
	desk_await_gone("document");
}

static const enum toolkit wayland_toolkits[] = {GTK3, GTK4, QT6};

TEST_EACH(in_a_kiosk_a_window_has_no_title_bar_until_that_is_a_desktop_again, wayland_toolkits)
{
	desk_start_everyday("[desktop]\nmode = single\n");
	PUPPET_OPEN(puppet_start(*row), "document", RED);
	expect_strip("document", RED, 0);
	folder_write("config.ini", "");
	ctl("{'command': 'reload'}");
	desk_await("Caption");
}

TEST(a_gtk_4_window_has_its_caption_again_after_it_was_hidden)
{
	desk_start_everyday("");
	struct puppet *app = puppet_start(GTK4);
	PUPPET_OPEN(app, "document", RED);
	puppet_run(app, "windows['document'].top.set_visible(False)");
	desk_await_gone("document");
	desk_await_gone("Caption");
	puppet_run(app, "windows['document'].top.present()");
	desk_await("Caption");
	expect_strip("document", RED, STRIP);
}

/* On Wayland, GTK asks for a title bar even then. */
static const enum toolkit frameless_toolkits[] = {QT6, GTK3_X11, QT6_X11};

TEST_EACH(a_window_that_wants_no_frame_gets_none, frameless_toolkits)
{
	desk_start_everyday("");
	PUPPET_OPEN(puppet_start(*row), "splash", RED, .undecorated = true);
	expect_strip("splash", RED, 0);
}
