"""Calls on an accessibility bus, many at a time.

libatspi waits for each answer before it asks again, and an app that is drawing answers once a
frame, so a large window takes it many seconds. It also knows only one bus in a process's life.
"""

from collections.abc import Iterable
from contextlib import closing
from typing import Any, NamedTuple

import dbus
import dbus.bus
import dbus.lowlevel

from .errors import HarnessError

LAUNCHER = ("org.a11y.Bus", "/org/a11y/bus")
PREFIX = "org.a11y.atspi."
ROOT = "/org/a11y/atspi/accessible/root"
NULL = "/org/a11y/atspi/null"
PATIENCE_SECONDS = 5
BATCH = 2000  # the bus limits the calls that wait


class Unanswered(Exception):
    """The app is busy or hangs."""


class Address(NamedTuple):
    """An accessible object."""

    owner: str
    path: str


class Call(NamedTuple):
    interface: str
    method: str
    signature: str = ""
    arguments: tuple[Any, ...] = ()


def method(interface: str, name: str, signature: str = "", *arguments: Any) -> Call:
    return Call(PREFIX + interface, name, signature, arguments)


def attribute(interface: str, name: str) -> Call:
    return Call("org.freedesktop.DBus.Properties", "Get", "ss", (PREFIX + interface, name))


def connect(address: str) -> Any:
    connection = dbus.bus.BusConnection(address)
    connection.set_exit_on_disconnect(False)
    return connection


class Bus:
    """Turns on the accessibility bus of a session bus, which starts it if need be."""

    def __init__(self, session_bus: str) -> None:
        try:
            with closing(connect(session_bus)) as session:
                session.call_blocking(*LAUNCHER, "org.freedesktop.DBus.Properties", "Set", "ssv",
                                      ("org.a11y.Status", "IsEnabled", dbus.Boolean(True)))
                self._connection = connect(
                    session.call_blocking(*LAUNCHER, "org.a11y.Bus", "GetAddress", "", ()))
        except dbus.DBusException as error:
            raise HarnessError(f"There is no accessibility bus: {error}") from None

    def close(self) -> None:
        self._connection.close()

    def ask(self, target: Address, call: Call) -> Any:
        return self.ask_all([(target, call)])[0]

    def ask_all(self, questions: Iterable[tuple[Address, Call]]) -> list[Any]:
        """An answer is None if its object has gone, or lacks that interface."""
        waiting = list(questions)
        answers: list[Any] = []
        try:
            for start in range(0, len(waiting), BATCH):
                answers += self._ask_batch(waiting[start:start + BATCH])
        except dbus.DBusException as error:
            raise HarnessError(f"The accessibility bus has ended: {error}") from None
        return answers

    def _ask_batch(self, questions: list[tuple[Address, Call]]) -> list[Any]:
        replies: list[Any] = []
        pending = []
        for target, call in questions:
            message = dbus.lowlevel.MethodCallMessage(*target, call.interface, call.method)
            if call.signature:
                message.append(*call.arguments, signature=call.signature)
            pending.append(self._connection.send_message_with_reply(
                message, replies.append, PATIENCE_SECONDS, require_main_loop=False))
        answers = []
        for each in pending:
            each.block()
            reply = replies.pop()
            if reply.get_error_name() is None:
                answers.append(next(iter(reply.get_args_list()), None))
            elif reply.get_error_name() == "org.freedesktop.DBus.Error.NoReply":
                for other in pending:
                    other.cancel()
                raise Unanswered
            else:
                answers.append(None)
        return answers

    def applications(self) -> list[tuple[Address, int]]:
        """Each one's root, and its process."""
        roots = self.ask(Address(PREFIX + "Registry", ROOT), method("Accessible", "GetChildren"))
        addresses = [Address(str(owner), str(path)) for owner, path in roots or []]
        daemon = Address("org.freedesktop.DBus", "/org/freedesktop/DBus")
        pids = self.ask_all(
            (daemon, Call("org.freedesktop.DBus", "GetConnectionUnixProcessID", "s", (root.owner,)))
            for root in addresses)
        return [(root, int(pid)) for root, pid in zip(addresses, pids) if pid]
