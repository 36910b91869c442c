#include "compositor/outputs/repaint.h"

#include <stdlib.h>

#include "compositor/outputs/output.h"

/* An output that may still show an old picture. */
struct laggard {
	struct repaint *repaint;
	struct wl_list link; /* repaint.laggards */
	const struct output *output;
	bool committed; /* a new picture */
	uint32_t first_commit;
	struct hook hooks[3];
};

static void forget(struct laggard *laggard)
{
	UNHOOK(laggard);
	wl_list_remove(&laggard->link);
	free(laggard);
}

static void catch_up(void *owner, void *data)
{
	struct repaint *repaint = ((struct laggard *)owner)->repaint;
	forget(owner);
	if (wl_list_empty(&repaint->laggards)) {
		repaint->done(repaint);
	}
}

static bool mirrors_old_picture(const struct laggard *laggard)
{
	const struct laggard *other;
	wl_list_for_each (other, &laggard->repaint->laggards, link) {
		if (other->output == laggard->output->source && !other->committed) {
			return true;
		}
	}
	return false;
}

static void handle_commit(void *owner, void *data)
{
	struct laggard *laggard = owner;
	const struct wlr_output_event_commit *event = data;
	if (!event->output->enabled) {
		catch_up(laggard, NULL);
	} else if (!laggard->committed && (event->state->committed & WLR_OUTPUT_STATE_BUFFER) &&
	           !mirrors_old_picture(laggard)) {
		laggard->committed = true;
		laggard->first_commit = event->output->commit_seq;
	}
}

static void handle_present(void *owner, void *data)
{
	struct laggard *laggard = owner;
	const struct wlr_output_event_present *event = data;
	/* The numbers wrap around. */
	bool is_new = laggard->committed && (int32_t)(event->commit_seq - laggard->first_commit) >= 0;
	if (is_new && event->presented) {
		catch_up(laggard, NULL);
	} else {
		wlr_output_schedule_frame(event->output);
	}
}

bool repaint_await(struct repaint *repaint, struct server *server,
                   void (*done)(struct repaint *repaint))
{
	repaint->done = done;
	wl_list_init(&repaint->laggards);
	struct output *output;
	wl_list_for_each (output, &server->outputs, link) {
		if (!output_is_lit(output)) {
			continue;
		}
		struct laggard *laggard = calloc(1, sizeof(*laggard));
		if (!laggard) {
			repaint_cancel(repaint);
			return false;
		}
		laggard->repaint = repaint;
		laggard->output = output;
		wl_list_insert(&repaint->laggards, &laggard->link);
		HOOK(laggard, &output->wlr->events.commit, handle_commit);
		HOOK(laggard, &output->wlr->events.present, handle_present);
		HOOK(laggard, &output->wlr->events.destroy, catch_up);
		wlr_output_schedule_frame(output->wlr);
	}
	if (wl_list_empty(&repaint->laggards)) {
		done(repaint);
	}
	return true;
}

void repaint_cancel(struct repaint *repaint)
{
	struct laggard *laggard, *next;
	wl_list_for_each_safe (laggard, next, &repaint->laggards, link) {
		forget(laggard);
	}
}
