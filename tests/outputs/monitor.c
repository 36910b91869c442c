#include "tests/outputs/monitor.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wlr/backend/session.h>
#include <wlr/interfaces/wlr_output.h>
#include <wlr/version.h>

#include "compositor/server/graphics.h"
#include "policy/showing/power.h"
#include "tests/fixture/arena.h"
#include "tests/fixture/folder.h"

struct rig *rig;
static struct wlr_backend *backend;

static bool test(struct wlr_output *wlr, const struct wlr_output_state *state)
{
	const struct monitor *monitor = wl_container_of(wlr, monitor, wlr);
	int most = monitor->traits.max_width;
	return !monitor->traits.dead && graphics_has_console(rig->server) &&
	       !(most && (state->committed & WLR_OUTPUT_STATE_BUFFER) && state->buffer->width > most);
}

static void show(struct monitor *monitor, struct wlr_buffer *buffer)
{
	const struct wlr_client_buffer *direct = wlr_client_buffer_get(buffer);
	buffer = direct ? direct->source : buffer;
	void *data;
	uint32_t format;
	size_t stride;
	if (buffer->width == MONITOR_WIDTH &&
	    wlr_buffer_begin_data_ptr_access(buffer, WLR_BUFFER_DATA_PTR_ACCESS_READ, &data, &format,
	                                     &stride)) {
		memcpy(monitor->picture, data, sizeof(monitor->picture));
		wlr_buffer_end_data_ptr_access(buffer);
	}
}

static void take_gamma(struct monitor *monitor, const struct wlr_output_state *state)
{
#if WLR_VERSION_MINOR < 20
	if (state->committed & WLR_OUTPUT_STATE_GAMMA_LUT) {
		monitor->tinted = state->gamma_lut_size > 0;
	}
#else
	if (state->committed & WLR_OUTPUT_STATE_COLOR_TRANSFORM) {
		monitor->tinted = state->color_transform;
	}
#endif
}

static bool commit(struct wlr_output *wlr, const struct wlr_output_state *state)
{
	struct monitor *monitor = wl_container_of(wlr, monitor, wlr);
	monitor->tries++;
	if (monitor->traits.fickle || !test(wlr, state)) {
		return false;
	}
	if (state->committed & WLR_OUTPUT_STATE_BUFFER) {
		show(monitor, state->buffer);
		monitor->torn = state->tearing_page_flip;
	}
	if (state->committed & WLR_OUTPUT_STATE_ADAPTIVE_SYNC_ENABLED) {
		wlr->adaptive_sync_status = state->adaptive_sync_enabled
		                                ? WLR_OUTPUT_ADAPTIVE_SYNC_ENABLED
		                                : WLR_OUTPUT_ADAPTIVE_SYNC_DISABLED;
	}
	take_gamma(monitor, state);
	return true;
}

static size_t get_gamma_size(struct wlr_output *wlr)
{
	return 16;
}

static void unplug_all(void)
{
	struct output *output, *next;
	wl_list_for_each_safe (output, next, &rig->server->outputs, link) {
		backend = output->wlr->backend;
		wlr_output_destroy(output->wlr);
	}
}

static void set_up(void)
{
	folder_enter();
	rig = rig_create();
	struct settings settings = rig->server->policy->settings;
	settings.animation_speed = 0;
	policy_configure(rig->server->policy, &settings);
	unplug_all();
	static uint32_t white[MONITOR_HEIGHT * MONITOR_WIDTH];
	memset(white, 0xff, sizeof(white));
	ck_assert_int_eq(pwrite(rig_actor(rig, 0)->memory, white, sizeof(white), 0), sizeof(white));
}

static void tear_down(void)
{
	unplug_all();
	rig_destroy(rig);
	folder_leave();
}

TEST_FIXTURE(set_up, tear_down)

void monitor_configure(const char *name, const char *key, const char *value)
{
	char cause[200];
	struct ini_file_entry entry = {arena_printf("output %s", name), key, value,
	                               .place = {"test", 1}};
	ck_assert_msg(config_outputs_add(&rig->config.outputs, &entry, &rig->config.warnings, cause,
	                                 sizeof(cause)),
	              "%s", cause);
}

struct monitor *monitor_plug(const char *name, struct monitor_traits traits)
{
	static const struct wlr_output_impl impl = {
		.test = test,
		.commit = commit,
		.get_gamma_size = get_gamma_size,
	};
	static const int sizes[][2] = {{MONITOR_WIDTH, MONITOR_HEIGHT}, {160, 120}, {2560, 1600}};
	struct monitor *monitor = calloc(1, sizeof(*monitor));
	ck_assert_ptr_nonnull(monitor);
	struct wlr_output *wlr = &monitor->wlr;
	wlr_output_init(wlr, backend, &impl, rig->server->loop, NULL);
	wlr_output_set_name(wlr, name);
	wlr_output_set_description(wlr, name);
	for (size_t i = 0; i < COUNT(sizes); i++) {
		monitor->modes[i] = (struct wlr_output_mode){
			.width = sizes[i][0], .height = sizes[i][1], .refresh = 60000, .preferred = i == 0};
		wl_list_insert(wlr->modes.prev, &monitor->modes[i].link);
	}
	monitor->traits = traits;
	wlr->phys_width = traits.width_mm;
	wlr->phys_height = traits.height_mm;
	wlr->adaptive_sync_supported = traits.adaptive_sync;
	wl_signal_emit(&rig->server->events.new_output, wlr);
	monitor_wait(0);
	return monitor;
}

const char *monitor_display(const struct monitor *monitor)
{
	const struct display *display = ((const struct output *)monitor->wlr.data)->display;
	return display ? arena_printf("%d,%d %dx%d", display->bounds.x, display->bounds.y,
	                              display->bounds.width, display->bounds.height)
	               : "none";
}

uint32_t monitor_pixel(const struct monitor *monitor, int x, int y)
{
	/* A mirror may come before its source. */
	rig_render(rig);
	rig_render(rig);
	return monitor->picture[y][x] & 0xffffff;
}

void monitor_run(const char *script)
{
	rig_run(rig, 0, script, &(struct dice){0});
	ck_assert_msg(rig->actors[0].display, "the app was cut off");
}

void monitor_wait(int ms)
{
	clock_set(&rig->server->clock, server_now(rig->server) + ms, true);
	rig_pump(rig);
}

void monitor_set_power(const struct monitor *monitor, bool on)
{
	power_set_display(rig->server->policy, ((struct output *)monitor->wlr.data)->display, on);
	server_settle(rig->server);
}

void monitor_set_console(bool ours)
{
	static struct wlr_session session;
	session.active = ours;
	rig->server->session = &session;
	if (ours) {
		wl_signal_emit(&rig->server->events.console, NULL);
		monitor_wait(0);
	}
}
