/* What is printed on the keys of a combination. */
#pragma once

#include <stdint.h>

/* The modifiers and then the key, for g_strfreev(). `modifiers` are those of the keys' protocol. */
char **keycaps_of(uint32_t modifiers, uint32_t keysym);
