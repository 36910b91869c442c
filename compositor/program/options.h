/* The command line of `fanlight`. */
#pragma once

#include <stddef.h>

enum options_action {
	OPTIONS_RUN,
	OPTIONS_CHECK_CONFIG,
	OPTIONS_HELP,
	OPTIONS_VERSION,
};

/* The strings are static or belong to argv. */
struct options {
	enum options_action action;
	const char *backends; /* a value for WLR_BACKENDS, or NULL for auto */
	int width, height; /* 0 unless given */
	const char *config_path; /* NULL unless given */
	bool shell;
	bool harness;
	bool verbose;
	char **command; /* ends in NULL; NULL unless given */
};

extern const char options_help[];

/* On failure `error` says what is wrong with the arguments. */
bool options_parse(struct options *options, int argc, char **argv, char *error, size_t size);
