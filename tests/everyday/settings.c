/*
 * Every key of the config, changed and changed back in a session with the shell, animations and
 * open windows. Each change must have its effect, and leave the windows as they were.
 */
#include <stdlib.h>
#include <sys/mman.h>

#include "tests/fixture/desk.h"

#define NOTES "org.example.Notes"
#define OUTPUT "output HEADLESS-1"
#define AT_REST_MS 3000 /* the slowest animation is over by then */
#define PATIENCE_S 30
#define SCORES_ON "oom_score_adj = true"

static struct win *notes;

static const char *yes_no(bool answer)
{
	return answer ? "yes" : "no";
}

static const char *status(const char *field)
{
	return ctl_field(ctl("{'command': 'status'}"), field);
}

static const char *size_of_notes(void)
{
	struct fanlight_frame frame = ctl_box(ctl_window("notes"));
	return arena_printf("%dx%d", frame.width, frame.height);
}

static const char *swipe_goes_back(void)
{
	ctl_down(0, 2, 300);
	ctl_move(0, 100, 300);
	ctl_up(0, 100, 300);
	return yes_no(strstr(journal_take(&notes->journal, "key"), "XF86Back"));
}

static const char *reopens_in_place(void)
{
	struct app *app = app_connect("org.example.Clock");
	struct win *first = WIN_OPEN(app, "first", GREEN);
	process_output("fanlightctl window %s move 10 50", ctl_field(ctl_window("first"), "id"));
	win_close(first);
	struct win *again = WIN_OPEN(app, "again", GREEN);
	bool same = ctl_box(ctl_window("again")).x == 10;
	win_close(again);
	return yes_no(same);
}

static const char *closes(const char *keys)
{
	ctl_key(keys);
	return yes_no(*journal_take(&notes->journal, "close"));
}

static const char *alt_f4_closes(void)
{
	return closes("Alt+F4");
}

static const char *f7_closes(void)
{
	return closes("F7");
}

static const char *keymap, *repeat;

static void hear_keyboard(void *data, const char *event, const union wl_argument *arguments)
{
	if (strcmp(event, "keymap") == 0 && arguments[2].u > 0) {
		char *text = mmap(NULL, arguments[2].u, PROT_READ, MAP_PRIVATE, arguments[1].h, 0);
		ck_assert_ptr_ne(text, MAP_FAILED);
		keymap = arena_printf("%s", text);
		munmap(text, arguments[2].u);
	} else if (strcmp(event, "repeat_info") == 0 && arguments[0].i > 0) {
		repeat = arena_printf("%d %d", arguments[0].i, arguments[1].i);
	}
}

static void follow_keyboard(void)
{
	struct wl_seat *seat = app_bind(notes->app, &wl_seat_interface, 4);
	journal_follow(NULL, wl_seat_get_keyboard(seat), hear_keyboard, NULL);
	ctl_grant("typist", "input");
}

/* The marks that the rows' layout, variant, model and option leave in the apps' keymap. */
static const char *keymap_marks(void)
{
	/* A newer xkbcommon writes a keysym as its number. */
	static const char *const marks[][2] = {
		{"German"}, {"Dvorak"}, {"<AE00>"}, {"Multi_key", "0xff20"}};
	const char *found = "";
	ctl_key("space");
	for (size_t i = 0; i < COUNT(marks); i++) {
		if (strstr(keymap, marks[i][0]) || (marks[i][1] && strstr(keymap, marks[i][1]))) {
			found = arena_printf("%s%s", found, marks[i][0]);
		}
	}
	return found;
}

/* The harness's keyboard never repeats, but a virtual one does. */
static const char *repeat_info(void)
{
	process_output("fanlightctl launch --package typist -- wtype a");
	loop_settle();
	return repeat;
}

static const char *top_of_bar(void)
{
	return ctl_field(ctl_window("Status bar"), "frame/y");
}

static const char *rotation(void)
{
	struct json_object *state = ctl("{'command': 'rotation'}");
	const char *name = json_object_get_string(json_object_object_get(state, "display"));
	return arena_printf("%s %s", name ? name : "none", ctl_field(state, "locked"));
}

