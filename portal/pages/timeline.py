"""The histogram of a hit list's dates."""

from dataclasses import dataclass

from django.http import QueryDict

from portal.pages.addressing import changed, hidden_inputs
from search.hits import FacetValue


@dataclass(frozen=True, slots=True)
class Bar:
    period: FacetValue
    address: str
    first: int
    last: int
    percent: int


@dataclass(frozen=True, slots=True)
class Timeline:
    bars: list[Bar]
    hidden_inputs: list[tuple[str, str]]


def timeline(periods: list[FacetValue], parameters: QueryDict) -> Timeline:
    most, bars = max((period.count for period in periods), default=0), []
    for period in periods:
        first, last = map(int, period.value.split("-"))
        address = changed(parameters, period=dict.fromkeys([*parameters.getlist("period"), period.value]))
        # By the square root, or one rich decade would flatten all others.
        percent = period.count and max(round(100 * (period.count / most) ** 0.5), 4)
        bars.append(Bar(period, address, first, last, percent))
    return Timeline(bars, hidden_inputs(parameters, "from", "to", "period"))
