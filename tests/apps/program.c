#include "tests/apps/program.h"

#include <fnmatch.h>
#include <stdlib.h>
#include <sys/timerfd.h>
#include <unistd.h>

#include "tests/fixture/picture.h"

#define LOOK_INTERVAL_NS 250000000
/* In pixels of a glance. A caret or a clock changes fewer, and a menu more. */
#define STIR_SIZE 60
#define MENU_SIZE 200

struct edge {
	const char *name;
	int x, y; /* where a drag ends */
	struct fanlight_frame area;
};

static const struct edge edges[] = {
	{"Left", 0, 300, {0, 36, 640, 684}},
	{"Right", 1279, 300, {640, 36, 640, 684}},
	{"Up", 640, 0, {0, 36, 1280, 684}},
};

static const char *scenario;
static int steps;
static struct loop_source ticker;
static bool ticked;

static void handle_tick(void *data)
{
	uint64_t count;
	ticked = read(ticker.fd, &count, sizeof(count)) > 0;
}

static void allow_grim(void)
{
	process_output("fanlightctl grant \"$(realpath \"$(command -v grim)\")\" capture");
}

/* The suites that do not call program_begin() have this session, with no shell. */
static void set_up(void)
{
	session_set_up();
	session_serve_toolkits();
	allow_grim();
	setenv("PATH",
	       arena_printf("%s:%s", (char *)arena_keep(realpath("tests/apps/programs", NULL)),
	                    getenv("PATH")),
	       1);
	ticker = (struct loop_source){timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC | TFD_NONBLOCK),
	                              .readable = handle_tick};
	loop_watch(&ticker);
}

TEST_FIXTURE(set_up, session_tear_down)

void program_begin(const char *name, const char *config)
{
	scenario = name;
	desk_start_everyday(config);
	allow_grim();
}

struct process *program_start(const char *format, ...)
{
	ARENA_FORMAT(command, format);
	return process_start("env -C \"$HOME\" %s", command);
}

void program_keep_screenshot(const char *format, ...)
{
	ARENA_FORMAT(name, format);
	const char *folder = getenv("FANLIGHT_TEST_SCREENSHOTS");
	if (folder) {
		const char *prefix = scenario ? arena_printf("%s-%02d-", scenario, ++steps) : "";
		process_output("mkdir -p \"$FANLIGHT_TEST_SCREENSHOTS\"");
		process_output("grim -l 1 \"$FANLIGHT_TEST_SCREENSHOTS/%s%s.png\"", prefix, name);
	}
}

/* Leaves the processor to the program until the next look is due. */
bool program_bide(time_t deadline)
{
	ticked = false;
	timerfd_settime(ticker.fd, 0, &(struct itimerspec){.it_value.tv_nsec = LOOK_INTERVAL_NS}, NULL);
	while (!ticked) {
		if (!loop_turn(deadline)) {
			program_keep_screenshot("failed");
			return false;
		}
	}
	return true;
}

const char *program_windows(void)
{
	struct json_object *windows = ctl("{'command': 'windows'}");
	const char *list = "";
	for (size_t i = 0; i < json_object_array_length(windows); i++) {
		struct json_object *window = json_object_array_get_idx(windows, i);
		struct fanlight_frame box = ctl_box(window);
		list = arena_printf("%s\n  %s%s at %d %d %d %d", list,
		                    ctl_number(window, "focused") ? "*" : "", ctl_field(window, "title"),
		                    box.x, box.y, box.width, box.height);
	}
	return list;
}

static struct json_object *find_window(const char *title)
{
	struct json_object *windows = ctl("{'command': 'windows'}");
	for (size_t i = 0; i < json_object_array_length(windows); i++) {
		struct json_object *window = json_object_array_get_idx(windows, i);
		if (ctl_number(window, "visible") && fnmatch(title, ctl_field(window, "title"), 0) == 0) {
			return window;
		}
	}
	return NULL;
}

struct fanlight_frame program_frame(const char *title)
{
	struct json_object *window = find_window(title);
	return window ? ctl_box(window) : (struct fanlight_frame){0};
}

const char *program_field(const char *title, const char *field)
{
	struct json_object *window = find_window(title);
	ck_assert_msg(window, "there is no \"%s\". The windows are %s", title, program_windows());
	return ctl_field(window, field);
}

void program_act(const char *title, const char *action)
{
	process_output("fanlightctl window %s %s", program_field(title, "id"), action);
}

/* Far cheaper than a whole screenshot, which matters while a program needs the time to draw. */
static struct picture glance(void)
{
	return picture_from_grim(picture_start_grim("", "-s 0.25"));
}

