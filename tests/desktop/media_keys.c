/* Volume, brightness and media keys, with scripts in the place of the tools. */
#include <sys/stat.h>

#include "tests/fixture/locker.h"

#define UP "XF86AudioRaiseVolume"
#define DOWN "XF86AudioLowerVolume"
#define MUTE "XF86AudioMute"
#define BRIGHTER "XF86MonBrightnessUp"
#define DIMMER "XF86MonBrightnessDown"

/* Each tool keeps `level` and `muted` in a file, and takes only the arguments that the real one
 * does. */
#define PREAMBLE \
	"#!/bin/sh\n. \"$HOME/state\"\n" \
	"save() { echo \"level=$level muted=$muted\" >\"$HOME/state\"; echo \"now $level $muted\" " \
	">&2; }\n" \
	"step() { level=$((level $2 ${1%[%]*})); save; }\n" \
	"toggle() { muted=$((!muted)); save; }\n" \
	"pick() { if [ $muted = 1 ]; then echo \"$1\"; else echo \"$2\"; fi; }\n" \
	"case $* in\n"

static const struct tool {
	const char *name, *cases;
} mixers[] = {
	{"wpctl", "'get-volume @DEFAULT_AUDIO_SINK@') printf 'Volume: %d.%02d%s\\n' $((level / 100)) "
              "$((level % 100)) \"$(pick ' [MUTED]')\" ;;\n"
              "'set-volume @DEFAULT_AUDIO_SINK@ '*%[-+]) step $3 ${3#*%} ;;\n"
              "'set-mute @DEFAULT_AUDIO_SINK@ toggle') toggle ;;\n"},
	{"pactl",
     "'get-sink-volume @DEFAULT_SINK@') echo \"Volume: mono: 26214 /  $level% / -23 dB\" ;;\n"
     "'get-sink-mute @DEFAULT_SINK@') echo Mute: $(pick yes no) ;;\n"
     "'set-sink-volume @DEFAULT_SINK@ '[-+]*%) step $3 ;;\n"
     "'set-sink-mute @DEFAULT_SINK@ toggle') toggle ;;\n"},
	{"amixer", "'-M get Master') echo \"  Mono: Playback 52 [$level%] [$(pick off on)]\" ;;\n"
               "'-M set Master '*%[-+]) step $4 ${4#*%} ;;\n"
               "'set Master toggle') toggle ;;\n"},
};

static const struct tool backlights[] = {
	{"brightnessctl", "*-readable\\ info) echo acpi_video0,backlight,384,$level%,960 ;;\n"
                      "*' set '*%[-+]) step $4 ${4#*%} ;;\n"},
	{"light", "-G) echo $level.00 ;;\n'-A '*) step $2 + ;;\n'-U '*) step $2 - ;;\n"},
};

static void install(const struct tool *tool)
{
	const char *script = arena_printf("%s%s*) exit 1 ;;\nesac\n", PREAMBLE, tool->cases);
	ck_assert_int_eq(chmod(folder_write(arena_printf("bin/%s", tool->name), script), S_IRWXU), 0);
}

/* The machine's own tools are out of reach. */
static void start(int level)
{
	session_stop();
	folder_write("home/state", arena_printf("level=%d muted=0", level));
	const char *bin = folder_path("bin");
	process_output("sh -c 'mkdir %s && for name in awk fanlight grep sed tail; do "
	               "ln -s \"$(command -v $name)\" %s; done'",
	               bin, bin);
	SESSION_START(.environment = arena_printf("PATH=%s", bin));
}

#define PRESS(keys, toast) \
	do { \
		ctl_key(keys); \
		AWAIT_TEXT(ctl_toasts(), "*" toast); \
	} while (0)

TEST_EACH(the_volume_keys_work_with_any_mixer_and_share_one_toast, mixers)
{
	start(88);
	install(row);
	PRESS(DOWN, "Volume 83%");
	PRESS(MUTE, "Volume muted");
	PRESS(UP, "Volume 88%");
	PRESS(UP " " UP " " UP " " UP " " DOWN, "Volume 95%");
}

TEST_EACH(the_brightness_keys_never_make_the_panel_dark, backlights)
{
	start(8);
	install(row);
	PRESS(DIMMER " " DIMMER " " DIMMER " " BRIGHTER, "Brightness 6%");
}

TEST(a_toast_names_the_tools_that_are_missing_or_fail_and_the_next_one_is_tried)
{
	start(40);
	PRESS(UP, "To change the volume, install wpctl, pactl or amixer");
	PRESS("XF86AudioPlay", "To control media players, install playerctl");
	install(&(struct tool){"wpctl", ""});
	PRESS(UP, "Cannot change the volume: wpctl failed");
	install(&mixers[2]);
	PRESS(UP, "Volume 45%");
}

TEST(the_media_keys_steer_the_player)
{
	start(0);
	install(&(struct tool){"playerctl", ""});
	PRESS("XF86AudioPlay", "No media player is running");
	install(&(struct tool){"playerctl",
	                       "status) pick Paused Playing ;;\nplay-pause) toggle ;;\nnext) ;;\n"});
	PRESS("XF86AudioPlay", "Paused");
	PRESS("XF86AudioPlay", "Playing");
	PRESS("XF86AudioNext", "Next track");
	PRESS("XF86AudioPrev", "The media player cannot do that");
}

TEST(they_work_under_the_lock_and_the_locker_does_not_hear_them)
{
	start(40);
	install(&mixers[0]);
	struct locker *locker = locker_lock();
	ctl_key(UP " a");
	stream_find(&session_process()->err, "now 45 0");
	ASSERT_HEARD(locker, "key", "key a");
}

TEST(a_held_key_repeats_until_it_is_let_go)
{
	start(40);
	install(&mixers[0]);
	ctl("{'command': 'input hold', 'keys': '" UP "'}");
	AWAIT_TEXT(ctl_toasts(), "*Volume 45%");
	ctl_advance(600);
	AWAIT_TEXT(ctl_toasts(), "*Volume 50%");
	ctl("{'command': 'input release', 'keys': '" UP "'}");
	ctl_advance(600);
	PRESS(DOWN, "Volume 45%");
}

TEST(a_tool_that_hangs_is_ended)
{
	start(40);
	install(&(struct tool){"wpctl", "*) exec tail -f /dev/null ;;\n"});
	ctl_key(UP " " UP);
	ctl_advance(10000);
	AWAIT_TEXT(ctl_toasts(), "*The tool behind that key does not answer");
	install(&mixers[0]);
	PRESS(DOWN, "Volume 35%");
}
