/*
 * A process is left alone until its package shows something. Children inherit the score, so a
 * terminal that was rated as it connected would hand the background's to its shell for good.
 */
#include "compositor/clients/oom.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wlr/util/log.h>

#include "compositor/clients/connection.h"

struct oom {
	struct server *server;
	const struct importance_config *config;
	bool has_failed;
	struct hook hooks[3];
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

/* Reads a file such as oom_score_adj. 0 if it cannot. */
static int read_score(int folder, const char *path)
{
	char text[16] = "";
	int file = openat(folder, path, O_RDONLY | O_CLOEXEC);
	if (file < 0) {
		return 0;
	}
	ssize_t length = read(file, text, sizeof(text) - 1);
	close(file);
	return length > 0 ? (int)strtol(text, NULL, 10) : 0;
}

static void write_score(struct oom *oom, const struct client *client, int process, int score)
{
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
}

static void rate(struct oom *oom, const struct client *client)
{
	int process = oom->config->oom_score_adj ? connection_open_process(client) : -1;
	if (process >= 0) {
		write_score(oom, client, process, oom->config->scores[importance_of_process(client)]);
		close(process);
	}
}

/* With the scores turned off, a process that has one gets the session's own again. */
static void rate_anew(struct oom *oom, const struct client *client,
                      const struct importance_config *old)
{
	int process = connection_open_process(client);
	if (process < 0) {
		return;
	}
	enum importance importance = importance_of_process(client);
	bool rated =
		old->oom_score_adj && read_score(process, "oom_score_adj") == old->scores[importance];
	bool shows = client->package->window_count > 0 || importance != IMPORTANCE_BACKGROUND;
	if (oom->config->oom_score_adj && (rated || shows)) {
		write_score(oom, client, process, oom->config->scores[importance]);
	} else if (rated) {
		write_score(oom, client, process, read_score(AT_FDCWD, "/proc/self/oom_score_adj"));
	}
	close(process);
}

static void handle_config(void *owner, void *data)
{
	struct oom *oom = owner;
	const struct importance_config *old = &((struct config *)data)->importance;
	if (old->oom_score_adj == oom->config->oom_score_adj &&
	    memcmp(old->scores, oom->config->scores, sizeof(old->scores)) == 0) {
		return;
	}
	list_each (package, &oom->server->policy->packages, struct package, link) {
		list_each (client, &package->clients, struct client, link) {
			if (!package->trusted) {
				rate_anew(oom, client, old);
			}
		}
	}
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
		oom->server = server;
		oom->config = &server->options.config->importance;
		HOOK(oom, &server->events.importance, handle_importance);
		HOOK(oom, &server->events.window, handle_window);
		HOOK(oom, &server->events.config, handle_config);
	}
	return oom;
}
