/*
 * Views: the rectangles that a window is made of. Include <fanlight/views.h>.
 *
 * A change takes effect in the next frame. However many there were, that frame measures, lays out
 * and draws once, and draws only the views that the changes touch.
 */
#pragma once

#include <cairo.h>
#include <fanlight/app.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The look that all built-in views share. */
#define FANLIGHT_COLOR_SURFACE 0xff272e3cU
#define FANLIGHT_COLOR_RAISED 0xff343d4fU
#define FANLIGHT_COLOR_TEXT 0xffeef1f6U
#define FANLIGHT_COLOR_MUTED 0xffa0abbdU
#define FANLIGHT_COLOR_ACCENT 0xfff4b350U
#define FANLIGHT_COLOR_ON_ACCENT 0xff261b08U
#define FANLIGHT_COLOR_DANGER 0xfff4867eU

/*
 * Containers
 */

enum fanlight_orientation {
	FANLIGHT_HORIZONTAL,
	FANLIGHT_VERTICAL,
};

/* Stacks its children on one another, each placed by its gravity, the last on top. */
struct fanlight_view *fanlight_frame_create(struct fanlight_context *context);

/* Lines its children up, `spacing` apart. */
struct fanlight_view *fanlight_linear_create(struct fanlight_context *context,
                                             enum fanlight_orientation orientation, int spacing);

/* Appends a view that has no parent and is no window, and returns it, or NULL on a mistake. */
struct fanlight_view *fanlight_view_add(struct fanlight_view *container,
                                        struct fanlight_view *child);

/* Takes a view out of its container. It lives on, and can be added again. */
void fanlight_view_remove(struct fanlight_view *child);

/* Frees a view and those in it, first taking it out of its container or removing its window. */
void fanlight_view_destroy(struct fanlight_view *view);

/* Destroys the views in a container. */
void fanlight_view_clear(struct fanlight_view *container);

/*
 * Text and buttons
 */

enum fanlight_text_style {
	FANLIGHT_TEXT_BODY,
	FANLIGHT_TEXT_HEADLINE, /* large and bold */
	FANLIGHT_TEXT_TITLE, /* bold */
	FANLIGHT_TEXT_CAPTION, /* small and muted */
	FANLIGHT_TEXT_CODE,
};

/* Plain UTF-8 in any script, never markup. It wraps, and bad bytes show as U+FFFD. */
struct fanlight_view *fanlight_text_create(struct fanlight_context *context, const char *string);

/* These work on buttons too. A style brings its own colour, so set the colour after it. */
void fanlight_text_set(struct fanlight_view *view, const char *string);
const char *fanlight_text_get(const struct fanlight_view *view);
void fanlight_text_set_style(struct fanlight_view *view, enum fanlight_text_style style);
void fanlight_text_set_color(struct fanlight_view *view, uint32_t color);

/* Longer text ends in an ellipsis. 0, the default, is no limit. */
void fanlight_text_set_max_lines(struct fanlight_view *view, int lines);

enum fanlight_button_style {
	FANLIGHT_BUTTON_NORMAL,
	FANLIGHT_BUTTON_PRIMARY, /* in the accent colour */
	FANLIGHT_BUTTON_FLAT, /* no background, text at the start: a menu's or a list's row */
};

typedef void (*fanlight_click_func)(void *data, struct fanlight_view *view);

struct fanlight_view *fanlight_button_create(struct fanlight_context *context, const char *label,
                                             fanlight_click_func clicked, void *data);
void fanlight_button_set_style(struct fanlight_view *view, enum fanlight_button_style style);

/*
 * Views that you draw
 */

/* `cr` has its origin inside the padding, and is clipped to what needs drawing. */
typedef void (*fanlight_draw_func)(void *data, cairo_t *cr, double width, double height);

/* `*width` and `*height` come in as the room there is, and go out as the size that is wanted. */
typedef void (*fanlight_measure_func)(void *data, int *width, int *height);

/* Without a measure function its content has no size, so give the view one, or a weight. */
struct fanlight_view *fanlight_canvas_create(struct fanlight_context *context,
                                             fanlight_draw_func draw, void *data);

/* `measure` gets the `data` of the draw function. */
void fanlight_canvas_on_measure(struct fanlight_view *view, fanlight_measure_func measure);

/* Sets cairo's source to a colour of this library's kind. */
void fanlight_cairo_set_color(cairo_t *cr, uint32_t color);

