#include "compositor/config/warnings.h"

#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wlr/util/log.h>

#include "util/utf8.h"

/* Keeps a file's lines in order, though some can be judged only when all are read. */
static void insert(struct wl_array *list, struct warning warning)
{
	struct warning *slot = warning.text ? wl_array_add(list, sizeof(*slot)) : NULL;
	if (!slot) {
		free(warning.text);
		return;
	}
	for (; slot != list->data && slot[-1].place.path == warning.place.path &&
	       slot[-1].place.line > warning.place.line;
	     slot--) {
		*slot = slot[-1];
	}
	*slot = warning;
}

void warnings_add(struct warnings *warnings, enum severity severity, struct ini_file_place place,
                  const char *format, ...)
{
	if (warnings->counts[severity]++ >= WARNINGS_MAX) {
		return;
	}
	char text[2 * PATH_MAX] = "";
	if (place.path) {
		snprintf(text, PATH_MAX, "%s:%d: %s: ", place.path, place.line,
		         severity == SEVERITY_NOTE ? "note" : "warning");
	}
	va_list arguments;
	va_start(arguments, format);
	vsnprintf(text + strlen(text), PATH_MAX, format, arguments);
	va_end(arguments);
	insert(&warnings->list, (struct warning){severity, place, utf8_repair(text)});
}

void warnings_log(const struct warnings *warnings)
{
	const struct warning *warning;
	wl_array_for_each (warning, &warnings->list) {
		wlr_log(WLR_ERROR, "%s", warning->text);
	}
}

void warnings_finish(struct warnings *warnings)
{
	struct warning *warning;
	wl_array_for_each (warning, &warnings->list) {
		free(warning->text);
	}
	wl_array_release(&warnings->list);
}
