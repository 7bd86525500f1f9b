"""The name, kind and relationship codes of a heading: a 1XX, 4XX, 5XX or 7XX."""

import re

from formats.marc.fields import Field, Marc, own, plain
from formats.marc.mapping import ENTITY_TYPES, FAMILY_INDICATOR, HEADINGS
from formats.records import Kind

_SUBDIVISIONS = frozenset("vxyz")
_NAME_CODES = frozenset("abcdfghklmnopqrst") | _SUBDIVISIONS
# $e is a relator term, except in the name of a meeting, where it is a subordinate unit.
_MEETING_CODES = _NAME_CODES | {"e"}
# The GND leaves punctuation to the reader. Any other subfield is led by a full stop.
_SEPARATORS = {"c": ", ", "d": ", ", "m": ", ", "n": ", ", "r": ", ", "q": " "}
_WRITTEN_AS = {
    Kind.FAMILY: Kind.PERSON,
    Kind.AGENT: Kind.PERSON,
    Kind.ACTIVITY: Kind.SUBJECT,
    Kind.ANY: Kind.SUBJECT,
}
_GND_LISTS = ("gndgen", "gndspec")


def is_heading(field: Field) -> bool:
    return field.tag[1:] in HEADINGS and any(code in _NAME_CODES for code, _ in field.subfields)


def kind_of(field: Field) -> Kind:
    """A name with a title is a work, and one with a subdivision is a topic."""
    if told := [word for word in field.own("kind") if word in list(Kind)]:
        return Kind(told[0])
    kind = HEADINGS[field.tag[1:]]
    if any(field.all(code) for code in "tvxy"):
        return Kind.SUBJECT
    return Kind.FAMILY if kind is Kind.PERSON and field.first_indicator == FAMILY_INDICATOR else kind


def entity_type(marc: Marc) -> Kind | None:
    """What the GND says that the record is."""
    codes = [field.first("b") for field in marc.tagged("075") if field.first("2") in _GND_LISTS]
    codes += [text for f in marc.tagged("079") if f.first("a") == "g" for text in f.all("b") + f.all("v")]
    return next((kind for code, kind in ENTITY_TYPES.items() if code in codes), None)


def heading(group: str, kind: Kind, name: str, *further: tuple[str, str]) -> Field:
    """The field of this group, such as "4" for 4XX. Its name is empty if nothing of it would be read."""
    name = plain(name)
    while name != (shorter := name.rstrip(",;: ").rstrip()):
        name = shorter
    written = _WRITTEN_AS.get(kind, kind)
    tag = group + next(digits for digits, meant in HEADINGS.items() if meant is written)
    indicator = {Kind.PERSON: "1" if "," in name else "0", Kind.CORPORATE_BODY: "2"}.get(written, " ")
    field = Field(tag, FAMILY_INDICATOR if kind is Kind.FAMILY else indicator, [("a", name), *further])
    if kind_of(field) is not kind:
        field.subfields.append(own("kind", kind))
    return field


def take_name(field: Field) -> str:
    name = ""
    for code, text in field.take_coded(_MEETING_CODES if field.tag.endswith("11") else _NAME_CODES):
        if not name:
            name = text
        elif code in _SUBDIVISIONS:
            name += f" -- {text}"
        elif code == "g" and not text.startswith("("):
            name += f" ({text})"
        elif name.endswith(tuple(",;:")) or text.startswith("(") or (code, field.tag[1:]) == ("b", "00"):
            name += f" {text}"
        else:
            separator = _SEPARATORS.get(code, ". ")
            name = (name.removesuffix(".") if separator == ". " else name) + separator + text
    return name.rstrip(",;: ")


def relationship_codes(field: Field) -> list[str]:
    """As the tables of `mapping` have them."""
    codes = [re.split("[#/]", code)[-1] for code in field.all("4")]
    return codes + [f"w:{control[0]}" for control in field.all("w")]
