/* What an actor has to say: the globals, values worth trying, and scripts that get somewhere. */
#pragma once

#include <wayland-client.h>

#include "tests/fuzz/dice.h"

#define SURFACE "wl_compositor.create_surface "
#define XDG_SURFACE SURFACE "xdg_wm_base.get_xdg_surface "
#define BUFFER_OF(size) \
	"wl_shm.create_pool:1048576 wl_shm_pool.create_buffer:0," size ",0 wl_shm_pool.destroy "
#define ATTACH "wl_surface.attach:,0,0 wl_surface.damage:0,0,400,400 wl_surface.commit "
#define DRAW BUFFER_OF("w,h,r") ATTACH
#define SHOW "wl_surface.commit | " DRAW "| "
#define OPAQUE "wl_compositor.create_region wl_region.add:0,0,400,400 wl_surface.set_opaque_region "
#define TOPLEVEL XDG_SURFACE "xdg_surface.get_toplevel "
#define POSITIONER \
	"xdg_wm_base.create_positioner xdg_positioner.set_size:30,20 " \
	"xdg_positioner.set_anchor_rect:5,5,9,9 "
#define POPUP(parent) POSITIONER XDG_SURFACE "xdg_surface.get_popup:" parent " "
#define LAYER \
	SURFACE "zwlr_layer_shell_v1.get_layer_surface:,?,2,x zwlr_layer_surface_v1.set_size:60,30 "
#define LOCK \
	"ext_session_lock_manager_v1.lock " SURFACE "ext_session_lock_v1.get_lock_surface | " DRAW "|" \
	" "
#define CONFIGURE(how) \
	"zwlr_output_manager_v1.create_configuration:l zwlr_output_configuration_v1." how \
	"zwlr_output_configuration_v1.apply"

/* NULL for one that is not fuzzed. */
const struct wl_interface *vocabulary_global(const char *name);

int32_t vocabulary_number(struct dice *dice);
const char *vocabulary_string(struct dice *dice);
const char *vocabulary_package(struct dice *dice);
const char *vocabulary_script(struct dice *dice);

/* What the shell does, and what an app does that the shell hears of. */
const char *vocabulary_shell_script(struct dice *dice);
const char *vocabulary_cue(struct dice *dice);

/*
 * For a request that reaches outside the compositor, writes arguments as in actor_run() that run no
 * command but "true" and name no process but ours. False for any other request.
 */
bool vocabulary_harmless_words(char *words, size_t size, const struct wl_interface *interface,
                               int opcode, struct dice *dice);
