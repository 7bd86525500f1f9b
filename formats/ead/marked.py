"""Read the elements of our own exports that name their field. See `formats.ead.carried`."""

from typing import TypeVar

from formats.dates import Span
from formats.ead.carried import COPY, DATES, FIELD, KEPT, LEVEL, LEVEL_NAME, MARKUP, OF_LEVEL, PARTS
from formats.ead.draft import Draft
from formats.ead.prose import Prose
from formats.ead.source import Source, read_attributes
from formats.ead.spans import read_spans
from formats.isad import DESCRIPTION_ELEMENTS, LEVELS
from formats.records import Kept, UnitRecord, Value

Nested = TypeVar("Nested", Span, Value)


def is_marked(source: Source) -> bool:
    return FIELD in source.attributes


def read_marked(source: Source, draft: Draft) -> None:
    key = source.attributes.pop(FIELD)
    if key in DESCRIPTION_ELEMENTS:
        for value in _values(source, draft):
            draft.add(key, value, source.line)
    elif key == KEPT:
        for inner in Prose(source, [], lambda inner: inner.name == "list").lifted:
            for part in [part for entry in inner.children() for part in _part(entry, draft)]:
                draft.unit.kept.append(Kept(part.attributes.get("key", ""), part.text, part.internal))
    elif key != COPY:
        draft.warn(source.line, f'the field "{key}" is not known; it is kept for staff')
        source.internal = True
        draft.keep(source)


def _values(source: Source, draft: Draft) -> list[Value]:
    """The value, and another for any passages in it that were made internal since."""
    prose = Prose(source, draft.unit.kept, is_marked)
    markup = source.attributes.pop(MARKUP, "")
    value = Value(prose.text, source.attributes, xml=markup, internal=source.internal)
    for inner in prose.lifted:
        if inner.attributes[FIELD] == DATES:
            del inner.attributes[FIELD]
            value.dates += _own_marks(read_spans(inner, draft), inner, source)
        elif inner.attributes[FIELD] == PARTS:
            for entry in inner.children():
                value.parts += _own_marks(_part(entry, draft), entry, source)
        else:
            read_marked(inner, draft)
    return [value, *[Value(text, internal=True) for text in prose.hidden]]


def _own_marks(items: list[Nested], source: Source, holder: Source) -> list[Nested]:
    """What stands in an internal value is hidden with it, and needs no mark that it did not have."""
    if holder.internal and items and not read_attributes(source.node)[1]:
        items[0].internal = False
    return items


def _part(entry: Source, draft: Draft) -> list[Value]:
    parts, key = [], ""
    for child in entry.children() if entry.name == "defitem" else [entry]:
        if child.name != "label":
            child.attributes = ({"key": key} if key else {}) | child.attributes
            parts += _values(child, draft)
        elif not is_marked(child):
            key = draft.text(child)
            entry.internal = child.internal  # The key of a part cannot be hidden alone.
    return parts


def restore_unit(source: Source, unit: UnitRecord) -> None:
    """Take from a unit's own element its exact level, and the attributes that were kept with it."""
    attributes = source.attributes
    if attributes.get(LEVEL) in LEVELS:
        unit.level, unit.level_name = attributes.pop(LEVEL), attributes.pop(LEVEL_NAME, "")
        unit.attributes.pop("level", None)
    for name in list(attributes):
        if name.startswith(OF_LEVEL):
            unit.attributes.setdefault("level", {})[name.removeprefix(OF_LEVEL)] = attributes.pop(name)
        elif "@" in name:
            unit.kept += [Kept(name, text) for text in attributes.pop(name).split("\n")]
