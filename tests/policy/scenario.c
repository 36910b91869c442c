#include "tests/policy/scenario.h"

#include <stdlib.h>
#include <string.h>

#include "policy/model/stack.h"
#include "tests/policy/invariants.h"

struct world world;
struct client *app, *floater, *shell;

/* Unlike ck_assert(), this costs no system call when it holds. */
static void require(bool condition, const char *rule)
{
	if (!condition) {
		ck_abort_msg("%sbroken: %s", world.context, rule);
	}
}

uint32_t random_below(uint32_t bound)
{
	world.seed = world.seed * 6364136223846793005U + 1442695040888963407U;
	return (uint32_t)(((world.seed >> 32) * bound) >> 32);
}

static void fill_randomly(void *data, void *buffer, size_t size)
{
	for (unsigned char *byte = buffer; size > 0; size--) {
		*byte++ = random_below(256);
	}
}

static struct record *note(const void *object, void **data, uint32_t what)
{
	struct record *record = *data;
	if (!record) {
		record = *data = calloc(1, sizeof *record);
		if (!record) {
			abort();
		}
		record->object = object;
		list_init(&record->stack_link);
		list_append(&world.records, &record->link);
	}
	require(!(record->what & what & CHANGE_ADDED), "an object is added once");
	record->what |= what;
	return record;
}

static void observe_window(void *data, struct window *window, uint32_t what)
{
	struct record *record = note(window, &window->data, what);
	if (what & CHANGE_REMOVED) {
		record->removal = window->removal;
		list_remove(&record->stack_link);
		return;
	}
	if (what & CHANGE_STACK) {
		const struct window *below = stack_below(window);
		struct record *lower = below ? below->data : NULL;
		require(!below || lower, "a window's lower neighbour is reported first");
		list_remove(&record->stack_link);
		list_insert_after(lower ? &lower->stack_link : &world.mirror, &record->stack_link);
	}
	if (what & CHANGE_PARAMS) {
		record->window.flags = window->flags;
	}
	if (what & CHANGE_FRAME) {
		record->window.frame = window->frame;
		record->window.display = window->display;
	}
	if (what & CHANGE_CONFIGURE) {
		record->window.asked_width = window->asked_width;
		record->window.asked_height = window->asked_height;
		record->window.placement = window->placement;
	}
	if (what & CHANGE_INSETS) {
		record->window.insets = window->insets;
		record->window.keyboard_inset = window->keyboard_inset;
	}
	if (what & CHANGE_DIM) {
		record->window.dim = window->dim;
	}
	if (what & CHANGE_VISIBILITY) {
		record->window.hidden_by = window->hidden_by;
	}
	if (what & CHANGE_FOCUS) {
		record->focused = world.policy->focus == window;
	}
}

static void observe_token(void *data, struct token *token, uint32_t what)
{
	struct record *record = note(token, &token->data, what);
	require(!(what & CHANGE_REMOVED) || !token->main, "an ended token names no window");
	if (what & CHANGE_FOCUS) {
		record->focused = world.policy->front_activity == token;
	}
}

static void observe_toast(void *data, struct toast *toast, uint32_t what)
{
	struct record *record = note(toast, &toast->data, what);
	record->cancellation = toast->cancellation;
	world.toasts_without_outcome += !!(what & CHANGE_ADDED) - !!(what & CHANGE_REMOVED);
	require(!(what & CHANGE_REMOVED) || (record->what & (CHANGE_SHOWN | CHANGE_CANCELLED)),
	        "a toast that ends was shown or cancelled");
	require(!(what & CHANGE_CANCELLED) || (what & CHANGE_REMOVED), "a cancelled toast ends");
}

static void observe_package(void *data, struct package *package, uint32_t what)
{
	list_each (client, &package->clients, struct client, link) {
		note(client, &client->data, what);
	}
}

static void check_mirror(void)
{
	const struct list *link = world.mirror.next;
	list_each (window, &world.policy->stack, struct window, stack_link) {
		const struct record *record = window->data;
		require(link == &record->stack_link, "the host's stack equals the policy's");
		const struct window *told = &record->window;
		require(rect_equal(told->frame, window->frame) && told->display == window->display,
		        "the host knows each frame and display");
		require(told->asked_width == window->asked_width &&
		            told->asked_height == window->asked_height &&
		            told->placement.mode == window->placement.mode &&
		            (window->placement.resizing || !told->placement.resizing),
		        "the host knows what to configure");
		require(told->flags == window->flags && told->hidden_by == window->hidden_by,
		        "the host knows each window's flags and visibility");
		require(memcmp(&told->insets, &window->insets, sizeof told->insets) == 0 &&
		            told->keyboard_inset == window->keyboard_inset &&
		            told->dim.amount == window->dim.amount &&
		            rect_equal(told->dim.rect, window->dim.rect),
		        "the host knows each window's insets and dim");
		require(record->focused == (world.policy->focus == window), "the host knows the focus");
		const struct record *group = window->token->data;
		require((group && group->focused) == (world.policy->front_activity == window->token),
		        "the host knows the front activity");
		link = link->next;
	}
	require(link == &world.mirror, "the host has no window that the policy lacks");
	require(world.toasts_without_outcome == world.policy->toast_count,
	        "each toast gets exactly one outcome");
}

void settle(void)
{
	static const struct policy_observer observer = {
		.window = observe_window,
		.token = observe_token,
		.toast = observe_toast,
		.package = observe_package,
	};
	policy_settle(world.policy, world.now, &observer, NULL);
	const char *broken = invariants_check(world.policy);
	require(!broken, broken);
	require(policy_deadline(world.policy) > world.now, "nothing is overdue");
	check_mirror();
}

void advance(int64_t ms)
{
	world.now += ms;
	settle();
}

struct record *record_of(const void *object)
{
	list_each_reverse (record, &world.records, struct record, link) {
		if (record->object == object) {
			return record;
		}
	}
	ck_abort_msg("the host has heard nothing of this object");
	abort();
}

static void set_up(void)
{
	world = (struct world){.seed = 1};
	list_init(&world.records);
	list_init(&world.mirror);
	world.policy = policy_create(&(struct policy_host){.random = fill_randomly});
	world.display = plug("first", 0, 1280, 720);
	app = connect_as("org.example.app");
	floater = connect_as("org.example.floater");
	shell = connect_as("org.example.shell");
	decide(floater, PERMISSION_OVERLAY, STATE_GRANTED);
	decide(shell, PERMISSION_SYSTEM, STATE_GRANTED);
}

static void tear_down(void)
{
	policy_destroy(world.policy);
	list_each_safe (record, &world.records, struct record, link) {
		free(record);
	}
}

TEST_FIXTURE(set_up, tear_down)
