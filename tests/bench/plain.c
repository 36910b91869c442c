#include "tests/bench/plain.h"

#include <signal.h>
#include <stdlib.h>

#include "tests/bench/pane.h"

#define OPAQUE 0xff3070c0
#define WINDOWS 5000
#define ENOUGH_US 4e5 /* no further batch starts after this */
#define TOO_MUCH_US 2e6 /* and here one is broken off, so the figure is a lower bound */
#define WARM_UP_FRAMES 6

static struct pane *allocate(int count)
{
	struct pane *panes = calloc(count, sizeof(*panes));
	if (!panes) {
		subject_fail("there is no memory for the windows");
	}
	return panes;
}

static void await_frame(struct pane *pane, struct subject *subject)
{
	pane_ask_for_frame(pane);
	wl_surface_commit(pane->toplevel.surface);
	subject_await(subject, &pane->framed);
}

void plain_start(struct subject *subject, int with_keyboard)
{
	static struct pane pane;
	if (with_keyboard) {
		subject_take_keyboard(subject);
	}
	struct wl_buffer *buffer = pane_paint(subject, 200, 150, OPAQUE);
	pane_init(&pane, subject);
	pane_map(&pane, subject, buffer);
	await_frame(&pane, subject);
	subject_report("wall", (subject_wall_us() - subject->started) / 1000);
	subject_report("cpu", subject_cpu_us(subject->pid) / 1000);
	/* Every buffer that the output goes through has then been drawn into. */
	for (int i = 0; i < WARM_UP_FRAMES; i++) {
		pane_draw(&pane, buffer);
		await_frame(&pane, subject);
	}
	subject_report("memory", subject_resident_mib(subject->pid));
}

/* False if the compositor's clock has passed `limit` first. */
static bool open_and_close(struct subject *subject, struct pane *panes, int count,
                           struct wl_buffer *buffer, double limit)
{
	for (int i = 0; i < 2 * count; i++) {
		if (i < count) {
			pane_init(&panes[i], subject);
			pane_map(&panes[i], subject, buffer);
		} else {
			plain_toplevel_finish(&panes[i - count].toplevel);
		}
		subject_sync(subject);
		if (i % 50 == 49 && subject_cpu_us(subject->pid) > limit) {
			return false;
		}
	}
	return true;
}

void plain_windows(struct subject *subject, int count)
{
	struct pane *panes = allocate(count);
	struct wl_buffer *buffer = pane_paint(subject, 200, 150, OPAQUE);
	subject_take_keyboard(subject);
	pane_init(panes, subject);
	pane_map(panes, subject, buffer);
	for (int i = 0; i < WARM_UP_FRAMES; i++) {
		pane_draw(panes, buffer);
		await_frame(panes, subject);
	}
	plain_toplevel_finish(&panes->toplevel);
	subject_sync(subject);

	int done = 0;
	double before = subject_cpu_us(subject->pid);
	bool finished = true;
	for (; done < WINDOWS && subject_cpu_us(subject->pid) < before + ENOUGH_US; done += count) {
		finished = open_and_close(subject, panes, count, buffer, before + TOO_MUCH_US);
	}
	subject_report("finished", finished);
	subject_report("cpu", (subject_cpu_us(subject->pid) - before) / done);
	if (!finished) {
		/* It would take as long again to close the rest. */
		kill(subject->pid, SIGKILL);
	}
	free(panes);
}

void plain_named_windows(struct subject *subject, int count)
{
	subject->title = "Quarterly Report, draft 12 of 2026-03-04.odt - Example Writer";
	subject->app_id = "org.example.Bench";
	plain_windows(subject, count);
}
