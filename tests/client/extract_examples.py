#!/usr/bin/env python3
"""Usage: extract_examples.py PAGE OUTPUT...

Writes the C examples of a Markdown page to files. One that opens with /* NAME.c */ is a whole
program and goes to the output of that name. The others go to functions.c together.
"""

import re
import sys
from pathlib import Path

FUNCTIONS = "functions.c"
PRELUDE = "#include <fanlight/views.h>\n#include <stdio.h>\n"


def extract(page: Path) -> dict[str, str]:
    text = page.read_text(encoding="utf-8")
    files = {FUNCTIONS: PRELUDE}
    for block in re.finditer(r"^```c\n(.*?)^```$", text, re.MULTILINE | re.DOTALL):
        heading = re.match(r"/\* (\w+\.c) \*/", block[1])
        name = heading[1] if heading else FUNCTIONS
        # The compiler's messages then point into the page.
        line = text.count("\n", 0, block.start(1)) + 1
        files[name] = files.get(name, "") + f'#line {line} "{page}"\n{block[1]}'
    return files


def main() -> None:
    page, *outputs = map(Path, sys.argv[1:])
    files = extract(page)
    if set(files) != {output.name for output in outputs}:
        sys.exit(f"{page} has {', '.join(sorted(files))}; list just those in meson.build")
    for output in outputs:
        output.write_text(files[output.name], encoding="utf-8")


if __name__ == "__main__":
    main()
