/*
 * Lines in and out of a socket, without ever blocking. It takes one line per turn of the event
 * loop, and none while an answer is still on its way, so a peer can neither flood nor stall us.
 */
#pragma once

#include <wayland-server-core.h>

#define LINE_STREAM_MAX_LINE 65536

struct line_stream;

/* `line` ends in a NUL. It is NULL for one that was too long, and has been skipped. */
typedef void (*line_stream_reader)(struct line_stream *stream, const char *line, size_t length);

/* The stream has ended, and must be finished. Called only from the event loop. */
typedef void (*line_stream_closer)(struct line_stream *stream);

struct line_stream {
	int fd;
	struct wl_event_source *source;
	line_stream_reader reader;
	line_stream_closer closer;
	struct wl_array in, out;
	size_t sent; /* of `out` */
	size_t longest; /* of the lines in `out` */
	bool held, skipping, at_end, deaf, broken;
	bool linger; /* stay open for writing after the peer has sent all it had */
};

/* Works on a duplicate of `fd`. */
bool line_stream_init(struct line_stream *stream, struct wl_event_loop *loop, int fd,
                      line_stream_reader reader, line_stream_closer closer);
void line_stream_finish(struct line_stream *stream);

/* A peer that has left too much unread is dropped, and so is any for a NULL line. */
void line_stream_send(struct line_stream *stream, const char *line);

/* While held, the stream hands over no further line. */
void line_stream_hold(struct line_stream *stream, bool held);
