/* Commits that fail, other consoles, and resets of the GPU. */
#include <stdio.h>
#include <stdlib.h>
#include <wlr/render/wlr_renderer.h>
#include <wlr/types/wlr_compositor.h>
#include <wlr/types/wlr_scene.h>

#include "compositor/seat/seat.h"
#include "tests/outputs/monitor.h"

#define TINT "zwlr_gamma_control_manager_v1.get_gamma_control zwlr_gamma_control_v1.set_gamma"
#define SOUND ((struct monitor_traits){0})

static void count_callbacks(struct wlr_scene_buffer *buffer, int x, int y, void *count)
{
	const struct wlr_surface *surface = wlr_scene_surface_try_from_buffer(buffer)->surface;
	*(int *)count += wl_list_length(&surface->current.frame_callback_list);
}

static int waiting_callbacks(void)
{
	int count = 0;
	wlr_scene_node_for_each_buffer(&rig->server->trees.windows->node, count_callbacks, &count);
	return count;
}

TEST(a_fallback_mode_keeps_the_scale_and_the_rotation)
{
	monitor_configure("DP-1", "mode", "2560x1600");
	monitor_configure("DP-1", "scale", "2");
	monitor_configure("DP-1", "rotation", "90");
	struct monitor *monitor = monitor_plug("DP-1", (struct monitor_traits){.max_width = 200});
	ck_assert_str_eq(monitor_display(monitor), "0,0 60x80");
}

TEST(an_output_that_cannot_be_lit_stays_listed_and_is_tried_again)
{
	monitor_configure("DP-1", "scale", "2");
	struct monitor *monitor = monitor_plug("DP-1", (struct monitor_traits){.dead = true});
	monitor_wait(1000);
	ck_assert_str_eq(monitor_display(monitor), "none");
	ck_assert_ptr_nonnull(actor_find(&rig->actors[0], "zwlr_output_head_v1"));
	monitor->traits.dead = false;
	monitor_wait(1000);
	ck_assert_str_eq(monitor_display(monitor), "0,0 160x120");
}

TEST(a_failed_wake_is_tried_again)
{
	struct monitor *monitor = monitor_plug("DP-1", SOUND);
	monitor_set_power(monitor, false);
	monitor->traits.fickle = true;
	monitor_set_power(monitor, true);
	monitor_wait(1000);
	ck_assert(!monitor->wlr.enabled);
	monitor->traits.fickle = false;
	monitor_wait(1000);
	ck_assert(monitor->wlr.enabled);
	ck_assert_int_eq(monitor_pixel(monitor, 9, 9), BACKGROUND);
}

TEST(a_failed_frame_is_tried_again_and_its_clients_wait_for_that)
{
	struct monitor *monitor = monitor_plug("DP-1", SOUND);
	monitor_run(FULLSCREEN);
	monitor->traits.fickle = true;
	monitor_run("wl_surface.frame " DRAW);
	rig_render(rig);
	ck_assert_int_eq(waiting_callbacks(), 1);
	monitor->traits.fickle = false;
	monitor_wait(1000);
	ck_assert_int_eq(waiting_callbacks(), 0);
}

TEST(nothing_is_drawn_on_another_console_and_all_goes_on_afterwards)
{
	struct monitor *monitor = monitor_plug("DP-1", SOUND);
	monitor_run(FULLSCREEN);
	monitor_set_console(false);
	monitor->tries = 0;
	monitor_run("wl_surface.frame " DRAW);
	rig_render(rig);
	struct monitor *late = monitor_plug("DP-2", SOUND);
	monitor_wait(100000);
	ck_assert_int_eq(monitor->tries, 0);
	ck_assert_int_eq(waiting_callbacks(), 1);

	monitor_set_console(true);
	monitor_wait(1000);
	ck_assert_int_eq(waiting_callbacks(), 0);
	ck_assert_str_eq(monitor_display(late), "320,0 320x240");
}

TEST(a_display_that_went_to_sleep_on_another_console_is_off_afterwards)
{
	struct monitor *monitor = monitor_plug("DP-1", SOUND);
	monitor_set_console(false);
	monitor_set_power(monitor, false);
	monitor_set_console(true);
	ck_assert(!monitor->wlr.enabled);
}

