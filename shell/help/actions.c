#include "shell/help/actions.h"

#include <glib/gi18n.h>

const struct action_words action_words[] = {
	{.text = N_("Apps")},
	{"launcher", .text = N_("Open the launcher")},
	{"terminal", .text = N_("Open a terminal")},
	{"exec COMMAND", .text = N_("Run %s")},
	{"next", .text = N_("Switch to the next window")},
	{"previous", .text = N_("Switch to the previous window")},
	{"overview", .text = N_("Show all windows")},
	{"back", .text = N_("Go back")},
	{"home", .text = N_("Go home")},

	{.text = N_("Workspaces")},
	{"workspace N", .text = N_("Go to workspace %s"), .for_any = N_("Go to a workspace")},
	{"move_to_workspace N", .text = N_("Move the window to workspace %s"),
     .for_any = N_("Move the window to a workspace")},

	{.text = N_("Window")},
	{"close", .text = N_("Close")},
	{"minimize", .text = N_("Minimize")},
	{"maximize", .text = N_("Maximize")},
	{"restore", .text = N_("Restore its size")},
	{"fullscreen", .text = N_("Fill the screen")},
	{"snap_left", .text = N_("Fill the left half")},
	{"snap_right", .text = N_("Fill the right half")},
	{"pin", .text = N_("Keep on top")},
	{"menu", .text = N_("Open its menu")},

	{.text = N_("System")},
	{"help", .text = N_("Show these keys")},
	{"notifications", .text = N_("Show the notifications")},
	{"bar", .text = N_("Use the bar from the keyboard")},
	{"screenshot", .text = N_("Take a screenshot")},
	{"lock", .text = N_("Lock the screen")},
	{"power", .text = N_("Turn the screen off and lock, or wake it")},
	{"power_menu", .text = N_("Open the power menu")},
	{"console N", .text = N_("Switch to another console")},
	{"quit", .text = N_("Log out at once")},

	{.text = N_("Sound and screen")},
	{"volume_up", .text = N_("Raise the volume")},
	{"volume_down", .text = N_("Lower the volume")},
	{"mute", .text = N_("Mute or unmute the sound")},
	{"mute_microphone", .text = N_("Mute or unmute the microphone")},
	{"brightness_up", .text = N_("Brighten the screen")},
	{"brightness_down", .text = N_("Dim the screen")},
	{"play_pause", .text = N_("Play or pause")},
	{"stop_playing", .text = N_("Stop playing")},
	{"next_track", .text = N_("Play the next track")},
	{"previous_track", .text = N_("Play the previous track")},
};

const size_t action_words_count = G_N_ELEMENTS(action_words);
