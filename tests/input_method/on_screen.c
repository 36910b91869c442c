/* On-screen keyboards, and how windows make room for them. */
#include "tests/input_method/cast.h"

static const struct {
	enum fanlight_soft_input mode;
	const char *frame, *insets;
} modes[] = {
	{FANLIGHT_SOFT_INPUT_UNSPECIFIED, "0 0 1280 520", "insets 0 0 0 0 0"},
	{FANLIGHT_SOFT_INPUT_RESIZE, "0 0 1280 520", "insets 0 0 0 0 0"},
	{FANLIGHT_SOFT_INPUT_PAN, "0 -80 1280 720", "insets 0 0 0 0 120"},
	{FANLIGHT_SOFT_INPUT_NOTHING, WHOLE_SCREEN, "insets 0 0 0 0 200"},
};

TEST_EACH(the_soft_input_mode_says_how_a_window_makes_room, modes)
{
	struct win *notes = field_put_cursor(field_in_notes(), 0, 580)->win;
	fanlight_window_v1_set_soft_input_mode(notes->params, row->mode);
	win_commit(notes);
	struct panel *keys = cast_keyboard();
	ASSERT_FRAME("notes", row->frame);
	ck_assert_str_eq(journal_last(&notes->journal, "insets"), row->insets);
	ASSERT_AREA(GREEN, KEYBOARD_AREA);

	zwlr_layer_surface_v1_destroy(keys->proxy);
	ASSERT_AREA(BLUE, WHOLE_SCREEN);
	ck_assert_str_eq(journal_last(&notes->journal, "insets"), "insets 0 0 0 0 0");
}

TEST(a_floating_window_pans_only_while_its_cursor_needs_it)
{
	cast_keyboard();
	struct win *win = WIN_OPEN(app_connect(NOTES), "notes", BLUE, .own_height = 600);
	struct field *field = field_put_cursor(field_enable(field_create(win)), 0, 0);
	ASSERT_AREA(BLUE, "440 60 400 460");
	field_put_cursor(field, 0, 480);
	ASSERT_AREA(BLUE, "440 20 400 500");
	WIN_OPEN(win->app, "other", RED, .own_width = 10, .own_height = 10);
	ASSERT_AREA(BLUE, "440 60 400 460");
}

static const struct {
	int height;
	const char *frame;
} dialogs[] = {{200, "440 260 400 200"}, {400, "440 120 400 400"}, {600, "440 0 400 600"}};

TEST_EACH(a_dialog_that_names_no_cursor_shows_as_much_of_itself_as_it_can, dialogs)
{
	cast_keyboard();
	struct win *notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
	xdg_toplevel_set_fullscreen(notes->toplevel, NULL);
	struct win *dialog =
		WIN_CREATE(win_commit(notes)->app, "dialog", RED, .own_height = row->height);
	xdg_toplevel_set_parent(dialog->toplevel, notes->toplevel);
	field_enable(field_create(win_commit(dialog)));
	ASSERT_FRAME("dialog", row->frame);
}

static struct field *field_in_fullscreen(void)
{
	struct win *page = WIN_OPEN(app_connect(NOTES), "page", BLUE);
	xdg_toplevel_set_fullscreen(page->toplevel, NULL);
	return field_enable(field_create(win_commit(page)));
}

TEST(a_fullscreen_window_ends_at_the_keyboard_while_it_has_a_field)
{
	cast_keyboard();
	struct field *field = field_in_fullscreen();
	ctl_advance(1000);
	ASSERT_FRAME("page", "0 0 1280 520");
	zwp_text_input_v3_disable(field->proxy);
	field_commit(field);
	ASSERT_FRAME("page", WHOLE_SCREEN);
}

TEST(a_field_that_moves_up_as_its_window_shrinks_needs_no_more)
{
	struct field *field = field_put_cursor(field_in_fullscreen(), 0, 690);
	cast_keyboard();
	ctl_advance(299);
	field_put_cursor(field, 0, 490);
	ctl_advance(1000);
	ASSERT_FRAME("page", "0 0 1280 520");
}

static const char *const displays[] = {
	"",
	"[output *]\nmode = 2560x1440\nscale = 2",
	"[output *]\nmode = 1080x1920\nscale = 1.5\nrotation = 90",
};

TEST_EACH(a_window_that_leaves_its_field_under_the_keyboard_is_panned_to_it, displays)
{
	SESSION_START(.config = *row);
	struct field *field = field_put_cursor(field_in_fullscreen(), 0, 580);
	struct panel *keys = cast_keyboard();
	field_put_cursor(field, 0, 500); /* at the edge, as Chromium has it */
	ctl_advance(300);
	field_put_cursor(field, 0, 580);
	ASSERT_FRAME("page", "0 -104 1280 720");
	field_put_cursor(field, 0, 700);
	ASSERT_FRAME("page", "0 -200 1280 720");
	field_put_cursor(field, 0, 100);
	ASSERT_FRAME("page", WHOLE_SCREEN);

	zwlr_layer_surface_v1_destroy(keys->proxy);
	ASSERT_FRAME("page", WHOLE_SCREEN);
	cast_keyboard();
	ASSERT_FRAME("page", "0 0 1280 520");
}

