#include "tests/login/mock.h"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

struct mock logind, systemd;

static const char *callers[2];

static const char *describe_arguments(sd_bus_message *call)
{
	const char *text = "", *word;
	int flag;
	for (char type; sd_bus_message_peek_type(call, &type, NULL) > 0;) {
		if (type == 'a') {
			ck_assert_int_gt(sd_bus_message_enter_container(call, 'a', "s"), 0);
		} else if (type == 'b') {
			sd_bus_message_read(call, "b", &flag);
			text = arena_printf("%s %s", text, flag ? "true" : "false");
		} else {
			ck_assert_int_gt(sd_bus_message_read(call, "s", &word), 0);
			text = arena_printf("%s %s", text, word);
		}
	}
	return text;
}

static void give_inhibitor(struct mock *mock, sd_bus_message *call)
{
	int ends[2];
	ck_assert_int_eq(pipe2(ends, O_CLOEXEC), 0);
	mock->inhibitor = arena_alloc(sizeof(*mock->inhibitor));
	stream_open(mock->inhibitor, ends[0], false);
	sd_bus_reply_method_return(call, "h", ends[1]);
	close(ends[1]);
}

static bool is(const char *member, const char *name)
{
	return name && strcmp(member, name) == 0;
}

#define UNIT(name, state) name, "", "loaded", state, state, "", "/unit", 0, "", "/"

static void answer(struct mock *mock, sd_bus_message *call, const char *member)
{
	if (is(member, mock->refused)) {
		sd_bus_reply_method_errorf(call, SD_BUS_ERROR_ACCESS_DENIED, "the mock refuses");
	} else if (is(member, mock->garbled)) {
		sd_bus_reply_method_return(call, "iv", -1, "as", 1, "odd");
	} else if (is(member, "GetSession")) {
		sd_bus_reply_method_return(call, "o", OUR_SESSION);
	} else if (strncmp(member, "Can", 3) == 0) {
		sd_bus_reply_method_return(call, "s", is(member, mock->forbidden) ? "no" : mock->verdict);
	} else if (is(member, "Inhibit")) {
		give_inhibitor(mock, call);
	} else if (is(member, "ListUnitsByNames")) {
		sd_bus_reply_method_return(call, "a(ssssssouso)", 2,
		                           UNIT("fanlight-session.target", mock->own_state),
		                           UNIT("graphical-session.target", mock->shared_state));
	} else if (strstr(member, "Unit")) {
		sd_bus_reply_method_return(call, "o", "/org/freedesktop/systemd1/job/1");
	} else {
		sd_bus_reply_method_return(call, "");
	}
}

static int handle_call(sd_bus_message *call, void *data, sd_bus_error *error)
{
	struct mock *mock = data;
	const char *member = sd_bus_message_get_member(call);
	bool hint = strstr(member, "Hint");
	ck_assert_str_eq(sd_bus_message_get_interface(call), mock == &systemd ? SYSTEMD ".Manager"
	                                                     : hint           ? LOGIND ".Session"
	                                                                      : LOGIND ".Manager");
	ck_assert_str_eq(sd_bus_message_get_path(call), mock == &systemd ? "/org/freedesktop/systemd1"
	                                                : hint           ? OUR_SESSION
	                                                                 : LOGIND_PATH);
	callers[mock == &systemd] = arena_printf("%s", sd_bus_message_get_sender(call));
	mock->calls = arena_printf("%s%s%s\n", mock->calls, member, describe_arguments(call));
	if (!is(member, mock->ignored)) {
		answer(mock, call, member);
	}
	return 1;
}

static bool serve(void *data)
{
	struct mock *mock = data;
	bool worked = false;
	int result;
	while ((result = sd_bus_process(mock->bus, NULL)) > 0) {
		worked = true;
	}
	if (result < 0) {
		loop_unwatch(&mock->source);
	}
	sd_bus_flush(mock->bus);
	return worked;
}

