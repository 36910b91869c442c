/* The [rule NAME] sections: the built-in ones, and then those of each file. */
#pragma once

#include "compositor/config/warnings.h"
#include "policy/vocabulary/rule.h"

/* Starts zeroed. */
struct config_rules {
	struct rule *list; /* for the policy */
	struct rule_source *sources; /* where each was typed */
	int count;
};

/* Takes a heading or a key of such a section. One of a name that an earlier file has replaces it.
 */
bool config_rules_add(struct config_rules *rules, const struct ini_file_entry *entry,
                      struct warnings *warnings, char *cause, size_t size);

/* Reads data/rules.ini, of which the program has a copy. False if memory is short. */
bool config_rules_add_built_in(struct config_rules *rules, struct warnings *warnings);

/* Once all files are read. */
void config_rules_review(const struct config_rules *rules, struct warnings *warnings);

/* See output_names_review(). */
void config_rules_review_outputs(const struct config_rules *rules, const char *present,
                                 bool running, struct warnings *warnings);

void config_rules_finish(struct config_rules *rules);
