/* A render pass, which collects layers and draws them all when it is submitted. */
#pragma once

#include "compositor/renderer/crew.h"
#include "compositor/renderer/stills.h"

/* What a renderer's passes share. */
struct studio {
	struct crew crew;
	struct stills stills;
	void (*first_still)(struct studio *studio); /* there are some, where there were none */
};

struct wlr_render_pass *pass_begin(struct studio *studio, struct wlr_buffer *buffer);
