#!/usr/bin/env bash
# Usage: browser.sh NAME RRGGBB. An editor in Chromium, which is kept off the network.
cat >"$TMPDIR/editor.html" <<EOF
<!doctype html>
<meta charset="utf-8">
<title>$1[]</title>
<textarea autofocus spellcheck="false" oninput="document.title = '$1[' + value.trim() + ']'"
	style="position: fixed; inset: 0; border: 0; outline: 0; resize: none; background: #$2">
</textarea>
EOF
options=(--ozone-platform=wayland --disable-gpu --no-first-run --password-store=basic
	--disable-background-networking --disable-component-update --disable-sync --disable-quic
	--host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir="$TMPDIR/chromium")
if ((EUID == 0)); then
	# Its sandbox refuses root. The second option hides the warning about the first.
	options+=(--no-sandbox --test-type)
fi
exec chromium "${options[@]}" --window-size=560,400 --app="file://$TMPDIR/editor.html"
