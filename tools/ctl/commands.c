#include "tools/ctl/commands.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "tools/common/text.h"
#include "tools/ctl/field.h"
#include "tools/ctl/launch.h"
#include "tools/ctl/print.h"
#include "tools/ctl/screenshot.h"
#include "tools/ctl/wait.h"
#include "tools/ctl/window.h"
#include "util/executable.h"

static int stream_events(struct invocation *invocation)
{
	if (!control_call(&invocation->control, "events", NULL, NULL)) {
		return EXIT_FAILURE;
	}
	struct json_object *event = NULL;
	enum control_outcome outcome = CONTROL_RECEIVED;
	while (!ferror(stdout) && (outcome = control_receive(&invocation->control, CONTROL_FOREVER,
	                                                     &event)) == CONTROL_RECEIVED) {
		(invocation->json ? text_print_json : print_event)(event);
		json_object_put(event);
	}
	return outcome == CONTROL_CLOSED ? EXIT_SUCCESS : EXIT_FAILURE;
}

/* Any name can be launched under, so this only warns: `revoke grim capture` does not stop grim. */
static bool warn_of_program(struct json_object *arguments)
{
	const char *name = json_object_get_string(field_get(arguments, "package"));
	char path[PATH_MAX], real[PATH_MAX];
	if (name && !strchr(name, '/') && executable_on_path(name, path) && realpath(path, real)) {
		text_fail("note: this is about the package \"%s\". The program of that name is the "
		          "package %s, unless it is launched or declared as another",
		          name, real);
	}
	return true;
}

/* The formatter would give each member a line, and the table would no longer read as one. */
/* clang-format off */
#define VALUE(key, kind, label) {key, ARGUMENT_##kind, label, ARGUMENT_POSITIONAL}
#define OPTIONAL(key, kind, label) {key, ARGUMENT_##kind, label, ARGUMENT_OPTIONAL}
#define OPTION(key, kind, label) {key, ARGUMENT_##kind, label, ARGUMENT_OPTION}
#define SWITCH(key) OPTION(key, SWITCH, NULL)

#define POINT VALUE("x", COORDINATE, "X"), VALUE("y", COORDINATE, "Y")
#define WINDOW OPTION("window", WHOLE, "ID")
#define DISPLAY OPTION("display", TEXT, "NAME")
#define PACKAGE OPTION("package", TEXT, "P")
#define KEY OPTION("key", TEXT, "K")
#define GRANT VALUE("package", TEXT, "PACKAGE"), VALUE("permission", TEXT, "PERMISSION")
#define BUTTON OPTION("button", TEXT, "left|right|middle")
#define TIMES OPTION("count", WHOLE, "N")
#define FINGER OPTION("finger", WHOLE, "N")
#define TIMEOUT OPTION("timeout", SECONDS, "SECONDS")

