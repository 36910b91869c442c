#include "compositor/session/habits.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wlr/util/log.h>

#include "compositor/session/habits_file.h"
#include "policy/base/glob.h"
#include "policy/overrides/ruling.h"
#include "policy/requests/toast.h"

/* Secrecy is for all windows of an app, and the rest not for its dialogs. */
#define RULES_EACH 2

/* What the rules of one habit point to. */
struct rule_parts {
	struct rule_pattern patterns[2];
	char package[2 * LIMIT_PACKAGE_NAME + 1], app_id[2 * HABITS_APP_ID_SIZE];
	char names[RULES_EACH][LIMIT_PACKAGE_NAME + HABITS_APP_ID_SIZE + 32];
	char display[sizeof((struct habit){0}.display)];
};

struct habits {
	struct server *server;
	char *path; /* NULL with no home */
	struct habits_list list;
	/* What the policy has borrowed. The first rules are shallow copies of the config's. */
	struct rule *rules;
	struct rule_parts *parts;
	struct hook hooks[1];
};

static struct rule_pattern literal(enum rule_subject subject, const char *text, char *glob)
{
	char *end = glob;
	for (; *text; text++) {
		if (strchr("*?[\\", *text)) {
			*end++ = '\\';
		}
		*end++ = *text;
	}
	*end = '\0';
	return (struct rule_pattern){subject, glob_needs(glob), glob};
}

/* Returns how many it has made. */
static int make_rules(const struct habits_record *record, struct rule_parts *parts,
                      struct rule rules[RULES_EACH])
{
	const struct habit *habit = &record->habit;
	parts->patterns[0] = literal(RULE_PACKAGE, record->package, parts->package);
	parts->patterns[1] = literal(RULE_APP_ID, record->app_id, parts->app_id);
	memcpy(parts->display, habit->display, sizeof(parts->display));
	const struct rule_effects effects[RULES_EACH] = {
		{
			.given = (habit->pinned ? RULE_STATE : 0) | (habit->opacity ? RULE_ALPHA : 0) |
	                 (*habit->display ? RULE_DISPLAY : 0),
			.state = habit->pinned ? RULE_PINNED : 0,
			.alpha = habit->opacity * (FRACTION_ONE / 100),
			.display = *habit->display ? parts->display : NULL,
		},
		{.flags = habit->secure ? FLAG_SECURE : 0},
	};
	int count = 0;
	for (int i = 0; i < RULES_EACH; i++) {
		snprintf(parts->names[i], sizeof(parts->names[i]), "always%s for %s (%s)",
		         effects[i].flags ? " secure" : "", record->app_id, record->package);
		rules[count] = (struct rule){
			.name = parts->names[i],
			.patterns = parts->patterns,
			.pattern_count = 2,
			.subjects = 1U << RULE_PACKAGE | 1U << RULE_APP_ID,
			.kind = effects[i].flags ? RULE_ANY_WINDOW : RULE_NO_DIALOGS,
			.sets = effects[i],
		};
		count += effects[i].given || effects[i].flags;
	}
	return count;
}

static void lend(struct habits *habits, struct rule *rules, struct rule_parts *parts)
{
	free(habits->rules);
	free(habits->parts);
	habits->rules = rules;
	habits->parts = parts;
}

void habits_apply(struct server *server)
{
	struct habits *habits = server->habits;
	const struct config_rules *config = &server->options.config->rules;
	size_t apps = habits->list.count;
	struct rule *rules = apps ? calloc(config->count + RULES_EACH * apps, sizeof(*rules)) : NULL;
	struct rule_parts *parts = rules ? calloc(apps, sizeof(*parts)) : NULL;
	int count = config->count;
	for (int i = 0; parts && i < config->count; i++) {
		rules[i] = config->list[i];
	}
	for (size_t i = 0; parts && i < apps; i++) {
		count += make_rules(&habits->list.records[i], &parts[i], &rules[count]);
	}
	ruling_set_rules(server->policy, parts ? rules : config->list, clamp(count, 0, LIMIT_RULES));
	lend(habits, rules, parts);
	if (count > LIMIT_RULES || (apps && !parts)) {
		wlr_log(WLR_ERROR,
		        "Not all of \"always for this app\" applies: with the config's, there is room for "
		        "%d rules",
		        LIMIT_RULES);
		toast_announce(server->policy, "There are too many rules, so \"Always for this app\" does "
		                               "not apply to every app.");
	}
}

bool habits_can_name(const struct view *view)
{
	return habits_file_can_name(view->window->package->name, view_app_id(view));
}

const struct habit *habits_find(const struct view *view)
{
	const struct habits_record *record = habits_file_find(
		&view->server->habits->list, view->window->package->name, view_app_id(view));
	return record ? &record->habit : NULL;
}

static void store(struct habits *habits, const struct habits_record *record)
{
	char error[PATH_MAX + 600] = "neither XDG_STATE_HOME nor HOME is set";
	if (!habits->path || !habits_file_update(habits->path, record, error, sizeof(error))) {
		wlr_log(WLR_ERROR, "\"Always for this app\" is not stored: %s", error);
		toast_announce(habits->server->policy, "This could not be stored, so it lasts only until "
		                                       "you log out. Fanlight's log says why.");
	}
}

static bool is_same(const struct habit *a, const struct habit *b)
{
	return a->pinned == b->pinned && a->secure == b->secure && a->opacity == b->opacity &&
	       strcmp(a->display, b->display) == 0;
}

void habits_set(const struct view *view, const struct habit *habit)
{
	struct habits *habits = view->server->habits;
	const struct habit *old = habits_find(view);
	if (is_same(habit, old ? old : &(struct habit){0})) {
		return;
	}
	struct habits_record record = {.habit = *habit};
	snprintf(record.package, sizeof(record.package), "%s", view->window->package->name);
	snprintf(record.app_id, sizeof(record.app_id), "%s", view_app_id(view));
	if (!habits_file_put(&habits->list, &record)) {
		toast_announce(view->server->policy, "There is no room for another app. Turn \"Always for "
		                                     "this app\" off for one first.");
		return;
	}
	habits_apply(view->server);
	if (!view->server->options.harness) {
		store(habits, &record);
	}
}

static void finish(void *part)
{
	struct habits *habits = part;
	lend(habits, NULL, NULL);
	habits_file_release(&habits->list);
	free(habits->path);
}

bool habits_start(struct server *server)
{
	struct habits *habits = SERVER_ADD_PART(server, struct habits, finish);
	if (!habits) {
		return false;
	}
	server->habits = habits;
	habits->server = server;
	habits->path = server->options.harness ? NULL : habits_file_path();
	char error[PATH_MAX + 600];
	if (habits->path && !habits_file_read(habits->path, &habits->list, error, sizeof(error))) {
		wlr_log(WLR_ERROR,
		        "%s. The file is kept, and applies to no app. Repair or remove it, and "
		        "restart Fanlight.",
		        error);
		toast_announce(server->policy, "What you set with \"Always for this app\" cannot be read, "
		                               "and does not apply. Run fanlight --check-config.");
	}
	return true;
}
