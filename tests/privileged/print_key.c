/* Print saves a screenshot. */
#include "tests/privileged/recorder.h"

#define SAVED "Screenshot saved as "

static const char *await_toast(void)
{
	AWAIT_TEXT(*ctl_toasts() ? "one" : "none", "one");
	return ctl_field(ctl("{'command': 'toasts'}"), "0/text");
}

static const struct {
	const char *user_dirs, *folder;
} homes[] = {
	{"", "Pictures"},
	{"# XDG_PICTURES_DIR=\"/no\"\nXDG_PICTURES_DIR=\"$HOME/Meine Bilder\"\n", "Meine Bilder"},
};

TEST_EACH(print_saves_what_a_capture_sees_among_the_pictures_and_says_where, homes)
{
	folder_write("home/.config/user-dirs.dirs", row->user_dirs);
	scene_bubble(FANLIGHT_FLAG_SECURE);
	ctl_key("Print");
	const char *text = await_toast();
	ck_assert_ptr_eq(strstr(text, arena_printf(SAVED "%s/Screenshots/", row->folder)), text);
	process_output("fanlightctl screenshot %s", folder_path("same.png"));
	process_output("cmp %s '%s/%s'", folder_path("same.png"), folder_path("home"),
	               text + strlen(SAVED));
}

TEST(a_folder_that_cannot_be_made_is_named_with_the_cause)
{
	folder_write("home/Pictures", "a file");
	ctl_key("Print");
	ck_assert_ptr_nonnull(strstr(await_toast(), ".png: Not a directory"));
}

TEST(a_virtual_keyboard_needs_the_capture_permission_for_it)
{
	ctl_grant(RECORDER, "input");
	process_output(AS_RECORDER " wtype -k Print");
	ck_assert_int_ne(process_run("test -e %s", folder_path("home/Pictures"))->status, 0);
	ctl_grant(RECORDER, "capture");
	process_output(AS_RECORDER " wtype -k Print");
	ck_assert_ptr_nonnull(strstr(await_toast(), SAVED));
}
