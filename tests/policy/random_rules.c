#include "tests/policy/random_rules.h"

#include "policy/overrides/adjust.h"
#include "policy/overrides/pin.h"
#include "policy/overrides/ruling.h"

enum {
	RULES = 4,
	NAMED_WINDOWS = 64, /* windows whose ids collide share a title */
};

static char *const titles[] = {"a", "b", "c", "d", "e", "f"};
static uint32_t title_of[NAMED_WINDOWS];

static struct window_names names_of(const struct window *window)
{
	return (struct window_names){"", titles[title_of[window->id % NAMED_WINDOWS]], ""};
}

struct window *random_rules_add(struct client *client, const struct window_request *request)
{
	world.policy->host.names_of = names_of;
	struct window_names names = {"", titles[random_below(COUNT(titles))], ""};
	return ruling_add(client, request, &names, &world.refusal);
}

static struct rule_effects any_effects(void)
{
	static const uint32_t types[] = {BASE, DIALOG, OVERLAY, STATUS_BAR, WALLPAPER, PRESENTATION};
	static const int sides[] = {MATCH_PARENT, WRAP_CONTENT, 1, 300, 5000};
	uint32_t keys = random_below(2 * RULE_OPEN), flags = random_below(UINT32_MAX);
	keys &= random_below(2 * RULE_OPEN);
	struct rule_effects effects = {.given = keys, .flags = flags & random_below(UINT32_MAX)};
	effects.state = keys & RULE_STATE ? random_below(RULE_MINIMIZED + 1) : 0;
	effects.type = keys & RULE_TYPE ? types[random_below(COUNT(types))] : 0;
	effects.gravity = keys & RULE_GRAVITY ? random_below(0x80) & 0x77 : 0;
	effects.x = keys & RULE_X ? (int)random_below(3000) - 1000 : 0;
	effects.size.width = sides[random_below(COUNT(sides))];
	effects.size.height = sides[random_below(COUNT(sides))];
	effects.alpha = random_below(FRACTION_ONE);
	effects.display = keys & RULE_DISPLAY ? "second" : NULL;
	effects.workspace = 1 + (int)random_below(2);
	effects.open = random_below(4);
	return effects;
}

/* The old rules are still read while the new ones are set, so two lists take turns. */
void random_rules_change(void)
{
	static struct rule lists[2][RULES];
	static struct rule_pattern patterns[RULES];
	const struct rule *old = world.policy->rules;
	struct rule *rules = lists[old == lists[0]];
	for (int i = 0; i < RULES; i++) {
		patterns[i] = (struct rule_pattern){RULE_TITLE, glob_needs(titles[i]), titles[i]};
		rules[i] =
			(struct rule){titles[i], &patterns[i], 1, 1U << RULE_TITLE, .sets = any_effects()};
		rules[i] = old && random_below(2) ? old[i] : rules[i];
	}
	world.policy->host.names_of = names_of;
	ruling_set_rules(world.policy, rules, RULES);
}

void random_rules_rename(struct window *window)
{
	title_of[window->id % NAMED_WINDOWS] = random_below(COUNT(titles));
	ruling_review(window);
}

void random_rules_adjust(struct window *window)
{
	struct refusal *refusal = &world.refusal;
	window = window_root(window);
	switch (adjust_is_possible(window, refusal) ? random_below(9) : 0) {
	case 0:
	case 1:
		pin_for_app(window, refusal);
		break;
	case 2:
		pin_for_user(window, refusal);
		break;
	case 3:
		(random_below(2) ? pin_lift_for_user : pin_lift_for_app)(window);
		break;
	case 4:
		adjust_secure(window, random_below(2), refusal);
		break;
	case 5:
		adjust_resize(window, 1 + (int)random_below(2000), 300, refusal);
		break;
	case 6:
		adjust_display(window, display_after(world.policy, NULL), refusal);
		break;
	case 7:
		adjust_focus(window, refusal);
		break;
	default:
		adjust_mode(window, random_below(MODE_FULLSCREEN + 1), refusal);
		break;
	}
}
