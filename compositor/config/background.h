/* Whether the shell can show a `background`. The compositor itself decodes no picture. */
#pragma once

/* Why it cannot, or NULL. */
const char *background_find_flaw(const char *background);
