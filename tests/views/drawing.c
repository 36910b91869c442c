/* When and what the view root draws, counted in a canvas's callbacks. */
#include "tests/views/stage.h"

struct probe {
	struct fanlight_view *view;
	uint32_t color;
	int measures, draws;
};

static void measure(void *data, int *width, int *height)
{
	struct probe *probe = data;
	probe->measures++;
	*width = *height = 40;
}

static void draw(void *data, cairo_t *cr, double width, double height)
{
	struct probe *probe = data;
	probe->draws++;
	fanlight_cairo_set_color(cr, OPAQUE(probe->color));
	cairo_paint(cr);
}

static struct probe *add_probe(struct fanlight_view *container, uint32_t color)
{
	struct probe *probe = arena_alloc(sizeof(*probe));
	probe->color = color;
	probe->view = fanlight_canvas_create(stage.context, draw, probe);
	fanlight_canvas_on_measure(probe->view, measure);
	fanlight_view_add(container, probe->view);
	return probe;
}

/* What the probe has counted since the last call, once two frames have had their chance. */
static const char *work(struct probe *probe)
{
	stage_frame();
	stage_frame();
	const char *counts = arena_printf("%d measures, %d draws", probe->measures, probe->draws);
	probe->measures = probe->draws = 0;
	return counts;
}

TEST(many_requests_make_one_pass_and_none_make_none)
{
	struct fanlight_view *frame = fanlight_frame_create(stage.context);
	struct probe *probe = add_probe(frame, RED);
	stage_show(frame, "probe");
	work(probe);
	ck_assert_str_eq(work(probe), "0 measures, 0 draws");

	for (int i = 0; i < 100; i++) {
		fanlight_view_request_layout(probe->view);
		fanlight_view_invalidate(probe->view);
	}
	ck_assert_str_eq(work(probe), "1 measures, 1 draws");
	ck_assert_str_eq(work(probe), "0 measures, 0 draws");
}

TEST(only_the_views_that_changed_are_drawn_again)
{
	struct fanlight_view *row = fanlight_linear_create(stage.context, FANLIGHT_HORIZONTAL, 10);
	struct probe *left = add_probe(row, RED), *middle = add_probe(row, GREEN);
	struct probe *right = add_probe(row, BLUE);
	stage_show(row, "row");
	work(left);
	work(middle);

	left->color = YELLOW;
	fanlight_view_invalidate(left->view);
	ck_assert_str_eq(work(left), "0 measures, 1 draws");

	/* The next frame may go to another buffer, which must not bring the old colour back. */
	right->color = CYAN;
	fanlight_view_invalidate(right->view);
	ck_assert_str_eq(work(middle), "0 measures, 0 draws");
	struct screen screen = screen_capture(NULL);
	ck_assert_str_eq(screen_area(screen, YELLOW), "0 0 40 40");
	ck_assert_str_eq(screen_area(screen, GREEN), "50 0 40 40");
	ck_assert_str_eq(screen_area(screen, CYAN), "100 0 40 40");
}

static void animate(void *data, cairo_t *cr, double width, double height)
{
	struct probe *probe = data;
	if (++probe->draws < 5) {
		fanlight_view_invalidate(probe->view);
	}
}

TEST(a_view_that_invalidates_itself_while_it_draws_gets_another_frame)
{
	struct probe *probe = arena_alloc(sizeof(*probe));
	probe->view = fanlight_canvas_create(stage.context, animate, probe);
	fanlight_view_set_size(probe->view, 40, 40);
	stage_show(probe->view, "animation");
	AWAIT(probe->draws == 5);
	ck_assert_str_eq(work(probe), "0 measures, 5 draws");
}

/* Stripes that are one pixel of the display wide, which any scaling would blur. */
static void draw_stripes(void *data, cairo_t *cr, double width, double height)
{
	for (int x = 0; x < width * 1.5; x++) {
		fanlight_cairo_set_color(cr, OPAQUE(x % 2 ? BLUE : RED));
		cairo_rectangle(cr, x / 1.5, 0, 1 / 1.5, height);
		cairo_fill(cr);
	}
}

TEST(a_view_is_sharp_at_a_fractional_scale)
{
	struct fanlight_params params = stage_overlay(20, 20);
	params.display = ctl_field(
		ctl("{'command': 'display add', 'width': 300, 'height': 300, 'scale': 1.5}"), "name");
	struct fanlight_view *stripes = fanlight_canvas_create(stage.context, draw_stripes, NULL);
	fanlight_view_set_size(stripes, 40, 40);
	ASSERT_OK(fanlight_wm_add_view(stripes, &params, &stage.error));
	stage_frame();
	stage_frame();

	struct screen screen = screen_capture(params.display);
	ck_assert_str_eq(screen_area(screen, RED), "30 30 59 60");
	for (int x = 0; x < 60; x++) {
		ck_assert_uint_eq(screen_pixel(screen, 30 + x, 60), x % 2 ? BLUE : RED);
	}
}

TEST(a_shadow_lies_outside_the_frame)
{
	struct fanlight_view *card = stage_box(stage.context, RED, 200, 100);
	struct fanlight_params params = stage_overlay(100, 100);
	uint32_t desktop = screen_pixel(screen_capture(NULL), 200, 203);
	fanlight_wm_set_title(card, "card");
	fanlight_view_set_shadow(card, true);
	ASSERT_OK(fanlight_wm_add_view(card, &params, &stage.error));
	stage_frame();
	ASSERT_FRAME("card", "100 100 200 100");
	ASSERT_PIXEL(102, 102, RED);
	ck_assert_uint_ne(screen_pixel(screen_capture(NULL), 200, 203), desktop);
}
