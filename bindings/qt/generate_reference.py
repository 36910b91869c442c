#!/usr/bin/env python3
"""Print docs/qt-reference.md, from the doc comments of the public headers.

Usage: generate_reference.py
"""

import re
from pathlib import Path

HEADERS = Path(__file__).parent / "include/fanlight-qt6"
PREAMBLE = (
    "<!-- Made by bindings/qt/generate_reference.py from the headers. Edit those. -->\n"
    "# Qt and QML reference\n"
)

# A doc comment, and the declaration that it describes.
DOCUMENTED = re.compile(r"/\*\*(.*?)\*/\s*(Q_PROPERTY\(.*?\)|[^;{]*)", re.DOTALL)


def prose(comment: str) -> str:
    return re.sub(r"^\s*?\* ?", "", comment, flags=re.MULTILINE).strip()


def describe_class(source: str) -> str:
    (comment, declaration), *members = (
        (match, " ".join(match[2].split())) for match in DOCUMENTED.finditer(source)
    )
    tables: dict[str, list[str]] = {"Property | Type": [], "Function": [], "Signal": []}
    for match, code in members:
        code = re.sub(r"Fanlight::|Q_INVOKABLE |explicit |template <.*?> ", "", code)
        if code.startswith("Q_PROPERTY"):
            kind, name = code.removeprefix("Q_PROPERTY(").split()[:2]
            access = "" if " WRITE " in code else ", read-only"
            table, cells = "Property | Type", f"`{name}` | `{kind}`{access}"
        elif match.start() > source.index("Q_SIGNALS:"):
            table, cells = "Signal", f"`{code.removeprefix('void ')}`"
        else:
            table, cells = "Function", f"`{code}`"
        tables[table].append(f"| {cells} | {' '.join(prose(match[1]).split())} |\n")

    text = f"## Fanlight::{declaration.split()[2]}\n\n{prose(comment[1])}\n"
    for heading, rows in tables.items():
        rule = "|---" * (heading.count("|") + 2)
        text += f"\n| {heading} | |\n{rule}|\n{''.join(rows)}"
    return text


def main() -> None:
    overview = DOCUMENTED.findall((HEADERS / "fanlight.h").read_text("utf-8"))[0][0]
    classes = [
        describe_class((HEADERS / name).read_text("utf-8"))
        for name in ("window.h", "session.h", "toast.h")
    ]
    print(PREAMBLE, prose(overview) + "\n", *classes, sep="\n", end="")


if __name__ == "__main__":
    main()