static int count_changes(struct picture before, struct picture after)
{
	int count = 0;
	for (int i = 0; i < before.width * before.height; i++) {
		count += before.pixels[i] != after.pixels[i];
	}
	return count;
}

static bool is_unchanged(struct picture *last)
{
	struct picture before = *last;
	*last = glance();
	return before.pixels && count_changes(before, *last) < STIR_SIZE;
}

static struct picture await_rest(void)
{
	struct picture last = {0};
	UNTIL_AS("the screen to come to rest", is_unchanged(&last));
	return last;
}

static bool is_ready(const char *title)
{
	struct json_object *window = find_window(title);
	if (!window || !ctl_number(window, "focused")) {
		return false;
	}
	struct fanlight_frame box = ctl_box(window);
	return box.x >= 0 && box.y >= 0 && box.x + box.width <= 1280 && box.y + box.height <= 720;
}

struct fanlight_frame program_await(const char *title)
{
	struct picture last = {0};
	UNTIL_AS(arena_printf("\"%s\" to be in view and at rest, with the keyboard", title),
	         is_ready(title) && is_unchanged(&last));
	program_keep_screenshot("window");
	return program_frame(title);
}

static uint32_t read_pixel(int x, int y)
{
	return picture_from_grim(picture_start_grim("", arena_printf("-g '%d,%d 1x1'", x, y)))
	    .pixels[0];
}

void program_await_pixel(int x, int y, uint32_t color, bool having)
{
	UNTIL_AS(arena_printf("the pixel at %d, %d to %s %06x", x, y, having ? "be" : "leave", color),
	         (read_pixel(x, y) == color) == having);
}

static bool prints(const char *command, const char *text)
{
	struct process *process = program_start("%s", command);
	return process_wait(process) == 0 && strstr(process->out.text, text);
}

void program_await_output(const char *command, const char *text)
{
	UNTIL_AS(arena_printf("%s to print \"%s\"", command, text), prints(command, text));
}

static void await_menu(struct picture before)
{
	UNTIL_AS("a menu", count_changes(before, glance()) > MENU_SIZE);
	await_rest();
	program_keep_screenshot("menu");
}

void program_open_menu(const char *keys)
{
	struct picture before = await_rest();
	ctl_key(keys);
	await_menu(before);
}

void program_open_menu_at(const char *button, int x, int y)
{
	ctl_move(POINTER, x, y);
	struct picture before = await_rest();
	ctl_click_with(button, x, y);
	await_menu(before);
}

static const struct edge *find_edge(const char *name)
{
	for (size_t i = 0; i < COUNT(edges); i++) {
		if (strcmp(edges[i].name, name) == 0) {
			return &edges[i];
		}
	}
	ck_abort_msg("there is no edge called %s", name);
}

static bool has_frame(const char *title, struct fanlight_frame expected)
{
	struct fanlight_frame frame = program_frame(title);
	return memcmp(&frame, &expected, sizeof(frame)) == 0;
}

static void await_snap(const char *title, const char *edge)
{
	UNTIL_AS(arena_printf("\"%s\" to snap %s", title, edge),
	         has_frame(title, find_edge(edge)->area));
	program_await(title);
}

void program_snap(const char *title, const char *key)
{
	ctl_key(arena_printf("Super_L+%s", key));
	await_snap(title, key);
}

void program_restore(const char *title, struct fanlight_frame before)
{
	ctl_key("Super_L+Down");
	UNTIL_AS(arena_printf("\"%s\" to be %dx%d again", title, before.width, before.height),
	         program_frame(title).width == before.width &&
	             program_frame(title).height == before.height);
	program_await(title);
}

void program_drag_to_edge(const char *title, const char *edge)
{
	struct fanlight_frame before = program_frame(title);
	/* Past a browser's tabs, and short of the buttons. */
	int x = before.x + before.width * 2 / 3, y = before.y + 14, step = 0;
	ctl_move(POINTER, x, y);
	ctl_down(POINTER, x, y);
	/* A program that draws its own title bar takes a while to ask for the move. */
	UNTIL_AS(arena_printf("\"%s\" to follow the pointer", title),
	         (ctl_move(POINTER, x - 10 - step++ % 4 * 10, y + 4), !has_frame(title, before)));
	ctl_move(POINTER, find_edge(edge)->x, find_edge(edge)->y);
	ctl_up(POINTER, find_edge(edge)->x, find_edge(edge)->y);
	await_snap(title, edge);
}

void program_close(const char *title)
{
	ctl_key("Super_L+q");
	UNTIL_AS(arena_printf("\"%s\" to close", title), !find_window(title));
}
