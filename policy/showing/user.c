#include "policy/showing/user.h"

#include "policy/model/package.h"
#include "policy/showing/keyguard.h"

static bool is_for_everyone(const struct window *window)
{
	bool furniture = window->params.type == TYPE_WALLPAPER || (window->type->traits & INPUT_METHOD);
	return (window->type->traits & ALL_USERS) || window->package->trusted ||
	       keyguard_owns(window) ||
	       (furniture && package_holds(window->package, PERMISSION_SYSTEM));
}

bool user_hides(const struct window *window)
{
	const struct window *root = window_root(window);
	return !user_is_present(root->policy, &root->user) && !is_for_everyone(root);
}

bool user_defers(const struct user *user, const struct package *package, enum permission permission)
{
	if (user_is_present(package->policy, user)) {
		return false;
	}
	/* The system's keyboard types for everyone. A clipboard manager would carry text over. */
	bool reaches_in = permission == PERMISSION_CAPTURE || permission == PERMISSION_INPUT;
	return permission == PERMISSION_CLIPBOARD ||
	       (reaches_in && !package_holds(package, PERMISSION_SYSTEM));
}
