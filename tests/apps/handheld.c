/* data/examples/handheld.ini on a 720x1440 panel, by touch alone. Places are in logical pixels. */
#include <pwd.h>
#include <stdlib.h>
#include <unistd.h>

#include "tests/apps/program.h"
#include "tests/fixture/locker.h"
#include "tests/fixture/reader.h"

#define SCALE 2
#define KEYBOARD "osk"
#define PAGE "form:*"
#define PASSWORD "quiet"
#define IN_PAGE BLUE /* the line under each field of programs/form.html */
#define AT_FOOT MAGENTA
#define PAPER 0xf6f4ef

/* swaylock asks PAM, which pam_wrapper points at a service and a password file of our own. */
static void write_pam(void)
{
	const char *module =
		process_output("find /usr/lib -maxdepth 3 -name pam_matrix.so -printf %%p");
	const char *passwords = folder_write(
		"passwords", arena_printf("%s:" PASSWORD ":swaylock\n", getpwuid(getuid())->pw_name));
	folder_write("pam/swaylock", arena_printf("auth required %s passdb=%s\n", module, passwords));
	folder_write("pam/other", "auth required pam_deny.so\n");
	const char *wrapper = folder_write(
		"bin/swaylock", arena_printf("#!/bin/sh\nPATH=${PATH#*:} PAM_WRAPPER=1 "
	                                 "PAM_WRAPPER_SERVICE_DIR=%s "
	                                 "LD_PRELOAD=libpam_wrapper.so exec swaylock \"$@\"\n",
	                                 folder_path("pam")));
	process_output("chmod +x %s", wrapper);
	setenv("PATH", arena_printf("%s:%s", folder_path("bin"), getenv("PATH")), 1);
}

static void begin(const char *name, const char *browser_option)
{
	write_pam();
	reader_start_session_bus();
	setenv("GSETTINGS_BACKEND", "keyfile", 1);
	/* A slow machine must not be taken for an idle user. */
	program_begin(name, process_output("sed -e '/^scale/a mode = 720x1440' -e '/^screen_off/d' "
	                                   "-e '/^lock =/d' data/examples/handheld.ini"));
	program_start("fresh-chromium --enable-wayland-ime --wayland-text-input-version=3 %s%s",
	              browser_option,
	              (char *)arena_keep(realpath("tests/apps/programs/form.html", NULL)));
}

static struct fanlight_frame find(uint32_t color)
{
	struct fanlight_frame box = screen_box(screen_capture(NULL), color);
	return (struct fanlight_frame){box.x / SCALE, box.y / SCALE, box.width / SCALE,
	                               (box.height + 1) / SCALE};
}

static bool has_keyboard(void)
{
	return program_frame(KEYBOARD).height > 1;
}

static bool is_above_keyboard(uint32_t color)
{
	struct fanlight_frame line = find(color);
	return line.width > 0 && line.y + line.height <= program_frame(KEYBOARD).y;
}

static void tap_field(uint32_t color)
{
	UNTIL(find(color).width > 0);
	program_await(PAGE);
	ctl_tap(180, find(color).y - 14);
	UNTIL(has_keyboard());
	UNTIL(is_above_keyboard(color));
	program_keep_screenshot("keyboard");
}

/* Letters of the top row, and Enter. */
static void tap_keys(const char *text)
{
	static const char row[] = "qwertyuiop";
	struct fanlight_frame keys = program_frame(KEYBOARD);
	for (; *text; text++) {
		bool enter = *text == '\n';
		int column = enter ? 9 : (int)(strchr(row, *text) - row);
		ctl_tap(keys.x + keys.width * (2 * column + 1) / 20,
		        keys.y + keys.height * (enter ? 7 : 1) / 8);
	}
}

static void swipe(int x, int y, int x2, int y2)
{
	ctl_down(0, x, y);
	ctl_move(0, x2, y2);
	ctl_up(0, x2, y2);
}

static void swipe_home(void)
{
	swipe(180, 718, 180, 500);
	UNTIL(program_frame(PAGE).width == 0 && program_frame("film").width == 0);
}

static void tap_preview_of_page(void)
{
	UNTIL(find(PAPER).width > 0);
	struct fanlight_frame page = find(PAPER);
	ctl_tap(page.x + page.width / 2, page.y + page.height / 2);
}

static bool is_locked(void)
{
	return strcmp(locker_status("keyguard"), "locked") == 0;
}

static void lock_and_unlock(void)
{
	ctl_key("XF86PowerOff");
	UNTIL(is_locked());
	ctl_tap(180, 300);
	ASSERT_LIT("false");
	ctl_key("XF86PowerOff");
	program_await("Lock");
	ctl_tap(180, 200);
	UNTIL(has_keyboard());
	tap_keys("writer\n");
	stream_find(&session_process()->err, "invalid credentials");
	tap_keys(PASSWORD);
	program_await("Lock");
	ck_assert_int_eq(find(IN_PAGE).width + find(AT_FOOT).width, 0);
	tap_keys("\n");
	UNTIL(strcmp(locker_status("keyguard"), "none") == 0);
}

TEST(it_goes_from_typing_through_home_and_recent_apps_to_the_lock_and_back)
{
	begin("handheld", "--app=file://");
	tap_field(IN_PAGE);
	tap_keys("tip");
	UNTIL(program_frame("form: tip").width > 0);
	swipe(2, 300, 150, 300);
	UNTIL(!has_keyboard());
	program_await("form: tip");

	swipe_home();
	program_start("mpv --vo=wlshm --no-osc --really-quiet --fs --title=film "
	              "av://lavfi:color=lime:size=480x270:rate=2,format=rgb24");
	program_await("film");
	program_await_pixel(180, 360, GREEN, true);
	ctl_down(0, 180, 718);
	ctl_move(0, 180, 500);
	UNTIL(program_frame("Overview").width > 0);
	ctl_up(0, 180, 500);
	program_await("Overview");
	tap_preview_of_page();
	desk_await_focus("form: tip");

	lock_and_unlock();
	desk_await_focus("form: tip");
}

static const uint32_t fields[] = {IN_PAGE, AT_FOOT};

TEST_EACH(a_fullscreen_browsers_field_is_above_the_keyboard_before_a_key_is_typed, fields)
{
	begin(arena_printf("handheld-fullscreen-%d", (int)(row - fields)), "--kiosk file://");
	tap_field(*row);
	tap_keys("type");
	UNTIL(program_frame("form: type*").width > 0 && is_above_keyboard(*row));
}
