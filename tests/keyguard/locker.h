/* A locker in the test's own process, which covers each output in one flat colour. */
#pragma once

#include "ext-session-lock-v1-client-protocol.h"
#include "tests/integration/scene.h"

#define PHONE "org.example.Phone"
#define LOCK_COLOR GREEN

/* Its journal has `locked` and `finished`, and the input of all its surfaces. */
struct locker {
	struct app *app;
	struct wl_registry *registry;
	struct ext_session_lock_v1 *lock;
	struct locker_surface *surfaces;
	struct journal journal;
};

/* Asks for the lock, and waits for either answer. */
struct locker *locker_try(struct app *app);

/* Locks as the test's executable, and expects that to work. */
struct locker *locker_lock(void);

void locker_unlock(struct locker *locker);

/* A member of the `status` command's result. */
const char *locker_status(const char *key);

#define ASSERT_KEYGUARD(expected) ck_assert_str_eq(locker_status("keyguard"), expected)
#define AWAIT_KEYGUARD(expected) AWAIT_TEXT(locker_status("keyguard"), expected)

/* Whether each display is on, as in "true false". */
#define ASSERT_LIT(expected) \
	ck_assert_str_eq(ctl_column(ctl("{'command': 'displays'}"), "on"), expected)

/* Opens a red activity called "call" at 100 100 200 200. */
struct win *locker_open_call(struct app *app, uint32_t flags);
