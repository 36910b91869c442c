/* The launcher's list: a few rows that slide over any number of entries, one of them selected. */
#pragma once

#include "shell/parts/entries.h"
#include "shell/parts/shell.h"

typedef void (*menu_choose_func)(void *data, const struct entry *entry);

/* Appends its view to `container`, which keeps that. `chosen` may destroy both. */
struct menu *menu_create(struct fanlight_view *container, menu_choose_func chosen, void *data);

void menu_destroy(struct menu *menu);

/* Takes the array, whose entries must outlive the menu, and selects the first. */
void menu_set_entries(struct menu *menu, GPtrArray *entries);

/* Moves the selection or chooses it. False if the key does neither. */
bool menu_handle_key(struct menu *menu, const struct fanlight_key *key);
