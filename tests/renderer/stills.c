/* When layers are flattened, and how much is kept for how long. */
#include "compositor/renderer/stills.h"
#include "tests/support/test.h"

#define SIDE 100
#define BYTES ((size_t)SIDE * SIDE * PIXEL_SIZE)

static struct stills stills;
static int64_t now = 1000, cost;

/* Draws one translucent layer for each letter, and returns the same with a * for each picture. */
static const char *draw(const char *letters)
{
	static char result[32];
	const struct picture frame = {.width = SIDE, .height = SIDE};
	struct layer layers[sizeof(result)];
	const struct layer *stack[sizeof(result)];
	int count = 0;
	for (; letters[count]; count++) {
		layers[count] = layer_of_picture(frame, false);
		layers[count].look.edition = (unsigned char)letters[count];
		stills_recognise(&stills, &layers[count], now);
		stack[count] = &layers[count];
	}
	struct plan plan = {0};
	count = stills_substitute(&stills, &plan, &frame, (pixman_box32_t){0, 0, SIDE, SIDE}, stack,
	                          count, now);
	for (int i = 0; i < count; i++) {
		result[i] = stack[i]->look.edition ? (char)stack[i]->look.edition : '*';
	}
	result[count] = '\0';
	cost = plan.cost / SIDE / SIDE;
	plan_finish(&plan);
	return result;
}

static void sweep_all(void)
{
	stills_sweep(&stills, INT64_MAX);
}

TEST_FIXTURE(NULL, sweep_all)

TEST(what_stands_still_below_and_above_is_drawn_once_and_then_not_again)
{
	ck_assert_str_eq(draw("abcde1vwxyz"), "abcde1vwxyz");
	ck_assert_str_eq(draw("abcde2vwxyz"), "abcde2vwxyz");
	ck_assert_str_eq(draw("abcde3vwxyz"), "*3*");
	ck_assert_int_eq(cost, 10);
	ck_assert_str_eq(draw("abcde4vwxyz"), "*4*");
	ck_assert_int_eq(cost, 0);
	ck_assert_str_eq(draw("abCde5vwxyz"), "abCde5*");
}

TEST(one_plain_layer_is_never_copied_nor_is_what_is_seldom_drawn)
{
	for (char frame[] = "a0"; frame[1] < 'N'; frame[1]++) {
		ck_assert_str_eq(draw(frame), frame);
	}
	for (int i = 0; i < 20; i++, now += 500) {
		ck_assert_str_eq(draw("vwxyz"), "vwxyz");
	}
}

TEST(the_pictures_are_bounded_and_go_when_they_are_not_drawn)
{
	for (char frame[] = "Aabcde"; frame[0] <= 'Z'; frame[0]++) {
		draw(frame);
		draw(frame);
		draw(frame);
	}
	ck_assert_uint_eq(stills.bytes, STILLS_MAX_FRAMES * BYTES);
	stills_sweep(&stills, now + STILLS_IDLE_MS - 1);
	ck_assert_uint_eq(stills.bytes, STILLS_MAX_FRAMES * BYTES);
	stills_sweep(&stills, now + STILLS_IDLE_MS);
	ck_assert_uint_eq(stills.bytes, 0);
}