static const char *display(void)
{
	struct json_object *all = ctl("{'command': 'displays'}");
	if (json_object_array_length(all) == 0) {
		return "none";
	}
	return arena_printf("%s,%s %sx%s%s", ctl_field(all, "0/x"), ctl_field(all, "0/y"),
	                    ctl_field(all, "0/width"), ctl_field(all, "0/height"),
	                    ctl_number(all, "0/private") ? " private" : "");
}

static const char *toast_queue(void)
{
	static const char *const texts[] = {"a1", "a2", "a3", "b1"};
	while (*ctl_toasts()) {
		ctl_advance(AT_REST_MS);
	}
	for (size_t i = 0; i < COUNT(texts); i++) {
		ctl_exchange(arena_printf("{\"command\": \"toast\", \"package\": \"%c\", \"text\": \"%s\"}",
		                          texts[i][0], texts[i]));
	}
	return ctl_column(ctl("{'command': 'toasts'}"), "text");
}

static bool is_open(const char *title)
{
	return strstr(ctl_stack(), title);
}

static const char *has_wallpaper(void)
{
	return yes_no(is_open("Wallpaper"));
}

static const char *has_bar(void)
{
	return yes_no(is_open("Status bar"));
}

static const char *shell_windows(void)
{
	return arena_printf("%s%s", is_open("Status bar") ? "Status bar" : "",
	                    is_open("Own") ? "Own" : "");
}

static const char *bar_frame(void)
{
	return is_open("Status bar") ? ctl_frame("Status bar") : "no bar yet";
}

static const char *wallpaper_color(void)
{
	return arena_printf("%06x", screen_pixel(screen_capture(NULL), 5, 700));
}

static const char *bar_has_ink(int left, int right)
{
	struct screen screen = screen_capture(NULL);
	if (screen_pixel(screen, 800, BAR_MIDDLE) != BAR_COLOR) {
		return "no bar yet";
	}
	bool found = false;
	for (int x = left; x < right; x++) {
		found |= screen_pixel(screen, x, BAR_MIDDLE) != BAR_COLOR;
	}
	return yes_no(found);
}

static const char *has_launcher(void)
{
	return bar_has_ink(10, 40);
}

static const char *has_tabs(void)
{
	return bar_has_ink(100, 180);
}

static const char *has_clock(void)
{
	return bar_has_ink(1100, 1180);
}

/* Its stem is higher than anything in the button that takes its place. */
static const char *has_power_button(void)
{
	struct screen screen = screen_capture(NULL);
	if (screen_pixel(screen, 800, BAR_MIDDLE) != BAR_COLOR) {
		return "no bar yet";
	}
	return yes_no(screen_pixel(screen, 1254, 11) != BAR_COLOR);
}

static const char *serves_notifications(void)
{
	return yes_no(strstr(
		process_output("gdbus call --session --dest org.freedesktop.DBus --object-path / --method "
	                   "org.freedesktop.DBus.NameHasOwner org.freedesktop.Notifications"),
		"true"));
}

static const char *sleeps_after_a_minute(void)
{
	ctl_key("Shift_L");
	ctl_advance(60000);
	const char *asleep = status("asleep");
	ctl_key("Shift_L");
	return asleep;
}

static const char *lift_curtain(void)
{
	const char *keyguard = status("keyguard");
	if (strcmp(keyguard, "curtain") == 0) {
		desk_await_focus("Curtain");
		ctl_key("a");
		desk_await_focus("notes");
	}
	return keyguard;
}

static const char *keyguard_after_a_minute(void)
{
	ctl_key("Shift_L");
	ctl_advance(60000);
	return lift_curtain();
}

static const char *what_locks(void)
{
	ctl("{'command': 'lock'}");
	if (strcmp(lift_curtain(), "curtain") == 0) {
		return "curtain";
	}
	return stream_find(&session_process()->out, "locker");
}

