/* The log on standard error. What a client has named cannot forge a line or command a terminal. */
#pragma once

struct xkb_context;

/* From here on, the lines of wlroots and libwayland go this way too. */
void log_start(bool verbose);

/* For a context that compiles a client's keymap, whose errors quote it. */
void log_adopt_xkb(struct xkb_context *context);
