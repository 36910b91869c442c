/* Who counts as capturing the screen, and what stopping them does. */
#include "policy/requests/recording.h"
#include "tests/policy/scenario.h"

static struct package *current(int expected_others)
{
	int others = 0;
	struct package *package = recording_current(world.policy, &others);
	ck_assert_int_eq(others, expected_others);
	return package;
}

TEST(the_latest_recorder_is_named_and_each_lingers_after_its_last_picture)
{
	ck_assert(recording_note(app->package, world.now));
	ck_assert(recording_note(floater->package, world.now));
	advance(RECORDING_LINGER - 1);
	ck_assert(!recording_note(app->package, world.now));
	ck_assert_ptr_eq(current(1), floater->package);
	advance(1);
	ck_assert_ptr_eq(current(0), app->package);
	advance(RECORDING_LINGER);
	ck_assert_ptr_null(current(0));
}

TEST(waiting_for_a_picture_prolongs_a_recording_but_begins_none)
{
	ck_assert(recording_wait(app->package, world.now));
	ck_assert_ptr_null(current(0));
	recording_note(app->package, world.now);
	advance(10L * RECORDING_LINGER);
	ck_assert_ptr_eq(current(0), app->package);
	recording_end_wait(app->package);
	advance(RECORDING_LINGER);
	ck_assert_ptr_null(current(0));
}

TEST(only_so_many_pictures_wait)
{
	for (int i = 0; i < RECORDING_MAX_WAITING; i++) {
		ck_assert(recording_wait(app->package, world.now));
	}
	ck_assert(!recording_wait(app->package, world.now));
	ck_assert(recording_wait(floater->package, world.now));
}

TEST(stopping_takes_back_the_grant_and_holds_until_the_tries_end)
{
	decide(app, PERMISSION_CAPTURE, STATE_GRANTED);
	recording_stop(app->package, world.now);
	ck_assert(package_holds(app->package, PERMISSION_CAPTURE));

	recording_note(app->package, world.now);
	recording_stop(app->package, world.now);
	ck_assert_ptr_null(current(0));
	ck_assert_int_eq(package_state(app->package, PERMISSION_CAPTURE), STATE_ASK);
	for (int i = 0; i < 3; i++) {
		advance(RECORDING_QUIET - 1);
		ck_assert(app->package->recording.stopped);
		recording_wait(app->package, world.now);
		recording_end_wait(app->package);
	}
	advance(RECORDING_QUIET);
	ck_assert(!app->package->recording.stopped);
}

TEST(stopping_keeps_a_denial)
{
	recording_note(app->package, world.now);
	decide(app, PERMISSION_CAPTURE, STATE_DENIED);
	recording_stop(app->package, world.now);
	ck_assert_int_eq(package_state(app->package, PERMISSION_CAPTURE), STATE_DENIED);
}
