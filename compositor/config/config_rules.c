#include "compositor/config/config_rules.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "compositor/config/output_names.h"
#include "compositor/config/rule_values.h"
#include "policy/base/glob.h"
#include "policy/vocabulary/type.h"
#include "util/count.h"

static const char built_in_path[] = "rules.ini";
static const unsigned char built_in_rules[] = {
#embed "../../data/rules.ini" suffix(, 0)
};

#define FIELD(name) offsetof(struct rule, name)

/* The patterns come first, in the order of enum rule_subject, and are not stored through this. */
static const struct setting settings[] = {
	{"rule", "package", NULL, 0},
	{"rule", "app_id", NULL, 0},
	{"rule", "title", NULL, 0},
	{"rule", "tag", NULL, 0},
	{"rule", "dialog", &rule_value_dialog, FIELD(kind)},
	{"rule", "state", &rule_value_state, FIELD(sets.state)},
	{"rule", "type", &rule_value_type, FIELD(sets.type)},
	{"rule", "flags", &rule_value_flags, FIELD(sets.flags)},
	{"rule", "gravity", &rule_value_gravity, FIELD(sets.gravity)},
	{"rule", "x", &rule_value_offset, FIELD(sets.x)},
	{"rule", "y", &rule_value_offset, FIELD(sets.y)},
	{"rule", "size", &rule_value_size, FIELD(sets.size)},
	{"rule", "alpha", &rule_value_alpha, FIELD(sets.alpha)},
	{"rule", "display", &rule_value_display, FIELD(sets.display)},
	{"rule", "workspace", &rule_value_workspace, FIELD(sets.workspace)},
	{"rule", "focus", &setting_boolean, FIELD(sets.focus)},
	{"rule", "caption", &setting_boolean, FIELD(sets.caption)},
	{"rule", "open", &setting_boolean, FIELD(sets.open)},
	{0},
};

static const struct {
	const char *name;
	enum rule_key bit;
} keys[] = {
	{"state", RULE_STATE},
	{"type", RULE_TYPE},
	{"gravity", RULE_GRAVITY},
	{"x", RULE_X},
	{"y", RULE_Y},
	{"size", RULE_SIZE},
	{"alpha", RULE_ALPHA},
	{"display", RULE_DISPLAY},
	{"workspace", RULE_WORKSPACE},
	{"focus", RULE_FOCUS},
	{"caption", RULE_CAPTION},
	{"open", RULE_OPEN},
};

struct rule_source {
	struct ini_file_place heading, places[COUNT(settings)];
	bool replaces;
};

static struct ini_file_place place_of(const struct rule_source *source, const char *key)
{
	return source->places[setting_find(settings, NULL, key) - settings];
}

static void finish_rule(struct rule *rule)
{
	for (int i = 0; i < rule->pattern_count; i++) {
		free(rule->patterns[i].glob);
	}
	free(rule->patterns);
	free(rule->sets.display);
	free(rule->name);
}

static void drop(struct config_rules *rules, int index)
{
	finish_rule(&rules->list[index]);
	size_t after = --rules->count - index;
	memmove(&rules->list[index], &rules->list[index + 1], after * sizeof(*rules->list));
	memmove(&rules->sources[index], &rules->sources[index + 1], after * sizeof(*rules->sources));
}

static bool make_room(struct config_rules *rules)
{
	struct rule *list = reallocarray(rules->list, rules->count + 1, sizeof(*list));
	rules->list = list ? list : rules->list;
	struct rule_source *sources = reallocarray(rules->sources, rules->count + 1, sizeof(*sources));
	rules->sources = sources ? sources : rules->sources;
	return list && sources;
}

static bool begin(struct config_rules *rules, const struct ini_file_entry *entry, char *cause,
                  size_t size)
{
	const char *const padding = " \t\"'";
	const char *name = entry->section + strlen("rule");
	name += strspn(name, padding);
	size_t length = strlen(name);
	while (length > 0 && strchr(padding, name[length - 1])) {
		length--;
	}
	if (length == 0 || length >= CONFIG_NAME_SIZE) {
		snprintf(cause, size, "give the rule a name of up to %d bytes, as in [rule video]",
		         CONFIG_NAME_SIZE - 1);
		return false;
	}
	bool replaces = false;
	for (int i = 0; i < rules->count && !replaces; i++) {
		replaces = !strncasecmp(rules->list[i].name, name, length) && !rules->list[i].name[length];
		if (replaces && rules->sources[i].heading.path == entry->place.path) {
			snprintf(cause, size, "line %d has a rule of this name already; give it another",
			         rules->sources[i].heading.line);
			return false;
		}
		if (replaces) {
			drop(rules, i);
		}
	}
	char *copy = rules->count < LIMIT_RULES && make_room(rules) ? strndup(name, length) : NULL;
	if (!copy) {
		snprintf(cause, size, "there is room for %d rules", LIMIT_RULES);
		return false;
	}
	rules->list[rules->count] = (struct rule){copy, .built_in = entry->place.path == built_in_path};
	rules->sources[rules->count++] = (struct rule_source){entry->place, .replaces = replaces};
	return true;
}

