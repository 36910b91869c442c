/* A display that goes and comes back, with its settings and its windows. */
#include "tests/displays/wall.h"

static void plug_again(const char *name, int width, int height)
{
	ctl("{'command': 'display add', 'name': '%s', 'width': %d, 'height': %d}", name, width, height);
}

static void reload(const char *config)
{
	folder_write("config.ini", config);
	ctl("{'command': 'reload'}");
}

static void unplug(void)
{
	wall_unplug(SECOND);
}

static void replug(void)
{
	plug_again(SECOND, 800, 600);
}

static void disable(void)
{
	reload("[output " SECOND "]\nenabled = false");
}

static void enable(void)
{
	reload("");
}

static void turn_off(void)
{
	wall_randr("--output " SECOND " --off");
}

static void turn_on(void)
{
	wall_randr("--output " SECOND " --on");
}

/* As wlroots does on a switch of console, from 0.19 on. */
static void destroy_all(void)
{
	wall_unplug(FIRST);
	wall_unplug(SECOND);
}

static void make_all(void)
{
	replug();
	plug_again(FIRST, 1280, 720);
}

static void turn_off_and_destroy_all(void)
{
	turn_off();
	destroy_all();
}

static void make_all_and_turn_on(void)
{
	make_all();
	ck_assert_str_eq(ctl_column(ctl("{'command': 'displays'}"), "name"), FIRST);
	turn_on();
}

static void disable_all(void)
{
	reload("[output *]\nenabled = false");
}

static void make_private(void)
{
	reload("[output " SECOND "]\nprivate = true");
}

static const struct absence {
	void (*go)(void), (*come)(void);
} absences[] = {
	{unplug, replug},        {disable, enable},
	{turn_off, turn_on},     {disable, turn_on},
	{destroy_all, make_all}, {turn_off_and_destroy_all, make_all_and_turn_on},
	{disable_all, enable},   {make_private, enable},
};

static const char *displays(void)
{
	return json_object_to_json_string(ctl("{'command': 'displays'}"));
}

static const char *frames(void)
{
	return ctl_column(ctl("{'command': 'windows'}"), "frame");
}

static void start(void)
{
	SESSION_START(.config = "");
	wall_plug();
}

TEST_EACH(windows_of_each_kind_return_to_their_places, absences)
{
	start();
	struct app *app = wall_connect();
	WIN_OPEN(app, "large", BLUE, .own_width = 1000, .own_height = 700);
	ctl_tap(2000, 5);
	wall_activity(app, "activity", GREEN, SECOND, 0);
	WIN_OPEN(app, "snapped", YELLOW);
	ctl_key("Super+Right");
	WIN_OPEN(app, "plain", CYAN);
	WIN_OPEN(app, "bubble", RED, .type = FANLIGHT_TYPE_APPLICATION_OVERLAY, .display = SECOND,
	         .gravity = LEFT_TOP, .x = 10, .y = 20, .width = 60, .height = 40);
	const char *layout = displays(), *places = frames();
	row->go();
	ck_assert_str_ne(ctl_field(ctl_window("plain"), "display"), SECOND);
	row->come();
	ck_assert_str_eq(displays(), layout);
	ck_assert_str_eq(frames(), places);
	ASSERT_AREA_ON(FIRST, BLUE, "140 10 1000 700");
	ASSERT_AREA_ON(SECOND, RED, "10 20 60 40");
	ASSERT_AREA_ON(SECOND, CYAN, "200 150 400 300");
}

TEST_EACH(what_a_tool_has_set_comes_back, absences)
{
	start();
	wall_randr("--output " SECOND " --custom-mode 1000x500 --scale 2 --transform 90 --pos -250,40");
	const char *layout = displays();
	ASSERT_FIELD(ctl("{'command': 'displays'}"), "1/width", "250");
	row->go();
	row->come();
	ck_assert_str_eq(displays(), layout);
}

TEST(the_first_display_comes_back_as_the_first)
{
	start();
	const char *layout = displays();
	reload("[output " FIRST "]\nenabled = false");
	ASSERT_FIELD(ctl("{'command': 'displays'}"), "0/x", "0");
	reload("");
	ck_assert_str_eq(displays(), layout);
}

TEST(a_tool_sees_that_an_output_is_off_and_may_turn_it_on_with_other_settings)
{
	start();
	wall_randr("--output " SECOND " --scale 2");
	turn_off();
	ASSERT_CONTAINS(process_output("wlr-randr"), "Enabled: no");
	wall_randr("--output " SECOND " --on --scale 1");
	ck_assert_ptr_null(strstr(process_output("wlr-randr"), "Enabled: no"));
	ASSERT_FIELD(ctl("{'command': 'displays'}"), "1/width", "800");
}

TEST(an_output_whose_place_is_taken_comes_on_beside_the_others)
{
	start();
	wall_randr("--output " FIRST " --off --output " SECOND " --pos 0,0");
	wall_randr("--output " FIRST " --on");
	ck_assert_str_eq(ctl_column(ctl("{'command': 'displays'}"), "x"), "800 0");
}

TEST(a_key_that_changes_outranks_a_tool_even_while_the_display_is_away)
{
	start();
	wall_randr("--output " SECOND " --scale 2 --transform 90");
	unplug();
	reload("[output " SECOND "]\nscale = 4");
	replug();
	ASSERT_FIELD(ctl("{'command': 'displays'}"), "1/width", "150");
}

TEST(a_name_must_be_plain_and_free)
{
	ASSERT_CONTAINS(process_run("fanlightctl display add --name " FIRST " 9x9")->err.text,
	                "plugged in already");
	ASSERT_CONTAINS(process_run("fanlightctl display add --name 'a b' 9x9")->err.text,
	                "letters, digits");
	ck_assert_str_eq(process_output("fanlightctl display add --name DP-1 9x9"), "DP-1\n");
}
