/* What becomes of a name from the shell that no app's package can have. */
#include <string.h>

#include "fanlight-toast-v1-client-protocol.h"
#include "policy/model/package.h"
#include "tests/fuzz/rig.h"
#include "tests/support/test.h"
/* After the toast protocol, whose interface it uses. */
#include "fanlight-shell-v1-client-protocol.h"

static const char *name_of_length(size_t length)
{
	static char name[LIMIT_PACKAGE_NAME + 2];
	memset(name, 'p', length);
	name[length] = '\0';
	return name;
}

static bool takes_decision(struct rig *rig, const char *name)
{
	void *shell = actor_find(rig_actor(rig, RIG_SHELL), "fanlight_shell_v1");
	fanlight_shell_v1_set_permission(shell, name, PERMISSION_CAPTURE, STATE_DENIED);
	fanlight_shell_v1_set_suspended(shell, name, true);
	rig_pump(rig);
	ck_assert(rig->actors[RIG_SHELL].display);
	const struct package *package = package_find(rig->server->policy, name);
	return package && (package->suspended || package->decisions[PERMISSION_CAPTURE] != STATE_ASK);
}

TEST(the_shell_decides_only_about_packages_that_an_app_can_have)
{
	struct rig *rig = rig_create();
	ck_assert(takes_decision(rig, name_of_length(LIMIT_PACKAGE_NAME)));
	ck_assert(!takes_decision(rig, name_of_length(LIMIT_PACKAGE_NAME + 1)));
	ck_assert(!takes_decision(rig, "two\nlines"));
	ck_assert(!takes_decision(rig, SHELL_PACKAGE));
	ck_assert(!takes_decision(rig, X11_PACKAGE));
	rig_destroy(rig);
}

TEST(a_toast_for_a_name_past_the_limit_is_a_protocol_error)
{
	struct rig *rig = rig_create();
	struct actor *actor = rig_actor(rig, RIG_SHELL);
	fanlight_toast_v1_destroy(fanlight_shell_v1_create_toast(
		actor_find(actor, "fanlight_shell_v1"), name_of_length(LIMIT_PACKAGE_NAME + 1), ""));
	actor_flush(actor);
	wl_event_loop_dispatch(rig->server->loop, 0);
	wl_display_flush_clients(rig->server->display);
	ck_assert_int_lt(wl_display_dispatch(actor->display), 0);
	const struct wl_interface *interface = NULL;
	ck_assert_uint_eq(wl_display_get_protocol_error(actor->display, &interface, NULL),
	                  FANLIGHT_SHELL_V1_ERROR_INVALID_PACKAGE);
	ck_assert_ptr_eq(interface, &fanlight_shell_v1_interface);
	rig_destroy(rig);
}
