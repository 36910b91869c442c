/* Drags from an X11 program to a Wayland one, with the test on both ends. */
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "tests/fixture/locker.h"
#include "tests/fixture/scene.h"
#include "tests/x11/x.h"

#define TEXT_TYPE "text/plain;charset=utf-8"
#define XDND_5 (5 << 24)
#define HAS_LIST 1
#define COPY WL_DATA_DEVICE_MANAGER_DND_ACTION_COPY
#define MOVE WL_DATA_DEVICE_MANAGER_DND_ACTION_MOVE

/* The taker is at 440 210 400 300, and the giver at 0 0 200 100. */
static struct {
	struct wl_data_offer *offer;
	const char *types;
	double x, y;
	bool inside, dropped;
} taker;
static xcb_window_t giver, blanket;

static void handle_offer(void *data, const char *event, const union wl_argument *arguments)
{
	if (strcmp(event, "offer") == 0) {
		taker.types = arena_printf("%s%s ", taker.types, arguments[0].s);
	}
}

static void handle_device(void *data, const char *event, const union wl_argument *arguments)
{
	if (strcmp(event, "data_offer") == 0) {
		taker.offer = (struct wl_data_offer *)arguments[0].o;
		taker.types = "";
		journal_follow(NULL, taker.offer, handle_offer, NULL);
	} else if (strcmp(event, "motion") == 0) {
		taker.x = wl_fixed_to_double(arguments[1].f);
		taker.y = wl_fixed_to_double(arguments[2].f);
	}
	taker.inside = strcmp(event, "enter") == 0 || (taker.inside && strcmp(event, "leave") != 0);
	taker.dropped |= strcmp(event, "drop") == 0;
}

static xcb_window_t window_at(int16_t x, int16_t y)
{
	x_sync();
	xcb_connection_t *c = x_connection();
	xcb_translate_coordinates_reply_t *reply = xcb_translate_coordinates_reply(
		c, xcb_translate_coordinates(c, x_root(), x_root(), x, y), NULL);
	xcb_window_t window = reply->child;
	free(reply);
	return window;
}

static void press_and_leave_x(void)
{
	struct app *app = app_connect(NOTES);
	struct wl_data_device_manager *manager = app_bind(app, &wl_data_device_manager_interface, 3);
	journal_follow(NULL, wl_data_device_manager_get_data_device(manager, app->seat.wl_seat),
	               handle_device, NULL);
	WIN_OPEN(app, "notes", YELLOW);
	giver = X_OPEN("main", RED, .placed = true);
	ctl_down(POINTER, 50, 50);
	xcb_set_selection_owner(x_connection(), giver, x_atom("XdndSelection"), XCB_CURRENT_TIME);
	ctl_move(POINTER, 500, 300);
	blanket = window_at(500, 300);
	ck_assert_str_eq(x_property(blanket, "XdndAware"), "5");
	ck_assert_str_eq(x_property(blanket, "WM_STATE"), "1 0");
	ck_assert_str_eq(x_property(blanket, "WM_NAME"), "Wayland");
}

static void enter(const char *action)
{
	X_TELL(blanket, "XdndEnter", giver, XDND_5, x_atom("UTF8_STRING"), x_atom("text/html"));
	X_TELL(blanket, "XdndPosition", giver, 0, 0, 0, x_atom(action));
}

/* Drags until the taker has accepted. */
static void drag(const char *action)
{
	press_and_leave_x();
	enter(action);
	AWAIT(taker.inside);
	wl_data_offer_set_actions(taker.offer, COPY | MOVE, COPY);
	wl_data_offer_accept(taker.offer, 0, TEXT_TYPE);
	while (!(x_message("XdndStatus")[1] & 1)) {
	}
}

static void drop(void)
{
	ctl_up(POINTER, 500, 300);
	X_TELL(blanket, "XdndDrop", giver);
	AWAIT(taker.dropped);
}

static struct stream *receive(void)
{
	int ends[2];
	ck_assert_int_eq(pipe2(ends, O_CLOEXEC), 0);
	wl_data_offer_receive(taker.offer, TEXT_TYPE, ends[1]);
	close(ends[1]);
	struct stream *stream = arena_alloc(sizeof(*stream));
	stream_open(stream, ends[0], false);
	return stream;
}

static xcb_selection_request_event_t await_request(const char *target)
{
	xcb_selection_request_event_t request =
		*(const xcb_selection_request_event_t *)x_event(XCB_SELECTION_REQUEST);
	ck_assert_uint_eq(request.target, x_atom(target));
	return request;
}

static void put(const xcb_selection_request_event_t *request, xcb_atom_t type, const char *text)
{
	xcb_change_property(x_connection(), XCB_PROP_MODE_REPLACE, request->requestor,
	                    request->property, type, 8, strlen(text), text);
	xcb_flush(x_connection());
}

static void notify(const xcb_selection_request_event_t *request)
{
	union {
		xcb_selection_notify_event_t event;
		char bytes[32];
	} answer = {.bytes = {0}};
	answer.event = (xcb_selection_notify_event_t){
		XCB_SELECTION_NOTIFY, .requestor = request->requestor, .selection = request->selection,
		.target = request->target, .property = request->property};
	xcb_send_event(x_connection(), false, request->requestor, 0, answer.bytes);
	xcb_flush(x_connection());
}

