/* Tells which Flatpak app a process works for, from the records that Flatpak keeps outside it. */
#pragma once

#include <stddef.h>
#include <sys/types.h>

/* Writes the app id, if the process is in a running app's sandbox or is that one's D-Bus proxy. */
bool flatpak_find(pid_t pid, char *app_id, size_t size);
