#include "compositor/session/strays.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define ROUND_MS 20
#define GENTLE_ROUNDS 50
#define ALL_ROUNDS 250

/* wlroots forks once on the way to Xwayland, and fails unless it reaps that process itself. */
static bool is_our_fork(pid_t pid)
{
	char path[64], own[16] = "", name[16] = "";
	snprintf(path, sizeof(path), "/proc/%d/comm", (int)pid);
	FILE *file = fopen(path, "re");
	if (file) {
		name[fgets(name, sizeof(name), file) ? strcspn(name, "\n") : 0] = '\0';
		fclose(file);
	}
	return prctl(PR_GET_NAME, own) == 0 && strcmp(own, name) == 0;
}

static void list_children(struct strays *found)
{
	char path[64], word[16];
	int adopting = 0;
	prctl(PR_GET_CHILD_SUBREAPER, &adopting);
	snprintf(path, sizeof(path), "/proc/self/task/%d/children", (int)getpid());
	FILE *file = adopting ? fopen(path, "re") : NULL;
	found->count = 0;
	while (file && found->count < STRAYS_MAX && fscanf(file, "%15s", word) == 1) {
		found->pids[found->count++] = (pid_t)strtol(word, NULL, 10);
	}
	if (file) {
		fclose(file);
	}
}

void strays_adopt(struct strays *spared)
{
	prctl(PR_SET_CHILD_SUBREAPER, 1);
	list_children(spared);
}

void strays_list(struct strays *found)
{
	list_children(found);
	size_t all = found->count;
	found->count = 0;
	for (size_t i = 0; i < all; i++) {
		if (!is_our_fork(found->pids[i])) {
			found->pids[found->count++] = found->pids[i];
		}
	}
}

static bool has(const struct strays *strays, pid_t pid)
{
	for (size_t i = 0; i < strays->count; i++) {
		if (strays->pids[i] == pid) {
			return true;
		}
	}
	return false;
}

/* As each ends, its own children become ours. */
void strays_end(const struct strays *spared)
{
	struct strays before = {0}, now;
	sigset_t sigchld;
	sigemptyset(&sigchld);
	sigaddset(&sigchld, SIGCHLD);
	for (int round = 0; round < ALL_ROUNDS;) {
		bool any = false, waiting = true;
		list_children(&now);
		for (const pid_t *pid = now.pids; pid < now.pids + now.count; pid++) {
			if (has(spared, *pid)) {
				continue;
			}
			any = true;
			if (waitpid(*pid, NULL, WNOHANG) != 0) {
				waiting = false;
			} else if (round >= GENTLE_ROUNDS || !has(&before, *pid)) {
				kill(*pid, round >= GENTLE_ROUNDS ? SIGKILL : SIGTERM);
			}
		}
		before = now;
		if (!any) {
			return;
		}
		if (waiting) {
			sigtimedwait(&sigchld, NULL, &(struct timespec){.tv_nsec = ROUND_MS * 1000000L});
			round++;
		}
	}
}
