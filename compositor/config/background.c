#include "compositor/config/background.h"

#include <ctype.h>
#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "compositor/files/folders.h"

#define PNG_START "\x89PNG\r\n\x1A\n\0\0\0\rIHDR"
#define PNG_SIGNATURE_SIZE 8
#define PNG_CHECKSUM_SIZE 4
#define JPEG_START "\xFF\xD8"
#define JPEG_START_SIZE 2
#define JPEG_MARK 0xFF
#define JPEG_PIXELS 0xDA
#define MAX_CHUNKS 100000 /* a file with more is taken on trust */
#define MAX_SIDE 16384 /* the shell's */

static bool is_rgb(const char *digits)
{
	return strlen(digits) == 6 && strspn(digits, "0123456789abcdefABCDEF") == 6;
}

/* Whether the chunks lead through the pixels to the end mark. */
static bool is_whole(int fd)
{
	struct {
		uint32_t length;
		char type[4];
	} chunk;
	bool has_pixels = false;
	off_t at = PNG_SIGNATURE_SIZE;
	for (int i = 0; i < MAX_CHUNKS; i++) {
		if (pread(fd, &chunk, sizeof(chunk), at) != sizeof(chunk)) {
			return false;
		}
		if (memcmp(chunk.type, "IEND", 4) == 0) {
			break;
		}
		has_pixels |= memcmp(chunk.type, "IDAT", 4) == 0;
		at += (off_t)sizeof(chunk) + be32toh(chunk.length) + PNG_CHECKSUM_SIZE;
	}
	return has_pixels;
}

/* Whether the segments run out before the pixels. Decoders skip what lies between segments. */
static bool is_cut_jpeg(int fd)
{
	struct {
		uint8_t mark, type;
		uint16_t length; /* counts itself */
	} segment;
	off_t at = JPEG_START_SIZE;
	for (int i = 0; i < MAX_CHUNKS; i++) {
		if (pread(fd, &segment, sizeof(segment), at) != sizeof(segment)) {
			return true;
		}
		if (segment.mark != JPEG_MARK || segment.type == JPEG_MARK || segment.type == JPEG_PIXELS) {
			break;
		}
		at += (off_t)(sizeof(segment) - sizeof(segment.length)) + be16toh(segment.length);
	}
	return false;
}

/* Which kinds can be read is up to gdk-pixbuf's loaders. Only SVG, XPM and PNM begin as text. */
static bool is_text(const char *start, size_t size)
{
	bool text = *start != '/' && *start != 'P';
	for (size_t i = 0; i < size; i++) {
		text &= isprint((unsigned char)start[i]) || isspace((unsigned char)start[i]);
	}
	return text && !memchr(start, '<', size);
}

static const char *find_file_flaw(int fd)
{
	struct {
		char start[sizeof(PNG_START) - 1];
		uint32_t width, height;
	} header = {0};
	if (read(fd, &header, sizeof(header)) < 0) {
		return strerror(errno);
	}
	if (memcmp(header.start, JPEG_START, JPEG_START_SIZE) == 0) {
		return is_cut_jpeg(fd) ? "the JPEG file is cut short" : NULL;
	}
	if (memcmp(header.start, PNG_START, PNG_SIGNATURE_SIZE) != 0) {
		return is_text(header.start, sizeof(header.start)) ? "it is text, not a picture" : NULL;
	}
	if (memcmp(header.start, PNG_START, sizeof(header.start)) != 0 || !is_whole(fd)) {
		return "the PNG file is damaged or cut short";
	}
	return be32toh(header.width) > MAX_SIDE || be32toh(header.height) > MAX_SIDE
	           ? "a side of the picture is over 16384 pixels"
	           : NULL;
}

const char *background_find_flaw(const char *background)
{
	static const char *const colour = "a colour is written as #RRGGBB";
	if (!*background || *background == '#') {
		return !*background || is_rgb(background + 1) ? NULL : colour;
	}
	char path[PATH_MAX];
	folders_expand_home(background, path);
	struct stat status;
	if (stat(path, &status) != 0) {
		return is_rgb(background) ? colour : strerror(errno);
	}
	if (!S_ISREG(status.st_mode)) {
		return "it is not a regular file";
	}
	int fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
	if (fd < 0) {
		return strerror(errno);
	}
	const char *flaw = find_file_flaw(fd);
	close(fd);
	return flaw;
}
