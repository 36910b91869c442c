# shellcheck shell=bash
# Sourced by the other scripts: installs what is missing and configures build folders.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# configure FOLDER MESON_OPTION...
configure() {
	local folder=$root/$1
	shift
	if [[ ! -f $folder/build.ninja ]]; then
		meson setup --wrap-mode=nodownload "$@" "$folder" "$root" >/dev/null
	fi
}
