"""Warnings about what no version of the xIsadg schema allows.

A file's `schemaLocation` often names the wrong version, so it is not asked. What only some versions allow
narrows down the version, and the file is reported once if none is left.
"""

from functools import cache, lru_cache
from typing import NamedTuple

from formats.problems import Warn
from formats.xisadg.datatypes import Datatype, expectation, fits
from formats.xisadg.elements import FORMER_NAMES, NAMESPACE, PROPERTY, SCHEMA_INSTANCE, UNIT, UNIT_TAGS, Tag
from formats.xisadg.spans import DATE_NAMES
from formats.xmlfile import Node, local_name

# The first and last version that allow something, by the words that a warning uses for it.
_VERSIONS = {
    "<descriptionsDates>": ("1.6", "1.6"),
    "<descriptionDates>": ("2.0", "3.0"),
    "<pointofTime>": ("2.0", "3.0"),
    "<commentDate>": ("2.0", "3.0"),
    "<description>": ("2.0", "3.0"),
    "<retentionPeriod>": ("2.0", "3.0"),
    "the attribute origin": ("2.0", "3.0"),
    "the attribute type": ("3.0", "3.0"),
    "the attribute nameOtherLevel": ("3.0", "3.0"),
    "an empty <secondaryDataLocator>": ("2.0", "3.0"),
    "<arrangement> with properties": ("3.0", "3.0"),
    "<arrangement> without properties": ("1.6", "2.1"),
    "<dates> without a start or an end": ("1.6", "1.6"),
    '"sine dato"': ("1.6", "1.6"),
    "a repeated <extent>": ("1.6", "1.6"),
    "a repeated <medium>": ("1.6", "1.6"),
}
_ANY_TEXT_UP_TO_2_0 = frozenset({"uri", "xpointer"})
_IN_ANY_ORDER = {"medium": "extent", "secondaryDataLocator": "primaryDataLocator"}
_WHOLE_DATES = [
    {"fromDate", "toDate"},
    {"fromDate", "toDate", "commentDate"},
    {"pointofTime"},
    {"pointofTime", "commentDate"},
    {"fromYear", "toYear"},
]
_PARTIAL_DATES = [set(), {"fromDate"}, {"toDate"}, {"fromYear"}, {"toYear"}]
_REQUIRED_ATTRIBUTES = {"dataSize": "unit", "xmlData": "mdtype"}


class _Place(NamedTuple):
    """An element's place in its parent."""

    tag: Tag
    rank: int
    feature: str


