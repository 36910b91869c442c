#include "tests/shell/desk.h"

#include <stdlib.h>

void desk_start_with(const char *environment, const char *keys)
{
	folder_enter();
	SESSION_START(.shell = true, .config = arena_printf("[shell]\n%s\n", keys),
	              .environment = arena_printf("XDG_DATA_DIRS=%s XDG_CURRENT_DESKTOP=Fanlight %s",
	                                          folder_path("share"), environment));
}

void desk_start(const char *keys)
{
	desk_start_with("", keys);
}

pid_t desk_await_pid(void)
{
	const char *line = stream_line(&session_process()->out);
	long pid = line ? strtol(line, NULL, 10) : 0;
	ck_assert_int_gt(pid, 1);
	return (pid_t)pid;
}

static const char *field_of(const char *title, const char *field)
{
	struct json_object *windows = ctl("{'command': 'windows'}");
	for (size_t i = 0; i < json_object_array_length(windows); i++) {
		struct json_object *window = json_object_array_get_idx(windows, i);
		if (strcmp(ctl_field(window, "title"), title) == 0) {
			return ctl_field(window, field);
		}
	}
	return "gone";
}

const char *desk_await(const char *title)
{
	AWAIT_TEXT(field_of(title, "visible"), "true");
	return field_of(title, "id");
}

void desk_await_gone(const char *title)
{
	AWAIT_TEXT(field_of(title, "visible"), "gone");
}

void desk_await_focus(const char *title)
{
	desk_await(title);
	AWAIT_TEXT(field_of(title, "focused"), "true");
}

void desk_await_front_tab(int tab)
{
	/* The pointer would tint it. */
	ctl_move(POINTER, 0, 700);
	AWAIT_AREA(ACCENT, arena_printf("%d 30 170 2", 11 + tab * 184));
}

void desk_install(const char *file, const char *keys)
{
	folder_enter();
	folder_write(file, arena_printf("[Desktop Entry]\nType=Application\n%s\n", keys));
}

void desk_open_launcher(void)
{
	desk_await("Status bar");
	ctl_click(26, BAR_MIDDLE);
	desk_await_focus("Launcher");
}

const char *desk_launched(void)
{
	const char *line = stream_line(&session_process()->out);
	desk_await_gone("Launcher");
	return line;
}

const char *desk_launch(const char *query)
{
	desk_open_launcher();
	if (*query) {
		ctl_type(query);
	}
	ctl_key("Return");
	return desk_launched();
}
