/* The arithmetic of gravity, against the outputs of Android's own. */
#include "tests/policy/scenario.h"
#include "tests/policy/tsv.h"

enum column {
	GRAVITY,
	RTL,
	WIDTH,
	HEIGHT,
	X,
	Y,
	CONTAINER,
	DISPLAY = 10,
	FIT = 14,
	OUT
};

static struct rect rect_at(const struct tsv *row, int column)
{
	int left = (int)tsv_number(row, column);
	int top = (int)tsv_number(row, column + 1);
	return (struct rect){left, top, (int)tsv_number(row, column + 2) - left,
	                     (int)tsv_number(row, column + 3) - top};
}

TEST(every_frame_is_androids_but_empty_where_that_is_inverted)
{
	struct tsv row;
	for (tsv_open(&row, "gravity.tsv"); tsv_next(&row);) {
		uint32_t gravity = gravity_resolve(tsv_number(&row, GRAVITY), tsv_number(&row, RTL));
		struct rect wanted = {(int)tsv_number(&row, X), (int)tsv_number(&row, Y),
		                      (int)tsv_number(&row, WIDTH), (int)tsv_number(&row, HEIGHT)};
		struct rect frame = gravity_apply(gravity, wanted, rect_at(&row, CONTAINER));
		if (tsv_number(&row, FIT)) {
			frame = gravity_fit(gravity, frame, rect_at(&row, DISPLAY));
		}
		struct rect expected = rect_at(&row, OUT);
		if (expected.width < 0 || expected.height < 0) {
			ck_assert_msg(frame.width >= 0 && frame.height >= 0 && frame.width * frame.height == 0,
			              "line %d: the frame is not empty", row.rows + 2);
		} else {
			expect_rect(frame, expected, row.rows + 2);
		}
	}
	ck_assert_int_eq(row.rows, 315);
}
