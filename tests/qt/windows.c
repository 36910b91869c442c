/* Fanlight::Window on widgets, and FanlightWindow on Qt Quick's windows. */
#include "tests/fixture/scene.h"
#include "tests/qt/puppet.h"

static void start_with_overlays(const char *kind)
{
	SESSION_START();
	ctl_grant(ASKER, "overlay");
	puppet_start(kind);
}

static void hide_and_show(void)
{
	puppet_run("qt.a.hide()");
	desk_await_gone("a");
	puppet_run("qt.a.show()");
	desk_await("a");
}

/* Qt asks for the move once it has heard of the press. */
static void drag(int x, int y, int x2, int y2)
{
	ctl_down(POINTER, x, y);
	AWAIT_VALUE("presses", "1");
	puppet_run("FanlightSession.cancelToasts()");
	ctl_move(POINTER, x2, y2);
	ctl_up(POINTER, x2, y2);
}

TEST_EACH(an_overlay_comes_back_secure_and_where_it_was_dragged, puppet_kinds)
{
	start_with_overlays(*row);
	puppet_run("make('a', 'red'); overlay('a', {secure: true}).show()");
	desk_await("a");
	ASSERT_FRAME("a", "100 100 400 200");
	ASSERT_AREA(RED, "nowhere");
	drag(110, 110, 310, 210);
	AWAIT_VALUE("frame('a')", "300 200 400 200");

	for (int i = 0; i < 2; i++) {
		hide_and_show();
		ASSERT_FIELD(ctl_window("a"), "type", "application_overlay");
		ASSERT_FRAME("a", "300 200 400 200");
		ASSERT_AREA(RED, "nowhere");
	}
	puppet_run("qt.a.close(); qt.a.show(); it.a.flags = Fanlight.Flag.NotTouchModal");
	AWAIT_STACK("*a");
	ASSERT_AREA(RED, "nowhere");

	puppet_run("it.a.secure = false");
	AWAIT_AREA(RED, "300 200 400 200");
	puppet_quit();
}

TEST_EACH(a_shown_window_turns_secure_and_changes_its_type, puppet_kinds)
{
	start_with_overlays(*row);
	puppet_run("make('a', 'red').show()");
	AWAIT_AREA(RED, "440 260 400 200");
	puppet_run("set('a', {secure: true})");
	AWAIT_AREA(RED, "nowhere");
	AWAIT_VALUE("frame('a')", "440 260 400 200");

	puppet_run("overlay('a', {width: Fanlight.MatchParent, height: 50})");
	AWAIT_VALUE("[frame('a'), qt.a.width]", "0 100 1280 50,1280");
	ASSERT_FIELD(ctl_window("a"), "type", "application_overlay");
	ASSERT_AREA(RED, "nowhere");

	puppet_run("news = []; it.a.alpha = 7");
	AWAIT_VALUE("[it.a.alpha, news]", "1,refused -1001");
	puppet_run("it.a.type = Fanlight.Type.Ordinary");
	AWAIT_TEXT(ctl_field(ctl_window("a"), "type"), "base_application");
	ASSERT_AREA(RED, "nowhere");
	puppet_quit();
}

TEST(a_widget_stays_secure_when_qt_replaces_its_window)
{
	start_with_overlays(WIDGETS);
	puppet_run("make('a', 'red'); overlay('a', {secure: true}).show()");
	desk_await("a");
	puppet_run("cpp.recreate(qt.a)");
	desk_await_gone("a");
	puppet_run("qt.a.show()");
	desk_await("a");
	ASSERT_FRAME("a", "100 100 400 200");
	ASSERT_AREA(RED, "nowhere");
	puppet_quit();
}

TEST_EACH(a_secure_popup_makes_its_window_secure, puppet_kinds)
{
	start_with_overlays(*row);
	puppet_run("make('a', 'red').show()");
	AWAIT_AREA(RED, "440 260 400 200");
	puppet_run("cpp.makeToolTip(make('tip', 'lime', {parent: 'a'})); cpp.resize(qt.tip, 50, 50);"
	           "set('tip', {secure: true}).show()");
	AWAIT_VALUE("cpp.isExposed(qt.tip)", "true");
	ASSERT_AREA(RED, "nowhere");
	ASSERT_AREA(GREEN, "nowhere");
	puppet_run("it.tip.secure = false");
	ck_assert_int_eq(screen_await_box(NULL, GREEN).width, 50);
	puppet_quit();
}

TEST(a_secure_widget_that_is_put_into_a_window_makes_that_secure)
{
	start_with_overlays(WIDGETS);
	puppet_run("make('a', 'red'); make('secret', 'lime');"
	           "cpp.embed(set('secret', {secure: true}), qt.a); qt.a.show()");
	desk_await("a");
	ASSERT_AREA(GREEN, "nowhere");
	puppet_run("it.secret.secure = false");
	AWAIT_AREA(GREEN, "440 260 400 200");
	puppet_quit();
}

TEST(attaching_to_what_is_no_window_is_reported)
{
	SESSION_START();
	struct process *puppet = puppet_start(QUICK);
	puppet_run("try { Qt.createQmlObject('import QtQuick; import Fanlight;"
	           " Item { FanlightWindow.secure: true }', root) } catch (_) {}");
	stream_find(&puppet->err, "must be attached to a Window");
	puppet_quit();
}

