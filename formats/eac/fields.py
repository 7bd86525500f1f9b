"""The elements of ISAAR(CPF) with their EAC-CPF elements: one table, read in both directions."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from itertools import pairwise

from formats.dates import Span, iso_days
from formats.eac.datatypes import WORDS, allows, as_uri
from formats.eac.grammar import RULES
from formats.eac.local import entry_of, filler, local_control, local_type
from formats.eac.prose import UNKNOWN_LANGUAGE, UNKNOWN_SCRIPT, note, paragraphs, prose, wrapped_text
from formats.eac.spans import read_spans, write_spans
from formats.eac.tree import HREF, LINK_TYPE, TITLE, attribute, child, element, tag, text_of
from formats.isaar import ELEMENTS
from formats.records import Kept, Kind, Value
from formats.text import word_key
from formats.xmlfile import Node

ENTITY_TYPES = {"person": Kind.PERSON, "family": Kind.FAMILY, "corporateBody": Kind.CORPORATE_BODY}

Content = Callable[[Value], list[Node | str | None]]
DETAIL = "detailLevel"
_DETAIL_WORDS = ("detail", "dettaglio", "erfassungsniveau")


def _text(value: Value) -> list[Node | str | None]:
    return [value.text]


def _paragraphs(value: Value) -> list[Node | str | None]:
    return [*(paragraphs(value.text) or [element("p")])]


def _entry(name: str, dated: bool = False) -> Content:
    """The first paragraph in the child `name`, and the others as a note."""

    def content(value: Value) -> list[Node | str | None]:
        first, _, rest = value.text.partition("\n\n")
        return [element(name, first), write_spans(value.dates) if dated else None, note(rest)]

    return content


def _language(value: Value) -> list[Node | str | None]:
    code = value.text if allows("language code", value.text) else UNKNOWN_LANGUAGE
    return [
        element("language", value.text, attributes={"languageCode": code}),
        element("script", attributes={"scriptCode": UNKNOWN_SCRIPT}),
    ]


def _event(value: Value) -> list[Node | str | None]:
    day = next((span.start for span in value.dates if not span.internal and allows("time", span.start)), "")
    return event_content(element("eventDateTime", value.text, attributes={"standardDateTime": day}))


def event_content(when: Node) -> list[Node | str | None]:
    """A `maintenanceEvent` of which nothing is known but this."""
    return [filler("eventType", "revised"), when, filler("agentType", "human"), filler("agent")]


@dataclass(frozen=True, slots=True)
class Field:
    key: str
    parent: str
    name: str
    content: Content
    """Makes the element's content from a value that has no markup."""
    wrapper: str = ""
    once: bool = False


FIELDS = [
    Field("identity_note", "identity", "descriptiveNote", _paragraphs, once=True),
    Field("dates_note", "existDates", "descriptiveNote", _paragraphs, once=True),
    Field("history", "description", "biogHist", _paragraphs),
    Field("places", "description", "place", _entry("placeEntry", dated=True), "places"),
    Field("legal_status", "description", "legalStatus", _entry("term", dated=True), "legalStatuses"),
    Field("functions", "description", "function", _entry("term", dated=True), "functions"),
    Field("occupations", "description", "occupation", _entry("term", dated=True), "occupations"),
    Field("mandates", "description", "mandate", _entry("term", dated=True), "mandates"),
    Field("structure", "description", "structureOrGenealogy", _paragraphs),
    Field("context", "description", "generalContext", _paragraphs),
    Field("languages_used", "description", "languageUsed", _language, "languagesUsed"),
    Field("other_description", "description", "localDescription", _entry("term", True), "localDescriptions"),
    Field("rules", "control", "conventionDeclaration", _entry("citation")),
    Field("status", "control", "maintenanceStatus", _text, once=True),
    Field("status", "control", "publicationStatus", _text, once=True),
    Field("detail", "control", "localControl", lambda value: [element("term", value.text)]),
    Field("maintenance", "maintenanceHistory", "maintenanceEvent", _event),
    Field("record_language", "control", "languageDeclaration", _language, once=True),
    Field("sources", "sources", "source", _entry("sourceEntry")),
    Field("maintenance_notes", "maintenanceEvent", "eventDescription", _text),
]
FIELD_AT = {(field.parent, name): field for field in FIELDS for name in (field.name, field.wrapper) if name}
_LOCAL_TYPES = {"localControl": DETAIL, "localDescription": local_type("field", "other_description")}


