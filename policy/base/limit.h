/* How much a client may ask for. Each limit is far above real use. */
#pragma once

enum {
	LIMIT_WINDOWS = 4096, /* per package */
	LIMIT_TOKENS = 4096, /* activities and system tokens, per package */
	LIMIT_OBJECTS = 131072, /* of any protocol, per package */
	LIMIT_CONNECTION_OBJECTS = 100, /* what a connection counts as */
	LIMIT_SURFACE_OBJECTS = 16, /* and a surface, since each slows the scene for all */
	LIMIT_NESTING = 64, /* of popups, and of subsurfaces */
	LIMIT_ROUND_MS = 100, /* what a package's requests take beyond this in one round is a delay */
	LIMIT_DELAY_MS = 2000, /* a package's delays together */
	LIMIT_DELAY_MEMORY_MS = 10000, /* they are forgotten after this long without one */
	LIMIT_TOASTS = 20000, /* all packages together */
	LIMIT_TOAST_TEXT = 2000, /* bytes */
	LIMIT_TOAST_KEY = 256, /* bytes */
	LIMIT_NOTIFICATIONS = 1000, /* all packages together */
	LIMIT_PACKAGE_NOTIFICATIONS = 50, /* for each user */
	LIMIT_SUMMARY = 1000, /* bytes of a notification's, as are the next three */
	LIMIT_BODY = 2000,
	LIMIT_ACTION_KEY = 256,
	LIMIT_ACTION_LABEL = 100,
	LIMIT_ACTIONS = 12,
	LIMIT_PICTURE_SIDE = 80, /* pixels of a notification's picture, as it is kept */
	LIMIT_PACKAGE_NAME = 1000, /* bytes */
	LIMIT_USER_NAME = 64, /* bytes */
	LIMIT_COORDINATE = 1000000, /* sizes and offsets are clamped to it, so sums cannot overflow */
	LIMIT_KNOWN_DISPLAYS = 64, /* that are remembered for when they come back */
	LIMIT_PROGRAM_DISPLAYS = 16, /* that one [app] names */
	LIMIT_PLACES = 256, /* of windows that are remembered, for all packages together */
	LIMIT_PLACE_NAME = 120, /* bytes of an app id or a tag that tell places apart */
	LIMIT_PROMPTS = 32, /* questions that wait for the user, from all packages together */
	LIMIT_RULES = 1024, /* the built-in ones included */
	LIMIT_RULE_PATTERNS = 256, /* per rule */
	LIMIT_GLOB_RUN =
		64, /* bytes of a pattern from a star to the next, if they are not plain text */
	LIMIT_WORKSPACES = 9, /* they are numbered from 1 */
	LIMIT_SWITCHER = 512, /* activities that Alt+Tab and the overview list */
	LIMIT_CONTACTS = 16, /* fingers and the pointer, down at once */
	LIMIT_MOTIONS = 16, /* windows that start to enter together, and windows that are leaving */
};
