"""What a unit takes from the units below it, and which units of a branch are hidden. Pure functions."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from formats.dates import OPEN_END, Span, envelope
from formats.isad import OTHER_LEVEL
from formats.records import Description
from formats.text import sort_key
from holdings.access import NOTHING_WITHIN, Standing, Within, standing, within
from holdings.closure import Life, Policy
from holdings.summaries import Child, summary
from holdings.terms import Terms, terms_of
from holdings.traits import NO_TRAITS, Traits, marks_of, traits_of

ABOVE_FILE = frozenset({"fonds", "sub-fonds", "series", "sub-series"})


@dataclass(slots=True)
class Node:
    """The few columns of a unit that the rules read and write, named as on the model."""

    id: int
    parent_id: int | None
    level: str
    terms: Terms
    publishable: bool
    ruled_visible: bool | None
    ruled_orderable: bool | None
    has_dates: bool
    first_day: int | None
    last_day: int | None
    end_day: int | None
    above_file: bool
    hidden: bool
    hidden_until: int | None
    traits: Traits = NO_TRAITS
    lives: Sequence[Life] = ()
    within: Within = NOTHING_WITHIN
    below: Traits = NO_TRAITS


class Dated(Protocol):
    @property
    def has_dates(self) -> bool: ...
    @property
    def above_file(self) -> bool: ...
    @property
    def last_day(self) -> int | None: ...
    @property
    def end_day(self) -> int | None: ...


DERIVED = ("first_day", "last_day", "end_day", "above_file", "hidden", "hidden_until", "within", "below")


def derived_alone(
    reference_code: str, level: str, dates: list[Span], description: Description
) -> dict[str, Any]:
    """The derived columns as they are for a unit with nothing below it, which most units are."""
    first, last = envelope([span.days for span in dates if not span.internal]) or (None, None)
    # An internal date is not shown, but closure counts from it all the same.
    _, end = envelope([span.days for span in dates]) or (None, None)
    return {
        "reference_key": sort_key(reference_code),
        "terms": terms_of(description),
        "traits": traits_of(description),
        "has_dates": bool(dates),
        "first_day": first,
        "last_day": last,
        "end_day": end,
        "above_file": level in ABOVE_FILE,
    }


def derive(branch: Sequence[Node], above: Standing, policy: Policy, ancestors: Sequence[Node] = ()) -> None:
    """Set the derived values of a unit and all below it. Parents stand before their children."""
    children: dict[int | None, list[Node]] = defaultdict(list)
    for node in branch[1:]:
        children[node.parent_id].append(node)
    parents = [node for node in branch if node.id in children]

    for node in reversed(branch):
        take_closure_facts(node, children.get(node.id, ()))
        node.within, node.below = NOTHING_WITHIN, NO_TRAITS

    in_file = {branch[0].parent_id} if above.in_file else set()
    for node in parents:
        if node.parent_id in in_file or not node.above_file:
            in_file.add(node.id)
    alike: dict[Within, Within] = {}  # Most files of a large fonds can share theirs.
    for node in reversed(parents):
        if node.id in in_file:
            found = within(children[node.id], policy)
            node.within = alike.setdefault(found, found)

    standings = {branch[0].parent_id: above}
    for node in branch:
        own = standing(node, standings[node.parent_id], policy)
        node.hidden, node.hidden_until = own.hidden, own.hidden_until
        if node.id in children:
            standings[node.id] = own

    for node in reversed(branch):
        take_dates(node, children.get(node.id, ()))

    lines = {branch[0].parent_id: list(ancestors)}
    for node in parents:
        lines[node.id] = [*lines[node.parent_id], node]
    for node in reversed(parents):
        take_summary(lines[node.id], children[node.id], standings[node.id], policy)


def take_summary(line: Sequence[Node], children: Sequence[Node], own: Standing, policy: Policy) -> None:
    """Of the last unit in a line, which has the standing `own`."""
    # What is marked internal must not show in the conditions of its file either.
    told = [c for c in children if (c.publishable and c.ruled_visible is not False) or not c.hidden]
    below = []
    for child in told:
        of_child = standing(child, own, policy)
        if of_child.terms.stated_end is None and counts_from_hidden_date([*line, child]):
            of_child = of_child._replace(
                closure_ends=None, closed_until=0 if of_child.orderable else OPEN_END
            )
        below.append(Child(child.traits, child.below, of_child))
    line[-1].below = summary(below, marks_of(node.traits for node in line), own, policy)


def counts_from_hidden_date(line: Sequence[Dated]) -> bool:
    """Whether the end of closure would give away an internal date, or that of a hidden file."""
    source = None
    for unit in line:
        source = unit if unit.end_day else source
        if not unit.above_file:
            break
    return bool(source and (source.has_dates or source.above_file) and source.end_day != source.last_day)


def take_closure_facts(node: Node, children: Sequence[Node]) -> None:
    """Closure counts from the newest record, whether the public may see that one or not."""
    if not node.has_dates:
        node.end_day = max((child.end_day for child in children if child.end_day), default=None)
    if node.level == OTHER_LEVEL:
        # An archive's own level counts as a file, and is hidden like one, unless it holds files.
        node.above_file = any(child.above_file or child.level == "file" for child in children)


def take_dates(node: Node, children: Sequence[Node]) -> None:
    """The dates that the public sees must not tell of hidden units."""
    if not node.has_dates:
        node.first_day, node.last_day = envelope(
            (child.first_day, child.last_day)
            for child in children
            if child.first_day and child.last_day and (node.hidden or not child.hidden)
        ) or (None, None)