/* Asks for the view to be drawn again, or to be measured again too. */
void fanlight_view_invalidate(struct fanlight_view *view);
void fanlight_view_request_layout(struct fanlight_view *view);

/*
 * Layout and looks
 */

/*
 * Pixels, FANLIGHT_SIZE_MATCH_PARENT or FANLIGHT_SIZE_WRAP_CONTENT, the default. For a window it
 * counts on each axis that the window's parameters leave to wrap_content.
 */
void fanlight_view_set_size(struct fanlight_view *view, int width, int height);

/* Keeps a view that wraps its content from growing larger than this. 0, the default, is no limit.
 */
void fanlight_view_set_max_width(struct fanlight_view *view, int width);
void fanlight_view_set_max_height(struct fanlight_view *view, int height);

/* In a linear container, views with a weight share the length that the others leave. */
void fanlight_view_set_weight(struct fanlight_view *view, double weight);

void fanlight_view_set_padding(struct fanlight_view *view, int left, int top, int right,
                               int bottom);

/* FANLIGHT_GRAVITY_*: where the view puts its text or children. By default at the top start. */
void fanlight_view_set_gravity(struct fanlight_view *view, uint32_t gravity);

/* Where the view goes in its container, in place of the container's gravity. */
void fanlight_view_set_layout_gravity(struct fanlight_view *view, uint32_t gravity);

/*
 * The corners' radius also cuts the view's content. A window with an opaque, square background
 * spares the compositor from drawing what is behind it.
 */
void fanlight_view_set_background(struct fanlight_view *view, uint32_t color, int radius);

/* Gives a view that is a window a shadow and an outline. */
void fanlight_view_set_shadow(struct fanlight_view *view, bool shadow);

/*
 * An invisible view takes no room. If it is a window, or an activity's decor, the window is hidden
 * with its sub-windows and takes no focus and no touches, but keeps its place and its token.
 */
void fanlight_view_set_visible(struct fanlight_view *view, bool visible);

/* A disabled view is faded, and like those in it takes no input. */
void fanlight_view_set_enabled(struct fanlight_view *view, bool enabled);

/* Where the last layout put the view, from its window's corner. */
struct fanlight_frame fanlight_view_get_bounds(const struct fanlight_view *view);

struct fanlight_context *fanlight_view_get_context(const struct fanlight_view *view);

/* Whether the view is in a window, which may be a dying one. */
bool fanlight_view_is_attached(const struct fanlight_view *view);

/*
 * What a screen reader is told
 */

enum fanlight_role {
	FANLIGHT_ROLE_AUTO, /* text, a button if it can be clicked, or else a mere container */
	FANLIGHT_ROLE_DIALOG,
	FANLIGHT_ROLE_ALERT, /* a dialog that asks a question */
	FANLIGHT_ROLE_NOTIFICATION, /* read out when it appears, without the focus */
	FANLIGHT_ROLE_HEADING,
	FANLIGHT_ROLE_IMAGE,
	FANLIGHT_ROLE_LIST,
	FANLIGHT_ROLE_LIST_ITEM,
	FANLIGHT_ROLE_MENU,
	FANLIGHT_ROLE_MENU_ITEM,
	FANLIGHT_ROLE_PROGRESS_BAR,
	FANLIGHT_ROLE_SWITCH,
	FANLIGHT_ROLE_TAB,
	FANLIGHT_ROLE_TAB_LIST,
	FANLIGHT_ROLE_TEXT_FIELD,
	FANLIGHT_ROLE_TOOL_BAR,
};

void fanlight_view_set_role(struct fanlight_view *view, enum fanlight_role role);

/* What it is called, for a view that shows a symbol. NULL, the default, is the text in it. */
void fanlight_view_set_label(struct fanlight_view *view, const char *label);

/* Whether a switch is on, or a tab or an item is the selected one. It does not change the look. */
void fanlight_view_set_selected(struct fanlight_view *view, bool selected);

/*
 * Input
 */

/* A finger, or the pointer with a button held. A window follows one at a time. */
struct fanlight_touch {
	enum fanlight_gesture_phase phase;
	double x, y; /* from the view's corner */
	double screen_x, screen_y; /* these hold still while the window moves */
	double down_x, down_y; /* where on the screen the gesture began */
	bool dragging; /* it has moved too far to be a click */
	uint32_t button; /* BTN_LEFT and so on, or 0 for a finger */
	uint32_t flags; /* FANLIGHT_GESTURE_FLAG_* */
};

