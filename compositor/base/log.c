#include "compositor/base/log.h"

#include <stdio.h>
#include <string.h>
#include <time.h>
#include <wlr/util/log.h>
#include <xkbcommon/xkbcommon.h>

#include "util/utf8.h"

#define MESSAGE_SIZE 8192 /* room for a refusal that names the longest package */
#define ESCAPE_LENGTH 4

/* Spells each byte of what is not plain text as in \x1b. */
static void escape(const char *text, char *out)
{
	while (*text) {
		const char *start = text;
		bool plain = utf8_is_plain(utf8_next(&text));
		for (; start < text; start++) {
			if (plain) {
				*out++ = *start;
			} else {
				out += snprintf(out, ESCAPE_LENGTH + 1, "\\x%02x", (unsigned char)*start);
			}
		}
	}
	*out = '\0';
}

__attribute__((format(printf, 2, 0))) static void write_line(enum wlr_log_importance importance,
                                                             const char *format, va_list arguments)
{
	if (importance > wlr_log_get_verbosity()) {
		return;
	}
	char message[MESSAGE_SIZE], escaped[ESCAPE_LENGTH * MESSAGE_SIZE];
	vsnprintf(message, sizeof(message), format, arguments);
	size_t length = strlen(message);
	if (length > 0 && message[length - 1] == '\n') {
		message[length - 1] = '\0';
	}
	escape(message, escaped);

	struct timespec now;
	struct tm day = {0};
	clock_gettime(CLOCK_REALTIME, &now);
	localtime_r(&now.tv_sec, &day);
	const char *label = importance == WLR_ERROR  ? "ERROR"
	                    : importance == WLR_INFO ? "INFO"
	                                             : "DEBUG";
	fprintf(stderr, "%02d:%02d:%02d.%03ld [%s] %s\n", day.tm_hour, day.tm_min, day.tm_sec,
	        now.tv_nsec / 1000000, label, escaped);
}

void log_start(bool verbose)
{
	wlr_log_init(verbose ? WLR_DEBUG : WLR_ERROR, write_line);
}

__attribute__((format(printf, 3, 0))) static void write_xkb_line(struct xkb_context *context,
                                                                 enum xkb_log_level level,
                                                                 const char *format,
                                                                 va_list arguments)
{
	write_line(WLR_INFO, format, arguments);
}

void log_adopt_xkb(struct xkb_context *context)
{
	if (context) {
		xkb_context_set_log_fn(context, write_xkb_line);
	}
}
