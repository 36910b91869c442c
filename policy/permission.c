#include "policy/permission.h"

#include "policy/change.h"
#include "policy/package.h"
#include "policy/toast.h"
#include "policy/window.h"

static void reconsider(struct package *package)
{
	change_mark(package->policy, &package->change, CHANGE_PERMISSIONS);
	toast_reconsider(package);
	list_each (client, &package->clients, struct client, link) {
		list_each_safe (token, &client->tokens, struct token, owner_link) {
			if (token->kind == TOKEN_SYSTEM && !package_holds(package, PERMISSION_SYSTEM)) {
				window_revoke_token(token);
			}
		}
		list_each (window, &client->windows, struct window, client_link) {
			window_reconsider(window);
		}
	}
}

void permission_decide(struct package *package, enum permission permission,
                       enum permission_state decision)
{
	package->decisions[permission] = decision;
	reconsider(package);
}

void permission_suspend(struct package *package, bool suspended)
{
	package->suspended = suspended;
	reconsider(package);
}
