/* The shared queue, its limit, its timing and its settings, on the frozen clock. */
#include "tests/fixture/scene.h"

static size_t queue_length(void)
{
	return json_object_array_length(ctl("{'command': 'toasts'}"));
}

TEST(a_package_queues_fifty_toasts_over_all_its_connections)
{
	struct app *apps[] = {app_connect(NOTES), app_connect(NOTES)};
	for (int i = 0; i < 60; i++) {
		struct app_toast *toast = app_post_toast(apps[i % 2], arena_printf("%d", i), SHORT);
		ASSERT_HEARD(toast, "queued refused", i < 50 ? "queued" : "refused limit");
		if (i >= 50) {
			ASSERT_CONTAINS(journal_string(&toast->journal, "refused"), "limit of 50");
			ASSERT_FIELD(ctl_event("toast_refused"), "reason", "limit");
		}
	}
	ck_assert_uint_eq(queue_length(), 50);
	ASSERT_HEARD(app_post_toast(app_connect(BUBBLE), "other", LONG), NULL, "queued");

	for (int i = 0; i < 50; i++) {
		const char *queue = ctl_toasts(), *head = arena_printf("*%d ", i);
		ck_assert_msg(strstr(queue, head) == queue && !strchr(queue + 1, '*'), "%s", queue);
		ctl_advance(2000);
	}
	ASSERT_TOASTS("*other");
	ASSERT_STACK("");
}

TEST(a_system_package_has_no_limit)
{
	struct app *app = scene_app_with(PANEL, "system");
	for (int i = 0; i < 60; i++) {
		ASSERT_HEARD(app_post_toast(app, "status", SHORT), "queued refused", "queued");
	}
	ck_assert_uint_eq(queue_length(), 60);
}

TEST(text_toasts_show_one_at_a_time_for_2000_or_3500_ms)
{
	struct app *app = app_connect(NOTES);
	struct app_toast *first = app_post_toast(app, "first", SHORT);
	struct app_toast *second = app_post_toast(app, "second", LONG);
	ctl_advance(1999);
	ASSERT_TOASTS("*first second");
	ASSERT_HEARD(first, NULL, "queued; shown");
	ASSERT_HEARD(second, NULL, "queued");

	ctl_advance(1);
	ASSERT_HEARD(first, NULL, "hidden");
	ASSERT_HEARD(second, NULL, "shown");
	ctl_advance(3499);
	ASSERT_TOASTS("*second");
	ctl_advance(1);
	ASSERT_HEARD(second, NULL, "hidden");
	ASSERT_TOASTS("");
}

static const struct {
	enum fanlight_toast_duration duration;
	int ms;
} durations[] = {{SHORT, 2000}, {LONG, 3500}};

TEST_EACH(a_custom_toast_is_on_screen_for_its_duration_from_its_first_frame, durations)
{
	struct app *app = app_connect(NOTES);
	struct app_toast *toast = app_post_toast(app, NULL, row->duration);
	struct app_toast *next = app_post_toast(app, NULL, SHORT);
	ctl_advance(1000);
	struct win *win = scene_toast_window(app, toast, RED);
	ctl_advance(row->ms - 1);
	ASSERT_HEARD(toast, NULL, "queued; show; shown");
	ASSERT_HEARD(next, NULL, "queued");
	ASSERT_STACK("toast");
	ASSERT_AREA(RED, "540 600 200 50");

	ctl_advance(1);
	ASSERT_HEARD(toast, NULL, "hidden");
	ASSERT_HEARD(win, "removed", "removed toast_ended");
	ASSERT_HEARD(next, NULL, "show");
	ASSERT_STACK("");
	ASSERT_AREA(RED, "nowhere");
}

TEST(a_toast_ends_by_itself_while_the_clock_runs)
{
	SESSION_START(.real_time = true);
	struct app_toast *toast = app_post_toast(app_connect(NOTES), "saved", SHORT);
	ASSERT_FIELD(ctl_event("toast_hidden"), "toast/text", "saved");
	ASSERT_HEARD(toast, NULL, "queued; shown; hidden");
}

static const struct {
	const char *config, *queue;
} settings[] = {
	{"[toasts]\nlimit = 2\n", "*a1 a2 b1"},
	{"[toasts]\nlimit = 2\nreplace = true\n", "*a1 a3 b1"},
	{"[toasts]\nlimit = 1\nreplace = true\n", "*a3 b1"},
	{"[toasts]\norder = fair\n", "*a1 b1 a2 a3"},
};

TEST_EACH(the_config_file_sets_the_limit_and_the_order, settings)
{
	SESSION_START(.config = row->config);
	struct app *app = app_connect(NOTES);
	app_post_toast(app, "a1", SHORT);
	app_post_toast(app, "a2", SHORT);
	app_post_toast(app, "a3", SHORT);
	app_post_toast(app_connect(BUBBLE), "b1", SHORT);
	ASSERT_TOASTS(row->queue);
}

TEST(the_users_config_applies_except_under_the_harness)
{
	folder_write("home/.config/fanlight/config.ini", "[toasts]\nlimit = 1\nreplace = true\n");
	for (int harness = 0; harness <= 1; harness++) {
		SESSION_START(.no_harness = !harness);
		struct app *app = app_connect(NOTES);
		struct app_toast *first = app_post_toast(app, "first", LONG);
		app_post_toast(app, "second", LONG);
		ASSERT_HEARD(first, "cancelled", harness ? "" : "cancelled replaced");
	}
}
