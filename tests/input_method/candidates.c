/* An input method's popups. */
#include "tests/input_method/cast.h"

struct candidates {
	struct wl_surface *surface;
	struct zwp_input_popup_surface_v2 *proxy;
	struct plain_shm_buffer buffer;
	struct journal journal;
};

/* A red popup of 200x100. */
static struct candidates *open_popup(struct ime *ime)
{
	struct candidates *popup = arena_alloc(sizeof(*popup));
	popup->surface = wl_compositor_create_surface(ime->app->globals.compositor);
	wl_surface_set_user_data(popup->surface, &popup->journal);
	popup->proxy = zwp_input_method_v2_get_input_popup_surface(ime->proxy, popup->surface);
	journal_follow(&popup->journal, popup->proxy, NULL, NULL);
	ck_assert(plain_shm_buffer_init(&popup->buffer, ime->app->globals.shm, 200, 100));
	plain_shm_buffer_fill(&popup->buffer, 0xff000000 | RED);
	plain_shm_buffer_attach(&popup->buffer, popup->surface);
	wl_surface_commit(popup->surface);
	loop_settle();
	return popup;
}

static const struct {
	int x, y;
	bool keyboard;
	const char *area, *cursor;
} places[] = {
	{100, 50, false, "100 70 200 100", "0 -20 2 20"},
	{100, 600, false, "100 620 200 100", "0 -20 2 20"},
	{100, 601, false, "100 501 200 100", "0 100 2 20"},
	{1200, 50, false, "1080 70 200 100", "120 -20 2 20"},
	{100, 450, true, "100 350 200 100", "0 100 2 20"},
	{INT32_MIN, INT32_MAX, false, "0 620 200 100", "0 100 2 0"},
};

TEST_EACH(a_popup_is_under_the_cursor_or_flips_and_slides_to_stay_in_view, places)
{
	struct field *field = field_in_notes();
	struct candidates *popup = open_popup(ime_start());
	if (row->keyboard) {
		cast_keyboard();
	}
	field_put_cursor(field, row->x, row->y);
	ASSERT_AREA(RED, row->area);
	ck_assert_str_eq(journal_last(&popup->journal, "text_input_rectangle"),
	                 arena_printf("text_input_rectangle %s", row->cursor));
}

TEST(it_follows_the_window_and_leaves_its_shadow_out)
{
	open_popup(ime_start());
	struct win *win = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	struct field *field = field_enable(field_create(win));
	ASSERT_AREA(RED, "440 510 200 100");
	field_put_cursor(field, 50, 60);
	ASSERT_AREA(RED, "490 290 200 100");
	xdg_toplevel_set_maximized(win->toplevel);
	ASSERT_AREA(RED, "50 80 200 100");
	xdg_surface_set_window_geometry(win->xdg_surface, 10, 10, 1270, 710);
	win_commit(win);
	ASSERT_FRAME("notes", "5 5 1270 710");
	ASSERT_AREA(RED, "45 75 200 100");
}

TEST(it_finds_the_cursor_of_a_scaled_window)
{
	open_popup(ime_start());
	struct app *app = app_connect(NOTES);
	struct win *win = WIN_OPEN(app, "notes", BLUE, .type = FANLIGHT_TYPE_BASE_APPLICATION,
	                           .token = app_start_activity(app)->text, AT(0, 0, 800, 600),
	                           .flags = FANLIGHT_FLAG_SCALED);
	field_put_cursor(field_enable(field_create(win)), 50, 60);
	ASSERT_AREA(RED, "100 160 200 100");
}

TEST(it_moves_to_the_display_of_the_field)
{
	field_in_notes();
	open_popup(ime_start());
	const char *name =
		ctl_field(ctl("{'command': 'display add', 'width': 640, 'height': 480}"), "name");
	struct app *app = app_connect(BUBBLE);
	struct win *win = WIN_CREATE(app, "second", BLUE, .type = FANLIGHT_TYPE_BASE_APPLICATION,
	                             .token = app_start_activity(app)->text);
	fanlight_window_v1_set_display(win->params, name);
	field_put_cursor(field_enable(field_create(win_commit(win))), 600, 10);
	ck_assert_str_eq(screen_area(screen_capture(name), RED), "440 30 200 100");
	ctl("{'command': 'display remove', 'name': '%s'}", name);
	ASSERT_AREA(RED, "600 30 200 100");
}

