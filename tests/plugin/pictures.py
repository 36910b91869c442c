"""Pictures and their baselines."""

import pytest
from PIL import Image
from pytest_fanlight import Box, Fanlight, Options, TimedOut, expect
from pytest_fanlight.stage import Album

BLUE, NEAR_BLUE, RED = "2040c0", "2343c3", "ff0000"


@pytest.fixture
def session(tmp_path):
    with Fanlight(Options(size=(200, 100), scale=2, shell=False, timeout=60),
                  Album(tmp_path, tmp_path / "results")) as session:
        session.grant("org.example.Tile", "overlay")
        yield session


def show(session, colour, size="40x20"):
    window = session.launch(f"fanlight-window --type application_overlay --gravity left,top --x 10 "
                            f"--y 10 --size {size} --color {colour}",
                            package="org.example.Tile").window()
    expect(window).to_be_visible()
    return window


def test_a_missing_baseline_is_written_and_fails_once(session, tmp_path):
    window = show(session, BLUE)
    show(session, RED, "20x20")
    with pytest.raises(AssertionError, match="There was no baseline"):
        expect(window).to_have_screenshot("tile")
    assert Image.open(tmp_path / "tile.png").getcolors() == [(80 * 40, (0x20, 0x40, 0xc0))]
    expect(window).to_have_screenshot("tile.png")


def test_what_differs_is_counted_drawn_and_can_be_allowed(session, tmp_path):
    show(session, BLUE)
    session.screenshot(tmp_path / "all.png")
    patch = show(session, NEAR_BLUE, "5x5")
    with pytest.raises(TimedOut, match="100 pixels differ .* where 99 may"):
        expect(session).to_have_screenshot("all", tolerance=2, max_diff_pixels=99, timeout=0)
    red, green, _ = Image.open(tmp_path / "results/all-difference.png").split()
    assert red.getextrema()[1] > 200
    assert green.point(lambda level: level < 100).getbbox() == (20, 20, 30, 30)

    expect(session).to_have_screenshot("all", tolerance=3, timeout=0)
    expect(session).to_have_screenshot("all", max_diff_pixels=100, timeout=0)
    expect(session).to_have_screenshot("all", mask=[patch], timeout=0)
    with pytest.raises(TimedOut, match="20 pixels differ"):
        expect(session).to_have_screenshot("all", mask=[Box(10, 10, 5, 4)], timeout=0)
    with pytest.raises(TimedOut, match="it has 10x10 pixels, and .* has 400x200"):
        expect(patch).to_have_screenshot("all", timeout=0)
