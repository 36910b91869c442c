"""A machine that boots into fanlight@kiosk.service, and the keys that would lead off it."""
import shlex

from desktop import BLUE, CONSOLE, Scenario
from machine import VGA, Machine, until

CALM = "10141c"
EXAMPLE = "/usr/share/fanlight/examples/kiosk.ini"
LOG = "journalctl --no-pager --output cat --identifier fanlight"
# The guest has no browser. This app prints each key that it gets.
APP = f"fanlight-window --color {BLUE} --size matchxmatch"
WITH_APP = f"s/^command = chromium.*/command = {APP}/; /^.app keyboard/,/^$/d"


def count(vm: Machine, text: str) -> int:
    return int(vm.root(f"{LOG} | grep -cF -- {shlex.quote(text)} || true"))


def console(vm: Machine) -> str:
    return vm.root("cat /sys/class/tty/tty0/active")


def await_keys(vm: Machine) -> None:
    """Once a key has arrived, all those before it have had their effect."""
    before = count(vm, '"text":"x"')

    def a_key_arrives() -> bool:
        vm.press("x")
        return count(vm, '"text":"x"') > before

    until("a key reaches the app", a_key_arrives)


def start_with(vm: Machine, edits: str) -> None:
    vm.root("mkdir -p /etc/fanlight")
    vm.root(f"sed {shlex.quote(edits)} {EXAMPLE} >/etc/fanlight/kiosk.ini")
    vm.root("systemctl restart fanlight@kiosk")
    await_keys(vm)
    vm.await_pixel(20, 20, BLUE)


def leave_and_return(vm: Machine, number: int, *keys: str) -> None:
    vm.press(*keys)
    until(f"console {number} shows", lambda: console(vm) == f"tty{number}")
    vm.await_pixel(200, 200, CONSOLE)
    session = "loginctl show-seat seat0 --property ActiveSession --value"
    until("logind has noticed", lambda: not vm.root(session))
    vm.press("ctrl", "alt", "f1")
    until("the kiosk shows", lambda: console(vm) == "tty1")
    await_keys(vm)


def it_boots_into_the_calm_screen_as_its_own_user(vm: Machine) -> None:
    vm.await_pixel(20, 20, CALM)
    assert vm.root("stat -c %U /proc/$(pidof fanlight)") == "fanlight"
    session = "$(loginctl show-seat seat0 --property ActiveSession --value)"
    assert vm.root(f"loginctl show-session {session} --property Name --value") == "fanlight"
    until("the log names the cause", lambda: count(vm, "[app browser] has exited (status 127)"))


def only_the_service_key_leaves_the_kiosk(vm: Machine) -> None:
    start_with(vm, WITH_APP)
    pid = vm.root("pidof fanlight")
    for keys in ("ctrl alt f2", "ctrl alt shift f2", "ctrl alt f3", "alt f2", "alt right",
                 "ctrl alt delete", "ctrl alt backspace", "meta_l shift e"):
        vm.press(*keys.split())
        await_keys(vm)
        assert (console(vm), vm.root("pidof fanlight")) == ("tty1", pid), keys
    leave_and_return(vm, 2, "ctrl", "alt", "shift", "s")


def systemd_starts_it_again_after_a_crash(vm: Machine) -> None:
    start_with(vm, WITH_APP)
    pid = vm.root("pidof fanlight")
    vm.root(f"kill -KILL {pid}")
    until("another runs", lambda: vm.root("pidof fanlight || true") not in ("", pid))
    await_keys(vm)
    vm.await_pixel(20, 20, BLUE)


def unlocked_a_console_key_can_be_bound_to_none(vm: Machine) -> None:
    start_with(vm, WITH_APP + "; s/^locked.*/[desktop]\\nmode = single\\n[shell]\\nbar = false/; "
               "/^text/d; $a Ctrl+Alt+F3 = none")
    vm.press("ctrl", "alt", "f3")
    await_keys(vm)
    assert console(vm) == "tty1"
    leave_and_return(vm, 2, "ctrl", "alt", "f2")


SCENARIO = Scenario(VGA, "systemd kiosk", [
    it_boots_into_the_calm_screen_as_its_own_user,
    only_the_service_key_leaves_the_kiosk,
    systemd_starts_it_again_after_a_crash,
    unlocked_a_console_key_can_be_bound_to_none,
], ("pixman",))
