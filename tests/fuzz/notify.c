/* Calls of Notify with any arguments that a bus would pass. */
#include <glib.h>
#include <sys/socket.h>
#include <unistd.h>

#include "shell/notifications/arguments.h"
#include "tests/fuzz/rig.h"
#include "tests/fuzz/targets.h"

#define LIMIT(name) FANLIGHT_SHELL_NOTIFICATIONS_V1_LIMIT_##name

static int32_t any_number(struct dice *dice)
{
	static const int32_t odd[] = {-1, 2048, 2049, 8192, INT32_MAX, INT32_MIN, 1 << 30, 101};
	return dice_roll(dice, 4) == 3 ? DICE_PICK(dice, odd) : (int32_t)dice_roll(dice, 9);
}

/* Its length is near one of the limits, which may fall inside a character. */
static void append_text(sd_bus_message *call, struct dice *dice)
{
	static const char *const pieces[] = {"x", "é", "€", "😀", "\n", "<b>%n\033"};
	static const size_t lengths[] = {0, 0, 0, 0, 0, 95, 250, 995, 1995, 4090};
	const char *piece = DICE_PICK(dice, pieces);
	size_t length = DICE_PICK(dice, lengths) + dice_roll(dice, 12);
	g_autoptr(GString) text = g_string_new(dice_roll(dice, 2) ? "a" : "");
	while (text->len < length) {
		g_string_append(text, piece);
	}
	sd_bus_message_append(call, "s", text->str);
}

static int32_t mostly(struct dice *dice, int32_t right)
{
	return dice_roll(dice, 8) == 7 ? any_number(dice) : right;
}

static void append_image(sd_bus_message *call, struct dice *dice)
{
	static const uint8_t bytes[1 << 16];
	int32_t width = any_number(dice), height = any_number(dice);
	int32_t channels = mostly(dice, 3 + (int)dice_roll(dice, 2));
	int32_t stride = mostly(dice, (int32_t)((uint32_t)width * channels + dice_roll(dice, 3)));
	int32_t bits = mostly(dice, 8);
	size_t size = ((size_t)stride * height - dice_roll(dice, 3)) % sizeof(bytes);
	sd_bus_message_open_container(call, 'v', "(iiibiiay)");
	sd_bus_message_open_container(call, 'r', "iiibiiay");
	sd_bus_message_append(call, "iiibii", width, height, stride, channels == 4, bits, channels);
	sd_bus_message_append_array(call, 'y', bytes, size);
	sd_bus_message_close_container(call);
	sd_bus_message_close_container(call);
}

static void append_hint(sd_bus_message *call, struct dice *dice)
{
	static const char *const names[] = {
		"image-data", "image_data", "icon_data", "image-path", "image_path",
		"urgency",    "value",      "resident",  "transient",  "",
	};
	static const char *const numbers[] = {"y", "b", "n", "q", "i", "u"};
	sd_bus_message_open_container(call, 'e', "sv");
	sd_bus_message_append(call, "s", DICE_PICK(dice, names));
	const char *type = DICE_PICK(dice, numbers);
	switch (dice_roll(dice, 6)) {
	case 0:
		sd_bus_message_append(call, "v", type, any_number(dice));
		break;
	case 1:
		sd_bus_message_append(call, "v", "x", (int64_t)any_number(dice) * INT32_MAX);
		break;
	case 2:
		sd_bus_message_open_container(call, 'v', "s");
		append_text(call, dice);
		sd_bus_message_close_container(call);
		break;
	case 3:
		sd_bus_message_append(call, "v", "(va{sv}d)", type, 1, 1, "urgency", "y", 2, 0.5);
		break;
	default:
		append_image(call, dice);
	}
	sd_bus_message_close_container(call);
}

static void append_arguments(sd_bus_message *call, struct dice *dice)
{
	sd_bus_message_append(call, "su", "app", any_number(dice));
	for (int i = 0; i < 3; i++) {
		append_text(call, dice);
	}
	sd_bus_message_open_container(call, 'a', "s");
	for (unsigned count = dice_roll(dice, dice_roll(dice, 8) == 7 ? 30 : 3); count > 0; count--) {
		append_text(call, dice);
	}
	sd_bus_message_close_container(call);
	sd_bus_message_open_container(call, 'a', "{sv}");
	for (unsigned count = dice_roll(dice, dice_roll(dice, 32) == 31 ? 80 : 4); count > 0; count--) {
		append_hint(call, dice);
	}
	sd_bus_message_close_container(call);
	sd_bus_message_append(call, "i", any_number(dice));
}

static bool fits(const char *text, size_t limit)
{
	return strlen(text) <= limit && g_utf8_validate(text, -1, NULL);
}

static void check(const struct arguments *arguments)
{
	rig_require(fits(arguments->summary, LIMIT(SUMMARY)) && fits(arguments->body, LIMIT(BODY)),
	            "a text is cut between characters, and within its limit");
	for (int i = 0; i < arguments->action_count; i++) {
		rig_require(fits(arguments->actions[i].key, LIMIT(KEY)) &&
		                fits(arguments->actions[i].label, LIMIT(LABEL)),
		            "an action is within its limits");
	}
	rig_require(arguments->urgency <= 2 && arguments->progress >= -1 && arguments->progress <= 100,
	            "the hints are in range");
	cairo_surface_destroy(arguments_convert_image(&arguments->image));
	cairo_surface_destroy(arguments_convert_image(&arguments->old_image));
}

void fuzz_notify(const uint8_t *bytes, size_t size)
{
	int fds[2] = {-1, -1};
	sd_bus *bus = NULL;
	rig_require(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, fds) == 0 &&
	                sd_bus_new(&bus) >= 0 && sd_bus_set_fd(bus, fds[0], fds[0]) >= 0 &&
	                sd_bus_start(bus) >= 0,
	            "there is a socket to spare");
	for (struct dice dice = {bytes, size}; dice.left > 0;) {
		sd_bus_message *call = NULL;
		sd_bus_error error = {0};
		struct arguments arguments;
		sd_bus_message_new_method_call(bus, &call, NULL, "/", NULL, "Notify");
		append_arguments(call, &dice);
		rig_require(sd_bus_message_seal(call, 1, 0) >= 0 && sd_bus_message_rewind(call, true) >= 0,
		            "the call is whole");
		if (arguments_read(&arguments, call, &error) >= 0) {
			check(&arguments);
		} else {
			rig_require(error.message && !strstr(error.message, "malformed"),
			            "a refusal names its cause");
		}
		arguments_finish(&arguments);
		sd_bus_error_free(&error);
		sd_bus_message_unref(call);
	}
	sd_bus_close(bus);
	sd_bus_unref(bus);
	close(fds[1]);
}
