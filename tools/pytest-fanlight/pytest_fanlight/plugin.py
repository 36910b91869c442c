"""The `fanlight` fixture, its options and its marker."""

import dataclasses
import hashlib
import re
import shutil
from collections.abc import Callable, Generator, Iterator
from pathlib import Path
from typing import Any

import pytest

from .errors import AppCrashed, HarnessError
from .harness import Options
from .session import Fanlight
from .stage import Album

__tracebackhide__ = True

SESSION = pytest.StashKey[Fanlight]()


def parse_size(text: str) -> tuple[int, int]:
    if not (size := re.fullmatch(r"([1-9]\d*) *[xX×] *([1-9]\d*)", text)):
        raise ValueError("a size is like 1280x720")
    return int(size[1]), int(size[2])


def parse_positive(text: str) -> float:
    if not re.fullmatch(r"\d*\.?\d+", text) or float(text) == 0:
        raise ValueError("it takes a number above 0, like 1.5")
    return float(text)


def parse_switch(text: str) -> bool:
    if text.lower() not in ("true", "yes", "on", "1", "false", "no", "off", "0"):
        raise ValueError("it takes true or false")
    return text.lower() in ("true", "yes", "on", "1")


def parse_trace(text: str) -> str:
    if text not in ("failed", "all", "off"):
        raise ValueError("it takes failed, all or off")
    return text


# Each is --fanlight-NAME on the command line, and fanlight_NAME in pytest's config file.
SETTINGS: dict[str, tuple[Callable[[str], Any], str, str]] = {
    "size": (parse_size, "1280x720", "the display's size in logical pixels"),
    "scale": (parse_positive, "1", "the display's scale"),
    "config": (Path, "", "a config file for the compositor"),
    "shell": (parse_switch, "true", "whether there is a shell"),
    "services": (parse_switch, "false", "whether the session bus starts the machine's services"),
    "timeout": (parse_positive, "10", "how many seconds an action or assertion waits"),
    "trace": (parse_trace, "failed", "which tests leave a trace: failed, all or off"),
    "output": (Path, "test-results", "the folder for traces and differing pictures"),
}


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("fanlight", "testing apps on Fanlight")
    for name, (_, default, about) in SETTINGS.items():
        about += f" (default: {default})" if default else ""
        group.addoption(f"--fanlight-{name}", metavar=name.upper(), help=about)
        parser.addini(f"fanlight_{name}", about, default=default)
    group.addoption("--fanlight-update-screenshots", action="store_true",
                    help="write the baselines instead of comparing with them")


def read_setting(config: pytest.Config, name: str) -> Any:
    """A path is from where pytest was started, or from its config file if that has it."""
    given = config.getoption(f"fanlight_{name}")
    text = str(config.getini(f"fanlight_{name}") if given is None else given).strip()
    if name == "config" and not text:
        return ""
    try:
        value = SETTINGS[name][0](text)
        if isinstance(value, Path):
            value = (config.rootpath if given is None else config.invocation_params.dir) / value
        return value.read_text() if name == "config" else value
    except (ValueError, OSError) as error:
        raise pytest.UsageError(f"The Fanlight setting {name} is {text!r}: {error}") from None


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "fanlight(size=, scale=, config=, shell=, services=, "
                                       "timeout=): how this test's Fanlight starts")
    for name in SETTINGS:
        read_setting(config, name)


def results_of(item: pytest.Item) -> Path:
    """A folder of the test's own. Tests whose names differ only in odd characters get two."""
    name = re.sub(r"[^\w.]+", "-", item.nodeid.replace(".py::", "-")).strip("-.")
    if "[" in item.nodeid or len(name.encode()) > 150:
        name = f"{name[:50]}-{hashlib.sha256(item.nodeid.encode()).hexdigest()[:8]}"
    folder: Path = read_setting(item.config, "output")
    return folder / name


@pytest.fixture
def fanlight(request: pytest.FixtureRequest) -> Iterator[Fanlight]:
    """A compositor with buses and a home of its own, which lasts for one test."""
    config, item = request.config, request.node
    chosen = {each.name: read_setting(config, each.name) for each in dataclasses.fields(Options)}
    for marker in reversed(list(item.iter_markers("fanlight"))):
        if marker.args or not marker.kwargs.keys() <= chosen.keys():
            raise pytest.UsageError(f"The marker fanlight takes only {'=, '.join(chosen)}=")
        chosen |= marker.kwargs
    if isinstance(chosen["size"], str):
        chosen["size"] = parse_size(chosen["size"])
    if isinstance(chosen["config"], Path):
        chosen["config"] = chosen["config"].read_text()
    album = Album(item.path.with_name(f"{item.path.stem}-screenshots"), results_of(item),
                  config.getoption("fanlight_update_screenshots"))
    shutil.rmtree(album.results, ignore_errors=True)
    with Fanlight(Options(**chosen), album, read_setting(config, "trace") != "off") as session:
        item.stash[SESSION] = session
        yield session
        del item.stash[SESSION]


@pytest.hookimpl(trylast=True)
def pytest_runtest_call(item: pytest.Item) -> None:
    """Runs after a test that has passed, whose app may have crashed in its last step."""
    if session := item.stash.get(SESSION, None):
        session._stage.check()


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_makereport(item: pytest.Item,
                              call: pytest.CallInfo[None]) -> Generator[None, Any, None]:
    report: pytest.TestReport = (yield).get_result()
    session = item.stash.get(SESSION, None)
    if not session or call.when == "teardown" or (call.when == "setup" and not report.failed):
        return
    wanted = read_setting(item.config, "trace")
    if report.failed and not (call.excinfo and call.excinfo.errisinstance(AppCrashed)):
        report.sections += [(f"Output of {app.name}", app.quote_output())
                            for app in session.apps if app.output]
    if call.excinfo and call.excinfo.errisinstance(HarnessError):
        report.sections.append(("The compositor's log", session._stage.harness.read_log()))
    if wanted == "all" or (wanted == "failed" and report.failed):
        from . import trace
        path = results_of(item) / "trace.html"
        try:
            trace.write(path, item.nodeid, report.longreprtext, session)
            report.sections.append(("Fanlight's trace", path.as_uri()))
        except OSError as error:
            report.sections.append(("Fanlight's trace", f"It cannot be written: {error}"))
