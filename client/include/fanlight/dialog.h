/* Windows that come and go: dialogs, popups and toasts. Include <fanlight/views.h>. */
#pragma once

#include <fanlight/view.h>

#ifdef __cplusplus
extern "C" {
#endif

/* `cancelled` is true if the user backed out, or the window was taken away. */
typedef void (*fanlight_dismiss_func)(void *data, bool cancelled);

/*
 * Dialogs
 */

struct fanlight_dialog;

/* A modal card with a title, a message, a content view and buttons, each of them optional. */
struct fanlight_dialog *fanlight_dialog_create(struct fanlight_context *context, const char *title,
                                               const char *message);

/* The view goes between message and buttons. One that was there is taken out, and lives on. */
void fanlight_dialog_set_content_view(struct fanlight_dialog *dialog, struct fanlight_view *view);

/* Appends a button that calls `clicked`, which may be NULL, and then dismisses. Returns it. */
struct fanlight_view *fanlight_dialog_add_button(struct fanlight_dialog *dialog, const char *label,
                                                 fanlight_click_func clicked, void *data);

/* Whether Escape and a touch outside cancel the dialog. By default both do. */
void fanlight_dialog_set_cancelable(struct fanlight_dialog *dialog, bool by_key, bool by_touch);

void fanlight_dialog_on_dismiss(struct fanlight_dialog *dialog, fanlight_dismiss_func func,
                                void *data);

/* The parameters for the next show: at first an application window that dims what is behind. */
struct fanlight_params *fanlight_dialog_get_params(struct fanlight_dialog *dialog);

/*
 * Does nothing if it is showing. From the application context this is
 * FANLIGHT_RESULT_BAD_APP_TOKEN, unless the type was changed to an overlay and the app holds that
 * permission.
 */
bool fanlight_dialog_show(struct fanlight_dialog *dialog, struct fanlight_error *error);

/* These hide a dialog that is showing and call back. It can be shown again. */
void fanlight_dialog_dismiss(struct fanlight_dialog *dialog);
void fanlight_dialog_cancel(struct fanlight_dialog *dialog);

bool fanlight_dialog_is_showing(const struct fanlight_dialog *dialog);

/* Frees the dialog and the views in it, without calling back. */
void fanlight_dialog_destroy(struct fanlight_dialog *dialog);

/*
 * Popups
 */

struct fanlight_popup;

/* A card around `content`, which it takes. Escape or a touch outside cancels it. */
struct fanlight_popup *fanlight_popup_create(struct fanlight_view *content);

/* Shows it as a sub-window, with its corner at an offset from the anchor's bottom start corner. */
bool fanlight_popup_show(struct fanlight_popup *popup, struct fanlight_view *anchor, int x, int y,
                         struct fanlight_error *error);

void fanlight_popup_on_dismiss(struct fanlight_popup *popup, fanlight_dismiss_func func,
                               void *data);
void fanlight_popup_dismiss(struct fanlight_popup *popup);
bool fanlight_popup_is_showing(const struct fanlight_popup *popup);

/* Frees the popup and its content, without calling back. */
void fanlight_popup_destroy(struct fanlight_popup *popup);

/*
 * Toasts
 */

/* Posts a text toast, and waits until it is queued or refused. It shows even if the app exits. */
bool fanlight_context_toast(struct fanlight_context *context, const char *text,
                            enum fanlight_toast_duration duration, struct fanlight_error *error);

/* A toast that can be placed, followed and cancelled. */
struct fanlight_app_toast;

enum fanlight_toast_outcome {
	FANLIGHT_TOAST_SHOWN, /* one of the others follows */
	FANLIGHT_TOAST_HIDDEN, /* its time is up */
	FANLIGHT_TOAST_CANCELLED, /* also when its turn passed before the app drew it */
	FANLIGHT_TOAST_REFUSED,
};

/* `refusal` is NULL unless the outcome is FANLIGHT_TOAST_REFUSED. */
typedef void (*fanlight_outcome_func)(void *data, enum fanlight_toast_outcome outcome,
                                      const struct fanlight_error *refusal);

/* The system draws it, unless it is given a gravity or a margin. */
struct fanlight_app_toast *fanlight_app_toast_create_text(struct fanlight_context *context,
                                                          const char *text);

/* The app draws `view`, which the toast takes. */
struct fanlight_app_toast *fanlight_app_toast_create_custom(struct fanlight_view *view);

/* For a text toast's next show. */
void fanlight_app_toast_set_text(struct fanlight_app_toast *toast, const char *text);

/*
 * From its next show on, it replaces the package's toast with the same key, if one is queued or
 * showing. NULL for none. Fails as fanlight_app_toast_show() does, and if the key is too long.
 */
bool fanlight_app_toast_set_key(struct fanlight_app_toast *toast, const char *key,
                                struct fanlight_error *error);

/*
 * As in fanlight_params. By default a toast is centred, 64 pixels above the bottom. Start and end,
 * here and in its views, follow fanlight_locale_get_direction().
 */
void fanlight_app_toast_set_gravity(struct fanlight_app_toast *toast, uint32_t gravity, int x,
                                    int y);

/* Adds to x and y, as shares of the width and the height that the bars leave free. */
void fanlight_app_toast_set_margin(struct fanlight_app_toast *toast, double horizontal,
                                   double vertical);

void fanlight_app_toast_on_outcome(struct fanlight_app_toast *toast, fanlight_outcome_func func,
                                   void *data);

/* Queues it, or renews it in its place. The compositor's refusal comes as an outcome. */
bool fanlight_app_toast_show(struct fanlight_app_toast *toast,
                             enum fanlight_toast_duration duration, struct fanlight_error *error);

void fanlight_app_toast_cancel(struct fanlight_app_toast *toast);

/* A toast that the app draws is cancelled. One that the system draws stays in the queue. */
void fanlight_app_toast_destroy(struct fanlight_app_toast *toast);

#ifdef __cplusplus
}
#endif
