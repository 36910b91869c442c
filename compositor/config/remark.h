/*
 * In the files about packages, a ; after a space starts a comment even where the user meant to go
 * on. This tells such a comment from a remark.
 */
#pragma once

#include "compositor/config/warnings.h"

/* Warns if the entry's comment reads as more of its value, or as another setting. */
void remark_review(const struct ini_file_entry *entry, struct warnings *warnings);
