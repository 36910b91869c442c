#include "compositor/scene/content_type.h"

#include <wlr/types/wlr_content_type_v1.h>

#include "compositor/scene/piece.h"
#include "util/count.h"

struct search {
	struct wlr_content_type_manager_v1 *manager;
	const char *name;
};

static void look_at(const struct piece *piece, void *data)
{
	static const char *const names[] = {
		[WP_CONTENT_TYPE_V1_TYPE_PHOTO] = "photo",
		[WP_CONTENT_TYPE_V1_TYPE_VIDEO] = "video",
		[WP_CONTENT_TYPE_V1_TYPE_GAME] = "game",
	};
	struct search *search = data;
	/* wlroots stores any number. */
	uint32_t type = wlr_surface_get_content_type_v1(search->manager, piece->surface);
	if (!search->name && type < COUNT(names)) {
		search->name = names[type];
	}
}

const char *content_type_name(struct view *view)
{
	struct search search = {view->server->content_types, NULL};
	piece_each(view, look_at, &search);
	return search.name;
}

bool content_type_start(struct server *server)
{
	server->content_types = wlr_content_type_manager_v1_create(server->display, 1);
	return server->content_types;
}
