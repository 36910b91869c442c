/*
 * The module that shows an app's views to screen readers, through ATK and its AT-SPI bridge. It
 * reads the private structs of libfanlight-views, so it serves programs of the same release only.
 */
#pragma once

#include <fanlight/views.h>

#define ATSPI_MODULE_SYMBOL "fanlight_atspi_module"

/* ATK has one root in a process, so this serves one app at a time. It is never unloaded. */
struct atspi_module {
	/* False if there is no accessibility bus. */
	bool (*start)(struct fanlight_app *app);
	void (*stop)(void);
	/* While the session is locked, every window counts as guarded. */
	void (*set_locked)(bool locked);
};

extern const struct atspi_module fanlight_atspi_module;
