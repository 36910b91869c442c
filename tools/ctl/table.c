#include "tools/ctl/table.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "tools/common/text.h"

#define GAP 2
/* A longer cell pushes its own row aside, instead of widening every row. */
#define WIDTH_MAX 60

void table_init(struct table *table, const char *headings)
{
	*table = (struct table){0};
	while (*headings) {
		size_t length = strcspn(headings, " ");
		table_addf(table, "%.*s", (int)length, headings);
		headings += length + (headings[length] == ' ');
	}
	table->columns = table->count;
}

void table_add(struct table *table, const char *text)
{
	table_addf(table, "%s", *text ? text : "-");
}

void table_addf(struct table *table, const char *format, ...)
{
	char *cell = NULL;
	va_list arguments;
	va_start(arguments, format);
	int length = vasprintf(&cell, format, arguments);
	va_end(arguments);
	table->cells = text_need(reallocarray(table->cells, table->count + 1, sizeof(char *)));
	table->cells[table->count++] = text_need(length < 0 ? NULL : cell);
}

void table_finish(struct table *table, FILE *stream)
{
	int *widths = text_need(calloc(table->columns, sizeof(int)));
	for (size_t i = 0; i < table->count; i++) {
		int width = text_width(table->cells[i]);
		if (width > widths[i % table->columns] && width <= WIDTH_MAX) {
			widths[i % table->columns] = width;
		}
	}
	for (size_t i = 0; i < table->count; i++) {
		size_t column = i % table->columns;
		int padding = widths[column] - text_width(table->cells[i]);
		text_write(stream, table->cells[i]);
		if (column + 1 == table->columns) {
			fputc('\n', stream);
		} else {
			fprintf(stream, "%*s", GAP + (padding > 0 ? padding : 0), "");
		}
		free(table->cells[i]);
	}
	free(widths);
	free(table->cells);
	*table = (struct table){0};
}