static const char *entry_time(void)
{
	ctl("{'command': 'clock freeze'}");
	struct win *fresh = WIN_OPEN(notes->app, "fresh", GREEN, .own_width = 100, .own_height = 100);
	int ms = 0;
	for (; ms < AT_REST_MS && screen_box(screen_capture(NULL), GREEN).width != 100; ms += 200) {
		ctl_advance(200);
	}
	win_close(fresh);
	return arena_printf("%d", ms);
}

static pid_t scored;

static void open_scored(const char *options)
{
	ctl_grant("scored", "overlay");
	scored = process_start("fanlightctl launch --package scored -- fanlight-window --title scored "
	                       "--size 20x20 --gravity left,bottom %s",
	                       options)
	             ->pid;
	desk_await("scored");
}

static void open_foreground(void)
{
	open_scored("");
}

static void open_visible(void)
{
	open_scored("");
	ctl_click(640, 400);
}

static void open_perceptible(void)
{
	open_scored("--type application_overlay --flags not_focusable");
}

static void open_background(void)
{
	open_scored("");
	ctl_key("Super+h");
}

static const char *score(void)
{
	const char *text = process_output("cat /proc/%d/oom_score_adj", scored);
	return strcmp(text, process_output("cat /proc/self/oom_score_adj")) == 0
	           ? "inherited"
	           : arena_printf("%ld", strtol(text, NULL, 10));
}

static const char *overlay_grant(void)
{
	return ctl_package_field(NOTES, "permissions/overlay");
}

/*
 * The file has `usual` under `section`, then `changed`, and then `usual` again. `probe` gives
 * `before`, `after` and `before`. A row with none is for devices that are not here.
 */
