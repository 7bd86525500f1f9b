"""Rules that span rows. Each change kept them, but undoing an earlier one alone may break them."""

from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

from descriptors import hierarchy
from descriptors.models import Descriptor, OwnField, Reference
from descriptors.own_fields import holders
from formats.isaar import OWN_PREFIX
from formats.records import ReferenceKind
from history.effects import Effect, last_known
from history.obstacles import Obstacles
from history.tables import Table
from holdings.bulk import batches
from holdings.models import Unit


def check(effects: Mapping[Table, Effect], obstacles: Obstacles) -> None:
    """After the rows were written back. Adds to the obstacles."""
    if Unit in effects:
        obstacles.add(Unit, _units_in_a_cycle(effects[Unit]), ["parent_id"])
    if Reference in effects and obstacles.came_later(Reference):
        obstacles.add(Reference, _references_in_a_cycle(effects[Reference]))
    for field in last_known(OwnField, list(effects[OwnField].added)).values() if OwnField in effects else ():
        key = OWN_PREFIX + field["key"]
        if not OwnField.objects.filter(thesaurus_id=field["thesaurus_id"], key=field["key"]).exists():
            filled = holders(field["thesaurus_id"], key).values_list("id", flat=True)
            obstacles.add(
                Descriptor, filled if obstacles.came_later(Descriptor) else (), [f"description.{key}"]
            )


def _cycle(graph: Mapping[int, set[int]]) -> set[int]:
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return set(error.args[1])
    return set()


def _units_in_a_cycle(effect: Effect) -> set[int]:
    moved = {id for id, step in effect.changed.items() if "parent_id" in step.before}
    graph: dict[int, set[int]] = {}
    waiting = moved
    while waiting:
        for batch in batches(waiting):
            for id, parent_id in Unit.objects.filter(id__in=batch).values_list("id", "parent_id"):
                graph[id] = {parent_id} if parent_id else set()
        waiting = {above for id in waiting for above in graph[id] if above not in graph}
    cycle = _cycle(graph)
    return cycle - moved or cycle


def _references_in_a_cycle(effect: Effect) -> set[int]:
    own = {*effect.changed, *effect.removed}
    restored = (reference for batch in batches(own) for reference in Reference.objects.filter(id__in=batch))
    narrower = {pair[0] for reference in restored if (pair := hierarchy.ends(reference))}
    cycle = _cycle(hierarchy.walk(narrower, ReferenceKind.BROADER, public=False))
    among = Reference.objects.filter(descriptor_id__in=cycle, target_id__in=cycle)
    ids = {reference.id for reference in among if hierarchy.ends(reference)}
    return ids - own or ids
