"""The xIsadg 3.0 element for one value. It is always valid, and leaves out what it cannot hold."""

from collections.abc import Callable
from urllib.parse import quote

from formats.records import Value
from formats.valuelists import code_word
from formats.xisadg.datatypes import Datatype, fits
from formats.xisadg.elements import MUTATION, NAMESPACE, PROPERTY, QUANTITY, SCHEMA_INSTANCE, SIZE, Tag
from formats.xisadg.markup import element, escaped
from formats.xisadg.spans import span_markup
from formats.xmlfile import Node, fragment, markup, writable

# A validator would act on these even in foreign metadata.
_VALIDATED = frozenset(
    {f"{SCHEMA_INSTANCE}type", f"{SCHEMA_INSTANCE}nil", "{http://www.w3.org/XML/1998/namespace}id"}
)


def field_markup(tag: Tag, value: Value) -> str:
    """Empty if the element cannot hold the value at all."""
    return _WRITERS.get(tag.name, _text)(tag, value)


def _fitted(datatype: Datatype, text: str) -> str | None:
    text = writable(text)
    if fits(datatype, text):
        return text
    if datatype in (Datatype.URI, Datatype.POINTER) and text.strip():
        # Reference codes are URIs to the schema, which "A 1 [2]" and "12:3" are not.
        for safe in ("/:?#&=+@,;() ", "/,() ", ""):
            if fits(datatype, encoded := quote(text, safe)):
                return encoded
    return None


def _attributes(tag: Tag, value: Value) -> dict[str, str]:
    attributes = dict(tag.fixed)
    for name, text in value.attributes.items():
        if name in tag.attributes and (fitted := _fitted(tag.attributes[name], text)) is not None:
            attributes[name] = fitted
    return attributes


def _text(tag: Tag, value: Value) -> str:
    text = _fitted(tag.datatype or Datatype.ANY, value.text)
    return "" if text is None else element(tag.name, _attributes(tag, value), escaped(text))


def _privacy(tag: Tag, value: Value) -> str:
    """A mark that cannot be read protects, and should do so in other programs too."""
    if not value.text:
        return ""
    return _text(
        tag, Value("false" if code_word("privacy", value.text) == "false" else "true", value.attributes)
    )


def _locator(tag: Tag, value: Value) -> str:
    return _text(tag, Value(value.text or value.attributes.get("uri", ""), value.attributes))


def _first_span(value: Value) -> str:
    return next((span_markup(span) for span in value.dates if not span.internal), "")


def _dated_text(tag: Tag, value: Value) -> str:
    return element(tag.name, _attributes(tag, value), escaped(value.text) + _first_span(value))


def _extent(tag: Tag, value: Value) -> str:
    unit = value.attributes.get("unit")
    number = _text(SIZE if unit else QUANTITY, value)
    return number and element(tag.name, _attributes(tag, value), number)


def _mutations(tag: Tag, value: Value) -> str:
    dates = "".join(_text(MUTATION, part) for part in value.parts or [value] if not part.internal)
    return dates and element(tag.name, _attributes(tag, value), dates)


def _property(tag: Tag, value: Value) -> str:
    attributes, content = _attributes(tag, value), escaped(value.text)
    if tag is PROPERTY:
        content += _first_span(value)
    else:
        attributes.setdefault("key", "")
    if tag.children:
        content += "".join([_property(tag.children[-1], part) for part in value.parts if not part.internal])
    return element(tag.name, attributes, content)


def _properties(tag: Tag, value: Value) -> str:
    """An `mdWrap` or `arrangement`. Each needs a property, so text of its own becomes the first."""
    attributes = _attributes(tag, value)
    parts = [part for part in value.parts if not part.internal]
    origin = {"origin": attributes.pop("origin")} if "origin" in attributes else {}
    if value.text or value.dates or not parts:
        parts.insert(0, Value(value.text, origin, value.dates))
    lines = [f"\n      {_property(PROPERTY, part)}" for part in parts]
    return element(tag.name, attributes, "".join(lines) + "\n    ")


def _embedded(tag: Tag, value: Value) -> str:
    root = fragment(writable(value.xml) or "<xmlData/>")
    if root.tag != tag.name or (value.text and not len(root)):
        return ""
    children = list(root)
    if not all(_is_foreign(node) for child in children for node in child.iter()):
        return ""
    # With a prefix, so that elements without a namespace do not fall into xIsadg's.
    attributes = {"xmlns:isad": NAMESPACE, "xmlns": "", "mdtype": "OTHER"} | _attributes(tag, value)
    return element(f"isad:{tag.name}", attributes, "".join(map(markup, children)))


def _is_foreign(node: Node) -> bool:
    return not str(node.tag).startswith(f"{{{NAMESPACE}}}") and _VALIDATED.isdisjoint(node.keys())


_WRITERS: dict[str, Callable[[Tag, Value], str]] = {
    "dates": _dated_text,
    "extent": _extent,
    "adminBioHistory": _dated_text,
    "arrangement": _properties,
    "hasPrivacyProtection": _privacy,
    "descriptionDates": _mutations,
    "primaryDataLocator": _locator,
    "mdWrap": _properties,
    "xmlData": _embedded,
}
