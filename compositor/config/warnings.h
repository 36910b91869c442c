/*
 * What a config, a manifest or the grants file says to no effect. Unlike an error, none of it keeps
 * the file from being used. `--check-config` prints the list, and a session logs it.
 */
#pragma once

#include <wayland-util.h>

#include "compositor/files/ini_file.h"

#define WARNINGS_MAX 200

enum severity {
	SEVERITY_NOTE, /* it may be meant, or be right on another day or machine */
	SEVERITY_WARNING, /* it is wrong as it stands, and fails the check */
};

struct warning {
	enum severity severity;
	struct ini_file_place place;
	char *text; /* "PATH:LINE: warning: cause", in valid UTF-8 */
};

/* Starts zeroed. */
struct warnings {
	struct wl_array list; /* struct warning; the first WARNINGS_MAX of each severity */
	int counts[SEVERITY_WARNING + 1];
};

/* With no path in `place`, the cause must start with its own. */
__attribute__((format(printf, 4, 5))) void warnings_add(struct warnings *warnings,
                                                        enum severity severity,
                                                        struct ini_file_place place,
                                                        const char *format, ...);

void warnings_log(const struct warnings *warnings);
void warnings_finish(struct warnings *warnings);
