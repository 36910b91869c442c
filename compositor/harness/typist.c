#include "compositor/harness/typist.h"

#include <linux/input-event-codes.h>
#include <stdio.h>
#include <string.h>

#include "compositor/config/key_names.h"
#include "compositor/config/keymap.h"
#include "util/utf8.h"

#define LAST_X11_KEYCODE 255 /* a character on a higher one would be lost on X11 programs */
#define MAX_OWN_KEYS 240
#define MAX_CHORD 16
#define CHORDS_PER_WAIT 16

/* Keys that are held down together. */
struct chord {
	int codes[MAX_CHORD];
	int count;
};

static bool hold(struct chord *chord, int code)
{
	for (int i = 0; i < chord->count; i++) {
		if (chord->codes[i] == code) {
			return true;
		}
	}
	if (chord->count == MAX_CHORD) {
		return false;
	}
	chord->codes[chord->count++] = code;
	return true;
}

/* Adds the key that gives `keysym` by itself or, failing that, with Shift. */
static bool hold_keysym(struct chord *chord, struct xkb_keymap *keymap, xkb_keysym_t keysym)
{
	xkb_keycode_t last =
		xkb_keysym_to_utf32(keysym) ? LAST_X11_KEYCODE : xkb_keymap_max_keycode(keymap);
	for (xkb_level_index_t level = 0; level < 2; level++) {
		for (xkb_keycode_t key = XKB_KEYCODE_OFFSET + 1; key <= last; key++) {
			const xkb_keysym_t *keysyms = NULL;
			if (xkb_keymap_key_get_syms_by_level(keymap, key, 0, level, &keysyms) == 1 &&
			    keysyms[0] == keysym) {
				return (level == 0 || hold(chord, KEY_LEFTSHIFT)) &&
				       hold(chord, (int)key - XKB_KEYCODE_OFFSET);
			}
		}
	}
	return false;
}

static void strike(struct puppet_script *script, const struct chord *chord, bool then_wait)
{
	for (int i = 0; i < chord->count; i++) {
		puppet_script_add(script, (struct puppet_step){PUPPET_KEY, chord->codes[i], .down = true});
	}
	for (int i = chord->count - 1; i >= 0; i--) {
		puppet_script_add(script, (struct puppet_step){PUPPET_KEY, chord->codes[i], .down = false});
	}
	if (then_wait) {
		puppet_script_add(script, (struct puppet_step){.action = PUPPET_WAIT});
	}
}

static bool type_with(struct puppet_script *script, struct xkb_keymap *keymap, const char *text)
{
	for (int typed = 1; *text; typed++) {
		struct chord chord = {0};
		if (!hold_keysym(&chord, keymap, keymap_next_keysym(&text))) {
			script->steps.size = 0;
			return false;
		}
		strike(script, &chord, typed % CHORDS_PER_WAIT == 0);
	}
	return true;
}

/* A keymap with one key for each character of the text. */
static struct xkb_keymap *make_keymap(const char *text)
{
	xkb_keysym_t keysyms[MAX_OWN_KEYS + 1];
	int count = 0;
	while (*text) {
		keysyms[count] = keymap_next_keysym(&text);
		int first = 0;
		while (keysyms[first] != keysyms[count]) {
			first++;
		}
		if (first == count && ++count > MAX_OWN_KEYS) {
			return NULL;
		}
	}
	return keymap_from_keysyms(keysyms, count);
}

bool typist_type(struct puppet_script *script, struct xkb_keymap *layout, const char *text,
                 char *error, size_t size)
{
	if (!utf8_is_valid(text)) {
		snprintf(error, size, "the text is not valid UTF-8");
		return false;
	}
	if (type_with(script, layout, text) ||
	    ((script->keymap = make_keymap(text)) && type_with(script, script->keymap, text))) {
		return true;
	}
	snprintf(error, size,
	         "the text has a character that no key can type, or over %d different ones",
	         MAX_OWN_KEYS);
	return false;
}

bool typist_press(struct puppet_script *script, struct xkb_keymap *layout, const char *keys,
                  char *error, size_t size)
{
	struct chord chord = {0};
	keys += strspn(keys, " ");
	do {
		char name[64];
		size_t length = strcspn(keys, "+ ");
		snprintf(name, sizeof(name), "%.*s", (int)length, keys);
		xkb_keysym_t keysym = key_names_keysym(name);
		if (!keysym || !hold_keysym(&chord, layout, keysym)) {
			snprintf(error, size,
			         "the keyboard has no key \"%s\"; use xkb names, as in ctrl+a or Tab", name);
			return false;
		}
		keys += length;
		if (*keys == '+') {
			keys++;
		} else {
			keys += strspn(keys, " ");
			strike(script, &chord, *keys);
			chord.count = 0;
		}
	} while (*keys || chord.count > 0);
	return true;
}

static bool keep_half(struct puppet_script *script, bool down)
{
	struct puppet_step *step, *end = script->steps.data;
	wl_array_for_each (step, &script->steps) {
		if (step->action != PUPPET_KEY || step->down == down) {
			*end++ = *step;
		}
	}
	script->steps.size = (char *)end - (char *)script->steps.data;
	return true;
}

bool typist_hold(struct puppet_script *script, struct xkb_keymap *layout, const char *keys,
                 char *error, size_t size)
{
	return typist_press(script, layout, keys, error, size) && keep_half(script, true);
}

bool typist_release(struct puppet_script *script, struct xkb_keymap *layout, const char *keys,
                    char *error, size_t size)
{
	return typist_press(script, layout, keys, error, size) && keep_half(script, false);
}