def key_of(node: Node, field: Field) -> str | None:
    """The element of the description that this is. A local entry tells by its type, or is none."""
    if node.tag not in _LOCAL_TYPES:
        return field.key
    entry, subject = entry_of(node)
    if entry == "field":
        return subject
    if node.tag == "localDescription":
        return field.key
    words = word_key(node.get("localType", ""))
    return field.key if not entry and any(word in words for word in _DETAIL_WORDS) else None


def stood_in(kept: Kept, keys: Collection[str]) -> bool:
    """Whether it is what was left over of one of these elements of the description."""
    steps = kept.path.split("/")
    return any(FIELD_AT[pair].key in keys for pair in pairwise(steps) if pair in FIELD_AT)


def read_value(node: Node) -> Value:
    if node.tag == "maintenanceEvent":
        return _read_event(node)
    if RULES[tag(node)].text:
        return Value(text_of(node))
    text = prose(node) or attribute(node, TITLE) or wrapped_text(node) or attribute(node, HREF)
    if text and node.tag == "localDescription" and not entry_of(node)[0]:
        label = attribute(node, "localType").replace("#", "/").rpartition("/")[2]
        text = f"{label}: {text}" if label else text
    citations = node.findall("citation")
    uri = attribute(citations[0] if len(citations) == 1 else node, HREF)
    return Value(text, {"uri": uri} if uri else {}, read_spans(node))


def _read_event(node: Node) -> Value:
    when = child(node, "eventDateTime")
    standard = "" if when is None else attribute(when, "standardDateTime")
    what = ", ".join(filter(None, map(text_of, node.iterchildren("eventType", "agent"))))
    text = ": ".join(filter(None, [text_of(when) or standard, what]))
    day = next((value for value in (standard, text_of(when)) if len(value) > 2 and iso_days(value)), "")
    return Value(text, dates=[Span(start=day, end=day, single=True)] if day else [])


def write_value(field: Field, value: Value) -> Node | None:
    """The field's element, unless it takes only code words and the text is none of them."""
    if field.name in WORDS and value.text not in WORDS[field.name]:
        return None
    if field.name == "localDescription":
        return write_local_value(field.key, value)[1]
    node = element(
        field.name, *field.content(value), attributes={"localType": _LOCAL_TYPES.get(field.name, "")}
    )
    linked = node if field.name == "source" else child(node, "citation")
    if linked is not None:
        _point_to(linked, value)
    return node


def write_local_value(key: str, value: Value) -> tuple[str, Node]:
    """A value that has no element of its own, or finds it taken, and the area in which it goes."""
    if key in ELEMENTS and ELEMENTS[key].number.startswith("5.4"):
        return "control", local_control("field", value.text, key)
    first, _, rest = value.text.partition("\n\n")
    dates = write_spans(value.dates)
    if "uri" in value.attributes:
        content = [dates, _point_to(element("citation", first), value)]
    else:
        content = [element("term", first), dates]
    attributes = {"localType": local_type("field", key)}
    return "description", element("localDescription", *content, note(rest), attributes=attributes)


def _point_to(node: Node, value: Value) -> Node:
    if uri := value.attributes.get("uri"):
        node.attrib.update({LINK_TYPE: "simple", HREF: as_uri(uri)})
    return node


def institution(name: str, code: str) -> str:
    return f"{name} ({code})" if name and code else name or code
