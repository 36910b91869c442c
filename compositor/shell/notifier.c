/* A notification's `data` is not NULL while the shell knows it as it is. */
#include "compositor/shell/notifier.h"

#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

#include "compositor/base/resource.h"
#include "compositor/clients/connection.h"
#include "compositor/clients/identity.h"
#include "compositor/input/rotation.h"
#include "compositor/packages/catalog.h"
#include "compositor/session/activator.h"
#include "fanlight-shell-notifications-v1-protocol.h"
#include "policy/model/package.h"
#include "policy/requests/notification.h"
#include "policy/requests/toast.h"
#include "policy/showing/keyguard.h"

/* A batch must fit into the socket, as the compositor never waits for a client. */
#define BATCH_NOTIFICATIONS 6
#define BATCH_PACKAGES 8

#define PROTOCOL(name) FANLIGHT_SHELL_NOTIFICATIONS_V1_##name
#define AGREE(ours, theirs) static_assert((int)(ours) == (int)PROTOCOL(theirs))
AGREE(LIMIT_SUMMARY, LIMIT_SUMMARY);
AGREE(LIMIT_BODY, LIMIT_BODY);
AGREE(LIMIT_ACTION_KEY, LIMIT_KEY);
AGREE(LIMIT_ACTION_LABEL, LIMIT_LABEL);
AGREE(LIMIT_ACTIONS, LIMIT_ACTIONS);
AGREE(LIMIT_PICTURE_SIDE, LIMIT_SIDE);

struct missed {
	uint32_t id, closure;
};

struct notifier {
	struct server *server;
	struct wl_resource *shell; /* NULL while none is bound */
	bool due, waiting; /* a batch is; the shell has not dealt with the last */
	struct wl_array missed; /* those that have closed with no shell to tell their apps */
	bool turns, turning_locked; /* as the shell was last told */
	/* What goes ahead of a post. */
	pid_t sender;
	struct notification_content draft;
	uint32_t pixels[LIMIT_PICTURE_SIDE * LIMIT_PICTURE_SIDE];
	struct hook hooks[4];
};

static void send_picture(struct wl_resource *shell, const struct notification_content *content)
{
	size_t size = sizeof(*content->pixels) * content->side * content->side;
	int fd = size ? memfd_create("picture", MFD_CLOEXEC) : -1;
	if (fd >= 0) {
		if (write(fd, content->pixels, size) == (ssize_t)size) {
			fanlight_shell_notifications_v1_send_picture(shell, content->side, fd);
		}
		close(fd);
	}
}

static uint32_t places_of(const struct notification *notification)
{
	bool is_card = notification->alert == ALERT_CARD;
	uint32_t alert = is_card ? PROTOCOL(PLACE_CARD) : PROTOCOL(PLACE_TOAST);
	/* The keyboard reaches a card's actions only through the shade. */
	return (notification->showing ? alert : 0) |
	       (is_card || !notification->content.transient ? PROTOCOL(PLACE_SHADE) : 0);
}

static void send_notification(struct notifier *notifier, const struct notification *notification)
{
	const struct notification_content *content = &notification->content;
	const char *package = notification->package->name;
	struct wl_resource *shell = notifier->shell;
	for (int i = 0; i < content->action_count; i++) {
		fanlight_shell_notifications_v1_send_action(shell, content->actions[i].key,
		                                            content->actions[i].label);
	}
	send_picture(shell, content);
	fanlight_shell_notifications_v1_send_text(shell, content->summary, content->body);
	const struct manifest *manifest = catalog_find_package(notifier->server->catalog, package);
	const char *program = manifest ? manifest_program(manifest) : NULL;
	fanlight_shell_notifications_v1_send_notification(
		shell, notification->id, notification->order, package,
		program && strlen(program) <= LIMIT_PACKAGE_NAME ? program : "", content->urgency,
		content->progress, (server_now(notifier->server) - notification->posted) / 1000,
		places_of(notification));
}

