#include "policy/requests/prompt.h"

#include <string.h>

#include "policy/model/change.h"
#include "policy/model/package.h"
#include "policy/requests/permission.h"

bool prompt_is_possible(const struct package *package, enum permission permission)
{
	return package->policy->shell != SHELL_NONE && !package->suspended &&
	       package_state(package, permission) == STATE_ASK;
}

bool prompt_is_pending(const struct package *package, enum permission permission)
{
	const struct policy *policy = package->policy;
	for (int i = 0; i < policy->prompt_count; i++) {
		if (policy->prompts[i].package == package && policy->prompts[i].permission == permission) {
			return true;
		}
	}
	return false;
}

bool prompt_request(struct package *package, enum permission permission)
{
	struct policy *policy = package->policy;
	if (prompt_is_pending(package, permission)) {
		return true;
	}
	if (!prompt_is_possible(package, permission) || policy->prompt_count == LIMIT_PROMPTS) {
		return false;
	}
	policy->prompts[policy->prompt_count++] =
		(struct prompt){(uint32_t)++policy->serial, package_ref(package), permission};
	return true;
}

const struct prompt *prompt_current(const struct policy *policy)
{
	return policy->prompt_count > 0 ? &policy->prompts[0] : NULL;
}

bool prompt_is_on_screen(const struct policy *policy)
{
	list_each (window, &policy->stack, struct window, stack_link) {
		if (window->package->trusted && window->params.type == TYPE_STATUS_BAR_ADDITIONAL &&
		    window_visible(window)) {
			return true;
		}
	}
	return false;
}

static void drop(struct policy *policy, int index)
{
	struct prompt *prompt = &policy->prompts[index];
	change_mark(policy, &prompt->package->change, CHANGE_PERMISSIONS);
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
	if (answer == ANSWER_ALLOW || answer == ANSWER_DENY) {
		permission_decide(prompt->package, prompt->permission,
		                  answer == ANSWER_ALLOW ? STATE_GRANTED : STATE_DENIED);
	} else if (answer == ANSWER_ALLOW_ONCE) {
		permission_lend(prompt->package, prompt->permission);
	}
	drop(policy, 0);
}

void prompt_settle(struct policy *policy)
{
	for (int i = policy->prompt_count - 1; i >= 0; i--) {
		if (!prompt_is_possible(policy->prompts[i].package, policy->prompts[i].permission)) {
			drop(policy, i);
		}
	}
}
