/*
 * What the kernel says of a process that talks to us: what it runs, and whether it is confined.
 * Whatever cannot be shown to be free counts as confined.
 */
#pragma once

#include <limits.h>
#include <sys/types.h>

struct peer_facts {
	uid_t uid;
	bool confined; /* in a sandbox, another user's, or gone */
	char executable[PATH_MAX]; /* empty unless this path leads us to the very file that it runs */
	char script[PATH_MAX]; /* only its own word (see script.h), so empty if it is confined */
};

void peer_of_process(struct peer_facts *facts, pid_t pid);

/* Its parent, and its time of birth, which tells it from a later process with its pid. */
bool peer_lineage(pid_t pid, pid_t *parent, unsigned long long *birth);

/* One process, and no later one that gets its pid. */
struct peer_process {
	pid_t pid; /* 0 if it is not known */
	unsigned long long birth;
};

/* The process that has just connected a socket. Never this one, whose pid a socket pair bears. */
struct peer_process peer_remember(int socket);

/* Its folder in /proc, which the caller closes, or -1 if it is not known or has ended. */
int peer_open(struct peer_process process);

/* The process that connected a Unix socket, which peer_remember() saw at that time. */
void peer_of_socket(struct peer_facts *facts, int socket, struct peer_process remembered);

/*
 * Whether a process belongs to the sandbox whose first process is `keeper`: it has that one's pids,
 * or holds the pipe that a keeper keeps open so that helpers outside end with the sandbox.
 */
bool peer_is_tied_to(pid_t pid, pid_t keeper);
