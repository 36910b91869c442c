/* The accelerometer, through iio-sensor-proxy. It is claimed only while rotation.h needs it. */
#pragma once

#include "compositor/server/server.h"

/* It connects to the system bus once the config asks for the sensor. */
bool sensor_start(struct server *server);
