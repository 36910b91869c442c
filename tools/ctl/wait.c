#include "tools/ctl/wait.h"

#include <stdlib.h>
#include <string.h>

#include "tools/common/text.h"
#include "tools/ctl/field.h"
#include "tools/ctl/print.h"

#define DEFAULT_SECONDS 10
/* Lets even a time-out of 0 get its one answer. */
#define ANSWER_GRACE 2000

struct subject {
	const char *query;
	bool (*matches)(struct json_object *wanted, struct json_object *item);
	void (*print)(FILE *stream, struct json_object *items);
};

bool wait_check(struct json_object *arguments)
{
	int states = field_bool(arguments, "focused") + field_bool(arguments, "visible") +
	             field_bool(arguments, "hidden") + field_bool(arguments, "gone");
	if (states > 1) {
		return text_fail("use only one of --focused, --visible, --hidden and --gone");
	}
	if (field_get(arguments, "count") &&
	    (field_bool(arguments, "gone") || field_int(arguments, "count") == 0)) {
		return text_fail("use either --count with 1 or more, or --gone");
	}
	return true;
}

static bool agrees(struct json_object *wanted, struct json_object *item, const char *key)
{
	return !field_get(wanted, key) ||
	       json_object_equal(field_get(wanted, key), field_get(item, key));
}

static bool window_matches(struct json_object *wanted, struct json_object *window)
{
	return agrees(wanted, window, "title") && agrees(wanted, window, "package") &&
	       agrees(wanted, window, "type") && agrees(wanted, window, "focused") &&
	       agrees(wanted, window, "visible") &&
	       !(field_bool(wanted, "hidden") && field_bool(window, "visible"));
}

static bool toast_matches(struct json_object *wanted, struct json_object *toast)
{
	return agrees(wanted, toast, "text") && agrees(wanted, toast, "package") &&
	       (field_bool(wanted, "gone") || field_bool(toast, "showing"));
}

/* Returns whether the wait is over, and then prints the match if JSON is wanted. */
static bool settle(const struct invocation *invocation, const struct subject *subject,
                   struct json_object *items)
{
	struct json_object *wanted = invocation->arguments;
	struct json_object *matches = text_need(json_object_new_array());
	for (size_t i = 0; i < field_count(items); i++) {
		struct json_object *item = json_object_array_get_idx(items, i);
		if (subject->matches(wanted, item)) {
			json_object_array_add(matches, json_object_get(item));
		}
	}
	size_t found = field_count(matches);
	size_t count = field_int(wanted, "count");
	bool over = field_bool(wanted, "gone") ? found == 0 : found > 0 && found >= count;
	if (over && invocation->json) {
		text_print_json(count ? matches : json_object_array_get_idx(matches, 0));
	}
	json_object_put(matches);
	return over;
}

static void explain_timeout(const struct invocation *invocation, const struct subject *subject,
                            double seconds, struct json_object *items)
{
	char *condition = NULL;
	size_t size = 0;
	FILE *stream = text_need(open_memstream(&condition, &size));
	json_object_object_foreach (invocation->arguments, key, value) {
		if (json_object_is_type(value, json_type_boolean)) {
			fprintf(stream, " --%s", key);
		} else if (strcmp(key, "timeout") != 0) {
			fprintf(stream, " --%s %s", key,
			        json_object_to_json_string_ext(value, JSON_C_TO_STRING_NOSLASHESCAPE));
		}
	}
	fclose(stream);
	text_fail("%s%s timed out after %g s. It saw:", invocation->command->name, condition, seconds);
	free(condition);
	subject->print(stderr, items);
}

/* Returns the time-out in seconds. */
static double take_timeout(struct invocation *invocation)
{
	struct json_object *timeout = field_get(invocation->arguments, "timeout");
	double seconds = timeout ? json_object_get_double(timeout) : DEFAULT_SECONDS;
	invocation->control.patience = (int64_t)(seconds * 1000) + ANSWER_GRACE;
	return seconds;
}

static int wait_for(struct invocation *invocation, const struct subject *subject)
{
	struct control *control = &invocation->control;
	double seconds = take_timeout(invocation);
	int64_t deadline = control_now() + (int64_t)(seconds * 1000);

	/* Subscribing first leaves no gap in which a change could go unseen. */
	if (!control_call(control, "events", NULL, NULL)) {
		return EXIT_FAILURE;
	}
	enum control_outcome outcome = CONTROL_RECEIVED;
	struct json_object *items = NULL;
	while (outcome == CONTROL_RECEIVED && control_call(control, subject->query, NULL, &items)) {
		if (settle(invocation, subject, items)) {
			json_object_put(items);
			return EXIT_SUCCESS;
		}
		struct json_object *event = NULL;
		outcome = control_now() < deadline ? control_receive(control, deadline, &event)
		                                   : CONTROL_TIMED_OUT;
		if (outcome == CONTROL_TIMED_OUT) {
			explain_timeout(invocation, subject, seconds, items);
		} else if (outcome == CONTROL_CLOSED) {
			text_fail("the compositor closed the connection during the wait");
		}
		json_object_put(event);
		json_object_put(items);
	}
	return EXIT_FAILURE;
}

int wait_window(struct invocation *invocation)
{
	return wait_for(invocation, &(struct subject){"windows", window_matches, print_windows_to});
}

int wait_toast(struct invocation *invocation)
{
	return wait_for(invocation, &(struct subject){"toasts", toast_matches, print_toasts_to});
}

int wait_still(struct invocation *invocation)
{
	take_timeout(invocation);
	if (!control_call(&invocation->control, "wait still", invocation->arguments, NULL)) {
		return EXIT_FAILURE;
	}
	if (invocation->json) {
		text_print_json(NULL);
	}
	return EXIT_SUCCESS;
}
