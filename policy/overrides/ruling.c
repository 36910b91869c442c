#include "policy/overrides/ruling.h"

#include <string.h>
#include <strings.h>

#include "policy/desktop/choice.h"
#include "policy/desktop/placement.h"
#include "policy/desktop/workspace.h"
#include "policy/model/change.h"
#include "policy/model/package.h"
#include "policy/model/stack.h"
#include "policy/overrides/adjust.h"
#include "policy/overrides/match.h"
#include "policy/overrides/pin.h"
#include "policy/windows/window.h"

enum {
	ONCE = RULE_STATE | RULE_POSITION | RULE_SIZE | RULE_DISPLAY | RULE_FOCUS | RULE_WORKSPACE,
};

/* What an app opens by itself. Toasts, panels, lockers and sub-windows are parts of other things.
 */
static bool is_subject(const struct package *package, uint32_t type, bool plain)
{
	const struct type *row = type_find(type);
	bool is_apps = type_class(type) == CLASS_APPLICATION || (row && (row->traits & NEEDS_OVERLAY));
	return !package->trusted && (plain || is_apps);
}

/* The user has to learn why a rule of theirs does nothing. */
static void complain(const struct rule *rule, const struct package *package,
                     const struct params *params, const struct refusal *cause)
{
	const struct policy_host *host = &package->policy->host;
	struct refusal refusal;
	refusal_set(&refusal, cause->result, cause->reason, "[rule %s]: %s", rule->name,
	            cause->message);
	if (host->rule_refused) {
		host->rule_refused(host->data, package, params, &refusal);
	}
}

static void check_flags(const struct window *window, const struct rule_set *fresh,
                        enum permission permission, uint32_t flags)
{
	const struct rule *rule = match_last(window->policy, fresh, 0, flags);
	struct refusal refusal;
	if (rule && !package_holds(window->package, permission)) {
		package_refuse(window->package, permission, "one of its flags", &refusal);
		complain(rule, window->package, &window->params, &refusal);
	}
}

/* The type that the rules call for and the package may have, or 0. */
static uint32_t type_for(const struct package *package, const struct rule_effects *effects)
{
	return effects->type && admission_permits_plain(package, effects->type, NULL) ? effects->type
	                                                                              : 0;
}

/* A menu shares the names of its app's window, and of its rules needs only the secrecy. */
static struct rule_effects effects_for(const struct policy *policy, const struct rule_set *set,
                                       bool unmanaged)
{
	struct rule_effects effects = match_merge(policy, set);
	return unmanaged ? (struct rule_effects){.flags = effects.flags & FLAG_SECURE} : effects;
}

static void follow(struct window *window, struct rule_set matched)
{
	struct policy *policy = window->policy;
	struct rule_set fresh = rule_set_without(matched, &window->ruled.matched);
	const struct rule *securing = match_last(policy, &fresh, 0, FLAG_SECURE);
	window->ruled.matched = matched;
	window->ruled.effects = effects_for(policy, &matched, window->unmanaged);
	/* A key that a later rule sets too is not this rule's to apply. */
	for (uint32_t key = 1; key <= ONCE; key <<= 1) {
		const struct rule *rule =
			key & ONCE & window->ruled.effects.given ? match_last(policy, &matched, key, 0) : NULL;
		window->ruled.due |= rule && rule_set_has(&fresh, (int)(rule - policy->rules)) ? key : 0;
	}
	window->ruled.due &= window->ruled.effects.given;
	if (securing) {
		window->ruled.secured_by = securing;
		window->adjusted.secrecy &= ~SECRECY_LIFTED;
	}
	check_flags(window, &fresh, PERMISSION_LOCK_SCREEN, FLAGS_FOR_LOCK_SCREEN);
	check_flags(window, &fresh, PERMISSION_SYSTEM, FLAG_SLIPPERY);
	const struct rule *typing =
		match_last(policy, &fresh, window->ruled.effects.given & RULE_TYPE, 0);
	struct refusal refusal;
	if (typing && window->plain &&
	    !admission_permits_plain(window->package, typing->sets.type, &refusal)) {
		complain(typing, window->package, &window->params, &refusal);
	}
	change_mark(policy, &window->change, CHANGE_PARAMS);
	window_reconsider_family(window);
}

static struct display *display_of(struct policy *policy, const struct rule_effects *effects)
{
	list_each (display, &policy->displays, struct display, link) {
		if (effects->display && strcasecmp(display->name, effects->display) == 0) {
			return display;
		}
	}
	return NULL;
}

