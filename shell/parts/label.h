/* Views for text that comes from apps and files, and so may hold anything. */
#pragma once

#include "shell/parts/shell.h"

/* Appends an empty text view of at most `lines` lines to `container`. */
struct fanlight_view *label_add(struct fanlight_view *container, enum fanlight_text_style style,
                                int lines);

/* A copy to g_free(), with a space for each run of spaces, line breaks and control characters. */
char *label_tidy(const char *text);

/* Shows the text tidied. Empty text hides it. */
void label_set(struct fanlight_view *label, const char *text);

/* A length that was chosen for text of the usual size, grown as much as the user's text is. */
int label_scale(const struct fanlight_context *context, int length);
