#!/usr/bin/env python3
"""Write a C header that holds a file's bytes, and a NUL after them.

Usage: embed.py NAME FILE HEADER
"""

import sys
from pathlib import Path

name, source, header = sys.argv[1:]
values = ",".join(map(str, Path(source).read_bytes() + b"\0"))
Path(header).write_text(f"static const unsigned char {name}[] = {{{values}}};\n")
