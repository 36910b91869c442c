#include "compositor/input/keystrokes.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "compositor/config/keymap.h"

/* Returns -1 on failure. */
static int make_keymap_file(const xkb_keysym_t *keysyms, int count, size_t *size)
{
	struct xkb_keymap *keymap = keymap_from_keysyms(keysyms, count);
	char *text = keymap ? xkb_keymap_get_as_string(keymap, XKB_KEYMAP_FORMAT_TEXT_V1) : NULL;
	xkb_keymap_unref(keymap);
	int fd = text ? memfd_create("keymap", MFD_CLOEXEC) : -1;
	*size = text ? strlen(text) + 1 : 0;
	if (fd >= 0 && write(fd, text, *size) != (ssize_t)*size) {
		close(fd);
		fd = -1;
	}
	free(text);
	return fd;
}

/* wlr_seat_set_keyboard() would send it to every client, and this keymap spells the password. */
static void send_keymap(struct wlr_seat_client *client, int fd, size_t size)
{
	struct wl_resource *keyboard;
	wl_resource_for_each (keyboard, &client->keyboards) {
		wl_keyboard_send_keymap(keyboard, WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1, fd, size);
	}
}

void keystrokes_send(struct seat *seat, const char *text)
{
	xkb_keysym_t keysyms[KEYSTROKES_LIMIT];
	int count = 0;
	while (*text && count < KEYSTROKES_LIMIT) {
		keysyms[count++] = keymap_next_keysym(&text);
	}
	struct wlr_seat_client *client = seat->wlr->keyboard_state.focused_client;
	size_t size = 0;
	int fd = client && count > 0 ? make_keymap_file(keysyms, count, &size) : -1;
	if (fd < 0) {
		return;
	}
	send_keymap(client, fd, size);
	close(fd);
	wlr_seat_keyboard_send_modifiers(seat->wlr, NULL);
	for (int i = 0; i < count; i++) {
		int key = keymap_key_for(i);
		uint32_t time = clock_event_time();
		wlr_seat_keyboard_send_key(seat->wlr, time, key, WL_KEYBOARD_KEY_STATE_PRESSED);
		wlr_seat_keyboard_send_key(seat->wlr, time, key, WL_KEYBOARD_KEY_STATE_RELEASED);
	}
	struct wlr_keyboard *usual = wlr_seat_get_keyboard(seat->wlr);
	if (usual && usual->keymap) {
		send_keymap(client, usual->keymap_fd, usual->keymap_size);
		wlr_seat_keyboard_send_modifiers(seat->wlr, &usual->modifiers);
	}
}
