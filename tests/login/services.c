/* The session target, the services' environment and readiness. */
#include <signal.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "tests/login/mock.h"

#define TARGET "fanlight-session.target replace"

static const char *environment_of_a_service(void)
{
	process_run("dbus-send --bus=%s --print-reply --dest=org.example.Env / org.example.Env.Start",
	            systemd.address);
	return process_output("cat %s", folder_path("environment"));
}

TEST(the_target_starts_after_the_environment_is_set_and_both_end_at_logout)
{
	mock_start(&systemd, SYSTEMD);
	mock_log_in(NULL, "");
	const char *display = arena_printf("WAYLAND_DISPLAY=%s", getenv("WAYLAND_DISPLAY"));
	ASSERT_CONTAINS(mock_await(&systemd, "SetEnvironment"), display);
	mock_await(&systemd, "StartUnit " TARGET);
	ASSERT_CONTAINS(environment_of_a_service(), display);
	session_stop();
	mock_await(&systemd, "StopUnit " TARGET);
	ck_assert_str_eq(mock_await(&systemd, "UnsetEnvironment"),
	                 "UnsetEnvironment DISPLAY FANLIGHT_SOCKET WAYLAND_DISPLAY "
	                 "XDG_CURRENT_DESKTOP XDG_SESSION_TYPE");
	ASSERT_CONTAINS(environment_of_a_service(), "WAYLAND_DISPLAY=\n");
}

TEST(a_target_that_a_crash_has_left_is_restarted)
{
	mock_start(&systemd, SYSTEMD);
	systemd.own_state = systemd.shared_state = "active";
	mock_log_in(NULL, "");
	mock_await(&systemd, "RestartUnit " TARGET);
}

TEST(a_graphical_session_that_another_runs_is_neither_started_nor_ended)
{
	mock_start(&systemd, SYSTEMD);
	systemd.shared_state = "active";
	mock_log_in(NULL, "");
	mock_await(&systemd, "ListUnitsByNames");
	mock_sync(&systemd);
	session_stop();
	ck_assert_ptr_null(strstr(systemd.calls, TARGET));
	ck_assert_ptr_null(strstr(systemd.calls, "UnsetEnvironment"));
}

TEST(a_target_that_cannot_start_is_logged)
{
	mock_start(&systemd, SYSTEMD);
	systemd.refused = "StartUnit";
	mock_log_in(NULL, "");
	stream_find(&session_process()->err, "Cannot start fanlight-session.target: the mock refuses");
}

TEST(a_systemd_that_answers_nonsense_and_then_nothing_does_not_prevent_logout)
{
	mock_start(&systemd, SYSTEMD);
	systemd.garbled = "ListUnitsByNames";
	systemd.ignored = "UnsetEnvironment";
	mock_log_in(NULL, "");
	mock_await(&systemd, "StartUnit " TARGET);
	session_stop();
	mock_await(&systemd, "UnsetEnvironment");
}

TEST(a_session_bus_that_hangs_only_delays_the_target)
{
	mock_start(&systemd, SYSTEMD);
	kill(systemd.daemon->pid, SIGSTOP);
	mock_log_in(NULL, "");
	ASSERT_STACK("");
	kill(systemd.daemon->pid, SIGCONT);
	mock_await(&systemd, "StartUnit " TARGET);
}

static int listen_for_readiness(bool abstract)
{
	struct sockaddr_un address = {.sun_family = AF_UNIX};
	const char *name = arena_printf("%s%s", abstract ? "@" : "", folder_path("notify"));
	memcpy(address.sun_path + abstract, name + abstract, strlen(name) - abstract);
	int fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
	socklen_t length = offsetof(struct sockaddr_un, sun_path) + strlen(name);
	ck_assert_int_eq(bind(fd, (struct sockaddr *)&address, length), 0);
	setenv("NOTIFY_SOCKET", name, 1);
	return fd;
}

static const char *receive(int fd)
{
	char text[64] = "";
	recv(fd, text, sizeof(text) - 1, 0);
	close(fd);
	return arena_printf("%s", text);
}

TEST_LOOP(readiness_is_signalled_and_no_child_finds_the_socket, 2)
{
	int fd = listen_for_readiness(_i);
	mock_log_in("[autostart]\nchild = echo \"the child has [$NOTIFY_SOCKET]\" >&2", "");
	ck_assert_str_eq(receive(fd), "READY=1");
	AWAIT(strstr(session_process()->err.text, "the child has []"));
}

static const char *const admissions[] = {"ADMIT_HARNESS=1", "ADMIT_HEADLESS=1"};

TEST_EACH(only_a_real_login_speaks_to_anyone, admissions)
{
	mock_start(&logind, LOGIND);
	mock_start(&systemd, SYSTEMD);
	int fd = listen_for_readiness(false);
	mock_log_in("[idle]\nlock_command = :", *row);
	ASSERT_STACK("");
	session_stop();
	ck_assert_str_eq(receive(fd), "");
	ck_assert_str_eq(logind.calls, "");
	ck_assert_str_eq(systemd.calls, "");
}
