#include "compositor/input/overview.h"

#include "policy/desktop/switcher.h"

static bool is_open(const struct server *server)
{
	return server->policy->switcher.mode == SWITCHER_OVERVIEW;
}

bool overview_open(struct server *server)
{
	if (!is_open(server)) {
		switcher_open_overview(server->policy, NULL);
		server_settle(server);
	}
	return is_open(server);
}

bool overview_close(struct server *server)
{
	if (!is_open(server)) {
		return false;
	}
	switcher_cancel(server->policy);
	server_settle(server);
	return true;
}
