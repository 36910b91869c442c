/* Bars, panels and wallpapers through wlr-layer-shell. */
#include "tests/fixture/fixture.h"
#include "tests/fixture/panel.h"

#define PACKAGE "org.example.Panel"

static struct app *connect_with_system(void)
{
	ctl_grant(PACKAGE, "system");
	return app_connect(PACKAGE);
}

TEST(a_panel_waits_for_the_grant_that_the_log_names_and_closes_when_it_is_revoked)
{
	struct app *app = app_connect(NULL);
	struct panel *panel = PANEL_OPEN(app, "bar", RED, .layer = PANEL_LAYER(TOP),
	                                 .anchors = PANEL_TOP_EDGE, .height = 30);
	stream_find(&session_process()->err, arena_printf("fanlightctl grant %s system", app->package));
	ASSERT_CONTAINS(journal_take(&panel->journal, "configure"), " 1280 30");
	ASSERT_HEARD(panel, "closed", "");
	ASSERT_STACK("");
	ASSERT_AREA(RED, "nowhere");

	ctl_grant(app->package, "system");
	ASSERT_AREA(RED, "0 0 1280 30");

	ctl_revoke(app->package, "system");
	ASSERT_HEARD(panel, "closed", "closed");
	ASSERT_AREA(RED, "nowhere");
}

TEST(a_sandboxed_package_has_its_panel_closed)
{
	struct panel *panel = PANEL_OPEN(app_connect(PACKAGE), "bar", RED, .width = 10, .height = 10);
	ASSERT_HEARD(panel, "configure closed", "closed");
}

static const struct panel_spec sizeless[] = {
	{.title = "no width", .anchors = PANEL_ANCHOR(LEFT), .height = 10},
	{.title = "no height", .anchors = PANEL_TOP_EDGE},
};

TEST_EACH(a_size_of_zero_without_both_its_anchors_is_an_error, sizeless)
{
	struct app *app = connect_with_system();
	wl_surface_commit(panel_create(app, row)->surface);
	ck_assert_str_eq(app_await_error(app), "zwlr_layer_surface_v1 1");
	ASSERT_STACK("");
}

TEST(the_four_layers_stack_around_apps_whatever_order_they_come_in)
{
	struct app *app = connect_with_system();
	PANEL_OPEN(app, "overlay", RED, .layer = PANEL_LAYER(OVERLAY), .width = 10, .height = 10);
	PANEL_OPEN(app, "top", RED, .layer = PANEL_LAYER(TOP), .width = 10, .height = 10);
	WIN_OPEN(app, "app", GREEN);
	PANEL_OPEN(app, "bottom", RED, .layer = PANEL_LAYER(BOTTOM), .width = 10, .height = 10);
	struct panel *moving = PANEL_OPEN(app, "background", BLUE, .anchors = PANEL_ALL_EDGES);
	ASSERT_STACK("overlay top *app bottom background");

	zwlr_layer_surface_v1_set_layer(moving->proxy, PANEL_LAYER(TOP));
	panel_commit(moving);
	ASSERT_STACK("overlay background top *app bottom");
	ASSERT_AREA(GREEN, "nowhere");
}

TEST(margins_count_on_anchored_edges_only)
{
	struct panel *panel =
		PANEL_OPEN(connect_with_system(), "bar", RED, .anchors = PANEL_TOP_EDGE, .height = 30);
	zwlr_layer_surface_v1_set_margin(panel->proxy, 5, 10, 500, 20);
	panel_commit(panel);
	ASSERT_AREA(RED, "20 5 1250 30");

	zwlr_layer_surface_v1_set_margin(panel->proxy, INT32_MIN, INT32_MAX, 0, INT32_MAX);
	panel_commit(panel);
	ASSERT_AREA(RED, "nowhere");
}

TEST(an_exclusive_panel_keeps_the_keyboard_and_one_on_demand_follows_the_user)
{
	struct app *app = connect_with_system();
	WIN_OPEN(app, "app", GREEN);
	struct panel *panel =
		PANEL_OPEN(app, "bar", RED, .layer = PANEL_LAYER(TOP), .anchors = PANEL_TOP_EDGE,
	               .height = 30, .keyboard = PANEL_KEYBOARD(EXCLUSIVE));
	ctl_click(640, 360);
	ASSERT_STACK("*bar app");

	zwlr_layer_surface_v1_set_keyboard_interactivity(panel->proxy, PANEL_KEYBOARD(ON_DEMAND));
	panel_commit(panel);
	ctl_click(640, 360);
	ASSERT_STACK("bar *app");
	ctl_click(10, 10);
	ASSERT_STACK("*bar app");
	WIN_OPEN(app, "new", BLUE);
	ASSERT_STACK("bar *new app");
}

TEST(a_panel_with_a_popup_is_closed_when_its_output_goes)
{
	const char *name =
		ctl_field(ctl("{'command': 'display add', 'width': 640, 'height': 480}"), "name");
	struct app *app = connect_with_system();
	ctl_click(1300, 10);
	struct panel *panel = PANEL_OPEN(app, "bar", RED, .anchors = PANEL_TOP_EDGE, .height = 30);
	struct win *popup = win_commit(panel_create_popup(panel, BLUE, 10, 30, 100, 50));
	ck_assert_str_eq(screen_area(screen_capture(name), BLUE), "10 30 100 50");

	ctl("{'command': 'display remove', 'name': '%s'}", name);
	ASSERT_HEARD(panel, "closed", "closed");
	ASSERT_HEARD(popup, "popup_done", "popup_done");
	ASSERT_STACK("");
}

TEST(wlr_randr_may_look_but_needs_the_system_permission_to_change_a_display)
{
	const char *randr = "fanlightctl launch --package " PACKAGE " -- wlr-randr";
	ASSERT_CONTAINS(process_output("%s", randr), "1280x720");
	ck_assert_int_ne(process_run("%s --output HEADLESS-1 --scale 2", randr)->status, 0);
	ASSERT_FIELD(ctl("{'command': 'displays'}"), "0/width", "1280");

	ctl_grant(PACKAGE, "system");
	process_output("%s --output HEADLESS-1 --scale 2 --transform 90 --pos 100,0", randr);
	ASSERT_FIELD(ctl("{'command': 'displays'}"), "0/width", "360");
	ASSERT_FIELD(ctl("{'command': 'displays'}"), "0/x", "100");
	ck_assert_int_ne(process_run("%s --output HEADLESS-1 --scale 5000", randr)->status, 0);

	process_output("%s --output HEADLESS-1 --off", randr);
	ck_assert_str_eq(ctl_column(ctl("{'command': 'displays'}"), "name"), "");
	process_output("%s --output HEADLESS-1 --on --custom-mode 800x600", randr);
	ck_assert_str_eq(ctl_column(ctl("{'command': 'displays'}"), "name"), "HEADLESS-1");
}
