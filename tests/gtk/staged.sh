#!/usr/bin/env bash
# Usage: staged.sh BUILD MAJOR FOLDER COMPILER...
# Installs one GTK binding by its tag under FOLDER, and builds and runs a program that toasts.
set -euo pipefail
build=$1 name=fanlight-gtk$2 stage=$3

meson install -C "$build" --destdir "$stage" --tags "gtk$2" --no-rebuild --quiet
for file in "FanlightGtk-$2.0.gir" "FanlightGtk-$2.0.typelib"; do
	find "$stage" -name "$file" | grep .
done
sed "s|^prefix=|&$stage|" "$(find "$stage" -name "$name.pc")" >"$stage/$name.pc"
export PKG_CONFIG_PATH=$stage${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
libdir=$(pkg-config --variable=libdir "$name")

diff <(cat "$(pkg-config --variable=includedir "$name")/$name"/*.h |
	sed -E 's/^G_DECLARE_FINAL_TYPE\(\w+, (\w+).*/\1_get_type(/' |
	grep -oE '\bfanlight_gtk_\w+\(' | tr -d '(' | sort -u) \
	<(nm -D --defined-only "$libdir/lib$name.so" | awk '$2 != "A" { print $3 }' |
		sed 's/@@FANLIGHT_GTK_.*//' | sort) >&2

read -ra flags < <(pkg-config --cflags --libs "$name")
export LD_LIBRARY_PATH=$libdir:$build/client/core
"${@:4}" -x c - -o "$stage/program" "${flags[@]}" <<'PROGRAM'
#include <fanlight-gtk.h>

int main(void)
{
#if GTK_MAJOR_VERSION == 3
	gtk_init(NULL, NULL);
#else
	gtk_init();
#endif
	g_autoptr(FanlightGtkToast) toast = fanlight_gtk_toast_new("installed");
	fanlight_gtk_toast_show(toast);
}
PROGRAM
"$stage/program"
