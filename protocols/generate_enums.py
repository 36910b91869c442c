#!/usr/bin/env python3
"""Write libfanlight's public enums, and their names, from the protocol XML.

Usage: generate_enums.py HEADER SOURCE XML...
"""

import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator
from xml.etree import ElementTree


@dataclass
class Entry:
    name: str
    value: str
    summary: str = ""


@dataclass
class Enum:
    name: str
    summary: str
    bitfield: bool
    entries: list[Entry]

    @property
    def c_type(self) -> str:
        return "uint32_t" if self.bitfield else f"enum {self.name}"

    def constant(self, entry: Entry) -> str:
        return f"{self.name}_{entry.name}".upper()


# Failures that the library finds itself. They never travel, so the protocol
# has no entries for them.
LIBRARY_RESULTS = [
    Entry("unsupported", "-1000", "the compositor is not Fanlight"),
    Entry("invalid_argument", "-1001", "nothing was changed"),
    Entry("disconnected", "-1002", "the Wayland connection has failed"),
    Entry("no_memory", "-1003"),
    Entry("already_added", "-1004", "the view is a window already"),
    Entry("not_added", "-1005", "the view is not a window"),
    Entry("wrong_thread", "-1006", "the call came from a thread that does not own the app"),
]

# The one name that people and JSON spell in a way that XML cannot.
SPELLINGS = {"FANLIGHT_PERMISSION_LOCK_SCREEN": "lock-screen"}

HEADER = """\
/*
 * The protocols' enums and their names. Generated from the protocol XML.
 *
 * Each enum comes with three functions, whose results are static:
 *   X_name()       the name of a value, or NULL if it has none
 *   X_from_name()  stores the value of a name, or returns false
 *   X_names()      all entries, followed by one whose name is NULL
 */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {{
#endif

struct fanlight_name {{
\tconst char *name;
\tint64_t value;
}};

{body}
#ifdef __cplusplus
}}
#endif
"""

PROTOTYPES = """
const char *{name}_name({type} value);
bool {name}_from_name(const char *name, {type} *value);
const struct fanlight_name *{name}_names(void);
"""

SOURCE = """\
/* Generated from the protocol XML. */
#include <fanlight/enums.h>
#include <string.h>

static const char *name_of(const struct fanlight_name *entry, int64_t value)
{
\twhile (entry->name && entry->value != value) {
\t\tentry++;
\t}
\treturn entry->name;
}

static const struct fanlight_name *find(const struct fanlight_name *entry,
                                        const char *name)
{
\tfor (; name && entry->name; entry++) {
\t\tif (strcmp(entry->name, name) == 0) {
\t\t\treturn entry;
\t\t}
\t}
\treturn NULL;
}
"""

FUNCTIONS = """
const struct fanlight_name *{name}_names(void)
{{
\tstatic const struct fanlight_name names[] = {{
{rows}\t\t{{NULL, 0}},
\t}};
\treturn names;
}}

const char *{name}_name({type} value)
{{
\treturn name_of({name}_names(), value);
}}

bool {name}_from_name(const char *name, {type} *value)
{{
\tconst struct fanlight_name *entry = find({name}_names(), name);
\tif (entry) {{
\t\t*value = ({type})entry->value;
\t}}
\treturn entry != NULL;
}}
"""


def read_enums(path: str) -> Iterator[Enum]:
    protocol = ElementTree.parse(path).getroot()
    # fanlight_toast_v1 gives fanlight_toast_*; the main protocol is unmarked.
    prefix = protocol.attrib["name"].removesuffix("_v1")
    prefix = prefix.removesuffix("_window")
    for node in protocol.iter("enum"):
        name = node.attrib["name"]
        if name == "error":
            continue
        description = node.find("description")
        entries = [
            Entry(e.attrib["name"], e.attrib["value"], e.get("summary", ""))
            for e in node.iter("entry")
        ]
        yield Enum(
            f"{prefix}_{name}",
            "" if description is None else description.get("summary", ""),
            node.get("bitfield") == "true",
            entries + (LIBRARY_RESULTS if name == "result" else []),
        )


def declare(enum: Enum) -> str:
    # Bit fields are macros, because a C enum cannot hold bit 31.
    form = "#define {} {}U" if enum.bitfield else "\t{} = {},"
    lines = [
        form.format(enum.constant(entry), entry.value)
        + (f" /* {entry.summary} */" if entry.summary else "")
        for entry in enum.entries
    ]
    if not enum.bitfield:
        lines = [f"enum {enum.name} {{", *lines, "};"]
    if enum.summary:
        lines.insert(0, f"/* {enum.summary.capitalize()}. */")
    prototypes = PROTOTYPES.format(name=enum.name, type=enum.c_type)
    return "\n".join(lines) + prototypes


def define(enum: Enum) -> str:
    rows = ""
    for entry in enum.entries:
        constant = enum.constant(entry)
        spelling = SPELLINGS.get(constant, entry.name)
        rows += f'\t\t{{"{spelling}", {constant}}},\n'
    return FUNCTIONS.format(name=enum.name, type=enum.c_type, rows=rows)


def main(header: str, source: str, *protocols: str) -> None:
    enums = [enum for path in protocols for enum in read_enums(path)]
    body = "\n".join(map(declare, enums))
    Path(header).write_text(HEADER.format(body=body), "utf-8")
    Path(source).write_text(SOURCE + "".join(map(define, enums)), "utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
