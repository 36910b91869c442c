/* text-input-v3: the text fields of the window that the input method may type into. */
#pragma once

#include "compositor/server/server.h"

/* What a client has said of its field. */
struct text_state {
	char *surrounding; /* valid UTF-8, or NULL if it is not known */
	uint32_t cursor, anchor; /* bytes into `surrounding` */
	uint32_t cause, hint, purpose;
	bool has_box;
	struct rect box; /* the cursor's, in the surface */
};

/* The active one is `seat.field`, which is good until the next settle. */
struct text_field {
	struct window *window;
	uint64_t id; /* a new one each time that a field is enabled */
	uint32_t commits;
	struct text_state state;
};

/* One step of typing. Either text may be NULL. */
struct text_edit {
	char *text;
	uint32_t delete_before, delete_after;
	char *preedit;
	int32_t preedit_begin, preedit_end;
};

bool text_input_start(struct server *server);

/* An empty edit takes the preedit text away. */
void text_input_edit(const struct text_field *field, const struct text_edit *edit);

/* Where the cursor is in the layout. For a field that does not say, it is the window's frame. */
struct rect text_input_locate(const struct text_field *field);
