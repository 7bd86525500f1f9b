"""The values that the xIsadg dictionary aggregates, besides dates, and how each adds up. Pure functions."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Decimal

from msgspec import Struct

from formats.measures import DATA_SIZES, measure_key
from formats.records import Description, Value
from holdings.form_classes import MIXED, class_of_file, class_of_form

MARKS = {
    "privacy": ["false", "", "true"],
    "publicity": ["public", "", "undefined", "not_public"],
    "classification": ["unclassified", "", "other", "in_house", "confidential", "secret"],
}
"""Conditions of access from the weakest to the strictest. "" stands for a unit that says nothing."""

_CARRIERS = {"digital", "analog", "hybrid"}
_NUMBER = re.compile(r"([0-9]{1,18}|[0-9]{1,3}(?:['’ ][0-9]{3}){1,5})(?:[.,]([0-9]{1,9}))?")
_LONGEST_MEDIUM = 30
_MOST_MEDIA = 8
_SAYS_TRAITS = frozenset({"extent", "form", "physical", "arrangement", "primary_locator", *MARKS})

Range = tuple[int, int]


class Amount(Struct, frozen=True, omit_defaults=True, gc=False):
    number: Decimal
    unit: str = ""
    """Of measure. Without one, the number counts pieces of `medium`."""
    medium: str = ""

    @property
    def dimension(self) -> str:
        """A total in gigabytes covers the kilobytes below it, and a count all pieces."""
        return "B" if self.unit.lower() in DATA_SIZES else measure_key(self.unit)


class Traits(Struct, frozen=True, omit_defaults=True, gc=False):
    """What one unit says in public, or what the units below one add up to."""

    extent: list[Amount] = []
    forms: dict[str, int] = {}
    """How many documents have each form class."""
    carrier: str = ""
    marks: dict[str, str] = {}
    # Each from the least to the most, over the files below.
    periods: Range | None = None
    states_period: bool = False
    closure_ends: Range | None = None
    closed_until: Range | None = None


NO_TRAITS = Traits()


def traits_of(description: Description) -> Traits:
    if _SAYS_TRAITS.isdisjoint(description):
        return NO_TRAITS

    def values(key: str) -> list[Value]:
        return [value for value in description.get(key, []) if not value.internal]

    media = [value.text for value in values("medium") if len(value.text) <= _LONGEST_MEDIUM]
    amounts = [_amount(value, media[0] if len(media) == 1 else "") for value in values("extent")]
    stated = {key: [value.text for value in values(key) if value.text in MARKS[key]] for key in MARKS}
    return Traits(
        extent=summed(filter(None, amounts)),
        forms=_forms(values("form"), values("arrangement"), values("primary_locator")),
        carrier=mixed_carrier(value.text for value in values("physical")),
        marks={key: word for key, words in stated.items() if (word := _extreme(max, key, words))},
    )


def with_own(own: Traits, below: Traits) -> tuple[list[Amount], Mapping[str, int], str]:
    """The extent, forms and carrier that a unit hands up. Its own total stands for all below it."""
    return (
        own.extent + beyond(own.extent, below.extent),
        below.forms or own.forms,
        own.carrier or below.carrier,
    )


def beyond(own: Sequence[Amount], below: Sequence[Amount]) -> list[Amount]:
    """The amounts from below that a unit's own do not already cover."""
    covered = {amount.dimension for amount in own}
    return [amount for amount in below if amount.dimension not in covered]


def summed(amounts: Iterable[Amount]) -> list[Amount]:
    groups = defaultdict(list)
    for amount in amounts:
        groups[measure_key(amount.unit), measure_key(amount.medium)].append(amount)
    if sum(not unit for unit, _ in groups) > _MOST_MEDIA:  # The medium is free text.
        return summed(Amount(amount.number, amount.unit) for group in groups.values() for amount in group)
    return [
        Amount(sum((a.number for a in group), Decimal()), *_wording(group))
        for _, group in sorted(groups.items())
    ]


def _wording(group: list[Amount]) -> tuple[str, str]:
    """That of the largest amount, which is the likeliest to be in the plural."""
    largest = min(group, key=lambda amount: (-amount.number, amount.unit, amount.medium))
    return largest.unit, largest.medium


def mixed_carrier(words: Iterable[str]) -> str:
    carriers = _CARRIERS.intersection(words)
    return "hybrid" if len(carriers) > 1 else next(iter(carriers), "")


def strictest(marks: Sequence[Mapping[str, str]]) -> dict[str, str]:
    return _each_mark(max, marks)


def with_strictest(own: dict[str, str], within: dict[str, str]) -> dict[str, str]:
    """Of a file and its items. Where one side says nothing, the other decides."""
    return strictest([within | own, own | within])


def marks_of(line: Iterable[Traits]) -> dict[str, str]:
    """Those that the last unit of a line has or inherits."""
    return {key: word for traits in line for key, word in traits.marks.items()}


def weakest(marks: Sequence[Mapping[str, str]]) -> dict[str, str]:
    return _each_mark(min, marks)


def _each_mark(choose: Callable[..., str], marks: Sequence[Mapping[str, str]]) -> dict[str, str]:
    keys = {key for of_unit in marks for key in of_unit}
    chosen = {key: _extreme(choose, key, {of_unit.get(key, "") for of_unit in marks}) for key in sorted(keys)}
    return {key: word for key, word in chosen.items() if word}


def _extreme(choose: Callable[..., str], key: str, words: Iterable[str]) -> str:
    return choose(words, key=MARKS[key].index, default="")


def _amount(value: Value, medium: str) -> Amount | None:
    if not (number := _NUMBER.fullmatch(value.text)):
        return None
    unit = value.attributes.get("unit", "").strip()
    digits = ".".join(filter(None, [re.sub(r"\D", "", number[1]), number[2]]))
    return Amount(Decimal(digits), DATA_SIZES.get(unit.lower(), unit), "" if unit else medium)


def _forms(stated: list[Value], arrangement: list[Value], locators: list[Value]) -> dict[str, int]:
    """One document of the stated class. Where none is stated, each file that the unit names counts."""
    classes = {class_of_form(value.text) for value in stated}
    names = [value.attributes.get("uri") or value.text for value in locators]
    for value in arrangement:
        if "xpointer" in value.attributes:
            names.append(value.text or next((part.text for part in value.parts), ""))
    if known := classes - {"other"}:
        return {MIXED if len(known) > 1 else known.pop(): 1}
    return dict(sorted(Counter(map(class_of_file, names) if names else classes).items()))
