/* The work that only Fanlight can be given. Each function reports its own measures. */
#pragma once

#include "tests/bench/subject.h"

/* Adding, moving, hit-testing and a refusal, among `count` extension windows. Needs `input`. */
void own_windows(struct subject *subject, int count);

/* A toast that is enqueued and cancelled behind `count` others. Needs `system`. */
void own_toasts(struct subject *subject, int count);

/* The first keyboard that a client asks for, for which the keymap is compiled. */
void own_keymap(struct subject *subject, int unused);

/* The start with the shell, and then the wake-ups of both in `seconds` of idleness. */
void own_shell(struct subject *subject, int seconds);
