#include "compositor/renderer/cells.h"

#include <stdlib.h>

/* With more patches in less room, cutting on would cost more than it saves. */
#define CROWD 16
#define CROWDED_AREA 16384

/* Long rows are quicker to draw, so a box is cut across unless it is this much wider than high. */
#define FLATTEST 8

/* The edge that is nearest to the middle of a span, or the span's start if none is inside it. */
struct cut {
	int start, end, at;
};

static void consider(struct cut *cut, int edge)
{
	int twice_middle = cut->start + cut->end;
	if (abs(2 * edge - twice_middle) < abs(2 * cut->at - twice_middle)) {
		cut->at = edge;
	}
}

static bool visit_whole(const struct patch *patches, int count, pixman_box32_t box,
                        cell_visitor visit, void *data)
{
	const struct layer **stack = malloc(count * sizeof(*stack));
	for (int i = 0; stack && i < count; i++) {
		stack[i] = patches[i].layer;
	}
	bool done = stack && visit(data, box, stack, count);
	free(stack);
	return done;
}

/* All the patches lie within the box. */
static bool divide(const struct patch *patches, int count, pixman_box32_t box, cell_visitor visit,
                   void *data)
{
	struct cut x = {box.x1, box.x2, box.x1}, y = {box.y1, box.y2, box.y1};
	for (int i = 0; i < count; i++) {
		consider(&x, patches[i].box.x1);
		consider(&x, patches[i].box.x2);
		consider(&y, patches[i].box.y1);
		consider(&y, patches[i].box.y2);
	}
	if (x.at == x.start && y.at == y.start) {
		return visit_whole(patches, count, box, visit, data);
	}
	if (count == 1 || (count > CROWD && cells_area(box) <= CROWDED_AREA)) {
		bool done = true;
		for (int i = 0; done && i < count; i++) {
			done = visit(data, patches[i].box, &(const struct layer *){patches[i].layer}, 1);
		}
		return done;
	}
	pixman_box32_t first = box, second = box;
	if (x.at == x.start || (y.at != y.start && (y.end - y.start) * FLATTEST >= x.end - x.start)) {
		first.y2 = second.y1 = y.at;
	} else {
		first.x2 = second.x1 = x.at;
	}
	return cells_visit(patches, count, first, visit, data) &&
	       cells_visit(patches, count, second, visit, data);
}

bool cells_visit(const struct patch *patches, int count, pixman_box32_t box, cell_visitor visit,
                 void *data)
{
	struct patch *inside = count > 0 ? malloc(count * sizeof(*inside)) : NULL;
	if (!inside) {
		return count == 0;
	}
	int found = 0;
	for (int i = 0; i < count; i++) {
		struct patch patch = {cells_intersect(patches[i].box, box), patches[i].layer};
		if (cells_area(patch.box) > 0) {
			found = patch.layer->look.hides && cells_area(patch.box) == cells_area(box) ? 0 : found;
			inside[found++] = patch;
		}
	}
	bool done = found == 0 || divide(inside, found, box, visit, data);
	free(inside);
	return done;
}
