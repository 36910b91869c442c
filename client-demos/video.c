/*
 * A video player, built as around Android's SurfaceView. The picture is an application_media
 * window under its parent, which has a hole for it. A new picture never redraws the controls.
 */
#include <fanlight/views.h>
#include <math.h>
#include <stdio.h>

#define FRAME_MS 33

struct player {
	struct fanlight_view *hole, *picture, *button;
	struct fanlight_source *next_frame, *follow;
	double seconds;
	bool playing;
};

static void draw_picture(void *data, cairo_t *cr, double width, double height)
{
	const struct player *player = data;
	cairo_pattern_t *sky = cairo_pattern_create_linear(0, 0, 0, height * 0.7);
	cairo_pattern_add_color_stop_rgb(sky, 0, 0.20, 0.19, 0.45);
	cairo_pattern_add_color_stop_rgb(sky, 1, 0.96, 0.53, 0.42);
	cairo_set_source(cr, sky);
	cairo_paint(cr);
	cairo_pattern_destroy(sky);

	fanlight_cairo_set_color(cr, 0xffffe2a3);
	cairo_arc(cr, width * 0.68, height * (0.42 + 0.08 * sin(player->seconds / 2)), height / 8, 0,
	          2 * M_PI);
	cairo_fill(cr);

	static const uint32_t hills[] = {0xff7a4a78, 0xff4d3766, 0xff2a2549};
	for (int i = 0; i < 3; i++) {
		cairo_move_to(cr, 0, height);
		for (int x = 0; x < width + 8; x += 8) {
			double phase = x / width * (9 - 2 * i) + player->seconds * (i + 1) / 2 + 2 * i;
			cairo_line_to(cr, x, height * (0.58 + 0.12 * i + 0.05 * sin(phase)));
		}
		cairo_line_to(cr, width + 8, height);
		fanlight_cairo_set_color(cr, hills[i]);
		cairo_fill(cr);
	}
}

/* The hole is drawn whenever it has moved or changed size, so the picture follows from here. */
static void draw_hole(void *data, cairo_t *cr, double width, double height)
{
	struct player *player = data;
	cairo_set_operator(cr, CAIRO_OPERATOR_CLEAR);
	cairo_paint(cr);
	fanlight_timer_start(player->follow, 0);
}

static void follow_hole(void *data)
{
	struct player *player = data;
	struct fanlight_frame hole = fanlight_view_get_bounds(player->hole);
	struct fanlight_params params = fanlight_params_default();
	params.type = FANLIGHT_TYPE_APPLICATION_MEDIA;
	params.flags =
		FANLIGHT_FLAG_NOT_FOCUSABLE | FANLIGHT_FLAG_NOT_TOUCHABLE | FANLIGHT_FLAG_LAYOUT_NO_LIMITS;
	params.gravity = FANLIGHT_GRAVITY_LEFT | FANLIGHT_GRAVITY_TOP;
	params.x = hole.x;
	params.y = hole.y;
	params.width = hole.width;
	params.height = hole.height;
	struct fanlight_error error;
	if (fanlight_view_is_attached(player->picture)
	        ? !fanlight_wm_update_view_layout(player->picture, &params, &error)
	        : !fanlight_wm_add_view(player->picture, &params, &error)) {
		fprintf(stderr, "%s\n", error.message);
	}
}

static void next_frame(void *data)
{
	struct player *player = data;
	player->seconds += FRAME_MS / 1000.0;
	fanlight_view_invalidate(player->picture);
	fanlight_timer_start(player->next_frame, FRAME_MS);
}

static void on_toggle(void *data, struct fanlight_view *button)
{
	struct player *player = data;
	player->playing = !player->playing;
	fprintf(stderr, "%s\n", player->playing ? "Playing" : "Paused");
	fanlight_text_set(button, player->playing ? "Pause" : "Play");
	fanlight_timer_start(player->next_frame, player->playing ? FRAME_MS : -1);
}

static void on_create(void *data, struct fanlight_activity *activity)
{
	struct player *player = data;
	struct fanlight_context *context = fanlight_activity_get_context(activity);
	player->next_frame = fanlight_timer_create(context, next_frame, player);
	player->follow = fanlight_timer_create(context, follow_hole, player);
	player->picture = fanlight_canvas_create(context, draw_picture, player);
	fanlight_wm_set_title(player->picture, "Picture");

	struct fanlight_view *stage = fanlight_frame_create(context);
	fanlight_view_set_padding(stage, 12, 12, 12, 12);
	player->hole = fanlight_view_add(stage, fanlight_canvas_create(context, draw_hole, player));
	fanlight_view_set_size(player->hole, FANLIGHT_SIZE_MATCH_PARENT, FANLIGHT_SIZE_MATCH_PARENT);

	struct fanlight_view *bar =
		fanlight_view_add(stage, fanlight_linear_create(context, FANLIGHT_HORIZONTAL, 16));
	fanlight_view_set_size(bar, FANLIGHT_SIZE_MATCH_PARENT, FANLIGHT_SIZE_WRAP_CONTENT);
	fanlight_view_set_layout_gravity(bar, FANLIGHT_GRAVITY_BOTTOM);
	fanlight_view_set_gravity(bar, FANLIGHT_GRAVITY_CENTER_VERTICAL);
	fanlight_view_set_padding(bar, 12, 12, 12, 12);
	fanlight_view_set_background(bar, 0x66000000, 0);
	player->button = fanlight_view_add(bar, fanlight_button_create(context, "", on_toggle, player));
	fanlight_button_set_style(player->button, FANLIGHT_BUTTON_PRIMARY);
	fanlight_view_set_size(player->button, 96, FANLIGHT_SIZE_WRAP_CONTENT);
	fanlight_view_add(bar, fanlight_text_create(context, "The picture is a window under this one"));

	fanlight_activity_get_params(activity)->width = 600;
	fanlight_activity_set_content_view(activity, stage);
}

static void on_attach(void *data, struct fanlight_activity *activity)
{
	struct player *player = data;
	fanlight_view_focus(player->button);
	on_toggle(player, player->button);
}

int main(void)
{
	struct player player = {0};
	struct fanlight_activity_listener listener = {.create = on_create, .attach = on_attach};
	struct fanlight_error error;
	struct fanlight_app *app = fanlight_app_create("org.fanlight.demo.video", &error);
	bool ok = app && fanlight_activity_start(app, "Video", &listener, &player, &error) &&
	          fanlight_app_run(app, &error);
	if (!ok) {
		fprintf(stderr, "fanlight-demo-video: %s\n", error.message);
	}
	fanlight_app_destroy(app);
	return !ok;
}
