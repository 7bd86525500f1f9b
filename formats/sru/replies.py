"""The three replies, in the namespaces of each version."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from lxml import etree

from formats.cql.diagnostics import Diagnostic
from formats.sru import isad
from formats.xmlfile import Node, writable

_SRW, _OASIS = "http://www.loc.gov/zing/srw/", "http://docs.oasis-open.org/ns/search-ws/"
_XSI = "http://www.w3.org/2001/XMLSchema-instance"
_SRW_SCHEMA = "http://www.loc.gov/standards/sru/sru1-1archive/xml-files/srw-types.xsd"
_WHERE = {(True, True): "only", (True, False): "first", (False, True): "last", (False, False): "inner"}


@dataclass(frozen=True, slots=True)
class Record:
    schema: str
    data: Node
    position: int | None = None
    extra: Sequence[Node] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Term:
    value: str
    count: int
    is_first: bool
    is_last: bool


class Reply:
    """Fill it in the order of the schema: `found`, `explained` or `scanned`, and then `finished`."""

    def __init__(self, operation: str, version: str) -> None:
        self._is_2 = version == "2.0"
        self._namespace = _OASIS + ("scan" if operation == "scan" else "sruResponse") if self._is_2 else _SRW
        # scopeQuery declares these on the root, and a client may read its replies as text.
        prefixes: Mapping[str | None, str] = {None: self._namespace, "xsi": _XSI, "isad": isad.NAMESPACE}
        self._root = etree.Element(f"{{{self._namespace}}}{operation}Response", nsmap=prefixes)
        if not self._is_2:
            self._root.set(f"{{{_XSI}}}schemaLocation", f"{_SRW} {_SRW_SCHEMA}")
            self._add(self._root, "version", version)

    def found(
        self, count: int, records: Sequence[Record] = (), following: int | None = None, escaped: bool = False
    ) -> None:
        self._add(self._root, "numberOfRecords", count)
        if records:
            parent = self._add(self._root, "records")
            for record in records:
                self._add_record(parent, record, escaped)
        if following:
            self._add(self._root, "nextRecordPosition", following)

    def explained(self, record: Record, escaped: bool = False) -> None:
        self._add_record(self._root, record, escaped)

    def scanned(self, terms: Sequence[Term]) -> None:
        if terms:
            parent = self._add(self._root, "terms")
            for term in terms:
                node = self._add(parent, "term")
                self._add(node, "value", term.value)
                self._add(node, "numberOfRecords", term.count)
                self._add(node, "whereInList", _WHERE[term.is_first, term.is_last])

    def finished(self, diagnostics: Sequence[Diagnostic] = ()) -> bytes:
        if diagnostics:
            parent = self._add(self._root, "diagnostics")
            namespace = f"{_OASIS}diagnostic" if self._is_2 else f"{_SRW}diagnostic/"
            for each in diagnostics:
                node = etree.SubElement(parent, f"{{{namespace}}}diagnostic", nsmap={None: namespace})
                for name, text in (("uri", each.uri), ("details", each.details), ("message", each.message)):
                    if text:  # sruthi fails on an empty one.
                        etree.SubElement(node, f"{{{namespace}}}{name}").text = writable(text)
        head = b'<?xml version="1.0" encoding="utf-8" standalone="yes"?>\n'
        # YAZ 5.34 counts the white space between terms as terms, and crashes.
        indented = self._root.find(f"{{{self._namespace}}}terms") is None
        return head + etree.tostring(self._root, encoding="utf-8", pretty_print=indented)

    def _add_record(self, parent: Node, record: Record, escaped: bool) -> None:
        node = self._add(parent, "record")
        self._add(node, "recordSchema", record.schema)
        self._add(
            node, "recordXMLEscaping" if self._is_2 else "recordPacking", "string" if escaped else "xml"
        )
        data = self._add(node, "recordData")
        if escaped:
            data.text = etree.tostring(record.data, encoding="unicode")
        else:
            data.append(record.data)
        if record.position:
            self._add(node, "recordPosition", record.position)
        if record.extra:
            self._add(node, "extraRecordData").extend(record.extra)

    def _add(self, parent: Node, name: str, text: object = None) -> Node:
        node = etree.SubElement(parent, f"{{{self._namespace}}}{name}")
        node.text = None if text is None else writable(str(text))
        return node
