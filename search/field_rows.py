"""The rows of the field search. The parameters of a row end in its number: field1, operator1, value1."""

import re

from django.utils.datastructures import MultiValueDict
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from descriptors.visibility import public_functions, public_thesauri
from search.days import days_of
from search.expressions import DESCRIPTOR, And, Expression, Field, In, Not, Or, Shape, Text
from search.field_names import SEARCHABLE
from search.given import BadParameter, Given, choice, closed_days
from search.language import plain

ANYWHERE = "text"
JOINS = {"and": gettext_lazy("and"), "or": gettext_lazy("or"), "not": gettext_lazy("and not")}
OPERATORS = {
    "all": gettext_lazy("all words"),
    "any": gettext_lazy("any word"),
    "phrase": gettext_lazy("the phrase"),
    "begins": gettext_lazy("words beginning with"),
    "contains": gettext_lazy("words containing"),
}
ROW_PARAMETERS = ("join", "field", "operator", "value", "thesaurus", "function", "narrower")

_OF_A_ROW = re.compile(rf"(?:{'|'.join(ROW_PARAMETERS)})([1-9][0-9]{{0,2}})")
_WHOLE_VALUES = ("reference_code", "dates", "level")
_MOST_ROWS = 100


def field_labels() -> dict[str, str]:
    elements = {key: _(element.label) for key, element in SEARCHABLE.items()}
    return {ANYWHERE: _("Words anywhere"), DESCRIPTOR: _("Descriptor"), **elements}


def row_numbers(parameters: MultiValueDict) -> list[int]:
    return sorted({int(match[1]) for name in parameters if (match := _OF_A_ROW.fullmatch(name))})


def rows_of(given: Given, numbers: list[int]) -> tuple[Expression, ...]:
    """All must hold. A row joined by "or" is an alternative to the one before it."""
    rows: list[Expression] = []
    for count, number in enumerate(numbers):
        if count == _MOST_ROWS:
            raise BadParameter(f"value{number}", _("Use at most %(most)d rows.") % {"most": count})
        join = choice(f"join{number}", given.text(f"join{number}") or "and", JOINS)
        if row := _row(given, number):
            if join == "or" and rows:
                before = rows.pop()
                row = Or((*before.parts, row) if isinstance(before, Or) else (before, row))
            rows.append(Not(row) if join == "not" else row)
    return tuple(rows)


def _row(given: Given, number: int) -> Expression | None:
    """None for one that was left empty."""
    key = choice(
        f"field{number}", given.text(f"field{number}") or ANYWHERE, [ANYWHERE, DESCRIPTOR, *SEARCHABLE]
    )
    operator = choice(f"operator{number}", given.text(f"operator{number}") or "all", OPERATORS)
    value, field = given.text(f"value{number}"), Field(key)
    if key == DESCRIPTOR:
        field = Field(
            key,
            given.entry(f"thesaurus{number}", public_thesauri()),
            given.entry(f"function{number}", public_functions()),
            bool(given.truth(f"narrower{number}")),
        )
    if not value:
        return In(field, And()) if field.thesaurus_id or field.function_id else None
    if key == "dates" and not days_of(value):
        closed_days(f"value{number}", value)
    words = Text(value) if key in _WHOLE_VALUES else _words(value, operator)
    return words if key == ANYWHERE else In(field, words)


def _words(value: str, operator: str) -> Expression:
    if operator == "phrase":
        return Text(value, Shape.PHRASE)
    pieces = plain(
        value, {"begins": Shape.BEGINS, "contains": Shape.CONTAINS}.get(operator, Shape.WORDS)
    ).parts
    if len(pieces) < 2:
        return pieces[0] if pieces else Text(value)
    return Or(pieces) if operator == "any" else And(pieces)
