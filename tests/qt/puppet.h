/* A Qt program on the binding, which runs the test's JavaScript. puppet.qml has its vocabulary. */
#pragma once

#include "tests/fixture/card.h"

#define WIDGETS "widgets"
#define QUICK "quick"

/* For TEST_EACH(). */
extern const char *const puppet_kinds[2];

/* Starts it as ASKER. There is one at a time. */
struct process *puppet_start(const char *kind);

/* The same with a command such as "env NAME=value" in place of `fanlightctl launch`. */
struct process *puppet_start_behind(const char *launcher, const char *kind);

/* Returns the script's value as text. */
PRINTF(1) const char *puppet_run(const char *format, ...);

/* Runs a script until it has the expected value, and returns the last that it had. */
const char *puppet_await(const char *script, const char *expected);

#define AWAIT_VALUE(script, expected) ck_assert_str_eq(puppet_await(script, expected), expected)

/* Expects it to end well, which it does not if it has leaked. */
void puppet_quit(void);
