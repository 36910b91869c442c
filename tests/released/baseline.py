#!/usr/bin/env python3
"""Hold the libraries and the public protocols to what the last release had.

Usage: baseline.py symbols|headers|protocols BUILD BASELINE   prints each broken promise
       baseline.py record BUILD                               writes the baselines beside this file

A baseline has one fact a line. It holds no size or offset, and so serves every architecture: the
compiler lays out the released structs again, and judges whether two types are the same.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
SOURCE = HERE.parent.parent
LIBRARIES = ["client/core/libfanlight.so", "client/views/libfanlight-views.so"]
PROTOCOLS = ["fanlight-window-v1.xml", "fanlight-toast-v1.xml"]

# The structs whose size an app passes to the library, and which may therefore grow at their end.
GROWING = re.compile(r"fanlight_params|\w+_listener")


def output(*command: str | Path, text: str = "") -> str:
    return subprocess.check_output(command, input=text, text=True)


def gone(released: list[str], current: list[str]) -> Iterator[str]:
    return (f"gone or changed: {fact}" for fact in released if fact not in current)


def symbol_facts(build: Path) -> Iterator[str]:
    """SONAME SYMBOL@VERSION"""
    for library in LIBRARIES:
        soname = re.findall(r"SONAME.*\[(.*)\]", output("readelf", "-d", build / library))[0]
        symbols = output("nm", "-D", "--defined-only", build / library)
        for name, version in sorted(re.findall(r"(\w+)@@?(FANLIGHT\w+)", symbols)):
            if name != version and not version.endswith("_PRIVATE"):
                yield f"{soname} {name}@{version}"


def check_symbols(build: Path, released: list[str]) -> Iterator[str]:
    return gone(released, list(symbol_facts(build)))


def compiler(build: Path) -> list[str]:
    """A command that reads C from its input, after all the public headers."""
    folders = [SOURCE / "client/include", build / "client/include"]
    headers = sorted(h.name for folder in folders for h in folder.glob("fanlight/*.h"))
    return [
        "cc", "-std=c11", "-w", "-xc", "-",
        *(f"-I{folder}" for folder in folders),
        *(word for header in headers for word in ("-include", f"fanlight/{header}")),
        *output("pkg-config", "--cflags", "cairo", "sdl2", "wayland-client").split(),
    ]


def public_text(build: Path) -> str:
    """The headers after preprocessing, with their #defines, and without what they include."""
    parts = re.split(r'^# \d+ "(.*)".*\n', output(*compiler(build), "-E", "-dD"), flags=re.M)
    return "".join(text for file, text in zip(parts[1::2], parts[2::2])
                   if Path(file).parent.name == "fanlight")


def name_and_type(declaration: str) -> str:
    """Turns `char text[8]` into `text char [8]`, and likewise a function or a pointer to one."""
    declaration = re.sub(r"(?<=[(*]) | (?=[),])", "", " ".join(declaration.split()))
    name = re.search(r"(?<=\(\*)\w+|\w+(?=\(|\[|$)", declaration)
    if not name:
        sys.exit(f"baseline.py cannot read the declaration `{declaration}`")
    return f"{name[0]} {declaration[:name.start()]}{declaration[name.end():]}".strip()


def members(text: str) -> Iterator[str]:
    for struct, body in re.findall(r"struct (\w+) \{(.*?)\};", text, flags=re.S):
        for declaration in body.split(";")[:-1]:
            first, *others = [declaration] if "(" in declaration else declaration.split(",")
            shared_type = re.sub(r"[*\s]*\w+(\[.*\])?\s*$", " ", first)
            for member in first, *(shared_type + other for other in others):
                yield f"member {struct} {name_and_type(member)}"


def constants(build: Path, text: str) -> list[str]:
    names = dict.fromkeys(re.findall(r"\bFANLIGHT_[A-Z0-9_]+\b(?!\()", text))
    prints = "".join(f'printf("constant {name} %lld\\n", (long long)({name}));' for name in names)
    with tempfile.TemporaryDirectory(dir=build) as folder:
        program = Path(folder).resolve() / "constants"
        output(*compiler(build), "-o", program, text=f"#include <stdio.h>\nint main() {{{prints}}}")
        return output(program).splitlines()


def header_facts(build: Path) -> Iterator[str]:
    """constant NAME VALUE, member STRUCT NAME TYPE, and type NAME TYPE (function or typedef)"""
    text = public_text(build)
    yield from constants(build, text)
    yield from members(text)
    text, bodies = re.sub(r"^#.*", "", text, flags=re.M), 1
    while bodies:
        text, bodies = re.subn(r"\{[^{}]*\}", ";", text)
    for declaration in text.split(";"):
        if "(" in declaration or "typedef" in declaration:
            yield "type " + name_and_type(re.sub(r"\b(typedef|static|inline)\b", "", declaration))


def structs(facts: list[str]) -> dict[str, dict[str, str]]:
    """The type of each member of each struct, in their order."""
    found: dict[str, dict[str, str]] = {}
    for fact in facts:
        if fact.startswith("member "):
            _, struct, name, c_type = fact.split(" ", 3)
            found.setdefault(struct, {})[name] = c_type
    return found


