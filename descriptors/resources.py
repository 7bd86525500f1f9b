"""Tie the resource relations of authority records to units, whichever of the two arrives first."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from django.db import connection

from descriptors import lives
from descriptors.identifiers import tail
from descriptors.models import Link, ResourceRelation
from formats.text import bounded, natural_key, one_line
from holdings import outbox
from holdings.bulk import batches, delete_rows, insert_rows, update_rows
from holdings.models import Unit

_MOST_CODE_PARTS = 16


class Target(NamedTuple):
    id: int
    path: str
    identifier: str
    reference_code: str
    reference_key: str
    title: str
    file_identifier: str | None


def unit_key(identifier: str) -> str:
    """The unit's id in "id", "finding-aid#id" or an address that ends so."""
    return bounded(tail(identifier.rpartition("#")[2] or identifier))


def tie_to_units(unit_ids: Iterable[int]) -> None:
    """After these units came or changed."""
    tie(resources_of_units(unit_ids))


def resources_of_units(unit_ids: Iterable[int]) -> set[int]:
    """Those that are tied to these units, or whose words could mean one of them."""
    found: set[int] = set()
    if ResourceRelation.objects.exists():
        for batch in batches(unit_ids, 300):
            found |= _with_code_of(batch) | _with_identifier_of(batch)
            found.update(
                filter(None, Link.objects.filter(unit_id__in=batch).values_list("resource_id", flat=True))
            )
    return found


def _with_identifier_of(unit_ids: Collection[int]) -> set[int]:
    identifiers = filter(None, Unit.objects.filter(id__in=unit_ids).values_list("identifier", flat=True))
    keys = {key for value in identifiers for key in (value, value.removesuffix(".xml"), unit_key(value))}
    return set(ResourceRelation.objects.filter(identifier_key__in=keys).values_list("id", flat=True))


def _with_code_of(unit_ids: Collection[int]) -> set[int]:
    units, resources = Unit._meta.db_table, ResourceRelation._meta.db_table
    among = f"unit.id IN ({', '.join(['%s'] * len(unit_ids))})"
    # The key of "code and title" is the key of the code, a blank, and more. "!" follows the blank.
    sql = f"""
        SELECT resource.id FROM {units} unit CROSS JOIN {resources} resource
        WHERE {among} AND unit.reference_key <> ''
            AND resource.text_key >= unit.reference_key AND resource.text_key < unit.reference_key || '!'"""
    with connection.cursor() as cursor:
        cursor.execute(sql, list(unit_ids))
        return {id for (id,) in cursor.fetchall()}


def tie(resource_ids: Iterable[int], former_units: Mapping[int, int | None] | None = None) -> None:
    """Give each of these resource relations the link that it means now, or none.

    `former_units` are for rows that were written anew: the unit that the same words were tied to.
    """
    for batch in batches(resource_ids):
        resources = list(ResourceRelation.objects.filter(id__in=batch).defer("xml"))
        by_identifier = targets_by("identifier", {key for r in resources for key in _identifiers(r)})
        by_code = targets_by("reference_key", {key for r in resources for key in _leading_parts(r.text_key)})
        linked = dict(Link.objects.filter(resource_id__in=batch).values_list("resource_id", "unit_id"))

        moved, withheld = {}, []
        for resource in resources:
            fitting = _by_identifier(resource, by_identifier) or _by_text(resource, by_code)
            unit_id = highest(fitting) or highest([t for t in _by_text(resource, by_code) if t in fitting])
            if not fitting:  # Correcting a unit's code or title does not take its links away.
                unit_id = linked.get(resource.id) or (former_units or {}).get(resource.id)
            if unit_id != linked.get(resource.id):
                moved[resource] = unit_id
            # Once it has fitted a unit, it stays withheld if that unit goes.
            if resource.withheld != (not unit_id and bool(fitting or resource.withheld or resource in moved)):
                withheld.append({"id": resource.id, "withheld": not resource.withheld})
        update_rows(ResourceRelation, withheld)
        flipped = {row["id"] for row in withheld}
        outbox.note(outbox.Changed.DESCRIPTOR_RECORD, {r.descriptor_id for r in resources if r.id in flipped})
        delete_rows(Link.objects.filter(resource_id__in=[resource.id for resource in moved]))
        insert_rows(Link, [_link(resource, unit_id) for resource, unit_id in moved.items() if unit_id])
        unit_ids = {id for r, new in moved.items() for id in (new, linked.get(r.id)) if id}
        outbox.note(outbox.Changed.UNIT, unit_ids)
        outbox.note(outbox.Changed.DESCRIPTOR, {resource.descriptor_id for resource in moved})
        lives.follow_units(unit_ids)


def _link(resource: ResourceRelation, unit_id: int) -> dict[str, object]:
    shared = {name: getattr(resource, name) for name in ("descriptor_id", "function_id", "note", "dates")}
    return shared | {"unit_id": unit_id, "resource_id": resource.id}


def targets_by(column: str, keys: set[str]) -> dict[str, list[Target]]:
    found = defaultdict(list)
    for batch in batches(keys):
        units = Unit.objects.filter(**{f"{column}__in": batch})
        for row in units.values_list(*Target._fields[:-1], "source__identifier"):
            target = Target(*row)
            found[getattr(target, column)].append(target)
    return found


def _identifiers(resource: ResourceRelation) -> list[str]:
    key = resource.identifier_key
    return [resource.identifier, key, f"{key}.xml"] if key else []


def _leading_parts(key: str) -> list[str]:
    parts = key.split(maxsplit=_MOST_CODE_PARTS)
    return [" ".join(parts[:length]) for length in range(len(parts), 0, -1)]


def _by_identifier(resource: ResourceRelation, targets: dict[str, list[Target]]) -> list[Target]:
    fitting = next((targets[key] for key in _identifiers(resource) if key in targets), [])
    if finding_aid := tail(resource.identifier.rpartition("#")[0]):
        return [target for target in fitting if tail(target.file_identifier or "") == finding_aid]
    return fitting


def _by_text(resource: ResourceRelation, targets: dict[str, list[Target]]) -> list[Target]:
    """The units whose reference code the text is, alone or followed by their title."""
    for code_key in filter(targets.__contains__, _leading_parts(resource.text_key)):
        rest = natural_key(resource.text)[len(code_key) + 1 :]
        fitting = [
            target
            for target in targets[code_key]
            if not rest or (target.title and f"{rest} ".startswith(f"{natural_key(target.title)} "))
        ]
        if fitting:
            text = one_line(resource.text)
            return [target for target in fitting if text.startswith(target.reference_code)] or fitting
    return []


def highest(targets: list[Target]) -> int | None:
    """The one unit, or the one above all others: lower units often repeat the code of their file."""
    if not targets:
        return None
    top = min(targets, key=lambda target: len(target.path))
    below = f"{top.path}{top.id}/"
    return top.id if all(target is top or target.path.startswith(below) for target in targets) else None
