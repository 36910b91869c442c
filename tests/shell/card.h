/* Brings up the permission prompt, and answers it as the user does. */
#pragma once

#include "tests/shell/desk.h"

#define ASKER "org.example.Bubble"
#define AS_ASKER "fanlightctl launch --package " ASKER " --"

/* How long a window that grants takes no input. */
#define GUARD_MS 500

/* Where each button's middle is, in sixths of the card's width. */
enum card_button {
	CARD_DENY = 1,
	CARD_ALLOW_THIS_TIME = 3,
	CARD_ALLOW = 5,
};

struct card_request {
	const char *answer; /* "yes", "no", or "" until there is one */
};

struct card_request *card_request(struct app *app, enum fanlight_permission permission);

#define AWAIT_ANSWER(request, expected) \
	do { \
		AWAIT(*(request)->answer); \
		ck_assert_str_eq((request)->answer, expected); \
	} while (0)

/* Waits for a card other than the window `old` to have the focus, and returns its window's id. */
int card_await_guarded(int old);

/* The same, and then moves the clock until it takes input. */
int card_await(int old);

void card_click(enum card_button button);

/* For a card that is not a window of the session itself. */
void card_click_in(struct fanlight_frame card, enum card_button button);

/* Tries to add a red overlay called "bubble" at 20 100 80 20. */
struct win *card_open_bubble(struct app *app);
