"""The record for one `archivalDescription`."""

from functools import lru_cache

from formats.isad import OTHER_LEVEL
from formats.problems import Warn
from formats.records import Kept, Kind, LinkRecord, Mention, UnitRecord, Value
from formats.text import one_line
from formats.valuelists import level_of
from formats.xisadg.access import add_scope_archiv_terms, add_value
from formats.xisadg.elements import (
    ACCESS,
    FORMER_NAMES,
    NAMESPACE,
    SCHEMA_INSTANCE,
    TAGS,
    UNIT,
    UNIT_TAGS,
    Tag,
)
from formats.xisadg.exact import restore
from formats.xisadg.values import own_text, read_value
from formats.xisadg.vendor import read_properties, take_properties
from formats.xmlfile import Node, local_name

# A slip in the case of <hasPrivacyProtection> must not publish a description.
_BY_LOWER_NAME = {name.lower(): tag for name, tag in TAGS.items()}
_BY_LOWER_NAME |= {former.lower(): TAGS[name] for former, name in FORMER_NAMES.items()}


def read_unit(node: Node, warn: Warn) -> UnitRecord:
    """A field is read in whichever group it stands. The units below are left out."""
    unit = UnitRecord(line=node.sourceline or 0)
    own: list[tuple[Value, int | None]] = []
    _read_group(node, UNIT, "", unit, own, warn)
    _fill_columns(unit)
    add_scope_archiv_terms(unit.description, unit.line, warn)
    if own:
        restore(unit, read_properties(unit, own, warn), warn)
    return unit


@lru_cache(maxsize=1024)
def _tag_of(clark: str) -> Tag | None:
    namespace, _, name = clark.rpartition("}")
    return _BY_LOWER_NAME.get(name.lower()) if namespace in ("", "{" + NAMESPACE) else None


def _read_group(
    node: Node, group: Tag, path: str, unit: UnitRecord, own: list[tuple[Value, int | None]], warn: Warn
) -> None:
    for name, text in node.items():
        if group.fixed.get(name) != text and not name.startswith(SCHEMA_INSTANCE):
            unit.kept.append(Kept(f"{path}@{name.rpartition('}')[2]}", text))
    if text := own_text(node):
        unit.kept.append(Kept(f"{path}text()", text))
    for child in node:
        tag = _tag_of(str(child.tag))
        if tag is None:
            _keep(child, path, unit, warn)
        elif tag.key:
            if tag.datatype and not tag.children and len(child):
                unit.kept += _attributes_of_markup(child, f"{path}{tag.name}")
            if (value := read_value(child, tag, warn)) is None:
                continue
            key = tag.key
            if key == "properties":
                own += [(part, child.sourceline) for part in take_properties(value)]
                if not (value.parts or value.text or value.dates):
                    continue
                if value.attributes.get("type") == "vendor":
                    key = "vendor_properties"
                    del value.attributes["type"]
            add_value(unit.description, key, value, child.sourceline, warn)
        else:
            _read_group(child, tag, f"{path}{tag.name}/", unit, own, warn)


def _attributes_of_markup(node: Node, path: str) -> list[Kept]:
    """Of elements that stand in a text, such as the address of a link. Their words are in the text."""
    return [
        Kept(f"{path}/{local_name(inner)}/@{name.rpartition('}')[2]}", text)
        for inner in node.iterdescendants()
        for name, text in inner.items()
    ]


def _keep(node: Node, path: str, unit: UnitRecord, warn: Warn) -> None:
    """Keep an unknown element. Conditions of access count even inside one."""
    if node.tag in UNIT_TAGS:
        return
    tag = _BY_LOWER_NAME.get(local_name(node).lower())
    if tag and tag in ACCESS.children and (value := read_value(node, tag, warn)):
        add_value(unit.description, tag.key, value, node.sourceline, warn)
        return
    path += local_name(node)
    if text := own_text(node):
        unit.kept.append(Kept(path, text))
    unit.kept += [Kept(f"{path}/@{name.rpartition('}')[2]}", text) for name, text in node.items()]
    for child in node:
        _keep(child, f"{path}/", unit, warn)


def _fill_columns(unit: UnitRecord) -> None:
    """Move the values that have an attribute of their own on the record out of its description."""
    description = unit.description
    unit.reference_code = _first(unit, "reference_code", "other_code")
    unit.title = _first(unit, "title", "other_title")
    for value in description.pop("dates", []):
        unit.dates += value.dates
    for value in description.pop("creator", []):
        mention = Mention(Kind.AGENT, one_line(value.text))
        if mention.name:
            unit.links.append(LinkRecord(mention, "creator", attributes=value.attributes))
        else:
            unit.kept += [Kept(f"context/creator/@{name}", text) for name, text in value.attributes.items()]
    if levels := description.pop("level", None):
        level = levels[0]
        unit.level, unit.level_name = level_of(one_line(level.text) or OTHER_LEVEL)
        if not unit.level_name:
            unit.level_name = one_line(level.attributes.pop("nameOtherLevel", ""))
        if level.attributes:
            unit.attributes["level"] = level.attributes
        unit.kept += [Kept("identity/descriptionLevel", value.text) for value in levels[1:]]


def _first(unit: UnitRecord, key: str, key_of_others: str) -> str:
    values = unit.description.pop(key, None)
    if not values:
        return ""
    if values[0].attributes:
        unit.attributes[key] = values[0].attributes
    if len(values) > 1:
        unit.description[key_of_others] = values[1:]
    return one_line(values[0].text)
