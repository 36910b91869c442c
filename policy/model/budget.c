#include "policy/model/budget.h"

/* A package with a smaller share of the descriptors is not what ran them out. */
#define HOG_SHARE 16

bool budget_holds_lock(const struct client *client)
{
	return client->package->policy->keyguard.locker == client;
}

int budget_weigh(size_t bytes)
{
	size_t objects = bytes / LIMIT_OBJECT_BYTES;
	return objects > LIMIT_OBJECTS ? LIMIT_OBJECTS : (int)objects;
}

bool budget_count(struct client *client, int objects)
{
	struct package *package = client->package;
	client->objects += objects;
	package->cost.objects += objects;
	int charged = budget_holds_lock(client) ? client->objects : package->cost.objects;
	return charged <= LIMIT_OBJECTS || package->trusted;
}

static int64_t past_allowance(int64_t ms)
{
	return ms > LIMIT_ROUND_MS ? ms - LIMIT_ROUND_MS : 0;
}

/* Returns how much of `ms` is a delay. */
static int64_t add_to_round(struct cost *cost, uint64_t round, int64_t ms)
{
	int64_t before = cost->round == round ? cost->round_ms : 0;
	cost->round = round;
	cost->round_ms = before + ms;
	return past_allowance(before + ms) - past_allowance(before);
}

bool budget_spend(struct package *package, uint64_t round, int64_t ms, int64_t now)
{
	struct cost *cost = &package->cost;
	int64_t delay = add_to_round(cost, round, ms);
	if (delay == 0) {
		return true;
	}
	bool forgiven = now - cost->delayed_at >= LIMIT_DELAY_MEMORY_MS;
	cost->delay_ms = (forgiven ? 0 : cost->delay_ms) + delay;
	cost->delayed_at = now;
	return cost->delay_ms <= LIMIT_DELAY_MS || package->trusted;
}

bool budget_spend_locked(struct cost *lock, uint64_t round, int64_t ms, int64_t now)
{
	int64_t delay = add_to_round(lock, round, ms);
	if (delay == 0) {
		return true;
	}
	bool first_in_round = delay == past_allowance(lock->round_ms);
	int64_t rested = now - lock->round_ms - lock->delayed_at;
	int64_t paid = first_in_round && rested > 0 ? rested / LIMIT_LOCK_REST : 0;
	lock->delay_ms = (paid < lock->delay_ms ? lock->delay_ms - paid : 0) + delay;
	lock->delayed_at = now;
	return lock->delay_ms <= LIMIT_LOCK_GRACE_MS + LIMIT_DELAY_MS;
}

int64_t budget_rest(const struct cost *lock, uint64_t round)
{
	bool delayed = lock->round == round && past_allowance(lock->round_ms) > 0;
	int64_t owed = lock->delay_ms - LIMIT_LOCK_GRACE_MS;
	return delayed && owed > 0 ? owed * LIMIT_LOCK_REST : 0;
}

/* The host cannot tell whose a descriptor is, but most come with an object or a connection. */
struct client *budget_find_hog(struct policy *policy, int descriptors)
{
	struct package *largest = NULL;
	list_each (package, &policy->packages, struct package, link) {
		if (!package->trusted && package->cost.objects > descriptors / HOG_SHARE &&
		    (!largest || package->cost.objects > largest->cost.objects)) {
			largest = package;
		}
	}
	if (!largest) {
		return NULL;
	}
	/*
	 * Of connections that are alike the newest goes, since the user has least to lose there. The
	 * holder of the lock goes only when it is all that is left of its package.
	 */
	struct client *hog = NULL;
	list_each_reverse (client, &largest->clients, struct client, link) {
		if (!budget_holds_lock(client) && (!hog || client->objects > 2 * hog->objects)) {
			hog = client;
		}
	}
	return hog ? hog : list_last(&largest->clients, struct client, link);
}
