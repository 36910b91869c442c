/* ATK's text interface, for one line with its caret at the end. */
#pragma once

#include <atk/atk.h>

/* For an object whose get_text() is set. The rest is worked out from that. */
void field_init_interface(AtkTextIface *interface);

/* Tells the bus how the object's text has changed. */
void field_announce(AtkObject *object, const char *before, const char *now);

/* A copy of the characters in a range, which may be any. An end of -1 is the text's. */
char *field_cut(const char *text, int start, int end);
