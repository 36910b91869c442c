/* A question in the middle of the display: an icon, a heading, a sentence and a row of buttons. */
#pragma once

#include "shell/parts/shell.h"
#include "shell/parts/wording.h"

#define CARD_MAX_CHOICES 3

struct card_choice {
	const char *label; /* marked with N_(); NULL past the last */
	uint32_t answer;
	double weight;
	uint32_t color; /* of the label; 0 for the usual */
};

struct card_spec {
	const char *title; /* of the window; marked with N_() */
	enum fanlight_type type;
	uint32_t flags;
	/* In the order in which Tab reaches them, so the harmless one comes first. */
	struct card_choice choices[CARD_MAX_CHOICES];
	uint32_t dismissal; /* the answer that Escape gives */
	void (*answer)(struct fanlight_shell_v1 *proxy, uint32_t id, uint32_t answer);
};

/*
 * Shows a guarded card about a package, which stays after an answer until it is destroyed.
 * It takes the badge.
 * It has one or more `wordings`, which end with NULL and each outlive it. `detail` may be NULL.
 * If it cannot be shown, it is dismissed.
 */
struct card *card_show(struct shell *shell, const struct card_spec *spec, uint32_t id,
                       struct badge *badge, const struct wording *const *wordings,
                       const char *detail);

void card_destroy(struct card *card);
