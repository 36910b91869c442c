#include "tests/apps/recording.h"

#include <endian.h>
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>

#include "tests/apps/program.h"

#define WIDTH 320
#define HEIGHT 180
/* Else the colours of neighbouring pixels are mixed. */
#define EXACT "neighbor+full_chroma_inp+full_chroma_int"

struct recording {
	struct process *recorder;
	const char *path;
	FILE *file;
};

/* The recorder does nothing until the screen changes, so the pointer stirs on the bar. */
static void stir(void)
{
	static int step;
	ctl_move(POINTER, 800 + step++ % 2 * 20, 2);
}

static bool has_begun(const struct recording *recording)
{
	struct stat status;
	return stat(recording->path, &status) == 0 && status.st_size > 0;
}

struct recording *recording_start(void)
{
	struct recording *recording = arena_alloc(sizeof(*recording));
	recording->path = folder_path("recording.rgb");
	process_output("fanlightctl grant \"$(realpath \"$(command -v wf-recorder)\")\" capture");
	stir();
	recording->recorder = program_start(
		"wf-recorder -c rawvideo -m rawvideo -x bgr0 -F scale=%d:%d:flags=" EXACT " -f %s", WIDTH,
		HEIGHT, recording->path);
	UNTIL_AS("the recording to begin", (stir(), has_begun(recording)));
	return recording;
}

void recording_stop(struct recording *recording)
{
	kill(recording->recorder->pid, SIGINT);
	UNTIL_AS("the recorder to end", (stir(), recording->recorder->exited));
	ck_assert_int_eq(process_wait(recording->recorder), 0);
	recording->file = fopen(recording->path, "rb");
	ck_assert_ptr_nonnull(recording->file);
}

bool recording_next(struct recording *recording, struct picture *frame)
{
	size_t count = (size_t)WIDTH * HEIGHT;
	*frame = (struct picture){WIDTH, HEIGHT, arena_alloc(count * sizeof(*frame->pixels))};
	if (fread(frame->pixels, sizeof(*frame->pixels), count, recording->file) != count) {
		fclose(recording->file);
		return false;
	}
	for (size_t i = 0; i < count; i++) {
		frame->pixels[i] = le32toh(frame->pixels[i]) & 0xffffff;
	}
	return true;
}
