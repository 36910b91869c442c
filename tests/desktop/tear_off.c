/* xdg-toplevel-drag: a window that goes along with a drag of data. */
#include "tests/fixture/scene.h"
#include "xdg-toplevel-drag-v1-client-protocol.h"

struct tab {
	struct win *home;
	struct wl_data_source *source;
	struct xdg_toplevel_drag_v1 *drag;
	struct journal journal; /* of the source */
	struct wl_surface *over;
};

static const int contacts[] = {POINTER, 0};

static void handle_device(void *data, const char *event, const union wl_argument *arguments)
{
	struct tab *tab = data;
	if (strcmp(event, "enter") == 0) {
		tab->over = (struct wl_surface *)arguments[1].o;
	} else if (strcmp(event, "leave") == 0) {
		tab->over = NULL;
	}
}

/* Presses at 500, 220 in a window at CENTRED, and starts a drag. */
static struct tab *pull_tab(int contact)
{
	struct tab *tab = arena_alloc(sizeof(*tab));
	struct app *app = app_connect(NOTES);
	tab->home = WIN_OPEN(app, "home", BLUE);
	struct wl_data_device_manager *manager = app_bind(app, &wl_data_device_manager_interface, 3);
	struct wl_data_device *device =
		wl_data_device_manager_get_data_device(manager, app->seat.wl_seat);
	journal_follow(NULL, device, handle_device, tab);
	ctl_down(contact, 500, 220);
	tab->source = wl_data_device_manager_create_data_source(manager);
	journal_follow(&tab->journal, tab->source, NULL, NULL);
	tab->drag = xdg_toplevel_drag_manager_v1_get_xdg_toplevel_drag(
		app_bind(app, &xdg_toplevel_drag_manager_v1_interface, 1), tab->source);
	wl_data_device_start_drag(device, tab->source, tab->home->surface, NULL, app->seat.serial);
	ctl_move(contact, 200, 100);
	return tab;
}

static struct win *tear_off(struct tab *tab, int x, int y)
{
	struct win *torn = WIN_CREATE(tab->home->app, "torn", RED, .own_width = 200, .own_height = 100);
	xdg_toplevel_drag_v1_attach(tab->drag, torn->toplevel, x, y);
	return win_commit(torn);
}

TEST(a_drag_of_data_goes_on_to_a_window_on_another_workspace)
{
	struct tab *tab = pull_tab(POINTER);
	ctl("{'command': 'workspace', 'number': 2}");
	struct win *target = WIN_OPEN(tab->home->app, "target", RED);
	ctl_move(POINTER, 640, 360);
	ck_assert_ptr_eq(tab->over, target->surface);
}

TEST_EACH(a_torn_off_window_opens_at_the_drag_follows_it_and_stays_where_it_is_dropped, contacts)
{
	struct tab *tab = pull_tab(*row);
	tear_off(tab, 30, 10);
	ASSERT_FRAME("torn", "170 90 200 100");
	ctl_move(*row, 1000, 600);
	ASSERT_FRAME("torn", "970 590 200 100");
	ctl_up(*row, 1000, 600);
	ASSERT_HEARD(tab, "dnd_drop_performed cancelled", "dnd_drop_performed; cancelled");
	xdg_toplevel_drag_v1_destroy(tab->drag);
	ctl_move(POINTER, 300, 300);
	ASSERT_FRAME("torn", "970 590 200 100");
}

TEST_EACH(the_drag_reaches_what_is_under_the_window_and_goes_on_once_that_has_docked, contacts)
{
	struct tab *tab = pull_tab(*row);
	struct win *torn = tear_off(tab, 30, 10);
	ctl_move(*row, 600, 300);
	ck_assert_ptr_eq(tab->over, tab->home->surface);
	win_close(torn);
	ctl_move(*row, 100, 500);
	ck_assert_ptr_null(tab->over);
	tear_off(tab, 0, 0);
	ASSERT_FRAME("torn", "100 500 200 100");
}

TEST(a_window_that_is_there_already_is_carried_and_snaps_like_any_that_is_moved)
{
	struct tab *tab = pull_tab(POINTER);
	xdg_toplevel_drag_v1_attach(tab->drag, tab->home->toplevel, 60, 10);
	ASSERT_FRAME("home", "140 90 400 300");
	ctl_move(POINTER, 0, 300);
	ctl_up(POINTER, 0, 300);
	ASSERT_FRAME("home", "0 0 640 720");
}

TEST(no_offset_takes_the_window_from_under_the_drag)
{
	tear_off(pull_tab(POINTER), INT32_MIN, INT32_MAX);
	ASSERT_FRAME("torn", "200 0 200 100");
}

TEST(a_cancelled_drag_lets_go_and_one_that_has_ended_moves_nothing)
{
	struct tab *tab = pull_tab(POINTER);
	tear_off(tab, 0, 0);
	wl_data_source_destroy(tab->source);
	xdg_toplevel_drag_v1_attach(tab->drag, tab->home->toplevel, 0, 0);
	ctl_move(POINTER, 900, 600);
	ASSERT_FRAME("torn", "200 100 200 100");
	ASSERT_FRAME("home", CENTRED);
}

TEST(a_second_window_or_an_early_end_is_a_protocol_error)
{
	struct tab *tab = pull_tab(POINTER);
	tear_off(tab, 0, 0);
	xdg_toplevel_drag_v1_attach(tab->drag, tab->home->toplevel, 0, 0);
	ck_assert_str_eq(app_await_error(tab->home->app), "xdg_toplevel_drag_v1 0");
	ctl_up(POINTER, 200, 100);
	AWAIT_STACK("");

	tab = pull_tab(POINTER);
	wl_proxy_marshal((struct wl_proxy *)tab->drag, XDG_TOPLEVEL_DRAG_V1_DESTROY);
	ck_assert_str_eq(app_await_error(tab->home->app), "xdg_toplevel_drag_v1 1");
}
