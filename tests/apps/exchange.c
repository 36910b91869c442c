/* Text goes from one toolkit to another, by the clipboard, the primary selection and a drag. */
#include "tests/apps/editor.h"

#define WATCHER "org.example.Watcher"

struct pair {
	const struct editor *from, *to;
};

/* Each gives once and takes once. */
static const struct pair ring[] = {
	{&foot, &gtk3},     {&gtk3, &qt6},       {&qt6, &sdl2},   {&sdl2, &gtk4},
	{&gtk4, &chromium}, {&chromium, &xterm}, {&xterm, &foot},
};

/* They log their requests. */
static struct process *giver, *taker;

static struct process *open_on(const char *side, const struct editor *editor)
{
	struct editor logged = *editor;
	logged.command = arena_printf("env WAYLAND_DEBUG=client %s", logged.command);
	struct process *process = editor_open(&logged);
	editor_snap(editor, side);
	return process;
}

/* The giver is on the right and has the keyboard. */
static void open_side_by_side(const struct pair *pair)
{
	taker = open_on("Left", pair->to);
	giver = open_on("Right", pair->from);
}

/* Nothing else says when a program has got round to offering its text. */
static void await_offer(const char *option, const char *text)
{
	ctl_grant(WATCHER, "clipboard");
	struct process *watcher = process_start(
		"fanlightctl launch --package " WATCHER " -- wl-paste %s --watch awk 1", option);
	stream_find(&watcher->out, text);
}

TEST_EACH(what_one_copies_the_next_pastes_from_both_selections, ring)
{
	open_side_by_side(row);
	editor_type(row->from, "milk");
	editor_select_all(row->from);
	await_offer("--primary", "milk");
	editor_copy(row->from);
	await_offer("", "milk");

	ctl_click(300, 400);
	editor_paste(row->to);
	editor_await(row->to, "milk");
	ctl_click_with("middle", 300, 500);
	editor_await(row->to, "milkmilk");
	program_keep_screenshot("paste-%s-%s", row->from->name, row->to->name);
}

static const struct pair drags[] = {
	{&gtk3, &qt6},
	{&qt6, &chromium},
	{&chromium, &gtk4},
	{&gtk4, &foot},
};

TEST_EACH(text_that_is_dragged_from_one_drops_into_the_next, drags)
{
	open_side_by_side(row);
	editor_type(row->from, "marmalade");
	struct fanlight_frame page = editor_page(row->from);
	editor_select_all(row->from);
	await_offer("--primary", "marmalade");

	int x = page.x + 30, y = page.y + 10;
	ctl_down(POINTER, x, y);
	/*
	 * Chromium begins no drag if the first motion that it looks at is outside its window, and when
	 * it is busy it looks only at the latest. A hand is slower than these steps.
	 */
	for (int step = 0; !strstr(giver->err.text, ".start_drag("); step++) {
		ctl_move(POINTER, x + step % 2, y + 30);
	}
	for (; x > 300; x -= 20, y += 15) {
		ctl_move(POINTER, x, y);
	}
	/* The user too holds on until the taker shows that it will have the text. */
	for (int step = 0; !strstr(taker->err.text, ".accept("); step++) {
		ctl_move(POINTER, x + step % 2, y);
	}
	ctl_move(POINTER, x, y + 1);
	program_keep_screenshot("drag-%s-%s", row->from->name, row->to->name);
	ctl_up(POINTER, x, y);
	editor_await(row->to, "marmalade");
}
