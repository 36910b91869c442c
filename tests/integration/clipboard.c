/* Copying and pasting through wl_data_device. */
#include <fcntl.h>
#include <unistd.h>

#include "tests/fixture/scene.h"

#define TEXT_TYPE "text/plain;charset=utf-8"

struct editor {
	struct win *win;
	struct wl_data_device_manager *manager;
	struct wl_data_device *device;
	struct wl_data_offer *offer;
};

static void handle_device(void *data, const char *event, const union wl_argument *arguments)
{
	struct editor *editor = data;
	if (strcmp(event, "selection") == 0) {
		editor->offer = (struct wl_data_offer *)arguments[0].o;
	}
}

static struct editor *open_editor(const char *package)
{
	struct app *app = app_connect(package);
	struct editor *editor = arena_alloc(sizeof(*editor));
	editor->manager = app_bind(app, &wl_data_device_manager_interface, 3);
	editor->device = wl_data_device_manager_get_data_device(editor->manager, app->seat.wl_seat);
	journal_follow(NULL, editor->device, handle_device, editor);
	editor->win = WIN_OPEN(app, package, BLUE);
	return editor;
}

static void handle_source(void *data, const char *event, const union wl_argument *arguments)
{
	if (strcmp(event, "send") == 0) {
		ck_assert_int_eq(write(arguments[1].h, data, strlen(data)), strlen(data));
	}
}

static void copy(struct editor *editor, char *text)
{
	struct wl_data_source *source = wl_data_device_manager_create_data_source(editor->manager);
	journal_follow(NULL, source, handle_source, text);
	wl_data_source_offer(source, TEXT_TYPE);
	wl_data_device_set_selection(editor->device, source, editor->win->app->seat.serial);
	loop_settle();
}

static const char *paste(struct editor *editor)
{
	int ends[2];
	ck_assert_ptr_nonnull(editor->offer);
	ck_assert_int_eq(pipe2(ends, O_CLOEXEC), 0);
	wl_data_offer_receive(editor->offer, TEXT_TYPE, ends[1]);
	close(ends[1]);
	struct stream *stream = arena_alloc(sizeof(*stream));
	stream_open(stream, ends[0], false);
	AWAIT(stream->ended);
	return stream->text;
}

TEST(what_one_client_copies_another_pastes_once_it_has_the_keyboard)
{
	struct editor *reader = open_editor(BUBBLE), *writer = open_editor(NOTES);
	copy(writer, "milk, eggs");
	ck_assert_ptr_null(reader->offer);

	ctl_click(445, 215);
	ASSERT_STACK("*" BUBBLE " " NOTES);
	ck_assert_str_eq(paste(reader), "milk, eggs");

	app_kill(writer->win->app);
	AWAIT(!reader->offer);
}

TEST(wl_paste_reads_what_a_client_copied)
{
	copy(open_editor(NOTES), "milk, eggs");
	ck_assert_str_eq(process_output("wl-paste --no-newline"), "milk, eggs");
}

TEST(a_client_pastes_what_wl_copy_copied)
{
	struct editor *editor = open_editor(NOTES);
	process_start("wl-copy --foreground --type '" TEXT_TYPE "' bread");
	AWAIT(editor->offer);
	AWAIT_STACK("*" NOTES);
	ck_assert_str_eq(paste(editor), "bread");
}

TEST(the_clipboard_does_not_carry_over_to_another_user)
{
	struct editor *writer = open_editor(NOTES);
	copy(writer, "secret");
	ctl_switch_user("kim");
	struct editor *reader = open_editor(BUBBLE);
	ck_assert_ptr_null(reader->offer);
	copy(writer, "planted");
	ck_assert_ptr_null(reader->offer);
	copy(reader, "kim's own");
	ck_assert_str_eq(paste(reader), "kim's own");
}

TEST(a_device_without_a_keyboard_still_copies_and_pastes_through_the_focus)
{
	SESSION_START(.no_harness = true);
	ctl_revoke(NOTES, "clipboard");
	process_output("fanlightctl launch --package " NOTES " -- wl-copy milk");
	ck_assert_str_eq(process_output("fanlightctl launch --package " NOTES " -- wl-paste"),
	                 "milk\n");
}
