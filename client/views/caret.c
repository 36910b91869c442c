#include "client/views/caret.h"

#include <xkbcommon/xkbcommon.h>

#include "client/views/keys.h"
#include "client/views/preedit.h"
#include "client/views/root.h"
#include "text-input-unstable-v3-client-protocol.h"

struct caret {
	struct object object;
	struct zwp_text_input_v3 *proxy;
	struct wl_surface *surface; /* the one that is entered; only compared */
	bool enabled;
	struct fanlight_frame told;
	/* These wait for `done`. */
	char *text, *preedit;
	int preedit_begin, preedit_end;
};

void fanlight_view_set_caret(struct fanlight_view *view, bool caret)
{
	if (object_enter(view)) {
		view->is_caret = caret;
	}
}

static struct fanlight_view *find_caret(struct fanlight_view *view)
{
	if (view->hidden || view->disabled) {
		return NULL;
	}
	struct fanlight_view *found = view->is_caret ? view : NULL, *child;
	view_each_child (child, view) {
		found = found ? found : find_caret(child);
	}
	return found;
}

/* Takes the preedit text away from a view that is not `keeper`, and returns whether it did. */
static bool end_preedit(struct root *root, const struct fanlight_view *keeper)
{
	struct fanlight_view *view = root ? root->tree.preedit.caret : NULL;
	if (view && view != keeper) {
		preedit_set(&root->tree, view, "", -1, -1);
	}
	return view && view != keeper;
}

static void tick(struct object *object)
{
	struct caret *caret = (struct caret *)object;
	struct root *root = root_find(object->app, caret->surface);
	/* What was composed for one field must not end up in the next. */
	bool restart = root && end_preedit(root, find_caret(root->tree.top));
	root = root_find(object->app, caret->surface);
	const struct fanlight_view *view = root ? find_caret(root->tree.top) : NULL;
	struct fanlight_frame at = {0};
	if (view) {
		at = view->bounds;
		at.x += root->margin;
		at.y += root->margin;
	}
	if (!restart && caret->enabled == (view != NULL) &&
	    memcmp(&at, &caret->told, sizeof(at)) == 0) {
		return;
	}
	if (!view) {
		zwp_text_input_v3_disable(caret->proxy);
	} else {
		if (!caret->enabled || restart) {
			zwp_text_input_v3_enable(caret->proxy);
		}
		zwp_text_input_v3_set_cursor_rectangle(caret->proxy, at.x, at.y, at.width, at.height);
	}
	zwp_text_input_v3_commit(caret->proxy);
	caret->enabled = view;
	caret->told = at;
}

static void handle_enter(void *data, struct zwp_text_input_v3 *proxy, struct wl_surface *surface)
{
	struct caret *caret = data;
	caret->surface = surface;
}

static void handle_leave(void *data, struct zwp_text_input_v3 *proxy, struct wl_surface *surface)
{
	struct caret *caret = data;
	end_preedit(root_find(caret->object.app, caret->surface), NULL);
	caret->surface = NULL;
	tick(&caret->object);
}

static void handle_text(void *data, struct zwp_text_input_v3 *proxy, const char *text)
{
	struct caret *caret = data;
	g_free(caret->text);
	caret->text = text ? g_utf8_make_valid(text, -1) : NULL;
}

/* An offset that is past the text or inside a character counts as the end. */
static int check_offset(const char *text, int32_t offset)
{
	int length = (int)strlen(text);
	return offset <= length && g_utf8_validate(text, offset, NULL) ? offset : length;
}

static void handle_preedit(void *data, struct zwp_text_input_v3 *proxy, const char *text,
                           int32_t begin, int32_t end)
{
	struct caret *caret = data;
	g_free(caret->preedit);
	caret->preedit = g_utf8_make_valid(text ? text : "", -1);
	bool hidden = begin < 0 || end < 0;
	caret->preedit_begin = hidden ? -1 : check_offset(caret->preedit, MIN(begin, end));
	caret->preedit_end = hidden ? -1 : check_offset(caret->preedit, MAX(begin, end));
	caret->preedit_begin = MIN(caret->preedit_begin, caret->preedit_end);
}

static void type(struct caret *caret, const char *text)
{
	/* Any key's callback may close the window. */
	struct root *root;
	for (const char *at = text; at && *at && (root = root_find(caret->object.app, caret->surface));
	     at = g_utf8_next_char(at)) {
		gunichar code = g_utf8_get_char(at);
		char typed[8] = "";
		if (!g_unichar_iscntrl(code)) {
			g_unichar_to_utf8(code, typed);
		}
		xkb_keysym_t keysym = code == '\n' ? XKB_KEY_Return : xkb_utf32_to_keysym(code);
		keys_dispatch(&root->tree, &(struct fanlight_key){keysym, 0, typed});
	}
}

static void handle_done(void *data, struct zwp_text_input_v3 *proxy, uint32_t serial)
{
	struct caret *caret = data;
	g_autofree char *text = g_steal_pointer(&caret->text);
	g_autofree char *preedit = g_steal_pointer(&caret->preedit);
	end_preedit(text ? root_find(caret->object.app, caret->surface) : NULL, NULL);
	type(caret, text);
	struct root *root = root_find(caret->object.app, caret->surface);
	struct fanlight_view *view = root ? find_caret(root->tree.top) : NULL;
	if (view && preedit && *preedit) {
		preedit_set(&root->tree, view, preedit, caret->preedit_begin, caret->preedit_end);
	} else {
		end_preedit(root, NULL);
	}
}

/* An input method that is told of no surrounding text deletes with BackSpace. */
static void skip_deletion(void *data, struct zwp_text_input_v3 *proxy, uint32_t before,
                          uint32_t after)
{
}

static void finish(struct object *object)
{
	struct caret *caret = (struct caret *)object;
	zwp_text_input_v3_destroy(caret->proxy);
	g_free(caret->text);
	g_free(caret->preedit);
}

bool caret_start(struct fanlight_app *app)
{
	static const struct zwp_text_input_v3_listener listener = {
		.enter = handle_enter,
		.leave = handle_leave,
		.preedit_string = handle_preedit,
		.commit_string = handle_text,
		.delete_surrounding_text = skip_deletion,
		.done = handle_done,
	};
	if (!app->globals.text_inputs || !app->globals.seat) {
		return true;
	}
	struct caret *caret = object_create(&app->context, sizeof(*caret), finish);
	if (caret) {
		caret->proxy =
			zwp_text_input_manager_v3_get_text_input(app->globals.text_inputs, app->globals.seat);
		zwp_text_input_v3_add_listener(caret->proxy, &listener, caret);
		object_set_tick(&caret->object, tick);
	}
	return caret;
}
