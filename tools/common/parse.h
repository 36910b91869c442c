/*
 * Reads the values of a command line. Each function says on standard error what is wrong with a
 * bad value, calling it `what`, and returns false.
 */
#pragma once

#include <fanlight/enums.h>

bool parse_integer(const char *what, const char *text, int32_t low, int32_t high, int32_t *value);
bool parse_number(const char *what, const char *text, double low, double high, double *value);
bool parse_name(const char *what, const char *text, const struct fanlight_name *names,
                int64_t *value);

/* A window type's name or number. */
bool parse_type(const char *what, const char *text, enum fanlight_type *type);
