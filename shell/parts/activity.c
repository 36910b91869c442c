#include "shell/parts/activity.h"

#include "shell/parts/apps.h"
#include "shell/parts/picture.h"

/* An app that changes its id without end must not keep the shell reading files. */
#define MAX_LOOKUPS 8

struct activity *activity_find(const struct shell *shell, uint32_t id)
{
	for (guint i = 0; i < shell->activities->len; i++) {
		struct activity *activity = shell->activities->pdata[i];
		if (activity->id == id) {
			return activity;
		}
	}
	return NULL;
}

/* One that was launched from an entry is that entry's alone, as an editor in a terminal is. */
static bool is_of_entry(struct shell *shell, const struct activity *activity, const char *entry)
{
	const char *id = activity->entry;
	id = id ? id : apps_find_id(shell->apps, activity->app.id);
	id = id ? id : apps_find(shell->apps, activity->package).id;
	return g_strcmp0(id, entry) == 0;
}

struct activity *activity_find_of_entry(struct shell *shell, const char *entry)
{
	for (guint i = shell->activities->len; i-- > 0;) {
		if (is_of_entry(shell, shell->activities->pdata[i], entry)) {
			return shell->activities->pdata[i];
		}
	}
	return NULL;
}

void activity_set_app_id(struct activity *activity, const char *app_id)
{
	if (g_strcmp0(activity->app.id, app_id) != 0) {
		g_free(activity->app.id);
		activity->app.id = g_strdup(app_id);
		g_clear_pointer(&activity->app.icon, cairo_surface_destroy);
		activity->app.known = false;
	}
}

/* The activities of one app share a picture. */
static cairo_surface_t *find_icon(struct shell *shell, const char *app_id)
{
	for (guint i = 0; i < shell->activities->len; i++) {
		const struct activity *other = shell->activities->pdata[i];
		if (other->app.known && g_str_equal(other->app.id, app_id)) {
			return cairo_surface_reference(other->app.icon);
		}
	}
	const char *name = *app_id ? apps_find_icon(shell->apps, app_id) : NULL;
	return name ? picture_load_icon(name) : NULL;
}

cairo_surface_t *activity_icon(struct shell *shell, struct activity *activity)
{
	if (!activity->icon && !activity->app.known && activity->app.lookups < MAX_LOOKUPS) {
		activity->app.lookups++;
		activity->app.icon = find_icon(shell, activity->app.id);
		activity->app.known = true;
	}
	return activity->icon ? activity->icon : activity->app.icon;
}

void activity_destroy(struct activity *activity)
{
	g_free(activity->name);
	g_free(activity->package);
	g_free(activity->entry);
	g_free(activity->app.id);
	cairo_surface_destroy(activity->icon);
	cairo_surface_destroy(activity->app.icon);
	g_free(activity);
}
