/* Stands in for sensor.c, in a build without sd-bus. */
#include "compositor/input/sensor.h"

#ifndef SD_BUS_HEADER
#include <wlr/util/log.h>

bool sensor_start(struct server *server)
{
	if (server->options.config->rotation.sensor) {
		wlr_log(WLR_ERROR,
		        "The display cannot follow the sensor: Fanlight was built without sd-bus");
	}
	return true;
}
#endif
