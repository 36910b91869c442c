#!/usr/bin/env bash
# Usage: browser.sh NAME RRGGBB. An editor in Chromium.
cat >"$TMPDIR/editor.html" <<EOF
<!doctype html>
<meta charset="utf-8">
<title>$1[]</title>
<textarea autofocus spellcheck="false" oninput="document.title = '$1[' + value.trim() + ']'"
	style="position: fixed; inset: 0; border: 0; outline: 0; resize: none; background: #$2">
</textarea>
EOF
exec fresh-chromium --window-size=560,400 --app="file://$TMPDIR/editor.html"