TEST(the_taker_follows_the_pointer_and_gets_the_data_and_the_giver_hears_of_that)
{
	drag("XdndActionCopy");
	ck_assert_str_eq(taker.types, "UTF8_STRING text/html " TEXT_TYPE " ");
	ctl_move(POINTER, 540, 260);
	ck_assert_str_eq(arena_printf("%g %g", taker.x, taker.y), "100 50");
	drop();
	struct stream *data = receive();
	xcb_selection_request_event_t request = await_request("UTF8_STRING");
	put(&request, request.target, "marmalade");
	notify(&request);
	AWAIT(data->ended);
	ck_assert_str_eq(data->text, "marmalade");
	wl_data_offer_finish(taker.offer);
	xcb_atom_t copy = x_atom("XdndActionCopy");
	ck_assert_uint_eq(x_message("XdndFinished")[2], copy);
	ck_assert_uint_eq(window_at(50, 50), giver);
}

TEST(a_move_has_the_original_deleted_once_the_taker_has_finished)
{
	drag("XdndActionMove");
	drop();
	wl_data_offer_finish(taker.offer);
	await_request("DELETE");
	xcb_atom_t move = x_atom("XdndActionMove");
	ck_assert_uint_eq(x_message("XdndFinished")[2], move);
}

TEST(large_data_that_comes_in_parts_arrives_whole)
{
	drag("XdndActionCopy");
	drop();
	struct stream *data = receive();
	xcb_selection_request_event_t request = await_request("UTF8_STRING");
	xcb_change_window_attributes(x_connection(), request.requestor, XCB_CW_EVENT_MASK,
	                             (uint32_t[]){XCB_EVENT_MASK_PROPERTY_CHANGE});
	put(&request, x_atom("INCR"), "size");
	notify(&request);
	const char *parts[] = {arena_printf("%700001s", "first"), "second", ""};
	for (size_t i = 0; i < 3; i++) {
		const xcb_property_notify_event_t *change;
		do {
			change = x_event(XCB_PROPERTY_NOTIFY);
		} while (change->window != request.requestor || change->state != XCB_PROPERTY_DELETE);
		put(&request, request.target, parts[i]);
	}
	AWAIT(data->ended);
	ck_assert(strcmp(data->text, arena_printf("%s%s", parts[0], parts[1])) == 0);
}

TEST(a_giver_that_sends_no_data_holds_up_only_so_many_readers_for_so_long)
{
	drag("XdndActionCopy");
	struct stream *first = receive();
	for (int i = 1; i < 64; i++) {
		receive();
		loop_settle();
	}
	struct stream *refused = receive();
	AWAIT(refused->ended);
	ck_assert(!first->ended);
	ctl_advance(30000);
	AWAIT(first->ended);
}

TEST(types_past_the_limits_are_left_out)
{
	press_and_leave_x();
	uint32_t types[300] = {x_atom(arena_printf("%5000s", "long")), x_atom("a\nb"), 0x7654321};
	types[255] = x_atom("image/png");
	types[256] = x_atom("image/gif");
	x_set(giver, "XdndTypeList", XCB_ATOM_ATOM, types, 300);
	X_TELL(blanket, "XdndEnter", giver, XDND_5 | HAS_LIST);
	X_TELL(blanket, "XdndPosition", giver);
	AWAIT(taker.inside);
	ck_assert_str_eq(taker.types, "image/png ");
}

TEST(the_drag_leaves_the_taker_when_it_goes_back_to_x)
{
	drag("XdndActionCopy");
	ctl_move(POINTER, 50, 50);
	ck_assert(!taker.inside);
	ck_assert_uint_eq(window_at(50, 50), giver);
}

TEST(a_window_that_moves_with_the_drag_does_not_hide_the_taker)
{
	drag("XdndActionCopy");
	xcb_window_t icon = X_OPEN("icon", BLUE, .menu = true);
	xcb_configure_window(x_connection(), icon, XCB_CONFIG_WINDOW_X | XCB_CONFIG_WINDOW_Y,
	                     (uint32_t[]){480, 280});
	x_sync();
	ASSERT_FRAME("icon", "480 280 200 100");
	ctl_move(POINTER, 510, 310);
	ck_assert(taker.inside);
	ck_assert_str_eq(arena_printf("%g %g", taker.x, taker.y), "70 100");
}

static void expect_no_drop(void)
{
	X_TELL(blanket, "XdndDrop", giver);
	ck_assert_uint_eq(x_message("XdndFinished")[1], 0);
	loop_settle();
	ck_assert(!taker.inside && !taker.dropped);
}

TEST(a_program_cannot_drop_before_the_user_lets_go_nor_drag_without_a_press)
{
	drag("XdndActionCopy");
	expect_no_drop();
	ctl_up(POINTER, 500, 300);
	enter("XdndActionCopy");
	expect_no_drop();
}

TEST(nothing_drops_under_a_lock)
{
	drag("XdndActionCopy");
	ctl_up(POINTER, 500, 300);
	locker_lock();
	expect_no_drop();
}

TEST(a_program_that_never_drops_is_not_waited_for)
{
	drag("XdndActionCopy");
	ctl_up(POINTER, 500, 300);
	ctl_advance(5000);
	ck_assert_uint_eq(window_at(50, 50), giver);
	expect_no_drop();
}