static void send_toast_counts(struct notifier *notifier)
{
	const struct policy *policy = notifier->server->policy;
	int sent = 0;
	list_each (package, &policy->packages, struct package, link) {
		int count = package->toast_count;
		if (count > 1 && !package->trusted && sent++ < BATCH_PACKAGES) {
			fanlight_shell_notifications_v1_send_toasts(notifier->shell, package->name, count);
		}
	}
}

static void follow_rotation(struct notifier *notifier)
{
	bool turns = rotation_is_available(notifier->server->rotation);
	bool locked = rotation_is_locked(notifier->server->rotation);
	notifier->due |= turns != notifier->turns || locked != notifier->turning_locked;
	notifier->turns = turns;
	notifier->turning_locked = locked;
}

static void send_batch(void *owner, void *data)
{
	struct notifier *notifier = owner;
	const struct policy *policy = notifier->server->policy;
	follow_rotation(notifier);
	if (!notifier->shell || !notifier->due || notifier->waiting) {
		return;
	}
	int sent = 0;
	list_each (notification, &policy->notifications.kept, struct notification, link) {
		if (notification->data) {
			continue;
		}
		if (!notification_is_present(notification)) {
			fanlight_shell_notifications_v1_send_hidden(notifier->shell, notification->id);
			notification->data = notifier;
		} else if (sent++ < BATCH_NOTIFICATIONS) {
			send_notification(notifier, notification);
			notification->data = notifier;
		}
	}
	send_toast_counts(notifier);
	fanlight_shell_notifications_v1_send_rotation(notifier->shell, notifier->turns,
	                                              notifier->turning_locked);
	fanlight_shell_notifications_v1_send_done(notifier->shell, policy->notifications.quiet,
	                                          keyguard_is_up(policy));
	notifier->due = sent > BATCH_NOTIFICATIONS;
	notifier->waiting = true;
}

static void handle_notification(void *owner, void *data)
{
	struct notifier *notifier = owner;
	const struct server_change *change = data;
	struct notification *notification = change->notification;
	notification->data = NULL;
	notifier->due = true;
	if ((change->what & CHANGE_INVOKED) && notifier->shell) {
		fanlight_shell_notifications_v1_send_invoked(
			notifier->shell, notification->id,
			notification->content.actions[notification->invoked].key,
			activator_mint(notifier->server->activator));
	}
	if ((change->what & CHANGE_REMOVED) && notifier->shell) {
		fanlight_shell_notifications_v1_send_closed(notifier->shell, notification->id,
		                                            notification->closure);
	} else if (change->what & CHANGE_REMOVED) {
		struct missed *missed = wl_array_add(&notifier->missed, sizeof(*missed));
		if (missed) {
			*missed = (struct missed){notification->id, notification->closure};
		}
	}
}

static void handle_toast(void *owner, void *data)
{
	((struct notifier *)owner)->due = true;
}

static void handle_keyguard(void *owner, void *data)
{
	((struct notifier *)owner)->due = true;
	send_batch(owner, NULL);
}

static void set_sender(struct wl_client *client, struct wl_resource *shell, int32_t pid)
{
	((struct notifier *)wl_resource_get_user_data(shell))->sender = pid ? pid : -1;
}

static void add_action(struct wl_client *client, struct wl_resource *shell, const char *key,
                       const char *label)
{
	struct notifier *notifier = wl_resource_get_user_data(shell);
	if (notifier->draft.action_count < LIMIT_ACTIONS) {
		struct notification_action *action =
			&notifier->draft.actions[notifier->draft.action_count++];
		snprintf(action->key, sizeof(action->key), "%s", key);
		snprintf(action->label, sizeof(action->label), "%s", label);
	}
}

