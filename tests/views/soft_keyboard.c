/* How views meet an on-screen keyboard and an input method. */
#include "input-method-unstable-v2-client-protocol.h"
#include "tests/fixture/panel.h"
#include "tests/views/stage.h"

struct keyboard {
	struct panel *panel;
	struct zwp_input_method_v2 *method;
	struct journal journal;
};

static struct keyboard *open_keyboard(int height)
{
	ctl_grant("org.example.Typist", "system");
	struct app *app = app_connect("org.example.Typist");
	struct keyboard *keyboard = arena_alloc(sizeof(*keyboard));
	keyboard->method = zwp_input_method_manager_v2_get_input_method(
		app_bind(app, &zwp_input_method_manager_v2_interface, 1), app->seat.wl_seat);
	journal_follow(&keyboard->journal, keyboard->method, NULL, NULL);
	keyboard->panel = PANEL_OPEN(app, "keys", GREEN, .layer = PANEL_LAYER(TOP), .height = height,
	                             .anchors = PANEL_ALL_EDGES & ~PANEL_ANCHOR(TOP));
	return keyboard;
}

static bool note_text(void *data, struct fanlight_view *view, const struct fanlight_key *key)
{
	journal_add(&stage.journal, "typed '%s'", key->text);
	return true;
}

TEST(an_activity_is_laid_out_above_the_keyboard_and_gets_its_size_back)
{
	struct fanlight_view *content = stage_content("notes");
	const char *bounds = stage_bounds(content);
	struct keyboard *keyboard = open_keyboard(420);
	ASSERT_FRAME("notes", "360 0 560 300");
	ASSERT_BOUNDS(content, "0 40 560 260");
	zwlr_layer_surface_v1_destroy(keyboard->panel->proxy);
	ASSERT_FRAME("notes", "360 160 560 400");
	ASSERT_BOUNDS(content, bounds);
}

TEST(a_window_with_a_caret_pans_and_gets_an_input_methods_text_as_keys)
{
	struct keyboard *keyboard = open_keyboard(200);
	struct fanlight_view *column = fanlight_linear_create(stage.context, FANLIGHT_VERTICAL, 0);
	fanlight_view_add(column, stage_box(stage.context, BLUE, 100, 600));
	struct fanlight_view *caret = fanlight_view_add(column, stage_box(stage.context, RED, 2, 20));
	fanlight_view_set_caret(caret, true);
	fanlight_view_on_key(column, note_text, NULL);
	stage_show(column, "column");
	ASSERT_DRAWN(RED, "0 500 2 20");

	zwp_input_method_v2_commit_string(keyboard->method, "é日\n");
	zwp_input_method_v2_commit(keyboard->method, 1);
	ASSERT_SAID("typed", "typed 'é'; typed '日'; typed ''");

	fanlight_view_set_visible(caret, false);
	stage_frame();
	ASSERT_HEARD(keyboard, "activate deactivate", "activate; deactivate");
}

/* A blue field of 300x40 with a red caret, and a yellow box after that. */
struct field {
	struct keyboard *keyboard;
	struct fanlight_view *caret, *after;
};

static struct field open_field(void)
{
	struct field field = {.keyboard = open_keyboard(200)};
	struct fanlight_view *row = fanlight_linear_create(stage.context, FANLIGHT_HORIZONTAL, 0);
	fanlight_view_set_size(row, 300, 40);
	fanlight_view_set_background(row, OPAQUE(BLUE), 0);
	fanlight_view_on_key(row, note_text, NULL);
	field.caret = fanlight_view_add(row, stage_box(stage.context, RED, 2, 20));
	field.after = fanlight_view_add(row, stage_box(stage.context, YELLOW, 10, 20));
	fanlight_view_set_caret(field.caret, true);
	stage_show(row, "field");
	return field;
}

static void compose(struct field field, const char *text, int begin, int end)
{
	zwp_input_method_v2_set_preedit_string(field.keyboard->method, text, begin, end);
	zwp_input_method_v2_commit(field.keyboard->method, 1);
	stage_frame();
}

/* How many pixels of the field's first `width` columns are near the colour of text. */
static int count_ink(int width)
{
	struct screen screen = screen_capture(NULL);
	int count = 0;
	for (int i = 0; i < width * 40; i++) {
		uint32_t pixel = screen_pixel(screen, i % width, i / width);
		count += (pixel & 0x808080) == 0x808080;
	}
	return count;
}

static bool note_preedit(void *drawn, struct fanlight_view *view, const char *text, int begin,
                         int end)
{
	journal_add(&stage.journal, "preedit '%s' %d %d", text, begin, end);
	return drawn;
}

TEST(preedit_text_shows_at_the_caret_until_it_is_committed)
{
	struct field field = open_field();
	compose(field, "nihon", 5, 5);
	int width = fanlight_view_get_bounds(field.after).x - 2;
	ck_assert_int_gt(width, 25);
	ck_assert_int_gt(count_ink(width), 2L * width);
	ASSERT_AREA(RED, "nowhere");
	ASSERT_PIXEL(width, 10, ACCENT);
	ASSERT_SAID("typed", "");

	compose(field, "nihon", 0, 0);
	ASSERT_PIXEL(0, 10, ACCENT);
	compose(field, "nihon", -1, -1);
	ASSERT_AREA(ACCENT, "nowhere");

	zwp_input_method_v2_commit_string(field.keyboard->method, "日");
	zwp_input_method_v2_commit(field.keyboard->method, 1);
	ASSERT_SAID("typed", "typed '日'");
	ASSERT_DRAWN(YELLOW, "2 0 10 20");
	ASSERT_AREA(RED, "0 0 2 20");
	ck_assert_int_eq(count_ink(300), 0);
}

TEST(preedit_text_that_is_too_long_for_its_field_keeps_its_cursor_in_view)
{
	compose(open_field(), arena_printf("%03000d", 0), 3000, 3000);
	ASSERT_PIXEL(299, 10, ACCENT);
}

TEST(preedit_text_goes_with_its_caret)
{
	struct field field = open_field();
	compose(field, "nihon", 5, 5);
	fanlight_view_set_visible(field.caret, false);
	ASSERT_DRAWN(YELLOW, "0 0 10 20");
	ck_assert_int_eq(count_ink(300), 0);
}

TEST(preedit_text_ends_when_its_window_loses_the_keyboard)
{
	struct field field = open_field();
	fanlight_view_on_preedit(field.caret, note_preedit, NULL);
	compose(field, "go", 2, 2);
	struct fanlight_view *other = stage_box(stage.context, CYAN, 10, 10);
	struct fanlight_params params = stage_overlay(600, 0);
	ASSERT_OK(fanlight_wm_add_view(other, &params, &stage.error));
	ASSERT_SAID("preedit", "preedit 'go' 2 2; preedit '' -1 -1");
	ASSERT_DRAWN(YELLOW, "2 0 10 20");
}

TEST(an_app_may_draw_preedit_text_itself_and_gets_only_sound_offsets)
{
	struct field field = open_field();
	fanlight_view_on_preedit(field.caret, note_preedit, "drawn");
	compose(field, "日本", 3, 0);
	compose(field, "日本", 1, 99);
	ASSERT_SAID("preedit", "preedit '日本' 0 3; preedit '日本' 6 6");
	ASSERT_AREA(YELLOW, "2 0 10 20");
	ck_assert_int_eq(count_ink(300), 0);
}
