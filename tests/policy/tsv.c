#include "tests/policy/tsv.h"

#include <check.h>
#include <stdlib.h>
#include <string.h>

void tsv_open(struct tsv *tsv, const char *name)
{
	snprintf(tsv->line, sizeof tsv->line, "tests/policy/data/%s", name);
	tsv->file = fopen(tsv->line, "r");
	ck_assert_msg(tsv->file, "cannot read %s", tsv->line);
	ck_assert(tsv_next(tsv) && tsv->cells[0][0] == '#' && tsv_next(tsv));
	tsv->rows = 0;
}

bool tsv_next(struct tsv *tsv)
{
	char *rest = fgets(tsv->line, sizeof tsv->line, tsv->file);
	if (!rest) {
		fclose(tsv->file);
		return false;
	}
	for (size_t i = 0; i < sizeof tsv->cells / sizeof *tsv->cells; i++) {
		tsv->cells[i] = rest ? strsep(&rest, "\t\n") : "";
	}
	tsv->rows++;
	return true;
}

long long tsv_number(const struct tsv *tsv, int column)
{
	char *end = NULL;
	long long number = strtoll(tsv->cells[column], &end, 0);
	ck_assert_msg(end != tsv->cells[column] && !*end, "row %d has no number in column %d",
	              tsv->rows, column);
	return number;
}

bool tsv_is(const struct tsv *tsv, int column, const char *text)
{
	return strcmp(tsv->cells[column], text) == 0;
}
