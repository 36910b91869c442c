#include "policy/model/place_table.h"

#include <stdlib.h>

void place_table_init(struct place_table *table)
{
	*table = (struct place_table){0};
	list_init(&table->places);
}

void place_table_finish(struct place_table *table)
{
	list_each_safe (place, &table->places, struct place, link) {
		free(place);
	}
	place_table_init(table);
}

bool place_table_is_same_name(const struct place_name *a, const struct place_name *b)
{
	return a->pinned == b->pinned && strcmp(a->app_id, b->app_id) == 0 &&
	       strcmp(a->tag, b->tag) == 0;
}

static bool is_same_spot(const struct spot *a, const struct spot *b)
{
	return strcmp(a->display, b->display) == 0 && a->moved == b->moved &&
	       a->resized == b->resized && a->from_right == b->from_right &&
	       a->from_bottom == b->from_bottom && rect_equal(a->box, b->box) && a->mode == b->mode;
}

/* NOLINTBEGIN(clang-analyzer-unix.Malloc): evict() unlinks a place before freeing it. */
const struct place *place_table_find(const struct place_table *table, const char *package,
                                     const struct user *user, const struct place_name *name)
{
	list_each (place, &table->places, struct place, link) {
		if (place_table_is_same_name(&place->name, name) && strcmp(place->package, package) == 0 &&
		    user_equal(&place->user, user)) {
			return place;
		}
	}
	return NULL;
}

/* Counts a place that is in the table as having come, or as going. */
static void count(struct place_table *table, const struct place *place, int change)
{
	int share = 0;
	list_each (other, &table->places, struct place, link) {
		share += strcmp(other->package, place->package) == 0;
	}
	list_each (other, &table->places, struct place, link) {
		if (strcmp(other->package, place->package) == 0) {
			other->share = share - (change < 0);
		}
	}
	table->count += change;
}
/* NOLINTEND(clang-analyzer-unix.Malloc) */

/* So however many names an app makes up, it pushes out none but its own. */
static void evict(struct place_table *table)
{
	struct place *victim = list_item(table->places.next, struct place, link);
	list_each (place, &table->places, struct place, link) {
		victim = place->share > victim->share ? place : victim;
	}
	count(table, victim, -1);
	list_remove(&victim->link);
	free(victim);
}

static struct place *add(struct place_table *table, const char *package, const struct user *user,
                         const struct place_name *name)
{
	size_t size = strlen(package) + 1;
	struct place *place = calloc(1, sizeof *place + size);
	if (place) {
		memcpy(place->package, package, size);
		place->user = *user;
		place->name = *name;
		list_append(&table->places, &place->link);
		count(table, place, 1);
	}
	return place;
}

bool place_table_put(struct place_table *table, const char *package, const struct user *user,
                     const struct place_name *name, const struct spot *spot)
{
	struct place *place = (struct place *)place_table_find(table, package, user, name);
	if (!place && !(place = add(table, package, user, name))) {
		return false;
	}
	list_remove(&place->link);
	list_append(&table->places, &place->link);
	if (!is_same_spot(&place->spot, spot)) {
		place->spot = *spot;
		place->revision = ++table->revision;
	}
	if (table->count > LIMIT_PLACES) {
		evict(table);
	}
	return true;
}

bool place_table_merge(struct place_table *table, const struct place_table *from, uint64_t since)
{
	list_each (place, &from->places, struct place, link) {
		if (place->revision > since &&
		    !place_table_put(table, place->package, &place->user, &place->name, &place->spot)) {
			return false;
		}
	}
	return true;
}
