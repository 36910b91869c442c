/* Keyboards and pointers that a client runs. */
#include <linux/input-event-codes.h>
#include <sys/mman.h>

#include "tests/fixture/scene.h"
#include "virtual-keyboard-unstable-v1-client-protocol.h"
#include "wlr-virtual-pointer-unstable-v1-client-protocol.h"

#define ROBOT "org.example.Robot"
#define WTYPE "fanlightctl launch --package " ROBOT " -- wtype "

static struct win *open_notes(void)
{
	return scene_activity(app_connect(NOTES), "notes", BLUE);
}

static struct zwlr_virtual_pointer_v1 *create_pointer(struct app *app)
{
	return zwlr_virtual_pointer_manager_v1_create_virtual_pointer(
		app_bind(app, &zwlr_virtual_pointer_manager_v1_interface, 2), NULL);
}

static void press_at(struct zwlr_virtual_pointer_v1 *pointer, int x, int y)
{
	zwlr_virtual_pointer_v1_motion_absolute(pointer, 0, x, y, 1280, 720);
	zwlr_virtual_pointer_v1_button(pointer, 0, BTN_LEFT, WL_POINTER_BUTTON_STATE_PRESSED);
	zwlr_virtual_pointer_v1_frame(pointer);
}

TEST(wtype_types_only_with_the_permission_and_the_log_names_the_command)
{
	struct win *notes = open_notes();
	process_output(WTYPE "a");
	stream_find(&session_process()->err, "fanlightctl grant " ROBOT " input");
	ctl_grant(ROBOT, "input");
	process_output(WTYPE "bé");
	ctl_type("c");
	ASSERT_HEARD(notes, "key", "key b; key eacute; key c");
}

TEST(a_virtual_pointer_turns_with_its_output_but_not_with_the_whole_layout)
{
	SESSION_START(.config = "[output *]\nrotation = 90\n");
	struct win *notes = open_notes();
	struct app *robot = scene_app_with(ROBOT, "input");
	struct zwlr_virtual_pointer_v1 *on_output =
		zwlr_virtual_pointer_manager_v1_create_virtual_pointer_with_output(
			app_bind(robot, &zwlr_virtual_pointer_manager_v1_interface, 2), NULL,
			app_bind(robot, &wl_output_interface, 1));
	press_at(on_output, 320, 180);
	zwlr_virtual_pointer_v1_destroy(on_output);
	ASSERT_HEARD(notes, "press", "press left 540 320");
	press_at(create_pointer(robot), 320, 180);
	ASSERT_HEARD(notes, "press", "press left 180 320");
}

TEST(a_virtual_pointer_acts_only_with_the_permission)
{
	struct win *notes = open_notes();
	struct zwlr_virtual_pointer_v1 *pointer = create_pointer(app_connect(ROBOT));
	press_at(pointer, 10, 20);
	ASSERT_HEARD(notes, "enter press", "");
	ctl_grant(ROBOT, "input");
	press_at(pointer, 30, 40);
	zwlr_virtual_pointer_v1_axis_discrete(pointer, 0, 0, wl_fixed_from_int(30), 2);
	zwlr_virtual_pointer_v1_frame(pointer);
	ASSERT_HEARD(notes, "press scroll", "press left 30 40; scroll vertical 2");
}

TEST_LOOP(a_held_button_is_released_when_the_pointer_or_its_permission_goes, 2)
{
	struct win *notes = open_notes();
	struct zwlr_virtual_pointer_v1 *pointer = create_pointer(scene_app_with(ROBOT, "input"));
	press_at(pointer, 10, 20);
	if (_i == 0) {
		ctl_revoke(ROBOT, "input");
	} else {
		zwlr_virtual_pointer_v1_destroy(pointer);
	}
	ctl_click(50, 60);
	ASSERT_HEARD(notes, "press release",
	             "press left 10 20; release left; press left 50 60; release left");
}

TEST(a_keymap_that_is_shorter_than_it_claims_ends_only_its_client)
{
	struct app *app = scene_app_with(ROBOT, "input");
	struct zwp_virtual_keyboard_v1 *keyboard =
		zwp_virtual_keyboard_manager_v1_create_virtual_keyboard(
			app_bind(app, &zwp_virtual_keyboard_manager_v1_interface, 1), app->seat.wl_seat);
	zwp_virtual_keyboard_v1_keymap(keyboard, WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1,
	                               memfd_create("empty", MFD_CLOEXEC), 100000);
	zwp_virtual_keyboard_v1_key(keyboard, 0, KEY_A, WL_KEYBOARD_KEY_STATE_PRESSED);
	ck_assert_str_eq(app_await_error(app), "zwp_virtual_keyboard_v1 0");
	ASSERT_STACK("");
}
