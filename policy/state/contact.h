/* A finger, or the pointer with a button held. */
#pragma once

#include "policy/base/rect.h"
#include "policy/state/writer.h"

struct contact {
	WRITTEN_BY (touch) {
		bool down;
		int id;
		double x, y;
		double down_x, down_y;
		uint32_t obscured; /* enum obscured, as of when it landed */
	};
	WRITTEN_BY (touch, drag) {
		struct window *window; /* NULL if nobody took it, or its window has gone */
	};
	WRITTEN_BY (drag) {
		bool active; /* it moves or resizes the window, whose client no longer hears of it */
		bool carries; /* it drags data too, which is for what lies under the window */
		uint32_t edges;
		double x, y;
		struct rect frame;
	}
	drag;
};