TEST_EACH(an_overlay_is_refused_then_granted_then_revoked, puppet_kinds)
{
	SESSION_START();
	puppet_start(*row);
	puppet_run("make('a', 'red'); overlay('a').show()");
	AWAIT_VALUE("news[0]", "refused -8");
	ASSERT_STACK("");

	ctl_grant(ASKER, "overlay");
	AWAIT_AREA(RED, "100 100 400 200");
	AWAIT_VALUE("it.a.hiddenBy === Fanlight.HiddenBy.None", "true");

	ctl_revoke(ASKER, "overlay");
	AWAIT_VALUE("it.a.hiddenBy === Fanlight.HiddenBy.Permission", "true");
	ASSERT_AREA(RED, "nowhere");
	puppet_quit();
}

TEST_EACH(a_sub_window_and_a_dialog_find_their_tokens, puppet_kinds)
{
	start_with_overlays(*row);
	puppet_run("make('a', 'red').show()");
	desk_await("a");
	puppet_run("make('panel', 'lime', {parent: 'a'});"
	           "overlay('panel', {type: Fanlight.Type.ApplicationPanel, width: 50, height: 40,"
	           " flags: Fanlight.Flag.NotFocusable | Fanlight.Flag.WatchOutsideTouch}).show()");
	AWAIT_AREA(GREEN, "540 360 50 40");
	ctl_tap(450, 270);
	AWAIT_VALUE("news", "outside 450 270");

	puppet_run("make('dialog', 'blue', {parent: 'a'});"
	           "set('dialog', {type: Fanlight.Type.Application}).show()");
	desk_await("dialog");
	ASSERT_FIELD(ctl_window("dialog"), "activity", ctl_field(ctl_window("a"), "activity"));

	puppet_run("qt.dialog.hide()");
	hide_and_show();
	puppet_run("qt.panel.show()");
	AWAIT_AREA(GREEN, "540 360 50 40");
	puppet_quit();
}

TEST(pinning_is_refused_without_its_permission)
{
	start_with_overlays(WIDGETS);
	ctl_revoke(ASKER, "pin");
	puppet_run("make('a', 'red'); set('a', {pinned: true}).show()");
	AWAIT_VALUE("[it.a.pinned, news]", "false,refused -8");
	desk_await("a");
	ctl_grant(ASKER, "pin");
	puppet_run("it.a.pinned = true");
	AWAIT_TEXT(ctl_field(ctl_window("a"), "pinned"), "true");
	puppet_quit();
}

/* Qt draws title bars only with EGL, whose drivers leak. Only a shell makes them negotiable. */
static void start_with_title_bars(const char *kind)
{
	desk_start(NO_DESKTOP);
	ctl_grant(ASKER, "overlay");
	puppet_start_behind(
		"env -u QT_WAYLAND_CLIENT_BUFFER_INTEGRATION LSAN_OPTIONS=detect_leaks=0 " AS_ASKER, kind);
}

TEST(a_program_without_the_binding_keeps_all_through_hiding_and_showing)
{
	start_with_title_bars(WIDGETS);
	puppet_run("make('a', 'red', {framed: true}).show()");
	AWAIT_STACK("*a Caption");
	AWAIT_VALUE("cpp.add(qt.a)", "true");
	AWAIT_VALUE("qt.a.height < 200", "true");
	drag(600, 400, 500, 300);
	for (int i = 0; i < 3; i++) {
		AWAIT_TEXT(ctl_frame("a"), "340 160 400 200");
		hide_and_show();
		ASSERT_FIELD(ctl_window("a"), "type", "application_overlay");
		ASSERT_AREA(RED, "nowhere");
	}
	puppet_quit();
}

static const char *column(const char *field)
{
	return ctl_column(ctl("{'command': 'windows'}"), field);
}

TEST(without_the_binding_an_untitled_overlay_comes_back_and_is_not_mistaken)
{
	desk_start(NO_DESKTOP);
	ctl_grant(ASKER, "overlay");
	puppet_start(WIDGETS);
	puppet_run("make('a', 'red').windowTitle = ''; qt.a.show()");
	AWAIT_VALUE("cpp.add(qt.a)", "true");
	AWAIT_TEXT(column("type"), "application_overlay");
	puppet_run("qt.a.hide(); make('b', 'blue', {framed: true}).windowTitle = ''; qt.b.show()");
	AWAIT_TEXT(column("type"), "base_application application_media");
	puppet_run("qt.b.hide(); qt.a.show()");
	AWAIT_TEXT(column("type"), "application_overlay");
	AWAIT_TEXT(column("visible"), "true");
	ASSERT_AREA(RED, "nowhere");
	puppet_quit();
}

TEST_EACH(a_window_that_draws_its_own_title_bar_does_not_shrink, puppet_kinds)
{
	start_with_title_bars(*row);
	puppet_run("make('a', 'red', {framed: true}); overlay('a').show()");
	desk_await("a");
	const char *first = ctl_frame("a");
	for (int i = 0; i < 3; i++) {
		hide_and_show();
		AWAIT_TEXT(ctl_frame("a"), first);
	}
	puppet_run("qt.a.hide(); cpp.resize(qt.a, 200, 100); qt.a.show()");
	AWAIT_VALUE("it.a.frame.width < 300", "true");
	puppet_quit();
}

TEST_EACH(a_title_bar_follows_the_type, puppet_kinds)
{
	start_with_title_bars(*row);
	puppet_run("make('a', 'red', {framed: true}); set('a', {secure: true}).show()");
	AWAIT_STACK("*a Caption");
	puppet_run("overlay('a')");
	AWAIT_STACK("a");
	AWAIT_VALUE("it.a.frame.height > qt.a.height", "true");
	puppet_run("set('a', {type: Fanlight.Type.Ordinary, flags: 0})");
	AWAIT_STACK("*a Caption");
	AWAIT_VALUE("[it.a.frame.width - qt.a.width, it.a.frame.height - qt.a.height]", "0,40");
	puppet_quit();
}
