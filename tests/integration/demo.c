/* What scripts/run shows: the demo, headless and nested. */
#include "tests/fixture/scene.h"

/*
 * The demo checks each step itself, so a status of 0 means that they all happened. It runs the
 * tools some 200 times, so their leaks are left to the other suites to find.
 */
static void play(const char *environment, const char *backend)
{
	const char *picture = folder_path("demo.png");
	const char *story = process_output("env %s fanlight --backend %s --harness -- "
	                                   "env ASAN_OPTIONS=detect_leaks=0 scripts/demo --play %s",
	                                   environment, backend, picture);
	ASSERT_CONTAINS(story, "permission_denied");
	ASSERT_CONTAINS(story, "bad_app_token");
	ASSERT_CONTAINS(story, "application_overlay");
	ASSERT_CONTAINS(story, picture);
	ck_assert_str_eq(process_output("head -c 4 %s", picture), "\x89PNG");
}

TEST(the_demo_plays_headless_and_saves_a_screenshot)
{
	play("-u WAYLAND_DISPLAY", "headless");
}

TEST(the_demo_plays_nested_in_an_x_server)
{
	scene_x_server();
	play("-u WAYLAND_DISPLAY", "x11");
}

TEST(the_demo_plays_nested_in_another_fanlight)
{
	play("", "wayland");
	ASSERT_FIELD(ctl_event("window_added"), "window/type", "base_application");
}