enum fanlight_modifier {
	FANLIGHT_MODIFIER_SHIFT = 1 << 0,
	FANLIGHT_MODIFIER_CONTROL = 1 << 1,
	FANLIGHT_MODIFIER_ALT = 1 << 2,
	FANLIGHT_MODIFIER_SUPER = 1 << 3,
};

/* A key went down, or repeats. */
struct fanlight_key {
	uint32_t keysym; /* XKB_KEY_* */
	uint32_t modifiers; /* enum fanlight_modifier */
	const char *text; /* what it types, which may be empty */
};

/* Returning true uses the event up. Otherwise it goes on to the view's container. */
typedef bool (*fanlight_touch_func)(void *data, struct fanlight_view *view,
                                    const struct fanlight_touch *touch);
typedef bool (*fanlight_key_func)(void *data, struct fanlight_view *view,
                                  const struct fanlight_key *key);

/* Makes any view a button: it lights up, Tab and the arrows reach it, Enter and Space click it. */
void fanlight_view_on_click(struct fanlight_view *view, fanlight_click_func func, void *data);

/*
 * The view that uses up a gesture's down gets the rest of it. A window's own view also gets the
 * touches outside it if the window is modal. A view with both callbacks is clicked by a gesture
 * that never became a drag.
 */
void fanlight_view_on_touch(struct fanlight_view *view, fanlight_touch_func func, void *data);

/* `steps` are clicks of the wheel, positive for down. A touchpad's movement adds up to them. */
typedef void (*fanlight_scroll_func)(void *data, struct fanlight_view *view, int steps);

/* The wheel goes to the topmost view under the pointer that has such a callback. */
void fanlight_view_on_scroll(struct fanlight_view *view, fanlight_scroll_func func, void *data);

/* Keys go to the view that has the focus, and from there up to the window's own view. */
void fanlight_view_on_key(struct fanlight_view *view, fanlight_key_func func, void *data);

/*
 * Makes the view its window's text cursor. While it is visible, an on-screen keyboard stays above
 * the window and clear of the view, and an input method's text arrives as keys, one a character.
 *
 * Text that is still being composed is drawn at the caret, underlined, in the font of the text view
 * before it. In a horizontal linear container, the views after the caret make room.
 */
void fanlight_view_set_caret(struct fanlight_view *view, bool caret);

/*
 * `text` is what is being composed, and empty once that ends. Its cursor or selection is from byte
 * `begin` to `end`, or -1 for none. Return true if you draw it yourself.
 */
typedef bool (*fanlight_preedit_func)(void *data, struct fanlight_view *view, const char *text,
                                      int begin, int end);

/* For a caret. Hiding, disabling or removing the view ends the text without a call. */
void fanlight_view_on_preedit(struct fanlight_view *view, fanlight_preedit_func func, void *data);

/* Gives an attached view its window's focus. */
void fanlight_view_focus(struct fanlight_view *view);
bool fanlight_view_has_focus(const struct fanlight_view *view);

/* Gives it to the first button in the view's window, and shows the focus ring as Tab does. */
void fanlight_view_focus_first(struct fanlight_view *view);

enum fanlight_window_event {
	FANLIGHT_WINDOW_ATTACHED, /* the view has come into a window */
	FANLIGHT_WINDOW_DETACHED, /* it has left or the window has gone, while its context lives */
	FANLIGHT_WINDOW_FOCUSED, /* the window has the keyboard */
	FANLIGHT_WINDOW_UNFOCUSED,
	FANLIGHT_WINDOW_OUTSIDE_TOUCH, /* with FANLIGHT_FLAG_WATCH_OUTSIDE_TOUCH */
	FANLIGHT_WINDOW_CLOSE_REQUESTED, /* by the user, through the compositor */
	FANLIGHT_WINDOW_DISPLAY_CHANGED, /* fanlight_view_get_display_metrics() has a new answer */
};

typedef void (*fanlight_window_func)(void *data, struct fanlight_view *view,
                                     enum fanlight_window_event event);

/* Tells any view what happens to its window. Expect events that have no name yet. */
void fanlight_view_on_window(struct fanlight_view *view, fanlight_window_func func, void *data);

#ifdef __cplusplus
}
#endif
