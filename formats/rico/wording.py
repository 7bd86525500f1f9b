"""The value of an element as one text, since RiC-O has no nested values."""

from formats.elements import Element
from formats.isad import CONTENT_QUALIFIERS
from formats.records import Value


def words(element: Element, value: Value, labelled: bool) -> str:
    """`labelled` is for a property that several elements share: the element's name then leads the text."""
    text = _text(value, element.choices or {})
    return f"{element.label}: {text}" if labelled and text else text


def address_in(value: Value) -> str:
    return value.attributes.get("uri", "").strip().replace(" ", "%20") or value.text


def _text(value: Value, choices: dict[str, str]) -> str:
    attributes = value.attributes
    text = choices.get(value.text, value.text) or attributes.get("uri", "")
    if text and (unit := attributes.get("unit")):
        text = f"{text} {unit}"
    if dates := ", ".join(span.label for span in value.dates):
        text = f"{text} ({dates})" if text else dates
    text = "\n".join(filter(None, [text, *(_text(part, choices) for part in value.parts)]))
    lead = CONTENT_QUALIFIERS.get(attributes.get("contentQualifier", "")) or attributes.get("key")
    return f"{lead}: {text}" if lead and text else text
