/* Reads the tables in data/. Each opens with a comment line and a header line. */
#pragma once

#include <stdio.h>

/* The caller owns it. The cells are good until the next row. */
struct tsv {
	FILE *file;
	int rows; /* read so far */
	char line[512];
	const char *cells[20];
};

void tsv_open(struct tsv *tsv, const char *name);

/* Closes the file when it returns false. */
bool tsv_next(struct tsv *tsv);

/* Decimal or hexadecimal. */
long long tsv_number(const struct tsv *tsv, int column);
bool tsv_is(const struct tsv *tsv, int column, const char *text);
