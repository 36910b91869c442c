/* KeePassXC, in Qt 5. */
#include <signal.h>
#include <stdlib.h>

#include "tests/apps/program.h"
#include "tests/apps/recording.h"
#include "tests/fixture/picture.h"

#define LOCKED "vault.kdbx ?Locked? - KeePassXC"
#define UNLOCKED "vault.kdbx - KeePassXC"
#define NOT_SECURE "[rule passwords]"

/* The right end of the list's header, which has a menu, with the window at 100, 60. */
#define HEADER_X 870
#define HEADER_Y 204

static void create_database(void)
{
	folder_write("home/password", "Open sesame!\nOpen sesame!\n");
	program_await_output("keepassxc-cli db-create -p -t 100 vault.kdbx <~/password", "created");
}

/* The last row shows that the checks can fail. */
static const struct {
	const char *name, *launcher, *config;
	bool secure;
} sessions[] = {
	{"keepassxc-secure", "", "", true},
	{"keepassxc-secure-x11", ON_X11, "", true},
	{"keepassxc-plain", "", NOT_SECURE, false},
};

static struct picture grab(void)
{
	return picture_from_grim(picture_start_grim("", ""));
}

/* A recording shows the pointer, which is either on the bar or on the header. */
static bool may_differ(struct picture picture, int pixel)
{
	int scale = 1280 / picture.width;
	int x = pixel % picture.width * scale, y = pixel / picture.width * scale;
	return y < 40 || (abs(x - HEADER_X) < 32 && abs(y - HEADER_Y) < 32);
}

/* Black, and a shadow or a fade to it, only ever darken the wallpaper. KeePassXC is near white. */
static bool is_lighter(struct picture picture, struct picture wallpaper)
{
	for (int i = 0; i < picture.width * picture.height; i++) {
		for (uint32_t channel = 0xff; channel <= 0xff0000; channel <<= 8) {
			if ((picture.pixels[i] & channel) > (wallpaper.pixels[i] & channel) &&
			    !may_differ(picture, i)) {
				return true;
			}
		}
	}
	return false;
}

static bool is_black_in_the_middle(struct picture picture)
{
	int start = picture.height / 2 * picture.width;
	return picture.pixels[start] != BLACK && picture.pixels[start + picture.width / 2] == BLACK;
}

TEST_EACH(it_is_black_in_captures_from_its_first_frame_with_its_menus_and_dialogs, sessions)
{
	program_begin(row->name, row->config);
	create_database();
	program_await_pixel(640, 360, BLACK, false);
	struct recording *recording = recording_start();
	struct picture wallpaper = grab();
	struct process *keepassxc = program_start("%s keepassxc vault.kdbx", row->launcher);
	program_await(LOCKED);
	ctl_type("Open sesame!\n");
	program_await(UNLOCKED);
	ck_assert_int_eq(is_black_in_the_middle(grab()), row->secure);

	/* A menu can only be told from the window where it reaches beyond it. */
	program_act(UNLOCKED, "move 100 60");
	program_open_menu_at("right", HEADER_X, HEADER_Y);
	ck_assert_int_eq(is_lighter(grab(), wallpaper), !row->secure);
	ctl_key("Escape");
	program_await(UNLOCKED);
	ctl_key("Alt_L+h a");
	program_await("About KeePassXC");
	ck_assert_int_eq(is_lighter(grab(), wallpaper), !row->secure);

	recording_stop(recording);
	/* Asked to end, Qt 5.15.8 may hang for good in the destructor of its Wayland display. */
	process_stop(keepassxc, SIGKILL);
	struct picture frame;
	ck_assert(recording_next(recording, &frame));
	wallpaper = frame;
	int lighter = 0, black = 0;
	while (recording_next(recording, &frame)) {
		lighter += is_lighter(frame, wallpaper);
		black += is_black_in_the_middle(frame);
	}
	ck_assert_msg(row->secure ? black && !lighter : lighter, "%d frames are black and %d lighter",
	              black, lighter);
}
