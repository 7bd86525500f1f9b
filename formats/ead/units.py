"""The record for one component, or for the finding aid as a whole."""

import re
from collections.abc import Iterator

from formats.ead.draft import Draft
from formats.ead.fields import read_element, read_group
from formats.ead.identity import choose_code, choose_title, read_level
from formats.ead.marked import restore_unit
from formats.ead.prose import Prose
from formats.ead.source import Source, unit_source
from formats.ead.spans import normal_spans
from formats.problems import Unreadable, Warn
from formats.records import UnitRecord, Value
from formats.text import one_line
from formats.xmlfile import Node

_TIME = re.compile(r"(?<=[0-9])T[0-9].*")
_HEADER_GROUPS = frozenset({"eadheader", "profiledesc"})
_ID_ATTRIBUTES = ("identifier", "urn", "url", "publicid")
_DESCRIPTION_DATES = (
    "eadheader/profiledesc/creation/date",
    "eadheader/revisiondesc/change/date",
    "eadheader/maintenancehistory/maintenanceevent/eventdatetime",
)


def read_component(node: Node, warn: Warn) -> UnitRecord:
    source = unit_source(node)
    draft = Draft(UnitRecord(line=source.line or 0, source_id=source.attributes.pop("id", "")), warn)
    read_level(source, draft.unit)
    restore_unit(source, draft.unit)
    read_group(source, draft)
    return _finished(draft)


def read_finding_aid(node: Node, warn: Warn) -> UnitRecord:
    """The top unit: the `archdesc`, with what the header says about it."""
    root = unit_source(node)
    children = list(root.children())
    description = next((child for child in children if child.name == "archdesc"), None)
    if description is None:
        raise Unreadable("the finding aid describes nothing: <ead> has no <archdesc>", root.line)
    draft = Draft(UnitRecord(line=description.line or 0, publishable=not description.internal), warn)
    source = unit_source(description.node)
    read_level(source, draft.unit)
    restore_unit(source, draft.unit)
    read_group(source, draft)
    draft.keep_frame(root)
    for child in children:
        if child.name == "eadheader":
            _read_header(child, draft)
            _borrow_from_header(child, draft)
        elif child is not description:
            draft.keep(child)
    return _finished(draft)


def _finished(draft: Draft) -> UnitRecord:
    if draft.codes:
        choose_code(draft)
    choose_title(draft)
    return draft.unit


def _read_header(source: Source, draft: Draft) -> None:
    draft.keep_frame(source)
    for child in source.children():
        if child.name in _HEADER_GROUPS:
            _read_header(child, draft)
        elif child.name == "eadid" and not draft.unit.source_id:
            # Also from an internal header: without it, a second import would not find the first.
            others = filter(None, map(child.attributes.get, _ID_ATTRIBUTES))
            draft.unit.source_id = one_line(draft.text(child)) or next(others, "")
            draft.keep_attributes(child)
        else:
            read_element(child, draft)


def _borrow_from_header(header: Source, draft: Draft) -> None:
    """The dates of description, and a title for a top unit that has none. Both are also kept in place."""
    dates = []
    for source in _descendants(header):
        if source.path in _DESCRIPTION_DATES:
            spans = normal_spans(_TIME.sub("", source.attributes.get("normal") or source.own_text())) or []
            dates += [Value(span.end or span.start, internal=source.internal) for span in spans]
        elif source.path.endswith("titlestmt/titleproper") and not (draft.titles or source.internal):
            text = Prose(source, []).text
            if text and source.attributes.get("type") != "filing":
                draft.titles.append(Value(text))
    if dates:
        value = Value(parts=dates, internal=all(date.internal for date in dates))
        draft.add("description_dates", value, header.line)


def _descendants(source: Source) -> Iterator[Source]:
    for child in source.children():
        yield child
        yield from _descendants(child)
