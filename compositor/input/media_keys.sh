#!/bin/sh
# Usage: media_keys.sh ACTION
# Does what a volume, brightness or media key asks, with the first tool that is installed and works.
# Writes one line for the user to descriptor 3. It is built into the compositor.
# shellcheck disable=SC2317 # Each tool's functions are called by its name.

STEP=5
export LC_ALL=C

# TOOL_get prints a level in percent and the word "muted", each if it applies. TOOL_step takes a
# number of percent, and + or -.

wpctl_get() {
	wpctl get-volume "@DEFAULT_AUDIO_$node@" |
		awk '/^Volume:/ { print int($2 * 100 + 0.5) "%", /MUTED/ ? "muted" : "" }'
}
wpctl_step() { wpctl set-volume "@DEFAULT_AUDIO_$node@" "$1%$2"; }
wpctl_mute() { wpctl set-mute "@DEFAULT_AUDIO_$node@" toggle; }

pactl_get() {
	pactl "get-$kind-volume" "@DEFAULT_$node@" &&
		pactl "get-$kind-mute" "@DEFAULT_$node@" | sed 's/yes/muted/'
}
pactl_step() { pactl "set-$kind-volume" "@DEFAULT_$node@" "$2$1%"; }
pactl_mute() { pactl "set-$kind-mute" "@DEFAULT_$node@" toggle; }

amixer_get() { amixer -M get "$control" | sed 's/\[off]/muted/'; }
amixer_step() { amixer -M set "$control" "$1%$2"; }
amixer_mute() { amixer set "$control" toggle; }

brightnessctl_get() { brightnessctl --class=backlight --machine-readable info; }
brightnessctl_step() { brightnessctl --class=backlight --min-value=1 set "$1%$2"; }

light_get() { light -G | awk '/^[0-9.]+$/ { print int($1 + 0.5) "%" }'; }
light_step() { if [ "$2" = + ]; then light -A "$1"; else light -U "$1"; fi; }

# Sets `level` and `muted`, or fails.
measure() {
	reading=$("${tool}_get")
	level=$(echo "$reading" | grep -o '[0-9][0-9]*%' | sed 's/%//; q')
	case $reading in
	*muted*) muted=true ;;
	*) muted=false ;;
	esac
	[ -n "$level" ]
}

say() { echo "$1" >&3; }

report() {
	measure || return
	if $muted; then say "$name muted"; else say "$name $level%"; fi
}

# Takes the room that is left, and the sign.
step() {
	[ "$1" -le 0 ] || "${tool}_step" $(($1 < STEP ? $1 : STEP)) "$2"
}

raise() { measure && { ! $muted || "${tool}_mute"; } && step $((100 - level)) + && report; }
lower() { measure && step $((level - lowest)) - && report; }
mute() { measure && "${tool}_mute" && report; }

# Takes a command of playerctl's, and what to say. A player may take its time to obey.
steer() {
	if ! before=$(playerctl status) || [ -z "$before" ]; then
		say "No media player is running"
	elif ! playerctl "$1"; then
		say "The media player cannot do that"
	elif [ "$1 $before" = "play-pause Playing" ]; then
		say Paused
	else
		say "$2"
	fi
}

# Takes what is to be done in words, the tools that can, and a function above with its arguments.
attempt() {
	job=$1 tools=$2 failed=
	shift 2
	for tool in $tools; do
		command -v "$tool" || continue
		"$@" && exit
		failed=${failed:+$failed, }$tool
	done
	if [ -n "$failed" ]; then
		say "Cannot $job: $failed failed"
	else
		say "To $job, install $(echo "$tools" | sed 's/ /, /g; s/\(.*\),/\1 or/')"
	fi
	exit 1
}

volume() {
	name=Volume node=SINK kind=sink control=Master lowest=0
	attempt "change the volume" "wpctl pactl amixer" "$1"
}

microphone() {
	name=Microphone node=SOURCE kind=source control=Capture
	attempt "mute the microphone" "wpctl pactl amixer" "$1"
}

# At 0, many panels go dark.
brightness() {
	name=Brightness lowest=1
	attempt "change the brightness" "brightnessctl light" "$1"
}

player() { attempt "control media players" playerctl steer "$@"; }

exec >/dev/null
case $1 in
volume_up) volume raise ;;
volume_down) volume lower ;;
mute) volume mute ;;
mute_microphone) microphone mute ;;
brightness_up) brightness raise ;;
brightness_down) brightness lower ;;
play_pause) player play-pause Playing ;;
stop_playing) player stop Stopped ;;
next_track) player next "Next track" ;;
previous_track) player previous "Previous track" ;;
esac
