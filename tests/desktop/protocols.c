/* Small protocols that toolkits, portals and video players expect. */
#include "presentation-time-client-protocol.h"
#include "single-pixel-buffer-v1-client-protocol.h"
#include "tests/fixture/fixture.h"
#include "viewporter-client-protocol.h"
#include "xdg-foreign-unstable-v1-client-protocol.h"
#include "xdg-foreign-unstable-v2-client-protocol.h"

static void handle_handle(void *data, struct zxdg_exported_v1 *exported, const char *handle)
{
	*(const char **)data = arena_printf("%s", handle);
}

TEST(a_portals_dialog_joins_the_activity_of_the_window_that_it_imports)
{
	static const struct zxdg_exported_v1_listener listener = {handle_handle};
	struct win *notes = WIN_OPEN(app_connect("org.example.Notes"), "notes", BLUE);
	const char *handle = NULL;
	zxdg_exported_v1_add_listener(
		zxdg_exporter_v1_export(app_bind(notes->app, &zxdg_exporter_v1_interface, 1),
	                            notes->surface),
		&listener, (void *)&handle);
	loop_settle();

	struct win *chooser = WIN_CREATE(app_connect("org.example.Portal"), "chooser", RED,
	                                 .own_width = 200, .own_height = 100);
	zxdg_imported_v2_set_parent_of(
		zxdg_importer_v2_import_toplevel(app_bind(chooser->app, &zxdg_importer_v2_interface, 1),
	                                     handle),
		chooser->surface);
	win_commit(chooser);
	ctl_click(450, 220);
	ASSERT_STACK("chooser *notes");
	win_close(notes);
	ASSERT_STACK("*chooser");
}

TEST(a_single_pixel_fills_a_window)
{
	struct win *notes = WIN_OPEN(app_connect("org.example.Notes"), "notes", BLUE);
	struct wl_buffer *green = wp_single_pixel_buffer_manager_v1_create_u32_rgba_buffer(
		app_bind(notes->app, &wp_single_pixel_buffer_manager_v1_interface, 1), 0, UINT32_MAX, 0,
		UINT32_MAX);
	wp_viewport_set_destination(
		wp_viewporter_get_viewport(notes->app->globals.viewporter, notes->surface), 400, 300);
	wl_surface_attach(notes->surface, green, 0, 0);
	wl_surface_damage(notes->surface, 0, 0, 400, 300);
	win_commit(notes);
	ASSERT_AREA(GREEN, "440 210 400 300");
}

static int note_event(const void *last, void *proxy, uint32_t opcode,
                      const struct wl_message *message, union wl_argument *arguments)
{
	*(const char **)wl_proxy_get_user_data(proxy) = message->name;
	return 0;
}

TEST(a_frame_is_reported_as_presented)
{
	struct win *notes = WIN_OPEN(app_connect("org.example.Notes"), "notes", BLUE);
	const char *last = "";
	struct wp_presentation_feedback *feedback = wp_presentation_feedback(
		app_bind(notes->app, &wp_presentation_interface, 1), notes->surface);
	wl_proxy_add_dispatcher((struct wl_proxy *)feedback, note_event, NULL, (void *)&last);
	win_await_frame(notes);
	loop_settle();
	ck_assert_str_eq(last, "presented");
}
