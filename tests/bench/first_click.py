#!/usr/bin/python3
"""Times one small test of a GTK 3 form on the pytest plugin, and on Xvfb with two other tools."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ROUNDS = 7
TESTS = 5  # in each run

APP = """
import time, gi
gi.require_version("Gtk", "3.0")
from gi.repository import Gtk
window, column, name, said = Gtk.Window(title="Form"), Gtk.VBox(), Gtk.Entry(), Gtk.Label()
button = Gtk.Button(label="Greet")
def note(*_):
    with open("clicks", "a") as clicks:
        print(time.monotonic(), file=clicks)
def greet(_):
    said.set_text(f"Hello, {name.get_text()}")
    print(said.get_text(), flush=True)
button.connect("clicked", note)
button.connect("clicked", greet)
for widget in (name, button, said):
    column.add(widget)
window.add(column)
window.show_all()
Gtk.main()
"""
HEAD = f"""
import subprocess, sys, pytest
APP = [sys.executable, "form.py"]
each = pytest.mark.parametrize("number", range({TESTS}))
"""
PLUGIN = """
from pytest_fanlight import expect
@each
def test(fanlight, number):
    app = fanlight.launch(APP)
    app.get_by_role("textbox").fill("Ada")
    app.get_by_role("button", name="Greet").click()
    expect(app.get_by_text("Hello, Ada")).to_be_visible()
"""
DOGTAIL = """
from dogtail.config import config
config.checkForA11y = config.logDebugToFile = False
from dogtail import rawinput, tree
@each
def test(number):
    with subprocess.Popen(APP) as process:
        try:
            app = tree.root.application("form.py")
            app.child(roleName="text").click()
            rawinput.typeText("Ada")
            app.button("Greet").click()
            app.child(name="Hello, Ada")
        finally:
            process.kill()
"""
XDOTOOL = """
@each
def test(number):
    with subprocess.Popen(APP, stdout=subprocess.PIPE, text=True) as process:
        try:
            subprocess.run("xdotool search --sync --onlyvisible --name Form windowfocus --sync "
                           "mousemove --window %1 50 15 click 1 type --window 0 Ada".split())
            subprocess.run("xdotool mousemove_relative 0 35 click 1".split())
            assert process.stdout.readline() == "Hello, Ada\\n"
        finally:
            process.kill()
"""
PYTEST = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider"]
XVFB = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1280x720x24"]
WAYS = {
    "The plugin": (PLUGIN, [*PYTEST, "-p", "pytest_fanlight"]),
    "xvfb-run and dogtail": (DOGTAIL, [*XVFB, "dbus-run-session", *PYTEST]),
    "xvfb-run and xdotool": (XDOTOOL, [*XVFB, *PYTEST]),
}


def run(test: str, command: list[str], cache: str) -> tuple[float, float]:
    """The seconds until the app has the first click on its button, and from one to the next."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "form.py").write_text(APP)
        Path(folder, "test_form.py").write_text(HEAD + test)
        environment = {"PATH": f"{ROOT}/build:{os.defpath}", "HOME": folder, "USER": "tester",
                       "XDG_RUNTIME_DIR": folder, "PYTHONPYCACHEPREFIX": cache,
                       "PYTHONPATH": f"{ROOT}/tools/pytest-fanlight"}
        began = time.monotonic()
        with tempfile.TemporaryFile("w+") as log:
            if subprocess.run(command, cwd=folder, env=environment, stdout=log, stderr=log,
                              timeout=120).returncode:
                log.seek(0)
                sys.exit(log.read())
        clicks = [float(line) for line in Path(folder, "clicks").read_text().split()]
    return clicks[0] - began, (clicks[-1] - clicks[0]) / (TESTS - 1)


def main() -> None:
    with tempfile.TemporaryDirectory() as cache:
        rounds = [{name: run(*way, cache) for name, way in WAYS.items()} for _ in range(ROUNDS)]
    print("| With | To the first click, s | Each further test, s |\n| --- | --: | --: |")
    for name in WAYS:
        first, further = map(statistics.median, zip(*(each[name] for each in rounds)))
        print(f"| {name} | {first:.2f} | {further:.2f} |")


if __name__ == "__main__":
    main()
