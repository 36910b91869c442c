#!/usr/bin/env python3
"""Gives each compositor the same work in turn, and prints the medians as Markdown tables."""

import argparse
import os
import signal
import statistics
import subprocess
import sys
import tempfile
from collections import defaultdict
from contextlib import suppress
from pathlib import Path

BUILD = Path("build").resolve()
CLIENT = BUILD / "tests/bench/bench"

ENVIRONMENT = {
    "PATH": f"{BUILD}:/usr/bin",
    "WLR_BACKENDS": "headless",
    "WLR_RENDERER": "pixman",
    "WLR_SCENE_DISABLE_DIRECT_SCANOUT": "1",
}

# What people match by: ids, parts of titles, and both. The last rule fits the benchmark's windows.
PATTERNS = [
    "app_id = org.example.Program{}",
    "app_id = [Pp]rogram{}*",
    "title = *Report {}*",
    "app_id = org.example.*\ntitle = * - Draft ?{}.odt - *",
]
RULES = "".join(
    f"[rule r{number}]\nflags = secure\n{PATTERNS[number % len(PATTERNS)].format(number)}\n"
    for number in range(199)
) + "[rule last]\napp_id = org.example.Bench\ncaption = false\n"

# Each is left with bare windows that float: no bar, wallpaper, border or animation.
FILES = {
    "fanlight.ini": f"[animation]\nspeed = 0\n[grants]\n{CLIENT} = capture\n"
    "/usr/bin/wlr-randr = system\n",
    "own.ini": f"[animation]\nspeed = 0\n[grants]\n{CLIENT} = input, system\n",
    "rules.ini": f"[animation]\nspeed = 0\n{RULES}",
    "sway.conf": "swaybg_command -\ndefault_floating_border none\n"
    "for_window [all] floating enable\noutput * scale_filter linear\n",
    "weston.ini": "[shell]\nstartup-animation=none\nclose-animation=none\npanel-position=none\n"
    "[input-method]\npath=\n",
}
PEERS = {
    "sway": "sway --config sway.conf",
    "labwc": "labwc --config-dir .",
    "cage": "cage -d -- sleep infinity",
    "weston": "weston --backend=headless --renderer=pixman --width=1280 --height=720 "
    "--config=HOME/weston.ini",
}
COMMANDS = PEERS | {
    "Fanlight": "fanlight --no-shell --config fanlight.ini",
    "own": "fanlight --no-shell --config own.ini",
    "rules": "fanlight --no-shell --config rules.ini",
    "shell": "fanlight --config fanlight.ini",
}

# By part: a title, the work, its measure, and the ratio to the best peer that is the target.
COMPARED = {
    "start": [
        ("Start to the first window's first frame, CPU ms", "start 0", "cpu", "0.7"),
        ("The same by the clock, ms", "start 0", "wall", "0.7"),
        ("The same with a keyboard, CPU ms", "start 1", "cpu", ""),
        ("That by the clock, ms", "start 1", "wall", ""),
        ("Resident memory with one window, MiB", "start 0", "memory", "1.05"),
        ("The same with a keyboard, MiB", "start 1", "memory", ""),
    ],
    "windows": [
        ("Open, map and close one window, µs", "windows 1", "cpu", "1.15"),
        ("The same per window, 100 open at once, µs", "windows 100", "cpu", ""),
        ("The same per window, 1,000 open at once, µs", "windows 1000", "cpu", ""),
    ],
    "frames": [
        ("An opaque full-screen frame, µs", "opaque 0", "cpu", "1.0"),
        ("The same, drawn and captured, µs", "captured 0", "cpu", "1.0"),
        ("Eight translucent full-screen windows, the top one redrawing, µs", "stacked 1", "cpu",
         "0.2"),
        ("The same, all redrawing, µs", "stacked 8", "cpu", "0.6"),
        ("854x480 scaled smoothly to the screen, µs", "scaled 0", "cpu", "0.6"),
        ("A full-screen buffer turned by 90 degrees, µs", "turned 0", "cpu", "0.6"),
        ("An upright buffer on a turned output, µs", "turned_output 1", "cpu", ""),
        ("A buffer of scale 2 on an output of scale 1.5, µs", "fractional 0", "cpu", ""),
        ("A frame under a dim and a dialog, µs", "dimmed 0", "cpu", ""),
        ("A step of a full-screen fade, µs", "fading 0", "cpu", ""),
    ],
}
CROWDS = [10, 100, 1000]
AMONG_WINDOWS = [
    ("Add, map and remove a window, µs", "add"),
    ("Move a window, µs", "move"),
    ("Move the pointer where no window is, µs", "hit"),
    ("Refuse a window, µs", "refuse"),
]
# A title, the command, the work and its measure.
ALONE = [
    ("Enqueue and cancel a toast behind 10 others, µs", "own", "toasts 10", "cpu"),
    ("The same behind 10,000, µs", "own", "toasts 10000", "cpu"),
    ("The first request for a keyboard, ms", "own", "keymap 0", "cpu"),
    ("With the shell: start to the first frame by the clock, ms", "shell", "shell 0", "wall"),
    ("With the shell: CPU of both until they rest, ms", "shell", "shell 0", "both_cpu"),
    ("With the shell: resident memory of both, MiB", "shell", "shell 0", "both_memory"),
]
IDLE_MINUTES = 2

Samples = dict[tuple[str, str, str], list[float]]


