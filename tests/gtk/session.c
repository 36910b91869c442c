/* Permissions and toasts through the GTK binding, and life without Fanlight. */
#include <signal.h>

#include "tests/gtk/actor.h"

#define OVERLAY "window-type=application-overlay flags=not-focusable gravity=left|top x=100 y=50"
#define OVERLAY_AREA "100 50 200 100"
#define FAILED "failed fanlight_gtk_error %d"
#define G_IO_ERROR_CANCELLED 19

TEST_EACH(a_refused_overlay_appears_with_the_grant_and_hides_without_it, actor_kinds)
{
	session_set_up();
	actor_start(row);
	actor_do("about; new a ff0000; set a " OVERLAY "; show a");
	actor_expect("about 1 " ASKER " %d", FANLIGHT_PERMISSION_STATE_ASK);
	actor_expect("a refused %d %d", FANLIGHT_RESULT_PERMISSION_DENIED, FANLIGHT_REASON_NOT_GRANTED);
	ASSERT_STACK("");

	ctl_grant(ASKER, "overlay");
	actor_expect("session permission-changed %d %d", FANLIGHT_PERMISSION_OVERLAY,
	             FANLIGHT_PERMISSION_STATE_GRANTED);
	AWAIT_AREA(RED, OVERLAY_AREA);
	ctl_revoke(ASKER, "overlay");
	actor_expect("a hidden-by %d", FANLIGHT_HIDDEN_BY_PERMISSION);
	ASSERT_AREA(RED, "nowhere");
	actor_finish();
}

TEST_EACH(an_overlay_and_a_request_wait_for_the_users_answer, actor_kinds)
{
	desk_start(NO_DESKTOP);
	actor_start(row);
	actor_do("new a ff0000; set a ask-permission=true " OVERLAY "; show a; request %d",
	         FANLIGHT_PERMISSION_OVERLAY);
	int card = card_await(0);
	ASSERT_STACK("*Permission");
	card_click(CARD_ALLOW);
	actor_expect("granted");
	AWAIT_AREA(RED, OVERLAY_AREA);

	actor_do("request %d", FANLIGHT_PERMISSION_CAPTURE);
	card_await(card);
	card_click(CARD_DENY);
	actor_expect(FAILED, FANLIGHT_RESULT_PERMISSION_DENIED);

	actor_do("request %d; abandon", FANLIGHT_PERMISSION_INPUT);
	actor_expect("failed g-io-error-quark %d", G_IO_ERROR_CANCELLED);
	actor_finish();
}

TEST_EACH(each_toast_tells_its_outcome, actor_kinds)
{
	session_set_up();
	actor_start(row);
	actor_do("toast one; toast two key=k; toast three duration=long; toast one text=again");
	actor_expect("one shown");
	ASSERT_TOASTS("*again two three");
	actor_do("toast four key=k; cancel three");
	actor_expect("two cancelled %d", FANLIGHT_TOAST_CAUSE_REPLACED);
	actor_expect("three cancelled %d", FANLIGHT_TOAST_CAUSE_REQUESTED);
	ctl_advance(2000);
	actor_expect("one hidden");
	actor_do("cancel-toasts");
	actor_expect("four cancelled %d", FANLIGHT_TOAST_CAUSE_REQUESTED);

	actor_do("toast long text=%0*d", FANLIGHT_TOAST_TEXT_MAX + 1, 0);
	actor_expect("long refused %d %d", FANLIGHT_RESULT_INVALID_ARGUMENT, FANLIGHT_REASON_LIMIT);
	actor_do("toast one");
	ctl_revoke(ASKER, "notifications");
	actor_expect("one cancelled %d", FANLIGHT_TOAST_CAUSE_BLOCKED);
	actor_do("toast one");
	actor_expect("one refused %d %d", FANLIGHT_RESULT_PERMISSION_DENIED,
	             FANLIGHT_REASON_NOT_GRANTED);
	actor_finish();
}

TEST_LOOP(a_toast_outlives_an_app_that_exits_at_once, 2)
{
	session_set_up();
	struct process *actor = actor_start(&actor_kinds[_i]);
	actor_do("toast saved; exit");
	ck_assert_int_eq(process_wait(actor), 0);
	ASSERT_TOASTS("*saved");
}

TEST_EACH(an_app_ends_as_any_gtk_app_does_when_the_compositor_ends, actor_kinds)
{
	session_set_up();
	ctl_grant(ASKER, "overlay");
	struct process *actor = actor_start(row);
	actor_do("new a ff0000; set a " OVERLAY "; show a; toast one");
	desk_await("a");
	ctl_disconnect();
	ck_assert_int_eq(process_stop(session_process(), SIGTERM), 0);
	ck_assert_int_eq(process_wait(actor), 1);
}

static void assert_no_model(void)
{
	actor_do("about; new a ff0000; set a secure=true pinned=true " OVERLAY "; show a");
	actor_expect("about 0 None %d", FANLIGHT_PERMISSION_STATE_DENIED);
	actor_do("hide a; show a; new b 00ff00; parent b a; show b; destroy b; get a x");
	actor_expect("a x 100");
	actor_do("request %d", FANLIGHT_PERMISSION_OVERLAY);
	actor_expect(FAILED, FANLIGHT_RESULT_UNSUPPORTED);
	actor_do("toast one; cancel one; cancel-toasts");
	actor_expect("one refused %d %d", FANLIGHT_RESULT_UNSUPPORTED, FANLIGHT_REASON_NONE);
}

TEST_EACH(on_weston_the_window_is_a_plain_one, actor_kinds)
{
	/* Nested, so that it has a seat and can be seen. */
	session_set_up();
	struct process *weston = process_start("weston --backend=wayland-backend.so --use-pixman "
	                                       "--socket=other --no-config --shell=kiosk-shell.so");
	/* It listens before it loads its shell. */
	stream_find(&weston->err, "kiosk-shell.so'");
	actor_start_behind("env WAYLAND_DISPLAY=other", row);
	assert_no_model();
	AWAIT_PIXEL(640, 360, RED);
	actor_finish();
}

TEST_EACH(on_x11_the_window_is_a_plain_one, actor_kinds)
{
	session_set_up();
	session_x11_display();
	actor_start_behind("env GDK_BACKEND=x11 GDK_DEBUG=gl-disable GDK_DISABLE=gl GDK_GL=disable",
	                   row);
	assert_no_model();
	desk_await("a");
	ASSERT_FIELD(ctl_window("a"), "type", "base_application");
	actor_finish();
}