static const struct change {
	const char *section, *changed;
	const char *(*probe)(void);
	const char *before, *after;
	const char *usual;
	void (*prepare)(void);
} changes[] = {
	{"desktop", "mode = single", .probe = size_of_notes, "400x300", "1280x684"},
	{"desktop", "navigation = gestures", .probe = swipe_goes_back, "no", "yes"},
	{"desktop", "remember_places = false", .probe = reopens_in_place, "yes", "no",
     "remember_places = true"},
	{"keys", "defaults = false", .probe = alt_f4_closes, "yes", "no"},
	{"keys", "F7 = close", .probe = f7_closes, "no", "yes"},
	{"input", "layout = de", .probe = keymap_marks, "", "German", .prepare = follow_keyboard},
	{"input", "layout = us\nvariant = dvorak", .probe = keymap_marks, "", "Dvorak",
     .prepare = follow_keyboard},
	{"input", "model = olpc", .probe = keymap_marks, "", "<AE00>", .prepare = follow_keyboard},
	{"input", "options = compose:ralt", .probe = keymap_marks, "", "Multi_key",
     .prepare = follow_keyboard},
	{"input", "repeat_rate = 40", .probe = repeat_info, "25 600", "40 600",
     .prepare = follow_keyboard},
	{"input", "repeat_delay = 250", .probe = repeat_info, "25 600", "25 250",
     .prepare = follow_keyboard},
	{"input", .changed =
                  "tap = false\nnatural_scroll = true\nleft_handed = true\nacceleration = 1\n"
                  "acceleration_profile = flat\ntouch_output = HEADLESS-1"},
	{"input", .changed = "hide_cursor = 0"},
	{"touch Acme Panel", .changed = "output = HEADLESS-1\ncalibration = 0 1 0 1 0 0"},
	{OUTPUT, .changed = "on = always"},
	{OUTPUT, "enabled = false", .probe = display, "0,0 1280x720", "none"},
	{OUTPUT, "mode = 320x240", .probe = display, "0,0 1280x720", "0,0 320x240"},
	{OUTPUT, "position = -300, 50", .probe = display, "0,0 1280x720", "-300,50 1280x720"},
	{OUTPUT, "scale = 2", .probe = display, "0,0 1280x720", "0,0 640x360"},
	{OUTPUT, "rotation = 90", .probe = display, "0,0 1280x720", "0,0 720x1280"},
	{OUTPUT, "cutout = top 20", .probe = top_of_bar, "0", "20"},
	{"rotation", "sensor = true", .probe = rotation, "none false", "HEADLESS-1 false"},
	{"rotation", "locked = true", .probe = rotation, "none false", "none true"},
	{"rotation", "sensor = true\noutput = DSI-1", .probe = rotation, "HEADLESS-1 false",
     "none false", "sensor = true"},
	{OUTPUT, "private = true", .probe = display, "0,0 1280x720", "0,0 1280x720 private"},
	{OUTPUT, .changed = "mirror = HEADLESS-2\nadaptive_sync = true\ntearing = true"},
	{"toasts", "limit = 2", .probe = toast_queue, "a1 a2 a3 b1", "a1 a2 b1"},
	{"toasts", "limit = 2\nreplace = true", .probe = toast_queue, "a1 a2 b1", "a1 a3 b1",
     "limit = 2"},
	{"toasts", "order = fair", .probe = toast_queue, "a1 a2 a3 b1", "a1 b1 a2 a3"},
	{"shell", "wallpaper = false", .probe = has_wallpaper, "yes", "no"},
	{"shell", "background = #405060", .probe = wallpaper_color, "102030", "405060",
     "background = #102030"},
	{"shell", "bar = false", .probe = has_bar, "yes", "no"},
	{"shell", "activities = false", .probe = has_tabs, "yes", "no"},
	{"shell", "activities = false\nlauncher = false", .probe = has_launcher, "yes", "no",
     "activities = false"},
	{"shell", "text_scale = 2", .probe = bar_frame, "0 0 1280 36", "0 0 1280 54"},
	{"shell", "narrow = true", .probe = bar_frame, "0 0 1280 36", "0 0 1280 44"},
	{"shell", .changed = "accessibility = false"},
	{"shell", "clock = false", .probe = has_clock, "yes", "no"},
	{"shell", "power_menu = false", .probe = has_power_button, "yes", "no"},
	{"shell", .changed = "battery = false\nicon_theme = hicolor"},
	{"shell", "notifications = false", .probe = serves_notifications, "yes", "no"},
	{"shell", "command = exec fanlight-window --title Own --size 9x9 --gravity left,top",
     .probe = shell_windows, "Status bar", "Own"},
	{"animation", "speed = 0", .probe = entry_time, "200", "0", "speed = 1"},
	{"animation", "speed = 1", .probe = entry_time, "0", "200", "speed = 0"},
	{"animation", "speed = 0.5", .probe = entry_time, "200", "400", "speed = 10"},
	{"graphics", .changed = "plain_pixman = true"},
	{"idle", "screen_off = 60", .probe = sleeps_after_a_minute, "false", "true"},
	{"idle", "lock = 60", .probe = keyguard_after_a_minute, "none", "curtain"},
	{"idle", "lock_command = echo locker", .probe = what_locks, "curtain", "locker"},
	{"importance", SCORES_ON, .probe = score, "inherited", "900", .prepare = open_background},
	{"importance", SCORES_ON "\nforeground = 912", .probe = score, "911", "912",
     SCORES_ON "\nforeground = 911", open_foreground},
	{"importance", SCORES_ON "\nvisible = 912", .probe = score, "911", "912",
     SCORES_ON "\nvisible = 911", open_visible},
	{"importance", SCORES_ON "\nperceptible = 912", .probe = score, "911", "912",
     SCORES_ON "\nperceptible = 911", open_perceptible},
	{"importance", SCORES_ON "\nbackground = 912", .probe = score, "900", "912", SCORES_ON,
     open_background},
	{"kiosk", "locked = true", .probe = overlay_grant, "ask", "denied"},
	{"kiosk", .changed = "background = #405060\ntext = Closed"},
	{"app clock",
     .changed = "command = sleep infinity\ndisplay = none\nrestart = false\n"
                "patience = 1m\nidle = 1m",
     .usual = "command ="},
	{"grants", NOTES " = overlay", .probe = overlay_grant, "ask", "granted"},
};

