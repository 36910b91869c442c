/* The steps and expectations that scenario.h declares. */
#include <stdio.h>
#include <string.h>

#include "policy/model/stack.h"
#include "policy/vocabulary/spelling.h"
#include "tests/policy/scenario.h"

struct client *connect_as(const char *package)
{
	struct client *client = client_connect(world.policy, package, false);
	ck_assert_ptr_nonnull(client);
	settle();
	return client;
}

void disconnect(struct client *client)
{
	client_disconnect(client);
	settle();
}

void decide(struct client *client, enum permission permission, enum permission_state state)
{
	permission_decide(client->package, permission, state);
	settle();
}

void suspend(struct client *client, bool suspended)
{
	permission_suspend(client->package, suspended);
	settle();
}

void switch_to(const char *user)
{
	struct user named;
	snprintf(named.name, sizeof named.name, "%s", user);
	policy_switch_user(world.policy, &named);
	settle();
}

static struct token *minted(struct token *token)
{
	ck_assert_msg(token, "refused: %s", world.refusal.message);
	settle();
	return token;
}

struct token *start_activity(struct client *client)
{
	return minted(client_start_activity(client, &world.refusal));
}

struct token *create_token(uint32_t type)
{
	return minted(client_create_token(shell, type, &world.refusal));
}

void revoke_token(struct token *token)
{
	window_revoke_token(token);
	settle();
}

struct display *plug(const char *name, int x, int width, int height)
{
	struct display *display = display_add(world.policy, name, (struct rect){x, 0, width, height});
	settle();
	return display;
}

struct display *plug_private(const char *name, int x, int width, int height)
{
	struct display *display =
		display_add_private(world.policy, name, (struct rect){x, 0, width, height});
	settle();
	return display;
}

void unplug(struct display *display)
{
	display_remove(world.policy, display);
	settle();
}

struct window *add_spec(struct client *client, struct spec spec)
{
	struct window_request request = {.params = PARAMS_DEFAULT,
	                                 .token = spec.token,
	                                 .display = spec.display,
	                                 .duplicate = spec.duplicate};
	request.params.type = spec.type;
	request.params.flags = spec.flags;
	request.params.gravity = spec.gravity;
	request.params.width = spec.width ? spec.width : MATCH_PARENT;
	request.params.height = spec.height ? spec.height : MATCH_PARENT;
	request.params.x = spec.x;
	request.params.y = spec.y;
	struct window *window = window_add(client, &request, &world.refusal);
	settle();
	if (window && !spec.blank) {
		draw(window, window->frame.width, window->frame.height);
	}
	return window;
}

struct window *accepted(struct window *window)
{
	ck_assert_msg(window, "refused: %s", world.refusal.message);
	return window;
}

struct window *add_activity(struct client *client)
{
	return add(client, BASE, .token = start_activity(client)->text);
}

struct window *add_plain(struct client *client, struct window *parent, int width, int height)
{
	struct window_request request = window_plain_request(parent);
	struct window *window = accepted(window_add(client, &request, &world.refusal));
	settle();
	draw(window, width, height);
	return window;
}

struct window *add_panel(struct panel panel)
{
	struct window *window = accepted(layer_shell_add(shell, &panel, NULL, &world.refusal));
	settle();
	draw(window, window->frame.width, window->frame.height);
	return window;
}

struct window *add_keyboard(int height)
{
	return add(shell, KEYBOARD, .token = create_token(KEYBOARD)->text, .gravity = GRAVITY_BOTTOM,
	           .height = height);
}

void set_mode(struct window *window, enum window_mode mode)
{
	placement_set_mode(window, mode);
	settle();
}

void draw(struct window *window, int width, int height)
{
	struct content content = window->content;
	content.drawn = true;
	content.width = width;
	content.height = height;
	window_set_content(window, content);
	settle();
}

void remove_window(struct window *window)
{
	window_remove(window, REMOVAL_REQUESTED);
	settle();
}

struct window *press(int id, double x, double y)
{
	touch_down(world.policy, id, x, y);
	settle();
	const struct contact *contact = touch_contact(world.policy, id);
	return contact ? contact->window : NULL;
}

void slide(int id, double x, double y)
{
	touch_move(world.policy, id, x, y);
	settle();
}

void release(int id)
{
	touch_up(world.policy, id);
	settle();
}

struct window *tap(double x, double y)
{
	struct window *window = press(0, x, y);
	release(0);
	return window;
}

void drag(struct window *window, uint32_t edges, double dx, double dy)
{
	struct rect from = window->frame;
	ck_assert_ptr_eq(press(TOUCH_POINTER, from.x, from.y), window);
	ck_assert(touch_begin_drag(window, TOUCH_POINTER, edges));
	slide(TOUCH_POINTER, from.x + dx, from.y + dy);
	release(TOUCH_POINTER);
}

struct toast *post(struct client *client, const char *text, int duration)
{
	struct toast_request request = {client->package, text, client, duration, .user = &client->user};
	struct toast *toast = toast_enqueue(&request, &world.refusal);
	settle();
	return toast;
}

bool stack_is(const struct window *const *windows)
{
	stack_each_from_top (window, world.policy) {
		if (window != *windows++) {
			return false;
		}
	}
	return !*windows;
}

void expect_rect(struct rect got, struct rect wanted, int line)
{
	ck_assert_msg(rect_equal(got, wanted), "line %d: the frame is %d,%d %dx%d, not %d,%d %dx%d",
	              line, got.x, got.y, got.width, got.height, wanted.x, wanted.y, wanted.width,
	              wanted.height);
}

void expect_refusal(bool succeeded, enum result result, enum reason reason, const char *words)
{
	const struct refusal *refusal = &world.refusal;
	ck_assert_msg(!succeeded, "accepted, instead of refused with \"%s\"", words);
	ck_assert_msg(refusal->result == result && refusal->reason == reason &&
	                  strstr(refusal->message, words),
	              "got %s, %s, \"%s\" instead of %s, %s, \"%s\"", spelling_result(refusal->result),
	              spelling_reason(refusal->reason), refusal->message, spelling_result(result),
	              spelling_reason(reason), words);
}

void expect_removed(const struct window *window, enum removal why)
{
	ck_assert_msg(record_of(window)->what & CHANGE_REMOVED, "still there, instead of %s",
	              spelling_removal(why));
	ck_assert_str_eq(spelling_removal(record_of(window)->removal), spelling_removal(why));
}
