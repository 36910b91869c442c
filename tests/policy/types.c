/* Every type of Android's table, judged by what happens when it is added. */
#include "policy/model/stack.h"
#include "tests/policy/scenario.h"
#include "tests/policy/tsv.h"

enum column {
	NAME,
	VALUE,
	CLASS,
	LAYER_APP,
	LAYER_SYSTEM,
	SUB_LAYER,
	PERMISSION,
	TOKEN,
	ONE_ONLY,
	FOR_ALL_USERS,
};

enum {
	TYPE_COUNT = 48
};

/* Sets up the token and display that a type needs, so that only its permission is in question. */
static struct spec prepare(const struct tsv *row, struct client *client)
{
	struct spec spec = {.type = tsv_number(row, VALUE)};
	if (spec.type == TOAST) {
		advance(TOAST_SHORT);
		spec.token = post(client, NULL, TOAST_SHORT)->token->text;
	} else if (tsv_is(row, TOKEN, "own_type_token")) {
		spec.token = create_token(spec.type)->text;
	} else if (tsv_is(row, TOKEN, "activity")) {
		spec.token = start_activity(client)->text;
	} else if (tsv_is(row, TOKEN, "parent_window")) {
		spec.token = add_activity(client)->handle->text;
	} else if (spec.type == PRESENTATION || spec.type == PRIVATE_PRESENTATION) {
		(spec.type == PRESENTATION ? plug : plug_private)(row->cells[NAME], 1280, 100, 100);
		spec.display = row->cells[NAME];
	}
	return spec;
}

static bool needs_system(const struct tsv *row)
{
	long long type = tsv_number(row, VALUE);
	return tsv_is(row, PERMISSION, "internal_system_window") || type == NAVIGATION_BAR_PANEL ||
	       type == STARTING;
}

TEST_LOOP(a_type_is_open_to_those_with_its_permission, 3)
{
	struct client *client = (struct client *[]){app, floater, shell}[_i];
	struct tsv row;
	for (tsv_open(&row, "window-types.tsv"); tsv_next(&row);) {
		struct spec spec = prepare(&row, client);
		struct window *window = add_spec(client, spec);
		if (client != shell && spec.type == STARTING) {
			expect_refusal(window, RESULT_DUPLICATE_ADD, REASON_NOT_GRANTED, "only the system");
		} else if (spec.type == STATUS_BAR_PANEL) {
			expect_refusal(window, RESULT_INVALID_TYPE, REASON_WRONG_KIND, "retired");
		} else if (client != shell && needs_system(&row)) {
			expect_refusal(window, RESULT_PERMISSION_DENIED, REASON_NOT_GRANTED,
			               "the system permission");
		} else if (client == app && tsv_is(&row, PERMISSION, "system_alert_window")) {
			expect_refusal(window, RESULT_PERMISSION_DENIED, REASON_NOT_GRANTED,
			               "the overlay permission");
		} else {
			accepted(window);
		}
	}
	ck_assert_int_eq(row.rows, TYPE_COUNT);
}

TEST(a_type_shows_to_all_users_if_it_does_in_android_or_is_a_wallpaper_or_a_keyboard)
{
	struct tsv row;
	for (tsv_open(&row, "window-types.tsv"); tsv_next(&row);) {
		struct spec spec = prepare(&row, shell);
		struct window *window = spec.type == TOAST ? NULL : add_spec(shell, spec);
		if (window) {
			bool shared = tsv_is(&row, FOR_ALL_USERS, "yes") || spec.type == WALLPAPER ||
			              spec.type == KEYBOARD || spec.type == KEYBOARD_DIALOG;
			switch_to("guest");
			ck_assert_msg(window_visible(window) == shared, "%s", row.cells[NAME]);
			switch_to("default");
		}
	}
}