TEST(gamma_survives_a_switch_of_console)
{
	struct monitor *monitor = monitor_plug("DP-1", SOUND);
	monitor_run(TINT);
	ck_assert(monitor->tinted);
	monitor_set_console(false);
	monitor->tinted = false;
	monitor_run("zwlr_gamma_control_v1.set_gamma");
	monitor_set_console(true);
	ck_assert(monitor->tinted);
}

TEST(gamma_is_reset_even_if_its_tool_ends_while_the_display_is_off)
{
	struct monitor *monitor = monitor_plug("DP-1", SOUND);
	monitor_run(TINT);
	monitor_set_power(monitor, false);
	monitor_run("zwlr_gamma_control_v1.destroy");
	ck_assert(monitor->tinted);
	monitor_set_power(monitor, true);
	ck_assert(!monitor->tinted);
}

static const char *const first_heads[] = {
	ENABLE ":p " HEAD "set_scale:512 " HEAD "set_position:0,500 ",
	"zwlr_output_configuration_v1.disable_head:p ",
};

TEST_EACH(a_tool_changes_all_heads_or_none, first_heads)
{
	struct monitor *first = monitor_plug("DP-1", SOUND), *second = monitor_plug("DP-2", SOUND);
	char script[500];
	snprintf(script, sizeof(script), PROPOSE "%s" ENABLE " " HEAD "set_transform:1 " APPLY, *row);
	second->traits.fickle = true;
	monitor_run(script);
	ck_assert(first->wlr.enabled);
	ck_assert_str_eq(monitor_display(first), "0,0 320x240");
	ck_assert_str_eq(monitor_display(second), "320,0 320x240");

	second->traits.fickle = false;
	monitor_run(script);
	ck_assert_str_eq(monitor_display(first), row == first_heads ? "0,500 160x120" : "none");
	ck_assert_str_eq(monitor_display(second), "320,0 240x320");
}

TEST(windows_and_the_cursor_are_back_after_each_reset_of_the_gpu)
{
	struct server *server = rig->server;
	struct monitor *monitor = monitor_plug("DP-1", SOUND);
	monitor_run(FULLSCREEN);
	/* With a cursor over it, the window is drawn from its texture. */
	wlr_cursor_set_xcursor(server->seat->cursor, server->seat->cursor_theme, "default");
	ck_assert_int_eq(monitor_pixel(monitor, 9, 9), 0xffffff);
	for (int i = 0; i < 3; i++) {
		uintptr_t lost = (uintptr_t)server->renderer;
		wl_signal_emit_mutable(&server->renderer->events.lost, NULL);
		monitor->picture[9][9] = 0;
		monitor_wait(1000);
		ck_assert((uintptr_t)server->renderer != lost);
		ck_assert_int_eq(monitor_pixel(monitor, 9, 9), 0xffffff);
		const struct wlr_output_cursor *cursor =
			wl_container_of(monitor->wlr.cursors.next, cursor, link);
		ck_assert_ptr_eq(cursor->texture->renderer, server->renderer);
	}
	monitor_run(FILL);
	ck_assert_int_eq(monitor_pixel(monitor, 9, 9), 0xffffff);
}

TEST(a_gpu_that_is_slow_to_come_back_is_waited_for)
{
	struct monitor *monitor = monitor_plug("DP-1", SOUND);
	uintptr_t lost = (uintptr_t)rig->server->renderer;
	/* Headless, wlroots has no device for this one but that which the variable names. */
	setenv("WLR_RENDERER", "gles2", 1);
	setenv("WLR_RENDER_DRM_DEVICE", "/nonexistent", 1);
	wl_signal_emit_mutable(&rig->server->renderer->events.lost, NULL);
	monitor_wait(1000);
	ck_assert((uintptr_t)rig->server->renderer == lost);
	setenv("WLR_RENDERER", "pixman", 1);
	unsetenv("WLR_RENDER_DRM_DEVICE");
	monitor_wait(1000);
	ck_assert((uintptr_t)rig->server->renderer != lost);
	ck_assert_int_eq(monitor_pixel(monitor, 9, 9), BACKGROUND);
}
