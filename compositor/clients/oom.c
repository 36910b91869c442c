/*
 * A process is left alone until its package shows something. Children inherit the score, so a
 * terminal that was rated as it connected would hand the background's to its shell for good.
 */
#include "compositor/clients/oom.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>
#include <wlr/util/log.h>

#include "compositor/clients/connection.h"

struct oom {
	const struct importance_config *config;
	bool has_failed;
	struct hook hooks[2];
};

/* A process that has connections of several packages counts as the most important. */
static enum importance importance_of_process(const struct client *client)
{
	enum importance highest = IMPORTANCE_BACKGROUND;
	for (const struct client *other = NULL; (other = connection_next_of_process(client, other));) {
		highest = other->package->importance > highest ? other->package->importance : highest;
	}
	return highest;
}

static void rate(struct oom *oom, const struct client *client)
{
	int process = oom->config->oom_score_adj ? connection_open_process(client) : -1;
	if (process < 0) {
		return;
	}
	int score = oom->config->scores[importance_of_process(client)];
	int file = openat(process, "oom_score_adj", O_WRONLY | O_CLOEXEC);
	bool failed = file < 0 || dprintf(file, "%d", score) < 0;
	if (failed && errno != ESRCH && errno != ENOENT && !oom->has_failed) {
		oom->has_failed = true;
		wlr_log_errno(WLR_ERROR, "Cannot set oom_score_adj to %d for %s (logged only once)", score,
		              client->package->name);
	}
	if (file >= 0) {
		close(file);
	}
	close(process);
}

static void handle_importance(void *oom, void *data)
{
	const struct package *package = data;
	list_each (client, &package->clients, struct client, link) {
		rate(oom, client);
	}
}

/* A further process of a package that is on show already. */
static void handle_window(void *oom, void *data)
{
	const struct server_change *change = data;
	const struct window *window = change->window;
	if ((change->what & CHANGE_ADDED) && window->client &&
	    window->package->importance != IMPORTANCE_BACKGROUND) {
		rate(oom, window->client);
	}
}

bool oom_start(struct server *server)
{
	struct oom *oom = SERVER_ADD_PART(server, struct oom, NULL);
	if (oom) {
		oom->config = &server->options.config->importance;
		HOOK(oom, &server->events.importance, handle_importance);
		HOOK(oom, &server->events.window, handle_window);
	}
	return oom;
}
