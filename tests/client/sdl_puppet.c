/*
 * Usage: sdl-puppet secure|overlay before|after
 * A green SDL window named "game", which gets its parameters before or after it is first shown.
 * SIGUSR1 hides it or shows it again. It prints "drawn" or "hidden" once the compositor knows.
 */
#include <fanlight/sdl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <wayland-client.h>

static int pass_on_signals(void *signals)
{
	for (int signal; sigwait(signals, &signal) == 0;) {
		SDL_PushEvent(&(SDL_Event){.type = SDL_USEREVENT});
	}
	return 0;
}

static void report(SDL_Window *window, const char *done)
{
	SDL_SysWMinfo info;
	if (fanlight_sdl_is_wayland(window, &info)) {
		wl_display_roundtrip(info.info.wl.display);
	}
	puts(done);
}

static void draw(SDL_Window *window)
{
	SDL_FillRect(SDL_GetWindowSurface(window), NULL, 0xff00ff00);
	SDL_UpdateWindowSurface(window);
	report(window, "drawn");
}

int main(int argc, char **argv)
{
	static sigset_t signals;
	setlinebuf(stdout);
	sigaddset(&signals, SIGUSR1);
	sigprocmask(SIG_BLOCK, &signals, NULL);
	SDL_SetHint(SDL_HINT_VIDEODRIVER, "wayland");
	if (argc != 3 || SDL_Init(SDL_INIT_VIDEO) != 0) {
		return 1;
	}
	SDL_DetachThread(SDL_CreateThread(pass_on_signals, "signals", &signals));
	SDL_Window *window = SDL_CreateWindow("game", 0, 0, 400, 200, SDL_WINDOW_HIDDEN);
	SDL_GetWindowSurface(window);
	if (strcmp(argv[2], "after") == 0) {
		SDL_ShowWindow(window);
	}

	struct fanlight *fanlight = fanlight_sdl_connect(window, NULL);
	struct wl_surface *surface = fanlight_sdl_get_surface(window);
	struct fanlight_params params =
		fanlight_params_overlay(FANLIGHT_GRAVITY_LEFT | FANLIGHT_GRAVITY_TOP, 100, 100);
	struct fanlight_window *lasting = NULL;
	if (strcmp(argv[1], "secure") == 0) {
		lasting = fanlight_window_create_secure(fanlight, surface, NULL);
	} else {
		SDL_SetWindowBordered(window, SDL_FALSE);
		lasting = fanlight_window_create(fanlight, surface, &params, NULL);
	}
	SDL_ShowWindow(window);
	draw(window);

	for (SDL_Event event; SDL_WaitEvent(&event) && event.type != SDL_QUIT;) {
		if (event.type == SDL_USEREVENT && SDL_GetWindowFlags(window) & SDL_WINDOW_SHOWN) {
			SDL_HideWindow(window);
			report(window, "hidden");
		} else if (event.type == SDL_USEREVENT) {
			SDL_ShowWindow(window);
			draw(window);
		}
	}
	fanlight_window_destroy(lasting);
	fanlight_disconnect(fanlight);
	SDL_Quit();
	return 0;
}
