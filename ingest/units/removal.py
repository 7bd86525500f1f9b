"""Remove the units that a changed file no longer has, unless archivists have worked on them."""

from collections.abc import Collection

from descriptors.models import Link
from holdings.bulk import batches
from holdings.models import Ruling, Unit
from holdings.upkeep import delete_units
from ingest.report import Outcome


def remove(dropped: Collection[int], outcome: Outcome, replace: bool) -> None:
    """A hidden unit stays too, unless the user says `replace`: the file may be a public export."""
    staying: set[int] = set()
    parents: dict[int, int | None] = {}
    for batch in batches(dropped):
        stored = Unit.objects.filter(id__in=batch).values_list("id", "parent_id", "edited", "hidden")
        for id, parent_id, edited, hidden in stored:
            parents[id] = parent_id
            if edited or (hidden and not replace):
                staying.add(id)
        entered = Link.objects.filter(unit_id__in=batch, heading=None, resource=None)
        staying.update(entered.values_list("unit_id", flat=True))
        staying.update(Ruling.objects.filter(unit_id__in=batch).values_list("unit_id", flat=True))
        below = Unit.objects.filter(parent_id__in=batch).values_list("id", "parent_id")
        staying.update(parent_id for id, parent_id in below if parent_id and id not in dropped)

    for batch in batches(sorted(staying)):
        for unit in Unit.objects.filter(id__in=batch):
            why = "as it is hidden" if unit.hidden and not replace else "with what was added to it"
            cause = f'"{unit}" (unit {unit.id}) is no longer in the file. It stays, {why}'
            outcome.warnings.append((None, cause))
    for id in list(staying):
        above = parents[id]
        while above in parents and above not in staying:
            staying.add(above)
            above = parents[above]

    going = [id for id in dropped if id not in staying]
    for batch in batches(sorted(going)):
        for unit in Unit.objects.filter(id__in=batch).only("reference_code", "title").order_by("id"):
            outcome.warnings.append(
                (None, f'"{unit}" (unit {unit.id}) is no longer in the file, and is removed')
            )
    delete_units(going)
    outcome.units.removed = len(going)
