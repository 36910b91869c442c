/* The ways by which input or pixels could get past the lock. */
#include <linux/input-event-codes.h>
#include <signal.h>

#include "tests/fixture/locker.h"
#include "tests/fixture/picture.h"
#include "wlr-foreign-toplevel-management-unstable-v1-client-protocol.h"
#include "wlr-virtual-pointer-unstable-v1-client-protocol.h"

#define ROBOT "org.example.Robot"
#define WTYPE "fanlightctl launch --package " ROBOT " -- wtype "

static struct win *open_notes(void)
{
	return scene_activity(app_connect(NOTES), "notes", BLUE);
}

TEST_LOOP(a_gesture_under_way_is_cancelled, 2)
{
	int contact = _i == 0 ? POINTER : 0;
	struct win *notes = open_notes();
	ctl_down(contact, 20, 30);
	FORGET(notes);
	locker_lock();
	ctl_move(contact, 40, 50);
	ctl_up(contact, 40, 50);
	ASSERT_HEARD(notes, "leave motion release touch_motion touch_up touch_cancel",
	             _i == 0 ? "leave" : "touch_cancel");
}

TEST_LOOP(a_drag_of_data_is_cancelled_with_its_icon, 2)
{
	int contact = _i == 0 ? POINTER : 0;
	struct win *notes = open_notes();
	struct app *app = notes->app;
	struct wl_data_device_manager *manager = app_bind(app, &wl_data_device_manager_interface, 3);
	struct wl_data_source *source = wl_data_device_manager_create_data_source(manager);
	struct wl_surface *icon = wl_compositor_create_surface(app->globals.compositor);
	struct plain_shm_buffer *buffer = arena_alloc(sizeof(*buffer));
	journal_follow(&notes->journal, source, NULL, NULL);
	ctl_down(contact, 20, 30);
	wl_data_device_start_drag(wl_data_device_manager_get_data_device(manager, app->seat.wl_seat),
	                          source, notes->surface, icon, app->seat.serial);
	ck_assert(plain_shm_buffer_init(buffer, app->globals.shm, 16, 16));
	plain_shm_buffer_fill(buffer, 0xff000000 | RED);
	plain_shm_buffer_attach(buffer, icon);
	wl_surface_commit(icon);
	ctl_move(contact, 40, 50);
	ASSERT_AREA(RED, "40 50 16 16");

	struct locker *locker = locker_lock();
	ASSERT_HEARD(notes, "cancelled", "cancelled");
	ASSERT_AREA(RED, "nowhere");
	ctl_up(contact, 40, 50);
	ctl_type("a");
	ctl_tap(5, 6);
	ASSERT_HEARD(locker, "key touch_down", "key a; touch_down 0 5 6");
}

TEST_LOOP(a_hidden_app_can_neither_keep_nor_take_a_grab, 2)
{
	struct win *notes = open_notes();
	struct locker *locker = _i == 0 ? NULL : locker_lock();
	struct win *menu = win_create_popup(notes, RED, 10, 10, 50, 50);
	xdg_popup_grab(menu->popup, notes->app->seat.wl_seat, notes->app->seat.serial);
	locker = locker ? locker : locker_lock();
	ASSERT_HEARD(menu, "popup_done", "popup_done");
	ctl_move(POINTER, 20, 30);
	ASSERT_HEARD(locker, "enter", "enter 20 30");
}

TEST_LOOP(a_clients_cursor_image_goes_even_while_a_button_is_held, 2)
{
	struct app *app = open_notes()->app;
	struct wl_surface *cursor = wl_compositor_create_surface(app->globals.compositor);
	struct plain_shm_buffer *buffer = arena_alloc(sizeof(*buffer));
	(_i == 0 ? ctl_move : ctl_down)(POINTER, 20, 30);
	ck_assert(plain_shm_buffer_init(buffer, app->globals.shm, 16, 16));
	plain_shm_buffer_fill(buffer, 0xff000000 | RED);
	plain_shm_buffer_attach(buffer, cursor);
	wl_pointer_set_cursor(app->seat.pointer, app->seat.serial, cursor, 0, 0);
	wl_surface_commit(cursor);
	ctl_grant(RECORDER, "capture");
	ASSERT_SHOWS(picture_from_grim(picture_start_grim(AS_RECORDER, "-c")), RED, "20 30 16 16");

	locker_lock();
	struct picture picture = picture_from_grim(picture_start_grim(AS_RECORDER, "-c"));
	ASSERT_SHOWS(picture, RED, "nowhere");
	ASSERT_SHOWS(picture, BLUE, "nowhere");
	ASSERT_SHOWS(picture, LOCK_COLOR, WHOLE_SCREEN);
}

