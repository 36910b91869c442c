/* Whichever allocation fails, the caller is told, and the policy is as sound as before. */
#include <stdlib.h>

#include "policy/windows/locking.h"
#include "tests/policy/scenario.h"

#define MAX_ALLOCATIONS 10

static int countdown; /* the allocation that brings it to 0 fails */

/* The linker sends this executable's calls here. */
void *__real_calloc(size_t count, size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_calloc(size_t count, size_t size)
{
	return countdown > 0 && --countdown == 0 ? NULL : __real_calloc(count, size);
}

static bool open_plain(void)
{
	struct window_request request = window_plain_request(NULL);
	return window_add(app, &request, &world.refusal);
}

static bool open_panel(void)
{
	return layer_shell_add(shell, &(struct panel){.level = PANEL_TOP}, NULL, &world.refusal);
}

static bool start(void)
{
	return client_start_activity(app, &world.refusal);
}

static bool enqueue(void)
{
	return toast_enqueue(
		&(struct toast_request){app->package, "text", app, .duration = TOAST_SHORT},
		&world.refusal);
}

static bool lock(void)
{
	return locking_take(app, &world.refusal);
}

static bool (*const requests[])(void) = {open_plain, open_panel, start, enqueue, lock};

TEST_EACH(a_request_is_refused_and_leaves_nothing, requests)
{
	int failing = 1;
	for (; countdown = failing, !(*row)(); failing++) {
		ck_assert_int_lt(failing, MAX_ALLOCATIONS);
		expect_refusal(false, RESULT_PERMISSION_DENIED, REASON_LIMIT, "out of memory");
		settle();
		ck_assert(list_empty(&world.policy->stack) && list_empty(&world.policy->toasts));
		ck_assert(app->package->token_count == 0 && shell->package->token_count == 0);
		ck_assert_int_eq(locking_state(world.policy), LOCK_NONE);
	}
	countdown = 0;
	ck_assert_int_gt(failing, 1);
	settle();
}

TEST_LOOP(a_client_is_not_connected, 2)
{
	countdown = 1 + _i;
	ck_assert_ptr_null(client_connect(world.policy, "org.example.new", false));
	settle();
}

TEST_LOOP(a_policy_is_not_made, 3)
{
	countdown = 1 + _i;
	ck_assert_ptr_null(policy_create(&world.policy->host));
}

TEST(a_display_is_not_added)
{
	countdown = 1;
	ck_assert_ptr_null(display_add(world.policy, "second", (struct rect){1280, 0, 800, 600}));
	settle();
}