static void set_picture(struct wl_client *client, struct wl_resource *shell, int32_t side,
                        int32_t fd)
{
	struct notifier *notifier = wl_resource_get_user_data(shell);
	side = side > 0 && side <= LIMIT_PICTURE_SIDE ? side : 0;
	size_t size = sizeof(*notifier->pixels) * side * side;
	notifier->draft.side = pread(fd, notifier->pixels, size, 0) == (ssize_t)size ? side : 0;
	notifier->draft.pixels = notifier->pixels;
	close(fd);
}

/* Takes a reference to its package, which is NULL if memory is short. */
static struct notification_sender find_sender(const struct notifier *notifier)
{
	struct server *server = notifier->server;
	const struct client *client =
		notifier->sender ? connection_find_process(server, notifier->sender) : NULL;
	if (client) {
		return (struct notification_sender){package_ref(client->package), client->user};
	}
	struct identity identity = {.package = SHELL_PACKAGE};
	if (notifier->sender) {
		identity_of_process(&identity, server, notifier->sender);
	}
	return (struct notification_sender){package_get(server->policy, identity.package),
	                                    identity.user};
}

/* The app must have its id before it hears that this has closed. `id` is 0 for a refusal. */
static void answer(struct wl_resource *shell, uint32_t serial, uint32_t id,
                   const struct refusal *refusal)
{
	struct notifier *notifier = wl_resource_get_user_data(shell);
	if (id) {
		fanlight_shell_notifications_v1_send_accepted(shell, serial, id);
	} else {
		fanlight_shell_notifications_v1_send_refused(shell, serial, refusal->reason,
		                                             refusal->message);
	}
	notifier->sender = 0;
	notifier->draft = (struct notification_content){0};
	server_settle(notifier->server);
}

static void post(struct wl_client *client, struct wl_resource *shell, uint32_t serial, uint32_t id,
                 const char *summary, const char *body, uint32_t urgency, int32_t timeout,
                 int32_t progress, uint32_t hints)
{
	struct notifier *notifier = wl_resource_get_user_data(shell);
	struct notification_content *draft = &notifier->draft;
	struct notification_sender sender = find_sender(notifier);
	if (!sender.package) {
		wl_resource_post_no_memory(shell);
		return;
	}
	snprintf(draft->summary, sizeof(draft->summary), "%s", summary);
	snprintf(draft->body, sizeof(draft->body), "%s", body);
	draft->urgency = urgency <= URGENCY_CRITICAL ? urgency : URGENCY_NORMAL;
	draft->timeout = timeout;
	draft->progress = progress >= 0 && progress <= 100 ? progress : -1;
	draft->resident = hints & PROTOCOL(HINT_RESIDENT);
	draft->transient = hints & PROTOCOL(HINT_TRANSIENT);
	struct refusal refusal;
	const struct notification *kept =
		notification_post(&sender, id, draft, server_now(notifier->server), &refusal);
	if (!kept) {
		server_report_refusal(notifier->server, sender.package, NULL, &refusal);
	}
	package_unref(sender.package);
	answer(shell, serial, kept ? kept->id : 0, &refusal);
}

static void withdraw(struct wl_client *client, struct wl_resource *shell, uint32_t serial,
                     uint32_t id)
{
	struct notification_sender sender = find_sender(wl_resource_get_user_data(shell));
	if (!sender.package) {
		wl_resource_post_no_memory(shell);
		return;
	}
	struct refusal refusal;
	bool closed = notification_withdraw(&sender, id, &refusal);
	package_unref(sender.package);
	answer(shell, serial, closed ? id : 0, &refusal);
}

static struct server *server_of(struct wl_resource *shell)
{
	return ((struct notifier *)wl_resource_get_user_data(shell))->server;
}

static void invoke(struct wl_client *client, struct wl_resource *shell, uint32_t id,
                   const char *key)
{
	struct server *server = server_of(shell);
	struct notification *notification = notification_find(server->policy, id);
	if (notification &&
	    notification_invoke(notification, key, server_now(server), &(struct refusal){0})) {
		server_settle(server);
	}
}

