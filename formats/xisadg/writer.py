"""Stream units as xIsadg 3.0, valid and without loss."""

from collections.abc import Iterable
from typing import BinaryIO

from msgspec.structs import replace

from formats.isad import DESCRIPTION_ELEMENTS, LEVELS, OTHER_LEVEL
from formats.records import Description, UnitRecord, Value
from formats.xisadg.elements import DATA, FIELDS, NAMESPACE, SCHEMA_INSTANCE, UNIT, Tag
from formats.xisadg.embedded import without_stale_markup
from formats.xisadg.exact import differences
from formats.xisadg.fields import field_markup
from formats.xisadg.markup import element
from formats.xisadg.units import read_unit
from formats.xisadg.vendor import is_own, own_property, properties_of
from formats.xmlfile import fragment, writable

_OPEN_FILE = (
    f'<?xml version="1.0" encoding="UTF-8"?>\n<{UNIT.name} xmlns="{NAMESPACE}"'
    f' xmlns:xsi="{SCHEMA_INSTANCE[1:-1]}" xsi:schemaLocation="{NAMESPACE} xIsadg_v3.0.xsd">'
)
_OPEN_UNIT = f"<{UNIT.name}>"
_CLOSE_UNIT = f"</{UNIT.name}>\n"
# The schema requires a reference code and a title.
_ABSENT = "-"


def write(out: BinaryIO, units: Iterable[tuple[int, UnitRecord]]) -> None:
    """Write one tree: the units in the order of the archive plan, each with its depth, the top unit's 0."""
    open_units = 0
    for depth, unit in units:
        if not min(open_units, 1) <= depth <= open_units:
            raise ValueError(f"a unit at depth {depth} cannot come here: a file holds one tree in plan order")
        opening = _CLOSE_UNIT * (open_units - depth) + _OPEN_UNIT if depth else _OPEN_FILE
        out.write(f"{opening}{_unit_markup(unit)}\n".encode())
        open_units = depth + 1
    if not open_units:
        raise ValueError("an xIsadg file needs at least one unit")
    out.write((_CLOSE_UNIT * open_units).encode())


def _unit_markup(unit: UnitRecord) -> str:
    unit = without_stale_markup(unit)
    elements, own = _elements(_public_values(unit))
    own += properties_of(unit)
    areas = "".join([_group(tag, elements, 1) for tag in UNIT.children if tag is not DATA])
    markup = areas + _additional_data(elements, own)
    read_back = read_unit(
        fragment(element(UNIT.name, {"xmlns": NAMESPACE}, markup)), lambda line, cause: None
    )
    exact = list(differences(unit, read_back))
    return areas + _additional_data(elements, own + exact) if exact else markup


def _public_values(unit: UnitRecord) -> Description:
    """By the key of their element. Internal values stay out: other programs would not know to hide them."""
    values = {
        key: [value for value in all_values if not value.internal]
        for key, all_values in unit.description.items()
        if key in DESCRIPTION_ELEMENTS
    }
    for key, text in [("reference_code", unit.reference_code), ("title", unit.title)]:
        values[key] = [Value(text if writable(text).strip() else _ABSENT, unit.attributes.get(key, {}))]
    values["title"] += [title for title in values.pop("other_title", []) if title.text]
    name = {"nameOtherLevel": unit.level_name} if unit.level_name else {}
    level = unit.level if unit.level in LEVELS else OTHER_LEVEL
    values["level"] = [Value(level, unit.attributes.get("level", {}) | name)]
    values["dates"] = [Value("", span.attributes, [span]) for span in unit.dates if not span.internal]
    values["creator"] = [
        Value(link.mention.name, link.attributes)
        for link in unit.links
        if link.function == "creator" and link.mention.name and not link.internal
    ]
    wraps = values.get("properties", []) + [
        replace(wrap, attributes=wrap.attributes | {"type": "vendor"})
        for wrap in values.pop("vendor_properties", [])
    ]
    # A property that only looks like one of ours must not be acted on when the file is read.
    values["properties"] = [
        replace(wrap, parts=[part for part in wrap.parts if not is_own(part)]) for wrap in wraps
    ]
    return values


def _elements(values: Description) -> tuple[dict[str, list[str]], list[Value]]:
    """The markup of the values by their key, and properties for the values that no element can hold."""
    elements: dict[str, list[str]] = {}
    homeless = []
    for key, occurrences in values.items():
        tag, written = FIELDS.get(key), elements.setdefault(key, [])
        for value in occurrences:
            if tag and (tag.repeats or not written) and (markup := field_markup(tag, value)):
                written.append(markup)
            elif value.text:
                homeless.append(own_property(key, value.text))
    return elements, homeless


def _group(group: Tag, elements: dict[str, list[str]], depth: int) -> str:
    # Units are not indented: a deep tree would be mostly blanks.
    indent, pieces = "\n" + "  " * depth, []
    for tag in group.children:
        if not tag.key:
            pieces.append(_group(tag, elements, depth + 1))
        elif tag.key in elements:
            pieces += [f"{indent}  {markup}" for markup in elements[tag.key]]
    content = "".join(pieces)
    return content and indent + element(group.name, group.fixed, content + indent)


def _additional_data(elements: dict[str, list[str]], own: list[Value]) -> str:
    if own:
        wrap = field_markup(FIELDS["properties"], Value(attributes={"type": "vendor"}, parts=own))
        elements = elements | {"properties": [*elements["properties"], wrap]}
    return _group(DATA, elements, 1)
