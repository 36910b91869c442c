#!/usr/bin/env python3
"""Usage: extract_examples.py PAGE.md... OUTPUT...

Writes the C examples of Markdown pages to files. One that opens with /* NAME.c */ is a whole
program and goes to the output of that name. The others go to functions.c together.
"""

import re
import sys
from pathlib import Path

FUNCTIONS = "functions.c"
PRELUDE = "#include <fanlight/views.h>\n#include <stdio.h>\n"


def extract(page: Path, files: dict[str, str]) -> None:
    text = page.read_text(encoding="utf-8")
    for block in re.finditer(r"^```c\n(.*?)^```$", text, re.MULTILINE | re.DOTALL):
        heading = re.match(r"/\* (\w+\.c) \*/", block[1])
        name = heading[1] if heading else FUNCTIONS
        # The compiler's messages then point into the page.
        line = text.count("\n", 0, block.start(1)) + 1
        files[name] = files.get(name, "") + f'#line {line} "{page}"\n{block[1]}'


def main() -> None:
    pages = [Path(name) for name in sys.argv[1:] if name.endswith(".md")]
    outputs = [Path(name) for name in sys.argv[1:] if not name.endswith(".md")]
    files = {FUNCTIONS: PRELUDE}
    for page in pages:
        extract(page, files)
    if set(files) != {output.name for output in outputs}:
        sys.exit(f"The pages have {', '.join(sorted(files))}; list just those in meson.build")
    for output in outputs:
        output.write_text(files[output.name], encoding="utf-8")


if __name__ == "__main__":
    main()