static const struct command commands[] = {
	{"windows", "List the windows, top first", .print = print_windows},
	{"window", "Act on a window. Also: move X Y, resize WxH, display NAME, secure on|off, alpha F, workspace N",
		.arguments = {VALUE("id", WHOLE, "ID"), VALUE("action", TEXT, WINDOW_ACTIONS),
			OPTIONAL("first", TEXT, "VALUE"), OPTIONAL("second", TEXT, "VALUE")},
		.check = window_check},
	{"workspace", "Go to a workspace, from 1 to 9", .arguments = {VALUE("number", WHOLE, "N")}},
	{"surfaces", "List where each window, popup and subsurface lies", .print = print_surfaces},
	{"displays", "List the displays", .print = print_displays},
	{"touchscreens", "List the touchscreens and pen tablets", .print = print_touchscreens},
	{"explain", "Say who would get a touch there, and why each window above would not",
		.arguments = {POINT}, .print = print_explanation},
	{"screenshot", "Save what a capture sees",
		.arguments = {DISPLAY, WINDOW, VALUE("file", TEXT, "FILE.png")},
		.run = screenshot_run},

	{"status", "Say whether the session is locked or asleep", .print = print_status},
	{"lock", "Run the lock command, or else draw the curtain", .print = NULL},
	{"reload", "Read the config and the manifests again", .print = NULL},

	{"rotation lock", "Keep the display as it is turned now", .print = NULL},
	{"rotation unlock", "Let the display turn with the device", .print = NULL},
	{"rotation", "Say how the display that follows the sensor is turned", .print = print_rotation},

	{"toasts cancel", "Cancel a package's toasts, or the one with this key",
		.arguments = {PACKAGE, KEY}},
	{"toasts", "List the toast queue", .print = print_toasts},
	{"toast", "Post a text toast, in place of the one with this key",
		.arguments = {SWITCH("long"), PACKAGE, KEY, VALUE("text", TEXT, "TEXT")}},

	{"notifications", "List the notifications that are kept, newest first",
		.print = print_notifications},
	{"notification", "Choose the action of a notification that has this key, or dismiss it",
		.arguments = {VALUE("id", UNSIGNED, "ID"), VALUE("action", TEXT, "invoke|dismiss"),
			OPTIONAL("key", TEXT, "KEY")}},

	{"permissions", "List the packages, their importance and what they may do", .print = print_permissions},
	{"grant", "Give a package a permission", .arguments = {GRANT}, .check = warn_of_program},
	{"revoke", "Take a permission from a package", .arguments = {GRANT}, .check = warn_of_program},
	{"forget", "Forget a decision about a package, or all of them",
		.arguments = {VALUE("package", TEXT, "PACKAGE"),
			OPTIONAL("permission", TEXT, "PERMISSION")}},
	{"suspend", "Hide a package's overlays, and stop its toasts and prompts",
		.arguments = {VALUE("package", TEXT, "PACKAGE")}, .check = warn_of_program},
	{"unsuspend", "End a package's suspension", .arguments = {VALUE("package", TEXT, "PACKAGE")}},
	{"launch", "Become COMMAND, which connects as package P, for a user",
		.arguments = {PACKAGE, OPTION("user", TEXT, "NAME"), VALUE("words", REST, "COMMAND...")},
		.check = launch_check, .run = launch_run},

	{"user switch", "Show this user's windows, and hide the others'",
		.arguments = {VALUE("name", TEXT, "NAME")}},
	{"user", "List the users", .print = print_users},

	{"events", "Print what happens, refusals included", .run = stream_events},
	{"wait window", "Wait until such a window exists, or until none does",
		.arguments = {OPTION("title", TEXT, "T"), PACKAGE, OPTION("type", TYPE, "T"),
			SWITCH("focused"), SWITCH("visible"), SWITCH("hidden"), SWITCH("gone"),
			OPTION("count", WHOLE, "N"), TIMEOUT},
		.check = wait_check, .run = wait_window},
	{"wait toast", "Wait until such a toast shows, or until none is queued",
		.arguments = {OPTION("text", TEXT, "T"), PACKAGE, SWITCH("gone"), TIMEOUT},
		.run = wait_toast},
	{"wait still", "Wait until the picture has stopped changing",
		.arguments = {DISPLAY, WINDOW, OPTION("for", WHOLE, "MS"), TIMEOUT}, .run = wait_still},

	{"input tap", "Tap with a finger", .arguments = {TIMES, WINDOW, POINT}},
	{"input click", "Click with the pointer", .arguments = {BUTTON, TIMES, WINDOW, POINT}},
	{"input drag", "Drag with the pointer, or with a finger",
		.arguments = {SWITCH("touch"), WINDOW, POINT, VALUE("x2", COORDINATE, "X2"),
			VALUE("y2", COORDINATE, "Y2")}},
	{"input down", "Press a button, or put a finger down",
		.arguments = {BUTTON, FINGER, WINDOW, POINT}},
	{"input move", "Move the pointer or a finger", .arguments = {FINGER, WINDOW, POINT}},
	{"input up", "Release a button, or lift a finger",
		.arguments = {BUTTON, FINGER, WINDOW, POINT}},
	{"input pen", "Hold a pen over a point, or press it down there",
		.arguments = {OPTION("pressure", WHOLE, "PERCENT"), SWITCH("barrel"), SWITCH("away"),
			WINDOW, POINT}},
	{"input scroll", "Turn the wheel; positive is down, or right",
		.arguments = {SWITCH("sideways"), WINDOW, POINT, VALUE("steps", SIGNED, "STEPS")}},
	{"input swipe", "Swipe on a touchpad, with three fingers or more",
		.arguments = {OPTION("fingers", WHOLE, "N"), VALUE("dx", COORDINATE, "DX"),
			VALUE("dy", COORDINATE, "DY")}},
	{"input type", "Type a text", .arguments = {VALUE("text", TEXT, "TEXT")}},
	{"input key", "Press keys, such as \"Control_L+a Return\"",
		.arguments = {VALUE("keys", TEXT, "KEYS")}},
	{"input hold", "Press keys and keep them down", .arguments = {VALUE("keys", TEXT, "KEYS")}},
	{"input release", "Let go of keys", .arguments = {VALUE("keys", TEXT, "KEYS")}},

	{"clock freeze", "Stop the clock that times toasts", .print = print_clock},
	{"clock advance", "Move that clock forward",
		.arguments = {VALUE("ms", WHOLE, "MS")}, .print = print_clock},
	{"clock date", "Set the local date and time that schedules go by",
		.arguments = {VALUE("date", TEXT, "YYYY-MM-DDTHH:MM")}},
	{"display add", "Plug in a headless display, and print its name",
		.arguments = {SWITCH("private"), OPTION("name", TEXT, "NAME"), VALUE("size", SIZE, "WxH")},
		.print = print_name},
	{"display remove", "Unplug a display", .arguments = {VALUE("name", TEXT, "NAME")}},
	{0},
};
/* clang-format on */

const struct command *commands_all(void)
{
	return commands;
}
