#include "tests/soak/soak.h"

#include <dirent.h>
#include <malloc.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>

#include "compositor/scene/piece.h"
#include "compositor/scene/view.h"
#include "policy/model/stack.h"
#include "tests/fixture/folder.h"
#include "tests/fuzz/rig.h"
#include "tests/fuzz/vocabulary.h"
#include "tests/support/test.h"

#define WARM_UP_CYCLES 500
#define WARM_UP_KILLS 50
#define CHECKPOINTS 10
/* For what waits on an output's timer, and for tables that grow to fit a rare peak. */
#define SLACK_BYTES 4096
#define LONGER_THAN_A_TOAST_MS 10000

#define TYPED(type) \
	TOPLEVEL "fanlight_window_manager_v1.get_window fanlight_window_v1.set_type:" type " " \
			 "fanlight_window_v1.set_token:t fanlight_window_v1.set_size:80,40 "
#define ACTIVITY "fanlight_window_manager_v1.start_activity | "
#define TOAST(text) "fanlight_toast_manager_v1.create_toast fanlight_toast_v1.enqueue:" text ",0 | "
#define TASK "zwlr_foreign_toplevel_handle_v1"
#define LISTED_TASK "ext_foreign_toplevel_handle_v1"
#define END_SURFACE "xdg_surface.destroy wl_surface.destroy wl_buffer.destroy "
#define END_TOPLEVEL "xdg_toplevel.destroy " END_SURFACE
#define END_TYPED "fanlight_window_v1.destroy " END_TOPLEVEL
#define END_POPUP "xdg_popup.destroy xdg_positioner.destroy " END_SURFACE
#define END_ACTIVITY "fanlight_token_v1.destroy "
#define END_TOAST "fanlight_toast_v1.destroy "

static const struct life {
	const char *open, *close;
	int surfaces; /* that are on the screen in between */
	bool toast;
	bool overlay; /* it needs that permission */
} kinds[] = {
	{TOPLEVEL "xdg_toplevel.set_title:plain " SHOW, END_TOPLEVEL, .surfaces = 1},
	{TOPLEVEL SHOW, "wl_surface.attach:-,0,0 wl_surface.commit | " END_TOPLEVEL, .surfaces = 1},
	{TOPLEVEL SHOW POPUP("p") SHOW, END_POPUP END_TOPLEVEL, .surfaces = 2},
	{ACTIVITY TYPED("1") SHOW TYPED("1000") SHOW, END_TYPED END_TYPED END_ACTIVITY, .surfaces = 2},
	{ACTIVITY TYPED("2") "fanlight_window_v1.set_flags:2 " SHOW, END_ACTIVITY "| " END_TYPED,
     .surfaces = 1},
	{TYPED("2038") "fanlight_window_v1.set_token:- " SHOW, END_TYPED, .surfaces = 1,
     .overlay = true},
	{TOAST("text"), END_TOAST, .toast = true},
	{TOAST("text"), "fanlight_toast_v1.cancel | " END_TOAST, .toast = true},
	{TOAST("-") TYPED("2005") SHOW, END_TYPED END_TOAST, .surfaces = 1, .toast = true},
};

/* The first client never dies, so what a connection hoards until its end shows too. */
static struct member {
	struct hearsay hearsay;
	const struct life *open;
} members[RIG_ACTORS];

static struct rig *rig;

struct holdings {
	long bytes, descriptors, mappings;
};

static void set_up(void)
{
	folder_enter();
	signal(SIGPIPE, SIG_IGN);
	srandom(1);
}

TEST_FIXTURE(set_up, folder_leave)

static unsigned below(size_t bound)
{
	return random() % bound;
}

static void advance(int ms)
{
	clock_set(&rig->server->clock, server_now(rig->server) + ms, true);
	rig_pump(rig);
}

static void run(unsigned index, const char *script)
{
	rig_run(rig, index, script, &(struct dice){0});
	ck_assert_msg(rig->actors[index].display, "a protocol error in %s", script);
}