TEST(it_shows_only_while_its_user_is_current)
{
	open_popup(ime_start());
	ctl_switch_user("kim");
	field_put_cursor(field_in_notes(), 100, 50);
	ASSERT_AREA(RED, "nowhere");
	ctl_switch_user("default");
	field_put_cursor(field_in_notes(), 100, 50);
	ASSERT_AREA(RED, "100 70 200 100");
}

TEST(it_takes_touches_but_not_the_focus)
{
	field_put_cursor(field_in_notes(), 100, 50);
	struct candidates *popup = open_popup(ime_start());
	ctl_tap(110, 75);
	ASSERT_HEARD(popup, "touch_down", "touch_down 0 10 5");
	ASSERT_STACK("input popup *notes");
	ASSERT_FIELD(ctl_window("input popup"), "type", "input_method_dialog");
}

TEST(it_shows_only_with_a_field_and_the_permission)
{
	struct field *field = field_in_notes();
	struct candidates *popup = open_popup(ime_create(app_connect(TYPIST)));
	ASSERT_STACK("*notes");
	ASSERT_HEARD(popup, NULL, "");
	ctl_grant(TYPIST, "system");
	ASSERT_STACK("input popup *notes");
	zwp_text_input_v3_disable(field->proxy);
	field_commit(field);
	ASSERT_STACK("*notes");
	field_enable(field);
	ASSERT_AREA(RED, "0 620 200 100");
	ctl_revoke(TYPIST, "system");
	ASSERT_STACK("*notes");
}

TEST_LOOP(it_goes_with_its_role_its_input_method_or_its_client, 4)
{
	struct field *field = field_in_notes();
	struct ime *ime = ime_start();
	struct candidates *popup = open_popup(ime);
	if (_i == 0) {
		zwp_input_popup_surface_v2_destroy(popup->proxy);
		wl_surface_commit(popup->surface);
	} else if (_i == 1) {
		zwp_input_method_v2_destroy(ime->proxy);
		wl_surface_commit(popup->surface);
	} else if (_i == 2) {
		wl_surface_destroy(popup->surface);
		app_await_error(ime->app);
	} else {
		app_kill(ime->app);
	}
	AWAIT_STACK("*notes");
	field_put_cursor(field, 1, 1);
	ASSERT_AREA(RED, "nowhere");
}

TEST(a_surface_with_another_role_cannot_be_one)
{
	struct ime *ime = ime_start();
	zwp_input_method_v2_get_input_popup_surface(ime->proxy,
	                                            WIN_OPEN(ime->app, "settings", RED)->surface);
	ck_assert_str_eq(app_await_error(ime->app), "zwp_input_method_v2 0");
}

static const bool dismissed[] = {false, true};

TEST_EACH(text_goes_to_a_menu_for_as_long_as_that_has_the_keys, dismissed)
{
	struct ime *ime = ime_start();
	open_popup(ime);
	struct field *field = field_enable(field_create(WIN_OPEN(app_connect(NOTES), "notes", BLUE)));
	ctl_click(450, 220);
	struct win *menu = win_create_popup(field->win, GREEN, 300, 200, 100, 80);
	xdg_popup_grab(menu->popup, menu->app->seat.wl_seat, menu->app->seat.serial);
	win_commit(menu);
	ASSERT_HEARD(field, "enter leave", "enter; leave; enter");
	ASSERT_HEARD(ime, "activate deactivate", "activate; deactivate");
	field_put_cursor(field_enable(field), 5, 10);
	ASSERT_AREA(RED, "745 440 200 100");

	if (*row) {
		ctl_click(1270, 710);
	} else {
		win_close(menu);
	}
	ASSERT_HEARD(field, "enter leave", "leave; enter");
	ASSERT_HEARD(ime, "activate deactivate", "activate; deactivate");
	field_put_cursor(field_enable(field), 5, 10);
	ASSERT_AREA(RED, "445 240 200 100");
}
