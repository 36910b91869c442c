/* The work that any compositor can be given. Each function reports its own measures. */
#pragma once

#include "tests/bench/subject.h"

/* The start, up to the first frame of a small window, and the memory then. */
void plain_start(struct subject *subject, int with_keyboard);

/* Opens and maps `count` small windows, and closes them in the same order. */
void plain_windows(struct subject *subject, int count);

/* The same with an app id and a title of the usual length, for rules to work on. */
void plain_named_windows(struct subject *subject, int count);