static void handle_readable(void *mock)
{
	serve(mock);
}

static void disconnect(struct mock *mock)
{
	loop_unwatch(&mock->source);
	mock->bus = sd_bus_flush_close_unref(mock->bus);
}

void mock_reconnect(struct mock *mock, const char *name)
{
	disconnect(mock);
	ck_assert_int_ge(sd_bus_new(&mock->bus), 0);
	sd_bus_set_address(mock->bus, mock->address);
	sd_bus_set_bus_client(mock->bus, true);
	ck_assert_int_ge(sd_bus_start(mock->bus), 0);
	sd_bus_add_fallback(mock->bus, NULL, "/org", handle_call, mock);
	if (name) {
		ck_assert_int_ge(sd_bus_request_name(mock->bus, name, SD_BUS_NAME_QUEUE), 0);
	}
	mock->source =
		(struct loop_source){sd_bus_get_fd(mock->bus), handle_readable, serve, .data = mock};
	loop_watch(&mock->source);
}

void mock_start(struct mock *mock, const char *name)
{
	const char *kind = mock == &logind ? "SYSTEM" : "SESSION";
	*mock = (struct mock){
		.calls = "", .own_state = "inactive", .shared_state = "inactive", .verdict = "yes"};
	mock->address = arena_printf("unix:path=%s", folder_path(kind));
	/* Its only service says what environment it is given. */
	folder_write("services/org.example.Env.service",
	             arena_printf("[D-BUS Service]\nName=org.example.Env\n"
	                          "Exec=/bin/sh -c 'env >%s; exit 1'\n",
	                          folder_path("environment")));
	const char *config = folder_write(
		"bus.conf", arena_printf("<busconfig><listen>%s</listen><servicedir>%s</servicedir>"
	                             "<policy context='default'><allow own='*'/>"
	                             "<allow send_destination='*'/><allow receive_sender='*'/>"
	                             "</policy></busconfig>",
	                             mock->address, folder_path("services")));
	mock->daemon = process_start("dbus-daemon --config-file %s --print-address", config);
	stream_line(&mock->daemon->out);
	setenv(arena_printf("DBUS_%s_BUS_ADDRESS", kind), mock->address, 1);
	/* By this folder, dbus-update-activation-environment knows that systemd runs. */
	folder_write("run/systemd/mock", "");
	mock_reconnect(mock, name);
}

static const char *take(struct mock *mock, const char *start)
{
	while (mock->calls[mock->taken]) {
		const char *line = mock->calls + mock->taken;
		size_t length = strcspn(line, "\n");
		mock->taken += length + 1;
		if (strncmp(line, start, strlen(start)) == 0) {
			return arena_printf("%.*s", (int)length, line);
		}
	}
	return NULL;
}

const char *mock_await(struct mock *mock, const char *start)
{
	const char *call = NULL;
	AWAIT_AS(start, (call = take(mock, start)));
	return call;
}

const char *mock_compositor(const struct mock *mock)
{
	return callers[mock == &systemd];
}

/* The first round makes it read; the others bring it our answers to what it then asks. */
void mock_sync(struct mock *mock)
{
	for (int round = 0; round < 3; round++) {
		ck_assert_int_ge(sd_bus_call_method(mock->bus, mock_compositor(mock), "/",
		                                    "org.freedesktop.DBus.Peer", "Ping", NULL, NULL, ""),
		                 0);
		serve(mock);
	}
}

void mock_log_in(const char *config, const char *environment)
{
	SESSION_START(.config = config, .environment = arena_printf("PATH=%s:%s %s", CONSOLE_FOLDER,
	                                                            getenv("PATH"), environment));
}

static void set_up(void)
{
	folder_enter();
	signal(SIGPIPE, SIG_IGN);
}

static void tear_down(void)
{
	session_stop();
	disconnect(&logind);
	disconnect(&systemd);
	session_tear_down();
}

TEST_FIXTURE(set_up, tear_down)