class Checker:
    """Checks the units of one file."""

    def __init__(self, warn: Warn) -> None:
        self._warn = warn
        self._features: dict[str, int | None] = {}
        self._mixed = False

    def check(self, unit: Node) -> None:
        """Check one unit. The units below it are checked on their own."""
        self._element(unit, UNIT)

    def _element(self, node: Node, tag: Tag) -> None:
        attributes = node.items()
        if attributes or tag.name in _REQUIRED_ATTRIBUTES:
            faults, features = _attribute_faults(tag, tuple(attributes))
            for fault in faults:
                self._warn(node.sourceline, fault)
            for feature in features:
                self._uses(feature, node)
        text = node.text or ""
        if tag.datatype is None:
            if text.strip():
                self._stray_text(node, tag)
        elif not fits(tag.datatype, text):
            self._misfit(node, tag.name, tag.datatype, text.strip())
        if tag.name == "arrangement":
            has = "without" if node.find("{*}property") is None else "with"
            self._uses(f"<arrangement> {has} properties", node)
        elif tag.name == "secondaryDataLocator" and not text:
            self._uses("an empty <secondaryDataLocator>", node)
        elif tag.name == "mdWrap" and not len(node):
            self._warn(node.sourceline, "<mdWrap> has no <property>")
        if (len(node) or _needs_children(tag)) and tag.name != "xmlData":
            self._children(node, tag)

    def _children(self, node: Node, tag: Tag) -> None:
        places, required = _places(tag)
        seen, last, dated = set(), 0, False
        for child in node:
            if tag.datatype is None and (tail := child.tail) and not tail.isspace():
                self._stray_text(child, tag)
            place = places.get(child.tag)
            if place is None:
                if tag is UNIT and child.tag in UNIT_TAGS:
                    last = len(places)
                else:
                    self._warn(child.sourceline, f"<{local_name(child)}> is not allowed in <{tag.name}>")
                continue
            inner, rank, feature = place
            if rank < last:
                self._warn(child.sourceline, f"<{inner.name}> comes too late in <{tag.name}>")
            elif not inner.repeats and inner in seen:
                self._uses(f"a repeated <{inner.name}>", child)
            if feature:
                self._uses(feature, child)
            if inner.name == "property" and inner is not PROPERTY and child.get("key") is None:
                self._warn(child.sourceline, "a nested <property> has no attribute key")
            last, dated = rank, dated or inner.name in DATE_NAMES
            seen.add(inner)
            self._element(child, inner)
        for inner in required:
            if inner not in seen:
                self._warn(node.sourceline, f"<{tag.name}> has no <{inner.name}>")
        if "fromDate" in places and (dated or tag.name == "dates"):
            self._dates(node, tag, {inner.name for inner in seen} & DATE_NAMES)

    def _dates(self, node: Node, tag: Tag, names: set[str]) -> None:
        if names in _WHOLE_DATES or not (names or tag.name == "dates"):
            return
        if tag.name == "dates" and names in _PARTIAL_DATES:
            self._uses("<dates> without a start or an end", node)
        else:
            self._warn(node.sourceline, f"<{tag.name}> needs <fromDate> with <toDate>, or <pointofTime>")

    def _stray_text(self, node: Node, tag: Tag) -> None:
        self._warn(node.sourceline, f"text is not allowed directly in <{tag.name}>")

    def _misfit(self, node: Node, name: str, datatype: Datatype, text: str) -> None:
        if not text:
            self._warn(node.sourceline, f"<{name}> is empty")
        elif datatype is Datatype.POINT and text == "sine dato":
            self._uses('"sine dato"', node)
        else:
            self._warn(node.sourceline, f'<{name}> is "{text}", which is not {expectation(datatype)}')

    def _uses(self, feature: str, node: Node) -> None:
        if feature in self._features:
            return
        if feature not in _VERSIONS:
            self._warn(node.sourceline, f"{feature} is not allowed")
            return
        first, last = _VERSIONS[feature]
        for other, line in self._features.items():
            if not self._mixed and (first > _VERSIONS[other][1] or last < _VERSIONS[other][0]):
                self._mixed = True
                self._warn(
                    node.sourceline, f"no version of xIsadg has both {feature} and {other} (line {line})"
                )
        self._features[feature] = node.sourceline


@cache
def _needs_children(tag: Tag) -> bool:
    return tag.name == "dates" or any(inner.required for inner in tag.children)


@cache
def _places(parent: Tag) -> tuple[dict[object, _Place], list[Tag]]:
    """The children that an element may have, by their tags with and without namespace, and those it must."""
    by_name = {tag.name: tag for tag in parent.children}
    ranks = list(by_name)
    by_name |= {former: by_name[name] for former, name in FORMER_NAMES.items() if name in by_name}
    places: dict[object, _Place] = {}
    for name, tag in by_name.items():
        rank = ranks.index(_IN_ANY_ORDER.get(tag.name, tag.name))
        feature = f"<{name}>" if f"<{name}>" in _VERSIONS else ""
        places[name] = places[f"{{{NAMESPACE}}}{name}"] = _Place(tag, rank, feature)
    return places, [tag for tag in parent.children if tag.required]


@lru_cache(maxsize=4096)
def _attribute_faults(tag: Tag, attributes: tuple[tuple[str, str], ...]) -> tuple[list[str], list[str]]:
    """What is wrong with these attributes, and which of them tell the version."""
    faults, features = [], []
    for name, value in attributes:
        where = f"the attribute {name.rpartition('}')[2]} of <{tag.name}>"
        if name in tag.fixed:
            if value != tag.fixed[name]:
                faults.append(f'{where} is "{value}" and must be "{tag.fixed[name]}"')
        elif name not in tag.attributes:
            if not name.startswith(SCHEMA_INSTANCE):
                faults.append(f"{where} is not allowed")
        elif name not in _ANY_TEXT_UP_TO_2_0 and not fits(tag.attributes[name], value):
            fault = f'is "{value}", which is not {expectation(tag.attributes[name])}' if value else "is empty"
            faults.append(f"{where} {fault}")
        elif f"the attribute {name}" in _VERSIONS:
            features.append(f"the attribute {name}")
    required = _REQUIRED_ATTRIBUTES.get(tag.name)
    if required and required not in dict(attributes):
        faults.append(f"<{tag.name}> has no attribute {required}")
    return faults, features
