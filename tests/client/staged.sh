#!/usr/bin/env bash
# Usage: staged.sh FOLDER install BUILD | headers | declared HEADER | exported LIBRARY
#                         | build PACKAGE COMPILER...
# Installs Fanlight under FOLDER, and looks at it there as an app's author would.
set -euo pipefail
stage=$1
export PKG_CONFIG_PATH=$stage/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}

# Usage: compile_header HEADER CC_OPTION...
compile_header() {
	local flags package=fanlight-views
	[[ $1 != fanlight.h && $1 != enums.h ]] || package=fanlight
	[[ $1 != sdl.h ]] || package='fanlight sdl2'
	read -ra flags < <(pkg-config --cflags "$package")
	cc -std=c11 -Wall -Wextra -Wpedantic -Werror "${flags[@]}" "${@:2}" -x c - \
		<<<"#include <fanlight/$1>"
}

case $2 in
install)
	meson install -C "$3" --destdir "$stage" --no-rebuild --skip-subprojects --quiet
	mkdir "$stage/pkgconfig"
	# A sysroot would move the system's packages too.
	while read -r file; do
		sed "s|^prefix=|&$stage|" "$file" >"$stage/pkgconfig/${file##*/}"
	done < <(find "$stage" -path "$stage/pkgconfig" -prune -o -name 'fanlight*.pc' -print)
	;;
headers)
	for header in "$(pkg-config --variable=includedir fanlight)"/fanlight/*.h; do
		compile_header "${header##*/}" -fsyntax-only
		echo "${header##*/}"
	done
	;;
declared)
	text=$(compile_header "$3" -E -P | tr '\n' ' ')
	grep -oP '\bfanlight_\w+(?=\()' <<<"$text" | sort -u |
		grep -vxFf <(grep -oP 'static inline [^(]*\b\K\w+(?=\()' <<<"$text")
	;;
exported)
	nm -D --defined-only "$(pkg-config --variable=libdir fanlight)/$3" |
		awk '$2 != "A" && $3 !~ /_PRIVATE$/ { print sub(/@@FANLIGHT.+$/, "", $3) ? $3 : $3 "(unversioned)" }' |
		sort
	;;
build)
	read -ra flags < <(pkg-config --cflags --libs "$3")
	"${@:4}" "${flags[@]}" -Wl,--disable-new-dtags,-rpath,"$(pkg-config --variable=libdir "$3")"
	;;
esac
