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
