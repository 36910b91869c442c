/* Processes that lose their parent come to us if we adopt them, so that none outlives a harness. */
#pragma once

#include <sys/types.h>

#define STRAYS_MAX 1024

struct strays {
	size_t count;
	pid_t pids[STRAYS_MAX];
};

/* Call it before starting any process. `spared` gets the children that we came with. */
void strays_adopt(struct strays *spared);

/* Our children that run another program. It finds none unless we adopt. */
void strays_list(struct strays *found);

/* Ends them all, and their children: with SIGTERM, and after a second with SIGKILL. */
void strays_end(const struct strays *spared);