def run(name: str, work: str) -> dict[str, float]:
    """Runs one compositor on one kind of work, in a home of its own."""
    with tempfile.TemporaryDirectory() as home, tempfile.TemporaryFile("w+") as log:
        for file, text in FILES.items():
            Path(home, file).write_text(text)
        command = [str(CLIENT), *work.split(), *COMMANDS[name].replace("HOME", home).split()]
        if (name, work) == ("weston", "turned_output 1"):  # It does not speak wlr-randr's protocol.
            command[2] = "0"
            command.append("--transform=rotate-90")
        environment = ENVIRONMENT | {"HOME": home, "XDG_RUNTIME_DIR": home}
        with subprocess.Popen(command, cwd=home, env=environment, stdout=subprocess.PIPE,
                              stderr=log, text=True, start_new_session=True) as client:
            lines = client.communicate()[0].splitlines()
        with suppress(ProcessLookupError):
            os.killpg(client.pid, signal.SIGKILL)
        if client.returncode != 0:
            log.seek(0)
            sys.exit(f"{log.read()[-2000:]}{name} failed at '{work}'")
    return {measure: float(value) for measure, value in map(str.split, lines)}


def collect(jobs: list[tuple[str, str]], rounds: int) -> Samples:
    samples: Samples = defaultdict(list)
    for number in range(rounds):
        print(f"Round {number + 1} of {rounds}", file=sys.stderr)
        for name, work in jobs:
            for measure, value in run(name, work).items():
                samples[name, work, measure].append(value)
    return samples


def figure(values: list[float]) -> str:
    if not values:
        return "–"
    median = statistics.median(values)
    return f"{median:,.0f}" if median >= 100 else f"{median:.1f}"


def spread(values: list[float]) -> str:
    """Half the distance between the quartiles, as a share of the median."""
    low, middle, high = statistics.quantiles(values, method="inclusive")
    return f"±{(high - low) / 2 / middle:.0%}"


def print_table(head: list[str], rows: list[list[str]]) -> None:
    if rows:
        for row in [head, ["---"] + ["--:"] * (len(head) - 1), *rows]:
            print(f"| {' | '.join(row)} |")
        print()


def compare(rounds: int, wanted: list[str]) -> None:
    chosen = [row for part, rows in COMPARED.items() for row in rows
              if part in wanted or row[1].split()[0] in wanted]
    names = [*PEERS, "Fanlight"]
    works = dict.fromkeys(work for _, work, _, _ in chosen)
    samples = collect([(name, work) for work in works for name in names], rounds)
    rows = []
    for title, work, measure, target in chosen:
        own = samples["Fanlight", work, measure]
        best = min(statistics.median(values) for peer in PEERS
                   if (values := samples[peer, work, measure]))
        figures = [("" if all(samples[name, work, "finished"]) else "over ")
                   + figure(samples[name, work, measure]) for name in names]
        rows.append([title, *figures, spread(own), f"{statistics.median(own) / best:.2f}", target])
    print_table(["Work", *names, "Noise", "To the best", "Target"], rows)


def measure_own(rounds: int) -> None:
    crowds = [f"extension {count}" for count in CROWDS]
    alone = dict.fromkeys((name, work) for _, name, work, _ in ALONE)
    samples = collect([*(("own", work) for work in crowds), *alone], rounds)
    print_table(
        ["Among extension windows", *(f"{count:,}" for count in CROWDS)],
        [[title, *(figure(samples["own", work, measure]) for work in crowds)]
         for title, measure in AMONG_WINDOWS],
    )
    print_table(
        ["Work", "Fanlight"],
        [[title, figure(samples[name, work, measure])] for title, name, work, measure in ALONE],
    )


def measure_rules(rounds: int) -> None:
    names = ["Fanlight", "rules"]
    samples = collect([(name, "named 1") for name in names], rounds)
    bare, ruled = (samples[name, "named 1", "cpu"] for name in names)
    ratios = [with_rules / without for with_rules, without in zip(ruled, bare)]
    print_table(
        ["Work", "Built-in rules", "And 200 more", "Ratio", "Noise", "Target"],
        [["Open, map and close one window, µs", figure(bare), figure(ruled),
          f"{statistics.median(ratios):.2f}", spread(ratios), "1.10"]],
    )


def main() -> None:
    parts = [*COMPARED, "damage", "own", "rules", "idle"]
    works = [work.split()[0] for _, work, _, _ in COMPARED["frames"]]
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("--rounds", type=int, default=7)
    parser.add_argument("parts", nargs="*", metavar="PART",
                        help=f"any of {', '.join(parts)}; or of the frames {', '.join(works)}")
    arguments = parser.parse_args()
    wanted = arguments.parts or parts
    if arguments.rounds < 2 or not set(wanted) <= {*parts, *works}:
        parser.error(f"it takes at least 2 rounds, and the parts are {', '.join(parts)}")
    if set(wanted) & {*COMPARED, *works}:
        compare(arguments.rounds, wanted)
    if "damage" in wanted:
        print(subprocess.check_output(CLIENT.with_name("bench-renderer"), text=True))
    if "own" in wanted:
        measure_own(arguments.rounds)
    if "rules" in wanted:
        measure_rules(arguments.rounds)
    if "idle" in wanted:
        wakings = run("shell", f"shell {60 * IDLE_MINUTES}")["wakings"]
        print(f"Idle with the shell for {IDLE_MINUTES} minutes: {wakings:.0f} wake-ups")


if __name__ == "__main__":
    main()
