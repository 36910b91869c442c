#include "shell/help/help.h"

#include "fanlight-shell-keys-v1-client-protocol.h"
#include "shell/help/keycaps.h"
#include "shell/help/sheet.h"

struct help {
	struct shell *shell;
	struct wl_registry *registry;
	struct fanlight_shell_keys_v1 *proxy; /* NULL until the registry has named it */
	GArray *bindings; /* struct binding: those that have come since the last `done` */
};

static void clear_binding(void *binding)
{
	g_free(((struct binding *)binding)->command);
}

static void handle_binding(void *data, struct fanlight_shell_keys_v1 *proxy, uint32_t modifiers,
                           uint32_t keysym, const char *action, uint32_t workspace,
                           const char *command)
{
	struct help *help = data;
	struct binding binding = {modifiers, keysym, g_intern_string(action), workspace,
	                          g_strdup(command)};
	g_array_append_val(help->bindings, binding);
}

static void handle_done(void *data, struct fanlight_shell_keys_v1 *proxy, uint32_t omitted)
{
	struct help *help = data;
	struct sheet *sheet = panel_content(help->shell, &sheet_panel);
	if (sheet) {
		sheet_show(sheet, lines_create(help->bindings, omitted));
	}
	g_array_set_size(help->bindings, 0);
}

static void refresh(void *data, struct fanlight_shell_keys_v1 *proxy)
{
	const struct help *help = data;
	if (proxy && panel_content(help->shell, &sheet_panel)) {
		fanlight_shell_keys_v1_list(proxy);
	}
}

static void handle_hint(void *data, struct fanlight_shell_keys_v1 *proxy, uint32_t modifiers,
                        uint32_t keysym)
{
	const struct help *help = data;
	g_auto(GStrv) caps = keycaps_of(modifiers, keysym);
	g_autofree char *keys = g_strjoinv("+", caps);
	g_autofree char *text = g_strdup_printf(_("Press %s to see the keyboard shortcuts"), keys);
	fanlight_context_toast(help->shell->context, text, FANLIGHT_TOAST_DURATION_LONG, NULL);
}

static void handle_global(void *data, struct wl_registry *registry, uint32_t name,
                          const char *interface, uint32_t version)
{
	static const struct fanlight_shell_keys_v1_listener listener = {handle_binding, handle_done,
	                                                                refresh, handle_hint};
	struct help *help = data;
	if (g_str_equal(interface, fanlight_shell_keys_v1_interface.name)) {
		help->proxy = wl_registry_bind(registry, name, &fanlight_shell_keys_v1_interface, 1);
		fanlight_shell_keys_v1_add_listener(help->proxy, &listener, help);
		refresh(help, help->proxy);
	}
}

static void handle_global_remove(void *data, struct wl_registry *registry, uint32_t name)
{
}

struct help *help_create(struct shell *shell)
{
	static const struct wl_registry_listener listener = {handle_global, handle_global_remove};
	struct help *help = g_new0(struct help, 1);
	help->shell = shell;
	help->bindings = g_array_new(false, false, sizeof(struct binding));
	g_array_set_clear_func(help->bindings, clear_binding);
	help->registry = wl_display_get_registry(fanlight_app_get_display(shell->app));
	wl_registry_add_listener(help->registry, &listener, help);
	return help;
}

void help_destroy(struct help *help)
{
	g_clear_pointer(&help->proxy, fanlight_shell_keys_v1_destroy);
	wl_registry_destroy(help->registry);
	g_array_unref(help->bindings);
	g_free(help);
}

void help_toggle(struct help *help, const char *display)
{
	panel_toggle(help->shell, &sheet_panel, display);
	refresh(help, help->proxy);
}
