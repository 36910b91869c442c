/*
 * Serves org.freedesktop.Notifications: each notification is a text toast of its sender's package.
 * The service is `shell->notifications` while it runs.
 */
#pragma once

#include "shell/parts/shell.h"

#ifdef SD_BUS_HEADER

/* Starts or stops it. It does not start without a session bus, or if the name is taken. */
void notifications_enable(struct shell *shell, bool enabled);

#else

static inline void notifications_enable(struct shell *shell, bool enabled)
{
}

#endif
