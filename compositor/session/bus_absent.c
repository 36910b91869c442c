/* Stands in for what needs sd-bus, in a build without it. */
#include "compositor/session/logind.h"
#include "compositor/session/services.h"

#ifndef SD_BUS_HEADER
bool logind_start(struct server *server)
{
	return true;
}

void services_start(struct server *server)
{
}
#endif
