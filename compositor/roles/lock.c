#include "compositor/roles/lock.h"

#include <stdlib.h>
#include <wlr/types/wlr_output.h>
#include <wlr/types/wlr_session_lock_v1.h>
#include <wlr/util/log.h>

#include "compositor/clients/connection.h"
#include "compositor/outputs/repaint.h"
#include "compositor/scene/view.h"
#include "policy/model/package.h"
#include "policy/windows/locking.h"

struct locks {
	struct server *server;
	struct hook hooks[1];
};

/* Lives as long as its wlr_session_lock_v1, which ends only by unlocking or with its client. */
struct lock {
	struct server *server;
	struct wlr_session_lock_v1 *wlr;
	struct repaint repaint;
	struct hook hooks[3];
};

/* Lives as long as its wlr_session_lock_surface_v1. */
struct lock_surface {
	struct view view;
	struct wlr_session_lock_surface_v1 *wlr;
	struct hook hooks[2];
};

static void changed(struct view *view, uint32_t what)
{
	struct lock_surface *surface = wl_container_of(view, surface, view);
	if (view->window && (what & CHANGE_CONFIGURE)) {
		wlr_session_lock_surface_v1_configure(surface->wlr, view->window->asked_width,
		                                      view->window->asked_height);
	}
}

static const char *title(const struct view *view)
{
	return "Lock";
}

static const struct view_role role = {.changed = changed, .title = title};

static void handle_commit(void *owner, void *data)
{
	view_commit_whole(&((struct lock_surface *)owner)->view);
}

static void handle_surface_destroy(void *owner, void *data)
{
	struct lock_surface *surface = owner;
	UNHOOK(surface);
	view_finish(&surface->view);
	free(surface);
}

static void report_refusal(struct server *server, const struct client *locker,
                           const struct refusal *refusal)
{
	server_report_refusal(server, locker->package, &(struct params){.type = TYPE_KEYGUARD},
	                      refusal);
}

static void handle_new_surface(void *owner, void *data)
{
	struct server *server = ((struct lock *)owner)->server;
	struct wlr_session_lock_surface_v1 *wlr = data;
	struct lock_surface *surface = calloc(1, sizeof(*surface));
	if (!surface || !view_init(&surface->view, server, wlr->surface, &role)) {
		free(surface);
		wl_resource_post_no_memory(wlr->resource);
		return;
	}
	surface->wlr = wlr;
	HOOK(surface, &wlr->surface->events.commit, handle_commit);
	HOOK(surface, &wlr->events.destroy, handle_surface_destroy);

	struct client *locker = connection_client_of(wlr->resource);
	struct refusal refusal;
	struct window *window = locking_add_window(locker, wlr->output->name, &refusal);
	if (window) {
		view_adopt(&surface->view, window);
		server_settle(server);
	} else {
		report_refusal(server, locker, &refusal);
	}
}

static void handle_unlock(void *owner, void *data)
{
	struct lock *lock = owner;
	locking_open(connection_client_of(lock->wlr->resource));
	server_settle(lock->server);
}

static void handle_destroy(void *owner, void *data)
{
	struct lock *lock = owner;
	UNHOOK(lock);
	repaint_cancel(&lock->repaint);
	free(lock);
}

static void handle_repainted(struct repaint *repaint)
{
	struct lock *lock = wl_container_of(repaint, lock, repaint);
	wlr_session_lock_v1_send_locked(lock->wlr);
}

static bool take(struct server *server, struct client *locker)
{
	struct refusal refusal;
	if (locking_take(locker, &refusal)) {
		return true;
	}
	report_refusal(server, locker, &refusal);
	/* Once for each sandboxed package, or it could fill the log. */
	if (!locker->package->sandboxed || package_remind(locker->package, PERMISSION_SYSTEM)) {
		wlr_log(WLR_ERROR, "%s cannot lock: %s", locker->package->name, refusal.message);
	}
	return false;
}

static void handle_new_lock(void *owner, void *data)
{
	struct server *server = ((struct locks *)owner)->server;
	struct wlr_session_lock_v1 *wlr = data;
	struct client *locker = connection_client_of(wlr->resource);
	struct lock *lock = locker ? calloc(1, sizeof(*lock)) : NULL;
	if (!lock || !take(server, locker)) {
		free(lock);
		wlr_session_lock_v1_destroy(wlr);
		return;
	}
	lock->server = server;
	lock->wlr = wlr;
	HOOK(lock, &wlr->events.new_surface, handle_new_surface);
	HOOK(lock, &wlr->events.unlock, handle_unlock);
	HOOK(lock, &wlr->events.destroy, handle_destroy);
	server_settle(server);
	if (!repaint_await(&lock->repaint, server, handle_repainted)) {
		wl_resource_post_no_memory(wlr->resource);
	}
}

bool lock_start(struct server *server)
{
	struct locks *locks = SERVER_ADD_PART(server, struct locks, NULL);
	struct wlr_session_lock_manager_v1 *manager =
		wlr_session_lock_manager_v1_create(server->display);
	if (!locks || !manager) {
		return false;
	}
	locks->server = server;
	HOOK(locks, &manager->events.new_lock, handle_new_lock);
	return true;
}
