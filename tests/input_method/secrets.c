/* What the input method is kept from: the session lock's password, and the shell's prompt. */
#include "ext-session-lock-v1-client-protocol.h"
#include "tests/input_method/cast.h"
#include "tests/shell/card.h"

static void handle_configure(void *data, struct ext_session_lock_surface_v1 *proxy, uint32_t serial,
                             uint32_t width, uint32_t height)
{
	struct win *win = data;
	ext_session_lock_surface_v1_ack_configure(proxy, serial);
	win->width = (int)width;
	win->height = (int)height;
	win_draw(win);
}

static struct win *lock(void)
{
	static const struct ext_session_lock_surface_v1_listener listener = {handle_configure};
	struct app *app = app_connect(NULL);
	struct win *win = arena_alloc(sizeof(*win));
	*win = (struct win){.app = app, .spec.color = YELLOW};
	win->surface = wl_compositor_create_surface(app->globals.compositor);
	wl_surface_set_user_data(win->surface, &win->journal);
	struct ext_session_lock_v1 *lock =
		ext_session_lock_manager_v1_lock(app_bind(app, &ext_session_lock_manager_v1_interface, 1));
	ext_session_lock_surface_v1_add_listener(
		ext_session_lock_v1_get_lock_surface(lock, win->surface,
	                                         app_bind(app, &wl_output_interface, 1)),
		&listener, win);
	AWAIT(*journal_last(&win->journal, "keyboard_enter"));
	return win;
}

TEST(it_may_type_into_a_locker_but_hears_neither_its_keys_nor_its_text)
{
	struct field *notes = field_in_notes();
	struct ime *ime = ime_grab(ime_start(), false);
	cast_keyboard();
	struct field *password = field_create(lock());
	ime_type(ime, "lost");
	ASSERT_HEARD(notes, NULL, "enter; leave");
	ASSERT_AREA(GREEN, "nowhere");

	zwp_text_input_v3_enable(password->proxy);
	zwp_text_input_v3_set_surrounding_text(password->proxy, "hunter", 6, 6);
	field_commit(password);
	ASSERT_AREA(GREEN, KEYBOARD_AREA);
	ctl_type("A");
	ime_type(ime, "2");
	ASSERT_HEARD(ime, "around shift press release", "");
	ASSERT_HEARD(password->win, "key", "key Shift_L; key A");
	ASSERT_HEARD(password, "text", "text '2'");
}

TEST(a_key_that_the_grab_holds_when_the_session_locks_still_goes_up)
{
	field_in_notes();
	struct ime *ime = ime_grab(ime_start(), false);
	struct zwp_virtual_keyboard_v1 *robot = cast_one_key(scene_app_with(PANEL, "system"), "x");
	zwp_virtual_keyboard_v1_key(robot, 0, 30, WL_KEYBOARD_KEY_STATE_PRESSED);
	lock();
	zwp_virtual_keyboard_v1_key(robot, 0, 30, WL_KEYBOARD_KEY_STATE_RELEASED);
	ASSERT_HEARD(ime, "press release", "press 30; release 30");
}

TEST(it_cannot_answer_a_prompt_or_keep_the_users_keys_from_one)
{
	desk_start(NO_DESKTOP);
	field_in_notes();
	struct ime *ime = ime_grab(ime_start(), false);
	struct card_request *request = card_request(app_connect(ASKER), FANLIGHT_PERMISSION_OVERLAY);
	card_await(0);
	ime_type(ime, "\t\t\n");
	ctl_key("Escape");
	AWAIT_ANSWER(request, "no");
	ASSERT_HEARD(ime, "press", "");
}
