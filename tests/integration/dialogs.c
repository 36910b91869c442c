/* Ordinary dialogs, with and without xdg-dialog's hint that they are modal. */
#include "tests/fixture/scene.h"
#include "xdg-dialog-v1-client-protocol.h"

static struct xdg_wm_dialog_v1 *manager;
static struct win *find;

static struct xdg_dialog_v1 *open_document_and_dialog(void)
{
	struct app *app = app_connect(NULL);
	manager = app_bind(app, &xdg_wm_dialog_v1_interface, 1);
	struct win *document = WIN_OPEN(app, "document", BLUE, .own_width = 1200, .own_height = 600);
	find = WIN_CREATE(app, "find", RED);
	xdg_toplevel_set_parent(find->toplevel, document->toplevel);
	return xdg_wm_dialog_v1_get_xdg_dialog(manager, find->toplevel);
}

TEST(a_click_takes_the_keyboard_from_a_dialog_only_while_that_is_not_modal)
{
	struct xdg_dialog_v1 *dialog = open_document_and_dialog();
	xdg_dialog_v1_set_modal(dialog);
	win_commit(find);
	ctl_click(100, 360);
	ASSERT_STACK("*find document");
	xdg_dialog_v1_unset_modal(dialog);
	ctl_click(100, 360);
	ASSERT_STACK("find *document");
	xdg_dialog_v1_set_modal(dialog);
	ASSERT_STACK("*find document");
	xdg_dialog_v1_destroy(dialog);
	ctl_click(100, 360);
	ASSERT_STACK("find *document");
}

TEST(the_hint_outlives_its_toplevel_harmlessly)
{
	struct xdg_dialog_v1 *dialog = open_document_and_dialog();
	win_close(win_commit(find));
	xdg_dialog_v1_set_modal(dialog);
	ASSERT_STACK("*document");
}

TEST(a_second_hint_for_one_toplevel_is_an_error)
{
	open_document_and_dialog();
	xdg_wm_dialog_v1_get_xdg_dialog(manager, find->toplevel);
	ck_assert_str_eq(app_await_error(find->app), "xdg_wm_dialog_v1 0");
}
