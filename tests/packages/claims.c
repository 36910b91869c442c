/* Manifests that name scripts, and executables by pattern. */
#include <stdlib.h>
#include <unistd.h>

#include "compositor/packages/claim.h"
#include "compositor/packages/script.h"
#include "tests/packages/home.h"

#define PYTHON "/usr/bin/python3"

/* It asks for the registry, which is all it takes to be named, and stays connected. */
#define CLIENT \
	"import os, socket, struct\n" \
	"s = socket.socket(socket.AF_UNIX)\n" \
	"s.connect(os.path.join(os.environ['XDG_RUNTIME_DIR'], os.environ['WAYLAND_DISPLAY']))\n" \
	"s.send(struct.pack('IHHI', 1, 1, 12, 2))\n" \
	"s.recv(1)\n" \
	"print(flush=True)\n" \
	"while s.recv(4096): pass\n"

static const struct {
	const char *pattern, *path;
	bool matches;
} patterns[] = {
	{"/nix/store/*-grim-*/bin/grim", "/nix/store/0a1b-grim-1.4/bin/grim", true},
	{"/nix/store/*-grim-*/bin/grim", "/nix/store/0a1b-x/y-grim-1/bin/grim", false},
	{"/tmp/.mount_Notes?*/notes", "/tmp/.mount_NotesAb12Cd/notes", true},
	{"/opt/notes/*", "/opt/notes/bin/notes", false},
	{"/opt/notes/*", "/opt/notes-evil/notes", false},
	{"/opt/notes/*", "/opt/notes", false},
	{"/*/notes", "/opt/notes", true},
	{"/*", "", false},
	{"/opt/bin/*", "/opt/bin/python3.11", false},
	{"/opt/bin/python3*", "/opt/bin/python3.11", true},
	{"/opt/v[0-9]/a\\*", "/opt/v2/a*", true},
	{"/opt/v[0-9]/a\\*", "/opt/v2/ab", false},
	{"/opt/notes", "/opt/notes2", false},
};

TEST_EACH(no_wildcard_reaches_into_another_folder, patterns)
{
	struct claim claim;
	ck_assert(claim_init(&claim, CLAIM_PATTERN, row->pattern, NULL, 0));
	ck_assert_int_eq(claim_matches(&claim, row->path), row->matches);
	claim_finish(&claim);
}

static const struct {
	const char *executable, *command, *script;
} commands[] = {
	{"/usr/bin/python3.11", "python3 a.py b.py ", "a.py"},
	{"/usr/bin/python3.11", "python3 -sE -W ignore -Xdev a.py ", "a.py"},
	{"/usr/bin/python3.11", "python3 -- -a.py ", "-a.py"},
	{"/usr/bin/python3.11", "python3 -m pdb a.py ", NULL},
	{"/usr/bin/python3.11", "python3 -Icpass a.py ", NULL},
	{"/usr/bin/python3.11", "python3 - a.py ", NULL},
	{"/usr/bin/python3.11", "python3 -W ", NULL},
	{"/usr/bin/python3.11", "python3 cut-sho", NULL},
	{"/usr/bin/perl5.36-x86_64-linux-gnu", "perl -Mfeature a.pl ", "a.pl"},
	{"/usr/lib/jvm/bin/java", "java -Xmx1g -jar a.jar ", "a.jar"},
	{"/usr/bin/gjs-console", "gjs --module a.js ", "a.js"},
	{"/usr/bin/env", "env a.py ", NULL},
	{"/usr/bin/shotwell", "python3 a.py ", NULL},
};

TEST_EACH(a_script_is_what_an_interpreter_runs_and_not_any_file_that_it_is_given, commands)
{
	char *command = arena_keep(strdup(row->command));
	for (char *space = command; (space = strchr(space, ' ')); space++) {
		*space = '\0';
	}
	ck_assert_pstr_eq(script_in_command(row->executable, command, strlen(row->command)),
	                  row->script);
}

