/* The size and scale of an app's display. */
#include "tests/views/stage.h"

#define ASSERT_METRICS(metrics, expected) ck_assert_str_eq(spell(metrics), expected)

static const char *spell(struct fanlight_display_metrics metrics)
{
	return arena_printf("%dx%d at %g", metrics.width, metrics.height, metrics.scale);
}

static const char *add_display(double scale)
{
	return ctl_field(
		ctl("{'command': 'display add', 'width': 1000, 'height': 800, 'scale': %g}", scale),
		"name");
}

static void note_display(void *data, struct fanlight_view *view, enum fanlight_window_event event)
{
	if (event == FANLIGHT_WINDOW_DISPLAY_CHANGED) {
		journal_add(&stage.journal, "display %s", spell(fanlight_view_get_display_metrics(view)));
	}
}

static void open_on(void *display, struct fanlight_activity *activity)
{
	struct fanlight_context *context = fanlight_activity_get_context(activity);
	fanlight_activity_get_params(activity)->display = display;
	journal_add(&stage.journal, "create %s", spell(fanlight_context_get_display_metrics(context)));
}

TEST(a_new_app_knows_the_first_display_and_follows_it)
{
	stage_connect();
	ASSERT_METRICS(fanlight_context_get_display_metrics(stage.context), "1280x720 at 1");
	const char *second = add_display(2);
	ASSERT_METRICS(fanlight_context_get_display_metrics(stage.context), "1280x720 at 1");
	ctl("{'command': 'display remove', 'name': 'HEADLESS-1'}");
	ASSERT_METRICS(fanlight_context_get_display_metrics(stage.context), "500x400 at 2");
	ctl("{'command': 'display remove', 'name': '%s'}", second);
	ASSERT_METRICS(fanlight_context_get_display_metrics(stage.context), "0x0 at 1");
}

static const struct {
	double scale;
	const char *metrics;
} scales[] = {{1.25, "800x640 at 1.25"}, {1.5, "666x533 at 1.5"}, {1.75, "571x457 at 1.75"}};

TEST_EACH(an_activity_knows_its_own_display_from_create_on, scales)
{
	struct fanlight_activity_listener listener = {.create = open_on};
	struct fanlight_activity *activity = fanlight_activity_start(
		stage.app, "notes", &listener, (char *)add_display(row->scale), &stage.error);
	ASSERT_OK(activity);
	ASSERT_SAID("create", arena_printf("create %s", row->metrics));
	struct fanlight_context *context = fanlight_activity_get_context(activity);
	ASSERT_METRICS(fanlight_context_get_display_metrics(context), row->metrics);
	ASSERT_METRICS(fanlight_view_get_display_metrics(fanlight_frame_create(context)), row->metrics);
}

TEST(a_view_hears_when_its_window_comes_to_another_display)
{
	add_display(1.25);
	struct fanlight_view *content = stage_content("notes");
	fanlight_view_on_window(content, note_display, NULL);
	ctl_drag(500, 180, 600, 180);
	ASSERT_SAID("display", "");
	ctl_drag(600, 180, 1500, 180);
	ASSERT_SAID("display", "display 800x640 at 1.25");
}
