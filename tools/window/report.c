#include "tools/window/report.h"

#include <linux/input-event-codes.h>
#include <math.h>

#include "tools/common/text.h"

static void add_text(struct json_object *event, const char *key, const char *text)
{
	json_object_object_add(event, key, text ? json_object_new_string(text) : NULL);
}

static void add_number(struct json_object *event, const char *key, double number)
{
	json_object_object_add(event, key,
	                       number == floor(number) ? json_object_new_int64((int64_t)number)
	                                               : json_object_new_double(number));
}

/* A newer compositor may send a value that has no name here. */
static void add_name(struct json_object *event, const char *key, const char *name, int value)
{
	char number[16];
	snprintf(number, sizeof(number), "%d", value);
	add_text(event, key, name ? name : number);
}

static struct json_object *begin(const char *name)
{
	struct json_object *event = text_need(json_object_new_object());
	add_text(event, "event", name);
	return event;
}

static void end(struct json_object *event)
{
	text_print_json(event);
	json_object_put(event);
}

void report_event(const char *name)
{
	end(begin(name));
}

void report_added(const char *token, const char *held_key, const char *held)
{
	struct json_object *event = begin("added");
	add_text(event, "token", token);
	if (held_key) {
		add_text(event, held_key, held);
	}
	end(event);
}

void report_refusal(const char *name, const struct fanlight_error *error)
{
	struct json_object *event = begin(name);
	add_name(event, "result", fanlight_result_name(error->result), error->result);
	add_name(event, "reason", fanlight_reason_name(error->reason), error->reason);
	add_text(event, "message", error->message);
	end(event);
}

void report_removed(enum fanlight_removal cause)
{
	struct json_object *event = begin("removed");
	add_name(event, "cause", fanlight_removal_name(cause), cause);
	end(event);
}

void report_cancelled(enum fanlight_toast_cause cause)
{
	struct json_object *event = begin("cancelled");
	add_name(event, "cause", fanlight_toast_cause_name(cause), cause);
	end(event);
}

void report_frame(const struct fanlight_frame *frame)
{
	struct json_object *event = begin("frame");
	add_number(event, "x", frame->x);
	add_number(event, "y", frame->y);
	add_number(event, "width", frame->width);
	add_number(event, "height", frame->height);
	end(event);
}

void report_insets(const struct fanlight_insets *insets)
{
	struct json_object *event = begin("insets");
	add_number(event, "left", insets->left);
	add_number(event, "top", insets->top);
	add_number(event, "right", insets->right);
	add_number(event, "bottom", insets->bottom);
	add_number(event, "keyboard", insets->keyboard);
	end(event);
}

void report_visibility(enum fanlight_hidden_by hidden_by)
{
	struct json_object *event = begin("visibility");
	bool visible = hidden_by == FANLIGHT_HIDDEN_BY_NONE;
	json_object_object_add(event, "visible", json_object_new_boolean(visible));
	if (visible) {
		add_text(event, "hidden_by", NULL);
	} else {
		add_name(event, "hidden_by", fanlight_hidden_by_name(hidden_by), hidden_by);
	}
	end(event);
}

void report_focus(bool focused)
{
	struct json_object *event = begin("focus");
	json_object_object_add(event, "focused", json_object_new_boolean(focused));
	end(event);
}

static const char *button_name(uint32_t button)
{
	switch (button) {
	case BTN_LEFT:
		return "left";
	case BTN_RIGHT:
		return "right";
	case BTN_MIDDLE:
		return "middle";
	default:
		return NULL;
	}
}

void report_press(const struct fanlight_gesture *gesture, const struct plain_seat_contact *contact)
{
	struct json_object *event = begin("press");
	add_number(event, "x", gesture->x);
	add_number(event, "y", gesture->y);
	add_number(event, "surface_x", contact->surface_x);
	add_number(event, "surface_y", contact->surface_y);
	if (contact->button) {
		add_name(event, "button", button_name(contact->button), (int)contact->button);
	} else {
		add_number(event, "finger", contact->finger);
	}
	end(event);
}

void report_outside(double x, double y)
{
	struct json_object *event = begin("outside");
	add_number(event, "x", x);
	add_number(event, "y", y);
	end(event);
}

void report_key(xkb_keysym_t keysym, const char *text)
{
	char name[64];
	xkb_keysym_get_name(keysym, name, sizeof(name));
	struct json_object *event = begin("key");
	add_text(event, "key", name);
	add_text(event, "text", text);
	end(event);
}
