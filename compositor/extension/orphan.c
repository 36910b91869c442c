#include "compositor/extension/orphan.h"

#include <stdlib.h>
#include <string.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_xdg_shell.h>

#include "compositor/clients/connection.h"
#include "util/count.h"

#define MOST_SECRETS 64

/* One client's, from its first orphan until it goes. */
struct orphanage {
	struct wl_listener client_destroy;
	struct wl_list orphans;
	uint64_t secrets[MOST_SECRETS]; /* digests of names, or 0; the oldest is overwritten */
	unsigned next_secret;
};

void orphan_init(struct orphan *orphan)
{
	*orphan = (struct orphan){0};
	wl_list_init(&orphan->link);
}

void orphan_finish(struct orphan *orphan)
{
	orphan_stop_waiting(orphan);
	free(orphan->title);
	free(orphan->app_id);
}

static bool is_same(const char *kept, const char *name)
{
	return kept && strcmp(kept, name) == 0;
}

static void keep(char **kept, const char *name)
{
	if (!is_same(*kept, name)) {
		free(*kept);
		*kept = strdup(name);
	}
}

static uint32_t traits_of(const struct view *view)
{
	const struct wlr_xdg_toplevel *xdg = wlr_xdg_toplevel_try_from_wlr_surface(view->surface);
	bool is_bounded = xdg && xdg->current.max_width > 0, has_parent = xdg && xdg->parent;
	return view->decorated | is_bounded << 1 | has_parent << 2;
}

void orphan_note_names(struct orphan *orphan, const struct view *view)
{
	keep(&orphan->title, view_title(view));
	keep(&orphan->app_id, view_app_id(view));
	orphan->traits = traits_of(view);
}

void orphan_stop_waiting(struct orphan *orphan)
{
	wl_list_remove(&orphan->link);
	wl_list_init(&orphan->link);
}

static void handle_client_destroy(struct wl_listener *listener, void *data)
{
	struct orphanage *orphanage = wl_container_of(listener, orphanage, client_destroy);
	struct orphan *orphan, *next;
	wl_list_for_each_safe (orphan, next, &orphanage->orphans, link) {
		orphan_stop_waiting(orphan);
	}
	wl_list_remove(&listener->link);
	free(orphanage);
}

static struct orphanage *orphanage_of(struct wl_client *client)
{
	struct wl_listener *listener = wl_client_get_destroy_listener(client, handle_client_destroy);
	struct orphanage *orphanage = NULL;
	return listener ? wl_container_of(listener, orphanage, client_destroy) : NULL;
}

/* NULL if the client is on its way out. */
static struct orphanage *open_orphanage(struct wl_client *client)
{
	struct orphanage *orphanage = orphanage_of(client);
	if (orphanage || !connection_client(client)) {
		return orphanage;
	}
	orphanage = calloc(1, sizeof(*orphanage));
	if (!orphanage) {
		wl_client_post_no_memory(client);
		return NULL;
	}
	wl_list_init(&orphanage->orphans);
	orphanage->client_destroy.notify = handle_client_destroy;
	wl_client_add_destroy_listener(client, &orphanage->client_destroy);
	return orphanage;
}

void orphan_wait(struct orphan *orphan, struct wl_client *client, bool secure)
{
	struct orphanage *orphanage = open_orphanage(client);
	if (orphanage) {
		orphan_stop_waiting(orphan);
		orphan->secure = secure;
		wl_list_insert(&orphanage->orphans, &orphan->link);
	}
}

/* Never 0. A collision only keeps one more window out of captures. */
static uint64_t digest_names(const struct view *view)
{
	const char *names[] = {view_app_id(view), view_title(view)};
	uint64_t digest = 0;
	for (size_t i = 0; i < COUNT(names); i++) {
		for (const char *at = names[i]; *at; at++) {
			digest = digest * 257 + (unsigned char)*at;
		}
		digest *= 257;
	}
	return digest << 1 | 1;
}

void orphan_leave_secret(const struct view *view)
{
	struct orphanage *orphanage = open_orphanage(wl_resource_get_client(view->surface->resource));
	if (orphanage) {
		orphanage->secrets[orphanage->next_secret++ % MOST_SECRETS] = digest_names(view);
	}
}

bool orphan_take_secret(const struct view *view)
{
	struct orphanage *orphanage = orphanage_of(wl_resource_get_client(view->surface->resource));
	uint64_t digest = orphanage ? digest_names(view) : 0;
	for (int i = 0; orphanage && i < MOST_SECRETS; i++) {
		if (orphanage->secrets[i] == digest) {
			orphanage->secrets[i] = 0;
			return true;
		}
	}
	return false;
}

/* Qt gives a window with no title the program's name, which is how its app id ends. */
static bool is_titled(const char *title, const char *app_id)
{
	size_t length = strlen(title), id_length = strlen(app_id);
	return length > id_length || strcmp(app_id + id_length - length, title) != 0;
}

struct orphan *orphan_find(const struct view *view, bool *secure)
{
	struct orphanage *orphanage = orphanage_of(wl_resource_get_client(view->surface->resource));
	const char *title = view_title(view), *app_id = view_app_id(view);
	bool titled = is_titled(title, app_id);
	struct orphan *orphan, *found = NULL;
	if (!orphanage) {
		return NULL;
	}
	wl_list_for_each (orphan, &orphanage->orphans, link) {
		if (!found && (titled || orphan->traits == traits_of(view)) &&
		    is_same(orphan->title, title) && is_same(orphan->app_id, app_id)) {
			found = orphan;
		} else if (orphan->secure) {
			*secure = true;
		}
	}
	return found;
}