static void join(unsigned index)
{
	if (!rig->actors[index].display) {
		rig_actor(rig, index)->hearsay = &members[index].hearsay;
		actor_bind_all(&rig->actors[index]);
		run(index, "wl_seat.get_pointer wl_seat.get_keyboard wl_seat.get_touch");
	}
}

static bool is_from(const struct package *package, unsigned index)
{
	return package->sandboxed ? package->name[1] == (char)('0' + index) : index == 0;
}

static void count_piece(const struct piece *piece, void *count)
{
	*(int *)count += piece->shown;
}

static void expect_on_screen(unsigned index, const struct life *cycle)
{
	const struct policy *policy = rig->server->policy;
	int surfaces = 0;
	stack_each_from_top (window, policy) {
		if (window_visible(window) && is_from(window->package, index)) {
			piece_each(window->data, count_piece, &surfaces);
		}
	}
	ck_assert_msg(surfaces == cycle->surfaces, "%d surfaces after %s", surfaces, cycle->open);
	const struct toast *toast = list_first(&policy->toasts, struct toast, queue_link);
	ck_assert(!cycle->toast || (toast && toast->drawn && is_from(toast->package, index)));
}

/* Leaves a frame callback pending, a press held or a frame drawn, for the end to deal with. */
static void use(struct actor *actor)
{
	struct wl_surface *surface = actor_find(actor, "wl_surface");
	unsigned choice = below(32);
	if (choice < 8 && surface) {
		wl_callback_destroy(wl_surface_frame(surface));
		wl_surface_commit(surface);
	} else if (choice < 12) {
		rig_command(rig, "{\"command\":\"input %s\",%s\"x\":160,\"y\":120}",
		            choice % 2 ? "down" : "up", below(2) ? "\"finger\":0," : "");
	} else if (choice == 12) {
		rig_render(rig);
	}
	advance((int)below(200));
}

static void close_cycle(unsigned index)
{
	if (members[index].open) {
		run(index, members[index].open->close);
		members[index].open = NULL;
	}
	/* The first client is told of every task, as a taskbar is. */
	while (actor_find(&rig->actors[0], TASK)) {
		actor_run(&rig->actors[0], TASK ".destroy", NULL);
	}
	while (actor_find(&rig->actors[0], LISTED_TASK)) {
		actor_run(&rig->actors[0], LISTED_TASK ".destroy", NULL);
	}
}

/* Ends the client's last cycle, and picks one that it can go through now. */
static const struct life *prepare(unsigned index)
{
	join(index);
	close_cycle(index);
	const struct life *cycle = NULL;
	do {
		cycle = &kinds[below(COUNT(kinds))];
	} while (cycle->overlay && index == 2);
	while (cycle->toast && rig->server->policy->toast_count > 0) {
		advance(LONGER_THAN_A_TOAST_MS);
	}
	return cycle;
}

/* The cycle stays open while the other clients go through theirs. */
static void live(unsigned index)
{
	const struct life *cycle = members[index].open = prepare(index);
	run(index, cycle->open);
	expect_on_screen(index, cycle);
	use(&rig->actors[index]);
}

/* The first bytes of a long request, which may bring a descriptor that nobody will claim. */
static void send_fragment(const struct actor *actor)
{
	uint32_t request[16] = {1, sizeof(request) << 16};
	union {
		struct cmsghdr header;
		char bytes[CMSG_SPACE(sizeof(int))];
	} rights = {{CMSG_LEN(sizeof(int)), SOL_SOCKET, SCM_RIGHTS}};
	memcpy(CMSG_DATA(&rights.header), &actor->memory, sizeof(int));
	struct msghdr message = {
		.msg_iov = &(struct iovec){request, 1 + below(sizeof(request) - 1)},
		.msg_iovlen = 1,
		.msg_control = &rights,
		.msg_controllen = below(2) ? sizeof(rights) : 0,
	};
	ck_assert_int_gt(sendmsg(wl_display_get_fd(actor->display), &message, 0), 0);
}

