#!/usr/bin/env python3
"""Write the protocols' enums as Qt enums.

Usage: generate_enums.py HEADER C_GENERATOR XML...
"""

import runpy
import sys
from pathlib import Path
from typing import Any

HEADER = """\
/* The protocols' enums. Generated from the protocol XML. Expect values that have no name yet. */
#pragma once

#include <QtCore/QObject>

#define FANLIGHT_QT_EXPORT Q_DECL_EXPORT

namespace Fanlight
{{
Q_NAMESPACE_EXPORT(FANLIGHT_QT_EXPORT)
Q_CLASSINFO("RegisterEnumClassesUnscoped", "false")

{body}
}}
"""

ORDINARY = "\tOrdinary = 0, /* the toolkit's own window, with its caption and its place */"


def camel(name: str) -> str:
    return name.removeprefix("fanlight_").title().replace("_", "")


def declare(enum: Any) -> str:
    name = camel(enum.name)
    # A size stands in for a number of pixels, so it converts to int.
    kind = "enum" if name == "Size" else "enum class"
    lines = [f"{kind} {name} : {'uint' if enum.bitfield else 'int'} {{"]
    if name == "Type":
        lines.append(ORDINARY)
    for entry in enum.entries:
        comment = f" /* {entry.summary} */" if entry.summary else ""
        lines.append(f"\t{camel(entry.name)} = {entry.value},{comment}")
    lines += ["};", f"Q_ENUM_NS({name})"]
    if enum.bitfield:
        flags = name.removesuffix("Flag") + "Flags"
        lines += [
            f"Q_DECLARE_FLAGS({flags}, {name})",
            f"Q_FLAG_NS({flags})",
            f"Q_DECLARE_OPERATORS_FOR_FLAGS({flags})",
        ]
    return "\n".join(lines) + "\n"


def main(header: str, c_generator: str, *protocols: str) -> None:
    read_enums = runpy.run_path(c_generator)["read_enums"]
    body = "\n".join(declare(enum) for path in protocols for enum in read_enums(path))
    Path(header).write_text(HEADER.format(body=body), "utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