TEST(alt_focusable_im_makes_an_unfocusable_window_give_way)
{
	cast_keyboard();
	struct win *overlay =
		WIN_OPEN(scene_app_with(BUBBLE, "overlay"), "overlay", RED,
	             .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, .height = 50,
	             .gravity = FANLIGHT_GRAVITY_BOTTOM, .flags = FANLIGHT_FLAG_NOT_FOCUSABLE);
	fanlight_window_v1_set_soft_input_mode(overlay->params, FANLIGHT_SOFT_INPUT_RESIZE);
	win_commit(overlay);
	ASSERT_AREA(RED, "nowhere");
	fanlight_window_v1_set_flags(overlay->params,
	                             FANLIGHT_FLAG_NOT_FOCUSABLE | FANLIGHT_FLAG_ALT_FOCUSABLE_IM);
	win_commit(overlay);
	ASSERT_AREA(RED, "0 470 1280 50");
}

TEST(the_keyboard_is_above_fullscreen_apps_and_overlays_and_takes_their_touches)
{
	struct panel *keys = cast_keyboard();
	struct win *video = WIN_OPEN(app_connect(NOTES), "video", BLUE);
	xdg_toplevel_set_fullscreen(video->toplevel, NULL);
	WIN_OPEN(scene_app_with(BUBBLE, "overlay"), "overlay", RED,
	         .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, AT(0, 500, 100, 100));
	ASSERT_AREA(GREEN, KEYBOARD_AREA);
	ASSERT_AREA(RED, "0 500 100 20");
	ctl_tap(10, 530);
	ASSERT_HEARD(keys, "touch_down", "touch_down 0 10 10");
	ASSERT_STACK("keys *overlay video");
}

TEST(it_rises_above_a_higher_window_whose_field_is_active_even_without_a_cursor)
{
	cast_keyboard();
	struct field *field = field_create(WIN_OPEN(scene_app_with(PANEL, "system"), "shade", RED,
	                                            .type = FANLIGHT_TYPE_NOTIFICATION_SHADE));
	ASSERT_STACK("*shade keys");
	field_enable(field);
	ASSERT_STACK("keys *shade");
	zwp_text_input_v3_destroy(field->proxy);
	ASSERT_STACK("*shade keys");
}

TEST(a_toast_sits_on_the_keyboard)
{
	cast_keyboard();
	struct app *app = app_connect(NOTES);
	WIN_OPEN(app, "toast", RED, .type = FANLIGHT_TYPE_TOAST,
	         .token = app_toast_token(app_post_toast(app, NULL, SHORT)),
	         .gravity = FANLIGHT_GRAVITY_BOTTOM, .y = 10, .width = 200, .height = 50);
	ASSERT_AREA(RED, "540 460 200 50");
}

TEST_LOOP(a_bottom_panel_becomes_a_keyboard_when_its_client_begins_to_type, 2)
{
	struct panel *keys = cast_bottom_panel(scene_app_with(TYPIST, "system"));
	cast_virtual_keyboard(app_connect(TYPIST));
	ASSERT_FIELD(ctl_window("keys"), "type", "status_bar_additional");
	if (_i == 0) {
		cast_virtual_keyboard(keys->app);
	} else {
		ime_create(keys->app);
	}
	ASSERT_FIELD(ctl_window("keys"), "type", "input_method");
	ASSERT_AREA(GREEN, KEYBOARD_AREA);

	zwlr_layer_surface_v1_set_anchor(keys->proxy, PANEL_TOP_EDGE);
	panel_commit(keys);
	ASSERT_FIELD(ctl_window("keys"), "type", "status_bar_additional");
	ASSERT_AREA(GREEN, "0 0 1280 200");
}

TEST(an_input_method_window_is_a_keyboard_too_and_fanlight_window_reports_it)
{
	struct process *tool = process_start("fanlight-window --type application --title tool "
	                                     "--size matchxmatch --soft-input nothing");
	ASSERT_FIELD(process_event(tool, "insets"), "keyboard", "0");
	struct app *app = scene_app_with(TYPIST, "system");
	WIN_OPEN(app, "keys", GREEN, .type = FANLIGHT_TYPE_INPUT_METHOD, .height = 200,
	         .token = app_create_token(app, FANLIGHT_TYPE_INPUT_METHOD)->text,
	         .gravity = FANLIGHT_GRAVITY_BOTTOM);
	ASSERT_FIELD(process_event(tool, "insets"), "keyboard", "200");
	ASSERT_AREA(GREEN, KEYBOARD_AREA);
	ASSERT_STACK("keys *tool");
}