static void handle_keyboard(void *journal, const char *event, const union wl_argument *arguments)
{
	if (strcmp(event, "enter") == 0) {
		journal_add(journal, "held %zu", arguments[2].a->size / sizeof(uint32_t));
	} else if (strcmp(event, "key") == 0) {
		journal_add(journal, arguments[3].u ? "down" : "up");
	}
}

TEST(a_key_that_is_down_as_the_lock_opens_never_reaches_an_app)
{
	struct win *notes = open_notes();
	struct locker *locker = locker_lock();
	journal_follow(NULL, wl_seat_get_keyboard(notes->app->seat.wl_seat), handle_keyboard,
	               &notes->journal);
	ctl_grant(ROBOT, "input");
	ctl_grant(ROBOT, "system");
	struct process *typist = process_start(WTYPE "-P x -s 600000");
	AWAIT(*journal_last(&locker->journal, "key"));
	locker_unlock(locker);
	process_stop(typist, SIGTERM);
	ctl_type("a");
	ASSERT_HEARD(notes, "held down up", "held 0; down; up");
}

TEST(a_virtual_keyboard_needs_the_system_permission)
{
	ctl_grant(ROBOT, "input");
	struct locker *locker = locker_lock();
	process_output(WTYPE "a");
	ctl_grant(ROBOT, "system");
	process_output(WTYPE "b");
	ASSERT_HEARD(locker, "key", "key b");
}

static void press_at(struct zwlr_virtual_pointer_v1 *pointer, int x, int y)
{
	zwlr_virtual_pointer_v1_motion_absolute(pointer, 0, x, y, 1280, 720);
	zwlr_virtual_pointer_v1_button(pointer, 0, BTN_RIGHT, WL_POINTER_BUTTON_STATE_PRESSED);
	zwlr_virtual_pointer_v1_frame(pointer);
}

TEST(a_virtual_pointer_lets_go_and_needs_the_system_permission)
{
	struct zwlr_virtual_pointer_v1 *pointer =
		zwlr_virtual_pointer_manager_v1_create_virtual_pointer(
			app_bind(scene_app_with(ROBOT, "input"), &zwlr_virtual_pointer_manager_v1_interface, 2),
			NULL);
	press_at(pointer, 10, 20);
	struct locker *locker = locker_lock();
	press_at(pointer, 30, 40);
	ctl_click(50, 60);
	ctl_grant(ROBOT, "system");
	press_at(pointer, 70, 80);
	ASSERT_HEARD(locker, "press", "press left 50 60; press right 70 80");
}

static void keep_handle(void *handle, const char *event, const union wl_argument *arguments)
{
	*(void **)handle = arguments[0].o;
}

TEST(a_task_bar_cannot_manage_windows)
{
	struct win *notes = open_notes();
	struct app *bar = scene_app_with(PANEL, "system");
	struct zwlr_foreign_toplevel_handle_v1 *handle = NULL;
	journal_follow(NULL, app_bind(bar, &zwlr_foreign_toplevel_manager_v1_interface, 3), keep_handle,
	               (void *)&handle);
	AWAIT(handle);
	struct locker *locker = locker_lock();
	zwlr_foreign_toplevel_handle_v1_close(handle);
	ASSERT_HEARD(notes, "close", "");
	locker_unlock(locker);
	zwlr_foreign_toplevel_handle_v1_close(handle);
	ASSERT_HEARD(notes, "close", "close");
}
