#include "tests/apps/editor.h"

#define EDITORS "tests/apps/editors/"
/* The system's own, which is the one that its packages serve. */
#define PYTHON "/usr/bin/python3 -B "
#define PUPPET PYTHON "tests/everyday/puppets/"

const struct editor foot = {"foot", "foot --config /dev/null " EDITORS "terminal.sh", 0xfff3c4,
                            true};
const struct editor gtk3 = {"gtk3", PUPPET "gtk.py 3", .paper = 0xd5f5d0};
const struct editor gtk4 = {"gtk4", PUPPET "gtk.py 4", .paper = 0xcdeff2};
const struct editor qt6 = {"qt6", PUPPET "qt.py", .paper = 0xffdcc7};
const struct editor sdl2 = {"sdl2", PYTHON EDITORS "sdl.py", .paper = 0xe6d9ff};
const struct editor chromium = {"chromium", EDITORS "browser.sh", .paper = 0xffd9e6};
const struct editor gtk3_on_x11 = {"xgtk3", "env GDK_BACKEND=x11 " PUPPET "gtk.py 3",
                                   .paper = 0xe8e2d0};
const struct editor xterm = {"xterm",
                             "xterm -xrm '*VT100.translations: #override "
                             "Ctrl Shift <Key>C: copy-selection(CLIPBOARD) \\n "
                             "Ctrl Shift <Key>V: insert-selection(CLIPBOARD)' -e " EDITORS
                             "terminal.sh",
                             0xd9e4ff, true};

/* The editor's own entry in the stack, which is its title with a star if it has the keyboard. */
static const char *entry_of(const struct editor *editor)
{
	const char *stack = ctl_stack();
	const char *start = strstr(stack, arena_printf("%s[", editor->name));
	if (!start) {
		return "";
	}
	start -= start > stack && start[-1] == '*';
	return arena_printf("%.*s", (int)strcspn(start, "]") + 1, start);
}

static struct fanlight_frame frame_of(const struct editor *editor)
{
	const char *entry = entry_of(editor);
	return ctl_box(ctl_window(entry + (*entry == '*')));
}

static void await_page(const struct editor *editor)
{
	struct fanlight_frame frame = frame_of(editor);
	program_await_pixel(frame.x + frame.width / 2, frame.y + frame.height - 60, editor->paper,
	                    true);
}

struct process *editor_open(const struct editor *editor)
{
	struct process *process =
		process_start("%s %s %06x", editor->command, editor->name, editor->paper);
	AWAIT_TEXT(entry_of(editor), arena_printf("*%s[]", editor->name));
	await_page(editor);
	return process;
}

void editor_snap(const struct editor *editor, const char *side)
{
	ctl_key(arena_printf("Super_L+%s", side));
	AWAIT_TEXT(arena_printf("%d", frame_of(editor).width), "640");
	await_page(editor);
}

struct fanlight_frame editor_page(const struct editor *editor)
{
	struct fanlight_frame page = screen_box(screen_capture(NULL), editor->paper);
	ck_assert_msg(page.width > 0, "the page of %s is not on the screen", editor->name);
	return page;
}

void editor_await(const struct editor *editor, const char *text)
{
	AWAIT_TEXT(strchrnul(entry_of(editor), '['), arena_printf("[%s]", text));
}

void editor_type(const struct editor *editor, const char *text)
{
	ctl_type(text);
	editor_await(editor, text);
}

void editor_select_all(const struct editor *editor)
{
	if (editor->terminal) {
		struct fanlight_frame page = editor_page(editor);
		ctl_drag(page.x + 300, page.y + 6, page.x + 3, page.y + 6);
	} else {
		ctl_key("Control_L+a");
	}
}

void editor_copy(const struct editor *editor)
{
	ctl_key(editor->terminal ? "Control_L+Shift_L+c" : "Control_L+c");
}

void editor_paste(const struct editor *editor)
{
	ctl_key(editor->terminal ? "Control_L+Shift_L+v" : "Control_L+v");
}
