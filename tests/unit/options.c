#include "compositor/program/options.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "compositor/program/backend_choice.h"
#include "tests/support/test.h"

static struct options options;
static char error[256];

static bool parse(const char *arguments)
{
	static char line[256];
	static char *argv[16];
	int argc = 0;
	snprintf(line, sizeof(line), "fanlight %s", arguments);
	for (char *word = strtok(line, " "); word; word = strtok(NULL, " ")) {
		argv[argc++] = word;
	}
	return options_parse(&options, argc, argv, error, sizeof(error));
}

TEST(no_arguments_run_a_desktop_with_its_shell)
{
	ck_assert(parse(""));
	ck_assert_int_eq(options.action, OPTIONS_RUN);
	ck_assert(options.shell && !options.harness && !options.backends && !options.command);
}

TEST(each_option_sets_its_field)
{
	ck_assert(parse("--backend drm --size=800x600 --config a.ini --no-shell --harness --verbose"));
	ck_assert_str_eq(options.backends, "drm,libinput");
	ck_assert_int_eq(options.width, 800);
	ck_assert_int_eq(options.height, 600);
	ck_assert_str_eq(options.config_path, "a.ini");
	ck_assert(!options.shell && options.harness && options.verbose);
}

TEST(options_after_the_dashes_belong_to_the_command)
{
	ck_assert(parse("--harness -- foot --help"));
	ck_assert_int_eq(options.action, OPTIONS_RUN);
	ck_assert_str_eq(options.command[0], "foot");
	ck_assert_str_eq(options.command[1], "--help");
	ck_assert_ptr_null(options.command[2]);
}

static const struct {
	const char *arguments, *error;
} mistakes[] = {
	{"--backend vnc", "--backend must be auto, drm, wayland, x11 or headless, not \"vnc\""},
	{"--size 800", "--size must be WxH"},
	{"--size 0x600", "--size must be WxH"},
	{"--size 800x-600", "--size must be WxH"},
	{"--size 800x600x2", "--size must be WxH"},
	{"--size 4294967297x600", "--size must be WxH"},
	{"--harness --config", "--config needs a value"},
	{"--harness --fast", "unknown option --fast"},
	{"-xy", "unknown option -xy"},
	{"foot --harness", "unexpected argument \"foot\"; to run it, put -- before it"},
	{"--harness --", "a command must follow --"},
};

TEST_EACH(a_mistake_is_named, mistakes)
{
	ck_assert(!parse(row->arguments));
	ck_assert_msg(strstr(error, row->error), "%s", error);
}

TEST(a_named_back_end_overrides_the_environment_and_auto_does_not)
{
	setenv("WLR_BACKENDS", "x11", 1);
	ck_assert_ptr_null(backend_choice_apply(NULL));
	ck_assert_pstr_eq(getenv("WLR_BACKENDS"), "x11");
	ck_assert_ptr_null(backend_choice_apply("headless"));
	ck_assert_pstr_eq(getenv("WLR_BACKENDS"), "headless");
}

static const char *const nested_backends[] = {"wayland", "x11"};

TEST_EACH(a_nested_back_end_without_its_display_suggests_headless, nested_backends)
{
	setenv("DISPLAY", "", 1);
	unsetenv("WAYLAND_DISPLAY");
	unsetenv("WAYLAND_SOCKET");
	ck_assert_ptr_nonnull(strstr(backend_choice_apply(*row), "--backend headless"));
}
