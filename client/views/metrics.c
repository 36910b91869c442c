#include "client/views/metrics.h"

#include <math.h>

#include "client/plain/outputs.h"
#include "client/views/root.h"

#define MIN_TEXT_SCALE 0.5
#define MAX_TEXT_SCALE 4

struct metrics {
	struct object object;
	struct plain_outputs outputs;
};

static double distance(double at, int start, int length)
{
	return fmax(fmax(start - at, at - start - length), 0);
}

/* 0 for the output that fits best. Fanlight tells a window its frame even before it is drawn. */
static double misfit(const struct plain_output *output, const struct root *root, const char *name)
{
	if (root && root->window) {
		struct fanlight_frame frame = fanlight_window_get_frame(root->window);
		return distance(frame.x + frame.width / 2.0, output->x, output->width) +
		       distance(frame.y + frame.height / 2.0, output->y, output->height);
	}
	return root ? output->proxy != root->output : name && g_strcmp0(name, output->name) != 0;
}

static struct fanlight_display_metrics measure(const struct fanlight_context *context,
                                               const struct root *root)
{
	struct fanlight_display_metrics best = {.scale = 1};
	if (!context || context->ended) {
		return best;
	}
	root = root && !root->waits ? root : root_of(context->main_view);
	const char *name = context->main_params ? context->main_params->display : NULL;
	double least = INFINITY;
	const struct plain_output *output;
	wl_list_for_each (output, &context->owner->app->metrics->outputs.all, link) {
		double own = misfit(output, root, name);
		if (output->width > 0 && own < least) {
			least = own;
			best = (struct fanlight_display_metrics){output->width, output->height, output->scale};
		}
	}
	return best;
}

struct fanlight_display_metrics
fanlight_context_get_display_metrics(const struct fanlight_context *context)
{
	return measure(context, NULL);
}

struct fanlight_display_metrics fanlight_view_get_display_metrics(const struct fanlight_view *view)
{
	return measure(fanlight_view_get_context(view), root_of(view));
}

void fanlight_app_set_text_scale(struct fanlight_app *app, double scale)
{
	if (!object_enter(app) || scale == app->text_scale) {
		return;
	}
	if (!(scale >= MIN_TEXT_SCALE && scale <= MAX_TEXT_SCALE)) {
		object_complain(app, "a text scale is from 0.5 to 4");
		return;
	}
	app->text_scale = scale;
	const struct root *root;
	wl_list_for_each (root, &app->roots, link) {
		fanlight_view_request_layout(root->tree.top);
	}
}

double fanlight_app_get_text_scale(const struct fanlight_app *app)
{
	return app ? app->text_scale : 1;
}

/* A window whose display has changed, which it then counts as told. */
static struct root *next_changed(struct fanlight_app *app)
{
	struct root *root;
	wl_list_for_each (root, &app->roots, link) {
		struct fanlight_display_metrics now = measure(root->object.context, root);
		if (now.width != root->metrics.width || now.height != root->metrics.height ||
		    now.scale != root->metrics.scale) {
			root->metrics = now;
			return root;
		}
	}
	return NULL;
}

/* A callback may remove any window, so each search starts again. */
static void tick(struct object *object)
{
	for (struct root *root; (root = next_changed(object->app));) {
		view_broadcast(root->tree.top, FANLIGHT_WINDOW_DISPLAY_CHANGED);
	}
}

static void finish(struct object *object)
{
	plain_outputs_finish(&((struct metrics *)object)->outputs);
}

bool metrics_start(struct fanlight_app *app)
{
	app->metrics = object_create(&app->context, sizeof(*app->metrics), finish);
	if (app->metrics) {
		plain_outputs_init(&app->metrics->outputs, app->display);
		object_set_tick(&app->metrics->object, tick);
	}
	return app->metrics;
}
