#!/usr/bin/env python3
"""Run it with: fanlight --backend headless --harness -- ./test_reminders.py"""

import json
import os
import socket
import subprocess
import unittest
from typing import Any

PACKAGE = "org.example.Reminders"


class Fanlight:
    """The control socket: a line of JSON out, and a line of JSON back."""

    def __init__(self) -> None:
        with socket.socket(socket.AF_UNIX) as connection:
            connection.connect(os.environ["FANLIGHT_SOCKET"])
            self.stream = connection.makefile("rw", encoding="utf-8")

    def __call__(self, command: str, **arguments: Any) -> Any:
        print(json.dumps({"command": command, **arguments}), file=self.stream, flush=True)
        answer = json.loads(self.stream.readline())
        if not answer["ok"]:
            raise RuntimeError(answer["error"])
        return answer["result"]


def await_window(*conditions: str) -> None:
    command = ["fanlightctl", "wait", "window", "--timeout", "60", *conditions]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


class RemindersTest(unittest.TestCase):
    def setUp(self) -> None:
        self.fanlight = Fanlight()
        self.addCleanup(self.fanlight.stream.close)
        self.fanlight("clock freeze")
        self.app = subprocess.Popen(
            ["fanlightctl", "launch", "--package", PACKAGE, "--", "fanlight-demo-reminders"]
        )
        self.addCleanup(self.app.wait)
        self.addCleanup(self.app.kill)
        await_window("--title", "Reminders", "--focused")

    def test_a_minute_of_reminders_shows_in_order(self) -> None:
        self.fanlight("input type", text="".join(f"{n}\n" for n in range(30)))
        await_window("--title", "Reminders (30)")
        for n in range(30):
            self.assertEqual(self.fanlight("toasts")[0]["text"], str(n))
            self.fanlight("clock advance", ms=2000)
        self.assertEqual(self.fanlight("toasts"), [])


if __name__ == "__main__":
    unittest.main()
