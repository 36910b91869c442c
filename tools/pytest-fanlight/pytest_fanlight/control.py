"""The compositor's control socket."""

import json
import select
import socket
from typing import Any

from .errors import HarnessError, Refused

Json = dict[str, Any]

PATIENCE_SECONDS = 60


class Control:
    """One connection, which keeps every event that it hears."""

    def __init__(self, path: str) -> None:
        self.events: list[Json] = []
        self._socket = socket.socket(socket.AF_UNIX)
        self._socket.settimeout(PATIENCE_SECONDS)
        self._socket.connect(path)
        self._input = bytearray()
        self.call("events")

    def fileno(self) -> int:
        return self._socket.fileno()

    def close(self) -> None:
        self._socket.close()

    def call(self, command: str, **arguments: Any) -> Any:
        """Returns the command's result. Arguments that are None are left out."""
        given = {key: value for key, value in arguments.items() if value is not None}
        try:
            self._socket.sendall(json.dumps({"command": command, **given}).encode() + b"\n")
        except OSError as error:
            raise HarnessError(f"The compositor has ended: {error}") from None
        while "event" in (message := self._read()):
            self.events.append(message)
        if not message["ok"]:
            raise Refused(f"{command}: {message['error']}")
        return message["result"]

    def take_events(self) -> None:
        """Reads those that have come, without waiting for more."""
        while self._input or select.select([self], [], [], 0)[0]:
            self.events.append(self._read())

    def _read(self) -> Json:
        searched = 0
        while (end := self._input.find(b"\n", searched)) < 0:
            searched = len(self._input)
            try:
                more = self._socket.recv(1 << 20)
            except OSError as error:
                raise HarnessError(f"The compositor does not answer: {error}") from None
            if not more:
                raise HarnessError("The compositor has ended.")
            self._input += more
        message: Json = json.loads(self._input[:end])
        del self._input[:end + 1]
        return message
