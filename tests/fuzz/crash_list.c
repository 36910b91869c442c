/*
 * Where other wlroots compositors have crashed, or the fuzzer has found a fault. An X11 dialog with
 * no parent is in tests/x11, and every test of the fixture ends with SIGTERM while its clients are
 * connected.
 */
#include <string.h>

#include "policy/model/stack.h"
#include "tests/fuzz/rig.h"
#include "tests/fuzz/vocabulary.h"
#include "tests/support/test.h"

#define UNPLUG "{\"command\":\"display remove\",\"name\":\"HEADLESS-1\"}"
#define PLUG "{\"command\":\"display add\",\"width\":320,\"height\":240}"
#define PRESS "{\"command\":\"input down\",\"x\":160,\"y\":120}"
#define MOVE "{\"command\":\"input move\",\"x\":100,\"y\":100}"
#define RELEASE "{\"command\":\"input up\",\"x\":100,\"y\":100}"
#define KEY "{\"command\":\"input key\",\"keys\":\"a\"}"
#define DIE "die"
#define SEAT "wl_seat.get_pointer wl_seat.get_keyboard wl_data_device_manager.get_data_device "
#define FIELD \
	"zwp_text_input_manager_v3.get_text_input | zwp_text_input_v3.enable zwp_text_input_v3.commit"
#define INPUT_METHOD \
	"zwp_input_method_manager_v2.get_input_method zwp_input_method_v2.grab_keyboard " SURFACE \
	"zwp_input_method_v2.get_input_popup_surface " DRAW

/* A step is a command, DIE, or a script. It is the first client's, or after a "+" the second's. */
static const struct {
	const char *name, *steps[8];
	int windows; /* that are left */
} cases[] = {
	{"an output goes under a panel with a popup",
     {LAYER SHOW POPUP("-") "zwlr_layer_surface_v1.get_popup " SHOW, UNPLUG, "wl_surface.commit"},
     0},
	{"locking with no output, and then plugging one in",
     {UNPLUG, "ext_session_lock_manager_v1.lock", PLUG,
      SURFACE "ext_session_lock_v1.get_lock_surface | " DRAW},
     1},
	{"the locker dies", {"+" TOPLEVEL SHOW, LOCK, DIE, KEY}, 1},
	{"a parent goes before its popup",
     {TOPLEVEL SHOW POPUP("p") SHOW, "xdg_toplevel.destroy | xdg_popup.reposition:,1"},
     0},
	{"fullscreen before the first commit", {TOPLEVEL "xdg_toplevel.set_fullscreen | " SHOW}, 1},
	{"the input method dies in use",
     {"+" SEAT TOPLEVEL SHOW FIELD, INPUT_METHOD, KEY, DIE, KEY},
     1},
	{"the window dies under the input method",
     {INPUT_METHOD, "+" SEAT TOPLEVEL SHOW FIELD, "+xdg_toplevel.destroy",
      "zwp_input_method_v2.commit_string:x zwp_input_method_v2.commit:1", KEY},
     0},
	{"a window goes while it is moved",
     {SEAT TOPLEVEL SHOW, PRESS, "xdg_toplevel.move:,s", MOVE, "xdg_toplevel.destroy", RELEASE},
     0},
	{"a window goes during a drag of data",
     {SEAT TOPLEVEL SHOW, PRESS,
      "wl_data_device_manager.create_data_source wl_data_device.start_drag:,,-,s", MOVE,
      "xdg_toplevel.destroy", RELEASE},
     0},
	{"the mode changes after a client has released it",
     {"+zwlr_output_mode_v1.release",
      CONFIGURE("enable_head zwlr_output_configuration_head_v1.set_custom_mode:90,90,0 ")},
     0},
	{"an output comes on that was off when a client connected",
     {CONFIGURE("disable_head "), "+" TOPLEVEL SHOW, CONFIGURE("enable_head ")},
     1},
	{"a keyboard has no keymap yet",
     {SEAT TOPLEVEL SHOW "zwp_virtual_keyboard_manager_v1.create_virtual_keyboard | " TOPLEVEL SHOW,
      KEY},
     2},
};

TEST_EACH(the_compositor_and_its_clients_go_on, cases)
{
	struct rig *rig = rig_create();
	for (const char *const *step = row->steps; *step; step++) {
		unsigned index = **step == '+';
		if (**step == '{') {
			rig_command(rig, "%s", *step);
		} else if (strcmp(*step, DIE) == 0) {
			actor_disconnect(&rig->actors[0]);
		} else {
			actor_bind_all(rig_actor(rig, index));
			rig_run(rig, index, *step + index, &(struct dice){0});
			ck_assert_msg(rig->actors[index].display, "%s: a protocol error in %s", row->name,
			              *step);
		}
		rig_pump(rig);
		rig_render(rig);
	}
	int windows = 0;
	stack_each_from_top (window, rig->server->policy) {
		windows++;
	}
	ck_assert_msg(windows == row->windows, "%s: %d windows are left", row->name, windows);
	rig_destroy(rig);
}