TEST(a_type_needs_a_token_if_it_does_in_android)
{
	struct tsv row;
	for (tsv_open(&row, "window-types.tsv"); tsv_next(&row);) {
		struct spec spec = prepare(&row, shell);
		spec.token = NULL;
		struct window *window = add_spec(shell, spec);
		if (!tsv_is(&row, TOKEN, "none")) {
			expect_refusal(window,
			               tsv_is(&row, CLASS, "sub") ? RESULT_BAD_SUBWINDOW_TOKEN
			                                          : RESULT_BAD_APP_TOKEN,
			               REASON_MISSING, "token null");
		} else if (spec.type != STATUS_BAR_PANEL) {
			accepted(window);
		}
	}
}

TEST(the_singletons_are_androids_and_the_search_bar)
{
	struct tsv row;
	for (tsv_open(&row, "window-types.tsv"); tsv_next(&row);) {
		if (tsv_is(&row, NAME, "status_bar_panel")) {
			continue;
		}
		accepted(add_spec(shell, prepare(&row, shell)));
		struct window *second = add_spec(shell, prepare(&row, shell));
		if (tsv_is(&row, ONE_ONLY, "yes") || tsv_is(&row, NAME, "search_bar")) {
			expect_refusal(second, RESULT_MULTIPLE_SINGLETON, REASON_EXISTS, row.cells[NAME]);
		} else {
			accepted(second);
		}
	}
}

struct entry {
	struct window *window;
	long long layer;
};

/* The entries are oldest first. */
static void expect_sorted(const struct entry *entries, int count)
{
	int heights[2 * TYPE_COUNT] = {0};
	for (int i = 0; i < count; i++) {
		for (const struct window *at = entries[i].window; at; at = stack_below(at)) {
			heights[i]++;
		}
		for (int older = 0; older < i; older++) {
			ck_assert_msg((heights[i] > heights[older]) ==
			                  (entries[i].layer >= entries[older].layer),
			              "%s is on the wrong side of %s", entries[i].window->type->name,
			              entries[older].window->type->name);
		}
	}
}

TEST(top_level_types_stack_by_layer_and_then_by_age)
{
	struct entry entries[2 * TYPE_COUNT];
	int count = 0;
	struct tsv row;
	for (tsv_open(&row, "window-types.tsv"); tsv_next(&row);) {
		if (tsv_is(&row, CLASS, "sub") || tsv_is(&row, NAME, "status_bar_panel")) {
			continue;
		}
		entries[count++] = (struct entry){accepted(add_spec(shell, prepare(&row, shell))),
		                                  tsv_number(&row, LAYER_SYSTEM)};
		ck_assert_int_eq(entries[count - 1].window->token->layer, entries[count - 1].layer);
		if (tsv_is(&row, PERMISSION, "system_alert_window")) {
			entries[count++] = (struct entry){accepted(add_spec(floater, prepare(&row, floater))),
			                                  tsv_number(&row, LAYER_APP)};
			ck_assert_int_eq(entries[count - 1].window->token->layer, entries[count - 1].layer);
		}
	}
	expect_sorted(entries, count);
}

TEST(sub_window_types_stack_by_sub_layer)
{
	struct entry entries[TYPE_COUNT] = {{add_activity(app), 0}};
	int count = 1;
	struct tsv row;
	for (tsv_open(&row, "window-types.tsv"); tsv_next(&row);) {
		if (tsv_is(&row, CLASS, "sub")) {
			entries[count++] = (struct entry){
				add(app, tsv_number(&row, VALUE), .token = entries[0].window->handle->text),
				tsv_number(&row, SUB_LAYER)};
		}
	}
	ck_assert_int_eq(count, 7);
	expect_sorted(entries, count);
}

TEST(a_type_without_a_name_gets_the_rules_of_its_range)
{
	struct window *base = add(app, 99, .token = start_activity(app)->text);
	struct window *panel = add(app, PANEL, .token = base->handle->text);
	struct window *child = add(app, 1999, .token = base->handle->text);
	struct window *dialog = add(shell, SYSTEM_DIALOG);
	struct window *system = add(shell, 2999);
	expect_stack(dialog, system, panel, child, base);
	expect_refusal(try_add(floater, 2999), RESULT_PERMISSION_DENIED, REASON_NOT_GRANTED,
	               "2999 needs");
}
