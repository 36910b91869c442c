#include "compositor/shell/key_list.h"

#include <stdio.h>

#include "compositor/base/resource.h"
#include "compositor/config/key_match.h"
#include "compositor/config/keymap.h"
#include "compositor/session/hints_file.h"
#include "fanlight-shell-keys-v1-protocol.h"
#include "policy/showing/keyguard.h"

#define MAX_BINDINGS 256
#define COMMAND_SIZE 200
#define HINT_DELAY 1000 /* ms; the desktop is drawn first */

struct key_list {
	struct server *server;
	struct wl_resource *shell; /* NULL while none is bound */
	bool considered; /* the hint, in this session */
	struct alarm hint;
	struct hook hooks[2];
};

/* As config_keys_next(), but only those that this keyboard can fire. */
static const struct key_binding *next_in_force(const struct config *config,
                                               struct xkb_keymap *keymap,
                                               const struct key_binding *binding)
{
	do {
		binding = config_keys_next(&config->keys, config->single, binding);
	} while (binding && keymap && !key_match_fires(&config->keys, config->single, keymap, binding));
	return binding;
}

static void send_binding(struct wl_resource *shell, const struct key_binding *binding)
{
	char command[COMMAND_SIZE];
	snprintf(command, sizeof(command), "%s", binding->command ? binding->command : "");
	fanlight_shell_keys_v1_send_binding(shell, binding->keys.modifiers, binding->keys.keysym,
	                                    config_keys_name(binding->action), binding->workspace,
	                                    command);
}

static void list_keys(struct wl_client *client, struct wl_resource *shell)
{
	const struct key_list *list = wl_resource_get_user_data(shell);
	const struct config *config = list->server->options.config;
	struct xkb_keymap *keymap = keymap_compile(&config->input.keymap);
	const struct key_binding *binding = next_in_force(config, keymap, NULL);
	for (int sent = 0; binding && sent < MAX_BINDINGS; sent++) {
		send_binding(shell, binding);
		binding = next_in_force(config, keymap, binding);
	}
	uint32_t omitted = 0;
	for (; binding; binding = config_keys_next(&config->keys, config->single, binding)) {
		omitted++;
	}
	fanlight_shell_keys_v1_send_done(shell, omitted);
	xkb_keymap_unref(keymap);
}

static const struct key_binding *find_help(const struct config *config)
{
	struct xkb_keymap *keymap = keymap_compile(&config->input.keymap);
	const struct key_binding *binding = NULL;
	do {
		binding = next_in_force(config, keymap, binding);
	} while (binding && binding->action != ACTION_HELP);
	xkb_keymap_unref(keymap);
	return binding;
}

/* A hint that could not be stored would come at every start. */
static void give_hint(struct alarm *alarm)
{
	struct key_list *list = wl_container_of(alarm, list, hint);
	const struct config *config = list->server->options.config;
	if (!list->shell || keyguard_is_up(list->server->policy)) {
		return;
	}
	list->considered = true;
	const struct key_binding *help =
		!config->single && hints_file_is_due() ? find_help(config) : NULL;
	if (help && hints_file_store()) {
		fanlight_shell_keys_v1_send_hint(list->shell, help->keys.modifiers, help->keys.keysym);
	}
}

static void plan_hint(void *owner, void *data)
{
	struct key_list *list = owner;
	if (!list->considered && !list->server->options.harness) {
		clock_set_alarm(&list->server->clock, &list->hint, server_now(list->server) + HINT_DELAY);
	}
}

static void handle_config(void *owner, void *old)
{
	const struct key_list *list = owner;
	if (list->shell) {
		fanlight_shell_keys_v1_send_changed(list->shell);
	}
}

static void unbind(struct wl_resource *shell)
{
	struct key_list *list = wl_resource_get_user_data(shell);
	if (list->shell == shell) {
		list->shell = NULL;
	}
}

static const struct resource_class keys_class = {
	.interface = &fanlight_shell_keys_v1_interface,
	.implementation =
		&(const struct fanlight_shell_keys_v1_interface){resource_handle_destroy, list_keys},
	.destroy = unbind,
};

static void bind_keys(struct wl_client *client, void *data, uint32_t version, uint32_t id)
{
	struct key_list *list = data;
	struct wl_resource *shell = resource_create(&keys_class, client, (int)version, id);
	if (shell) {
		wl_resource_set_user_data(shell, list);
		list->shell = shell;
		plan_hint(list, NULL);
	}
}

static void finish(void *part)
{
	struct key_list *list = part;
	clock_set_alarm(&list->server->clock, &list->hint, TIME_NEVER);
}

bool key_list_start(struct server *server)
{
	struct key_list *list = SERVER_ADD_PART(server, struct key_list, finish);
	if (!list) {
		return false;
	}
	list->server = server;
	list->hint.ring = give_hint;
	HOOK(list, &server->events.config, handle_config);
	HOOK(list, &server->events.keyguard, plan_hint);
	return wl_global_create(server->display, keys_class.interface, 1, list, bind_keys);
}
