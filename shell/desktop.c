#include "shell/desktop.h"

#include "shell/bar.h"
#include "shell/launcher.h"
#include "shell/tabs.h"
#include "shell/wallpaper.h"

#define BAR_FEATURES \
	(FANLIGHT_SHELL_V1_FEATURE_BAR | FANLIGHT_SHELL_V1_FEATURE_ACTIVITIES | \
	 FANLIGHT_SHELL_V1_FEATURE_CLOCK | FANLIGHT_SHELL_V1_FEATURE_LAUNCHER)

struct desktop {
	struct shell *shell;
	struct wallpaper *wallpaper;
	struct bar *bar;
	/* What those were made with. */
	uint32_t features;
	char *background;
};

void desktop_configure(struct desktop *desktop, const char *background)
{
	uint32_t features = desktop->shell->features, changed = features ^ desktop->features;
	if ((changed & FANLIGHT_SHELL_V1_FEATURE_WALLPAPER) ||
	    g_strcmp0(background, desktop->background) != 0) {
		g_clear_pointer(&desktop->wallpaper, wallpaper_destroy);
		if (features & FANLIGHT_SHELL_V1_FEATURE_WALLPAPER) {
			desktop->wallpaper = wallpaper_create(desktop->shell, NULL, background);
		}
	}
	if (changed & BAR_FEATURES) {
		g_clear_pointer(&desktop->bar, bar_destroy);
		if (features & FANLIGHT_SHELL_V1_FEATURE_BAR) {
			desktop->bar = bar_create(desktop->shell, NULL);
		}
	}
	desktop->features = features;
	g_free(desktop->background);
	desktop->background = g_strdup(background);
}

static struct activity *find_activity(const GPtrArray *activities, uint32_t id)
{
	for (guint i = 0; i < activities->len; i++) {
		struct activity *activity = activities->pdata[i];
		if (activity->id == id) {
			return activity;
		}
	}
	return NULL;
}

void desktop_set_activity(struct desktop *desktop, uint32_t id, const char *name, bool front)
{
	struct activity *activity = find_activity(desktop->shell->activities, id);
	if (!activity) {
		activity = g_new0(struct activity, 1);
		g_ptr_array_add(desktop->shell->activities, activity);
	}
	g_free(activity->name);
	*activity = (struct activity){id, g_strdup(name), front};
	if (desktop->bar && desktop->bar->tabs) {
		tabs_update(desktop->bar->tabs, activity);
	}
}

void desktop_remove_activity(struct desktop *desktop, uint32_t id)
{
	g_ptr_array_remove(desktop->shell->activities, find_activity(desktop->shell->activities, id));
	if (desktop->bar && desktop->bar->tabs) {
		tabs_remove(desktop->bar->tabs, id);
	}
}

void desktop_close_launcher(struct desktop *desktop)
{
	if (desktop->bar && desktop->bar->launcher) {
		launcher_close(desktop->bar->launcher);
	}
}

static void free_activity(void *data)
{
	struct activity *activity = data;
	g_free(activity->name);
	g_free(activity);
}

struct desktop *desktop_create(struct shell *shell)
{
	struct desktop *desktop = g_new0(struct desktop, 1);
	desktop->shell = shell;
	shell->activities = g_ptr_array_new_with_free_func(free_activity);
	return desktop;
}

void desktop_destroy(struct desktop *desktop)
{
	g_clear_pointer(&desktop->bar, bar_destroy);
	g_clear_pointer(&desktop->wallpaper, wallpaper_destroy);
	g_clear_pointer(&desktop->shell->activities, g_ptr_array_unref);
	g_free(desktop->background);
	g_free(desktop);
}
