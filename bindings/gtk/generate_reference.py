#!/usr/bin/env python3
"""Print docs/gtk-reference.md from the doc comments that g-ir-scanner has gathered.

Usage: generate_reference.py GIR
"""

import sys
import textwrap
from typing import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

INTRODUCTION = """\
# GTK reference

<!-- Made from the source by bindings/gtk/generate_reference.py. Change the doc comments. -->

The binding is the same for GTK 3 and GTK 4. Use it from GTK's thread, once GTK is initialized.
[Writing apps](writing-apps.md) has examples, and [the window model](window-model.md) the rules.

| Language | To use it with GTK 4; for GTK 3, write 3 |
|---|---|
| C | `#include <fanlight-gtk.h>` and `pkg-config fanlight-gtk4` |
| Python | `gi.require_version("FanlightGtk", "4.0")` |
| JavaScript | `import FanlightGtk from "gi://FanlightGtk?version=4.0"` |
| Vala | `valac --pkg fanlight-gtk4` |

Names are those of the namespace `FanlightGtk`. In C, `Toast.show` is `fanlight_gtk_toast_show`,
`Gravity.TOP` is `FANLIGHT_GTK_GRAVITY_TOP`, and properties go through `g_object_set()`."""

ENUMS = """\
## Enums

They come from [the window protocol](../protocols/fanlight-window-v1.xml) and
[the toast protocol](../protocols/fanlight-toast-v1.xml), which explain each value."""

TYPE_NAMES = {"utf8": "string", "gboolean": "bool", "gint": "int", "gdouble": "double"}


def doc(node: Element) -> str:
    text = node.findtext("{*}doc")
    if not text:
        sys.exit(f"{node.get('name')} has no doc comment")
    return text


def type_of(node: Element) -> str:
    name = node.findall("{*}type")[0].attrib["name"]
    return TYPE_NAMES.get(name, name)


def signature(node: Element) -> str:
    parameters = ", ".join(
        f"{'out ' * (p.get('direction') == 'out')}{type_of(p)} {p.attrib['name']}"
        for p in node.iterfind("{*}parameters/{*}parameter")
        if p.attrib["name"] != "user_data"
    )
    result = type_of(node.findall("{*}return-value")[0])
    text = f"{node.attrib['name']}({parameters})" + ("" if result == "none" else f" → {result}")
    return text + (", throws" if node.get("throws") else "")


def cell(node: Element) -> str:
    return " ".join(doc(node).split())


def table(heading: str, rows: list[list[str]]) -> Iterator[str]:
    if rows:
        lines = [f"| {' | '.join(row)} |" for row in rows]
        yield "\n".join([f"| {heading} |", "|---" * len(rows[0]) + "|", *lines])


def describe_functions(parent: Element) -> Iterator[str]:
    kinds = ("constructor", "function", "method")
    nodes = [node for kind in kinds for node in parent.iterfind("{*}" + kind)]
    rows = [[f"`{signature(n)}`", cell(n)] for n in nodes if not n.get("moved-to")]
    return table("Function | Does", rows)


def describe_class(node: Element) -> Iterator[str]:
    yield f"## {node.attrib['name']}"
    yield doc(node)
    yield from describe_functions(node)
    properties = [
        [f"`{p.attrib['name']}`", type_of(p) + ", read-only" * (not p.get("writable")), cell(p)]
        for p in node.iterfind("{*}property")
    ]
    yield from table("Property | Type | Is", properties)
    signals = [[f"`{signature(s)}`", cell(s)] for s in node.iterfind("{*}signal")]
    yield from table("Signal | Means", signals)


def describe_enum(node: Element) -> str:
    members = sorted(node.findall("{*}member"), key=lambda member: abs(int(member.attrib["value"])))
    names = ", ".join(f"`{member.attrib['name'].upper()}`" for member in members)
    return textwrap.fill(f"**{node.attrib['name']}.** {cell(node)} {names}", 100)


def describe(namespace: Element) -> Iterator[str]:
    yield INTRODUCTION
    yield from describe_functions(namespace)
    for node in reversed(namespace.findall("{*}class")):
        yield from describe_class(node)
    yield ENUMS
    enums = namespace.findall("{*}enumeration") + namespace.findall("{*}bitfield")
    yield from map(describe_enum, sorted(enums, key=lambda node: node.attrib["name"]))


if __name__ == "__main__":
    root = ElementTree.parse(sys.argv[1]).getroot()
    print(*describe(root.findall("{*}namespace")[0]), sep="\n\n")
