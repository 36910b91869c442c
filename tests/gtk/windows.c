/* Windows through the GTK binding: their types, their places and their secrets. */
#include "tests/fixture/haul.h"
#include "tests/gtk/actor.h"

#define OVERLAY "window-type=application-overlay flags=not-focusable gravity=left|top x=100 y=50"
#define OVERLAY_AREA "100 50 200 100"
#define CENTRE "540 310 200 100"

static void start(const struct actor_kind *kind)
{
	session_set_up();
	ctl_grant(ASKER, "overlay");
	actor_start(kind);
}

static void hide_and_show(const char *title)
{
	actor_do("hide %s", title);
	desk_await_gone(title);
	actor_do("show %s", title);
	desk_await(title);
}

/* By all that the compositor has ever said of it. */
static void assert_never_captured(const char *title, uint32_t color)
{
	ASSERT_AREA(color, "nowhere");
	struct json_object *events = ctl_events();
	int sightings = 0;
	for (size_t i = 0; i < json_object_array_length(events); i++) {
		struct json_object *window =
			json_object_object_get(json_object_array_get_idx(events, i), "window");
		if (json_object_is_type(window, json_type_object) && ctl_number(window, "visible") &&
		    strcmp(ctl_field(window, "title"), title) == 0) {
			ASSERT_CONTAINS(ctl_field(window, "flags"), "secure");
			sightings++;
		}
	}
	ck_assert_int_gt(sightings, 0);
}

TEST_EACH(an_overlay_comes_back_secure_and_where_it_was_dragged, actor_kinds)
{
	start(row);
	actor_do("new a ff0000; set a secure=true; set a " OVERLAY "; show a");
	actor_expect("a added");
	desk_await("a");
	ASSERT_FRAME("a", OVERLAY_AREA);
	haul("a", 150, 100, 300, 200);
	actor_expect("a frame-changed 400 250 200 100");

	for (int i = 0; i < 2; i++) {
		hide_and_show("a");
		actor_expect("a removed %d", FANLIGHT_REMOVAL_REQUESTED);
		actor_expect("a added");
		ASSERT_STACK("a");
		ASSERT_FIELD(ctl_window("a"), "type", "application_overlay");
		ASSERT_FRAME("a", "400 250 200 100");
	}
	assert_never_captured("a", RED);

	actor_do("set a secure=false x=10");
	AWAIT_AREA(RED, "10 50 200 100");
	actor_finish();
}

TEST_LOOP(a_secure_ordinary_window_keeps_its_caption_and_its_size, 2)
{
	desk_start(NO_DESKTOP);
	actor_start(&actor_kinds[_i]);
	actor_do("new a ff0000; decorate a; set a secure=true; show a");
	desk_await("a");
	for (int i = 0; i < 2; i++) {
		AWAIT_TEXT(ctl_field(ctl_window("a"), "frame/height"), "140");
		hide_and_show("a");
	}
	assert_never_captured("a", RED);
	actor_finish();
}

TEST_EACH(a_shown_window_changes_its_type_and_is_pinned, actor_kinds)
{
	start(row);
	actor_do("new a ff0000; show a");
	AWAIT_AREA(RED, CENTRE);
	actor_do("set a " OVERLAY " width=300 height=200");
	AWAIT_AREA(RED, "100 50 300 200");
	ASSERT_FIELD(ctl_window("a"), "type", "application_overlay");

	actor_do("set a window-type=ordinary flags=0 gravity=0 x=0 y=0 width=200 height=100");
	AWAIT_AREA(RED, CENTRE);
	ASSERT_STACK("*a");
	ASSERT_FIELD(ctl_window("a"), "type", "base_application");

	actor_do("set a pinned=true");
	actor_expect("a pinned 1");
	ASSERT_FIELD(ctl_window("a"), "pinned", "true");
	ctl_revoke(ASKER, "pin");
	actor_expect("a pinned 0");
	actor_do("set a pinned=true");
	actor_expect("a change-refused %d %d", FANLIGHT_RESULT_PERMISSION_DENIED,
	             FANLIGHT_REASON_NOT_GRANTED);
	actor_expect("a pinned 0");
	actor_finish();
}

TEST_EACH(a_sub_window_and_a_dialog_find_their_tokens, actor_kinds)
{
	start(row);
	actor_do(
		"new a ff0000; new panel 00ff00; parent panel a; set panel gravity=left|top x=10 y=20 "
		"width=50 height=40 window-type=application-panel flags=watch-outside-touch|not-focusable;"
		"show panel; show a");
	AWAIT_AREA(GREEN, "550 330 50 40");
	ctl_click(700, 400);
	actor_expect("panel outside-touch 700 400");

	actor_do("hide a");
	actor_expect("panel removed %d", FANLIGHT_REMOVAL_PARENT_REMOVED);
	actor_do("show a");
	AWAIT_AREA(GREEN, "550 330 50 40");

	actor_do("new dialog 0000ff; set dialog window-type=application; parent dialog a; show dialog");
	AWAIT_STACK("*dialog panel a");
	process_output("fanlightctl window %s minimize", ctl_field(ctl_window("a"), "id"));
	actor_expect("dialog hidden-by %d", FANLIGHT_HIDDEN_BY_MINIMIZED);

	actor_do("new stray ffff00; set stray window-type=application-panel; show stray");
	actor_expect("stray refused %d %d", FANLIGHT_RESULT_BAD_SUBWINDOW_TOKEN,
	             FANLIGHT_REASON_MISSING);
	actor_finish();
}

TEST_EACH(no_dialog_of_a_secure_window_is_ever_captured, actor_kinds)
{
	start(row);
	/* Its parent has not drawn yet. */
	actor_do(
		"new a ff0000; set a secure=true; new early 00ff00; parent early a; show a; show early");
	desk_await("a");
	desk_await("early");
	hide_and_show("early");
	assert_never_captured("early", GREEN);

	actor_do("hide a; hide early; new lone 0000ff; parent lone a; new deep ffff00; "
	         "parent deep lone; show lone; show deep");
	desk_await("lone");
	desk_await("deep");
	assert_never_captured("deep", YELLOW);
	actor_do("destroy deep; set a " OVERLAY "; show a; new over 00ffff; parent over a; show over");
	desk_await("a");
	desk_await("over");
	assert_never_captured("over", CYAN);
	assert_never_captured("a", RED);

	actor_do("destroy over; destroy a; set lone alpha=1");
	desk_await_gone("a");
	assert_never_captured("lone", BLUE);
	actor_finish();
}

TEST_EACH(secrecy_comes_and_goes_while_a_window_and_its_dialog_show, actor_kinds)
{
	start(row);
	actor_do("new a ff0000; show a");
	AWAIT_AREA(RED, CENTRE);
	actor_do("set a secure=true; set a flags=keep-screen-on");
	ASSERT_AREA(RED, "nowhere");
	actor_do("set a secure=false");
	AWAIT_AREA(RED, CENTRE);

	actor_do("new dialog 00ff00; parent dialog a; show dialog");
	AWAIT_AREA(GREEN, CENTRE);
	actor_do("set a flags=secure; get a secure");
	actor_expect("a secure 1");
	ASSERT_AREA(GREEN, "nowhere");
	actor_finish();
}
