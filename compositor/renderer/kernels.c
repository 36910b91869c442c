#include "compositor/renderer/kernels.h"

#ifndef __x86_64__

const struct kernels *kernels_choose(void)
{
	return NULL;
}

#else

#include <immintrin.h>
#include <limits.h>
#include <string.h>
#include <sys/param.h>

#define AVX2 [[gnu::target("avx2")]]
#define INLINE [[gnu::target("avx2"), gnu::always_inline]] static inline

#define LANES 8
#define RUN 32
#define CACHE_LINE 64
#define ROWS_AHEAD 16
#define BYTES_AHEAD 768
#define WEIGHT_BITS 7
#define WEIGHT_ONE (1 << WEIGHT_BITS)

typedef __m256i pixels;

/* Enough pixels that the work on them outweighs going from layer to layer. */
struct run {
	pixels parts[RUN / LANES];
};

/* NOLINTNEXTLINE(bugprone-macro-parentheses): a declared name cannot be in parentheses. */
#define each_part(i) _Pragma("GCC unroll 4") for (int i = 0; i < RUN / LANES; i++)

INLINE pixels first_lanes(int count)
{
	return _mm256_cmpgt_epi32(_mm256_set1_epi32(count), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
}

/* These touch only `count` pixels, which may be none or more than fit. */
INLINE pixels load(const uint8_t *row, ptrdiff_t x, int count)
{
	const void *at = row + x * PIXEL_SIZE;
	return count >= LANES ? _mm256_loadu_si256(at) : _mm256_maskload_epi32(at, first_lanes(count));
}

INLINE void store(uint8_t *row, ptrdiff_t x, int count, pixels value)
{
	void *at = row + x * PIXEL_SIZE;
	if (count >= LANES) {
		_mm256_storeu_si256(at, value);
	} else if (count > 0) {
		_mm256_maskstore_epi32(at, first_lanes(count), value);
	}
}

/* A whole, aligned vector goes past the cache, which then need not fetch what it overwrites. */
INLINE void put(uint8_t *row, ptrdiff_t x, int count, pixels value, bool streams)
{
	if (streams && count >= LANES) {
		_mm256_stream_si256((void *)(row + x * PIXEL_SIZE), value);
	} else {
		store(row, x, count, value);
	}
}

/* The place need not exist. */
INLINE void foresee(const uint8_t *base, ptrdiff_t offset)
{
	__builtin_prefetch((const void *)((uintptr_t)base + offset));
}

INLINE bool is_aligned(struct plane plane)
{
	return ((uintptr_t)plane.pixels | (uintptr_t)plane.stride) % CACHE_LINE == 0;
}

INLINE struct run load_run(const uint8_t *row, int x, int count)
{
	struct run run;
	each_part (i) {
		run.parts[i] = load(row, x + i * LANES, count - i * LANES);
	}
	return run;
}

/* Each channel times the factor in its word, over 255. */
INLINE pixels multiply(pixels value, __m256i factors)
{
	__m256i half = _mm256_set1_epi16(0x80), over_255 = _mm256_set1_epi16(0x101);
	__m256i even = _mm256_mullo_epi16(_mm256_and_si256(value, _mm256_set1_epi16(0xff)), factors);
	__m256i odd = _mm256_mullo_epi16(_mm256_srli_epi16(value, 8), factors);
	even = _mm256_mulhi_epu16(_mm256_add_epi16(even, half), over_255);
	odd = _mm256_mulhi_epu16(_mm256_add_epi16(odd, half), over_255);
	return _mm256_or_si256(even, _mm256_slli_epi16(odd, 8));
}

INLINE pixels over(pixels above, pixels below)
{
	__m256i alphas = _mm256_broadcastsi128_si256(
		_mm_setr_epi8(3, -1, 3, -1, 7, -1, 7, -1, 11, -1, 11, -1, 15, -1, 15, -1));
	__m256i clear = _mm256_xor_si256(_mm256_shuffle_epi8(above, alphas), _mm256_set1_epi16(0xff));
	return _mm256_adds_epu8(above, multiply(below, clear));
}

INLINE bool is_opaque(struct run run)
{
	pixels all = _mm256_set1_epi32(-1);
	each_part (i) {
		all = _mm256_and_si256(all, run.parts[i]);
	}
	return _mm256_testc_si256(all, _mm256_set1_epi32((int)0xff000000));
}

/* One row of each picture of a stack. */
struct rows {
	uint8_t *to;
	const uint8_t *from, *layers[KERNELS_MAX_LAYERS];
	pixels bits;
	unsigned lowest; /* of the layers that are looked at for being opaque */
	bool streams;
};

/* Starts from the topmost layer that is opaque there, and blends the rest in registers. */
INLINE void stack_run(const struct rows *rows, unsigned count, int x, int width)
{
	struct run sum;
	unsigned next = count;
	while (next > rows->lowest && !is_opaque(sum = load_run(rows->layers[next - 1], x, width))) {
		next--;
	}
	if (next == rows->lowest) {
		next = 0;
		sum = load_run(rows->from, x, width);
		each_part (i) {
			sum.parts[i] = _mm256_or_si256(sum.parts[i], rows->bits);
		}
	}
	for (; next < count; next++) {
		const uint8_t *row = rows->layers[next];
		foresee(row, (ptrdiff_t)x * PIXEL_SIZE + BYTES_AHEAD);
		foresee(row, (ptrdiff_t)x * PIXEL_SIZE + BYTES_AHEAD + CACHE_LINE);
		each_part (i) {
			sum.parts[i] = over(load(row, x + i * LANES, width - i * LANES), sum.parts[i]);
		}
	}
	each_part (i) {
		put(rows->to, x + i * LANES, width - i * LANES, sum.parts[i], rows->streams);
	}
}

INLINE void stack_rows(struct plane to, struct plane from, uint32_t bits,
                       const struct plane *layers, int count, int width, int height, bool streams)
{
	struct rows rows = {.bits = _mm256_set1_epi32((int)bits), .streams = streams};
	/* To look at every layer twice pays only if it may spare reading the target. */
	rows.lowest = from.pixels == to.pixels || count == 0 ? 0 : count - 1;
	for (int y = 0; y < height; y++) {
		rows.to = plane_at(to, 0, y).pixels;
		rows.from = plane_at(from, 0, y).pixels;
		for (int i = 0; i < count; i++) {
			rows.layers[i] = plane_at(layers[i], 0, y).pixels;
		}
		int x = 0;
		for (; x + RUN <= width; x += RUN) {
			stack_run(&rows, count, x, RUN);
		}
		if (x < width) {
			stack_run(&rows, count, x, width - x);
		}
	}
}

/* The two commonest cases get loops of their own. */
AVX2 static void stack(struct plane to, struct plane from, uint32_t bits,
                       const struct plane *layers, int count, int width, int height, bool streams)
{
	streams = streams && is_aligned(to);
	if (count == 0) {
		stack_rows(to, from, bits, layers, 0, width, height, streams);
	} else if (count == 1) {
		stack_rows(to, from, bits, layers, 1, width, height, streams);
	} else {
		stack_rows(to, from, bits, layers, count, width, height, streams);
	}
	_mm_sfence();
}

AVX2 static void fade(struct plane to, struct plane from, uint32_t bits, uint8_t alpha, int width,
                      int height)
{
	__m256i set = _mm256_set1_epi32((int)bits), factors = _mm256_set1_epi16(alpha);
	for (int y = 0; y < height; y++) {
		uint8_t *in = plane_at(from, 0, y).pixels, *out = plane_at(to, 0, y).pixels;
		for (int x = 0; x < width; x += LANES) {
			store(out, x, width - x,
			      multiply(_mm256_or_si256(load(in, x, width - x), set), factors));
		}
	}
}

AVX2 static void mirror(struct plane to, struct plane from, int width, int height)
{
	__m256i backward = _mm256_setr_epi32(7, 6, 5, 4, 3, 2, 1, 0);
	for (int y = 0; y < height; y++) {
		int x = 0;
		for (; x + LANES <= width; x += LANES) {
			pixels value = load(plane_at(from, 0, y).pixels, 1 - x - LANES, LANES);
			store(plane_at(to, 0, y).pixels, x, LANES,
			      _mm256_permutevar8x32_epi32(value, backward));
		}
		for (; x < width; x++) {
			memcpy(plane_at(to, x, y).pixels, plane_at(from, -x, y).pixels, PIXEL_SIZE);
		}
	}
}

/* Four columns of eight rows become four rows of eight. */
INLINE void transpose_block(struct plane to, struct plane from)
{
	pixels rows[4];
#pragma GCC unroll 4
	for (int i = 0; i < 4; i++) {
		rows[i] = _mm256_loadu2_m128i((void *)plane_at(from, 0, i + 4).pixels,
		                              (void *)plane_at(from, 0, i).pixels);
	}
#pragma GCC unroll 2
	for (int half = 0; half < 2; half++) {
		pixels a = half ? _mm256_unpackhi_epi32(rows[0], rows[1])
		                : _mm256_unpacklo_epi32(rows[0], rows[1]);
		pixels b = half ? _mm256_unpackhi_epi32(rows[2], rows[3])
		                : _mm256_unpacklo_epi32(rows[2], rows[3]);
		store(plane_at(to, 0, 2L * half).pixels, 0, LANES, _mm256_unpacklo_epi64(a, b));
		store(plane_at(to, 0, 2L * half + 1).pixels, 0, LANES, _mm256_unpackhi_epi64(a, b));
	}
}

AVX2 static void transpose(struct plane to, struct plane from, int width, int height)
{
	int whole_width = width & -(2 * LANES), whole_height = height & -4;
	for (int x = 0; x < whole_width; x += 2 * LANES) {
		/* The processor does not foresee steps as long as these. */
		for (int row = x + ROWS_AHEAD; row < x + ROWS_AHEAD + 2 * LANES; row++) {
			for (int y = 0; y < height + 2 * LANES - 1; y += 2 * LANES) {
				foresee(from.pixels, row * from.stride + (ptrdiff_t)y * PIXEL_SIZE);
			}
		}
		for (int y = 0; y < whole_height; y += 4) {
			transpose_block(plane_at(to, x, y), plane_at(from, y, x));
			transpose_block(plane_at(to, x + LANES, y), plane_at(from, y, x + LANES));
		}
	}
	for (int y = 0; y < height; y++) {
		for (int x = y < whole_height ? whole_width : 0; x < width; x++) {
			memcpy(plane_at(to, x, y).pixels, plane_at(from, y, x).pixels, PIXEL_SIZE);
		}
	}
}

/* The first of the two pixels that a position lies between, and the weight of the second. */
struct tap {
	int index, weight;
};

INLINE struct tap tap_at(int64_t position, int size)
{
	position -= FIXED_ONE / 2;
	if (position < 0 || size == 1) {
		return (struct tap){0, 0};
	}
	if (position >= (int64_t)(size - 1) * FIXED_ONE) {
		return (struct tap){size - 2, WEIGHT_ONE};
	}
	return (struct tap){(int)(position >> 16), (int)(position >> (16 - WEIGHT_BITS)) % WEIGHT_ONE};
}

/*
 * How four pixels of a row come from the picture's. Each half of a vector has two of them, out of
 * four that lie side by side.
 */
struct quad {
	alignas(32) uint8_t picks[32]; /* for each channel, its two bytes among those sixteen */
	int8_t weights[32]; /* negated, since 128 would not fit */
};

/* Of each eight pixels, the first quad has 0, 1, 4 and 5, which is the order that packing undoes.
 */
struct columns {
	int count; /* of quads */
	int left, right; /* the least and the greatest pixel at which four begin */
	int offsets[KERNELS_MAX_SCALED_WIDTH / 4][2]; /* of each half's four pixels, in bytes */
	struct quad quads[KERNELS_MAX_SCALED_WIDTH / 4];
};

/* A row of the picture at its new width. Each channel is a word: its level times -128. */
struct stretched {
	int index;
	__m256i words[KERNELS_MAX_SCALED_WIDTH / 4];
};

INLINE void list_columns(struct columns *columns, struct axis u, int width, int picture_width)
{
	columns->count = (width + LANES - 1) / LANES * 2;
	memset(columns->offsets, 0, sizeof(columns->offsets));
	columns->left = INT_MAX;
	columns->right = 0;
	for (int x = 0; x < columns->count * 4; x += 2) {
		struct tap taps[] = {tap_at(axis_at(u, x), picture_width),
		                     tap_at(axis_at(u, x + 1), picture_width)};
		int first = MIN(MIN(taps[0].index, taps[1].index), picture_width - 4);
		int index = x / LANES * 2 + x / 2 % 2, half = x / 4 % 2;
		columns->offsets[index][half] = first * PIXEL_SIZE;
		columns->left = MIN(columns->left, first);
		columns->right = MAX(columns->right, first);
		for (int i = 0; i < 2; i++) {
			uint64_t picks = 0x0703060205010400 + (taps[i].index - first) * 0x0404040404040404UL;
			uint64_t weights = (uint8_t)(taps[i].weight - WEIGHT_ONE) | (uint8_t)-taps[i].weight
			                                                                << 8;
			weights *= 0x0001000100010001;
			memcpy(&columns->quads[index].picks[half * 16 + i * 8], &picks, sizeof(picks));
			memcpy(&columns->quads[index].weights[half * 16 + i * 8], &weights, sizeof(weights));
		}
	}
}

AVX2 static void stretch(struct stretched *out, const struct picture *from, int index,
                         const struct columns *columns)
{
	const uint8_t *row = plane_at(from->plane, 0, index).pixels;
	out->index = index;
	for (ptrdiff_t x = columns->left; x <= columns->right; x += CACHE_LINE / PIXEL_SIZE) {
		foresee(row, x * PIXEL_SIZE + 2 * from->plane.stride);
	}
#pragma GCC unroll 4
	for (ptrdiff_t i = 0, count = columns->count; i < count; i++) {
		const struct quad *quad = &columns->quads[i];
		__m256i near = _mm256_loadu2_m128i((const void *)(row + columns->offsets[i][1]),
		                                   (const void *)(row + columns->offsets[i][0]));
		out->words[i] =
			_mm256_maddubs_epi16(_mm256_shuffle_epi8(near, _mm256_load_si256((void *)quad->picks)),
		                         _mm256_load_si256((void *)quad->weights));
	}
}

INLINE __m256i mix(__m256i first, __m256i second, __m256i weight)
{
	__m256i part = _mm256_mulhrs_epi16(_mm256_sub_epi16(first, second), weight);
	return _mm256_srli_epi16(_mm256_sub_epi16(part, first), WEIGHT_BITS);
}

INLINE pixels mix_vector(const __m256i *first, const __m256i *second, __m256i weight)
{
	return _mm256_packus_epi16(mix(first[0], second[0], weight), mix(first[1], second[1], weight));
}

INLINE void mix_row(uint8_t *out, const __m256i *first, const __m256i *second, __m256i weight,
                    int width, bool streams)
{
	ptrdiff_t x = 0;
#pragma GCC unroll 4
	for (; x + LANES <= width; x += LANES, first += 2, second += 2) {
		put(out, x, LANES, mix_vector(first, second, weight), streams);
	}
	if (x < width) {
		store(out, x, width - (int)x, mix_vector(first, second, weight));
	}
}

/* One of the two rows at hand, which is made if need be, but not in place of `other`. */
INLINE const struct stretched *get_row(struct stretched rows[2], const struct picture *from,
                                       const struct columns *columns, int index, int other)
{
	struct stretched *row = &rows[rows[0].index != index];
	if (row->index != index) {
		row = &rows[rows[0].index == other];
		stretch(row, from, index, columns);
	}
	return row;
}

AVX2 static void scale(struct plane to, const struct picture *from, struct axis u, struct axis v,
                       int width, int height, bool streams)
{
	struct columns columns;
	list_columns(&columns, u, width, from->width);
	struct stretched rows[2];
	rows[0].index = rows[1].index = -1;
	for (int y = 0; y < height; y++) {
		struct tap tap = tap_at(axis_at(v, y), from->height);
		int upper = tap.index + tap.weight / WEIGHT_ONE, lower = tap.index + (tap.weight > 0);
		const __m256i *first = get_row(rows, from, &columns, upper, lower)->words;
		const __m256i *second = get_row(rows, from, &columns, lower, upper)->words;
		__m256i weight = _mm256_set1_epi16((short)(tap.weight % WEIGHT_ONE << (15 - WEIGHT_BITS)));
		if (streams && is_aligned(to)) {
			mix_row(plane_at(to, 0, y).pixels, first, second, weight, width, true);
		} else {
			mix_row(plane_at(to, 0, y).pixels, first, second, weight, width, false);
		}
	}
	_mm_sfence();
}

const struct kernels *kernels_choose(void)
{
	static const struct kernels avx2 = {stack, fade, mirror, transpose, scale};
	return __builtin_cpu_supports("avx2") ? &avx2 : NULL;
}

#endif
