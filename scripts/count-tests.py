#!/usr/bin/env python3
"""Prints `N passed, N failed` for the individual tests in meson's log, and exits 1 on a failure."""

import argparse
import json
import re
import sys
from pathlib import Path
from typing import Any

SUMMARY = re.compile(r"^\d+%: Checks: (\d+), Failures: (\d+), Errors: (\d+)$", re.MULTILINE)
PYTEST_SUMMARY = re.compile(r"^(?:(\d+) failed, )?(\d+) passed.* in [\d.]+s", re.MULTILINE)
CAUSE = re.compile(r"^(?:\S+:\d+:[EFS]:|FAILED |ERROR |E  ).*", re.MULTILINE)
MAX_CAUSES = 8


def count(run: dict[str, Any]) -> tuple[int, int]:
    """Returns how many tests passed and failed. A crash or time-out is at least one failure."""
    if summaries := SUMMARY.findall(run.get("stdout", "")):
        checks, failures, errors = map(int, summaries[-1])
        passed, failed = checks - failures - errors, failures + errors
    elif summaries := PYTEST_SUMMARY.findall(run.get("stdout", "")):
        failed, passed = (int(number or 0) for number in summaries[-1])
    else:
        return 0, 1
    return passed, failed if run["result"] == "OK" else max(failed, 1)


def print_causes(run: dict[str, Any]) -> None:
    """Repeats what the failed tests said, which lies far up in a whole run's output."""
    for cause in CAUSE.findall(run.get("stdout", ""))[:MAX_CAUSES] or [run["result"]]:
        print(f"  {cause:.400}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--failed-step", help="a step besides the suites, to count as one failure")
    parser.add_argument("log", type=Path, help="meson's testlog.json")
    parser.add_argument("suites", nargs="+", help="each FOLDER/SUITE that should have run")
    args = parser.parse_args()

    lines = args.log.read_text().splitlines() if args.log.exists() else []
    runs = {re.split(r"[ :]", run["name"])[-1]: run for run in map(json.loads, lines)}

    passed = failed = 0
    for suite in dict.fromkeys(args.suites):
        suite_passed, suite_failed = count(runs.get(suite, {}))
        passed += suite_passed
        failed += suite_failed
        if suite not in runs:
            print(f"FAILED {suite}: it did not build, or its meson.build does not list it")
        elif suite_failed:
            print(f"FAILED {suite}")
            print_causes(runs[suite])
    if args.failed_step:
        print(f"FAILED {args.failed_step}")
        failed += 1

    print(f"{passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
