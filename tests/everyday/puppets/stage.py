"""What the puppets share: how they take orders and report. ../puppet.h has the other end."""

import os
import sys
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any


@dataclass
class Spec:
    """As struct puppet_spec."""

    title: str
    color: str
    width: int = 560
    height: int = 400
    min_width: int = 0
    min_height: int = 0
    parent: str = ""
    hint: str = ""
    modal: bool = False
    fixed: bool = False
    no_input: bool = False
    undecorated: bool = False
    text_in_title: bool = False

    def caption(self, text: str) -> str:
        return f"{self.title}[{text.strip()}]" if self.text_in_title else self.title


windows: dict[str, Any] = {}
reported: dict[tuple[str, str], str] = {}


def report(title: str, fact: str, value: str) -> None:
    if reported.get((title, fact)) != value:
        reported[title, fact] = value
        print(title, fact, value.replace("\n", "\\n"), sep="\t", flush=True)


def obey(names: dict[str, Any]) -> bool:
    """Runs one line of Python from standard input. The next comes only after the answer."""
    line = sys.stdin.readline()
    if not line:
        os._exit(0)
    try:
        exec(line, names)
    except Exception:
        traceback.print_exc()
        os._exit(1)
    print("done", flush=True)
    return True


def begin(arguments: list[str], window: Callable[[Spec], object],
          listen: Callable[[], object]) -> None:
    """With NAME RRGGBB the puppet is an editor of one window. Otherwise it waits for orders."""
    if arguments:
        window(Spec(arguments[0], arguments[1], text_in_title=True))
    else:
        listen()