def same_type(expression: str, c_type: str) -> str:
    return f"__builtin_types_compatible_p(__typeof__({expression}), {c_type})"


def conditions(released: list[str], current: list[str]) -> Iterator[tuple[str, str]]:
    """Pairs of a C condition and what to say if it does not hold."""
    for fact in released:
        kind, name, rest = fact.split(" ", 2)
        if kind == "constant":
            yield f"(long long)({name}) == {rest}", f"gone or changed: {fact}"
        elif kind == "type":
            yield same_type(name, rest), f"gone or changed: {fact}"
    for struct, types in structs(released).items():
        new = f"struct {struct}"
        old = "struct {" + "".join(f"__typeof__({t}) {name};" for name, t in types.items()) + "}"
        for name, c_type in types.items():
            yield (f"offsetof({new}, {name}) == offsetof({old}, {name}) && "
                   + same_type(f"(({new} *)0)->{name}", c_type),
                   f"gone, moved or changed: member {struct} {name} {c_type}")
        grows = GROWING.fullmatch(struct)
        if not grows:
            yield f"sizeof({new}) == sizeof({old})", f"{new} has another size"
        for name in structs(current).get(struct, {}):
            if name not in types and grows:
                yield (f"offsetof({new}, {name}) >= sizeof({old})",
                       f"{name} is new, and must lie past the released size of {new}")
            elif name not in types:
                yield "0", f"{name} is new, and {new} may not grow"


def check_headers(build: Path, released: list[str]) -> Iterator[str]:
    rows = list(conditions(released, list(members(public_text(build)))))
    text = '#include <stddef.h>\n#line 1 "released"\n'
    text += "".join(f'_Static_assert({condition}, "");\n' for condition, _ in rows)
    done = subprocess.run([*compiler(build), "-fsyntax-only"], input=text, text=True,
                          capture_output=True)
    lines = sorted({int(n) for n in re.findall(r"^released:(\d+):", done.stderr, flags=re.M)})
    yield from (rows[line - 1][1] for line in lines)
    if done.returncode and not lines:
        yield done.stderr


def describe(argument: ElementTree.Element) -> str:
    words = [argument.get(key) for key in ("type", "interface", "enum", "name")]
    nullable = "nullable " if argument.get("allow-null") == "true" else ""
    return nullable + " ".join(filter(None, words))


def interface_facts(interface: ElementTree.Element) -> Iterator[str]:
    yield f"version {interface.get('version')}"
    for kind in "request", "event":
        for opcode, message in enumerate(interface.findall(kind)):
            arguments = ", ".join(map(describe, message.findall("arg")))
            destructor = " destructor" if message.get("type") == "destructor" else ""
            yield (f"{kind} {opcode} {message.get('name')}({arguments}){destructor}"
                   f" since {message.get('since', '1')}")
    for enum in interface.findall("enum"):
        kind = "bitfield" if enum.get("bitfield") == "true" else "enum"
        for entry in enum.findall("entry"):
            yield (f"{kind} {enum.get('name')}.{entry.get('name')} {int(entry.attrib['value'], 0)}"
                   f" since {entry.get('since', enum.get('since', '1'))}")


def protocol_facts(build: Path) -> Iterator[str]:
    """INTERFACE version N, and INTERFACE KIND ... since N"""
    for file in PROTOCOLS:
        for interface in ElementTree.parse(SOURCE / "protocols" / file).iter("interface"):
            yield from (f"{interface.get('name')} {fact}" for fact in interface_facts(interface))


def split_versions(facts: list[str]) -> tuple[dict[str, int], list[str]]:
    """Each interface's version, and the other facts."""
    rows = [fact.split() for fact in facts]
    return ({row[0]: int(row[2]) for row in rows if row[1] == "version"},
            [" ".join(row) for row in rows if row[1] != "version"])


def check_protocols(build: Path, released: list[str]) -> Iterator[str]:
    old_versions, old = split_versions(released)
    versions, current = split_versions(list(protocol_facts(build)))
    yield from gone(old, current)
    for interface, version in old_versions.items():
        if versions.get(interface, 0) < version:
            yield f"gone or lowered: {interface} version {version}"
    for fact in current:
        interface, *_, since = fact.split()
        version = old_versions.get(interface, 0)
        if fact not in old and not version < int(since) <= versions[interface]:
            yield f"new, so it needs a `since` and an interface version above {version}: {fact}"


PARTS = {
    "symbols": (symbol_facts, check_symbols),
    "headers": (header_facts, check_headers),
    "protocols": (protocol_facts, check_protocols),
}


def check(part: str, build: Path, baseline: Path) -> None:
    if faults := list(PARTS[part][1](build, baseline.read_text().splitlines())):
        print(*faults, sep="\n")
        sys.exit(1)


def record(build: Path) -> None:
    """Refuses to record over a broken promise."""
    for part, (facts, _) in PARTS.items():
        baseline = HERE / f"{part}.txt"
        if baseline.exists():
            check(part, build, baseline)
        baseline.write_text("".join(f"{fact}\n" for fact in facts(build)))


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["record", build_folder]:
            record(Path(build_folder))
        case [part_name, build_folder, baseline_file] if part_name in PARTS:
            check(part_name, Path(build_folder), Path(baseline_file))
        case _:
            sys.exit(__doc__)
