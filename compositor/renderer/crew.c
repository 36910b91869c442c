#include "compositor/renderer/crew.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>

/* Each thread gets at least this many blends of a pixel, which take about a millisecond. */
#define SHARE 4000000

struct hand {
	pthread_t thread;
	const struct plan *plan;
	const struct kernels *kernels;
	struct easel *easel;
	atomic_int *next_row;
	int height;
};

/* Jobs depend on each other only within a row, so each strip can go to any thread. */
static void *work(void *data)
{
	const struct hand *hand = data;
	for (int top; (top = atomic_fetch_add(hand->next_row, PAINT_STRIP_HEIGHT)) < hand->height;) {
		paint_strip(hand->plan, top, hand->kernels, hand->easel);
	}
	return NULL;
}

static int count_hands(const struct plan *plan)
{
	int64_t wanted = plan->cost / SHARE;
	cpu_set_t allowed;
	if (wanted < 2 || sched_getaffinity(0, sizeof(allowed), &allowed) != 0) {
		return 1;
	}
	int most = CPU_COUNT(&allowed) < CREW_MAX ? CPU_COUNT(&allowed) : CREW_MAX;
	return wanted < most ? (int)wanted : most;
}

bool crew_draw(struct crew *crew, const struct plan *plan, int height)
{
	struct hand hands[CREW_MAX];
	atomic_int next_row = 0;
	int count = 0;
	for (int wanted = count_hands(plan); count < wanted; count++) {
		struct easel **easel = &crew->easels[count];
		if (!*easel && !(*easel = aligned_alloc(64, sizeof(**easel)))) {
			break;
		}
		struct hand *hand = &hands[count];
		*hand = (struct hand){0, plan, crew->kernels, *easel, &next_row, height};
		if (count > 0 && pthread_create(&hand->thread, NULL, work, hand) != 0) {
			break;
		}
	}
	if (count > 0) {
		work(&hands[0]);
	}
	for (int i = 1; i < count; i++) {
		pthread_join(hands[i].thread, NULL);
	}
	return count > 0;
}

void crew_finish(struct crew *crew)
{
	for (int i = 0; i < CREW_MAX; i++) {
		free(crew->easels[i]);
	}
}
