"""A description as the labelled rows that a page shows, area by area."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from django.utils.translation import get_language, gettext

from descriptors.models import Link
from formats.dates import Span
from formats.elements import Element
from formats.isad import CONTENT_QUALIFIERS
from formats.languages import language_name
from formats.records import Value
from holdings.models import Unit
from portal.pages import origins

_WEB_ADDRESS = re.compile(r"https?://[^\s<>]+", re.IGNORECASE)
_LANGUAGE_ELEMENTS = {"language", "languages_used", "record_language"}


@dataclass(frozen=True, slots=True)
class Shown:
    """One value."""

    text: str
    lead: str = ""
    """A word before it, such as the key of a property."""
    address: str = ""
    note: str = ""
    dates: list[Span] = field(default_factory=list)
    parts: list["Shown"] = field(default_factory=list)

    @property
    def has_paragraphs(self) -> bool:
        return "\n\n" in self.text


@dataclass(frozen=True, slots=True)
class ShownLink:
    link: Link
    address: str
    """Empty if the descriptor's page would tell nothing new."""


@dataclass(frozen=True, slots=True)
class Row:
    element: Element
    values: list[Shown]
    inherited_from: Unit | None = None
    aggregated: bool = False
    """The values are those of the units below."""
    from_below: list[Shown] = field(default_factory=list)
    """What the units below add to the values."""
    links: list[ShownLink] = field(default_factory=list)
    """Of one function, which then names the row."""

    @property
    def label(self) -> str:
        if self.links:
            return self.links[0].link.function.label
        return self.element.label if self.element.type else gettext(self.element.label)


def web_address(text: str) -> str:
    """The text if a browser can safely follow it, else nothing."""
    return text if _WEB_ADDRESS.fullmatch(text) else ""


def shown_values(element: Element, values: Iterable[Value]) -> list[Shown]:
    return [shown for value in values if (shown := _shown(element, value))]


def shown_dates(spans: Iterable[Span]) -> list[Shown]:
    return [Shown(label, note=note) for label, note in dict.fromkeys((s.label, s.note) for s in spans)]


def by_area(
    rows: Iterable[Row], areas: Mapping[str, str], area_of: Callable[[Element], str]
) -> list[tuple[str, list[Row]]]:
    """Only what is filled."""
    filled = [row for row in rows if (row.values or row.from_below or row.links) and row.element.shown]
    grouped = [
        (gettext(label), [row for row in filled if area_of(row.element) == key])
        for key, label in areas.items()
    ]
    return [(label, group) for label, group in grouped if group]


def _shown(element: Element, value: Value) -> Shown | None:
    attributes, text = value.attributes, value.text
    if element.choices and text in element.choices:
        text = gettext(element.choices[text])
    elif element.key in _LANGUAGE_ELEMENTS:
        text = language_name(text, get_language() or "")
    elif element.key == "extent":
        text = f"{text} {attributes.get('unit') or attributes.get('medium', '')}".strip()
    lead = _lead(element, attributes)
    if lead.endswith("ZusatzdatenArray") and ": " in text:  # scopeArchiv puts the real key into the value.
        lead, text = text.split(": ", 1)
    text, parts = text or attributes.get("uri", ""), shown_values(element, value.parts)
    if not (text or parts or value.dates) or attributes.get("origin") == origins.NAMESPACE:
        return None
    return Shown(text, lead, web_address(attributes.get("uri") or text), dates=value.dates, parts=parts)


def _lead(element: Element, attributes: Mapping[str, str]) -> str:
    if qualifier := CONTENT_QUALIFIERS.get(attributes.get("contentQualifier", "")):
        return gettext(qualifier)
    if key := attributes.get("key"):
        return key
    source = re.split("[/:]", attributes.get("origin", ""))[-1].strip()
    if label := origins.LABELS.get(source):
        return gettext(label)
    return source if element.key == "properties" else ""
