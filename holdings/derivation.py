"""Keeps the stored derived values of units true to the rules in `access` and `aggregation`."""

import sys
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import fields, replace
from datetime import date
from functools import lru_cache
from operator import attrgetter
from typing import Any

from django.conf import settings
from django.dispatch import Signal
from django.utils import timezone

from holdings import outbox
from holdings.access import Facts, Standing, standing
from holdings.aggregation import (
    DERIVED,
    Node,
    derive,
    derived_alone,
    take_closure_facts,
    take_dates,
    take_summary,
)
from holdings.bulk import batches, update_rows
from holdings.closure import Policy
from holdings.fields import RecordField
from holdings.locks import changing_archive
from holdings.models import ClosureCategory, StaleTree, Unit, now_in_seconds
from holdings.tree import branch_ids, branch_rows

visibility_changed = Signal()
"""Sent with `ids`, of units that became hidden or visible, inside the transaction that did it."""

_COLUMNS = [field.name for field in fields(Node)]
_JSON_COLUMNS = {
    name: lru_cache(maxsize=1024)(field.decoder.decode)
    for name in _COLUMNS
    if isinstance(field := Unit._meta.get_field(name), RecordField)
}
_derived = attrgetter(*DERIVED)
# The units below take their dates and their closure from these.
_handed_down = attrgetter("first_day", "last_day", "end_day", "above_file", "within")


def policy(today: date | None = None) -> Policy:
    return Policy(
        (today or timezone.localdate()).toordinal(),
        settings.CLOSURE_PERIOD,
        settings.CLOSURE_PERIOD_WITH_PERSONAL_DATA,
        {key: category.rule for category in ClosureCategory.objects.all() for key in category.keys},
    )


def standing_of(line: Iterable[Facts], today: date | None = None) -> Standing:
    """The standing of the last unit in a line that runs from a top unit down."""
    return standing_under(policy(today), line)


def standing_under(rules: Policy, line: Iterable[Facts]) -> Standing:
    result = Standing()
    for unit in line:
        result = standing(unit, result, rules)
    return result


def refresh(unit_id: int, today: date | None = None) -> None:
    """After a change: derive the unit's branch anew, and the units above as far as they feel it."""
    line, rules = _line(unit_id), policy(today)
    _derive_upwards(line, _file_in(line) or len(line), rules)


def refresh_above(parent_id: int | None, today: date | None = None) -> None:
    """After a unit lost a child."""
    if parent_id is not None:
        line, rules = _line(parent_id), policy(today)
        if depth := _file_in(line):
            _derive_upwards(line, depth, rules)
        else:
            _follow_children(line, rules)


def refresh_many(unit_ids: Iterable[int], today: date | None = None) -> None:
    """One pass for each tree, over the least branch that holds its units."""
    trees = defaultdict(list)
    for batch in batches(unit_ids):
        for unit in Unit.objects.filter(id__in=batch).only("path"):
            line = [*unit.ancestor_ids, unit.id]
            trees[line[0]].append(line)
    for lines in trees.values():
        shared = [ids[0] for ids in zip(*lines, strict=False) if len(set(ids)) == 1]
        with changing_archive():
            if Unit.objects.filter(id=shared[-1]).exists():
                refresh(shared[-1], today)


def refresh_all(today: date | None = None) -> None:
    refresh_many(list(Unit.objects.filter(parent=None).values_list("id", flat=True)), today)


def release_due(today: date | None = None) -> None:
    """Show the descriptions whose closure has ended."""
    due = Unit.objects.filter(hidden_until__lt=(today or timezone.localdate()).toordinal())
    refresh_many(list(due.values_list("id", flat=True)), today)


def refresh_stale() -> None:
    """After an upgrade: read the descriptions anew, since the rules may find more in them."""
    for stale in list(StaleTree.objects.all()):
        with changing_archive():
            if not StaleTree.objects.filter(id=stale.id).delete()[0]:
                continue
            for batch in batches(branch_ids([stale.top_unit_id])):
                rows = [
                    {"id": u.id} | derived_alone(u.reference_code, u.level, u.dates, u.description)
                    for u in Unit.objects.filter(id__in=batch)
                ]
                update_rows(Unit, rows)
            refresh_many([stale.top_unit_id])


