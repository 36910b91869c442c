/* What only the compositor's own parts ask for, so here it runs in the test's process. */
#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "compositor/clients/connection.h"
#include "compositor/clients/identity.h"
#include "compositor/compositor.h"
#include "compositor/packages/peer.h"
#include "compositor/packages/presets.h"
#include "policy/model/package.h"
#include "tests/packages/home.h"

static struct config config;
static struct server *server;

static void serve(void *data)
{
	wl_event_loop_dispatch(server->loop, 0);
	wl_display_flush_clients(server->display);
}

static struct loop_source source = {.readable = serve};

static void start(void)
{
	setenv("WLR_BACKENDS", "headless", 1);
	setenv("WLR_RENDERER", "pixman", 1);
	config_init(&config);
	server = compositor_create(&(struct server_options){.harness = true, .config = &config});
	ck_assert_ptr_nonnull(server);
	setenv("WAYLAND_DISPLAY", server->socket, 1);
	source.fd = wl_event_loop_get_fd(server->loop);
	loop_watch(&source);
}

static void stop(void)
{
	process_stop_since(NULL);
	loop_unwatch(&source);
	compositor_destroy(server);
}

static const char *package_of(pid_t pid)
{
	struct identity identity;
	identity_of_process(&identity, server, pid);
	return arena_printf("%s%s", identity.package, identity.sandboxed ? " (sandboxed)" : "");
}

/* Runs a shell after `prefix`, and returns its pid. It waits until it is killed. */
static pid_t start_shell(const char *prefix)
{
	struct process *process =
		process_start("%s sh -c 'echo $$; while kill -STOP $$; do :; done'", prefix);
	return (pid_t)strtol(stream_line(&process->out), NULL, 10);
}

static void assert_package_and_kill(pid_t pid, const char *expected)
{
	const char *package = package_of(pid);
	kill(pid, SIGKILL);
	ck_assert_str_eq(package, expected);
}

TEST(a_process_with_no_connection_is_known_by_what_it_runs)
{
	start();
	const char *shell = home_program("sh");
	assert_package_and_kill(start_shell(""), shell);
	assert_package_and_kill(start_shell("bwrap --dev-bind / /"),
	                        arena_printf("sandbox:%s (sandboxed)", shell));
	ck_assert_str_eq(package_of(process_run("true")->pid), "sandbox:unknown (sandboxed)");
	ck_assert_str_eq(package_of(-1), "sandbox:unknown (sandboxed)");
	stop();
}

#define LAUNCH(package) "fanlightctl launch --package " package " -- "
#define AS_CHILD "sh -c '\"$@\"; exit' - "

TEST(a_process_has_the_package_of_the_nearest_launch_that_it_came_from)
{
	start();
	assert_package_and_kill(start_shell(LAUNCH(BUBBLE)), BUBBLE " (sandboxed)");
	assert_package_and_kill(start_shell(LAUNCH(BUBBLE) AS_CHILD AS_CHILD), BUBBLE " (sandboxed)");
	assert_package_and_kill(start_shell(LAUNCH(BUBBLE) AS_CHILD LAUNCH(NOTES)),
	                        NOTES " (sandboxed)");
	assert_package_and_kill(start_shell(""), home_program("sh"));
	stop();
}

TEST(a_process_with_a_connection_has_the_package_of_that)
{
	start();
	struct process *launch = process_start(
		LAUNCH(BUBBLE) "sh -c 'echo $WAYLAND_DISPLAY; while kill -STOP $$; do :; done'");
	struct process *window =
		process_start("env WAYLAND_DISPLAY=%s fanlight-window", stream_line(&launch->out));
	process_event(window, "added");
	ck_assert_str_eq(connection_find_process(server, window->pid)->package->name, BUBBLE);
	ck_assert_ptr_null(connection_find_process(server, launch->pid));
	process_stop(launch, SIGKILL);
	stop();
}

TEST(a_reload_replaces_the_presets)
{
	const char *old =
		folder_write(SYSTEM_MANIFESTS "old.ini", "[package]\nname = " NOTES "\ngranted = overlay");
	start();
	ck_assert(package_holds(package_find(server->policy, NOTES), PERMISSION_OVERLAY));

	unlink(old);
	folder_write(SYSTEM_MANIFESTS "new.ini",
	             arena_printf("[package]\nname = " BUBBLE "\nexecutable = %s", home_program("sh")));
	static struct config_grant grant = {BUBBLE, .permissions = PERMISSION_BIT(PERMISSION_INPUT)};
	config.grants = (struct config_grants){1, &grant};
	ck_assert(presets_reload(server));
	ck_assert_ptr_null(package_find(server->policy, NOTES));
	ck_assert(package_holds(package_find(server->policy, BUBBLE), PERMISSION_INPUT));
	assert_package_and_kill(start_shell(""), BUBBLE);
	stop();
}

TEST(a_program_that_was_upgraded_while_it_ran_keeps_its_package)
{
	start();
	const char *copy = folder_path("sh");
	process_output("cp %s %s", home_program("sh"), copy);
	struct process *process = process_start("%s -c 'echo; while kill -STOP $$; do :; done'", copy);
	stream_line(&process->out);
	const char *expected = arena_keep(realpath(copy, NULL));
	unlink(copy);
	assert_package_and_kill(process->pid, expected);
	stop();
}

/* The exit status is 1 if a child that hides from us, as a locker does, is taken for confined. */
[[noreturn]] static void inspect_a_hidden_child(void)
{
	/* Nothing is hidden from root. */
	if (geteuid() == 0 && (setgid(65534) != 0 || setuid(65534) != 0)) {
		_exit(2);
	}
	prctl(PR_SET_DUMPABLE, 0);
	pid_t child = fork();
	if (child == 0) {
		pause();
		_exit(0);
	}
	struct peer_facts facts;
	peer_of_process(&facts, child);
	kill(child, SIGKILL);
	_exit(facts.executable[0] ? 3 : facts.confined);
}

TEST(a_program_that_guards_its_memory_is_not_taken_for_a_sandbox)
{
	pid_t inspector = fork();
	if (inspector == 0) {
		inspect_a_hidden_child();
	}
	int status = 0;
	waitpid(inspector, &status, 0);
	ck_assert_int_eq(status, 0);
}