/* An executable's package is its real path, but people write the one that they run. */
static char *copy_pattern(enum rule_subject subject, const char *text)
{
	char *real = subject == RULE_PACKAGE && text[0] == '/' ? realpath(text, NULL) : NULL;
	if (real && !strpbrk(real, "*?[\\")) {
		return real;
	}
	free(real);
	return strdup(text);
}

static bool add_pattern(struct rule *rule, enum rule_subject subject, const char *text, char *cause,
                        size_t size)
{
	const char *fault = glob_fault(text);
	if (fault) {
		snprintf(cause, size, "the pattern \"%.80s\" %s", text, fault);
		return false;
	}
	struct rule_pattern *patterns =
		rule->pattern_count < LIMIT_RULE_PATTERNS
			? reallocarray(rule->patterns, rule->pattern_count + 1, sizeof(*patterns))
			: NULL;
	rule->patterns = patterns ? patterns : rule->patterns;
	char *glob = patterns ? copy_pattern(subject, text) : NULL;
	if (!glob) {
		snprintf(cause, size, "a rule has room for %d patterns", LIMIT_RULE_PATTERNS);
		return false;
	}
	int at = rule->pattern_count++;
	for (; at > 0 && patterns[at - 1].subject > subject; at--) {
		patterns[at] = patterns[at - 1];
	}
	patterns[at] = (struct rule_pattern){subject, glob_needs(glob), glob};
	rule->subjects |= 1U << subject;
	return true;
}

/* A comment usually has a space after its mark. */
static void review_pattern(const struct ini_file_entry *entry, struct warnings *warnings)
{
	if (entry->comment && !strchr(" \t", entry->comment[1])) {
		warnings_add(
			warnings, SEVERITY_NOTE, entry->place,
			"the pattern ends before \"%.80s\", which is a comment; put quotes around it all",
			entry->comment);
	}
}

bool config_rules_add(struct config_rules *rules, const struct ini_file_entry *entry,
                      struct warnings *warnings, char *cause, size_t size)
{
	if (!entry->key) {
		return begin(rules, entry, cause, size);
	}
	struct rule *rule = &rules->list[rules->count - 1];
	const struct setting *setting = setting_find(settings, NULL, entry->key);
	if (setting && setting - settings < RULE_SUBJECTS) {
		review_pattern(entry, warnings);
		return add_pattern(rule, (enum rule_subject)(setting - settings), entry->value, cause,
		                   size);
	}
	struct ini_file_entry unnamed = *entry;
	unnamed.section = "rule";
	bool stored = setting_store(settings, &unnamed, rule, rules->sources[rules->count - 1].places,
	                            cause, size);
	for (size_t i = 0; stored && i < COUNT(keys); i++) {
		rule->sets.given |= setting_is_named(entry->key, keys[i].name) ? keys[i].bit : 0;
	}
	return stored;
}

struct built_in {
	struct config_rules *rules;
	struct warnings *warnings;
};

static bool add_built_in(void *data, const struct ini_file_entry *entry, char *cause, size_t size)
{
	const struct built_in *into = data;
	return config_rules_add(into->rules, entry, into->warnings, cause, size);
}

bool config_rules_add_built_in(struct config_rules *rules, struct warnings *warnings)
{
	char *text = strdup((const char *)built_in_rules), error[CONFIG_TEXT_SIZE];
	bool read =
		text && ini_file_read_text(text, built_in_path, add_built_in,
	                               &(struct built_in){rules, warnings}, error, sizeof(error));
	free(text);
	return read;
}

void config_rules_review(const struct config_rules *rules, struct warnings *warnings)
{
	for (int i = 0; i < rules->count; i++) {
		const struct rule *rule = &rules->list[i];
		const struct rule_source *source = &rules->sources[i];
		if (!rule->sets.given && !rule->sets.flags && !source->replaces) {
			warnings_add(warnings, SEVERITY_WARNING, source->heading,
			             "this rule sets nothing, and replaces no other of its name");
		}
		if (!rule->subjects && rule->kind == RULE_ANY_WINDOW &&
		    (rule->sets.given || rule->sets.flags)) {
			warnings_add(
				warnings, SEVERITY_NOTE, source->heading,
				"this rule names no package, app_id, title or tag, so it matches every window");
		}
		if (rule->sets.state != RULE_NORMAL && type_class(rule->sets.type) == CLASS_SYSTEM) {
			warnings_add(warnings, SEVERITY_WARNING, place_of(source, "state"),
			             "a window of type %s has no state", type_label(rule->sets.type).text);
		}
	}
}

void config_rules_review_outputs(const struct config_rules *rules, const char *present,
                                 bool running, struct warnings *warnings)
{
	for (int i = 0; i < rules->count; i++) {
		if (rules->list[i].sets.display) {
			output_names_review(rules->list[i].sets.display,
			                    place_of(&rules->sources[i], "display"), present, running,
			                    warnings);
		}
	}
}

void config_rules_finish(struct config_rules *rules)
{
	for (int i = 0; i < rules->count; i++) {
		finish_rule(&rules->list[i]);
	}
	free(rules->list);
	free(rules->sources);
}
