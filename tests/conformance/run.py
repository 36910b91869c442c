#!/usr/bin/env python3
"""Runs WLCS on the module, and compares what fails with known-failures.txt."""

import argparse
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from fnmatch import fnmatchcase
from itertools import chain
from pathlib import Path
from typing import NamedTuple

KNOWN_FAILURES = Path(__file__).with_name("known-failures.txt")
BATCH_SIZE = 40
BATCH_SECONDS = 600
OUTCOMES = {"OK": "passed", "FAILED": "failed", "SKIP": "skipped"}
ENVIRONMENT = {
    "WLR_BACKENDS": "headless",
    "WLR_RENDERER": "pixman",
    "ASAN_OPTIONS": "detect_leaks=0",  # WLCS leaves proxies behind on purpose
    "UBSAN_OPTIONS": "print_stacktrace=1",
}


class Result(NamedTuple):
    name: str
    outcome: str
    output: str


def call(command: list[str]) -> str:
    with tempfile.TemporaryDirectory() as folder:
        return subprocess.run(
            ["timeout", str(BATCH_SECONDS), *command],
            env={**os.environ, **ENVIRONMENT, "XDG_RUNTIME_DIR": folder},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            errors="replace",
        ).stdout


def list_tests(wlcs: list[str]) -> list[str]:
    """Leaves out the tests that WLCS has disabled, and those that are about WLCS itself."""
    names, suite = [], ""
    for indent, word in re.findall(r"^( *)(\S+)", call([*wlcs, "--gtest_list_tests"]), re.M):
        if not indent:
            suite = word
        elif suite != "SelfTest." and "DISABLED_" not in suite + word:
            names.append(suite + word)
    return names


def run_batch(wlcs: list[str], names: list[str]) -> list[Result]:
    """A test that ends the process has failed, and the rest go on in a new one."""
    results: list[Result] = []
    while names:
        output = call([*wlcs, "--gtest_filter=" + ":".join(names)])
        runs = output.split("[ RUN      ] ")[1:]
        if not runs:
            sys.exit(f"WLCS ran no test:\n{output}")
        for run in runs:
            end = re.search(r"^\[ +(OK|FAILED|SKIP) +\]", run, re.M)
            name, _, text = run[: end.start() if end else None].partition("\n")
            results.append(Result(name, OUTCOMES[end[1]] if end else "failed", text))
            names.remove(name)
    return results


def matches(name: str, patterns: list[str]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns)


def find_surprises(results: list[Result], known: list[str]) -> list[str]:
    surprises = []
    for name, outcome, output in results:
        if not matches(name, known):
            if outcome == "failed":
                surprises.append(f"{output}Failed: {name}")
        elif outcome != "failed":
            surprises.append(f"Listed as a known failure, but {outcome}: {name}")
        elif re.search("AddressSanitizer|runtime error:|Assertion .* failed", output):
            surprises.append(f"{output}Listed as a known failure, but crashed: {name}")
    return surprises


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/conformance")
    parser.add_argument("runner")
    parser.add_argument("module")
    parser.add_argument("--strict", action="store_true", help="waive nothing, and only count")
    parser.add_argument("patterns", nargs="*", default=["*"])
    options = parser.parse_intermixed_args()
    wlcs = [options.runner, options.module] + ["--strict"] * options.strict

    everything = list_tests(wlcs)
    names = [name for name in everything if matches(name, options.patterns)]
    if not names:
        sys.exit(f"No test matches {' '.join(options.patterns)}")
    batches = [names[i:i + BATCH_SIZE] for i in range(0, len(names), BATCH_SIZE)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(chain.from_iterable(pool.map(lambda batch: run_batch(wlcs, batch), batches)))

    known = re.findall(r"^[^#\s]\S*", KNOWN_FAILURES.read_text(), re.M)
    surprises = [] if options.strict else find_surprises(results, known)
    surprises += [
        f"Listed as a known failure, but there is no such test: {pattern}"
        for pattern in known
        if not any(fnmatchcase(name, pattern) for name in everything)
    ]
    counts = Counter(result.outcome for result in results)
    summary = ", ".join(f"{counts[outcome]} {outcome}" for outcome in OUTCOMES.values())
    print(*surprises, summary + (f"; {len(surprises)} unexpected" if surprises else ""), sep="\n")
    return 1 if surprises else 0


if __name__ == "__main__":
    sys.exit(main())