static const char *file_with(const char *section, const char *lines)
{
	bool animation = strcmp(section, "animation") == 0;
	return arena_printf("%s[%s]\n%s\n", animation ? "" : "[animation]\nspeed = 1\n", section,
	                    lines ? lines : "");
}

static void save(const char *section, const char *lines)
{
	folder_write("config.ini", file_with(section, lines));
	ctl_event("config_reloaded");
}

/* The shell follows in its own time, and no event tells of what it draws. */
static void expect(const struct change *change, const char *expected)
{
	if (!change->probe) {
		return;
	}
	const char *found = change->probe();
	bool awaits = strcmp(change->section, "shell") == 0;
	for (time_t end = time(NULL) + PATIENCE_S;
	     awaits && strcmp(found, expected) != 0 && time(NULL) < end;) {
		found = change->probe();
	}
	ck_assert_msg(strcmp(found, expected) == 0, "%s: \"%s\" is not \"%s\"", change->changed, found,
	              expected);
}

/* Two windows, one of them in a corner that a smaller display would push it out of. */
static void start(const char *section, const char *lines)
{
	SESSION_START(.shell = true, .real_time = true, .config = file_with(section, lines));
	desk_await("Status bar");
	WIN_OPEN(app_connect("org.example.Mail"), "mail", RED, .own_width = 300, .own_height = 200);
	ctl("{'command': 'input hold', 'keys': 'Super_L'}");
	ctl_drag(640, 378, 1100, 600);
	ctl("{'command': 'input release', 'keys': 'Super_L'}");
	notes = WIN_OPEN(app_connect(NOTES), "notes", BLUE);
}

static void expect_windows_as_they_were(void)
{
	desk_await("Status bar");
	ctl_advance(AT_REST_MS);
	struct screen screen = screen_capture(NULL);
	ck_assert_str_eq(screen_area(screen, RED), "950 500 300 200");
	ck_assert_str_eq(screen_area(screen, BLUE), "440 228 400 300");
}

TEST_EACH(a_key_has_its_effect_at_once_and_none_once_it_is_changed_back, changes)
{
	if (row->probe == serves_notifications) {
		session_start_bus("private-bus");
	}
	start(row->section, row->usual);
	if (row->prepare) {
		row->prepare();
	}
	expect(row, row->before);
	save(row->section, row->changed);
	expect(row, row->after);
	save(row->section, row->usual);
	expect(row, row->before);
	expect_windows_as_they_were();
}

static const char *const waiting[][3] = {
	{"desktop", "xwayland = false", "xwayland"},
	{"autostart", "notes = fanlight-window", "[autostart]"},
};

TEST_EACH(the_log_names_a_change_that_waits_for_the_next_start, waiting)
{
	start((*row)[0], NULL);
	save((*row)[0], (*row)[1]);
	stream_find(
		&session_process()->err,
		arena_printf("The change to %s takes effect when Fanlight starts again", (*row)[2]));
	expect_windows_as_they_were();
}

TEST(windows_stay_on_screen_when_animations_are_turned_off)
{
	start("animation", "speed = 1");
	ctl("{'command': 'clock freeze'}");
	WIN_OPEN(notes->app, "fading", GREEN, .own_width = 100, .own_height = 100);
	save("animation", "speed = 0");
	ASSERT_AREA(GREEN, "590 328 100 100");
	ctl_key("Super+Up");
	ASSERT_AREA(GREEN, "0 36 1280 684");
}

TEST(no_key_is_missing_from_these_tests)
{
	const char *tried = "";
	for (size_t i = 0; i < COUNT(changes); i++) {
		tried = arena_printf("%s\n%s", tried, changes[i].changed);
	}
	tried = arena_printf("%s\n%s", tried, waiting[0][1]);
	struct process *keys = process_run("sed -n '/^\\[autostart/,/^$/d; /^;\\[rule/,$d; "
	                                   "s/^;\\([a-z_]* =\\).*/\\1/p' data/config.ini");
	ASSERT_CONTAINS(keys->out.text, "screen_off =");
	for (const char *key; (key = stream_line(&keys->out));) {
		ASSERT_CONTAINS(tried, arena_printf("\n%s", key));
	}
}
