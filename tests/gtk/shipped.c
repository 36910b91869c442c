/* What comes with the GTK binding: its installed files, its reference and its demo. */
#include "tests/fixture/haul.h"
#include "tests/gtk/actor.h"

#define BUBBLE "client-demos/python/bubble.py"

TEST(the_reference_is_what_the_doc_comments_say)
{
	const char *generate = "bindings/gtk/generate_reference.py " BINDING_DIR "/FanlightGtk-4.0.gir";
	const char *page = folder_write("page.md", process_output("%s", generate));
	ck_assert_msg(process_run("cmp docs/gtk-reference.md %s", page)->status == 0,
	              "it is out of date; run: %s >docs/gtk-reference.md", generate);
}

TEST_LOOP(each_tag_installs_a_whole_library_that_exports_what_it_declares, 2)
{
	session_set_up();
	process_output("tests/gtk/staged.sh %s %d %s %s", BUILD_ROOT, 3 + _i, folder_path("stage"),
	               COMPILER);
	ASSERT_TOASTS("*installed");
}

/* JavaScript refuses a value that GLib cannot spell. */
TEST(glib_spells_each_pair_of_gravities)
{
	const char *script = folder_write(
		"spell.py",
		"import gi\n"
		"gi.require_version('FanlightGtk', '4.0')\n"
		"from gi.repository import GObject, FanlightGtk\n"
		"g = FanlightGtk.Gravity\n"
		"for x in g.LEFT, g.RIGHT, g.START, g.END, g.CENTER_HORIZONTAL, g.FILL_HORIZONTAL:\n"
		"    for y in g.TOP, g.BOTTOM, g.CENTER_VERTICAL, g.FILL_VERTICAL:\n"
		"        print(GObject.flags_to_string(g, x | y))\n");
	const char *spelled =
		process_output("env %s /usr/bin/python3 %s", actor_python_environment(), script);
	ASSERT_CONTAINS(spelled, "FANLIGHT_GTK_GRAVITY_TOP | FANLIGHT_GTK_GRAVITY_LEFT\n");
	ck_assert_ptr_null(strstr(spelled, "0x"));
}

TEST(the_python_bubble_asks_appears_toasts_and_is_dragged)
{
	desk_start(NO_DESKTOP);
	struct process *bubble =
		process_start(AS_ASKER " meson devenv -C " BUILD_ROOT " env LD_PRELOAD=" SANITIZER_LIBRARY
	                           " ASAN_OPTIONS=detect_leaks=0 /usr/bin/python3 " BUBBLE);
	card_await(0);
	card_click(CARD_ALLOW);
	const char *id = desk_await("Bubble");
	ASSERT_FRAME("Bubble", "1200 320 80 80");
	haul("Bubble", 1240, 360, -600, -200);
	ASSERT_FRAME("Bubble", "600 120 80 80");
	ASSERT_TOASTS("");
	ctl_click(640, 160);
	AWAIT_TEXT(ctl_toasts(), "*Hello from Python");

	process_output("fanlightctl window %s close", id);
	ck_assert_int_eq(process_wait(bubble), 0);
	ck_assert_str_eq(process_output("sed -n 26p " BUBBLE), "");
}
