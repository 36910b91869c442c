#include "tests/devices/laptop.h"

#include <stdlib.h>
#include <wlr/backend/headless.h>
#include <wlr/backend/multi.h>

#include "compositor/compositor.h"

TEST_FIXTURE(folder_enter, folder_leave)

static struct config config;
static struct server *server;

struct server *laptop_start(void)
{
	setenv("WLR_BACKENDS", "headless", 1);
	setenv("WLR_RENDERER", "pixman", 1);
	config_init(&config);
	server = compositor_create(&(struct server_options){.harness = true, .config = &config});
	ck_assert_ptr_nonnull(server);
	return server;
}

void laptop_stop(void)
{
	compositor_destroy(server);
	config_finish(&config);
}

static void add_output(struct wlr_backend *backend, void *added)
{
	*(struct wlr_output **)added = wlr_headless_add_output(backend, 800, 600);
}

struct wlr_output *laptop_plug(const char *name)
{
	struct wlr_output *added = NULL;
	server->plugging.name = name;
	wlr_multi_for_each_backend(server->backend, add_output, &added);
	server->plugging.name = NULL;
	return added;
}
