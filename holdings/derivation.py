"""Keeps the stored derived values of units true to the rules in `access` and `aggregation`."""

import sys
from collections.abc import Iterable
from dataclasses import fields, replace
from datetime import date
from functools import lru_cache
from operator import attrgetter
from typing import Any

from django.conf import settings
from django.dispatch import Signal
from django.utils import timezone

from formats.isad import OTHER_LEVEL
from holdings import outbox
from holdings.access import Facts, Policy, Standing, Terms, standing
from holdings.aggregation import DERIVED, Node, derive, take_closure_facts, take_dates
from holdings.bulk import batches, update_rows
from holdings.fields import TermsField
from holdings.locks import changing_archive
from holdings.models import Unit
from holdings.tree import branch_rows

visibility_changed = Signal()
"""Sent with `ids`, of units that became hidden or visible, inside the transaction that did it."""

_COLUMNS = [field.name for field in fields(Node)]
_derived = attrgetter(*DERIVED)


def policy(today: date | None = None) -> Policy:
    return Policy(
        (today or timezone.localdate()).toordinal(),
        settings.CLOSURE_PERIOD,
        settings.CLOSURE_PERIOD_WITH_PERSONAL_DATA,
    )


def standing_of(line: Iterable[Facts], today: date | None = None) -> Standing:
    """The standing of the last unit in a line that runs from a top unit down."""
    result, rules = Standing(), policy(today)
    for unit in line:
        result = standing(unit, result, rules)
    return result


def refresh(unit_id: int, today: date | None = None) -> None:
    """After a change: derive the unit's branch anew, and the branches above as far as they feel it."""
    refresh_above(_derive_branch(unit_id, today), today)


def refresh_above(parent_id: int | None, today: date | None = None) -> None:
    """After a unit's children changed. A large fonds is derived anew only if its own values move."""
    while parent_id is not None and _feels_its_children(parent_id):
        parent_id = _derive_branch(parent_id, today)


def refresh_all(today: date | None = None) -> None:
    for top_id in list(Unit.objects.filter(parent=None).values_list("id", flat=True)):
        with changing_archive():
            refresh(top_id, today)


def release_due(today: date | None = None) -> None:
    """Show the descriptions whose closure has ended."""
    due = Unit.objects.filter(hidden_until__lt=policy(today).today)
    while unit_id := due.values_list("id", flat=True).first():
        with changing_archive():
            refresh(unit_id, today)


def _derive_branch(top_id: int, today: date | None) -> int | None:
    """Returns the id of the branch's parent."""
    top = Unit.objects.only("path").get(id=top_id)
    ancestors = {node.id: node for node in _nodes(id__in=top.ancestor_ids)}
    branch = [_node(*row) for row in branch_rows(top_id, _COLUMNS)]
    before = [_derived(node) for node in branch]
    derive(branch, standing_of([ancestors[id] for id in top.ancestor_ids], today), policy(today))

    changed = (
        (node, dict(zip(DERIVED, old, strict=True)))
        for node, old in zip(branch, before, strict=True)
        if _derived(node) != old
    )
    for batch in batches(changed, 5000):
        _store(batch)
    return branch[0].parent_id


def _store(changed: list[tuple[Node, dict[str, Any]]]) -> None:
    update_rows(Unit, [{name: getattr(node, name) for name in ["id", *DERIVED]} for node, _ in changed])
    flipped = [node.id for node, old in changed if node.hidden != old["hidden"]]
    outbox.note(outbox.Changed.UNIT, flipped)
    # Units without dates take those of the unit above them.
    outbox.note(
        outbox.Changed.BRANCH,
        [
            node.id
            for node, old in changed
            if (node.first_day, node.last_day) != (old["first_day"], old["last_day"])
        ],
    )
    visibility_changed.send(Unit, ids=flipped)


def _feels_its_children(unit_id: int) -> bool:
    (stored,) = _nodes(id=unit_id)
    if stored.has_dates and stored.level != OTHER_LEVEL:
        return False
    node, children = replace(stored), _nodes(parent_id=unit_id)
    take_closure_facts(node, children)
    take_dates(node, children)
    return node != stored


def _nodes(**conditions: Any) -> list[Node]:
    return [Node(*row) for row in Unit.objects.filter(**conditions).values_list(*_COLUMNS)]


def _node(id: int, parent_id: int | None, level: str, terms: str, *rest: Any) -> Node:
    """From a row of raw SQL, where SQLite gives 0 and 1 for truth values."""
    node = Node(id, parent_id, sys.intern(level), _terms(terms), *rest)
    if node.ruled_orderable is not None:
        node.ruled_orderable = bool(node.ruled_orderable)
    return node


@lru_cache(maxsize=1024)
def _terms(json: str) -> Terms:
    terms: Terms = TermsField.decoder.decode(json)
    return terms
