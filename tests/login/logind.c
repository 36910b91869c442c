/* Sleep, Lock and the hints. */
#include <signal.h>

#include "tests/fixture/locker.h"
#include "tests/login/mock.h"

#define INHIBIT "Inhibit sleep Fanlight Locking the screen delay"

/* It only says that it has run, and leaves the locking to the test. */
#define SLOW_LOCKER "[idle]\nlock_command = echo the locker runs >&2\n"

static void log_in(const char *config)
{
	mock_start(&logind, LOGIND);
	mock_log_in(config, "XDG_SESSION_ID=c7");
	ck_assert_str_eq(mock_await(&logind, "GetSession"), "GetSession c7");
	mock_await(&logind, "SetIdleHint false");
	mock_sync(&logind);
}

static void prepare_for_sleep(bool starting)
{
	sd_bus_emit_signal(logind.bus, LOGIND_PATH, LOGIND ".Manager", "PrepareForSleep", "b",
	                   starting);
	mock_sync(&logind);
}

static void ask_to_lock(const char *session)
{
	sd_bus_emit_signal(logind.bus, session, LOGIND ".Session", "Lock", "");
	mock_sync(&logind);
}

static void sleep_for(int seconds)
{
	folder_write("home/slept", arena_printf("%*s", seconds, ""));
}

static int count(const char *text, const char *part)
{
	int found = 0;
	for (; (text = strstr(text, part)); text++) {
		found++;
	}
	return found;
}

/* What the compositor has closed by now has ended after this. */
static bool is_inhibited(void)
{
	mock_sync(&logind);
	loop_settle();
	ctl("{'command': 'status'}");
	return !logind.inhibitor->ended;
}

/* With no lock_command and no shell, each attempt to lock leaves a line in the log. */
static int attempts_to_lock(void)
{
	ctl("{'command': 'status'}");
	return count(session_process()->err.text, "Cannot lock");
}

TEST(sleep_waits_until_the_lock_hides_the_session_each_time)
{
	log_in(SLOW_LOCKER);
	scene_activity(app_connect(NULL), "notes", BLUE);
	for (int night = 0; night < 2; night++) {
		ck_assert_str_eq(mock_await(&logind, "Inhibit"), INHIBIT);
		prepare_for_sleep(true);
		stream_find(&session_process()->err, "the locker runs");
		ck_assert(is_inhibited());
		struct locker *locker = locker_lock();
		AWAIT(logind.inhibitor->ended);
		ASSERT_STACK("*Lock (notes)");
		locker_unlock(locker);
		mock_await(&logind, "SetLockedHint false");
		prepare_for_sleep(false);
	}
}

TEST(swaylock_is_up_before_the_machine_sleeps)
{
	log_in("[idle]\nlock_command = exec swaylock --color 00ff00");
	prepare_for_sleep(true);
	AWAIT(logind.inhibitor->ended);
	ASSERT_KEYGUARD("locked");
}

TEST(a_session_that_is_locked_lets_the_machine_sleep)
{
	log_in(SLOW_LOCKER);
	locker_lock();
	ck_assert(is_inhibited());
	prepare_for_sleep(true);
	AWAIT(logind.inhibitor->ended);
	ck_assert_int_eq(count(session_process()->err.text, "the locker runs"), 0);
}

TEST(a_locker_that_fails_leaves_the_inhibitor_for_the_next_time)
{
	log_in("[idle]\nlock_command = exit 3");
	prepare_for_sleep(true);
	stream_find(&session_process()->err, "the session is not locked");
	prepare_for_sleep(false);
	ck_assert(is_inhibited());
	ck_assert_int_eq(count(logind.calls, INHIBIT), 1);
}

TEST(sleep_is_delayed_only_while_a_locker_is_configured)
{
	log_in("[idle]\n");
	prepare_for_sleep(true);
	prepare_for_sleep(false);
	ck_assert_ptr_null(logind.inhibitor);
	ck_assert_int_eq(attempts_to_lock(), 0);
	folder_write("config.ini", SLOW_LOCKER);
	process_output("fanlightctl reload");
	mock_await(&logind, INHIBIT);
	ck_assert(is_inhibited());
	folder_write("config.ini", "[idle]\n");
	process_output("fanlightctl reload");
	AWAIT(logind.inhibitor->ended);
}

TEST(the_power_key_is_taken_from_logind_only_while_it_is_bound)
{
	log_in("[keys]\n");
	ck_assert_ptr_null(logind.inhibitor);
	folder_write("config.ini", "[keys]\nXF86PowerOff = power\n");
	ck_assert_str_eq(mock_await(&logind, "Inhibit"),
	                 "Inhibit handle-power-key Fanlight Turning the screen off block");
	prepare_for_sleep(true);
	prepare_for_sleep(false);
	ck_assert(is_inhibited());
	folder_write("config.ini", "[keys]\n");
	AWAIT(logind.inhibitor->ended);
}

TEST(lock_is_obeyed_for_this_session_only_and_once_a_second)
{
	log_in("[idle]\n");
	ask_to_lock(LOGIND_PATH "/session/c8");
	ck_assert_int_eq(attempts_to_lock(), 0);
	ask_to_lock(OUR_SESSION);
	ask_to_lock(OUR_SESSION);
	ck_assert_int_eq(attempts_to_lock(), 1);
	ctl_advance(1000);
	ask_to_lock(OUR_SESSION);
	ck_assert_int_eq(attempts_to_lock(), 2);
}

