/* A hash table of strings whose entries are embedded in their items. It owns only its buckets. */
#pragma once

#include <stddef.h>
#include <stdint.h>

struct table_entry {
	const char *key;
	struct table_entry *next;
};

struct table {
	struct table_entry **buckets;
	size_t size, count;
	uint32_t seed; /* keeps clients from choosing keys that collide */
};

bool table_init(struct table *table, uint32_t seed);
void table_finish(struct table *table);

uint32_t table_hash(const struct table *table, const char *key);
struct table_entry *table_find(const struct table *table, const char *key);

/* The key is not in the table yet, and outlives the entry's stay. */
void table_insert(struct table *table, struct table_entry *entry, const char *key);
void table_remove(struct table *table, struct table_entry *entry);
