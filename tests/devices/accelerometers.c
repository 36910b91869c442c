/* Which display turns with the device, and its touchscreen with it. */
#include <wlr/interfaces/wlr_touch.h>

#include "compositor/input/rotation.h"
#include "policy/routing/touch.h"
#include "tests/devices/laptop.h"

/* Where the point that is a tenth in from the panel's top left corner is on the display. */
static const char *const corners[] = {"80 60", "540 80", "720 540", "60 720"};

TEST_EACH(the_built_in_panel_turns_and_a_finger_stays_on_its_pixel, corners)
{
	static const struct wlr_touch_impl impl = {.name = "panel"};
	struct server *server = laptop_start();
	struct wlr_touch touch;
	laptop_plug("DSI-1");
	wlr_touch_init(&touch, &impl, impl.name);
	wl_signal_emit(&server->events.new_input, &touch.base);
	server->options.config->rotation.sensor = true;
	rotation_report(server->rotation, true, (int)(row - corners));

	ck_assert_int_eq(output_find(server, "HEADLESS-1")->wlr->transform, 0);
	wl_signal_emit(&touch.events.down, &(struct wlr_touch_down_event){&touch, 0, 0, 0.1, 0.1});
	const struct contact *contact = touch_contact(server->policy, 0);
	ck_assert_str_eq(arena_printf("%g %g", contact->x - 1280, contact->y), *row);
	wlr_touch_finish(&touch);
	laptop_stop();
}
