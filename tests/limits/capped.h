/* A session whose compositor is killed, which fails the test, if it takes too much. */
#pragma once

#include "tests/fixture/fixture.h"

#define APP "org.example.Greedy"

/* As SESSION_START(), but for `environment`. Each test begins with one that has no options. */
#define CAPPED_START(...) capped_start((struct session_options){__VA_ARGS__})
void capped_start(struct session_options options);

/* Shows that another package can still open a window, and that it is drawn. */
void capped_expect_service(void);
