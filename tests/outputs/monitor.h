/* A rig whose only outputs are monitors of the test's making, which refuse what it tells them to.
 */
#pragma once

#include "compositor/outputs/output.h"
#include "tests/fuzz/rig.h"
#include "tests/fuzz/vocabulary.h"
#include "tests/support/test.h"

#define MONITOR_WIDTH 320
#define MONITOR_HEIGHT 240
#define BACKGROUND 0x1e2430

/* Scripts for monitor_run(). */
#define FILL BUFFER_OF("320,240,1280") ATTACH
#define FULLSCREEN TOPLEVEL "xdg_toplevel.set_fullscreen:- " OPAQUE "wl_surface.commit | " FILL
#define PROPOSE "zwlr_output_manager_v1.create_configuration:l "
#define ENABLE "zwlr_output_configuration_v1.enable_head"
#define HEAD "zwlr_output_configuration_head_v1."
#define APPLY "zwlr_output_configuration_v1.apply"

struct monitor_traits {
	int width_mm, height_mm;
	int max_width; /* of the modes that its cable carries; 0 for any */
	bool dead; /* it refuses everything */
	bool fickle; /* it passes a test, and refuses the commit */
	bool adaptive_sync;
};

/* It offers 320x240, which it prefers, 160x120 and 2560x1600. */
struct monitor {
	struct wlr_output wlr;
	struct wlr_output_mode modes[3];
	struct monitor_traits traits;
	int tries; /* to commit */
	bool tinted, torn;
	uint32_t picture[MONITOR_HEIGHT][MONITOR_WIDTH]; /* of its last frame in the preferred mode */
};

/* Each test has a new one, with animations off. */
extern struct rig *rig;

/* Sets a key in the config, for a monitor that is not plugged in yet. */
void monitor_configure(const char *name, const char *key, const char *value);

struct monitor *monitor_plug(const char *name, struct monitor_traits traits);

/* As "x,y WxH", or "none". */
const char *monitor_display(const struct monitor *monitor);

/* Draws the frames that are due, and returns a pixel's RGB. */
uint32_t monitor_pixel(const struct monitor *monitor, int x, int y);

/* As the app that holds every permission. Its buffers are white. */
void monitor_run(const char *script);

void monitor_wait(int ms);
void monitor_set_power(const struct monitor *monitor, bool on);
void monitor_set_console(bool ours);
