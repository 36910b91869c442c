#!/usr/bin/env bash
# Usage: press-tab.sh FOLDER BUILD bash|zsh|fish LINE
# Prints what that shell offers at the end of LINE, in order on one line. FOLDER is for scratch.
set -euo pipefail
folder=$1 build=$2 line=$4
program=${line%% *}
export ASAN_OPTIONS=detect_leaks=0 # Other suites look for the programs' leaks.

ln -sf "$PWD/data/completion/complete" "$PWD/protocols/fanlight-window-v1.xml" "$folder"

relocate() {
	sed -E "s|\"[^\"]*/complete\"|$folder/complete|" "$build/data/$1" >"$folder/$1"
}

in_bash() {
	relocate "$program.bash"
	# shellcheck source=/dev/null
	source "$folder/$program.bash"
	read -ra COMP_WORDS <<<"${line}_"
	COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
	_fanlight "$program" "${line##* }"
	printf '%s\n' "${COMPREPLY[@]}"
}

in_fish() {
	relocate "$program.fish"
	fish --no-config -c "source $folder/$program.fish; complete -C '$line'" | cut -f 1
}

# zsh completes only on a terminal. The widget types the line, inserts all matches and saves them.
in_zsh() {
	relocate _fanlight
	cat >"$folder/.zshrc" <<-END
		fpath=($folder \$fpath)
		autoload compinit && compinit -u -D
		all() { _main_complete; compstate[insert]=all }
		zle -C all complete-word all
		save() { print -l -- \${=BUFFER#'${line% *}'} >$folder/out; exit }
		zle -N save
		bindkey '^I' all '^M' save '^J' save
		zle-line-init() { zle -U \$'$line\t\n' }
		zle -N zle-line-init
	END
	ZDOTDIR=$folder TERM=vt100 zsh -fc 'zmodload zsh/zpty; zpty z zsh -d -i; zpty -r z >/dev/null'
	cat "$folder/out"
}

"in_$3" | LC_ALL=C sort | paste -sd ' '