static void dismiss(struct wl_client *client, struct wl_resource *shell, uint32_t id)
{
	struct notification *notification = notification_find(server_of(shell)->policy, id);
	if (notification) {
		notification_close(notification, CLOSURE_DISMISSED);
		server_settle(server_of(shell));
	}
}

static void clear(struct wl_client *client, struct wl_resource *shell, const char *name)
{
	struct server *server = server_of(shell);
	const struct package *package = name ? package_find(server->policy, name) : NULL;
	if (package || !name) {
		notification_clear(server->policy, package);
		server_settle(server);
	}
}

static void clear_toasts(struct wl_client *client, struct wl_resource *shell, const char *name)
{
	struct package *package = package_find(server_of(shell)->policy, name);
	if (package) {
		toast_cancel_package(package, NULL);
		server_settle(server_of(shell));
	}
}

static void set_quiet(struct wl_client *client, struct wl_resource *shell, uint32_t quiet)
{
	struct notifier *notifier = wl_resource_get_user_data(shell);
	notification_set_quiet(notifier->server->policy, quiet);
	notifier->due = true;
	server_settle(notifier->server);
}

static void lock_rotation(struct wl_client *client, struct wl_resource *shell, uint32_t locked)
{
	rotation_set_locked(server_of(shell)->rotation, locked);
}

static void next(struct wl_client *client, struct wl_resource *shell)
{
	struct notifier *notifier = wl_resource_get_user_data(shell);
	notifier->waiting = false;
	send_batch(notifier, NULL);
}

static const struct fanlight_shell_notifications_v1_interface requests = {
	.destroy = resource_handle_destroy,
	.set_sender = set_sender,
	.add_action = add_action,
	.set_picture = set_picture,
	.post = post,
	.withdraw = withdraw,
	.invoke = invoke,
	.dismiss = dismiss,
	.clear = clear,
	.clear_toasts = clear_toasts,
	.set_quiet = set_quiet,
	.next = next,
	.lock_rotation = lock_rotation,
};

static void unbind(struct wl_resource *shell)
{
	struct notifier *notifier = wl_resource_get_user_data(shell);
	if (notifier->shell == shell) {
		notifier->shell = NULL;
	}
}

static const struct resource_class shell_class = {
	.interface = &fanlight_shell_notifications_v1_interface,
	.implementation = &requests,
	.destroy = unbind,
};

static void bind_shell(struct wl_client *client, void *data, uint32_t version, uint32_t id)
{
	struct notifier *notifier = data;
	struct wl_resource *shell = resource_create(&shell_class, client, (int)version, id);
	if (!shell) {
		return;
	}
	wl_resource_set_user_data(shell, notifier);
	notifier->shell = shell;
	notifier->sender = 0;
	notifier->draft = (struct notification_content){0};
	const struct missed *missed;
	wl_array_for_each (missed, &notifier->missed) {
		fanlight_shell_notifications_v1_send_closed(shell, missed->id, missed->closure);
	}
	notifier->missed.size = 0;
	list_each (each, &notifier->server->policy->notifications.kept, struct notification, link) {
		each->data = NULL;
	}
	notifier->due = true;
	next(client, shell);
}

static void finish(void *part)
{
	wl_array_release(&((struct notifier *)part)->missed);
}

bool notifier_start(struct server *server)
{
	struct notifier *notifier = SERVER_ADD_PART(server, struct notifier, finish);
	if (!notifier) {
		return false;
	}
	notifier->server = server;
	HOOK(notifier, &server->events.notification, handle_notification);
	HOOK(notifier, &server->events.toast, handle_toast);
	HOOK(notifier, &server->events.keyguard, handle_keyguard);
	HOOK(notifier, &server->events.settled, send_batch);
	return wl_global_create(server->display, shell_class.interface, 1, notifier, bind_shell);
}
