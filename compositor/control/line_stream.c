#include "compositor/control/line_stream.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#define READ_SIZE 4096
#define MAX_UNREAD ((size_t)8 << 20)

static char *find_line_end(const struct line_stream *stream)
{
	return stream->in.size ? memchr(stream->in.data, '\n', stream->in.size) : NULL;
}

static bool is_idle(const struct line_stream *stream)
{
	return !stream->held && stream->out.size == 0;
}

/* Waiting to be writable is also how the stream asks for another turn. */
static void watch(struct line_stream *stream)
{
	uint32_t mask = 0;
	if (stream->out.size > 0 || stream->broken) {
		mask = WL_EVENT_WRITABLE;
	} else if (!stream->held) {
		bool has_work = find_line_end(stream) || (stream->at_end && !stream->linger);
		mask = has_work ? WL_EVENT_WRITABLE : stream->at_end ? 0 : WL_EVENT_READABLE;
	}
	wl_event_source_fd_update(stream->source, mask);
}

static void drop(struct line_stream *stream)
{
	stream->broken = true;
	shutdown(stream->fd, SHUT_RDWR);
}

static void flush(struct line_stream *stream)
{
	if (stream->out.size == 0) {
		return;
	}
	ssize_t count = send(stream->fd, (char *)stream->out.data + stream->sent,
	                     stream->out.size - stream->sent, MSG_NOSIGNAL);
	stream->sent += count > 0 ? count : 0;
	/* A peer may hang up without reading. What it asked for still gets done. */
	stream->deaf = count < 0 && errno != EAGAIN;
	if (stream->deaf || stream->sent == stream->out.size) {
		wl_array_release(&stream->out);
		wl_array_init(&stream->out);
		stream->sent = stream->longest = 0;
	} else if (stream->sent > stream->out.size / 2) {
		stream->out.size -= stream->sent;
		memmove(stream->out.data, (char *)stream->out.data + stream->sent, stream->out.size);
		stream->sent = 0;
	}
}

static void fill(struct line_stream *stream)
{
	char *space = wl_array_add(&stream->in, READ_SIZE);
	if (!space) {
		drop(stream);
		return;
	}
	ssize_t count = recv(stream->fd, space, READ_SIZE, 0);
	stream->at_end = count == 0 || (count < 0 && errno != EAGAIN);
	stream->in.size -= READ_SIZE - (count > 0 ? count : 0);
	if (stream->at_end && stream->in.size > 0) {
		*space = '\n';
		stream->in.size++;
	} else if (stream->in.size > LINE_STREAM_MAX_LINE && !find_line_end(stream)) {
		stream->skipping = true;
		stream->in.size = 0;
	}
}

static void take_line(struct line_stream *stream, char *end)
{
	char *line = stream->in.data;
	size_t length = end - line;
	*end = '\0';
	if (stream->skipping || length > LINE_STREAM_MAX_LINE) {
		stream->skipping = false;
		stream->reader(stream, NULL, 0);
	} else if (strspn(line, " \t\r") < length) {
		stream->reader(stream, line, length);
	}
	stream->in.size -= length + 1;
	memmove(line, end + 1, stream->in.size);
}

static int handle_ready(int fd, uint32_t mask, void *data)
{
	struct line_stream *stream = data;
	bool hung_up = mask & (WL_EVENT_HANGUP | WL_EVENT_ERROR);
	flush(stream);
	if (is_idle(stream) && !stream->at_end && !find_line_end(stream)) {
		fill(stream);
	}
	char *end = find_line_end(stream);
	bool done = !end && stream->at_end && is_idle(stream) && (hung_up || !stream->linger);
	if (stream->broken || done || (hung_up && stream->held)) {
		stream->closer(stream);
		return 0;
	}
	if (end && is_idle(stream)) {
		take_line(stream, end);
	}
	watch(stream);
	return 0;
}

bool line_stream_init(struct line_stream *stream, struct wl_event_loop *loop, int fd,
                      line_stream_reader reader, line_stream_closer closer)
{
	*stream = (struct line_stream){.reader = reader, .closer = closer};
	stream->fd = fcntl(fd, F_DUPFD_CLOEXEC, 0);
	if (stream->fd < 0) {
		return false;
	}
	stream->source = wl_event_loop_add_fd(loop, fd, WL_EVENT_READABLE, handle_ready, stream);
	if (!stream->source) {
		close(stream->fd);
	}
	return stream->source;
}

void line_stream_finish(struct line_stream *stream)
{
	flush(stream);
	wl_event_source_remove(stream->source);
	close(stream->fd);
	wl_array_release(&stream->in);
	wl_array_release(&stream->out);
}

/* The line goes out on the next turn, when the Wayland clients have had the events before it. */
void line_stream_send(struct line_stream *stream, const char *line)
{
	if (stream->broken || stream->deaf) {
		return;
	}
	/* One long answer, such as a picture, must not get a peer dropped by the event that follows. */
	size_t length = line ? strlen(line) : 0;
	bool has_room = line && stream->out.size - stream->sent < MAX_UNREAD + stream->longest;
	char *space = has_room ? wl_array_add(&stream->out, length + 1) : NULL;
	if (space) {
		stream->longest = length > stream->longest ? length : stream->longest;
		*stpcpy(space, line) = '\n';
	} else {
		drop(stream);
	}
	watch(stream);
}

void line_stream_hold(struct line_stream *stream, bool held)
{
	stream->held = held;
	watch(stream);
}
