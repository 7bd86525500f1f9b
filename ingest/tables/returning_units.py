"""The rows of an export whose units the archive has from other files.

They can correct these units, and never double them.
"""

from django.db.models import Q

from formats.tables.exact import differing
from formats.tables.hierarchy import Entry, Forest
from formats.text import sort_key
from holdings import tree
from holdings.bulk import batches
from holdings.models import Unit
from ingest.export.units import unit_record
from ingest.report import FileReport
from ingest.tables import corrections
from ingest.units.matching import Outline, Outlines, agreeing, match_rest, outline
from ingest.units.spool import Spool

_COLUMNS = ["hidden", *tree.PLAN_ORDER, "parent_id", "identifier", "reference_code", "title"]


def find(forest: Forest, path: str, has_hidden: bool) -> dict[int, int]:
    """The ids of those units, by the numbers of their rows."""
    trees: list[tuple[Entry, dict[int, Outline]]] = []
    for number, entry, parent in sorted(zip(forest.numbers, forest.entries, forest.parents, strict=True)):
        if parent is None:
            trees.append((entry, {}))
        above = None if parent is None else forest.numbers[parent]
        trees[-1][1][number] = outline(above, entry.id, entry.code, entry.title, 0)
    found: dict[int, int] = {}
    taken: set[int] = set()
    for top, rows in trees:
        rivals = [_matched(rows, id, has_hidden) for id in _like(top, has_hidden) if id not in taken]
        ids = max(rivals, key=lambda rival: rival[0], default=(0, {}))[1]
        found |= ids
        taken.update(ids.values())
    own = set(Unit.objects.filter(source__path=path).values_list("id", flat=True))
    return {number: id for number, id in found.items() if id not in own}


def _like(top: Entry, has_hidden: bool) -> list[int]:
    alike = Q(parent=None, title=top.title)
    if key := sort_key(top.code):
        alike |= Q(reference_key=key)
    if top.id:
        alike |= Q(identifier=top.id)
    order = [*([] if has_hidden else ["hidden"]), *tree.PLAN_ORDER]
    return list(Unit.objects.filter(alike).order_by(*order).values_list("id", flat=True))


def _matched(rows: Outlines, top_id: int, has_hidden: bool) -> tuple[int, dict[int, int]]:
    """How many rows agree with the tree below this unit, and their ids. Nothing unless most do."""
    stored = sorted(tree.branch_rows(top_id, _COLUMNS), key=lambda row: row[1:4])
    old = {
        id: outline(parent, identifier, code, title, 0) for *_, id, parent, identifier, code, title in stored
    }
    ids = {min(rows): top_id}
    if not has_hidden:  # A hidden namesake must not take the row of a public unit.
        ids = match_rest(rows, {row[3]: old[row[3]] for row in stored if not row[0]}, ids)
    ids = match_rest(rows, old, ids)
    same = {n for n, id in ids.items() if rows[n][1:] == old[id][1:] or agreeing([rows[n]], {id: old[id]})}
    if min(rows) in same:  # Below the same top unit, codes are enough: many titles may have been corrected.
        same |= {number for number, id in ids.items() if rows[number].code == old[id].code != 0}
    elif old[top_id].parent is not None:
        return 0, {}
    return (len(same), ids) if 2 * len(same) > min(len(rows), len(old)) else (0, {})


def correct(returning: Spool, ids: dict[int, int], has_hidden: bool, report: FileReport) -> None:
    changes = []
    for batch in batches(returning):
        stored = Unit.objects.in_bulk([ids[row.number] for row in batch])
        for row in batch:
            unit = stored[ids[row.number]]
            fields = set(differing(row, unit_record(unit, [], has_hidden))) - {"links", "source_id"}
            moved = (
                row.parent is not None and ids[row.parent] != unit.parent_id and "parent" not in unit.edited
            )
            # A public export knows nothing of why a unit has since been hidden.
            if (fields or moved) and (has_hidden or not unit.hidden):
                changes.append((row, fields, moved))
    changed = 0
    for row, fields, moved in sorted(changes, key=lambda change: change[0].number):
        unit = Unit.objects.get(id=ids[row.number])
        if moved:
            unit.parent_id = ids[row.parent or 0]
        if corrections.apply(unit, row, fields) or moved:
            corrections.save(unit)
            changed += 1
    report.units.changed += changed
    report.units.unchanged += len(returning.outlines) - changed
