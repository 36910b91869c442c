/* The client's end of the control socket. Failures are explained on standard error. */
#pragma once

#include <json.h>
#include <sys/un.h>

/* What the control socket's name adds to the Wayland socket's. */
#define CONTROL_SUFFIX ".fanlight"
#define CONTROL_FOREVER INT64_MAX

struct control {
	struct sockaddr_un address;
	int fd;
	int64_t patience; /* how many milliseconds an answer may take */
	char *input;
	size_t length, capacity;
};

enum control_outcome {
	CONTROL_RECEIVED,
	CONTROL_TIMED_OUT,
	CONTROL_CLOSED,
	CONTROL_FAILED, /* the only one that has been explained */
};

/* Finds the socket and connects. Either way, call control_close(). */
bool control_open(struct control *control);
void control_close(struct control *control);

/*
 * Sends a command with `arguments`, which may be NULL, and waits for its result, which the caller
 * then owns unless it passes NULL. Events that come first are dropped: the answer is newer.
 */
bool control_call(struct control *control, const char *command, struct json_object *arguments,
                  struct json_object **result);

/* Waits for a line until control_now() reaches the deadline. The caller owns the message. */
enum control_outcome control_receive(struct control *control, int64_t deadline,
                                     struct json_object **message);

/* In milliseconds. */
int64_t control_now(void);
