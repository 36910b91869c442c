/* Screen sharing as a browser does it: through xdg-desktop-portal-wlr and PipeWire. */
#include <endian.h>
#include <stdio.h>
#include <sys/stat.h>

#include "tests/apps/program.h"
#include "tests/fixture/card.h"
#include "tests/fixture/picture.h"

#define WIDTH 1280
#define HEIGHT 720
#define FRAME_SIZE (4L * WIDTH * HEIGHT)

/* Whether the last whole frame has the colour in that area. */
static bool stream_shows(uint32_t color, const char *area)
{
	static uint32_t pixels[WIDTH * HEIGHT];
	FILE *file = fopen(folder_path("frames"), "rbe");
	if (!file) {
		return false;
	}
	struct stat status;
	bool read = fstat(fileno(file), &status) == 0 &&
	            fseek(file, (status.st_size / FRAME_SIZE - 1) * FRAME_SIZE, SEEK_SET) == 0 &&
	            fread(pixels, sizeof(pixels), 1, file) == 1;
	fclose(file);
	for (size_t i = 0; i < sizeof(pixels) / sizeof(*pixels); i++) {
		pixels[i] = le32toh(pixels[i]) & 0xffffff;
	}
	return read && strcmp(picture_area((struct picture){WIDTH, HEIGHT, pixels}, color), area) == 0;
}

TEST(the_stream_follows_the_screen_with_secure_windows_black_until_the_user_stops_it)
{
	program_begin("portal", "");
	scene_bubble(FANLIGHT_FLAG_SECURE);
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	program_start("env XDG_CURRENT_DESKTOP=Fanlight:wlroots dbus-run-session -- share-screen %s",
	              folder_path("frames"));
	card_await(0);
	card_click(CARD_ALLOW);
	UNTIL(stream_shows(BLUE, ctl_frame("notes")));
	UNTIL(stream_shows(BLACK, ctl_frame("bubble")));
	notes->spec.color = GREEN;
	win_draw(notes);
	UNTIL(stream_shows(GREEN, ctl_frame("notes")));

	struct fanlight_frame mark = screen_await_box(NULL, MARK_COLOR);
	ctl_click(mark.x + mark.width - 20, BAR_MIDDLE);
	AWAIT_AREA(MARK_COLOR, "nowhere");
	notes->spec.color = YELLOW;
	win_await_frame(notes);
	ctl_key("Print");
	AWAIT_TEXT(*ctl_toasts() ? "saved" : "", "saved");
	program_keep_screenshot("stopped");
	ck_assert(stream_shows(YELLOW, "nowhere"));
}
