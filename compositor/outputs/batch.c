#include "compositor/outputs/batch.h"

#include <stdlib.h>
#include <wlr/types/wlr_output_swapchain_manager.h>
#include <wlr/util/log.h>

/* An output as it was before its commit. */
struct undo {
	struct wlr_output *wlr;
	bool enabled;
	struct wlr_output_state settings;
};

bool batch_test(struct server *server, const struct wlr_backend_output_state *states, size_t count)
{
	struct wlr_output_swapchain_manager manager;
	wlr_output_swapchain_manager_init(&manager, server->backend);
	bool ok = count == 0 || wlr_output_swapchain_manager_prepare(&manager, states, count);
	wlr_output_swapchain_manager_finish(&manager);
	return ok;
}

static void note(struct undo *undo, struct wlr_output *wlr)
{
	*undo = (struct undo){.wlr = wlr, .enabled = wlr->enabled};
	struct wlr_output_state *state = &undo->settings;
	wlr_output_state_init(state);
	wlr_output_state_set_enabled(state, true);
	if (wlr->current_mode) {
		wlr_output_state_set_mode(state, wlr->current_mode);
	} else if (wlr->width) {
		wlr_output_state_set_custom_mode(state, wlr->width, wlr->height, wlr->refresh);
	}
	wlr_output_state_set_scale(state, wlr->scale);
	wlr_output_state_set_transform(state, wlr->transform);
	wlr_output_state_set_adaptive_sync_enabled(state, wlr->adaptive_sync_status ==
	                                                      WLR_OUTPUT_ADAPTIVE_SYNC_ENABLED);
}

/* Only an output that is on takes settings, so one that was off gets them before it goes off. */
static void revert(const struct undo *undo)
{
	bool ok = (!undo->enabled && !undo->wlr->enabled) ||
	          wlr_output_commit_state(undo->wlr, &undo->settings);
	if (!undo->enabled) {
		struct wlr_output_state off;
		wlr_output_state_init(&off);
		wlr_output_state_set_enabled(&off, false);
		ok = wlr_output_commit_state(undo->wlr, &off);
		wlr_output_state_finish(&off);
	}
	if (!ok) {
		wlr_log(WLR_ERROR, "Cannot change the output %s back", undo->wlr->name);
	}
}

bool batch_commit(const struct wlr_backend_output_state *states, size_t count)
{
	struct undo *undos = calloc(count + 1, sizeof(*undos));
	size_t tried = 0;
	bool ok = undos;
	/* Those that go off come first, since the others may need what they use. */
	for (int on = 0; on <= 1; on++) {
		for (size_t i = 0; ok && i < count; i++) {
			if (states[i].base.enabled == on) {
				note(&undos[tried++], states[i].output);
				ok = wlr_output_commit_state(states[i].output, &states[i].base);
			}
		}
	}
	for (size_t i = tried; i-- > 0;) {
		if (!ok && i + 1 < tried) {
			revert(&undos[i]);
		}
		wlr_output_state_finish(&undos[i].settings);
	}
	free(undos);
	return ok;
}
