#include "tools/ctl/launch.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/pidfd.h>
#include <sys/random.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "client/plain/globals.h"
#include "security-context-v1-client-protocol.h"
#include "tools/common/text.h"
#include "tools/ctl/field.h"
#include "util/utf8.h"

#define ENGINE "org.fanlight.launch"
#define PACKAGE_MAX 1000
#define USER_MAX 64
/* Shell scripts take descriptors 0 to 9 for their own. */
#define FIRST_SAFE_FD 10
/* As a shell reports them. */
#define EXIT_CANNOT_RUN 126
#define EXIT_NOT_FOUND 127

/* Without --package, it is the name of the program. */
static const char *package_of(struct json_object *arguments)
{
	struct json_object *program = json_object_array_get_idx(field_get(arguments, "words"), 0);
	return field_get(arguments, "package") ? field_text(arguments, "package")
	                                       : basename(json_object_get_string(program));
}

bool launch_check(struct json_object *arguments)
{
	const char *user = field_text(arguments, "user");
	size_t length = strlen(package_of(arguments));
	if (!field_get(arguments, "user") && !field_get(arguments, "package")) {
		return text_fail("launch needs --package, --user or both");
	}
	if (field_get(arguments, "user") &&
	    (!*user || strlen(user) > USER_MAX || !utf8_is_printable(user))) {
		return text_fail("--user must be a name of 1 to %d bytes of printable UTF-8", USER_MAX);
	}
	return (length > 0 && length <= PACKAGE_MAX) ||
	       text_fail("--package must be a name of 1 to %d bytes", PACKAGE_MAX);
}

/* Returns a listening socket with a fresh name in the runtime folder, or -1. */
static int open_socket(struct sockaddr_un *address)
{
	const char *folder = getenv("XDG_RUNTIME_DIR");
	if (!folder || !*folder) {
		text_fail("XDG_RUNTIME_DIR is not set, so there is no place for the package's socket");
		return -1;
	}
	uint32_t salt = 0;
	if (getrandom(&salt, sizeof(salt), 0) < 0) {
		salt = getpid();
	}
	*address = (struct sockaddr_un){.sun_family = AF_UNIX};
	size_t length = snprintf(address->sun_path, sizeof(address->sun_path),
	                         "%s/fanlight-launch-%08" PRIx32, folder, salt);
	if (length >= sizeof(address->sun_path)) {
		text_fail("XDG_RUNTIME_DIR is too long for a socket's path: %s", folder);
		return -1;
	}
	int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
	if (fd >= 0 && bind(fd, (struct sockaddr *)address, sizeof(*address)) == 0 &&
	    listen(fd, SOMAXCONN) == 0) {
		return fd;
	}
	text_fail("cannot listen on %s: %s", address->sun_path, strerror(errno));
	if (fd >= 0) {
		close(fd);
	}
	return -1;
}

/* Keeps just these descriptors, as 0, 1 and 2, so that no pipe of the caller's stays open. */
static void keep_only(const int fds[3])
{
	int copies[3];
	for (int i = 0; i < 3; i++) {
		copies[i] = fcntl(fds[i], F_DUPFD, 3);
	}
	for (int i = 0; i < 3; i++) {
		dup2(copies[i], i);
	}
	closefrom(3);
}

/*
 * The command becomes this process, so another one has to clean up. It waits for the end of the
 * command, and of the `family` pipe that its children inherit: either alone would miss some, for
 * programs may close what they inherit. It holds `lease`, without which the compositor stops
 * listening.
 */
[[noreturn]] static void sweep(const char *path, int command, int family, int lease)
{
	setsid();
	/* Whoever ends all of a session's processes must not keep this one from its job. */
	signal(SIGTERM, SIG_IGN);
	keep_only((int[]){command, family, lease});
	for (int fd = 0; fd < 2; fd++) {
		/* Nothing is written to the pipe, so only its hang-up counts. */
		struct pollfd watched = {.fd = fd, .events = fd == 0 ? POLLIN : 0};
		while (poll(&watched, 1, -1) < 0 && errno == EINTR) {
		}
	}
	unlink(path);
	_exit(EXIT_SUCCESS);
}