/* A bar is one by its layout parameters, so outside an activity they are what a rule sets. */
static struct params with_place(struct params params, const struct rule_effects *effects)
{
	params.gravity = effects->gravity;
	params.x = effects->x;
	params.y = effects->y;
	params.width = effects->given & RULE_SIZE ? effects->size.width : WRAP_CONTENT;
	params.height = effects->given & RULE_SIZE ? effects->size.height : WRAP_CONTENT;
	return params;
}

static struct window *add_retyped(struct client *client, struct window_request request,
                                  const struct rule_set *matched,
                                  const struct rule_effects *effects)
{
	struct policy *policy = client->package->policy;
	const struct display *display = display_of(policy, effects);
	request.params.type = effects->type;
	request.display = display ? display->name : request.display;
	if (effects->type != TYPE_APPLICATION && effects->type != TYPE_DRAWN_APPLICATION) {
		request.activity = NULL;
	}
	if (type_class(effects->type) == CLASS_SYSTEM) {
		request.params = with_place(request.params, effects);
	}
	struct refusal refusal;
	struct window *window = window_add(client, &request, &refusal);
	if (!window) {
		complain(match_last(policy, matched, RULE_TYPE, 0), client->package, &request.params,
		         &refusal);
	}
	return window;
}

struct window *ruling_add(struct client *client, const struct window_request *request,
                          const struct window_names *names, struct refusal *refusal)
{
	struct package *package = client->package;
	if (!is_subject(package, request->params.type, request->plain)) {
		return window_add(client, request, refusal);
	}
	bool dialog = request->plain ? request->dialog : request->params.type == TYPE_APPLICATION;
	struct rule_set matched = match_find(package, names, dialog);
	struct rule_effects effects = effects_for(package->policy, &matched, request->unmanaged);
	if (RULE_FORBIDS(effects, RULE_OPEN, open)) {
		refusal_set(refusal, RESULT_PERMISSION_DENIED, REASON_RULE,
		            "[rule %s] in the config keeps this window from opening",
		            match_last(package->policy, &matched, RULE_OPEN, 0)->name);
		return NULL;
	}
	struct window_request ruled = *request;
	/* What is pinned is an activity, so a dialog that is to be gets one of its own. */
	if (request->plain && effects.state == RULE_PINNED) {
		ruled.activity = NULL;
		ruled.params.type = TYPE_BASE_APPLICATION;
	}
	uint32_t type = request->plain ? type_for(package, &effects) : 0;
	struct window *window = type ? add_retyped(client, ruled, &matched, &effects) : NULL;
	window = window ? window : window_add(client, &ruled, refusal);
	if (window) {
		window->ruled.applies = true;
		window->ruled.dialog = dialog;
		window->ruled.type = type;
	}
	if (window && !rule_set_is_empty(&matched)) {
		follow(window, matched);
	}
	return window;
}

static struct rule_set match_now(const struct window *window)
{
	struct window_names names = window->policy->host.names_of(window);
	return match_find(window->package, &names, window->ruled.dialog);
}

void ruling_review(struct window *window)
{
	if (!window->ruled.applies || change_removed(&window->change)) {
		return;
	}
	struct rule_set matched = match_now(window);
	if (memcmp(&matched, &window->ruled.matched, sizeof matched) != 0) {
		follow(window, matched);
	}
}

/* Secrecy outlasts a change of its rule, but not the rule's end or that of its flag. */
static const struct rule *still_securing(const struct policy *policy, const struct rule *old)
{
	for (int i = 0; old && i < policy->rule_count; i++) {
		const struct rule *rule = &policy->rules[i];
		if (strcmp(rule->name, old->name) == 0 && (rule->sets.flags & FLAG_SECURE)) {
			return rule;
		}
	}
	return NULL;
}

/* Rules that are as they were do not start to match again. */
static void carry_over(struct window *window, const struct rule *old_rules)
{
	struct policy *policy = window->policy;
	struct rule_set matched = match_now(window), kept = {0};
	rule_set_each(old, &window->ruled.matched)
	{
		rule_set_each(i, &matched)
		{
			if (match_is_same_rule(&old_rules[old], &policy->rules[i])) {
				rule_set_add(&kept, i);
			}
		}
	}
	const struct rule *securing = still_securing(policy, window->ruled.secured_by);
	bool concerned = window->ruled.secured_by || !rule_set_is_empty(&window->ruled.matched) ||
	                 !rule_set_is_empty(&matched);
	window->ruled.secured_by = securing ? securing : match_last(policy, &matched, 0, FLAG_SECURE);
	window->ruled.matched = kept;
	if (concerned) {
		follow(window, matched);
	}
}

