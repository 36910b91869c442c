/* Files that last as long as one test. */
#pragma once

#include <stddef.h>

/* Returns the path of an unnamed file that holds `bytes`. The next call replaces the file. */
const char *scratch_file(const void *bytes, size_t length);
