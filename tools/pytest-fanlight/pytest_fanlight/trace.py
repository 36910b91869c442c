"""Writes a test's steps as one HTML file, which has no script and loads nothing."""

import base64
import io
from contextlib import suppress
from html import escape
from pathlib import Path

from .app import escape_controls
from .box import Box
from .bus import Unanswered
from .control import Json
from .errors import HarnessError
from .session import Fanlight
from .shot import Shot
from .steps import Step

PAGE = """<!doctype html>
<html lang="en"><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy"
 content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width">
<title>{title}</title><style>{style}</style>
<h1>{title}</h1>{body}<svg class="store">{store}</svg></html>
"""


def text(value: object) -> str:
    return escape(escape_controls(str(value)))


def to_uri(png: bytes) -> str:
    return "data:image/png;base64," + base64.b64encode(png).decode()


def section(title: str, content: str, kind: str = "") -> str:
    return f'<h2>{text(title)}</h2><pre class="{kind}">{text(content)}</pre>' if content else ""


class Pictures:
    """Each screenshot is in the file once, however many steps show it."""

    def __init__(self) -> None:
        self._numbers: dict[Shot, int] = {}

    def figure(self, caption: str, shot: Shot | None, step: Step | None = None) -> str:
        if not shot:
            return ""
        marks = ""
        if step and (box := step.target):
            marks += f'<rect x="{box.x}" y="{box.y}" width="{box.width}" height="{box.height}"/>'
        if step and step.point:
            marks += f'<circle cx="{step.point[0]}" cy="{step.point[1]}" r="6"/>'
        number = self._numbers.setdefault(shot, len(self._numbers))
        return (f'<figure><svg role="img" aria-label="The screen: {caption}" '
                f'viewBox="{" ".join(map(str, shot.area))}"><use href="#shot{number}"/>{marks}'
                f'</svg><figcaption>{caption}</figcaption></figure>')

    def store(self) -> str:
        images = []
        for shot, number in self._numbers.items():
            png = io.BytesIO()
            shot.image().save(png, "PNG", compress_level=3)
            x, y, width, height = shot.area
            images.append(f'<image id="shot{number}" x="{x}" y="{y}" width="{width}" '
                          f'height="{height}" href="{to_uri(png.getvalue())}"/>')
        return f"<defs>{''.join(images)}</defs>"


def stack(windows: list[Json]) -> str:
    rows = [[each["id"], each["title"], each["package"], each["type"], Box.from_json(each["frame"]),
             "focused" if each["focused"] else "visible" if each["visible"]
             else f"hidden: {each['hidden_by']}"] for each in windows]
    head = "".join(f"<th>{name}" for name in ["ID", "Title", "Package", "Type", "Frame", "State"])
    cells = "".join("<tr>" + "".join(f"<td>{text(cell)}" for cell in row) for row in rows)
    return f"<table><caption>The stack, top first</caption><tr>{head}{cells}</table>" * bool(rows)


def render_step(step: Step, pictures: Pictures, is_last: bool) -> str:
    files = "".join(f'<figure><img alt="" src="{to_uri(path.read_bytes())}">'
                    f"<figcaption>{text(name.title())}</figcaption></figure>"
                    for name, path in step.pictures.items())
    acted = step.point is not None
    screens = (pictures.figure("Before", step.before, step if acted else None)
               + pictures.figure("After", step.after, None if acted else step))
    return (f'<details class="{"failed" if step.error else "passed"}"'
            f'{" open" if is_last or step.error else ""}><summary><code>{text(step.title)}</code>'
            f"<span>{text(step.source)}</span><span>{step.seconds * 1000:,.0f} ms</span></summary>"
            + (f'<pre class="error">{text(step.error)}</pre>' if step.error else "")
            + f"<div>{files}</div><div>{screens}</div>{stack(step.windows)}</details>")


def write(path: Path, title: str, failure: str, session: Fanlight) -> None:
    """While the session still runs."""
    stage, pictures = session._stage, Pictures()
    steps = stage.record.steps
    body = section("Failure", failure, "error") + "<h2>Steps</h2>"
    body += "".join(render_step(step, pictures, step is steps[-1]) for step in steps)
    body += f"<h2>At the end</h2><div>{pictures.figure('The screen', stage.record.shoot())}</div>"
    with suppress(HarnessError):
        body += stack(stage.control.call("windows"))
    for app in session.apps:
        with suppress(HarnessError, Unanswered):
            body += section(f"Widgets of {app.name}", app.inspect())
        body += section(f"Output of {app.name}", app.output)
    body += section("The compositor's log", stage.harness.read_log())
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(PAGE.format(title=text(title), body=body, store=pictures.store(),
                                style=Path(__file__).with_name("trace.css").read_text()),
                    encoding="utf-8")
