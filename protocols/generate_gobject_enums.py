#!/usr/bin/env python3
"""Write the GTK binding's enums, and their GTypes, from the protocol XML.

Usage: generate_gobject_enums.py HEADER|SOURCE XML...
"""

import sys
from dataclasses import replace
from pathlib import Path

from generate_enums import Entry, Enum, read_enums

# The enums that the binding uses: each one's name there, and what it is.
USED = {
    "fanlight_type": ("window_type", "What a window is, which decides its layer and its needs."),
    "fanlight_flag": ("window_flags", "How a window looks and takes input."),
    "fanlight_gravity": ("gravity", "The edges that a window is pulled to, one on each axis."),
    "fanlight_size": ("size", "A width or height that is not in pixels."),
    "fanlight_soft_input": ("soft_input", "How a window makes room for an on-screen keyboard."),
    "fanlight_hidden_by": ("hidden_by", "Why a window is not visible."),
    "fanlight_removal": ("removal", "Why a window was removed."),
    "fanlight_permission": ("permission", "What the user can grant to an app."),
    "fanlight_permission_state": ("permission_state", "Whether an app holds a permission."),
    "fanlight_toast_duration": ("toast_duration", "How long a toast shows."),
    "fanlight_toast_cause": ("toast_cause", "Why a toast was cancelled."),
    "fanlight_result": ("error", "The codes of the binding's errors: which check has failed."),
    "fanlight_reason": ("reason", "The cause behind a refusal."),
}

ORDINARY = Entry("ordinary", "0", "the toolkit's own window, with its caption and its place")

HEADER = """\
/* Generated from the protocol XML. Include <fanlight-gtk.h> instead. */
#pragma once

#include <glib-object.h>

G_BEGIN_DECLS
{body}
G_END_DECLS
"""

DECLARATION = """
/**
 * {type}:
{summaries} *
 * {summary}
 */
typedef enum {{
{values}}} {type};

#define FANLIGHT_GTK_TYPE_{upper} (fanlight_gtk_{name}_get_type())
GType fanlight_gtk_{name}_get_type(void);
"""

SOURCE = """\
/* Generated from the protocol XML. */
#include "fanlight-gtk-enums.h"
{body}"""

DEFINITION = """
GType fanlight_gtk_{name}_get_type(void)
{{
\tstatic const G{kind}Value values[] = {{
{rows}\t\t{{0, NULL, NULL}},
\t}};
\tstatic gsize type;
\tif (g_once_init_enter(&type)) {{
\t\tg_once_init_leave(&type, g_{lower_kind}_register_static("{type}", values));
\t}}
\treturn type;
}}
"""


def in_reading_order(entries: list[Entry]) -> list[Entry]:
    """GLib reads a set of flags by taking out the first entry that fits, again and again.

    Gravities overlap, so the wrong entry leaves stray bits, and JavaScript then refuses the value.
    Larger values go first, but one that only joins two others goes last.
    """
    values = [int(entry.value, 0) for entry in entries]
    joins = {a | b for a in values for b in values if a and b and not a & b}
    return sorted(entries, key=lambda e: (int(e.value, 0) in joins, -int(e.value, 0)))


def adapt(enum: Enum) -> Enum:
    name, summary = USED[enum.name]
    entries = [entry for entry in enum.entries if entry.name != "okay"]
    if name == "window_type":
        entries.insert(0, ORDINARY)
    return replace(enum, name=f"fanlight_gtk_{name}", summary=summary, entries=entries)


def as_int(value: str) -> str:
    return value if int(value, 0) < 2**31 else f"(int){value}"


def fill(template: str, enum: Enum) -> str:
    name = enum.name.removeprefix("fanlight_gtk_")
    kind = "Flags" if enum.bitfield else "Enum"
    pairs = [(enum.constant(entry), entry) for entry in enum.entries]
    ordered = in_reading_order(enum.entries) if enum.bitfield else enum.entries
    rows = [(enum.constant(entry), entry.name.replace("_", "-")) for entry in ordered]
    return template.format(
        name=name,
        upper=name.upper(),
        type=enum.name.title().replace("_", ""),
        kind=kind,
        lower_kind=kind.lower(),
        summary=enum.summary,
        summaries="".join(f" * @{c}: {e.summary or e.name.replace('_', ' ')}\n" for c, e in pairs),
        values="".join(f"\t{c} = {as_int(e.value)},\n" for c, e in pairs),
        rows="".join(f'\t\t{{{c}, "{c}", "{nick}"}},\n' for c, nick in rows),
    )


def main(output: str, *protocols: str) -> None:
    enums = [adapt(enum) for path in protocols for enum in read_enums(path) if enum.name in USED]
    whole, part = (HEADER, DECLARATION) if output.endswith(".h") else (SOURCE, DEFINITION)
    text = whole.format(body="".join(fill(part, enum) for enum in enums))
    path = Path(output)
    # An unchanged file keeps its time, or each new configuration would rebuild the binding.
    if not path.exists() or path.read_text("utf-8") != text:
        path.write_text(text, "utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
