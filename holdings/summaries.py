"""What the units below a unit add up to, as far as the public may know of them. Pure functions."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from formats.dates import OPEN_END
from holdings.access import Standing
from holdings.closure import Policy
from holdings.traits import Range, Traits, mixed_carrier, strictest, summed, weakest, with_own, with_strictest


class Child(NamedTuple):
    own: Traits
    below: Traits
    standing: Standing


def summary(
    children: Sequence[Child], inherited: Mapping[str, str], parent: Standing, policy: Policy
) -> Traits:
    """`inherited` are the marks that the parent has or inherits.

    Hidden units add nothing, but for the conditions of access within a file: these say why it is closed.
    """
    shown = [child for child in children if parent.hidden or not child.standing.hidden]
    handed_up = [with_own(child.own, child.below) for child in shown]
    forms: Counter[str] = Counter()
    for _, of_child, _ in handed_up:
        if of_child:
            forms.update(of_child)
    contents = (
        summed(amount for extent, _, _ in handed_up for amount in extent),
        dict(sorted(forms.items())),
        mixed_carrier(carrier for _, _, carrier in handed_up),
    )
    marks = [_marks(child, inherited) for child in (children if parent.in_file else shown)]
    if parent.in_file:
        return Traits(*contents, strictest(marks))

    # A series that holds nothing has no records to order.
    files = [child for child in shown if child.standing.in_file]
    series = [child.below for child in shown if not child.standing.in_file]
    return Traits(
        *contents,
        weakest(marks),
        periods=_range([policy.years(file.standing.terms) for file in files], [s.periods for s in series]),
        states_period=any(file.standing.terms.period is not None for file in files)
        or any(s.states_period for s in series),
        closure_ends=_range(
            [file.standing.closure_ends or OPEN_END for file in files], [s.closure_ends for s in series]
        ),
        closed_until=_range([file.standing.closed_until for file in files], [s.closed_until for s in series]),
    )


def _marks(child: Child, inherited: Mapping[str, str]) -> Mapping[str, str]:
    if not (child.own.marks or child.below.marks):
        return inherited
    own = {**inherited, **child.own.marks}
    if not child.standing.in_file:
        return own | child.below.marks
    return with_strictest(own, child.below.marks)


def _range(numbers: list[int], ranges: Iterable[Range | None]) -> Range | None:
    numbers += [end for ends in ranges if ends for end in ends]
    return (min(numbers), max(numbers)) if numbers else None
