/* The part of --check-config that is about packages: the manifests and the grants file. */
#pragma once

#include <stdbool.h>

/* Prints a line for each file, on standard error if it is bad, and returns whether none is. */
bool check_packages(bool with_user);
