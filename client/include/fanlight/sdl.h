/*
 * libfanlight for an SDL 2 window. All of this is inline: libfanlight itself does not link SDL.
 *
 * SDL 2 prefers X11, where the model is out of reach, so ask for Wayland before SDL_Init():
 *
 *     SDL_SetHint(SDL_HINT_VIDEODRIVER, "wayland,x11");
 *
 * Callbacks run while SDL pumps its events.
 */
#pragma once

#include <SDL.h>
#include <SDL_syswm.h>
#include <fanlight/fanlight.h>

/* Fills in `info`, and says whether its Wayland part is the one in use. */
static inline bool fanlight_sdl_is_wayland(SDL_Window *window, SDL_SysWMinfo *info)
{
	SDL_VERSION(&info->version);
	return SDL_GetWindowWMInfo(window, info) && info->subsystem == SDL_SYSWM_WAYLAND;
}

/* As fanlight_connect(), for all of SDL's windows. X11 is FANLIGHT_RESULT_UNSUPPORTED. */
static inline struct fanlight *fanlight_sdl_connect(SDL_Window *window,
                                                    struct fanlight_error *error)
{
	SDL_SysWMinfo info;
	return fanlight_connect(fanlight_sdl_is_wayland(window, &info) ? info.info.wl.display : NULL,
	                        error);
}

/*
 * The surface for fanlight_window_create() and its kin, or NULL on X11. It lasts through hiding and
 * showing, but SDL_CreateRenderer() and the first SDL_GetWindowSurface() may replace it: call them
 * first.
 */
static inline struct wl_surface *fanlight_sdl_get_surface(SDL_Window *window)
{
	SDL_SysWMinfo info;
	return fanlight_sdl_is_wayland(window, &info) ? info.info.wl.surface : NULL;
}