void ruling_set_rules(struct policy *policy, const struct rule *rules, int count)
{
	const struct rule *old_rules = policy->rules;
	policy->rules = rules;
	policy->rule_count = count;
	match_prepare(policy);
	/* Not by the stack, which this may reorder. */
	list_each (package, &policy->packages, struct package, link) {
		list_each (client, &package->clients, struct client, link) {
			list_each (window, &client->windows, struct window, client_link) {
				if (window->ruled.applies) {
					carry_over(window, old_rules);
				}
			}
		}
	}
}

/* An app chooses its own names, so only a rule that names the package speaks for the user. */
static void apply_state(struct window *window, const struct rule *rule)
{
	static const enum window_mode modes[] = {
		[RULE_NORMAL] = MODE_NORMAL,
		[RULE_MAXIMIZED] = MODE_MAXIMIZED,
		[RULE_FULLSCREEN] = MODE_FULLSCREEN,
	};
	enum rule_state state = rule->sets.state;
	struct refusal refusal;
	bool done = false;
	if (state == RULE_PINNED) {
		done = (rule->subjects >> RULE_PACKAGE & 1 ? pin_for_user : pin_for_app)(window, &refusal);
	} else if (state == RULE_MINIMIZED) {
		done = adjust_minimize(window, &refusal);
	} else if (window_activity(window)) {
		if (state == RULE_NORMAL) {
			pin_lift_for_user(window);
		}
		placement_set_mode(window, modes[state]);
		done = true;
	} else {
		done = state == RULE_NORMAL || adjust_mode(window, modes[state], &refusal);
	}
	if (!done) {
		complain(rule, window->package, &window->params, &refusal);
	}
}

static void apply_place(struct window *window, uint32_t due)
{
	const struct rule_effects *effects = &window->ruled.effects;
	if (window->plain && !window_activity(window)) {
		struct params params = with_place(window->params, effects);
		window_update(window, &params, &(struct refusal){0});
		return;
	}
	if (due & RULE_SIZE) {
		placement_suggest_size(window, effects->size.width, effects->size.height);
	}
	if (effects->given & RULE_POSITION) {
		placement_suggest_position(window, effects->gravity, effects->x, effects->y);
	}
}

/* A dialog often matches its app's rule, and must not fetch back what the user has moved. */
static void apply_workspace(struct window *window, const struct rule *rule)
{
	struct refusal refusal;
	if (window_is_main(window) && !workspace_send(window->token, rule->sets.workspace, &refusal)) {
		complain(rule, window->package, &window->params, &refusal);
	}
}

static void apply_due(struct window *window)
{
	const struct rule_effects *effects = &window->ruled.effects;
	uint32_t due = window->ruled.due;
	struct display *display = due & RULE_DISPLAY ? display_of(window->policy, effects) : NULL;
	if (display) {
		placement_send_to(window, display);
	}
	if (due & (RULE_POSITION | RULE_SIZE)) {
		apply_place(window, due);
	}
	if (due & RULE_STATE) {
		apply_state(window, match_last(window->policy, &window->ruled.matched, RULE_STATE, 0));
	}
	if (due & RULE_WORKSPACE) {
		apply_workspace(window,
		                match_last(window->policy, &window->ruled.matched, RULE_WORKSPACE, 0));
	}
	if ((due & RULE_FOCUS) && (!window->content.drawn || (window->change.what & CHANGE_ADDED))) {
		choice_set_shy(window, !effects->focus);
	}
	/* Where a window ends depends on its size, which the first frame tells. */
	window->ruled.due = window->content.drawn ? 0 : due & RULE_POSITION;
}

static void check_fit(struct window *window)
{
	const struct rule_effects *effects = &window->ruled.effects;
	if (window->ruled.applies && window->plain &&
	    (RULE_FORBIDS(*effects, RULE_OPEN, open) ||
	     type_for(window->package, effects) != window->ruled.type)) {
		change_mark(window->policy, &window->change, CHANGE_REOPEN);
	}
}

void ruling_settle(struct policy *policy)
{
	list_each (change, &policy->changes, struct change, link) {
		if (change->subject == SUBJECT_WINDOW && !change_removed(change)) {
			struct window *window = list_item(change, struct window, change);
			if (window->ruled.due) {
				apply_due(window);
			}
			check_fit(window);
		} else if (change->subject == SUBJECT_PACKAGE && (change->what & CHANGE_PERMISSIONS)) {
			const struct package *package = list_item(change, struct package, change);
			list_each (client, &package->clients, struct client, link) {
				list_each (window, &client->windows, struct window, client_link) {
					check_fit(window);
				}
			}
		}
	}
}
