/* Serves org.freedesktop.Notifications, and passes each call on to the compositor. */
#pragma once

#include "shell/parts/shell.h"

struct service;

#ifdef SD_BUS_HEADER

/* `*slot` is the service while it runs. It stops if there is no session bus, or the name is taken.
 */
void service_enable(struct service **slot, struct shell *shell, bool enabled);

/* The compositor's events. `service` may be NULL. */
void service_accept(struct service *service, uint32_t serial, uint32_t id);
void service_refuse(struct service *service, uint32_t serial, uint32_t reason, const char *message);
void service_tell_invoked(struct service *service, uint32_t id, const char *key, const char *token);
void service_tell_closed(struct service *service, uint32_t id, uint32_t reason);

#else

#define service_enable(slot, shell, enabled) ((void)(enabled))
#define service_accept(...) ((void)0)
#define service_refuse(...) ((void)0)
#define service_tell_invoked(...) ((void)0)
#define service_tell_closed(...) ((void)0)

#endif
