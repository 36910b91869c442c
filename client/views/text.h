/* Text views and buttons, set with pango. */
#pragma once

/* A copy that is valid UTF-8 and short enough for a Wayland message. Free it with g_free(). */
char *text_for_wire(const char *text);
