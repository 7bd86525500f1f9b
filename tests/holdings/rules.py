"""A line or branch of units as plain values, for the rules that need no database."""

from datetime import date
from itertools import count

from holdings.access import Policy, Standing, standing
from holdings.aggregation import Node, derive, derived_alone


def day(text):
    return date.fromisoformat(text).toordinal()


def nodes(tree, parent_id=None, ids=None):
    """Of a tree from `tests.samples`, parents first."""
    (record, children), ids = tree, ids or count(1)
    derived = derived_alone(record.reference_code, record.level, record.dates, record.description)
    del derived["reference_key"]
    unruled = {"ruled_visible": None, "ruled_orderable": None, "hidden": False, "hidden_until": None}
    node = Node(next(ids), parent_id, record.level, publishable=record.publishable, **unruled, **derived)
    found = {record.reference_code: node}
    for child in children:
        found |= nodes(child, node.id, ids)
    return found


def derived(tree, today="2026-06-01", rulings=None, **periods):
    """The nodes and their standings, both by reference code."""
    branch, policy = nodes(tree), Policy(day(today), **periods)
    for code, (visible, orderable) in (rulings or {}).items():
        branch[code].ruled_visible, branch[code].ruled_orderable = visible, orderable
    derive(list(branch.values()), Standing(), policy)
    standings = {None: Standing()}
    for node in branch.values():
        standings[node.id] = standing(node, standings[node.parent_id], policy)
    return branch, {code: standings[node.id] for code, node in branch.items()}
