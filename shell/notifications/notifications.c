#include "shell/notifications/notifications.h"

#include <unistd.h>

#include "shell/notifications/cards.h"
#include "shell/notifications/service.h"
#include "shell/parts/apps.h"
#include "shell/parts/clock.h"
#include "shell/parts/picture.h"
#include "shell/toasts/toast.h"

struct notifications {
	struct shell *shell;
	struct wl_registry *registry;
	struct service *service; /* NULL unless it runs */
	struct cards *cards;
	struct note *draft; /* what has gone ahead of the next notification event */
	GHashTable *toasts; /* the counts of the batch that is under way */
};

static void handle_accepted(void *data, struct fanlight_shell_notifications_v1 *proxy,
                            uint32_t serial, uint32_t id)
{
	service_accept(((struct notifications *)data)->service, serial, id);
}

static void handle_refused(void *data, struct fanlight_shell_notifications_v1 *proxy,
                           uint32_t serial, uint32_t reason, const char *message)
{
	service_refuse(((struct notifications *)data)->service, serial, reason, message);
}

static void handle_invoked(void *data, struct fanlight_shell_notifications_v1 *proxy, uint32_t id,
                           const char *key, const char *token)
{
	service_tell_invoked(((struct notifications *)data)->service, id, key, token);
}

static void handle_closed(void *data, struct fanlight_shell_notifications_v1 *proxy, uint32_t id,
                          uint32_t reason)
{
	struct notifications *self = data;
	service_tell_closed(self->service, id, reason);
	inbox_remove(self->shell->inbox, id);
}

static void handle_action(void *data, struct fanlight_shell_notifications_v1 *proxy,
                          const char *key, const char *label)
{
	struct notifications *self = data;
	g_ptr_array_add(self->draft->actions, g_strdup(key));
	g_ptr_array_add(self->draft->actions, g_strdup(label));
}

static void handle_picture(void *data, struct fanlight_shell_notifications_v1 *proxy, int32_t side,
                           int32_t pixels)
{
	((struct notifications *)data)->draft->picture = picture_read_square(pixels, side);
	close(pixels);
}

static void handle_text(void *data, struct fanlight_shell_notifications_v1 *proxy,
                        const char *summary, const char *body)
{
	struct notifications *self = data;
	self->draft->summary = g_strdup(summary);
	self->draft->body = g_strdup(body);
}

static void handle_notification(void *data, struct fanlight_shell_notifications_v1 *proxy,
                                uint32_t id, uint32_t order, const char *package,
                                const char *program, uint32_t urgency, int32_t progress,
                                uint32_t age, uint32_t places)
{
	struct notifications *self = data;
	struct note *note = self->draft;
	self->draft = inbox_create_note();
	note->id = id;
	note->order = order;
	note->package = g_strdup(package);
	note->critical = urgency == NOTIFICATIONS(URGENCY_CRITICAL);
	note->progress = progress;
	note->posted = clock_seconds() - age;
	note->places = places;
	apps_set_program(self->shell->apps, package, program);
	if (places & NOTIFICATIONS(PLACE_TOAST)) {
		toast_set_progress(self->shell->toast, progress);
	}
	inbox_put(self->shell->inbox, note);
}

static void handle_hidden(void *data, struct fanlight_shell_notifications_v1 *proxy, uint32_t id)
{
	inbox_remove(((struct notifications *)data)->shell->inbox, id);
}

static void handle_toasts(void *data, struct fanlight_shell_notifications_v1 *proxy,
                          const char *package, uint32_t count)
{
	g_hash_table_insert(((struct notifications *)data)->toasts, g_strdup(package),
	                    GUINT_TO_POINTER(count)); /* NOLINT(performance-no-int-to-ptr) */
}

static void handle_done(void *data, struct fanlight_shell_notifications_v1 *proxy, uint32_t quiet,
                        uint32_t locked)
{
	struct notifications *self = data;
	struct inbox *inbox = self->shell->inbox;
	GHashTable *old = inbox->toasts;
	inbox->toasts = self->toasts;
	self->toasts = old;
	g_hash_table_remove_all(old);
	inbox->quiet = quiet;
	inbox->locked = locked;
	inbox_announce_change(inbox);
	fanlight_shell_notifications_v1_next(proxy);
}

static void handle_rotation(void *data, struct fanlight_shell_notifications_v1 *proxy,
                            uint32_t available, uint32_t locked)
{
	struct inbox *inbox = ((struct notifications *)data)->shell->inbox;
	inbox->turns = available;
	inbox->turning_locked = locked;
}

static const struct fanlight_shell_notifications_v1_listener listener = {
	.accepted = handle_accepted,
	.refused = handle_refused,
	.invoked = handle_invoked,
	.closed = handle_closed,
	.action = handle_action,
	.picture = handle_picture,
	.text = handle_text,
	.notification = handle_notification,
	.hidden = handle_hidden,
	.toasts = handle_toasts,
	.done = handle_done,
	.rotation = handle_rotation,
};

void notifications_configure(struct shell *shell)
{
	bool wanted = shell->features & FANLIGHT_SHELL_V1_FEATURE_NOTIFICATIONS;
	service_enable(&shell->notifications->service, shell, wanted && shell->inbox->proxy);
}

static void handle_global(void *data, struct wl_registry *registry, uint32_t name,
                          const char *interface, uint32_t version)
{
	struct notifications *self = data;
	struct inbox *inbox = self->shell->inbox;
	if (g_str_equal(interface, fanlight_shell_notifications_v1_interface.name)) {
		inbox->proxy =
			wl_registry_bind(registry, name, &fanlight_shell_notifications_v1_interface, 1);
		fanlight_shell_notifications_v1_add_listener(inbox->proxy, &listener, self);
		notifications_configure(self->shell);
	}
}

static void handle_global_remove(void *data, struct wl_registry *registry, uint32_t name)
{
}

void notifications_start(struct shell *shell)
{
	static const struct wl_registry_listener globals = {handle_global, handle_global_remove};
	struct notifications *self = g_new0(struct notifications, 1);
	shell->notifications = self;
	shell->inbox = inbox_create(shell);
	self->shell = shell;
	self->cards = cards_create(shell);
	self->draft = inbox_create_note();
	self->toasts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
	self->registry = wl_display_get_registry(fanlight_app_get_display(shell->app));
	wl_registry_add_listener(self->registry, &globals, self);
}

void notifications_stop(struct shell *shell)
{
	struct notifications *self = g_steal_pointer(&shell->notifications);
	service_enable(&self->service, shell, false);
	cards_destroy(self->cards);
	inbox_destroy_note(self->draft);
	g_hash_table_unref(self->toasts);
	wl_registry_destroy(self->registry);
	g_clear_pointer(&shell->inbox, inbox_destroy);
	g_free(self);
}
