/* Both libraries as `meson install` leaves them, and as the build folder offers them. */
#include <signal.h>

#include "tests/client/look.h"

PRINTF(1) static const char *staged(const char *format, ...)
{
	ARENA_FORMAT(arguments, format);
	return process_output("tests/client/staged.sh %s %s", folder_path("stage"), arguments);
}

/* The lines of `text` that `other` does not have. */
static const char *lines_not_in(const char *text, const char *other)
{
	const char *rest = "", *haystack = arena_printf("\n%s", other);
	for (const char *end; (end = strchr(text, '\n')); text = end + 1) {
		const char *line = arena_printf("%.*s", (int)(end - text), text);
		if (!strstr(haystack, arena_printf("\n%s\n", line))) {
			rest = arena_printf("%s%s\n", rest, line);
		}
	}
	return rest;
}

static void assert_exports(const char *library, const char *declared)
{
	const char *exported = staged("exported %s", library);
	const char *missing = lines_not_in(declared, exported);
	const char *extra = lines_not_in(exported, declared);
	ck_assert_msg(!*missing && !*extra, "%s lacks\n%.1000sand should not export\n%.1000s", library,
	              missing, extra);
}

TEST(each_header_compiles_alone_as_c11)
{
	staged("install %s", BUILD_ROOT);
	ck_assert_str_eq(staged("headers"),
	                 "activity.h\napp.h\ndialog.h\nenums.h\nfanlight.h\nsdl.h\nview.h\nviews.h\n");
}

TEST(each_library_exports_just_what_its_headers_declare_and_with_versions)
{
	staged("install %s", BUILD_ROOT);
	const char *core = staged("declared fanlight.h");
	const char *views = lines_not_in(staged("declared views.h"), core);
	ASSERT_CONTAINS(core, "fanlight_connect\n");
	ASSERT_CONTAINS(views, "fanlight_activity_start_sized\n");
	assert_exports("libfanlight.so", core);
	assert_exports("libfanlight-views.so", views);
}

TEST(programs_build_and_run_with_the_flags_from_pkg_config)
{
	const char *program = folder_path("program");
	const char *source = folder_write(
		"core.c", "#include <fanlight/fanlight.h>\n"
				  "#include <wayland-client.h>\n"
				  "int main(void) {\n"
				  "	struct wl_display *display = wl_display_connect(NULL);\n"
				  "	struct fanlight *fanlight = fanlight_connect(display, NULL);\n"
				  "	bool posted = fanlight_toast_post(fanlight, \"core\", 0, NULL);\n"
				  "	fanlight_disconnect(fanlight);\n"
				  "	wl_display_disconnect(display);\n"
				  "	return !posted;\n"
				  "}\n");
	staged("install %s", BUILD_ROOT);
	staged("build fanlight %s %s -o %s", COMPILER, source, program);
	process_output("%s", program);
	ASSERT_TOASTS("*core");

	staged("build fanlight-views %s %s/tests/client/hello.c -o %s", COMPILER, BUILD_ROOT, program);
	struct process *hello = process_start("%s", program);
	AWAIT_STACK("*Hello");
	ck_assert_int_eq(process_stop(hello, SIGTERM), 0);
}

static const char *const programs[][2] = {
	{"fanlight", "#include <fanlight/fanlight.h>\nint main(void) { fanlight_disconnect(0); }\n"},
	{"fanlight-views",
     "#include <fanlight/views.h>\nint main(void) { fanlight_app_destroy(0); }\n"},
};

TEST_EACH(programs_also_build_and_run_against_the_build_folder, programs)
{
	const char *program = folder_path("program");
	const char *flags = process_output("env PKG_CONFIG_PATH=" BUILD_ROOT "/meson-uninstalled "
	                                   "pkg-config --cflags --libs %s",
	                                   (*row)[0]);
	process_output(COMPILER " %s -o %s %s", folder_write("a.c", (*row)[1]), program, flags);
	process_output("meson devenv -C " BUILD_ROOT " %s", program);
}
