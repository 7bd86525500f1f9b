"""The two passes over a `metadata.xml`. Both raise `Unreadable`."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import BinaryIO, NamedTuple

from formats.ech0160.contents import Contents, Listed
from formats.ech0160.crosswalk import DOCUMENT, LEVELS, PACKAGE
from formats.ech0160.plan import Entry, arrange, entry_of
from formats.ech0160.references import References
from formats.ech0160.stream import ended, text_of
from formats.ech0160.units import UnitReader
from formats.problems import Unreadable, Warn
from formats.records import Kept, UnitRecord
from formats.text import one_line
from formats.xmlfile import Node

_TITLES = ("{*}provenienz/{*}aktenbildnerName", "{*}ablieferndeStelle", "{*}ordnungssystem/{*}name")


class Naming(NamedTuple):
    """What a SIP does not say, and the archive must."""

    title: str
    reference: str
    hierarchical: bool = False


@dataclass(frozen=True, slots=True)
class Package:
    title: str
    """The best that the SIP has: its creator's name, as a rule."""
    number: str
    """Of the delivery, which may have several SIPs. Often empty."""
    contents: Contents
    entries: list[Entry]
    """In the order of the file."""
    references: References

    @property
    def loose_files(self) -> list[Listed]:
        """Those that no unit refers to."""
        return [file for file in self.contents.files if file.id not in self.references.holders]


def survey(stream: BinaryIO, warn: Warn) -> Package:
    contents, entries, parents = Contents(), {}, {}
    title = number = ""
    for element in ended(stream):
        if element.name not in LEVELS:
            contents.add(element, warn)
            continue
        entries[element.place], parents[element.place] = entry_of(element), element.parent
        if element.name == PACKAGE:
            delivery = element.node.find("{*}ablieferung")
            if delivery is None:
                raise Unreadable(f"<{PACKAGE}> holds no <ablieferung>", element.node.sourceline)
            title, number = _first(delivery, *_TITLES), _first(delivery, "{*}ablieferungsnummer")
    arrange(entries, parents)
    in_order = [entries[place] for place in range(len(entries))]
    return Package(title, number, contents, in_order, References(contents, in_order))


def read(stream: BinaryIO, warn: Warn, package: Package, naming: Naming) -> Iterator[UnitRecord]:
    """Yield each unit when it ends, so after those below it."""
    for element in ended(stream):
        if element.name not in LEVELS:
            continue
        entry, unit = package.entries[element.place], UnitReader(element.node, warn).unit
        unit.number, unit.parent = entry.number, entry.parent.number if entry.parent else None
        unit.reference_code = entry.code(naming.reference, naming.hierarchical)
        unit.attributes["reference_code"] = {"origin": "archival"}
        _add_files(unit, entry, package, naming, warn)
        if element.name == PACKAGE:
            unit.title, unit.attributes["title"] = naming.title, {"origin": "archival"}
            unit.source_id = package.number
            unit.kept += _kept_of_contents(package)
        yield unit


def _first(node: Node, *paths: str) -> str:
    texts = (one_line(text_of(found)) for path in paths for found in node.iterfind(path))
    return next(filter(None, texts), "")


def _add_files(unit: UnitRecord, entry: Entry, package: Package, naming: Naming, warn: Warn) -> None:
    for reference in entry.files:
        file = package.contents.by_id.get(reference.id)
        if file is None:
            warn(reference.line, f'no file in the table of contents has the id "{reference.id}"')
            texts = {"dateiRef": reference.id} | {
                f"dateiRef/@{k}": v for k, v in reference.attributes.items()
            }
            unit.kept += [Kept(f"{entry.kind}/{path}", text, internal=True) for path, text in texts.items()]
            continue
        value = package.references.arrangement(entry, reference, (naming.reference, naming.hierarchical))
        unit.description.setdefault("arrangement", []).append(value)
        unit.kept += file.kept
        if not (unit.title or value.internal) and entry.kind == DOCUMENT:
            origin = "originalName" if file.original_name else "name"
            unit.title = one_line(file.original_name or file.name)
            unit.attributes["title"] = {"origin": f"//datei/{origin}"}


def _kept_of_contents(package: Package) -> Iterator[Kept]:
    """What is said of folders, and of the files that no unit refers to."""
    yield from package.contents.kept_of_folders()
    for file in package.loose_files:
        yield from file.kept
