#include "tests/input_method/cast.h"

#include <sys/mman.h>
#include <unistd.h>

TEST_FIXTURE(session_set_up, session_tear_down)

static bool is(const char *event, const char *name)
{
	return strcmp(event, name) == 0;
}

static void handle_field(void *data, const char *event, const union wl_argument *arguments)
{
	struct journal *journal = &((struct field *)data)->journal;
	if (is(event, "preedit_string")) {
		journal_add(journal, "preedit '%s' %d %d", arguments[0].s, arguments[1].i, arguments[2].i);
	} else if (is(event, "commit_string")) {
		journal_add(journal, "text '%s'", arguments[0].s);
	} else if (is(event, "delete_surrounding_text")) {
		journal_add(journal, "delete %u %u", arguments[0].u, arguments[1].u);
	} else if (is(event, "done")) {
		journal_add(journal, "done %u", arguments[0].u);
	} else {
		journal_add(journal, "%s", event);
	}
}

struct field *field_create(struct win *win)
{
	struct field *field = arena_alloc(sizeof(*field));
	field->win = win;
	field->proxy = zwp_text_input_manager_v3_get_text_input(win->app->globals.text_inputs,
	                                                        win->app->seat.wl_seat);
	journal_follow(NULL, field->proxy, handle_field, field);
	return field;
}

struct field *field_commit(struct field *field)
{
	zwp_text_input_v3_commit(field->proxy);
	app_sync(field->win->app);
	loop_settle();
	return field;
}

struct field *field_enable(struct field *field)
{
	zwp_text_input_v3_enable(field->proxy);
	return field_commit(field);
}

struct field *field_put_cursor(struct field *field, int x, int y)
{
	zwp_text_input_v3_set_cursor_rectangle(field->proxy, x, y, 2, 20);
	return field_commit(field);
}

struct field *field_in_notes(void)
{
	return field_enable(field_create(scene_activity(app_connect(NOTES), "notes", BLUE)));
}

static void handle_ime(void *data, const char *event, const union wl_argument *arguments)
{
	struct ime *ime = data;
	ime->serial += is(event, "done");
	if (is(event, "surrounding_text")) {
		journal_add(&ime->journal, "around '%s' %u %u", arguments[0].s, arguments[1].u,
		            arguments[2].u);
	}
}

struct ime *ime_create(struct app *app)
{
	struct ime *ime = arena_alloc(sizeof(*ime));
	ime->app = app;
	ime->proxy = zwp_input_method_manager_v2_get_input_method(
		app_bind(app, &zwp_input_method_manager_v2_interface, 1), app->seat.wl_seat);
	journal_follow(&ime->journal, ime->proxy, handle_ime, ime);
	loop_settle();
	return ime;
}

struct ime *ime_start(void)
{
	return ime_create(scene_app_with(TYPIST, "system"));
}

void ime_type(struct ime *ime, const char *text)
{
	zwp_input_method_v2_commit_string(ime->proxy, text);
	zwp_input_method_v2_commit(ime->proxy, ime->serial);
	app_sync(ime->app);
}

static void handle_grab(void *data, const char *event, const union wl_argument *arguments)
{
	struct ime *ime = data;
	if (is(event, "keymap")) {
		journal_add(&ime->journal, "keymap");
		zwp_virtual_keyboard_v1_keymap(ime->keyboard, arguments[0].u, arguments[1].h,
		                               arguments[2].u);
	} else if (is(event, "key")) {
		journal_add(&ime->journal, "%s %u", arguments[3].u ? "press" : "release", arguments[2].u);
		if (ime->passes_on) {
			zwp_virtual_keyboard_v1_key(ime->keyboard, 0, arguments[2].u, arguments[3].u);
		}
	} else if (is(event, "modifiers")) {
		journal_add(&ime->journal, "shift %u", arguments[1].u & 1);
		if (ime->passes_on) {
			zwp_virtual_keyboard_v1_modifiers(ime->keyboard, arguments[1].u, arguments[2].u,
			                                  arguments[3].u, arguments[4].u);
		}
	}
}

struct ime *ime_grab(struct ime *ime, bool passes_on)
{
	ime->passes_on = passes_on;
	ime->keyboard = ime->keyboard ? ime->keyboard : cast_virtual_keyboard(ime->app);
	ime->grab = zwp_input_method_v2_grab_keyboard(ime->proxy);
	journal_follow(NULL, ime->grab, handle_grab, ime);
	loop_settle();
	return ime;
}

struct zwp_virtual_keyboard_v1 *cast_virtual_keyboard(struct app *app)
{
	return zwp_virtual_keyboard_manager_v1_create_virtual_keyboard(
		app_bind(app, &zwp_virtual_keyboard_manager_v1_interface, 1), app->seat.wl_seat);
}

struct zwp_virtual_keyboard_v1 *cast_one_key(struct app *app, const char *keysym)
{
	const char *keymap = arena_printf("xkb_keymap { xkb_keycodes { <A> = 38; }; xkb_types {};"
	                                  "xkb_compat {}; xkb_symbols { key <A> { [ %s ] }; }; };",
	                                  keysym);
	int fd = memfd_create("keymap", MFD_CLOEXEC);
	ck_assert_int_gt(write(fd, keymap, strlen(keymap)), 0);
	struct zwp_virtual_keyboard_v1 *keyboard = cast_virtual_keyboard(app);
	zwp_virtual_keyboard_v1_keymap(keyboard, WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1, fd, strlen(keymap));
	close(fd);
	return keyboard;
}

struct panel *cast_bottom_panel(struct app *app)
{
	return PANEL_OPEN(app, "keys", GREEN, .layer = PANEL_LAYER(TOP), .height = 200,
	                  .anchors = PANEL_ALL_EDGES & ~PANEL_ANCHOR(TOP), .exclusive_zone = 200);
}

struct panel *cast_keyboard(void)
{
	struct app *app = scene_app_with(TYPIST, "system");
	cast_virtual_keyboard(app);
	return cast_bottom_panel(app);
}
