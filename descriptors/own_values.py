"""Checking the value of an own field by its type, and the one spelling in which it is stored."""

import re
from collections.abc import Callable
from datetime import date

from django.core.exceptions import ValidationError
from django.core.validators import URLValidator
from django.utils.translation import gettext_lazy as _

from descriptors.models.own_fields import NO, YES
from formats.elements import Element, FieldType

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


def fits(element: Element, text: str) -> bool:
    try:
        checked(element, text)
    except ValidationError:
        return False
    return True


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
    choices = element.choices or {}
    if text in choices:
        return text
    return next(
        (v for v, label in choices.items() if text.casefold() in (v.casefold(), label.casefold())), None
    )


def _address(text: str, element: Element) -> str | None:
    try:
        URLValidator(["http", "https"])(text)
    except ValidationError:
        return None
    return text


_READERS: dict[FieldType | None, tuple[Callable[[str, Element], str | None], str]] = {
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
