/* Lines up text in columns. The table copies its cells, and makes them safe to print. */
#pragma once

#include <stdio.h>

struct table {
	size_t columns;
	size_t count;
	char **cells;
};

/* The headings are separated by spaces. */
void table_init(struct table *table, const char *headings);

/* Adds the next cell, from left to right and then down. */
void table_add(struct table *table, const char *text);
void table_addf(struct table *table, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Writes the table and frees its cells. */
void table_finish(struct table *table, FILE *stream);
