/* A session whose shell serves notifications, on a bus of the test's own. */
#pragma once

#include "tests/fixture/desk.h"

#define NAME "org.freedesktop.Notifications"
#define OBJECT "--session --dest " NAME " --object-path /org/freedesktop/Notifications"
#define CALL "gdbus call " OBJECT " --method " NAME

/* Starts the session too, with these keys of [shell]. Returns the bus. */
struct process *notice_start(const char *keys);

/* Prints the service's signals. */
struct process *notice_monitor(void);

/* One field of each notification that is kept. */
const char *notice_column(const char *field);

#define ASSERT_KEPT(expected) ck_assert_str_eq(notice_column("summary"), expected)
#define AWAIT_KEPT(expected) AWAIT_TEXT(notice_column("summary"), expected)

#define ASSERT_CLOSED(monitor, id, reason) \
	ASSERT_CONTAINS(stream_find(&(monitor)->out, "NotificationClosed"), \
	                "(uint32 " #id ", uint32 " #reason ")")
