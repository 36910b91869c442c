"""Compares what shows with a baseline."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from PIL import Image, ImageChops

from .box import Box
from .shot import Shot
from .stage import NotYet, Stage

__tracebackhide__ = True

MASK = (255, 0, 255)
WRONG = (230, 20, 20)
QUIET_SECONDS = 0.25


@dataclass(frozen=True)
class Allowance:
    tolerance: int  # by how much a colour's channel may differ, of 255
    pixels: int  # how many may differ by more


def find_wrong(actual: Image.Image, expected: Image.Image, tolerance: int) -> Image.Image:
    """White where a channel differs by more than the tolerance."""
    red, green, blue = ImageChops.difference(actual, expected).split()
    largest = ImageChops.lighter(red, ImageChops.lighter(green, blue))
    return largest.point([255 * (level > tolerance) for level in range(256)])


def draw_difference(expected: Image.Image, wrong: Image.Image) -> Image.Image:
    faded = expected.convert("L").point([192 + level // 4 for level in range(256)]).convert("RGB")
    faded.paste(WRONG, mask=wrong)
    return faded


def keep(stage: Stage, name: str, **images: Image.Image) -> str:
    """Writes what a person needs to judge a failure, and says where."""
    stage.album.results.mkdir(parents=True, exist_ok=True)
    for what, image in images.items():
        path = stage.album.results / f"{Path(name).stem}-{what}.png"
        image.save(path)
        stage.record.current.pictures[what] = path
    paths = "".join(f"\n  {path}" for path in stage.record.current.pictures.values())
    return f"{paths}\nIf the change is right, run pytest with --fanlight-update-screenshots."


def compare(stage: Stage, name: str, shoot: Callable[[], tuple[Shot, Box]],
            masks: Callable[[], list[Box]], allowance: Allowance, timeout: float | None) -> None:
    baseline = stage.album.baselines / (name if name.endswith(".png") else f"{name}.png")
    blanks: list[tuple[int, int, int, int]] = []

    def blank(image: Image.Image) -> Image.Image:
        for corners in blanks:
            image.paste(MASK, corners)
        return image

    def take() -> Image.Image:
        shot, part = shoot()
        left, top, _, _ = shot.to_pixels(part)
        blanks[:] = [(x1 - left, y1 - top, x2 - left, y2 - top)
                     for x1, y1, x2, y2 in map(shot.to_pixels, masks())]
        return blank(shot.image(None if part == shot.area else part))

    def take_at_rest() -> Image.Image:
        first = take()
        stage.rest(QUIET_SECONDS)
        if take() != first:
            raise NotYet("the picture keeps changing; mask what moves")
        return first

    def attempt() -> None:
        actual = take()
        with Image.open(baseline) as file:
            expected = blank(file.convert("RGB"))
        if actual.size != expected.size:
            raise NotYet(f"it has {actual.width}x{actual.height} pixels, and {baseline} has "
                         f"{expected.width}x{expected.height}",
                         lambda: keep(stage, name, expected=expected, actual=actual))
        wrong = find_wrong(actual, expected, allowance.tolerance)
        if (count := wrong.histogram()[255]) > allowance.pixels:
            raise NotYet(f"{count} pixels differ from {baseline}, where {allowance.pixels} may",
                         lambda: keep(stage, name, expected=expected, actual=actual,
                                      difference=draw_difference(expected, wrong)))

    if stage.album.update or not baseline.exists():
        image = stage.until(take_at_rest, timeout)
        baseline.parent.mkdir(parents=True, exist_ok=True)
        image.save(baseline)
        if not stage.album.update:
            raise AssertionError(f"There was no baseline, so {baseline} has been written. "
                                 "Look at it, and run the test again.")
    else:
        stage.until(attempt, timeout)
