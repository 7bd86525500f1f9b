"""The element for one value of a description."""

from collections.abc import Iterator
from urllib.parse import quote

from formats.ead.carried import COPY, DATES, FIELD, MARKUP, PARTS
from formats.ead.elements import FIELDS, NUMBER, ORIGIN, PROSE_FIELDS
from formats.ead.fields import container_text
from formats.ead.writing.markup import Attributes, Markup, line, paragraphs, phrase, words
from formats.ead.writing.places import COPIES, HOLDERS, Place, fallback, origin_of, place_of
from formats.ead.writing.spans import span_markup
from formats.records import Value

Written = tuple[str, str]
"""The name of an element, and its markup."""


def value_markup(markup: Markup, key: str, value: Value, place: Place | None = None) -> Written:
    place = place or place_of(key, value)
    is_nested = bool(value.parts or value.dates)
    if place.name not in PROSE_FIELDS and (is_nested or (place.name == "dao" and not _address(value))):
        place = fallback(key)
    name, attributes, shown = place.name, dict(value.attributes), dict(place.shown)
    if "type" in attributes and name in ("unitid", "processinfo"):
        shown.pop("type", "")
    if name == "dao":
        return name, _locator(markup, value)
    content = _sections(markup, value) if name in PROSE_FIELDS else phrase(value.text)
    if is_nested or value.xml or not _reads_back(name, key, value):
        attributes |= {FIELD: key, MARKUP: value.xml}
    else:
        attributes.pop(ORIGIN, "")
        if name == "container":
            content = words(_container_number(value))
        elif name in PROSE_FIELDS and name != "note" and (head := words(attributes.pop("head", ""))):
            content = f"<head>{head}</head>{content}"
    if holder := HOLDERS.get(name):
        inner = markup.element(name, content, attributes, shown=shown)
        return holder, markup.element(holder, inner, internal=value.internal)
    return name, markup.element(name, content, attributes, value.internal, shown)


def _reads_back(name: str, key: str, value: Value) -> bool:
    """Whether the element gives this value to a reader that is not told the field."""
    text = line(value.text)
    if name == "extent":
        return bool(value.attributes.get("unit") and NUMBER.fullmatch(text))
    if name == "container" and container_text(text, value.attributes) != value.text:
        return False
    return bool(text) and FIELDS.get(name) == key and name != "legalstatus"


def _container_number(value: Value) -> str:
    """Other programs put the type before the text themselves."""
    tails = [value.text[at + 1 :] for at, letter in enumerate(value.text) if letter == " "]
    return next((tail for tail in tails if container_text(tail, value.attributes) == value.text), value.text)


def _sections(markup: Markup, value: Value) -> str:
    nested = _nested(markup, value)
    return paragraphs(value.text) + (nested and f"<p>{nested}</p>") or "<p/>"


def _nested(markup: Markup, value: Value) -> str:
    dates = " ".join([span_markup(markup, "date", span, {FIELD: DATES}) for span in value.dates])
    entries = "".join([_part(markup, part) for part in value.parts])
    return dates + (entries and markup.element("list", entries, {"type": "deflist", FIELD: PARTS}))


def _part(markup: Markup, part: Value) -> str:
    attributes = dict(part.attributes)
    key = attributes.get("key", "")
    if key and key == line(key):
        label = markup.element("label", words(attributes.pop("key")))
    else:
        text = words(key or attributes.get("origin", "").rpartition("/")[2])
        label = markup.element("label", text, {FIELD: COPY} if text else {})
    content = " ".join(filter(None, [phrase(part.text), _nested(markup, part)]))
    return markup.element("defitem", label + markup.element("item", content, attributes), {}, part.internal)


def _address(value: Value) -> str:
    return line(value.attributes.get("uri") or value.text)


def _locator(markup: Markup, value: Value) -> str:
    address = _address(value)
    attributes = {name: text for name, text in value.attributes.items() if name not in ("uri", ORIGIN)}
    caption = line(value.text) or address
    is_said = caption == address and "title" not in attributes
    content = "" if is_said else f"<daodesc><p>{words(caption)}</p></daodesc>"
    return markup.element(
        "dao", content, attributes | {"href": address}, value.internal, _href(markup, address)
    )


def _href(markup: Markup, address: str) -> Attributes:
    forms = [address, quote(address, "/:?#&=+@,;()"), quote(address), quote(address, "")]
    return {"href": next(form for form in forms if markup.allows("dao", "href", form))}


def copies(markup: Markup, value: Value, internal: bool = False) -> Iterator[Written]:
    """For the crosswalk, of a value and its parts. Our reader passes over them."""
    internal, mark = internal or value.internal, {FIELD: COPY}
    place = COPIES.get(origin_of(value.attributes))
    if place and place.name == "unitdate":
        for span in value.dates:
            yield place.name, span_markup(markup, place.name, span, mark | dict(place.shown), internal)
    elif place and place.name == "dao" and (path := line(value.text).lstrip("/")):
        address = {"href": quote(f"content/{path}")}
        yield place.name, markup.element(place.name, "", mark | dict(place.shown) | address, internal)
    elif place and place.name != "dao" and (text := words(value.text)):
        term = markup.element(place.name, text, dict(place.shown))
        yield "controlaccess", markup.element("controlaccess", term, mark, internal)
    for part in value.parts:
        yield from copies(markup, part, internal)
