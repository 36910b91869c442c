"""Widgets as text for people, each with a locator that finds it."""

from collections.abc import Iterator
from difflib import SequenceMatcher

from . import roles, selector
from .roles import State
from .selector import Link, spell
from .sight import Sight
from .widget import Widget

LONGEST_NAME = 60
NEAREST = 5


def shorten(text: str) -> str:
    return text if len(text) <= LONGEST_NAME else text[:LONGEST_NAME - 1] + "…"


def words_of(widget: Widget) -> str:
    """A widget that only holds others has none."""
    own_text = widget.text if not any(child.text for child in widget.children) else ""
    return own_text if widget.role == "generic" else widget.name or own_text


def _ways_to(widget: Widget) -> Iterator[Link]:
    words = words_of(widget)
    whole = [False, True] if len(words) <= LONGEST_NAME else [False]
    if words and widget.role != "generic" and widget.name:
        yield from (selector.by_role(widget.role, words[:LONGEST_NAME], exact) for exact in whole)
    elif words:
        yield from (selector.by_text(words[:LONGEST_NAME], exact) for exact in whole)
    if widget.test_id:
        yield selector.by_test_id(widget.test_id)
    yield selector.by_role(widget.role)


def suggest(sight: Sight, widget: Widget) -> str:
    """The first locator that finds only this widget, or else one that counts."""
    ways = []
    for link in _ways_to(widget):
        found = sight.find([link])
        if found == [widget]:
            return link.source
        if widget in found:
            ways.append((link, found))
    link, found = ways[0]
    return f"{link.source}.{selector.nth(found.index(widget)).source}"


def describe(sight: Sight, widget: Widget) -> str:
    words = words_of(widget)
    notes = [note for note, holds in [
        ("hidden", not sight.shows(widget)), ("disabled", not widget.enabled),
        ("checked", widget.checked and widget.role != "tab"),
        ("selected", State.SELECTED in widget.states),
        ("focused", State.FOCUSED in widget.states)] if holds]
    if widget.role in roles.FIELDS and widget.value:
        notes.insert(0, f"value {spell(shorten(widget.value))}")
    return " ".join(filter(None, ["text" if widget.role == "generic" and words else widget.role,
                                  words and spell(shorten(words)),
                                  notes and f"[{', '.join(notes)}]" or ""]))


def _with_locator(sight: Sight, widget: Widget) -> str:
    line = describe(sight, widget)
    return f"{line}: {suggest(sight, widget)}" if sight.shows(widget) else line


def listing(sight: Sight, widgets: list[Widget], most: int = 10) -> str:
    lines = [_with_locator(sight, widget) for widget in widgets[:most]]
    if len(widgets) > most:
        lines.append(f"and {len(widgets) - most} more")
    return "".join(f"\n  {line}" for line in lines)


def nearest(sight: Sight, link: Link) -> list[Widget]:
    """Those that the test may have meant, hidden ones too."""
    def likeness(widget: Widget) -> float:
        wanted = link.words.casefold()
        texts = [words_of(widget).casefold()[:200], widget.test_id.casefold()]
        alike = max(1 if wanted in text else SequenceMatcher(None, wanted, text).ratio()
                    for text in texts) if wanted else 0
        return alike + (widget.role == link.role) / 2 + sight.shows(widget) / 100

    scores = {widget: likeness(widget) for widget in sight.tree.widgets
              if widget.role == link.role or (words_of(widget) and not _repeats_parent(widget))}
    return sorted(scores, key=lambda widget: -scores[widget])[:NEAREST]


def _repeats_parent(widget: Widget) -> bool:
    return widget.role == "generic" and any(
        outer.role in roles.NAMED_BY_CONTENT and outer.name == words_of(widget)
        for outer in widget.ancestors[:3])


def outline(sight: Sight, everything: bool = False) -> str:
    """Without `everything`, it leaves out what only lays out others or repeats their text."""
    rows: list[tuple[str, str]] = []

    def add(widget: Widget, depth: int) -> None:
        if widget.hidden:
            return
        plain = widget.role in ("generic", "group", "separator") and not (
            words_of(widget) or widget.test_id)
        listed = sight.shows(widget) and (everything or not (plain or _repeats_parent(widget)))
        if listed:
            rows.append(("  " * depth + describe(sight, widget), suggest(sight, widget)))
        for child in widget.children:
            add(child, depth + listed)

    for window in sight.tree.windows:
        add(window, 0)
    width = min(max((len(left) for left, _ in rows), default=0), 50)
    return "\n".join(f"{left:{width}}  {locator}" for left, locator in rows)
