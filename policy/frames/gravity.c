#include "policy/frames/gravity.h"

/* Each axis has four bits: the horizontal ones come first, and the vertical ones follow. */
enum {
	PULL_BEFORE = 0x2,
	PULL_AFTER = 0x4,
	CLIP = 0x8,
	DISPLAY_CLIP = 0x1000000,
	VERTICAL_SHIFT = 4,

	RELATIVE = 0x800000,
	START = RELATIVE | GRAVITY_LEFT,
	END = RELATIVE | GRAVITY_RIGHT,
};

/* One axis of a rectangle. */
struct span {
	int start, end;
};

static struct span horizontal(struct rect rect)
{
	return (struct span){rect.x, rect.x + rect.width};
}

static struct span vertical(struct rect rect)
{
	return (struct span){rect.y, rect.y + rect.height};
}

static struct rect join(struct span x, struct span y)
{
	return (struct rect){x.start, y.start, x.end > x.start ? x.end - x.start : 0,
	                     y.end > y.start ? y.end - y.start : 0};
}

uint32_t gravity_resolve(uint32_t gravity, bool rtl)
{
	if ((gravity & START) == START) {
		return (gravity & ~(uint32_t)START) | (rtl ? GRAVITY_RIGHT : GRAVITY_LEFT);
	}
	if ((gravity & END) == END) {
		return (gravity & ~(uint32_t)END) | (rtl ? GRAVITY_LEFT : GRAVITY_RIGHT);
	}
	return gravity & ~(uint32_t)RELATIVE;
}

bool gravity_fills(uint32_t gravity, uint32_t axis)
{
	uint32_t bits = axis == GRAVITY_FILL_VERTICAL ? gravity >> VERTICAL_SHIFT : gravity;
	return (bits & PULL_BEFORE) && (bits & PULL_AFTER);
}

static struct span place(uint32_t bits, int size, int offset, struct span room)
{
	struct span span;
	switch (bits & (PULL_BEFORE | PULL_AFTER)) {
	case PULL_BEFORE:
		span.start = room.start + offset;
		break;
	case PULL_AFTER:
		span.start = room.end - offset - size;
		break;
	case 0:
		span.start = room.start + (room.end - room.start - size) / 2 + offset;
		break;
	default:
		return (struct span){room.start + offset, room.end + offset};
	}
	span.end = span.start + size;
	if ((bits & CLIP) && !(bits & PULL_BEFORE) && span.start < room.start) {
		span.start = room.start;
	}
	if ((bits & CLIP) && !(bits & PULL_AFTER) && span.end > room.end) {
		span.end = room.end;
	}
	return span;
}

struct rect gravity_apply(uint32_t gravity, struct rect wanted, struct rect container)
{
	return join(place(gravity, wanted.width, wanted.x, horizontal(container)),
	            place(gravity >> VERTICAL_SHIFT, wanted.height, wanted.y, vertical(container)));
}

static struct span fit(uint32_t bits, struct span span, struct span room)
{
	if (bits & DISPLAY_CLIP) {
		return (struct span){span.start > room.start ? span.start : room.start,
		                     span.end < room.end ? span.end : room.end};
	}
	int size = span.end - span.start;
	if (size > room.end - room.start) {
		return room;
	}
	int start = clamp(span.start, room.start, room.end - size);
	return (struct span){start, start + size};
}

struct rect gravity_fit(uint32_t gravity, struct rect frame, struct rect display)
{
	return join(fit(gravity, horizontal(frame), horizontal(display)),
	            fit(gravity >> VERTICAL_SHIFT, vertical(frame), vertical(display)));
}
