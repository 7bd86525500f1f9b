"""The record for one package, position, dossier, Mappe or document, without its files and its code."""

from collections.abc import Callable

from formats.ech0160.crosswalk import BINDER, FIELDS, LEVELS, PACKAGE, PERIODS, TOP_PARTS, WORDS
from formats.ech0160.keeping import kept_around, kept_attributes, kept_element
from formats.ech0160.references import ATTRIBUTES
from formats.ech0160.stream import CONTENTS, STREAMED, name_of, text_of
from formats.ech0160.values import ORDER, features_of, process_of, spans_of
from formats.problems import Warn
from formats.records import Kind, LinkRecord, Mention, UnitRecord, Value
from formats.text import one_line
from formats.xisadg.access import add_value
from formats.xmlfile import Node

_RANKS = {name: rank for rank, name in enumerate([*FIELDS, *TOP_PARTS])}
_READ_ATTRIBUTES = {"dateiRef": ATTRIBUTES, "vorgang": ORDER}


class UnitReader:
    def __init__(self, node: Node, warn: Warn) -> None:
        kind = name_of(node)
        self.unit = UnitRecord(
            line=node.sourceline or 0,
            source_id=node.get("id", "").strip(),
            level=LEVELS[kind],
            level_name=kind if kind == BINDER else "",
            attributes={"level": {"origin": "ingest"}},
        )
        self._warn, self._kept = warn, self.unit.kept
        self._properties: list[Value] = []
        self._filing_plan: list[Value] = []

        if kind == PACKAGE:
            self._add("acquisition", str(node.tag).rpartition("}")[0][1:], "//paket/@xmlns", node)
        if order := one_line(node.get("reihung", "")):
            self._filing_plan.append(Value(order, {"origin": f"//{kind}", "key": "reihung"}))
        self._read(node, kind, ("id", "reihung", "schemaVersion"))
        if self._filing_plan:
            self.unit.description["arrangement"] = [_arrangement(self._filing_plan)]
        if self._properties:
            self.unit.description["properties"] = [Value("", {"type": "content"}, parts=self._properties)]

    def _read(self, node: Node, holder: str, read_attributes: tuple[str, ...] = ()) -> None:
        self._kept += kept_around(node, holder, read_attributes)
        for child in sorted(node, key=lambda child: _RANKS.get(name_of(child), -1)):
            name = name_of(child)
            if name in TOP_PARTS or name == CONTENTS:
                self._read(child, name)
            elif key := FIELDS.get(name):
                self._kept += kept_attributes(child, f"{holder}/{name}", _READ_ATTRIBUTES.get(name, ()))
                _READERS.get(key, UnitReader._value)(self, child, f"//{holder}/{name}")
                if name == "paketTyp":
                    self._add("acquisition", node.get("schemaVersion", ""), "//paket/@schemaVersion", node)
            elif name not in STREAMED:
                self._kept += kept_element(child, holder, self._warn)

    def _add(self, key: str, text: str, origin: str, node: Node) -> None:
        if text:
            value = Value(WORDS.get((key, text.lower()), text), {"origin": origin})
            add_value(self.unit.description, key, value, node.sourceline, self._warn)

    def _value(self, node: Node, origin: str) -> None:
        key = FIELDS[name_of(node)]
        if name_of(node) not in PERIODS:
            self._add(key, text_of(node), origin, node)
        elif spans := spans_of(node, self._kept, self._warn):
            self.unit.description.setdefault(key, []).append(Value("", {"origin": origin}, spans))

    def _title(self, node: Node, origin: str) -> None:
        if self.unit.title:
            self._add("other_title", text_of(node), origin, node)
        else:
            self.unit.title, self.unit.attributes["title"] = one_line(text_of(node)), {"origin": origin}

    def _dates(self, node: Node, origin: str) -> None:
        for span in spans_of(node, self._kept, self._warn):
            span.attributes["origin"] = origin
            self.unit.dates.append(span)

    def _date_note(self, node: Node, origin: str) -> None:
        first = next(iter(self.unit.dates), None)
        if first and not first.note:
            first.note = text_of(node)
        else:
            self._add("note", text_of(node), origin, node)

    def _creator(self, node: Node, origin: str) -> None:
        if name := one_line(text_of(node)):
            self.unit.links.append(
                LinkRecord(Mention(Kind.AGENT, name), "creator", attributes={"origin": origin})
            )

    def _plan(self, node: Node, origin: str) -> None:
        is_period = name_of(node) in PERIODS
        text, spans = ("", spans_of(node, self._kept, self._warn)) if is_period else (text_of(node), [])
        if text or spans:
            self._filing_plan.append(Value(text, {"origin": origin}, spans))

    def _process(self, node: Node, origin: str) -> None:
        self._properties += process_of(node, origin, self._kept, self._warn)

    def _application(self, node: Node, origin: str) -> None:
        if text := text_of(node):
            self._properties.append(Value(text, {"origin": origin, "key": "anwendung"}))

    def _features(self, node: Node, origin: str) -> None:
        self._properties += features_of(node, origin, self._kept, self._warn)


_READERS: dict[str, Callable[[UnitReader, Node, str], None]] = {
    "title": UnitReader._title,
    "dates": UnitReader._dates,
    "date_note": UnitReader._date_note,
    "creator": UnitReader._creator,
    "filing_plan": UnitReader._plan,
    "files": lambda reader, node, origin: None,  # The survey has them.
    "process": UnitReader._process,
    "application": UnitReader._application,
    "features": UnitReader._features,
}


def _arrangement(parts: list[Value]) -> Value:
    """One property without a key is plain text, as it is when read from xIsadg."""
    return parts[0] if len(parts) == 1 and "key" not in parts[0].attributes else Value(parts=parts)