/* Returns the descriptor that hangs up when the socket is no longer needed, or -1. */
static int start_sweeper(const char *path)
{
	int family[2];
	int lease[2];
	if (pipe2(family, O_CLOEXEC) < 0 || pipe2(lease, O_CLOEXEC) < 0 ||
	    fcntl(family[1], F_DUPFD, FIRST_SAFE_FD) < 0) {
		return -1;
	}
	/* Where the kernel has no pidfd, the pipe must do. */
	int command = pidfd_open(getpid(), 0);

	/* Forking twice spares the command a child that it does not know. */
	pid_t child = fork();
	if (child == 0) {
		pid_t sweeper = fork();
		if (sweeper == 0) {
			sweep(path, command >= 0 ? command : family[0], family[0], lease[1]);
		}
		_exit(sweeper < 0 ? errno : 0);
	}
	int status = 0;
	if (child < 0) {
		return -1;
	}
	waitpid(child, &status, 0);
	errno = WEXITSTATUS(status);
	return errno == 0 ? lease[0] : -1;
}

/* Prefers the Wayland socket beside the control socket, which is sure to be the same Fanlight's. */
static struct wl_display *connect_display(const char *control_path)
{
	const char *suffix = strrchr(control_path, '.');
	if (control_path[0] != '/' || !suffix || strcmp(suffix, CONTROL_SUFFIX) != 0) {
		return wl_display_connect(NULL);
	}
	char *path = text_need(strndup(control_path, suffix - control_path));
	struct wl_display *display = wl_display_connect(path);
	free(path);
	return display;
}

static bool register_socket(const char *control_path, struct json_object *arguments, int listener,
                            int lease)
{
	struct wl_display *display = connect_display(control_path);
	if (!display) {
		return text_fail("cannot connect to the Wayland socket: %s", strerror(errno));
	}
	struct plain_globals globals;
	bool registered = plain_globals_bind(&globals, display) && globals.security_contexts;
	if (registered) {
		struct wp_security_context_v1 *context = wp_security_context_manager_v1_create_listener(
			globals.security_contexts, listener, lease);
		wp_security_context_v1_set_sandbox_engine(context, ENGINE);
		wp_security_context_v1_set_app_id(context, package_of(arguments));
		if (field_get(arguments, "user")) {
			char instance[sizeof("user=") + USER_MAX];
			snprintf(instance, sizeof(instance), "user=%s", field_text(arguments, "user"));
			wp_security_context_v1_set_instance_id(context, instance);
		}
		wp_security_context_v1_commit(context);
		wp_security_context_v1_destroy(context);
		registered = wl_display_roundtrip(display) >= 0;
	}
	plain_globals_finish(&globals);
	wl_display_disconnect(display);
	return registered || text_fail("the compositor gives this program no security context; a "
	                               "sandboxed program cannot launch as another package");
}

static int execute(struct json_object *words)
{
	char **argv = text_need(calloc(field_count(words) + 1, sizeof(char *)));
	const char *program = json_object_get_string(json_object_array_get_idx(words, 0));
	for (size_t i = 0; i < field_count(words); i++) {
		argv[i] = (char *)json_object_get_string(json_object_array_get_idx(words, i));
	}
	execvp(program, argv);
	int error = errno;
	text_fail("cannot run %s: %s", program, strerror(error));
	free(argv);
	return error == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN;
}

int launch_run(struct invocation *invocation)
{
	const char *control_path = invocation->control.address.sun_path;
	struct sockaddr_un address;
	int listener = open_socket(&address);
	if (listener < 0) {
		return EXIT_FAILURE;
	}
	/* From here on, the end of this process closes the descriptors and removes the socket. */
	int lease = start_sweeper(address.sun_path);
	if (lease < 0) {
		text_fail("cannot start the process that removes the socket: %s", strerror(errno));
		unlink(address.sun_path);
		return EXIT_FAILURE;
	}
	/* A connection that was handed down would keep the identity that it has. */
	unsetenv("WAYLAND_SOCKET");
	if (!register_socket(control_path, invocation->arguments, listener, lease)) {
		return EXIT_FAILURE;
	}
	setenv("WAYLAND_DISPLAY", basename(address.sun_path), 1);
	setenv("FANLIGHT_SOCKET", control_path, 1);
	return execute(field_get(invocation->arguments, "words"));
}
