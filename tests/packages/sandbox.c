/* A program under real bubblewrap gains nothing, though it can see both of our sockets. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

#include "policy/state/state.h"
#include "tests/packages/home.h"

#define OVERLAY "fanlight-window --type application_overlay"
#define BWRAP "bwrap --die-with-parent "
#define OPEN_SANDBOX BWRAP "--dev-bind / / "

/* A root of its own, as Flatpak makes, that holds each of our top folders. */
static const char *closed_sandbox(const char *flatpak_id)
{
	const char *binds = process_output("sh -c 'for each in /*; do test -d $each && printf \"%%s \" "
	                                   "--dev-bind $each $each; done; :'");
	const char *info = folder_write("info", arena_printf("[Application]\nname=%s\n", flatpak_id));
	return arena_printf(BWRAP "%s --unshare-user --unshare-pid --proc /proc "
	                          "--ro-bind-data 9 /.flatpak-info 9<%s ",
	                    binds, info);
}

/* Expects the command's overlay to be refused, and returns the package that it was taken for. */
static const char *refused_package(const char *sandbox, const char *command)
{
	struct process *process = process_run("%s %s", sandbox, command);
	ASSERT_CONTAINS(process->out.text, "permission_denied");
	return ctl_field(ctl_event("window_rejected"), "package");
}

static void assert_no_control(const char *sandbox)
{
	struct process *tool = process_run("%s fanlightctl grant " NOTES " input", sandbox);
	ck_assert_int_eq(tool->status, 1);
	ASSERT_CONTAINS(tool->err.text, "a sandboxed program may not control the compositor");
	ASSERT_STATE(NOTES, "input", "unknown");
}

static const char *const claims[] = {BUBBLE, "android", SHELL_PACKAGE};

TEST_EACH(a_claim_in_flatpak_info_gains_nothing, claims)
{
	SESSION_START(.config = "[grants]\n" BUBBLE " = overlay\nandroid = overlay");
	const char *sandbox = closed_sandbox(*row);
	ck_assert_str_eq(refused_package(sandbox, OVERLAY),
	                 arena_printf("sandbox:%s", home_program("fanlight-window")));
	assert_no_control(sandbox);
}

TEST_EACH(a_claim_in_the_app_id_gains_nothing, claims)
{
	SESSION_START(.config = "[grants]\n" BUBBLE " = overlay\nandroid = overlay");
	/* meson points this at our libwayland, which only a program with the sanitizers can load. */
	unsetenv("LD_LIBRARY_PATH");
	process_start(OPEN_SANDBOX "foot --config /dev/null --app-id %s --title %s cat", *row, *row);
	AWAIT_STACK(arena_printf("*%s", *row));
	const char *package = ctl_field(ctl_window(*row), "package");
	ck_assert_str_eq(package, arena_printf("sandbox:%s", home_program("foot")));
	ck_assert_str_eq(ctl_package_field(package, "sandboxed"), "true");
	ASSERT_STATE(package, "overlay", "ask");
	ASSERT_STATE(package, "system", "denied");
	assert_no_control(OPEN_SANDBOX);
}

static const char *const sandboxes[] = {
	OPEN_SANDBOX,
	"fanlightctl launch --package " NOTES " -- " OPEN_SANDBOX,
};

TEST_EACH(a_sandbox_cannot_make_a_security_context, sandboxes)
{
	SESSION_START();
	struct process *launch =
		process_run("%s fanlightctl launch --package android -- echo launched", *row);
	ck_assert_int_eq(launch->status, 1);
	ASSERT_CONTAINS(launch->err.text, "gives this program no security context");
	ck_assert_str_eq(launch->out.text, "");
}

TEST(a_sandbox_with_a_context_has_that_package_and_no_control)
{
	SESSION_START();
	const char *sandbox =
		arena_printf("fanlightctl launch --package org.example.Own -- %s", closed_sandbox(BUBBLE));
	ctl_grant(BUBBLE, "overlay");
	ck_assert_str_eq(refused_package(sandbox, OVERLAY), "org.example.Own");
	assert_no_control(sandbox);
}

TEST(a_context_cannot_have_the_shells_name)
{
	SESSION_START();
	ck_assert_str_eq(refused_package("fanlightctl launch --package " SHELL_PACKAGE " --", OVERLAY),
	                 "sandbox:org.fanlight.launch");
}

TEST(a_sandbox_does_not_get_the_grants_of_the_executable_that_it_runs)
{
	SESSION_START();
	const char *program = home_program("fanlight-window");
	ctl_grant(program, "overlay");
	ck_assert_str_eq(refused_package(OPEN_SANDBOX, OVERLAY), arena_printf("sandbox:%s", program));
	assert_no_control(OPEN_SANDBOX);
}

TEST(mounting_over_an_executable_does_not_make_a_program_that_executable)
{
	const char *impostor = home_program("fanlight-window");
	const char *victim = home_program("fanlightctl");
	folder_write(
		SYSTEM_MANIFESTS "victim.ini",
		arena_printf("[package]\nname = " BUBBLE "\nexecutable = %s\ngranted = overlay", victim));
	SESSION_START();
	ctl_grant(victim, "overlay");
	const char *command = arena_printf("%s --type application_overlay", victim);
	ck_assert_str_eq(
		refused_package(arena_printf(OPEN_SANDBOX "--ro-bind %s %s", impostor, victim), command),
		"sandbox:unknown");

	/* Nor in a namespace that looks like a service's. */
	const char *service =
		arena_printf("unshare --map-root-user --mount sh -c 'mount --bind %s %s && exec \"$@\"' -",
	                 impostor, victim);
	ck_assert_str_eq(refused_package(service, command), "sandbox:unknown");
}

/* systemd gives a user's service these two namespaces for PrivateTmp=yes. */
TEST(a_service_with_a_private_tmp_is_an_ordinary_program)
{
	SESSION_START();
	const char *service = "unshare --map-root-user --mount sh -c "
						  "'mount -t tmpfs tmpfs \"$TMPDIR\" && exec \"$@\"' -";
	const char *program = home_program("fanlight-window");
	process_output("%s fanlightctl grant %s overlay", service, program);
	process_start("%s " OVERLAY " --title service", service);
	AWAIT_STACK("*service");
	ASSERT_FIELD(ctl_window("service"), "package", program);
	ck_assert_str_eq(ctl_package_field(program, "sandboxed"), "false");
}

TEST(a_connection_whose_process_has_gone_counts_as_sandboxed)
{
	SESSION_START();
	struct sockaddr_un address = {.sun_family = AF_UNIX};
	snprintf(address.sun_path, sizeof(address.sun_path), "%s/%s", getenv("XDG_RUNTIME_DIR"),
	         getenv("WAYLAND_DISPLAY"));
	int fd = socket(AF_UNIX, SOCK_STREAM, 0);
	pid_t child = fork();
	if (child == 0) {
		_exit(connect(fd, (struct sockaddr *)&address, sizeof(address)));
	}
	int status = 0;
	waitpid(child, &status, 0);
	ck_assert_int_eq(status, 0);
	ck_assert_str_eq(refused_package(arena_printf("env WAYLAND_SOCKET=%d", fd), OVERLAY),
	                 "sandbox:unknown");
	close(fd);
}
