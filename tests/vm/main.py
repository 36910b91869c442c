#!/usr/bin/env python3
"""Boots a machine for each scenario and renderer, and runs its steps. scripts/vm-test calls it."""
import argparse
import shutil
import sys
import time
import traceback
from pathlib import Path

import console
import displays
import gpu
import kiosk
import login
import sandbox
from desktop import Scenario, Step, end_programs, read, write
from machine import GuestLost, Machine, kvm_works

SCENARIOS = {
    "console": console.SCENARIO,
    "displays": displays.SCENARIO,
    "gpu": gpu.SCENARIO,
    "kiosk": kiosk.SCENARIO,
    "login": login.SCENARIO,
    "sandbox": sandbox.SCENARIO,
}


def choose_steps(name: str, patterns: list[str]) -> list[Step]:
    """A pattern is a scenario's name, perhaps with a slash and part of a step's."""
    steps = SCENARIOS[name].steps
    parts = [p.partition("/")[2] for p in patterns or [name] if p.partition("/")[0] == name]
    chosen = [step for step in steps if any(part in step.__name__ for part in parts)]
    return [step for step in steps if step in chosen or (chosen and step is steps[0])]


def run_step(vm: Machine, step: Step) -> bool:
    began, failure = time.monotonic(), ""
    try:
        step(vm)
    except GuestLost:
        raise
    except Exception:
        failure = traceback.format_exc()
    print(f"  {'FAIL' if failure else 'ok  '} {time.monotonic() - began:3.0f} s ",
          step.__name__.replace("_", " "), flush=True)
    print(failure, end="", flush=True)
    vm.screen().save(vm.folder / f"{step.__name__}.png")
    end_programs(vm)
    write(vm, ".config/fanlight/config.ini", "")
    vm.run.attempt("fanlightctl reload")
    return not failure


def prepare(vm: Machine, renderer: str) -> None:
    vm.await_boot()
    write(vm, ".profile", f"export WLR_RENDERER={renderer} WLR_RENDERER_ALLOW_SOFTWARE=1",
          "exec >>~/log 2>&1")


def count_passes(vm: Machine, scenario: Scenario, steps: list[Step], renderer: str) -> int:
    passes = 0
    try:
        prepare(vm, renderer)
        for step in steps:
            passes += run_step(vm, step)
            if not passes:
                break
        (vm.folder / "fanlight.log").write_text(read(vm, "log") + "\n")
        if scenario.init.startswith("systemd"):
            journal = vm.root("journalctl --no-pager _UID=1000 + SYSLOG_IDENTIFIER=fanlight")
            (vm.folder / "journal.log").write_text(journal)
    except GuestLost as cause:
        print(f"  {cause}")
    finally:
        vm.stop()
    return passes


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/vm-test")
    parser.add_argument("disks", type=Path)
    parser.add_argument("--renderer", choices=["pixman", "gles2"])
    parser.add_argument("patterns", nargs="*")
    options = parser.parse_intermixed_args()
    for pattern in options.patterns:
        if not any(choose_steps(name, [pattern]) for name in SCENARIOS):
            sys.exit(f"No step is named {pattern}. The scenarios are {', '.join(SCENARIOS)}.")
    accelerator = "kvm" if kvm_works(options.disks) else "tcg"
    if accelerator == "tcg":
        print("KVM does not run the guest, so QEMU emulates the processor.")

    passes = total = 0
    for name, scenario in SCENARIOS.items():
        steps = choose_steps(name, options.patterns)
        for renderer in scenario.renderers:
            if steps and options.renderer in (None, renderer):
                print(f"{name}, with {renderer}", flush=True)
                folder = options.disks / f"{name}-{renderer}"
                shutil.rmtree(folder, ignore_errors=True)
                folder.mkdir()
                vm = Machine(options.disks, folder, accelerator, scenario.card, scenario.init)
                passes += count_passes(vm, scenario, steps, renderer)
                total += len(steps)
    print(f"{passes} of {total} steps passed. The screenshots and logs are in {options.disks}")
    sys.exit(not 0 < passes == total)


if __name__ == "__main__":
    main()
