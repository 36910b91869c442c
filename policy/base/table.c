#include "policy/base/table.h"

#include <stdlib.h>
#include <string.h>

enum {
	FIRST_SIZE = 64
};

bool table_init(struct table *table, uint32_t seed)
{
	*table = (struct table){.size = FIRST_SIZE, .seed = seed};
	table->buckets = calloc(table->size, sizeof(struct table_entry *));
	return table->buckets != NULL;
}

void table_finish(struct table *table)
{
	free(table->buckets);
}

/* FNV-1a, folded so that the high bits reach the bucket index. */
uint32_t table_hash(const struct table *table, const char *key)
{
	uint32_t hash = 2166136261U ^ table->seed;
	for (; *key; key++) {
		hash = (hash ^ (unsigned char)*key) * 16777619U;
	}
	return hash ^ (hash >> 16);
}

static struct table_entry **bucket_of(const struct table *table, const char *key)
{
	return &table->buckets[table_hash(table, key) & (table->size - 1)];
}

static void link_entry(struct table *table, struct table_entry *entry)
{
	struct table_entry **bucket = bucket_of(table, entry->key);
	entry->next = *bucket;
	*bucket = entry;
}

/* Without memory to grow, the table only gets slower. */
static void grow(struct table *table)
{
	struct table old = *table;
	struct table_entry **buckets = calloc(old.size * 2, sizeof(struct table_entry *));
	if (!buckets) {
		return;
	}
	table->buckets = buckets;
	table->size = old.size * 2;
	for (size_t i = 0; i < old.size; i++) {
		while (old.buckets[i]) {
			struct table_entry *entry = old.buckets[i];
			old.buckets[i] = entry->next;
			link_entry(table, entry);
		}
	}
	table_finish(&old);
}

struct table_entry *table_find(const struct table *table, const char *key)
{
	struct table_entry *entry = *bucket_of(table, key);
	while (entry && strcmp(entry->key, key) != 0) {
		entry = entry->next;
	}
	return entry;
}

void table_insert(struct table *table, struct table_entry *entry, const char *key)
{
	if (++table->count > table->size) {
		grow(table);
	}
	entry->key = key;
	link_entry(table, entry);
}

void table_remove(struct table *table, struct table_entry *entry)
{
	struct table_entry **place = bucket_of(table, entry->key);
	while (*place != entry) {
		place = &(*place)->next;
	}
	*place = entry->next;
	table->count--;
}
