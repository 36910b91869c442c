#include "policy/requests/permission.h"

#include "policy/model/change.h"
#include "policy/model/package.h"
#include "policy/requests/notification.h"
#include "policy/requests/toast.h"
#include "policy/windows/window.h"

static void reconsider(struct package *package)
{
	change_mark(package->policy, &package->change, CHANGE_PERMISSIONS);
	toast_reconsider(package);
	notification_reconsider(package);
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
	package->lent &= ~PERMISSION_BIT(permission);
	package->reminded &= ~PERMISSION_BIT(permission);
	reconsider(package);
}

void permission_lend(struct package *package, enum permission permission)
{
	package->lent |= PERMISSION_BIT(permission);
	reconsider(package);
}

void permission_end_loans(struct package *package)
{
	if (package->lent) {
		package->lent = 0;
		reconsider(package);
	}
}

void permission_declare(struct package *package, uint32_t undeclared, uint32_t preset)
{
	package->undeclared = undeclared & ~DEFAULT_PERMISSIONS;
	package->preset = preset;
	reconsider(package);
}

void permission_suspend(struct package *package, bool suspended)
{
	package->suspended = suspended && !package->trusted;
	reconsider(package);
}
