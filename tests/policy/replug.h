/* A step for the random tests: displays go and come back, and every window must be where it was. */
#pragma once

/* Unplugs some or all of the public displays, and plugs them in again in another order. */
void replug_at_random(void);
