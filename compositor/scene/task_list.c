#include "compositor/scene/task_list.h"

#include "policy/desktop/task.h"
#include "policy/model/stack.h"

struct tasks {
	struct hook hooks[3];
};

struct view *task_list_find(struct server *server, uint32_t id)
{
	stack_each_from_top (window, server->policy) {
		struct view *view = window->data;
		if (view->is_task && view->task_id == id) {
			return view;
		}
	}
	return NULL;
}

void task_list_for_each(struct server *server, void (*visit)(struct view *task, void *data),
                        void *data)
{
	list_each (window, &server->policy->stack, struct window, stack_link) {
		struct view *view = window->data;
		if (view->is_task) {
			visit(view, data);
		}
	}
}

bool task_list_is_front(const struct view *task)
{
	return task->window->token == task->server->policy->front_activity;
}

void task_list_activate(struct view *task)
{
	task_activate(task->window->token);
	server_settle(task->server);
}

void task_list_minimize(struct view *task)
{
	task_minimize(task->window->token);
	server_settle(task->server);
}

static void announce(struct view *view)
{
	if (view->is_task && view->window->token) {
		wl_signal_emit_mutable(&view->server->events.task, view);
	}
}

static void handle_window(void *owner, void *data)
{
	const struct server_change *change = data;
	const struct window *window = change->window;
	struct view *view = window->data;
	bool was_task = view->is_task;
	view->is_task = task_is_listed(window);
	view->task_id = (uint32_t)window->id;
	if (was_task && !view->is_task) {
		wl_signal_emit_mutable(&view->server->events.task_removed, view);
	} else if (!was_task ||
	           (change->what & (CHANGE_PARAMS | CHANGE_CONFIGURE | CHANGE_VISIBILITY))) {
		announce(view);
	}
}

static void handle_token(void *owner, void *data)
{
	const struct server_change *change = data;
	if (change->token->kind == TOKEN_ACTIVITY && change->token->main) {
		announce(change->token->main->data);
	}
}

static void handle_title(void *owner, void *window)
{
	announce(((struct window *)window)->data);
}

bool task_list_start(struct server *server)
{
	struct tasks *tasks = SERVER_ADD_PART(server, struct tasks, NULL);
	if (tasks) {
		HOOK(tasks, &server->events.window, handle_window);
		HOOK(tasks, &server->events.token, handle_token);
		HOOK(tasks, &server->events.title, handle_title);
	}
	return tasks;
}
