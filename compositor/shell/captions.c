#include "compositor/shell/captions.h"

#include <stdio.h>

#include "compositor/scene/view.h"
#include "compositor/seat/ping.h"
#include "fanlight-shell-v1-protocol.h"
#include "policy/model/stack.h"
#include "policy/model/token.h"

#define TITLE_SIZE 1000

/* Each costs the shell a window and its buffers, which an app must not be able to use up. */
#define MAX_CAPTIONS 256
#define MAX_PER_PACKAGE 64

struct caption {
	const struct window *window; /* NULL while the slot is free */
	uint32_t state;
	int height;
};

struct captions {
	struct server *server;
	struct wl_resource *shell;
	struct caption told[MAX_CAPTIONS];
	bool offered; /* as of the last refit */
	bool refit_due;
	struct hook hooks[4];
};

static struct caption *find(struct captions *captions, const struct window *window)
{
	for (int i = 0; i < MAX_CAPTIONS; i++) {
		if (captions->told[i].window == window) {
			return &captions->told[i];
		}
	}
	return NULL;
}

static struct caption *find_room(struct captions *captions, const struct package *package)
{
	int count = 0;
	for (int i = 0; i < MAX_CAPTIONS; i++) {
		count += captions->told[i].window && captions->told[i].window->package == package;
	}
	return count < MAX_PER_PACKAGE ? find(captions, NULL) : NULL;
}

static uint32_t state_of(const struct window *window)
{
	const struct window *focus = window->policy->focus;
	return (focus && window_root(focus) == window ? FANLIGHT_SHELL_V1_CAPTION_STATE_ACTIVE : 0) |
	       (window_is_fixed(window) ? FANLIGHT_SHELL_V1_CAPTION_STATE_FIXED : 0) |
	       (window_has_pin(window) ? FANLIGHT_SHELL_V1_CAPTION_STATE_PINNED : 0) |
	       (window_secure(window) ? FANLIGHT_SHELL_V1_CAPTION_STATE_SECURE : 0);
}

static void tell(struct captions *captions, struct caption *caption, const struct window *window)
{
	const struct view *view = window->data;
	char title[TITLE_SIZE];
	snprintf(title, sizeof(title), "%s", *view_title(view) ? view_title(view) : view_app_id(view));
	*caption = (struct caption){window, state_of(window), view->strip};
	fanlight_shell_v1_send_caption(captions->shell, window->handle->text, view->strip, title,
	                               caption->state);
}

static void follow(struct captions *captions, const struct window *window)
{
	if (!captions->shell) {
		return;
	}
	struct view *view = window->data;
	bool wanted = window->handle && view->strip && window->content.drawn;
	struct caption *caption = find(captions, window);
	if (caption && !wanted) {
		caption->window = NULL;
		if (window->handle) {
			fanlight_shell_v1_send_caption_removed(captions->shell, window->handle->text);
		}
	} else if (wanted &&
	           (!caption || caption->state != state_of(window) || caption->height != view->strip)) {
		caption = caption ? caption : find_room(captions, window->package);
		if (caption) {
			tell(captions, caption, window);
		} else if (!view->crowded_out) {
			view->crowded_out = captions->refit_due = true;
		}
	}
}

static void handle_window(void *owner, void *data)
{
	follow(owner, ((struct server_change *)data)->window);
}

static void handle_title(void *owner, void *window)
{
	struct caption *caption = find(owner, window);
	if (caption) {
		tell(owner, caption, window);
	}
}

static void handle_config(void *owner, void *old)
{
	struct captions *captions = owner;
	captions->refit_due |= ((struct config *)old)->shell.text_scale !=
	                       captions->server->options.config->shell.text_scale;
}

/* This runs within a settle, so the stack stays as it is while the views are refitted. */
static void handle_settled(void *owner, void *data)
{
	struct captions *captions = owner;
	struct policy *policy = captions->server->policy;
	if (captions->refit_due || captions->offered != policy_has_captions(policy)) {
		captions->offered = policy_has_captions(policy);
		captions->refit_due = false;
		stack_each_from_top (window, policy) {
			view_refit(window->data);
		}
	}
}

void captions_set_shell(struct server *server, struct wl_resource *shell)
{
	struct captions *captions = server->captions;
	captions->shell = shell;
	memset(captions->told, 0, sizeof(captions->told));
	stack_each_from_top (window, server->policy) {
		follow(captions, window);
	}
}

void captions_close(struct server *server, const char *token)
{
	enum reason why;
	const struct token *handle = token_find(server->policy, token, &why);
	if (handle && handle->kind == TOKEN_WINDOW) {
		struct view *view = handle->main->data;
		view_close(view);
		/* If the app hangs, the user is then offered to end it. */
		ping_note_input(server, view->surface);
	}
}

bool captions_start(struct server *server)
{
	struct captions *captions = SERVER_ADD_PART(server, struct captions, NULL);
	if (!captions) {
		return false;
	}
	captions->server = server;
	server->captions = captions;
	HOOK(captions, &server->events.window, handle_window);
	HOOK(captions, &server->events.title, handle_title);
	HOOK(captions, &server->events.config, handle_config);
	HOOK(captions, &server->events.settled, handle_settled);
	return true;
}
