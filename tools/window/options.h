/* The command line of fanlight-window. Strings point into argv. */
#pragma once

#include <fanlight/fanlight.h>

enum options_token {
	OPTIONS_TOKEN_GIVEN, /* params.token, which may be NULL */
	OPTIONS_TOKEN_ACTIVITY,
	OPTIONS_TOKEN_SYSTEM,
	OPTIONS_TOKEN_TOAST,
};

struct options {
	struct fanlight_params params;
	enum options_token token;
	enum fanlight_toast_duration toast_duration;
	const char *title;
	uint32_t color; /* 0xRRGGBB */
	bool draggable;
	bool help, version;
};

/* Says what is wrong and returns false on bad usage. */
bool options_parse(struct options *options, int argc, char **argv);

void options_print_help(void);

bool options_is_application(const struct options *options);
