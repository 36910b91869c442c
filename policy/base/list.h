/* A circular list whose links are embedded in their items. It owns nothing. */
#pragma once

#include <stddef.h>

struct list {
	struct list *prev, *next;
};

static inline void *list_container(const void *link, size_t offset)
{
	/* Without this, the static analyzer takes a loop's end for a NULL link. */
	if (!link) {
		__builtin_unreachable();
	}
	return (char *)link - offset;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): types and declared names cannot be in parentheses. */
#define list_item(link, type, member) ((type *)list_container(link, offsetof(type, member)))

/* The item at `link`, or NULL if that is the head. */
#define list_at(link, head, type, member) ((link) == (head) ? NULL : list_item(link, type, member))
#define list_first(head, type, member) list_at((head)->next, head, type, member)
#define list_last(head, type, member) list_at((head)->prev, head, type, member)

/* These declare `item`. Only list_each_safe lets the body remove it, and then only it. */
#define list_each(item, head, type, member) \
	for (type *item = list_first(head, type, member); item; \
	     item = list_at(item->member.next, head, type, member))
#define list_each_reverse(item, head, type, member) \
	for (type *item = list_last(head, type, member); item; \
	     item = list_at(item->member.prev, head, type, member))
#define list_each_safe(item, head, type, member) \
	for (type *item = list_first(head, type, member), *item##_next; \
	     item && (item##_next = list_at(item->member.next, head, type, member), true); \
	     item = item##_next)
/* NOLINTEND(bugprone-macro-parentheses) */

static inline void list_init(struct list *list)
{
	list->prev = list;
	list->next = list;
}

static inline bool list_empty(const struct list *list)
{
	return list->next == list;
}

static inline void list_insert_after(struct list *place, struct list *link)
{
	link->prev = place;
	link->next = place->next;
	place->next->prev = link;
	place->next = link;
}

static inline void list_append(struct list *head, struct list *link)
{
	list_insert_after(head->prev, link);
}

/* Leaves the link empty, so removing it again is harmless. */
static inline void list_remove(struct list *link)
{
	link->prev->next = link->next;
	link->next->prev = link->prev;
	list_init(link);
}
