#!/usr/bin/env bash
# Usage: terminal.sh NAME RRGGBB. An editor of one line, for a terminal.
text=''
printf '\e]10;#000000\a\e]11;#%s\a\e]2;%s[]\a' "$2" "$1"
while IFS= read -rn1 character; do
	text+=$character
	printf '\e]2;%s[%s]\a' "$1" "$text"
done
