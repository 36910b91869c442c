/* What a row of fanlightctl's command table is made of. */
#pragma once

#include "tools/ctl/control.h"

#define COMMAND_ARGUMENTS_MAX 10

enum argument_kind {
	ARGUMENT_TEXT,
	ARGUMENT_SWITCH, /* true if given */
	ARGUMENT_ON_OFF,
	ARGUMENT_WHOLE, /* 0 or more */
	ARGUMENT_UNSIGNED, /* the same, up to 32 bits */
	ARGUMENT_COORDINATE,
	ARGUMENT_SIGNED,
	ARGUMENT_SECONDS,
	ARGUMENT_TYPE, /* a window type, stored as the compositor spells it */
	ARGUMENT_SIZE, /* stored as `width` and `height` */
	ARGUMENT_REST, /* all remaining words, as an array */
};

/* A value on the command line, which becomes the member `key` of the request. */
struct argument {
	const char *key;
	enum argument_kind kind;
	const char *label; /* for the usage line; NULL for a switch */
	enum {
		ARGUMENT_POSITIONAL,
		ARGUMENT_OPTIONAL, /* a last positional one, which may be left out */
		ARGUMENT_OPTION, /* --KEY, which may be left out */
	} form;
};

/* One use of a command. It owns `arguments`. */
struct invocation {
	const struct command *command;
	struct json_object *arguments;
	struct control control;
	bool json, help;
};

struct command {
	const char *name; /* one or two words, as on the socket */
	const char *summary;
	struct argument arguments[COMMAND_ARGUMENTS_MAX];
	/* Shows the result to a person. NULL prints nothing. */
	void (*print)(struct json_object *result);
	/* Says what is wrong with arguments that are each valid. May be NULL. */
	bool (*check)(struct json_object *arguments);
	/* For a command that is more than one request. Returns the exit status. */
	int (*run)(struct invocation *invocation);
};
