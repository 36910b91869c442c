#include "policy/model/budget.h"

/* A package with a smaller share of the descriptors is not what ran them out. */
#define HOG_SHARE 16

bool budget_count(struct client *client, int objects)
{
	struct package *package = client->package;
	client->objects += objects;
	package->cost.objects += objects;
	return package->cost.objects <= LIMIT_OBJECTS || package->trusted;
}

static int64_t past_allowance(int64_t ms)
{
	return ms > LIMIT_ROUND_MS ? ms - LIMIT_ROUND_MS : 0;
}

bool budget_spend(struct package *package, uint64_t round, int64_t ms, int64_t now)
{
	struct cost *cost = &package->cost;
	int64_t before = cost->round == round ? cost->round_ms : 0;
	int64_t delay = past_allowance(before + ms) - past_allowance(before);
	cost->round = round;
	cost->round_ms = before + ms;
	if (delay == 0) {
		return true;
	}
	bool forgiven = now - cost->delayed_at >= LIMIT_DELAY_MEMORY_MS;
	cost->delay_ms = (forgiven ? 0 : cost->delay_ms) + delay;
	cost->delayed_at = now;
	return cost->delay_ms <= LIMIT_DELAY_MS || package->trusted;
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
	/* Of connections that are alike the newest goes, since the user has least to lose there. */
	struct client *hog = list_last(&largest->clients, struct client, link);
	list_each_reverse (client, &largest->clients, struct client, link) {
		hog = client->objects > 2 * hog->objects ? client : hog;
	}
	return hog;
}
