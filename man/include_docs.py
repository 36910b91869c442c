#!/usr/bin/env python3
"""Usage: include_docs.py PAGE.scd.in DOCS_FOLDER INSTALLED_DOCS_FOLDER

Prints a man page for scdoc. A line `@include FILE.md` becomes that page of the manual, and
`@include FILE.md HEADING` the text under one heading. `@docdir@` becomes the installed folder.
"""
import re
import sys
from collections.abc import Iterator
from pathlib import Path

SPAN = re.compile(r"`([^`]+)`|\*\*(.+?)\*\*")
LINK = re.compile(r"\[((?:`[^`]*`|[^][`])+)\]\([^)]+\)")


def escape(text: str) -> str:
    return re.sub(r"([\\*_])", r"\\\1", text)


def inline(text: str) -> str:
    text = LINK.sub(r"\1", text)
    result, end = "", 0
    for span in SPAN.finditer(text):
        result += f"{escape(text[end:span.start()])}*{escape(span[1] or span[2])}*"
        end = span.end()
    result += escape(text[end:])
    # At the start of a line, these would open a comment, a heading, a list or a table.
    return re.sub(r"^([;#.[|:\]-])", r"\\\1", result)


def cells(row: str) -> list[str]:
    return [cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", row)[1:-1]]


def table(rows: list[str]) -> Iterator[str]:
    """A terminal is too narrow for columns, so each row becomes an entry under its first cell."""
    titles = cells(rows[0])
    for row in rows[2:]:
        name, *details, meaning = cells(row)
        yield inline(name)
        yield "\t" + inline(meaning.removesuffix(".") + ".")
        for title, cell in zip(titles[1:], details):
            if cell:
                yield "\t" + inline(f"{title}: {cell}.")
        yield ""


def literal(lines: list[str]) -> Iterator[str]:
    yield "```"
    yield from ("    " + line.replace("\\", "\\\\") for line in lines)
    yield "```"


def convert(markdown: str) -> Iterator[str]:
    for block in re.findall(r"^```.*?^```$|^[^\n]+(?:\n[^\n]+)*", markdown, re.M | re.S):
        lines = block.splitlines()
        if block.startswith("```"):
            yield from literal(lines[1:-1])
        elif block.startswith("    "):
            yield from literal([line[4:] for line in lines])
        elif block.startswith("|"):
            yield from table(lines)
            continue
        elif block.startswith("##"):
            yield "## " + block.lstrip("# ").replace("`", "")
        elif block.startswith("- "):
            yield from ("- " + inline(" ".join(item.split())) for item in block[2:].split("\n- "))
        elif not block.startswith("# "):
            yield inline(" ".join(block.split()))
        yield ""


def include(docs: Path, name: str, heading: str | None) -> str:
    markdown = (docs / name).read_text(encoding="utf-8")
    if heading:
        section = re.search(rf"^## {re.escape(heading)}\n(.*?)(?=^## |\Z)", markdown, re.M | re.S)
        if not section:
            sys.exit(f"{docs / name} has no heading {heading}")
        markdown = section[1]
    return "\n".join(convert(markdown)).strip("\n")


def main(page: str, docs: str, installed_docs: str) -> None:
    text = Path(page).read_text(encoding="utf-8").replace("@docdir@", escape(installed_docs))
    text = re.sub(
        r"^@include (\S+)(?: (.+))?$", lambda m: include(Path(docs), m[1], m[2]), text, flags=re.M
    )
    sys.stdout.buffer.write(text.encode())


if __name__ == "__main__":
    main(*sys.argv[1:])
