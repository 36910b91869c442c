#!/bin/sh
# Run it with: fanlight --backend headless --harness -- ./test-reminders.sh
set -eu

fanlightctl clock freeze
fanlightctl launch --package org.example.Reminders -- fanlight-demo-reminders &
fanlightctl wait window --title Reminders --focused --timeout 60

fanlightctl input type 'Water the plants'
fanlightctl input key Return
fanlightctl wait toast --text 'Water the plants' --package org.example.Reminders

# A short toast lasts two seconds.
fanlightctl clock advance 2000
test "$(fanlightctl --json toasts | tr -d ' \n')" = '[]'

# The app must cope when the user turns its toasts off.
fanlightctl revoke org.example.Reminders notifications
fanlightctl input key Return
fanlightctl wait window --title 'Reminders (muted)'
echo 'All is well.'
