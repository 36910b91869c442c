/* Opening hours as people write them, such as "Mon-Fri 07:30-19:00, Sat 9-13". */
#pragma once

#include "compositor/config/setting.h"
#include "policy/vocabulary/schedule.h"

extern const struct value_type hours_type; /* into a struct schedule */