/* Closes the socket, as the kernel does for a killed process, after any request or inside one. */
static void die(unsigned index)
{
	struct actor *actor = &rig->actors[index];
	const struct life *cycle = prepare(index);
	char script[2000];
	int length = snprintf(script, sizeof(script), "%s%s", cycle->open, cycle->close);
	*strchr(script + below(length), ' ') = '\0';
	for (const char *rest = script; *(rest = actor_run(actor, rest, &(struct dice){0})); rest++) {
		rig_pump(rig);
	}
	actor_flush(actor);
	if (below(2)) {
		send_fragment(actor);
	}
	/* Mostly the compositor reads that first, and its answers stay unread. */
	if (below(4)) {
		wl_event_loop_dispatch(rig->server->loop, 0);
		wl_display_flush_clients(rig->server->display);
	}
	actor_disconnect(actor);
	rig_pump(rig);
}

static void wear(int cycles, int kills)
{
	while (cycles + kills > 0) {
		if ((int)below(cycles + kills) < kills) {
			die(1 + below(RIG_ACTORS - 1));
			kills--;
		} else {
			live(below(RIG_ACTORS));
			cycles--;
		}
	}
}

/* What has been allocated and not freed. The resident size would count ASan's quarantine too. */
static long live_bytes(void)
{
	extern size_t __sanitizer_get_current_allocated_bytes(void) __attribute__((weak));
	return (long)(__sanitizer_get_current_allocated_bytes
	                  ? __sanitizer_get_current_allocated_bytes()
	                  : mallinfo2().uordblks);
}

static long count_descriptors(void)
{
	long count = 0;
	DIR *folder = opendir("/proc/self/fd");
	ck_assert_ptr_nonnull(folder);
	while (readdir(folder)) {
		count++;
	}
	closedir(folder);
	return count;
}

static long count_client_mappings(void)
{
	long count = 0;
	FILE *maps = fopen("/proc/self/maps", "re");
	ck_assert_ptr_nonnull(maps);
	for (char line[500]; fgets(line, sizeof(line), maps);) {
		count += strstr(line, "memfd:actor") != NULL;
	}
	fclose(maps);
	return count;
}

/* Brings the session to the same state each time: one idle client, and an empty screen. */
static struct holdings rest(void)
{
	for (unsigned index = 0; index < RIG_ACTORS; index++) {
		close_cycle(index);
		if (index > 0) {
			actor_disconnect(&rig->actors[index]);
		}
	}
	for (int i = 0; i < 3; i++) {
		advance(LONGER_THAN_A_TOAST_MS);
		rig_render(rig);
	}
	ck_assert(list_empty(&rig->server->policy->stack) && rig->server->policy->toast_count == 0);
	return (struct holdings){live_bytes(), count_descriptors(), count_client_mappings()};
}

void soak(int cycles, int kills)
{
	rig = rig_create();
	join(0);
	wear(WARM_UP_CYCLES, WARM_UP_KILLS);
	struct holdings first = rest();
	for (int i = 1; i <= CHECKPOINTS; i++) {
		wear(cycles / CHECKPOINTS, kills / CHECKPOINTS);
		struct holdings now = rest();
		fprintf(stderr, "%d cycles, %d deaths: %ld bytes (%+ld), %ld descriptors (%+ld)\n",
		        cycles / CHECKPOINTS * i, kills / CHECKPOINTS * i, now.bytes,
		        now.bytes - first.bytes, now.descriptors, now.descriptors - first.descriptors);
		ck_assert_int_eq(now.descriptors, first.descriptors);
		ck_assert_int_eq(now.mappings, 0);
		ck_assert_int_le(now.bytes - first.bytes, SLACK_BYTES);
	}
	rig_destroy(rig);
}
