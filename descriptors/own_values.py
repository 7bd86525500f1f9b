"""The value of an own field: its check by type, the one spelling in which it is stored, and its wording."""

import re
from collections.abc import Callable
from datetime import date
from typing import TYPE_CHECKING

from django.core.exceptions import ValidationError
from django.core.validators import URLValidator
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from descriptors.models.own_fields import NO, YES
from formats.dates import Span
from formats.elements import Element, FieldType

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

TRUTHS = {YES: ["yes", "ja", "oui", "sì"], NO: ["no", "nein", "non"]}
_MORE_TRUTHS = {
    YES: ["si", "true", "wahr", "vrai", "vero", "1"],
    NO: ["false", "falsch", "faux", "falso", "0"],
}

_NUMBER = re.compile(
    r"([-+−]?)([0-9]{1,15}|[0-9]{1,3}(?:['’ \u00a0\u202f][0-9]{3}){1,4})(?:[.,]([0-9]{1,15}))?"
)
_DATES = [
    re.compile(r"(?P<year>[0-9]{3,4})(-(?P<month>[0-9]{1,2})(-(?P<day>[0-9]{1,2}))?)?"),
    re.compile(r"(((?P<day>[0-9]{1,2})\. ?)?(?P<month>[0-9]{1,2})\. ?)(?P<year>[0-9]{3,4})"),
]


def checked(element: Element, text: str) -> str:
    """The text as it is stored, or a `ValidationError`. Standard elements and texts take anything."""
    if element.type not in _READERS:
        return text
    read, complaint = _READERS[element.type]
    if (stored := read(text.strip(), element)) is None:
        raise ValidationError(complaint, code="invalid", params={"value": text})
    return stored


def recognised(element: Element, text: str) -> str | None:
    """The text as it is stored, if it fits. It may have come before the field had its type or choices."""
    if element.type in _READERS:
        return _READERS[element.type][0](text.strip(), element)
    return (element.wordings and _choice(text.strip(), element)) or text


def fits(element: Element, text: str) -> bool:
    return recognised(element, text) is not None


def worded(element: Element, text: str) -> str:
    """As the reader sees it. What does not fit stays as it is."""
    if (stored := recognised(element, text)) is None:
        return text
    if element.type is FieldType.DATE:
        return Span(start=stored, end=stored).label
    label = (element.choices or {}).get(stored)
    return stored if label is None else label if element.type else gettext(label)


def wordings_of(element: Element, text: str) -> list[str]:
    """All the words that a search finds it by, whatever the language."""
    if (stored := recognised(element, text)) is None:
        return [text]
    if element.type is FieldType.YES_NO:
        return []  # Among words, a "no" would tell nothing.
    if element.type is FieldType.DATE:
        return [stored, worded(element, stored)]
    return list(dict.fromkeys(filter(None, [stored, *(element.wordings or {}).get(stored, [])])))


def _decimal(text: str, element: Element) -> str | None:
    """Noughts after the point stay, since they tell how exact the number is."""
    if not (match := _NUMBER.fullmatch(text)):
        return None
    sign, whole, fraction = match.groups()
    number = str(int(re.sub("[^0-9]", "", whole))) + (f".{fraction}" if fraction else "")
    return f"-{number}" if sign in ("-", "−") and float(number) else number


def _whole_number(text: str, element: Element) -> str | None:
    number = _decimal(text, element)
    return None if number is None or "." in number else number


def _date(text: str, element: Element) -> str | None:
    """ISO 8601, as exact as it was given."""
    if not (match := next(filter(None, (pattern.fullmatch(text) for pattern in _DATES)), None)):
        return None
    try:
        day = date(int(match["year"]), int(match["month"] or 1), int(match["day"] or 1))
    except ValueError:
        return None
    return day.isoformat()[: 10 if match["day"] else 7 if match["month"] else 4]


def _yes_or_no(text: str, element: Element) -> str | None:
    return next((value for value in TRUTHS if text.lower() in TRUTHS[value] + _MORE_TRUTHS[value]), None)


def _choice(text: str, element: Element) -> str | None:
    """A value itself outranks another's translation, and the very spelling one in other case."""
    wordings = element.wordings or {}
    named = [(value, value) for value in wordings]
    named += [(words, value) for value, line in wordings.items() for words in line if words]
    exact = [value for words, value in named if words == text]
    return next(iter(exact or (value for words, value in named if words.casefold() == text.casefold())), None)


def _address(text: str, element: Element) -> str | None:
    try:
        URLValidator(["http", "https"])(text)
    except ValidationError:
        return None
    return text


_READERS: dict[FieldType | None, tuple[Callable[[str, Element], str | None], "StrOrPromise"]] = {
    FieldType.WHOLE_NUMBER: (_whole_number, _("“%(value)s” is not a whole number, such as 1200.")),
    FieldType.DECIMAL: (_decimal, _("“%(value)s” is not a number, such as 12.5.")),
    FieldType.DATE: (_date, _("“%(value)s” is not a day, month or year, such as 12.9.1848.")),
    FieldType.YES_NO: (_yes_or_no, _("“%(value)s” is neither yes nor no.")),
    FieldType.CHOICE: (_choice, _("“%(value)s” is not among the choices.")),
    FieldType.ADDRESS: (
        _address,
        _("“%(value)s” is not a web address that begins with https:// or http://."),
    ),
}