def _line(unit_id: int) -> list[Node]:
    ids = [*Unit.objects.only("path").get(id=unit_id).ancestor_ids, unit_id]
    nodes = {node.id: node for node in _nodes(id__in=ids)}
    return [nodes[id] for id in ids]


def _file_in(line: Sequence[Node]) -> int | None:
    """Its depth, from 1. All within a file bears on all else in it, so a file is derived whole."""
    return next((depth for depth, node in enumerate(line, 1) if not node.above_file), None)


def _derive_upwards(line: list[Node], depth: int, rules: Policy) -> None:
    _derive_branch(line[:depth], rules)
    _follow_children(line[: depth - 1], rules)


def _follow_children(line: list[Node], rules: Policy) -> None:
    """From the end of a line upwards. A large fonds is derived anew only if its closure facts move."""
    while line:
        stored, children = line[-1], _nodes(parent_id=line[-1].id)
        node = replace(stored)
        take_closure_facts(node, children)
        if node != stored:
            _derive_branch(line, rules)
        else:
            take_dates(node, children)
            take_summary([*line[:-1], node], children, standing_under(rules, line), rules)
            if node == stored:
                return
            _store([(node, stored)])
        line = line[:-1]


def _derive_branch(line: list[Node], rules: Policy) -> None:
    """Of the last unit of the line."""
    numbers: dict[int | None, int | None] = {}
    branch = [_node(row, numbers) for row in branch_rows(line[-1].id, _COLUMNS)]
    before = [list(map(attrgetter(name), branch)) for name in DERIVED]  # Half the memory of rows.
    derive(branch, standing_under(rules, line[:-1]), rules, line[:-1])
    changed = (
        (node, replace(node, **dict(zip(DERIVED, old, strict=True))))
        for node, old in zip(branch, zip(*before, strict=True), strict=True)
        if _derived(node) != old
    )
    for batch in batches(changed, 5000):
        _store(batch)


def _store(changed: list[tuple[Node, Node]]) -> None:
    """Each node with its stored state."""
    update_rows(Unit, [{name: getattr(node, name) for name in ["id", *DERIVED]} for node, _ in changed])
    flipped = [node.id for node, old in changed if node.hidden != old.hidden]
    for batch in batches(node.id for node, old in changed if old.hidden and not node.hidden):
        Unit.objects.filter(id__in=batch).update(published_at=now_in_seconds())
    outbox.note(
        outbox.Changed.UNIT, {*flipped, *(node.id for node, old in changed if node.below != old.below)}
    )
    outbox.note(
        outbox.Changed.BRANCH, [node.id for node, old in changed if _handed_down(node) != _handed_down(old)]
    )
    visibility_changed.send(Unit, ids=flipped)


def _nodes(**conditions: Any) -> list[Node]:
    return [Node(*row) for row in Unit.objects.filter(**conditions).values_list(*_COLUMNS)]


def _node(row: tuple[Any, ...], numbers: dict[int | None, int | None]) -> Node:
    """From raw SQL, where SQLite gives 0 and 1 for truth values. Equal values share their memory."""
    node = Node(*row)
    node.level = sys.intern(node.level)
    repeating = (node.parent_id, node.first_day, node.last_day, node.end_day)
    node.parent_id, node.first_day, node.last_day, node.end_day = map(
        numbers.setdefault, repeating, repeating
    )
    for name, decode in _JSON_COLUMNS.items():
        setattr(node, name, decode(getattr(node, name)))
    if node.ruled_orderable is not None:
        node.ruled_orderable = bool(node.ruled_orderable)
    if node.ruled_visible is not None:
        node.ruled_visible = bool(node.ruled_visible)
    return node
