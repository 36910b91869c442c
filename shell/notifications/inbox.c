#include "shell/notifications/inbox.h"

/* Under a flood the views follow this often, and no more. */
#define PAUSE_MS 100

static gboolean is_unused(void *package, void *badge, void *data)
{
	const struct inbox *inbox = data;
	for (guint i = 0; i < inbox->notes->len; i++) {
		if (g_str_equal(((struct note *)inbox->notes->pdata[i])->package, package)) {
			return false;
		}
	}
	return !g_hash_table_contains(inbox->toasts, package);
}

static void tell_watchers(void *data)
{
	struct inbox *inbox = data;
	g_hook_list_invoke(&inbox->watchers, false);
	g_hash_table_foreach_remove(inbox->badges, is_unused, inbox);
	inbox->told_at = g_get_monotonic_time() / 1000;
}

void inbox_announce_change(struct inbox *inbox)
{
	fanlight_timer_start(inbox->timer,
	                     MAX(inbox->told_at + PAUSE_MS - g_get_monotonic_time() / 1000, 0));
}

void inbox_watch(struct inbox *inbox, fanlight_func changed, void *data)
{
	GHook *hook = g_hook_alloc(&inbox->watchers);
	hook->func = __extension__(void *) changed;
	hook->data = data;
	g_hook_append(&inbox->watchers, hook);
}

void inbox_unwatch(struct inbox *inbox, void *data)
{
	g_hook_destroy_link(&inbox->watchers, g_hook_find_data(&inbox->watchers, true, data));
}

struct note *inbox_create_note(void)
{
	struct note *note = g_new0(struct note, 1);
	note->actions = g_ptr_array_new_with_free_func(g_free);
	return note;
}

void inbox_destroy_note(void *data)
{
	struct note *note = data;
	g_free(note->package);
	g_free(note->summary);
	g_free(note->body);
	g_ptr_array_unref(note->actions);
	cairo_surface_destroy(note->picture);
	g_free(note);
}

void inbox_remove(struct inbox *inbox, uint32_t id)
{
	for (guint i = 0; i < inbox->notes->len; i++) {
		if (((struct note *)inbox->notes->pdata[i])->id == id) {
			g_ptr_array_remove_index(inbox->notes, i);
			inbox_announce_change(inbox);
			return;
		}
	}
}

void inbox_put(struct inbox *inbox, struct note *note)
{
	inbox_remove(inbox, note->id);
	guint index = 0;
	while (index < inbox->notes->len &&
	       ((struct note *)inbox->notes->pdata[index])->order > note->order) {
		index++;
	}
	g_ptr_array_insert(inbox->notes, (int)index, note);
	inbox_announce_change(inbox);
}

static void free_group(void *data)
{
	struct group *group = data;
	g_ptr_array_unref(group->notes);
	g_free(group);
}

static struct group *group_of(GPtrArray *groups, const char *package)
{
	for (guint i = 0; i < groups->len; i++) {
		if (g_str_equal(((struct group *)groups->pdata[i])->package, package)) {
			return groups->pdata[i];
		}
	}
	struct group *group = g_new(struct group, 1);
	*group = (struct group){package, .notes = g_ptr_array_new()};
	g_ptr_array_add(groups, group);
	return group;
}

static void add_toasts(void *package, void *count, void *groups)
{
	group_of(groups, package)->toasts = GPOINTER_TO_UINT(count);
}

GPtrArray *inbox_group(const struct inbox *inbox)
{
	GPtrArray *groups = g_ptr_array_new_with_free_func(free_group);
	for (guint i = 0; i < inbox->notes->len; i++) {
		struct note *note = inbox->notes->pdata[i];
		if (note->places & NOTIFICATIONS(PLACE_SHADE)) {
			g_ptr_array_add(group_of(groups, note->package)->notes, note);
		}
	}
	g_hash_table_foreach(inbox->toasts, add_toasts, groups);
	return groups;
}

struct badge *inbox_badge(struct inbox *inbox, const char *package)
{
	struct badge *badge = g_hash_table_lookup(inbox->badges, package);
	if (!badge) {
		badge = badge_create(inbox->shell->apps, package);
		g_hash_table_insert(inbox->badges, badge->package, badge);
	}
	return badge;
}

static void free_badge(void *badge)
{
	badge_destroy(badge);
}

struct inbox *inbox_create(struct shell *shell)
{
	struct inbox *inbox = g_new0(struct inbox, 1);
	inbox->shell = shell;
	inbox->notes = g_ptr_array_new_with_free_func(inbox_destroy_note);
	inbox->toasts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
	inbox->badges = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, free_badge);
	inbox->timer = fanlight_timer_create(shell->context, tell_watchers, inbox);
	g_hook_list_init(&inbox->watchers, sizeof(GHook));
	return inbox;
}

void inbox_destroy(struct inbox *inbox)
{
	g_clear_pointer(&inbox->proxy, fanlight_shell_notifications_v1_destroy);
	fanlight_source_destroy(inbox->timer);
	g_hook_list_clear(&inbox->watchers);
	g_ptr_array_unref(inbox->notes);
	g_hash_table_unref(inbox->toasts);
	g_hash_table_unref(inbox->badges);
	g_free(inbox);
}
