/* Relative motion and constraints, as games use them, and the other globals that apps look for. */
#include "pointer-constraints-unstable-v1-client-protocol.h"
#include "relative-pointer-unstable-v1-client-protocol.h"
#include "tests/fixture/fixture.h"

#define PERSISTENT ZWP_POINTER_CONSTRAINTS_V1_LIFETIME_PERSISTENT

static struct zwp_pointer_constraints_v1 *constraints;

/* At 440 210 400 300 in front of another window, with the pointer at 60 90 in it. */
static struct win *open_game(void)
{
	WIN_OPEN(app_connect("org.example.Notes"), "notes", RED, .own_width = 1280, .own_height = 720);
	struct win *game = WIN_OPEN(app_connect("org.example.Game"), "game", BLUE);
	constraints = app_bind(game->app, &zwp_pointer_constraints_v1_interface, 1);
	ctl_move(POINTER, 500, 300);
	FORGET(game);
	return game;
}

static struct zwp_locked_pointer_v1 *lock_pointer(struct win *game)
{
	struct zwp_locked_pointer_v1 *lock = zwp_pointer_constraints_v1_lock_pointer(
		constraints, game->surface, game->app->seat.pointer, NULL, PERSISTENT);
	journal_follow(&game->journal, lock, NULL, NULL);
	win_commit(game);
	return lock;
}

TEST(a_locked_pointer_stays_and_reports_its_motion_until_the_user_switches_away)
{
	struct win *game = open_game();
	struct journal *motions = arena_alloc(sizeof(*motions));
	void *manager = app_bind(game->app, &zwp_relative_pointer_manager_v1_interface, 1);
	journal_follow(
		motions,
		zwp_relative_pointer_manager_v1_get_relative_pointer(manager, game->app->seat.pointer),
		NULL, NULL);
	lock_pointer(game);
	ctl_move(POINTER, 100, 310);
	ctl_move(POINTER, 105, 310);
	ASSERT_HEARD(game, "locked motion leave", "locked");
	ASSERT_CONTAINS(journal_last(motions, "relative_motion"), " 5 0 5 0");
	ctl_key("alt+Tab");
	ASSERT_HEARD(game, "unlocked", "unlocked");
}

TEST(the_pointer_is_left_where_the_lock_hints)
{
	struct win *game = open_game();
	struct zwp_locked_pointer_v1 *lock = lock_pointer(game);
	zwp_locked_pointer_v1_set_cursor_position_hint(lock, wl_fixed_from_int(7),
	                                               wl_fixed_from_int(8));
	win_commit(game);
	zwp_locked_pointer_v1_destroy(lock);
	WIN_OPEN(game->app, "other", GREEN, .own_width = 10, .own_height = 10);
	ctl_move(POINTER, 447, 218);
	ASSERT_HEARD(game, "motion leave", "");
}

TEST(a_confined_pointer_stops_at_the_edge)
{
	struct win *game = open_game();
	journal_follow(&game->journal,
	               zwp_pointer_constraints_v1_confine_pointer(
					   constraints, game->surface, game->app->seat.pointer, NULL, PERSISTENT),
	               NULL, NULL);
	win_commit(game);
	ctl_move(POINTER, 100, 300);
	ASSERT_HEARD(game, "confined motion leave", "confined; motion 0 90");
}

TEST(a_window_without_the_keyboard_cannot_hold_the_pointer)
{
	struct win *game = open_game();
	WIN_OPEN(app_connect("org.example.Other"), "other", GREEN, .own_width = 10, .own_height = 10);
	lock_pointer(game);
	ctl_move(POINTER, 100, 300);
	ASSERT_HEARD(game, "locked leave", "leave");
}

TEST(gestures_and_gamma_are_offered)
{
	struct app *app = app_connect(NULL);
	ck_assert(app_is_offered(app, "zwp_pointer_gestures_v1"));
	ck_assert(app_is_offered(app, "zwlr_gamma_control_manager_v1"));
}
