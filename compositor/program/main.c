/* The `fanlight` program: runs a server until a signal comes or its command ends. */
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "compositor/base/log.h"
#include "compositor/compositor.h"
#include "compositor/config/config.h"
#include "compositor/harness/ready.h"
#include "compositor/program/backend_choice.h"
#include "compositor/program/check.h"
#include "compositor/program/options.h"
#include "compositor/program/runtime_dir.h"
#include "compositor/session/launcher.h"
#include "compositor/session/strays.h"
#include "util/count.h"

#define EXIT_USAGE 2
#define EXIT_CANNOT_RUN 127
#define EXIT_SIGNAL_BASE 128
#define COMMAND_GRACE_MS 2000

static const int stop_signals[] = {SIGINT, SIGTERM, SIGHUP};

struct session {
	struct server *server;
	struct child *command; /* while it runs */
	int status;
	int stop_signal; /* 0 until one comes */
};

/* Before any thread starts, so that a signal always waits for the event loop. */
static void hold_signals(void)
{
	sigset_t signals;
	sigemptyset(&signals);
	sigaddset(&signals, SIGCHLD);
	for (size_t i = 0; i < COUNT(stop_signals); i++) {
		sigaddset(&signals, stop_signals[i]);
	}
	sigprocmask(SIG_BLOCK, &signals, NULL);
	signal(SIGPIPE, SIG_IGN);
}

static int handle_stop_signal(int number, void *data)
{
	struct session *session = data;
	struct sigaction action;
	bool nohup =
		number == SIGHUP && sigaction(SIGHUP, NULL, &action) == 0 && action.sa_handler == SIG_IGN;
	if (!nohup) {
		session->stop_signal = number;
		wl_display_terminate(session->server->display);
	}
	return 0;
}

static void handle_command_exit(void *data, int status)
{
	struct session *session = data;
	session->command = NULL;
	session->status = status;
	wl_display_terminate(session->server->display);
}

static int run_command(struct session *session, char **command)
{
	struct server *server = session->server;
	struct child_options options = {command, .handler = handle_command_exit, .data = session};
	session->command = launcher_spawn(server, &options);
	if (!session->command) {
		fprintf(stderr, "fanlight: cannot run %s: %s\n", command[0], strerror(errno));
		return EXIT_CANNOT_RUN;
	}

	wl_display_run(server->display);
	if (session->command) {
		child_terminate(session->command, COMMAND_GRACE_MS);
	}
	/* The command may need the compositor while it cleans up. */
	while (session->command) {
		wl_display_run(server->display);
	}
	return session->status;
}

static int run_session(struct session *session, const struct options *options)
{
	struct server *server = session->server;
	if (options->harness) {
		ready_await(server);
	}
	if (session->stop_signal) {
		return options->command ? EXIT_SIGNAL_BASE + session->stop_signal : EXIT_SUCCESS;
	}
	launcher_autostart(server);
	if (options->command) {
		return run_command(session, options->command);
	}
	fprintf(stderr, "fanlight: ready on WAYLAND_DISPLAY=%s FANLIGHT_SOCKET=%s%s%s\n",
	        server->socket, server->control_path, server->x11.display ? " DISPLAY=" : "",
	        server->x11.display ? server->x11.display : "");
	wl_display_run(server->display);
	return EXIT_SUCCESS;
}

static int serve(const struct options *options, struct config *config,
                 const struct config_files *files)
{
	struct server *server = compositor_create(&(struct server_options){
		.width = options->width,
		.height = options->height,
		.harness = options->harness,
		.shell = options->shell,
		.config = config,
		.config_files = *files,
	});
	if (!server) {
		return EXIT_FAILURE;
	}
	if (options->backends) {
		/* --backend is not meant for a compositor that runs inside this one. */
		unsetenv("WLR_BACKENDS");
	}

	struct session session = {.server = server};
	struct wl_event_source *sources[COUNT(stop_signals)];
	for (size_t i = 0; i < COUNT(stop_signals); i++) {
		sources[i] = wl_event_loop_add_signal(wl_display_get_event_loop(server->display),
		                                      stop_signals[i], handle_stop_signal, &session);
	}

	child_raise_own_limit(server->loop);
	int status = run_session(&session, options);

	for (size_t i = 0; i < COUNT(stop_signals); i++) {
		if (sources[i]) {
			wl_event_source_remove(sources[i]);
		}
	}
	compositor_destroy(server);
	return status;
}

static int run(const struct options *options, struct config *config,
               const struct config_files *files)
{
	const char *obstacle = backend_choice_apply(options->backends);
	if (obstacle) {
		fprintf(stderr, "fanlight: %s\n", obstacle);
		return EXIT_FAILURE;
	}
	log_start(options->verbose);
	hold_signals();

	struct strays spared = {0};
	if (options->harness && options->command) {
		strays_adopt(&spared);
	}
	struct runtime_dir runtime_dir;
	int status = EXIT_FAILURE;
	if (runtime_dir_init(&runtime_dir)) {
		status = serve(options, config, files);
	} else {
		fprintf(stderr, "fanlight: cannot make a runtime folder (%s); set XDG_RUNTIME_DIR\n",
		        strerror(errno));
	}
	strays_end(&spared);
	runtime_dir_finish(&runtime_dir);
	return status;
}

static int configure_and_run(const struct options *options)
{
	struct config_files files;
	struct config config;
	char error[CONFIG_ERROR_SIZE];
	int status = EXIT_FAILURE;
	if (!config_files_init(&files, options->config_path, options->harness)) {
		fputs("fanlight: out of memory\n", stderr);
	} else if (options->action == OPTIONS_CHECK_CONFIG) {
		status = check_files(&files, !options->harness) ? EXIT_SUCCESS : EXIT_FAILURE;
	} else if (config_load(&config, &files, NULL, error, sizeof(error))) {
		status = run(options, &config, &files);
		config_finish(&config);
	} else {
		fprintf(stderr, "fanlight: %s\n", error);
	}
	config_files_finish(&files);
	return status;
}

int main(int argc, char **argv)
{
	struct options options;
	char error[CONFIG_ERROR_SIZE];
	if (!options_parse(&options, argc, argv, error, sizeof(error))) {
		fprintf(stderr, "fanlight: %s\nTry 'fanlight --help'.\n", error);
		return EXIT_USAGE;
	}
	if (options.action == OPTIONS_HELP || options.action == OPTIONS_VERSION) {
		fputs(options.action == OPTIONS_HELP ? options_help : "fanlight " FANLIGHT_VERSION "\n",
		      stdout);
		return EXIT_SUCCESS;
	}

	return configure_and_run(&options);
}
