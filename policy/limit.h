/* How much a client may ask for. Each limit is far above real use. */
#pragma once

enum {
	LIMIT_WINDOWS = 4096, /* per package */
	LIMIT_TOKENS = 4096, /* activities and system tokens, per package */
	LIMIT_TOASTS = 20000, /* all packages together */
	LIMIT_TOAST_TEXT = 2000, /* bytes */
	LIMIT_PACKAGE_NAME = 1000, /* bytes */
	LIMIT_USER_NAME = 64, /* bytes */
	LIMIT_COORDINATE = 1000000, /* sizes and offsets are clamped to it, so sums cannot overflow */
	LIMIT_PROMPTS = 32, /* questions that wait for the user, from all packages together */
	LIMIT_CONTACTS = 16, /* fingers and the pointer, down at once */
	LIMIT_MOTIONS = 16, /* windows that start to enter together, and windows that are leaving */
};
