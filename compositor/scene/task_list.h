/*
 * The current user's activities, as a task bar lists them. Each is represented by the view of its
 * first window, once that has drawn. The server's `task` and `task_removed` signals tell of them.
 */
#pragma once

#include "compositor/scene/view.h"

bool task_list_start(struct server *server);

/* The task with this `task_id`, or NULL. */
struct view *task_list_find(struct server *server, uint32_t id);

/* Visits every task, the lowest in the stack first. */
void task_list_for_each(struct server *server, void (*visit)(struct view *task, void *data),
                        void *data);

bool task_list_is_front(const struct view *task);

/* These act on the user's behalf, and settle. */
void task_list_activate(struct view *task);
void task_list_minimize(struct view *task);