TEST(lock_starts_the_locker)
{
	log_in("[idle]\nlock_command = exec swaylock");
	ask_to_lock(OUR_SESSION);
	mock_await(&logind, "SetLockedHint true");
	ASSERT_KEYGUARD("locked");
}

TEST(the_locked_hint_is_cleared_at_logout)
{
	log_in("[idle]\n");
	locker_lock();
	mock_await(&logind, "SetLockedHint true");
	session_stop();
	mock_await(&logind, "SetLockedHint false");
}

TEST(the_session_is_idle_after_five_minutes_without_input)
{
	log_in("[idle]\n");
	ctl_key("a");
	ctl_advance(299999);
	mock_sync(&logind);
	ck_assert_int_eq(count(logind.calls, "SetIdleHint true"), 0);
	ctl_advance(1);
	mock_await(&logind, "SetIdleHint true");
	ctl_key("a");
	mock_await(&logind, "SetIdleHint false");
}

TEST(the_session_is_idle_while_the_screen_is_off)
{
	log_in("[idle]\nscreen_off = 60");
	ctl_advance(60000);
	mock_await(&logind, "SetIdleHint true");
	ctl_key("a");
	mock_await(&logind, "SetIdleHint false");
}

TEST(time_asleep_counts_toward_the_idle_lock)
{
	log_in("[idle]\nlock = 600");
	ctl_key("a");
	prepare_for_sleep(true);
	sleep_for(500);
	prepare_for_sleep(false);
	ctl_advance(90000);
	ck_assert_int_eq(attempts_to_lock(), 0);
	ctl_advance(20000);
	ck_assert_int_eq(attempts_to_lock(), 1);
}

TEST(the_key_that_wakes_the_machine_does_not_put_the_idle_lock_off)
{
	mock_log_in(SLOW_LOCKER "lock = 600", "");
	sleep_for(700);
	ctl_key("a");
	stream_find(&session_process()->err, "the locker runs");
}

TEST(a_logind_that_starts_late_or_again_is_followed)
{
	mock_start(&logind, NULL);
	mock_log_in(SLOW_LOCKER, "");
	locker_lock();
	for (int start = 0; start < 2; start++) {
		mock_reconnect(&logind, LOGIND);
		mock_await(&logind, "GetSession auto");
		mock_await(&logind, "SetLockedHint true");
		mock_await(&logind, INHIBIT);
	}
	prepare_for_sleep(true);
	AWAIT(logind.inhibitor->ended);
}

TEST(signals_from_another_peer_are_ignored)
{
	static const char *const signals[] = {
		LOGIND_PATH " " LOGIND ".Manager.PrepareForSleep boolean:true",
		OUR_SESSION " " LOGIND ".Session.Lock",
		"/ org.freedesktop.DBus.NameOwnerChanged string:" LOGIND " string:a string:",
	};
	log_in(SLOW_LOCKER);
	for (size_t i = 0; i < COUNT(signals); i++) {
		process_output("dbus-send --bus=%s --dest=%s %s", logind.address, mock_compositor(&logind),
		               signals[i]);
	}
	ck_assert(is_inhibited());
	const struct process *compositor = session_process();
	session_stop();
	ck_assert_int_eq(count(compositor->err.text, "the locker runs"), 0);
}

TEST(signals_at_random_break_nothing)
{
	static const char *const types[] = {"", "b", "b", "b", "u", "bb", "ab"};
	log_in("[idle]\nlock_command = :");
	uint64_t seed = 1;
	for (int i = 0; i < 2000; i++) {
		seed = seed * 6364136223846793005U + 1442695040888963407U;
		uint32_t dice = seed >> 33;
		bool lock = dice & 2;
		sd_bus_emit_signal(logind.bus, dice & 4 ? OUR_SESSION : LOGIND_PATH,
		                   lock ? LOGIND ".Session" : LOGIND ".Manager",
		                   lock ? "Lock" : "PrepareForSleep", types[(dice >> 3) % COUNT(types)],
		                   dice & 1, true);
		if (i == 1000) {
			locker_lock();
		}
	}
	prepare_for_sleep(false);
	ck_assert(is_inhibited());
}

static const char *const methods[] = {"GetSession", "Inhibit", "SetIdleHint"};

TEST_LOOP(a_call_that_goes_wrong_is_not_repeated, 3 * COUNT(methods))
{
	const char *method = methods[_i / 3];
	mock_start(&logind, LOGIND);
	*(const char **[]){&logind.refused, &logind.ignored, &logind.garbled}[_i % 3] = method;
	mock_log_in(SLOW_LOCKER, "");
	mock_await(&logind, method);
	scene_activity(app_connect(NULL), "notes", BLUE);
	mock_sync(&logind);
	ASSERT_STACK("*notes");
	ck_assert_int_eq(count(logind.calls, method), 1);
	if (logind.refused) {
		stream_find(&session_process()->err, "the mock refuses");
	}
}

TEST(a_bus_that_hangs_stalls_nothing)
{
	mock_start(&logind, LOGIND);
	kill(logind.daemon->pid, SIGSTOP);
	mock_log_in(SLOW_LOCKER, "");
	locker_lock();
	kill(logind.daemon->pid, SIGCONT);
	mock_await(&logind, "SetLockedHint true");
	kill(logind.daemon->pid, SIGSTOP);
	session_stop();
	kill(logind.daemon->pid, SIGCONT);
}

TEST(the_compositor_outlives_the_bus)
{
	log_in(SLOW_LOCKER);
	process_stop(logind.daemon, SIGTERM);
	stream_find(&session_process()->err, "The connection to the system bus has ended");
	locker_unlock(locker_lock());
	ASSERT_KEYGUARD("none");
}
