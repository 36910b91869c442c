/* What only a test within the compositor can see of its scene. */
#include <wlr/types/wlr_scene.h>

#include "tests/fuzz/rig.h"
#include "tests/fuzz/vocabulary.h"
#include "tests/support/test.h"

TEST(only_the_top_one_of_many_opaque_windows_is_in_the_scene)
{
	struct rig *rig = rig_create();
	struct settings settings = rig->server->policy->settings;
	settings.animation_speed = 0;
	policy_configure(rig->server->policy, &settings);
	for (int i = 0; i < 20; i++) {
		rig_run(rig, 0, TOPLEVEL OPAQUE SHOW, &(struct dice){0});
	}
	rig_run(rig, 0, TOPLEVEL OPAQUE "wl_surface.commit | " BUFFER_OF("320,240,1280") ATTACH,
	        &(struct dice){0});
	rig_render(rig);
	ck_assert_int_eq(wl_list_length(&rig->server->trees.windows->children), 1);
	ck_assert_int_eq(wl_list_length(&rig->server->trees.covered->children), 20);
	rig_destroy(rig);
}
