#include "shell/switcher/switcher.h"

#include "shell/parts/panel.h"
#include "shell/switcher/board.h"

/* A quick Alt+Tab is over by then, and shows nothing. In ms. */
#define STEPPING_DELAY 120

struct switcher {
	struct shell *shell;
	struct wl_registry *registry;
	struct listing listing;
	struct board *board; /* or NULL */
	struct fanlight_source *delay;
};

static void show(void *data)
{
	struct switcher *switcher = data;
	panel_close(switcher->shell);
	switcher->board = board_create(switcher->shell, &switcher->listing);
	if (!switcher->board) {
		fanlight_shell_switcher_v1_dismiss(switcher->listing.proxy);
	}
}

static void handle_state(void *data, struct fanlight_shell_switcher_v1 *proxy, uint32_t mode,
                         const char *display, struct wl_array *activities,
                         struct wl_array *workspaces, uint32_t selected)
{
	struct switcher *switcher = data;
	struct listing *listing = &switcher->listing;
	bool anew = mode != listing->mode || g_strcmp0(display, listing->display) != 0;
	g_free(listing->display);
	g_free(listing->activities);
	g_free(listing->workspaces);
	*listing = (struct listing){
		.proxy = proxy,
		.mode = mode,
		.display = g_strdup(display),
		.activities = g_memdup2(activities->data, activities->size),
		.workspaces = g_memdup2(workspaces->data, workspaces->size),
		.count = (int)(activities->size / sizeof(uint32_t)),
		.selected = (int)selected,
	};
	if (anew) {
		g_clear_pointer(&switcher->board, board_destroy);
		fanlight_timer_start(switcher->delay,
		                     mode == FANLIGHT_SHELL_SWITCHER_V1_MODE_STEPPING   ? STEPPING_DELAY
		                     : mode == FANLIGHT_SHELL_SWITCHER_V1_MODE_OVERVIEW ? 0
		                                                                        : -1);
	}
	switcher_update(switcher);
}

void switcher_update(struct switcher *switcher)
{
	if (switcher->board) {
		board_update(switcher->board);
	}
}

void switcher_open(struct switcher *switcher, const char *display)
{
	if (switcher->listing.proxy) {
		fanlight_shell_switcher_v1_open(switcher->listing.proxy, display);
	}
}

static void handle_global(void *data, struct wl_registry *registry, uint32_t name,
                          const char *interface, uint32_t version)
{
	static const struct fanlight_shell_switcher_v1_listener listener = {handle_state};
	struct switcher *switcher = data;
	if (g_str_equal(interface, fanlight_shell_switcher_v1_interface.name)) {
		switcher->listing.proxy =
			wl_registry_bind(registry, name, &fanlight_shell_switcher_v1_interface, 1);
		fanlight_shell_switcher_v1_add_listener(switcher->listing.proxy, &listener, switcher);
	}
}

static void handle_global_remove(void *data, struct wl_registry *registry, uint32_t name)
{
}

struct switcher *switcher_create(struct shell *shell)
{
	static const struct wl_registry_listener listener = {handle_global, handle_global_remove};
	struct switcher *switcher = g_new0(struct switcher, 1);
	switcher->shell = shell;
	switcher->delay = fanlight_timer_create(shell->context, show, switcher);
	switcher->registry = wl_display_get_registry(fanlight_app_get_display(shell->app));
	wl_registry_add_listener(switcher->registry, &listener, switcher);
	return switcher;
}

void switcher_destroy(struct switcher *switcher)
{
	g_clear_pointer(&switcher->board, board_destroy);
	fanlight_source_destroy(switcher->delay);
	g_clear_pointer(&switcher->listing.proxy, fanlight_shell_switcher_v1_destroy);
	wl_registry_destroy(switcher->registry);
	g_free(switcher->listing.display);
	g_free(switcher->listing.activities);
	g_free(switcher->listing.workspaces);
	g_free(switcher);
}