static void install(const char *package, const char *key, const char *path)
{
	folder_write(arena_printf(SYSTEM_MANIFESTS "%s.ini", package),
	             arena_printf("[package]\nname = %s\n%s = %s\n", package, key, path));
}

static void assert_script_is(const char *command, const char *package)
{
	SESSION_START();
	stream_line(&process_start("%s", command)->out);
	ck_assert_str_eq(ctl_package_field(package, "clients"), "1");
}

TEST(a_script_is_its_package_however_it_is_started)
{
	const char *script = folder_write("lib/notes.py", "#!/usr/bin/env " PYTHON "\n" CLIENT);
	process_output("chmod +x %s", script);
	ck_assert_int_eq(symlink(script, folder_path("notes")), 0);
	install(NOTES, "script", folder_path("notes"));
	install(BUBBLE, "executable", PYTHON);
	assert_script_is(folder_path("notes"), NOTES);
	assert_script_is(arena_printf("env -C %s " PYTHON " -B notes.py", folder_path("lib")), NOTES);
	assert_script_is(arena_printf(PYTHON " %s %s", folder_write("other.py", CLIENT), script),
	                 BUBBLE);
}

TEST(a_sandbox_gains_nothing_by_running_the_script)
{
	const char *script = folder_write("v1/notes.py", CLIENT);
	install(NOTES, "script", folder_path("v*/notes.py"));
	assert_script_is(arena_printf(PYTHON " %s", script), NOTES);
	assert_script_is(arena_printf("bwrap --die-with-parent --dev-bind / / " PYTHON " %s", script),
	                 arena_printf("sandbox:%s", home_program(PYTHON)));
}

/* A copy of a client, in a folder of its own. */
static const char *install_version(const char *folder)
{
	const char *path = folder_write(arena_printf("store/%s/python3", folder), "");
	process_output("install %s %s", home_program(PYTHON), path);
	return arena_printf("%s %s", path, folder_write("client.py", CLIENT));
}

TEST(a_pattern_keeps_the_package_from_version_to_version_and_yields_to_a_path)
{
	const char *first = install_version("1-notes"), *second = install_version("2-notes");
	ck_assert_int_eq(symlink(folder_path("store"), folder_path("link")), 0);
	install(BUBBLE, "pattern", folder_path("link/*-notes/python3"));
	assert_script_is(first, BUBBLE);
	assert_script_is(second, BUBBLE);
	install(NOTES, "executable", folder_path("store/2-notes/python3"));
	assert_script_is(second, NOTES);
}

TEST(in_a_sandbox_a_pattern_gives_a_steady_name_that_is_still_unverified)
{
	install(NOTES, "pattern", folder_path("store/*/python3"));
	assert_script_is(
		arena_printf("bwrap --die-with-parent --dev-bind / / %s", install_version("7")),
		"sandbox:" NOTES);
}

TEST(a_star_in_an_executable_is_still_no_wildcard)
{
	install(NOTES, "executable", folder_path("store/*/python3"));
	const char *command = install_version("7");
	assert_script_is(command, home_program(folder_path("store/7/python3")));
	ASSERT_CONTAINS(process_run("fanlight --check-config")->err.text, "use the key pattern");
}

TEST(a_manifest_has_64_patterns_of_1000_bytes_at_most)
{
	const char *more = "/a";
	for (int i = 1; i < 64; i++) {
		more = arena_printf("%s\npattern = /*%0998d", more, i);
	}
	install(NOTES, "script", more);
	process_output("fanlight --check-config");
	install(NOTES, "script", arena_printf("%s\nscript = /b", more));
	ASSERT_CONTAINS(process_run("fanlight --check-config")->err.text,
	                ":67: a manifest has at most 64");
	install(NOTES, "pattern", arena_printf("/*%0999d", 0));
	ASSERT_CONTAINS(process_run("fanlight --check-config")->err.text,
	                ":3: pattern is longer than 1000 bytes");
}
