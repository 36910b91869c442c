/* What becomes of a name from the shell that no app's package can have. */
#include <string.h>

#include "fanlight-shell-v1-client-protocol.h"
#include "policy/model/package.h"
#include "tests/fuzz/rig.h"
#include "tests/support/test.h"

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
