#include "policy/overrides/match.h"

#include <string.h>

#include "policy/base/glob.h"
#include "util/count.h"

/* The bits of a window's digests are numbered through, with one more that every window has. */
enum {
	DIGEST_BITS = 8 * sizeof(struct glob_digest),
	ANY_WINDOW = RULE_SUBJECTS * DIGEST_BITS,
};

struct subjects {
	const char *texts[RULE_SUBJECTS];
	struct glob_digest has[RULE_SUBJECTS + 1];
	bool dialog;
};

static bool has_bit(const struct glob_digest *digests, unsigned bit)
{
	return digests[bit / DIGEST_BITS].bits[bit % DIGEST_BITS / 64] >> bit % 64 & 1;
}

/* What a window needs, whichever of a subject's patterns it matches. */
static void find_needs(const struct rule *rule, struct glob_digest needs[RULE_SUBJECTS])
{
	for (int i = 0; i < RULE_SUBJECTS; i++) {
		memset(&needs[i], rule->subjects >> i & 1 ? 0xff : 0, sizeof(needs[i]));
	}
	for (int i = 0; i < rule->pattern_count; i++) {
		const struct rule_pattern *pattern = &rule->patterns[i];
		for (size_t word = 0; word < COUNT(needs->bits); word++) {
			needs[pattern->subject].bits[word] &= pattern->needs.bits[word];
		}
	}
}

/* A rule is sieved by those of its bits that the fewest others need. */
void match_prepare(struct policy *policy)
{
	struct glob_digest needs[RULE_SUBJECTS];
	int demand[ANY_WINDOW + 1] = {[ANY_WINDOW] = LIMIT_RULES + 1};
	for (int i = 0; i < policy->rule_count; i++) {
		find_needs(&policy->rules[i], needs);
		for (unsigned bit = 0; bit < ANY_WINDOW; bit++) {
			demand[bit] += has_bit(needs, bit);
		}
	}
	for (int i = 0; i < policy->rule_count; i++) {
		uint16_t *rarest = policy->sieve[i];
		find_needs(&policy->rules[i], needs);
		rarest[0] = rarest[1] = rarest[2] = rarest[3] = ANY_WINDOW;
		for (unsigned bit = 0; bit < ANY_WINDOW; bit++) {
			unsigned next = has_bit(needs, bit) ? bit : ANY_WINDOW;
			for (size_t place = 0; next != ANY_WINDOW && place < COUNT(policy->sieve[i]); place++) {
				if (demand[next] < demand[rarest[place]]) {
					unsigned displaced = rarest[place];
					rarest[place] = next;
					next = displaced;
				}
			}
		}
	}
}

/* Without `exactly`, by the digests alone. */
static inline bool fits(const struct rule *rule, const struct subjects *window, bool exactly)
{
	uint32_t open = rule->subjects;
	for (int i = 0; i < rule->pattern_count; i++) {
		const struct rule_pattern *pattern = &rule->patterns[i];
		enum rule_subject subject = pattern->subject;
		/* A long list of titles costs nothing to the windows of other apps. */
		if (open & ((1U << subject) - 1)) {
			return false;
		}
		if ((open >> subject & 1) && glob_may_match(&pattern->needs, &window->has[subject]) &&
		    (!exactly || glob_matches(pattern->glob, window->texts[subject]))) {
			open &= ~(1U << subject);
		}
	}
	return !open;
}

static bool matches(const struct rule *rule, const struct subjects *window)
{
	return rule->kind != (window->dialog ? RULE_NO_DIALOGS : RULE_DIALOGS) &&
	       fits(rule, window, false) && fits(rule, window, true);
}

struct rule_set match_find(const struct package *package, const struct window_names *names,
                           bool dialog)
{
	const struct policy *policy = package->policy;
	struct subjects window = {{package->name, names->app_id, names->title, names->tag},
	                          .dialog = dialog};
	for (int i = 0; i < RULE_SUBJECTS; i++) {
		window.has[i] = glob_has(window.texts[i]);
	}
	window.has[RULE_SUBJECTS].bits[0] = 1;
	struct rule_set set = {0};
	for (int i = 0; i < policy->rule_count; i++) {
		const uint16_t *bits = policy->sieve[i];
		if (has_bit(window.has, bits[0]) && has_bit(window.has, bits[1]) &&
		    has_bit(window.has, bits[2]) && has_bit(window.has, bits[3]) &&
		    matches(&policy->rules[i], &window)) {
			rule_set_add(&set, i);
		}
	}
	return set;
}

static void overlay(struct rule_effects *all, const struct rule_effects *one)
{
	uint32_t keys = one->given;
	all->given |= keys;
	all->flags |= one->flags;
	all->state = keys & RULE_STATE ? one->state : all->state;
	all->type = keys & RULE_TYPE ? one->type : all->type;
	all->gravity = keys & RULE_GRAVITY ? one->gravity : all->gravity;
	all->x = keys & RULE_X ? one->x : all->x;
	all->y = keys & RULE_Y ? one->y : all->y;
	all->size = keys & RULE_SIZE ? one->size : all->size;
	all->alpha = keys & RULE_ALPHA ? one->alpha : all->alpha;
	all->display = keys & RULE_DISPLAY ? one->display : all->display;
	all->workspace = keys & RULE_WORKSPACE ? one->workspace : all->workspace;
	all->focus = keys & RULE_FOCUS ? one->focus : all->focus;
	all->caption = keys & RULE_CAPTION ? one->caption : all->caption;
	all->open = keys & RULE_OPEN ? one->open : all->open;
}

struct rule_effects match_merge(const struct policy *policy, const struct rule_set *set)
{
	struct rule_effects all = {0};
	rule_set_each(i, set)
	{
		overlay(&all, &policy->rules[i].sets);
	}
	return all;
}

const struct rule *match_last(const struct policy *policy, const struct rule_set *set,
                              uint32_t keys, uint32_t flags)
{
	const struct rule *last = NULL;
	rule_set_each(i, set)
	{
		const struct rule *rule = &policy->rules[i];
		last = (rule->sets.given & keys) || (rule->sets.flags & flags) ? rule : last;
	}
	return last;
}

static bool same_effects(const struct rule_effects *a, const struct rule_effects *b)
{
	return a->given == b->given && a->state == b->state && a->type == b->type &&
	       a->flags == b->flags && a->gravity == b->gravity && a->x == b->x && a->y == b->y &&
	       a->size.width == b->size.width && a->size.height == b->size.height &&
	       a->alpha == b->alpha && a->focus == b->focus && a->caption == b->caption &&
	       a->open == b->open && a->workspace == b->workspace &&
	       (!(a->given & RULE_DISPLAY) || !strcmp(a->display, b->display));
}

bool match_is_same_rule(const struct rule *a, const struct rule *b)
{
	bool same = strcmp(a->name, b->name) == 0 && a->kind == b->kind &&
	            a->pattern_count == b->pattern_count && same_effects(&a->sets, &b->sets);
	for (int i = 0; same && i < a->pattern_count; i++) {
		same = a->patterns[i].subject == b->patterns[i].subject &&
		       strcmp(a->patterns[i].glob, b->patterns[i].glob) == 0;
	}
	return same;
}
