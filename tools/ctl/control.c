#include "tools/ctl/control.h"

#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

#include "tools/common/text.h"
#include "tools/ctl/field.h"

#define DEFAULT_PATIENCE 60000
#define READ_SIZE 65536

static const char *variable(const char *name)
{
	const char *value = getenv(name);
	return value && *value ? value : NULL;
}

static bool find_socket(struct sockaddr_un *address)
{
	const char *named = variable("FANLIGHT_SOCKET");
	const char *display = variable("WAYLAND_DISPLAY");
	const char *folder = variable("XDG_RUNTIME_DIR");
	char *path = address->sun_path;
	size_t size = sizeof(address->sun_path);
	size_t length = 0;
	if (named) {
		length = snprintf(path, size, "%s", named);
	} else if (display && display[0] == '/') {
		length = snprintf(path, size, "%s" CONTROL_SUFFIX, display);
	} else if (display && folder) {
		length = snprintf(path, size, "%s/%s" CONTROL_SUFFIX, folder, display);
	} else {
		return text_fail("there is no compositor to talk to; run this inside Fanlight, or set "
		                 "FANLIGHT_SOCKET");
	}
	return length < size || text_fail("the socket's path is too long: %s...", path);
}

bool control_open(struct control *control)
{
	*control = (struct control){
		.address.sun_family = AF_UNIX,
		.fd = -1,
		.patience = DEFAULT_PATIENCE,
	};
	if (!find_socket(&control->address)) {
		return false;
	}
	control->fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
	if (control->fd < 0 ||
	    connect(control->fd, (struct sockaddr *)&control->address, sizeof(control->address)) < 0) {
		return text_fail("cannot connect to %s: %s; is Fanlight running?",
		                 control->address.sun_path, strerror(errno));
	}
	return true;
}

void control_close(struct control *control)
{
	if (control->fd >= 0) {
		close(control->fd);
	}
	free(control->input);
	*control = (struct control){.fd = -1};
}

int64_t control_now(void)
{
	struct timespec now;
	clock_gettime(CLOCK_MONOTONIC, &now);
	return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static enum control_outcome read_more(struct control *control, int64_t deadline)
{
	struct pollfd watched = {.fd = control->fd, .events = POLLIN};
	int64_t left = 0;
	do {
		left = deadline - control_now();
		if (left <= 0) {
			return CONTROL_TIMED_OUT;
		}
	} while (poll(&watched, 1, left < INT_MAX ? (int)left : INT_MAX) <= 0);

	if (control->capacity - control->length < READ_SIZE) {
		control->capacity = 2 * control->capacity + READ_SIZE;
		control->input = text_need(realloc(control->input, control->capacity));
	}
	ssize_t count = read(control->fd, control->input + control->length, READ_SIZE);
	if (count < 0 && errno != ECONNRESET) {
		text_fail("cannot read from the compositor: %s", strerror(errno));
		return CONTROL_FAILED;
	}
	if (count <= 0) {
		return CONTROL_CLOSED;
	}
	control->length += count;
	return CONTROL_RECEIVED;
}

enum control_outcome control_receive(struct control *control, int64_t deadline,
                                     struct json_object **message)
{
	size_t seen = 0;
	char *end = NULL;
	while (seen == control->length ||
	       !(end = memchr(control->input + seen, '\n', control->length - seen))) {
		seen = control->length;
		enum control_outcome outcome = read_more(control, deadline);
		if (outcome != CONTROL_RECEIVED) {
			return outcome;
		}
	}
	*end++ = '\0';
	*message = json_tokener_parse(control->input);
	control->length -= end - control->input;
	memmove(control->input, end, control->length);
	if (!*message) {
		text_fail("%s does not answer in JSON; is it Fanlight's control socket?",
		          control->address.sun_path);
		return CONTROL_FAILED;
	}
	return CONTROL_RECEIVED;
}

/* A failure shows when reading, after any reason that the compositor gave for hanging up. */
static void send_text(struct control *control, const char *text)
{
	size_t left = strlen(text);
	ssize_t count = 0;
	while (left > 0 && (count = send(control->fd, text, left, MSG_NOSIGNAL)) > 0) {
		text += count;
		left -= count;
	}
}

static bool receive_answer(struct control *control, struct json_object **answer)
{
	int64_t deadline = control_now() + control->patience;
	enum control_outcome outcome = CONTROL_RECEIVED;
	while ((outcome = control_receive(control, deadline, answer)) == CONTROL_RECEIVED) {
		if (!field_get(*answer, "event")) {
			return true;
		}
		json_object_put(*answer);
	}
	if (outcome == CONTROL_TIMED_OUT) {
		text_fail("the compositor did not answer in %g s", (double)control->patience / 1000);
	} else if (outcome == CONTROL_CLOSED) {
		text_fail("the compositor closed the connection without an answer");
	}
	return false;
}

bool control_call(struct control *control, const char *command, struct json_object *arguments,
                  struct json_object **result)
{
	struct json_object *request =
		text_need(arguments ? json_object_get(arguments) : json_object_new_object());
	json_object_object_add(request, "command", json_object_new_string(command));
	send_text(control, json_object_to_json_string_ext(request, JSON_C_TO_STRING_PLAIN));
	send_text(control, "\n");
	json_object_put(request);

	struct json_object *answer = NULL;
	if (!receive_answer(control, &answer)) {
		return false;
	}
	bool accepted = field_bool(answer, "ok") || text_fail("%s", field_text(answer, "error"));
	if (accepted && result) {
		*result = json_object_get(field_get(answer, "result"));
	}
	json_object_put(answer);
	return accepted;
}
