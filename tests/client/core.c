/* libfanlight's own API, called in the test's process against the real compositor. */
#include <fanlight/fanlight.h>
#include <math.h>
#include <stdlib.h>

#include "tests/fixture/fixture.h"
#include "util/count.h"

#define PACKAGE "org.example.Core"

#define ASSERT_FAILS(call, expected, part) \
	do { \
		struct fanlight_error error = {0}; \
		ck_assert_msg(!(call), "%s succeeded", #call); \
		ck_assert_str_eq(fanlight_result_name(error.result), expected); \
		ASSERT_CONTAINS(error.message, part); \
	} while (0)

struct client {
	struct app *app;
	struct fanlight *fanlight;
	struct journal journal; /* of the library's callbacks */
	const char *toast_token;
};

static struct client *connect_client(void)
{
	struct client *client = arena_alloc(sizeof(*client));
	client->app = app_connect(PACKAGE);
	client->fanlight = fanlight_connect(client->app->display, NULL);
	ck_assert_ptr_nonnull(client->fanlight);
	return client;
}

static struct wl_surface *toplevel(struct client *client, const char *title, uint32_t color)
{
	return WIN_CREATE(client->app, title, color)->surface;
}

static struct fanlight_params square(enum fanlight_type type, const char *token)
{
	struct fanlight_params params = fanlight_params_default();
	params.type = type;
	params.token = token;
	params.gravity = LEFT_TOP;
	params.x = params.y = params.width = params.height = 100;
	return params;
}

static struct fanlight_window *add_overlay(struct client *client)
{
	ctl_grant(PACKAGE, "overlay");
	struct fanlight_params params = square(FANLIGHT_TYPE_APPLICATION_OVERLAY, NULL);
	struct fanlight_window *window =
		fanlight_window_add(client->fanlight, toplevel(client, "overlay", RED), &params, NULL);
	ck_assert_ptr_nonnull(window);
	return window;
}

#define NOTE(data, ...) journal_add(&((struct client *)(data))->journal, __VA_ARGS__)

static void note_added(void *data, struct fanlight_window *window)
{
	NOTE(data, "added");
}

static void note_frame(void *data, struct fanlight_window *window,
                       const struct fanlight_frame *frame)
{
	NOTE(data, "frame %d %d", frame->x, frame->y);
}

static void note_gesture(void *data, struct fanlight_window *window,
                         const struct fanlight_gesture *gesture)
{
	NOTE(data, "gesture %s %g %g", fanlight_gesture_phase_name(gesture->phase), gesture->x,
	     gesture->y);
}

static void note_refusal(void *data, struct fanlight_window *window,
                         const struct fanlight_error *error)
{
	NOTE(data, "refusal %s", fanlight_reason_name(error->reason));
}

static const struct fanlight_window_listener noting = {
	.added = note_added,
	.rejected = note_refusal,
	.update_rejected = note_refusal,
	.frame = note_frame,
	.gesture = note_gesture,
};

TEST(a_missing_object_is_an_error_value_and_destroying_null_does_nothing)
{
	struct fanlight_params params = fanlight_params_default();
	ASSERT_FAILS(fanlight_connect(NULL, &error), "unsupported", "no Wayland display");
	ASSERT_FAILS(fanlight_token_start_activity(NULL, &error), "unsupported", "fanlight_connect");
	ASSERT_FAILS(fanlight_window_add(NULL, NULL, &params, &error), "unsupported", "connection");
	ASSERT_FAILS(fanlight_toast_post(NULL, "", 0, &error), "unsupported", "connection");
	ASSERT_FAILS(fanlight_window_update(NULL, &params, &error), "invalid_argument", "never added");
	ck_assert_ptr_null(fanlight_connect(NULL, NULL));
	fanlight_window_destroy(NULL);
	fanlight_token_destroy(NULL);
	fanlight_toast_destroy(NULL);
	fanlight_disconnect(NULL);
}

TEST(a_bad_parameter_is_named_and_never_reaches_the_compositor)
{
	struct client *client = connect_client();
	struct fanlight_window *window = add_overlay(client);
	struct fanlight_params good = square(FANLIGHT_TYPE_APPLICATION_OVERLAY, NULL);
	const char *names[] = {"width", "alpha", "dim_amount", "layout_direction", "token", "default"};
	struct fanlight_params bad[] = {good, good, good, good, good, {0}};
	bad[0].width = -3;
	bad[1].alpha = NAN;
	bad[2].dim_amount = 1.5;
	bad[3].layout_direction = 7;
	bad[4].token = arena_printf("%5000s", "");
	for (size_t i = 0; i < COUNT(bad); i++) {
		ASSERT_FAILS(fanlight_window_update(window, &bad[i], &error), "invalid_argument", names[i]);
	}
	ASSERT_AREA(RED, "100 100 100 100");
	fanlight_window_destroy(window);
	fanlight_disconnect(client->fanlight);
}

TEST(a_refused_surface_can_be_added_again)
{
	struct client *client = connect_client();
	struct wl_surface *surface = toplevel(client, "main", RED);
	struct fanlight_params params = square(FANLIGHT_TYPE_BASE_APPLICATION, NULL);
	ASSERT_FAILS(fanlight_window_add(client->fanlight, surface, &params, &error), "bad_app_token",
	             "token null is not valid");
	ASSERT_STACK("");

	struct fanlight_token *activity = fanlight_token_start_activity(client->fanlight, NULL);
	params.token = fanlight_token_get_string(activity);
	struct fanlight_window *window = fanlight_window_add(client->fanlight, surface, &params, NULL);
	ck_assert_int_eq(fanlight_window_get_frame(window).x, 100);
	ASSERT_AREA(RED, "100 100 100 100");

	/* Objects outlive the connection that made them. */
	fanlight_disconnect(client->fanlight);
	ASSERT_STACK("*main");
	fanlight_token_destroy(activity);
	ASSERT_STACK("");
	ASSERT_FAILS(fanlight_window_update(window, &params, &error), "invalid_argument", "removed");
	fanlight_window_destroy(window);
}

TEST(attach_leaves_the_commit_to_the_toolkit)
{
	ctl_grant(PACKAGE, "overlay");
	struct client *client = connect_client();
	struct win *win = WIN_CREATE(client->app, "overlay", RED);
	struct fanlight_params params = square(FANLIGHT_TYPE_APPLICATION_OVERLAY, NULL);
	struct fanlight_window *window =
		fanlight_window_attach(client->fanlight, win->surface, &params, NULL);
	fanlight_window_set_listener(window, &noting, client);
	ASSERT_STACK("");
	ck_assert_int_eq(fanlight_window_get_state(window), FANLIGHT_WINDOW_STATE_PENDING);
	win_commit(win);
	ASSERT_HEARD(client, NULL, "added; frame 100 100");

	params.x = 300;
	ck_assert(fanlight_window_set_params(window, &params, NULL));
	ASSERT_FRAME("overlay", "100 100 100 100");
	win_commit(win);
	ASSERT_HEARD(client, NULL, "frame 300 100");

	params.type = FANLIGHT_TYPE_SYSTEM_ALERT;
	ck_assert(fanlight_window_update(window, &params, NULL));
	ASSERT_HEARD(client, NULL, "refusal fixed");
	fanlight_window_destroy(window);
	fanlight_disconnect(client->fanlight);
}

static void destroy_on_refusal(void *data, struct fanlight_window *window,
                               const struct fanlight_error *error)
{
	fanlight_window_destroy(window);
	note_refusal(data, NULL, error);
}

static void destroy_on_gesture(void *data, struct fanlight_window *window,
                               const struct fanlight_gesture *gesture)
{
	fanlight_window_destroy(window);
	note_gesture(data, NULL, gesture);
}

TEST(a_window_may_be_destroyed_in_its_own_callbacks)
{
	struct fanlight_window_listener listener = {
		.rejected = destroy_on_refusal,
		.gesture = destroy_on_gesture,
	};
	struct client *client = connect_client();
	struct win *win = WIN_CREATE(client->app, "refused", BLUE);
	struct fanlight_params params = square(FANLIGHT_TYPE_APPLICATION_OVERLAY, NULL);
	fanlight_window_set_listener(
		fanlight_window_attach(client->fanlight, win->surface, &params, NULL), &listener, client);
	win_commit(win);
	ASSERT_HEARD(client, NULL, "refusal not_granted");

	fanlight_window_set_listener(add_overlay(client), &listener, client);
	ctl_tap(110, 120);
	ASSERT_HEARD(client, NULL, "gesture down 110 120");
	ASSERT_STACK("");
	fanlight_disconnect(client->fanlight);
}

static void note_state(void *data, struct fanlight *fanlight, enum fanlight_permission permission,
                       enum fanlight_permission_state state)
{
	NOTE(data, "%s %s", fanlight_permission_name(permission),
	     fanlight_permission_state_name(state));
}

static void note_answer(void *data, enum fanlight_permission permission, bool granted)
{
	NOTE(data, "answer %s", granted ? "yes" : "no");
}

static void disconnect_on_answer(void *data, enum fanlight_permission permission, bool granted)
{
	fanlight_disconnect(((struct client *)data)->fanlight);
	note_answer(data, permission, granted);
}

static struct fanlight_request *request(struct client *client, fanlight_request_func answered)
{
	return fanlight_request_permission(client->fanlight, FANLIGHT_PERMISSION_OVERLAY, answered,
	                                   client, NULL);
}

TEST(permissions_are_queried_requested_and_followed)
{
	struct client *client = connect_client();
	struct fanlight *fanlight = client->fanlight;
	fanlight_set_listener(fanlight, &(struct fanlight_listener){note_state}, client);
	ck_assert_str_eq(fanlight_get_package(fanlight), PACKAGE);
	ck_assert_int_eq(fanlight_get_permission(fanlight, FANLIGHT_PERMISSION_OVERLAY),
	                 FANLIGHT_PERMISSION_STATE_ASK);
	ck_assert_int_eq(fanlight_get_permission(fanlight, 999), FANLIGHT_PERMISSION_STATE_DENIED);
	ASSERT_FAILS(fanlight_token_create(fanlight, FANLIGHT_TYPE_WALLPAPER, &error),
	             "permission_denied", "system");
	request(client, note_answer);
	ASSERT_HEARD(client, NULL, "answer no");

	ctl_grant(PACKAGE, "overlay");
	ASSERT_HEARD(client, NULL, "overlay granted");
	fanlight_request_cancel(request(client, note_answer));
	request(client, disconnect_on_answer);
	request(client, note_answer);
	ASSERT_HEARD(client, NULL, "answer yes");
}

static void keep_token(void *data, struct fanlight_toast *toast, const char *token)
{
	((struct client *)data)->toast_token = arena_printf("%s", token);
}

static void note_shown(void *data, struct fanlight_toast *toast)
{
	NOTE(data, "shown");
}

static void destroy_on_hidden(void *data, struct fanlight_toast *toast)
{
	fanlight_toast_destroy(toast);
	NOTE(data, "hidden");
}

TEST(a_custom_toast_gets_its_token_when_its_turn_comes)
{
	struct client *client = connect_client();
	struct fanlight_toast_listener listener = {
		.show = keep_token,
		.shown = note_shown,
		.hidden = destroy_on_hidden,
	};
	ck_assert(fanlight_toast_post(client->fanlight, "first", FANLIGHT_TOAST_DURATION_SHORT, NULL));
	struct fanlight_toast *toast = fanlight_toast_create(client->fanlight, NULL);
	fanlight_toast_set_listener(toast, &listener, client);
	ck_assert(fanlight_toast_show_custom(toast, FANLIGHT_TOAST_DURATION_LONG, NULL));
	ASSERT_TOASTS("*first (custom)");
	ck_assert_ptr_null(client->toast_token);

	ctl_advance(2000);
	struct fanlight_params params = square(FANLIGHT_TYPE_TOAST, client->toast_token);
	struct fanlight_window *window =
		fanlight_window_add(client->fanlight, toplevel(client, "toast", GREEN), &params, NULL);
	ASSERT_HEARD(client, NULL, "shown");
	ASSERT_AREA(GREEN, "100 100 100 100");
	ctl_advance(3500);
	ASSERT_HEARD(client, NULL, "hidden");
	ck_assert_int_eq(fanlight_window_get_state(window), FANLIGHT_WINDOW_STATE_REMOVED);
	fanlight_window_destroy(window);
	fanlight_disconnect(client->fanlight);
}

TEST(a_key_replaces_a_toast_in_its_place_and_a_package_cancels_all_of_its_own)
{
	struct fanlight *first = connect_client()->fanlight, *second = connect_client()->fanlight;
	enum fanlight_toast_duration duration = FANLIGHT_TOAST_DURATION_SHORT;
	struct fanlight *other = fanlight_connect(app_connect("org.example.Other")->display, NULL);
	ck_assert(fanlight_toast_post_keyed(first, "volume", "10%", duration, NULL));
	ck_assert(fanlight_toast_post_keyed(first, "light", "dim", duration, NULL));
	ck_assert(fanlight_toast_post_keyed(other, "volume", "theirs", duration, NULL));
	ck_assert(fanlight_toast_post(first, "plain", duration, NULL));
	ck_assert(fanlight_toast_post_keyed(second, "volume", "20%", duration, NULL));
	ck_assert(fanlight_toast_post_keyed(second, "light", "bright", duration, NULL));
	ASSERT_TOASTS("*20% bright theirs plain");

	ASSERT_FAILS(fanlight_toast_post_keyed(first, arena_printf("%257s", ""), "", duration, &error),
	             "invalid_argument", "257 bytes");
	ck_assert(fanlight_toast_cancel_all(second, NULL));
	ASSERT_TOASTS("*theirs");
}

static void note_cancelled(void *data, struct fanlight_toast *toast,
                           enum fanlight_toast_cause cause)
{
	NOTE(data, "cancelled %s", fanlight_toast_cause_name(cause));
}

TEST(a_toast_that_its_key_has_replaced_hears_of_it)
{
	struct fanlight_toast_listener listener = {.shown = note_shown, .cancelled = note_cancelled};
	struct client *clients[] = {connect_client(), connect_client()};
	for (size_t i = 0; i < COUNT(clients); i++) {
		struct fanlight_toast *toast = fanlight_toast_create(clients[i]->fanlight, NULL);
		fanlight_toast_set_listener(toast, &listener, clients[i]);
		ck_assert(fanlight_toast_set_key(toast, "volume", NULL));
		fanlight_toast_show_text(toast, "text", FANLIGHT_TOAST_DURATION_SHORT, NULL);
		ASSERT_HEARD(clients[i], NULL, "shown");
	}
	ASSERT_HEARD(clients[0], NULL, "cancelled replaced");
	fanlight_toast_cancel_all(clients[0]->fanlight, NULL);
	ASSERT_HEARD(clients[0], NULL, "");
	ASSERT_HEARD(clients[1], NULL, "cancelled requested");
}

TEST(a_toast_that_cannot_be_posted_says_why)
{
	struct fanlight *fanlight = connect_client()->fanlight;
	const char *essay = arena_printf("%*s", FANLIGHT_TOAST_TEXT_MAX + 1, "");
	ASSERT_FAILS(fanlight_toast_post(fanlight, essay, 0, &error), "invalid_argument", "shorten");
	ASSERT_FAILS(fanlight_toast_post(fanlight, NULL, 0, &error), "invalid_argument", "a text");
	ASSERT_FAILS(fanlight_toast_post(fanlight, "hi", 9, &error), "invalid_argument", "duration");
	ctl_revoke(PACKAGE, "notifications");
	ASSERT_FAILS(fanlight_toast_post(fanlight, "hi", 0, &error), "permission_denied", PACKAGE);
	ASSERT_TOASTS("");
	fanlight_disconnect(fanlight);
}

/* The struct at exactly `size` bytes, so that a read past it is caught. What it gains is junk. */
static void *resized(const void *original, size_t original_size, size_t size)
{
	void *copy = arena_keep(malloc(size));
	memset(copy, 0xa5, size);
	return memcpy(copy, original, size < original_size ? size : original_size);
}

TEST(structs_from_older_and_newer_headers_work_as_far_as_both_sides_know_them)
{
	struct client *client = connect_client();
	struct fanlight_window *window = add_overlay(client);
	size_t older = offsetof(struct fanlight_window_listener, gesture), newer = sizeof(noting) + 64;
	fanlight_window_set_listener_sized(window, resized(&noting, sizeof(noting), newer), newer,
	                                   client);
	ctl_tap(110, 120);
	ASSERT_HEARD(client, NULL, "gesture down 110 120; gesture up 110 120");

	fanlight_window_set_listener_sized(window, resized(&noting, sizeof(noting), older), older,
	                                   client);
	ctl_tap(110, 120);
	struct fanlight_params params = square(FANLIGHT_TYPE_APPLICATION_OVERLAY, NULL);
	params.x = 300;
	params.struct_size += 64;
	ck_assert(
		fanlight_window_update(window, resized(&params, sizeof(params), params.struct_size), NULL));
	ASSERT_HEARD(client, NULL, "frame 300 100");

	/* No release had a shorter one. */
	params.struct_size = sizeof(size_t);
	ASSERT_FAILS(fanlight_window_update(window, &params, &error), "invalid_argument", "default");
	fanlight_window_destroy(window);
	fanlight_disconnect(client->fanlight);
}
