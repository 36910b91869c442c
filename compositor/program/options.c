#include "compositor/program/options.h"

#include <ctype.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "compositor/config/config_outputs.h"
#include "util/count.h"

const char options_help[] =
	"Usage: fanlight [OPTION]... [-- COMMAND [ARGUMENT]...]\n"
	"A Wayland compositor with Android's window model.\n"
	"\n"
	"  --backend auto|drm|wayland|x11|headless\n"
	"                   where to draw; the default is auto\n"
	"  --size WxH       size of a nested or headless display, such as 1280x720\n"
	"  --config FILE    read FILE instead of ~/.config/fanlight/config.ini\n"
	"  --check-config   check the config, manifests and stored files, and exit\n"
	"  --no-shell       do not start the system UI\n"
	"  --harness        for tests: ignore the user's config and grants, store\n"
	"                   nothing, and let fanlightctl control input and time\n"
	"  --verbose        log more than errors\n"
	"  -h, --help       show this help and exit\n"
	"  --version        show the version and exit\n"
	"\n"
	"COMMAND starts once the compositor is ready, with WAYLAND_DISPLAY, DISPLAY and\n"
	"FANLIGHT_SOCKET set. When it ends, fanlight exits with its status.\n";

enum {
	OPT_HELP = 'h',
	OPT_BACKEND = 256,
	OPT_CHECK_CONFIG,
	OPT_CONFIG,
	OPT_HARNESS,
	OPT_NO_SHELL,
	OPT_SIZE,
	OPT_VERBOSE,
	OPT_VERSION,
};

static const struct option long_options[] = {
	{"backend", required_argument, NULL, OPT_BACKEND},
	{"check-config", no_argument, NULL, OPT_CHECK_CONFIG},
	{"config", required_argument, NULL, OPT_CONFIG},
	{"harness", no_argument, NULL, OPT_HARNESS},
	{"help", no_argument, NULL, OPT_HELP},
	{"no-shell", no_argument, NULL, OPT_NO_SHELL},
	{"size", required_argument, NULL, OPT_SIZE},
	{"verbose", no_argument, NULL, OPT_VERBOSE},
	{"version", no_argument, NULL, OPT_VERSION},
	{0},
};

static const struct {
	const char *name;
	const char *wlr_backends;
} backends[] = {
	{"auto", NULL}, {"drm", "drm,libinput"},  {"wayland", "wayland"},
	{"x11", "x11"}, {"headless", "headless"},
};

static bool parse_backend(struct options *options, const char *name, char *error, size_t size)
{
	for (size_t i = 0; i < COUNT(backends); i++) {
		if (strcmp(name, backends[i].name) == 0) {
			options->backends = backends[i].wlr_backends;
			return true;
		}
	}
	snprintf(error, size, "--backend must be auto, drm, wayland, x11 or headless, not \"%s\"",
	         name);
	return false;
}

/* Returns the text after the number, or NULL. */
static const char *parse_side(const char *text, int *side)
{
	char *end = NULL;
	long number = strtol(text, &end, 10);
	if (!isdigit((unsigned char)*text) || number < 1 || number > OUTPUT_MAX_SIDE) {
		return NULL;
	}
	*side = (int)number;
	return end;
}

static bool parse_size(struct options *options, const char *text, char *error, size_t size)
{
	const char *rest = parse_side(text, &options->width);
	rest = rest && (*rest == 'x' || *rest == 'X') ? parse_side(rest + 1, &options->height) : NULL;
	if (!rest || *rest) {
		snprintf(error, size, "--size must be WxH with sides from 1 to %d, not \"%s\"",
		         OUTPUT_MAX_SIDE, text);
		return false;
	}
	return true;
}

static bool apply(struct options *options, int option, const char *word, char *error, size_t size)
{
	switch (option) {
	case OPT_BACKEND:
		return parse_backend(options, optarg, error, size);
	case OPT_SIZE:
		return parse_size(options, optarg, error, size);
	case OPT_CONFIG:
		options->config_path = optarg;
		return true;
	case OPT_NO_SHELL:
		options->shell = false;
		return true;
	case OPT_HARNESS:
		options->harness = true;
		return true;
	case OPT_VERBOSE:
		options->verbose = true;
		return true;
	case OPT_CHECK_CONFIG:
		options->action = OPTIONS_CHECK_CONFIG;
		return true;
	case OPT_HELP:
		options->action = OPTIONS_HELP;
		return true;
	case OPT_VERSION:
		options->action = OPTIONS_VERSION;
		return true;
	case 1:
		snprintf(error, size, "unexpected argument \"%s\"; to run it, put -- before it", word);
		return false;
	case ':':
		snprintf(error, size, "%s needs a value", word);
		return false;
	default:
		snprintf(error, size, "unknown option %s", word);
		return false;
	}
}

bool options_parse(struct options *options, int argc, char **argv, char *error, size_t size)
{
	*options = (struct options){.shell = true};

	optind = 0;
	for (int next = 1; next < argc; next = optind) {
		/* "-" reports stray words in place, and ":" leaves the messages to us. */
		int option = getopt_long(argc, argv, "-:h", long_options, NULL);
		if (option != -1) {
			if (!apply(options, option, argv[next], error, size)) {
				return false;
			}
		} else if (optind < argc) {
			options->command = &argv[optind];
			break;
		} else {
			snprintf(error, size, "a command must follow --");
			return false;
		}
	}
	return true;
}
