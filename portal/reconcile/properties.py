"""The properties of a descriptor: what each adds to a question, and its values as cells of a table."""

from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from django.utils.translation import gettext, gettext_noop

from curation.duplicates.scoring import Years, years_of
from curation.reconciling.scoring import Cited, Question
from descriptors import reading
from descriptors.identifiers import tail
from descriptors.models import Descriptor, Identifier, Name
from formats.datetext import read_date_text
from formats.records import Kind, ReferenceKind, is_former
from holdings.visibility import without_internal
from portal.reconcile.protocol import Refused
from search.unit_search import unit_counts

Cell = dict[str, Any]

_MOST_VARIANTS = 4
_AUTHORITY_FILES = {"gnd": "GND", "viaf": "VIAF", "wikidata": "Wikidata", "hls": "HLS", "isni": "ISNI"} | {
    "idref": "IdRef",
    "bnf": "BnF",
    "lc": "Library of Congress",
    "geonames": "GeoNames",
    "getty": "Getty",
}


class Facts:
    """Of some public descriptors. Each kind is fetched once, and only if a column needs it."""

    def __init__(self, ids: Collection[int]) -> None:
        self._ids = list(ids)

    @cached_property
    def names(self) -> dict[int, list[Name]]:
        return reading.other_names(self._ids)

    @cached_property
    def broader(self) -> dict[int, list[Descriptor]]:
        return reading.referred_to(self._ids, ReferenceKind.BROADER)

    @cached_property
    def unit_counts(self) -> dict[int, int]:
        return unit_counts(self._ids)

    @cached_property
    def identifiers(self) -> dict[int, list[Cited]]:
        found: dict[int, list[Cited]] = {id: [] for id in self._ids}
        rows = Identifier.objects.filter(descriptor_id__in=self._ids)
        for id, value, scheme in rows.values_list("descriptor_id", "value", "scheme"):
            if not is_former(scheme):
                found[id].append(Cited(value, scheme))
        return found


@dataclass(frozen=True, slots=True)
class Property:
    id: str
    label: str
    cells: Callable[[Descriptor, Facts], list[Cell]]
    note: Callable[[Question, str | int], None] | None = None
    """Adds a text, or one of our ids, to a question. What cannot be read adds nothing: tables are untidy."""
    kind: Kind | None = None
    """If only descriptors of one kind have it."""

    @property
    def named(self) -> dict[str, str]:
        return {"id": self.id, "name": gettext(self.label)}


def _years(value: str | int) -> Years | None:
    # A spreadsheet's year arrives as 1901.0, and its day with a time.
    return years_of(read_date_text(str(value).removesuffix(".0").partition("T00:00")[0]))


def _note_dates(question: Question, value: str | int) -> None:
    question.years = _years(value) or question.years


def _note_year(side: str, question: Question, value: str | int) -> None:
    if (years := _years(value)) and years.first == years.last:
        setattr(question, side, years.first)


def _note_degrees(axis: str, most: int, question: Question, value: str | int) -> None:
    with suppress(ValueError):
        if abs(degrees := float(str(value).replace(",", "."))) <= most:
            setattr(question, axis, degrees)


def _note_variant(question: Question, value: str | int) -> None:
    question.variants = [*question.variants, str(value)][:_MOST_VARIANTS]


def _note_identifier(scheme: str, question: Question, value: str | int) -> None:
    question.identifiers.append(Cited(str(value), scheme))


def _texts(texts: list[str]) -> list[Cell]:
    return [{"str": text} for text in dict.fromkeys(texts) if text]


def _date_cells(side: str, descriptor: Descriptor, facts: Facts) -> list[Cell]:
    spans = [span for span in without_internal(descriptor.dates) if side == "label" or not span.single]
    return _texts([getattr(span, side) for span in spans])


def _degree_cells(axis: str, descriptor: Descriptor, facts: Facts) -> list[Cell]:
    return [] if (degrees := getattr(descriptor, axis)) is None else [{"float": degrees}]


def _identifier_cells(registry: str, descriptor: Descriptor, facts: Facts) -> list[Cell]:
    held = facts.identifiers[descriptor.id]
    if not registry:
        return _texts([one.value for one in held])
    return _texts([tail(one.value) for one in held if one.registry == registry])


_ALL = [
    Property("dates", gettext_noop("Dates of existence"), partial(_date_cells, "label"), _note_dates),
    *[
        Property(side, label, partial(_date_cells, side), partial(_note_year, side))
        for side, label in (
            ("start", gettext_noop("Birth or beginning")),
            ("end", gettext_noop("Death or end")),
        )
    ],
    Property(
        "variants",
        gettext_noop("Other forms of the name"),
        lambda one, facts: _texts([name.text for name in facts.names[one.id]]),
        _note_variant,
    ),
    Property(
        "broader",
        gettext_noop("Broader descriptor"),
        lambda one, facts: [{"id": str(above.id), "name": above.name} for above in facts.broader[one.id]],
        lambda question, value: question.broader.append(value),
    ),
    *[
        Property(axis, label, partial(_degree_cells, axis), partial(_note_degrees, axis, most), Kind.PLACE)
        for axis, label, most in (
            ("latitude", gettext_noop("Latitude"), 90),
            ("longitude", gettext_noop("Longitude"), 180),
        )
    ],
    Property(
        "unit_count", gettext_noop("Number of units"), lambda one, facts: [{"int": facts.unit_counts[one.id]}]
    ),
    Property(
        "identifier",
        gettext_noop("Identifier"),
        partial(_identifier_cells, ""),
        partial(_note_identifier, ""),
    ),
    *[
        Property(key, name, partial(_identifier_cells, key), partial(_note_identifier, key))
        for key, name in _AUTHORITY_FILES.items()
    ],
]
PROPERTIES = {one.id: one for one in _ALL}


def property_of(id: str, place: str) -> Property:
    if id not in PROPERTIES:
        raise Refused(f"{place}: there is no property {id[:100]!r}. Choose among {', '.join(PROPERTIES)}.")
    return PROPERTIES[id]
