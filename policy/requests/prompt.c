#include "policy/requests/prompt.h"

#include <string.h>

#include "policy/model/change.h"
#include "policy/model/package.h"
#include "policy/requests/permission.h"

/* A remote desktop sets all these up at its start, but first uses each at a different time. */
#define WANTED_TOGETHER \
	(PERMISSION_BIT(PERMISSION_CAPTURE) | PERMISSION_BIT(PERMISSION_INPUT) | \
	 PERMISSION_BIT(PERMISSION_CLIPBOARD))

static uint32_t askable(const struct package *package)
{
	uint32_t set = 0;
	for (enum permission each = 0; each < PERMISSION_COUNT; each++) {
		set |= package_may_ask(package, each) ? PERMISSION_BIT(each) : 0;
	}
	return set;
}

static uint32_t wanted_by(const struct package *package)
{
	uint32_t possible = askable(package), wanted = 0;
	list_each (client, &package->clients, struct client, link) {
		uint32_t asked = client->asked & possible;
		if (user_is_present(package->policy, &client->user)) {
			wanted |= asked | (asked & WANTED_TOGETHER ? client->foreseen & WANTED_TOGETHER : 0);
		}
	}
	return wanted & possible;
}

static struct prompt *find(const struct package *package)
{
	struct policy *policy = package->policy;
	for (int i = 0; i < policy->prompt_count; i++) {
		if (policy->prompts[i].package == package) {
			return &policy->prompts[i];
		}
	}
	return NULL;
}

/* With a new id, so that a click that was meant for the old wording answers nothing. */
static void reword(struct prompt *prompt, uint32_t permissions)
{
	struct package *package = prompt->package;
	if (permissions == prompt->permissions) {
		return;
	}
	if (prompt->permissions & ~permissions) {
		change_mark(package->policy, &package->change, CHANGE_PERMISSIONS);
	}
	prompt->id = (uint32_t)++package->policy->serial;
	prompt->permissions = permissions;
	list_each (client, &package->clients, struct client, link) {
		client->asked &= permissions;
	}
}

bool prompt_is_pending(const struct package *package, enum permission permission)
{
	const struct prompt *prompt = find(package);
	return prompt && (prompt->permissions & PERMISSION_BIT(permission));
}

bool prompt_queue_is_full(const struct policy *policy)
{
	return policy->prompt_count == LIMIT_PROMPTS;
}

/* A prompt that came and went without end would block the screen, and could never be denied. */
static bool is_paused(const struct package *package)
{
	const struct withdrawals *withdrawals = &package->policy->withdrawals;
	return withdrawals->package == package && withdrawals->count >= PROMPT_MAX_WITHDRAWALS;
}

bool prompt_request(struct client *client, enum permission permission)
{
	struct package *package = client->package;
	struct policy *policy = package->policy;
	struct prompt *prompt = find(package);
	if (!package_may_ask(package, permission) || is_paused(package) ||
	    (!prompt && prompt_queue_is_full(policy))) {
		return false;
	}
	if (!prompt) {
		prompt = &policy->prompts[policy->prompt_count++];
		*prompt = (struct prompt){.package = package_ref(package)};
	}
	client->asked |= PERMISSION_BIT(permission);
	reword(prompt, prompt->permissions | PERMISSION_BIT(permission));
	return true;
}

void prompt_foresee(struct client *client, enum permission permission)
{
	client->foreseen |= PERMISSION_BIT(permission);
}

const struct prompt *prompt_current(const struct policy *policy)
{
	return policy->prompt_count > 0 ? &policy->prompts[0] : NULL;
}

bool prompt_is_on_screen(const struct policy *policy)
{
	list_each (window, &policy->stack, struct window, stack_link) {
		if (window_is_prompt(window) && window_visible(window)) {
			return true;
		}
	}
	return false;
}

static void drop(struct policy *policy, int index)
{
	struct prompt *prompt = &policy->prompts[index];
	change_mark(policy, &prompt->package->change, CHANGE_PERMISSIONS);
	list_each (client, &prompt->package->clients, struct client, link) {
		client->asked = 0;
		client->foreseen &= ~prompt->permissions;
	}
	package_unref(prompt->package);
	policy->prompt_count--;
	memmove(prompt, prompt + 1, (policy->prompt_count - index) * sizeof(*prompt));
}

void prompt_answer(struct policy *policy, uint32_t id, enum answer answer)
{
	const struct prompt *prompt = prompt_current(policy);
	if (!prompt || prompt->id != id) {
		return;
	}
	for (enum permission each = 0; each < PERMISSION_COUNT; each++) {
		if (!(prompt->permissions & PERMISSION_BIT(each))) {
			continue;
		}
		if (answer == ANSWER_ALLOW || answer == ANSWER_DENY) {
			permission_decide(prompt->package, each,
			                  answer == ANSWER_ALLOW ? STATE_GRANTED : STATE_DENIED);
		} else if (answer == ANSWER_ALLOW_ONCE) {
			permission_lend(prompt->package, each);
		}
	}
	drop(policy, 0);
}

static void forget_withdrawals(struct policy *policy)
{
	if (policy->withdrawals.package) {
		package_unref(policy->withdrawals.package);
	}
	policy->withdrawals = (struct withdrawals){0};
}

static void count_withdrawal(struct package *package, int64_t now)
{
	struct withdrawals *withdrawals = &package->policy->withdrawals;
	if (withdrawals->package != package) {
		forget_withdrawals(package->policy);
		withdrawals->package = package_ref(package);
	}
	withdrawals->count++;
	withdrawals->until = now + PROMPT_PAUSE;
}

void prompt_settle(struct policy *policy, int64_t now)
{
	if (prompt_deadline(policy) <= now) {
		forget_withdrawals(policy);
	}
	for (int i = policy->prompt_count - 1; i >= 0; i--) {
		struct prompt *prompt = &policy->prompts[i];
		uint32_t wanted = wanted_by(prompt->package);
		if (i == 0 && (prompt->permissions & askable(prompt->package) & ~wanted)) {
			count_withdrawal(prompt->package, now);
		}
		if (wanted) {
			reword(prompt, wanted);
		} else {
			drop(policy, i);
		}
	}
}

int64_t prompt_deadline(const struct policy *policy)
{
	return policy->withdrawals.package ? policy->withdrawals.until : TIME_NEVER;
}
