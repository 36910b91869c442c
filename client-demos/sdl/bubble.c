/*
 * A floating bubble in SDL 2. Its rim drags it, its middle posts a toast, and a right click closes
 * it. Under another compositor, and on X11, it is a plain window.
 */
#include <fanlight/sdl.h>

#define SIZE 80
#define BUTTON_RADIUS 16

static double distance_from_middle(int x, int y)
{
	return SDL_sqrt(SDL_pow(x + 0.5 - SIZE / 2.0, 2) + SDL_pow(y + 0.5 - SIZE / 2.0, 2));
}

static SDL_HitTestResult hit_test(SDL_Window *window, const SDL_Point *point, void *data)
{
	return distance_from_middle(point->x, point->y) > BUTTON_RADIUS ? SDL_HITTEST_DRAGGABLE
	                                                                : SDL_HITTEST_NORMAL;
}

static void draw_disc(SDL_Renderer *renderer, double radius, SDL_Color color)
{
	for (int y = 0; y < SIZE; y++) {
		for (int x = 0; x < SIZE; x++) {
			double cover = SDL_clamp(radius - distance_from_middle(x, y), 0, 1);
			SDL_SetRenderDrawColor(renderer, color.r, color.g, color.b, (Uint8)(cover * color.a));
			SDL_RenderDrawPoint(renderer, x, y);
		}
	}
}

static void draw(SDL_Renderer *renderer)
{
	SDL_SetRenderDrawColor(renderer, 0, 0, 0, 0);
	SDL_RenderClear(renderer);
	SDL_SetRenderDrawBlendMode(renderer, SDL_BLENDMODE_BLEND);
	draw_disc(renderer, SIZE / 2.0, (SDL_Color){0xf4, 0xb3, 0x50, 0xff});
	draw_disc(renderer, BUTTON_RADIUS, (SDL_Color){0x34, 0x3d, 0x4f, 0xff});
	SDL_RenderPresent(renderer);
}

static void quit(void *data, struct fanlight_window *overlay, const struct fanlight_error *error)
{
	SDL_Log("%s", error->message);
	SDL_PushEvent(&(SDL_Event){.type = SDL_QUIT});
}

int main(void)
{
	SDL_SetHint(SDL_HINT_VIDEODRIVER, "wayland,x11");
	SDL_SetHint(SDL_HINT_VIDEO_EGL_ALLOW_TRANSPARENCY, "1");
	SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
	SDL_Init(SDL_INIT_VIDEO);
	SDL_GL_SetAttribute(SDL_GL_ALPHA_SIZE, 8);
	SDL_Window *window = SDL_CreateWindow("Bubble", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
	                                      SIZE, SIZE, SDL_WINDOW_BORDERLESS | SDL_WINDOW_HIDDEN);
	SDL_Renderer *renderer = window ? SDL_CreateRenderer(window, -1, 0) : NULL;
	if (!renderer) {
		SDL_Log("%s", SDL_GetError());
		return 1;
	}
	SDL_SetWindowHitTest(window, hit_test, NULL);

	struct fanlight *fanlight = fanlight_sdl_connect(window, NULL);
	struct fanlight_params params = fanlight_params_overlay(FANLIGHT_GRAVITY_END, 24, 0);
	struct wl_surface *surface = fanlight_sdl_get_surface(window);
	struct fanlight_window *bubble = fanlight_window_create(fanlight, surface, &params, NULL);
	fanlight_window_set_listener(bubble, &(struct fanlight_window_listener){.rejected = quit}, 0);
	SDL_ShowWindow(window);

	for (SDL_Event event; SDL_WaitEvent(&event) && event.type != SDL_QUIT;) {
		if (event.type == SDL_WINDOWEVENT) {
			draw(renderer);
		} else if (event.type == SDL_MOUSEBUTTONUP && event.button.button == SDL_BUTTON_RIGHT) {
			break;
		} else if (event.type == SDL_MOUSEBUTTONDOWN && event.button.button == SDL_BUTTON_LEFT) {
			fanlight_toast_post(fanlight, "Hello from SDL", FANLIGHT_TOAST_DURATION_SHORT, NULL);
		}
	}

	fanlight_window_destroy(bubble);
	fanlight_disconnect(fanlight);
	SDL_Quit();
	return 0;
}
