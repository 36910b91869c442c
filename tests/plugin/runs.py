"""Whole runs of pytest, as a user's."""

import os
import signal
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path

import pytest
from PIL import Image

from tests.plugin.greeting import GREETERS

HOSTILE = "<script>document.title='owned'</script><img src=x onerror=alert(1)>"
FAILING = f"""
from pytest_fanlight import expect

def test_greeting(fanlight):
    fanlight.launch(["echo", {HOSTILE!r}])
    fanlight.launch(["fanlight-window", "--title", {HOSTILE!r}, "--size", "90x90", "--x", "-400"])
    app = fanlight.launch({list(map(str, GREETERS["gtk3"]))})
    app.get_by_role("textbox", name="Name").fill({HOSTILE!r})
    app.get_by_role("button", name="Greet").click()
    expect(app.get_by_text("Hello,")).to_be_visible()
    expect(app.get_by_text("Hello,")).to_have_text("Hello, Zoë", timeout=0)
"""
SEPARATE = """
import pytest

@pytest.mark.parametrize("number", range(3))
@pytest.mark.fanlight(size="300x200")
def test_session(fanlight, number):
    assert fanlight.screenshot().size == (600, 400)
    (fanlight.home / "mine").touch(exist_ok=False)
    script = 'setsid sh -c "echo \\\\$\\\\$; exec tail -f /dev/null" & mktemp; echo $HOME; wait'
    app = fanlight.launch(["sh", "-c", script])
    expect(app).to_have_output(re.compile(r"(.*\\n){3}"))
    with open("seen", "a") as seen:
        seen.write(f"{app.output}{fanlight.env['DBUS_SESSION_BUS_ADDRESS']}\\n")
"""


def run_pytest(folder, source, *options):
    (folder / "test_it.py").write_text(f"import re\nfrom pytest_fanlight import expect\n{source}")
    return subprocess.run([sys.executable, "-m", "pytest", "--fanlight-output=results", *options],
                          cwd=folder, capture_output=True, text=True)


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except FileNotFoundError:
        return False


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.tags, self.links, self.text = [], [], ""
        self.feed(source)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.links += [value for name, value in attributes if name in ("href", "src")]

    def handle_data(self, data):
        self.text += data


def test_a_failure_leaves_one_page_in_which_the_apps_text_is_text(tmp_path):
    run = run_pytest(tmp_path, FAILING)
    (trace,) = tmp_path.glob("results/*/*")
    assert "1 failed" in run.stdout and trace.as_uri() in run.stdout
    page = Page(trace.read_text())
    assert page.tags.count("details") == 7 and not {"script", "img"} & set(page.tags)
    assert all(link.startswith(("#", "data:image/png")) for link in page.links)
    assert page.tags.count("image") >= 3
    for part in (f'text "Hello, {HOSTILE[:40]}', "test_it.py:11", "Greeter is up", HOSTILE + "\n"):
        assert part in page.text


def test_the_manuals_example_passes(tmp_path):
    example = Path(__file__).parents[2] / "client-demos/testing/test_reminders.py"
    run = run_pytest(tmp_path, example.read_text())
    assert "2 passed" in run.stdout, run.stdout


def test_parallel_tests_share_nothing_and_leave_nothing(tmp_path):
    (tmp_path / "pytest.ini").write_text("[pytest]\nfanlight_scale = 2\nfanlight_shell = false\n")
    run = run_pytest(tmp_path, SEPARATE, "-n2")
    assert "3 passed" in run.stdout, run.stdout
    seen = (tmp_path / "seen").read_text().split()
    assert len(set(seen)) == 12
    for each in seen:
        assert not (is_running(each) if each.isdigit() else os.path.exists(each))
    assert not (tmp_path / "results").exists()


def test_the_session_ends_when_pytest_is_killed(tmp_path):
    source = ("from pytest_fanlight import Fanlight\nimport os\nsession = Fanlight()\n"
              "print(session.env['FANLIGHT_SOCKET'], flush=True)\ninput()")
    with subprocess.Popen([sys.executable, "-c", source], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE, text=True) as runner:
        socket = runner.stdout.readline().strip()
        with subprocess.Popen(["fanlightctl", "events"], stdout=subprocess.DEVNULL,
                              env=os.environ | {"FANLIGHT_SOCKET": socket}) as listener:
            runner.send_signal(signal.SIGKILL)
            listener.wait(60)
    subprocess.run(["rm", "-r", Path(socket).parents[1]], check=True)


def test_a_crash_after_the_last_step_fails_the_test_and_a_flag_updates_baselines(tmp_path):
    source = """
def test_crash(fanlight):
    fanlight.launch("sh -c 'echo last words; kill -SEGV $$'").process.wait()

def test_picture(fanlight):
    expect(fanlight).to_have_screenshot("empty")
"""
    baseline = tmp_path / "test_it-screenshots/empty.png"
    baseline.parent.mkdir()
    Image.new("RGB", (1, 1)).save(baseline)
    (tmp_path / "own.ini").write_text("[output *]\nrotation = 90\n")
    run = run_pytest(tmp_path, source, "--fanlight-update-screenshots", "--fanlight-size=90x60",
                     "--fanlight-config=own.ini", "--fanlight-shell=no")
    assert "1 failed, 1 passed" in run.stdout
    assert "sh was killed by SIGSEGV" in run.stdout and "last words" in run.stdout
    assert Image.open(baseline).size == (60, 90)


@pytest.mark.parametrize("option, complaint", [
    ("--fanlight-size=big", "size is 'big': a size is like 1280x720"),
    ("--fanlight-config=wrong.ini", 'config.ini:2: '),
])
def test_a_wrong_setting_is_named(tmp_path, option, complaint):
    (tmp_path / "wrong.ini").write_text("[shell]\nbarr = true\n")
    run = run_pytest(tmp_path, "def test_it(fanlight): pass", option)
    assert run.returncode != 0 and complaint in run.stdout + run.stderr
