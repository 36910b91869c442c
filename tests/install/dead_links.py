#!/usr/bin/env python3
"""Usage: dead_links.py FOLDER

Prints each relative link of the Markdown pages under FOLDER that leads to no file there, or to no
heading. Fails if it finds no link at all.
"""
import re
import sys
from pathlib import Path

CODE_BLOCK = re.compile(r"^```.*?^```", re.MULTILINE | re.DOTALL)
LINK = re.compile(r"\]\((?!\w+:)([^)\s]+)\)")
HEADING = re.compile(r"^#+ (.*)", re.MULTILINE)


def prose(page: Path) -> str:
    return CODE_BLOCK.sub("", page.read_text(encoding="utf-8"))


def anchors(page: Path) -> set[str]:
    headings = HEADING.findall(prose(page))
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def resolves(folder: Path, page: Path, link: str) -> bool:
    file, _, anchor = link.partition("#")
    target = (page.parent / file).resolve() if file else page
    if not target.exists() or not target.is_relative_to(folder):
        return False
    return not anchor or target.suffix != ".md" or anchor in anchors(target)


def main(folder: Path) -> None:
    links = [(page, link) for page in folder.rglob("*.md") for link in LINK.findall(prose(page))]
    if not links:
        sys.exit(f"There is no page with a link in {folder}")
    for page, link in sorted(links):
        if not resolves(folder, page, link):
            print(f"{page.name}: {link}")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
