/* fanlight-picture: decodes one picture for the shell, which so loads no decoder and trusts none.
 */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "shell/decoder/decode.h"
#include "shell/decoder/order.h"
#include "shell/decoder/scaling.h"

#define MAX_MEMORY (1ULL << 30)
#define NICENESS 5

static void confine(void)
{
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	alarm(ORDER_MAX_SECONDS);
	setpriority(PRIO_PROCESS, 0, NICENESS);
	setrlimit(RLIMIT_CORE, &(struct rlimit){0});
#if !__has_feature(address_sanitizer)
	setrlimit(RLIMIT_DATA, &(struct rlimit){MAX_MEMORY, MAX_MEMORY});
#endif
}

/* Opening a pipe would wait for ever. */
static FILE *open_file(const char *path, GError **error)
{
	struct stat status;
	int fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK | O_NOCTTY);
	if (fd < 0 || fstat(fd, &status) != 0) {
		DECODE_FAIL(error, "%s", g_strerror(errno));
	} else if (!S_ISREG(status.st_mode)) {
		DECODE_FAIL(error, "it is not a regular file");
	} else if (status.st_size > ORDER_MAX_FILE_MIB << 20) {
		DECODE_FAIL(error, "the file is over %d MiB", ORDER_MAX_FILE_MIB);
	} else {
		return fdopen(fd, "r");
	}
	return NULL;
}

static bool deliver(cairo_surface_t *picture, const struct decode_order *order)
{
	cairo_surface_t *result =
		cairo_image_surface_create(CAIRO_FORMAT_ARGB32, order->width, order->height);
	cairo_t *cr = cairo_create(result);
	scaling_paint(picture, cr, order->width, order->height, order->cover);
	cairo_destroy(cr);
	cairo_surface_flush(result);
	const unsigned char *pixels = cairo_image_surface_get_data(result);
	ssize_t size = (ssize_t)order->width * order->height * 4;
	bool written = pixels && write(ORDER_PIXELS_FD, pixels, size) == size;
	cairo_surface_destroy(result);
	return written;
}

static bool parse_side(const char *text, int *side)
{
	gint64 number = 0;
	bool valid = g_ascii_string_to_signed(text, 10, 1, ORDER_MAX_SIDE, &number, NULL);
	*side = (int)number;
	return valid;
}

int main(int argc, char **argv)
{
	struct decode_order order = {0};
	if (argc != 6 || !parse_side(argv[2], &order.width) || !parse_side(argv[3], &order.height) ||
	    !parse_side(argv[4], &order.max_side)) {
		fputs(ORDER_PROGRAM ": this decodes pictures for fanlight-shell, which starts it\n",
		      stderr);
		return 2;
	}
	order.path = argv[1];
	order.cover = g_str_equal(argv[5], "cover");
	confine();

	GError *error = NULL;
	FILE *file = open_file(order.path, &error);
	cairo_surface_t *picture = file ? decode(file, &order, &error) : NULL;
	bool done = picture && deliver(picture, &order);
	if (!done) {
		fputs(error ? error->message : "there is no memory for it", stdout);
		fflush(stdout);
	}
	/* The shell waits for our end, and the libraries have nothing to save. */
	_exit(done ? EXIT_SUCCESS : EXIT_FAILURE);
}
