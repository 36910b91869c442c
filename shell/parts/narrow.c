#include "shell/parts/narrow.h"

bool narrow_holds(const struct shell *shell, const char *display)
{
	for (guint i = 0; i < shell->displays->len; i++) {
		const struct display *each = shell->displays->pdata[i];
		if (each->narrow && (!display || g_str_equal(each->name, display))) {
			return true;
		}
	}
	return false;
}

int narrow_target(const struct shell *shell, const char *display, int usual)
{
	return narrow_holds(shell, display) ? MAX(usual, FITTING_TARGET) : usual;
}
