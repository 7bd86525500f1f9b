"""What the units of a descriptor say about it: when they date from, and who else is in them."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.translation import gettext

from descriptors.models import Thesaurus
from descriptors.visibility import public_thesauri
from search.hits import FacetValue
from search.queries import LinkQuery, UnitQuery
from search.unit_search import count_units

_MOST_PERIODS = 12
_MOST_COMPANIONS = 6
_MOST_UNITS_FOLLOWED = 2000
"""Counting the units below takes time for each linked one."""


@dataclass(frozen=True, slots=True)
class Period:
    value: FacetValue
    percent: int
    """Of the fullest period."""


def periods(timeline: Sequence[FacetValue], centuries: Sequence[FacetValue]) -> list[Period]:
    """Decades where they are few, else centuries."""
    decades = [period for period in timeline if period.count]
    shown = decades if len(decades) <= _MOST_PERIODS else centuries
    most = max((period.count for period in shown), default=1)
    return [Period(period, max(round(100 * period.count / most), 2)) for period in shown]


def companions(id: int, linked: Sequence[FacetValue]) -> list[tuple[Thesaurus, list[FacetValue]]]:
    """Those that share most units with it. Sharing one is worth a mention only where none shares more."""
    others = sorted((other for other in linked if other.value != str(id)), key=lambda other: -other.count)
    if others and others[0].count > 1:
        others = [other for other in others if other.count > 1]
    groups = [(t, [other for other in others if other.thesaurus == t.key]) for t in public_thesauri()]
    return [(thesaurus, group[:_MOST_COMPANIONS]) for thesaurus, group in groups if group]


def wider_searches(id: int, own_count: int) -> list[tuple[str, str, int]]:
    """Label, option and number of hits, for each option that finds more. The number is 0 if unknown."""
    narrower = count_units(UnitQuery(link=LinkQuery((id,), narrower=True)))
    followed = own_count <= _MOST_UNITS_FOLLOWED
    below = count_units(UnitQuery(link=LinkQuery((id,), descendants=True))) if followed else 0
    searches = [
        (gettext("With narrower descriptors"), "narrower", narrower, narrower > own_count),
        (gettext("With the units below them"), "descendants", below, below > own_count or not followed),
    ]
    return [(label, option, count) for label, option, count, is_offered in searches if is_offered]
