#include "policy/requests/recording.h"

#include "policy/model/package.h"
#include "policy/requests/permission.h"

static void prolong(struct package *package, int64_t now)
{
	package->recording.until =
		now + (package->recording.stopped ? RECORDING_QUIET : RECORDING_LINGER);
}

bool recording_wait(struct package *package, int64_t now)
{
	if (package->recording.waiting == RECORDING_MAX_WAITING) {
		return false;
	}
	package->recording.waiting++;
	if (package->recording.stopped) {
		prolong(package, now);
	}
	return true;
}

void recording_end_wait(struct package *package)
{
	package->recording.waiting--;
}

bool recording_note(struct package *package, int64_t now)
{
	bool begins = !package->recording.listed && !package->trusted;
	if (begins) {
		package->recording.listed = true;
		list_insert_after(&package->policy->recorders, &package_ref(package)->recording.link);
	}
	prolong(package, now);
	return begins;
}

struct package *recording_current(const struct policy *policy, int *others)
{
	struct package *current = NULL;
	*others = 0;
	list_each (package, &policy->recorders, struct package, recording.link) {
		if (!package->recording.stopped) {
			*others += current != NULL;
			current = current ? current : package;
		}
	}
	return current;
}

void recording_stop(struct package *package, int64_t now)
{
	if (!package->recording.listed) {
		return;
	}
	package->recording.stopped = true;
	prolong(package, now);
	if (package->decisions[PERMISSION_CAPTURE] != STATE_DENIED) {
		permission_decide(package, PERMISSION_CAPTURE, STATE_ASK);
	}
}

void recording_settle(struct policy *policy, int64_t now)
{
	list_each_safe (package, &policy->recorders, struct package, recording.link) {
		if (now < package->recording.until) {
			continue;
		}
		/* A recorder waits for as long as the screen is still. */
		if (package->recording.waiting) {
			prolong(package, now);
		} else {
			package->recording.listed = package->recording.stopped = false;
			list_remove(&package->recording.link);
			package_unref(package);
		}
	}
}

int64_t recording_deadline(const struct policy *policy)
{
	int64_t deadline = TIME_NEVER;
	list_each (package, &policy->recorders, struct package, recording.link) {
		deadline = earlier(deadline, package->recording.until);
	}
	return deadline;
}
