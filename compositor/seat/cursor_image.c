#include "compositor/seat/cursor_image.h"

#include <stdlib.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_xcursor_manager.h>

#define DEFAULT_CURSOR_SIZE 24

struct cursor_image {
	struct server *server;
	struct wlr_xcursor_manager *theme;
	const char *shape; /* or NULL */
	struct {
		struct wlr_surface *surface; /* or NULL */
		int hotspot_x, hotspot_y;
		struct hook hooks[1];
	} own;
	int64_t used_at; /* TIME_NEVER if it has not been since it was hidden */
	bool shown;
	struct alarm rest;
	struct hook hooks[2];
};

static void draw(const struct cursor_image *image)
{
	struct wlr_cursor *cursor = image->server->seat->cursor;
	if (image->shown && image->shape) {
		wlr_cursor_set_xcursor(cursor, image->theme, image->shape);
	} else {
		wlr_cursor_set_surface(cursor, image->shown ? image->own.surface : NULL,
		                       image->own.hotspot_x, image->own.hotspot_y);
	}
}

static void forget_surface(void *owner, void *data)
{
	struct cursor_image *image = wl_container_of(owner, image, own);
	UNHOOK(&image->own);
	image->own.surface = NULL;
}

void cursor_image_set_shape(struct cursor_image *image, const char *name)
{
	forget_surface(&image->own, NULL);
	image->shape = name;
	draw(image);
}

void cursor_image_set_surface(struct cursor_image *image, struct wlr_surface *surface,
                              int hotspot_x, int hotspot_y)
{
	forget_surface(&image->own, NULL);
	image->shape = NULL;
	image->own.surface = surface;
	image->own.hotspot_x = hotspot_x;
	image->own.hotspot_y = hotspot_y;
	if (surface) {
		HOOK(&image->own, &surface->events.destroy, forget_surface);
	}
	draw(image);
}

static void review(struct cursor_image *image)
{
	struct server *server = image->server;
	int rest = server->options.config->input.hide_cursor;
	bool used = image->used_at != TIME_NEVER;
	int64_t until = used && rest >= 0 ? image->used_at + rest : TIME_NEVER;
	bool shown = used && until > server_now(server);
	clock_set_alarm(&server->clock, &image->rest, shown ? until : TIME_NEVER);
	if (shown != image->shown) {
		image->shown = shown;
		draw(image);
	}
}

void cursor_image_note_use(struct cursor_image *image)
{
	image->used_at = server_now(image->server);
	/* An alarm that rings early is set again. */
	if (!image->shown) {
		review(image);
	}
}

void cursor_image_hide(struct cursor_image *image)
{
	image->used_at = TIME_NEVER;
	review(image);
}

static void handle_rest(struct alarm *alarm)
{
	struct cursor_image *image = wl_container_of(alarm, image, rest);
	review(image);
}

static void handle_touch(void *image, void *data)
{
	cursor_image_hide(image);
}

static void handle_config(void *image, void *data)
{
	review(image);
}

static struct wlr_xcursor_manager *create_theme(void)
{
	const char *text = getenv("XCURSOR_SIZE");
	long size = text ? strtol(text, NULL, 10) : 0;
	return wlr_xcursor_manager_create(getenv("XCURSOR_THEME"),
	                                  size > 0 && size <= 512 ? size : DEFAULT_CURSOR_SIZE);
}

static void finish(void *part)
{
	struct cursor_image *image = part;
	clock_set_alarm(&image->server->clock, &image->rest, TIME_NEVER);
	wlr_xcursor_manager_destroy(image->theme);
}

bool cursor_image_start(struct server *server)
{
	struct cursor_image *image = SERVER_ADD_PART(server, struct cursor_image, finish);
	if (!image) {
		return false;
	}
	image->server = server;
	image->theme = create_theme();
	image->shape = "default";
	image->used_at = TIME_NEVER;
	image->rest.ring = handle_rest;
	server->seat->image = image;
	server->seat->cursor_theme = image->theme;
	HOOK(image, &server->seat->cursor->events.touch_down, handle_touch);
	HOOK(image, &server->events.config, handle_config);
	return image->theme;
}
