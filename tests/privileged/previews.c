/* What captures see of the switcher's previews. */
#include "tests/fixture/desk.h"
#include "tests/privileged/recorder.h"

static struct shot *prepare(struct recorder recorder)
{
	return recorder_prepare(recorder, false, 0, 0, 1280, 720);
}

TEST(a_secure_windows_preview_is_black_and_its_drawing_is_no_damage)
{
	desk_start(TABS_ONLY);
	desk_await("Status bar");
	struct app *app = app_connect(NULL);
	struct win *open = WIN_OPEN(app, "open", GREEN), *secret = WIN_OPEN(app, "secret", RED);
	ctl_key("super+Tab");
	desk_await_focus("Overview");
	screen_await_color(GREEN);
	const char *area = screen_area(screen_capture(NULL), RED);
	process_output("fanlightctl window %s secure on", ctl_field(ctl_window("secret"), "id"));
	ASSERT_AREA(RED, "nowhere");
	ASSERT_AREA(BLACK, area);

	/* By its answer to this key, the shell has drawn the mark of a secure window too. */
	struct fanlight_frame ring = screen_await_color(ACCENT);
	ctl_key("Right");
	AWAIT_PIXEL(ring.x + 1, ring.y + ring.height / 2, BAR_COLOR);
	struct recorder recorder = recorder_connect();
	ASSERT_SHOWS(recorder_copy(prepare(recorder)), BLACK, area);
	struct shot *next = prepare(recorder);
	zwlr_screencopy_frame_v1_copy_with_damage(next->frame, next->buffer);
	secret->spec.color = BLUE;
	win_await_frame(secret);
	win_await_frame(secret);
	ASSERT_HEARD(next, OUTCOME, "");

	open->spec.color = YELLOW;
	win_draw(open);
	AWAIT(*journal_last(&next->journal, "ready"));
	ASSERT_SHOWS(next->picture, GREEN, "nowhere");
	ASSERT_SHOWS(next->picture, BLUE, "nowhere");
	ASSERT_SHOWS(next->picture, BLACK, area);
}
