/* Permissions and toasts, and what a program does where there is no Fanlight. */
#include <signal.h>
#include <stdlib.h>

#include "tests/fixture/scene.h"
#include "tests/qt/puppet.h"

TEST_EACH(an_overlay_asks_and_appears_once_it_is_allowed, puppet_kinds)
{
	desk_start(NO_DESKTOP);
	puppet_start(*row);
	puppet_run("make('a', 'red'); overlay('a', {asksPermission: true}).show()");
	card_await(0);
	ASSERT_AREA(RED, "nowhere");
	card_click(CARD_ALLOW);
	AWAIT_AREA(RED, "100 100 400 200");
	AWAIT_VALUE("news", "");
	puppet_quit();
}

TEST(a_request_is_answered_and_changes_are_signalled)
{
	desk_start(NO_DESKTOP);
	puppet_start(QUICK);
	AWAIT_VALUE("[FanlightSession.available, FanlightSession.packageName]", "true," ASKER);
	puppet_run("FanlightSession.permissionChanged.connect((_, state) => news.push(state));"
	           "cpp.askForOverlay(root)");
	card_await(0);
	card_click(CARD_DENY);
	AWAIT_VALUE("root.objectName", "no");

	ctl_grant(ASKER, "overlay");
	AWAIT_VALUE("news[news.length - 1] === Fanlight.PermissionState.Granted", "true");
	puppet_run("FanlightSession.permissionAnswered.connect((_, granted) => news = [granted]);"
	           "FanlightSession.requestPermission(Fanlight.Permission.Overlay)");
	AWAIT_VALUE("[news, root.objectName]", "true,no");
	AWAIT_VALUE("FanlightSession.permission(Fanlight.Permission.Overlay)", "1");
	puppet_quit();
}

TEST(a_toast_reports_each_outcome)
{
	desk_start(NO_DESKTOP);
	puppet_start(QUICK);
	puppet_run("toast.text = 'Saved'; toast.duration = Fanlight.ToastDuration.Long; toast.show()");
	AWAIT_VALUE("news", "queued,shown");
	ctl_advance(2500);
	ASSERT_TOASTS("*Saved");
	ctl_advance(1500);
	AWAIT_VALUE("news", "queued,shown,hidden");

	puppet_run("toast.show(); toast.cancel()");
	AWAIT_VALUE("news[news.length - 1]", "cancelled 0");
	AWAIT_VALUE("FanlightSession.showToast('One')", "true");
	ASSERT_CONTAINS(ctl_toasts(), "One");
	puppet_run("FanlightSession.cancelToasts()");
	ASSERT_TOASTS("");

	puppet_run("news = []; toast.key = 'k'.repeat(300); toast.show()");
	AWAIT_VALUE("news", "refused -1001");
	ctl_revoke(ASKER, "notifications");
	puppet_run("news = []; toast.key = ''; toast.show()");
	AWAIT_VALUE("news", "refused -8");
	puppet_quit();
}

TEST_EACH(a_program_ends_with_the_compositor, puppet_kinds)
{
	SESSION_START();
	struct process *puppet = puppet_start_behind("", *row);
	puppet_run("make('a', 'red'); set('a', {secure: true}).show(); toast.show()");
	desk_await("a");
	kill(session_process()->pid, SIGTERM);
	process_wait(puppet);
	ASSERT_CONTAINS(puppet->err.text, "The Wayland connection broke");
}

static void expect_a_plain_window(const char *launcher, const char *kind)
{
	puppet_start_behind(launcher, kind);
	AWAIT_VALUE("[FanlightSession.available, FanlightSession.showToast('Hi')]", "false,false");
	puppet_run("make('a', 'red'); overlay('a', {secure: true, pinned: true}).show();"
	           "qt.a.hide(); qt.a.show(); it.a.secure = false; cpp.askForOverlay(root);"
	           "toast.show(); toast.cancel(); FanlightSession.cancelToasts()");
	AWAIT_VALUE("[qt.a.visible, it.a.pinned, root.objectName, news]",
	            "true,false,no,refused -1000");
}

TEST_EACH(on_x11_it_is_a_plain_window, puppet_kinds)
{
	SESSION_START();
	session_x11_display();
	expect_a_plain_window("env QT_QPA_PLATFORM=xcb", *row);
	AWAIT_AREA(RED, ctl_frame((desk_await("a"), "a")));
	ASSERT_FIELD(ctl_window("a"), "type", "base_application");
	puppet_quit();
}

TEST_EACH(on_weston_it_is_a_plain_window, puppet_kinds)
{
	SESSION_START();
	struct process *weston = process_start("weston --backend=headless-backend.so --use-pixman "
	                                       "--socket=weston --no-config");
	stream_find(&weston->err, "desktop-shell.so'");
	expect_a_plain_window("env WAYLAND_DISPLAY=weston", *row);
	AWAIT_VALUE("cpp.isExposed(qt.a)", "true");
	puppet_quit();
}
