"""What the public is told about objects."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from django.db.models import QuerySet

from descriptors.models import Descriptor
from formats.text import natural_key
from holdings.models import Unit
from registers.models import Object, ObjectLink
from registers.visibility import public_object_links, public_object_units, public_objects


def objects_of(descriptor: Descriptor) -> QuerySet[Object]:
    """In alphabetical order, each once."""
    linked = public_object_links().filter(descriptor=descriptor).values("object_id")
    return public_objects().filter(id__in=linked).order_by("sort_key", "id")


def with_links(objects: Sequence[Object], descriptor: Descriptor) -> list[tuple[Object, list[ObjectLink]]]:
    """Each object with its links to this descriptor."""
    links = public_object_links().filter(descriptor=descriptor, object__in=objects)
    by_object = defaultdict(list)
    for link in _once(links.select_related("function").order_by("function__sort_number", "id")):
        by_object[link.object_id].append(link)
    return [(each, by_object[each.id]) for each in objects]


def links_of(object: Object) -> list[ObjectLink]:
    """By the function's sort number, then alphabet."""
    links = public_object_links().filter(object=object).select_related("descriptor", "function")
    return sorted(
        _once(links), key=lambda x: (x.function.sort_number, x.function_id, natural_key(str(x.descriptor)))
    )


def units_of(object: Object) -> list[tuple[Unit, str]]:
    """By reference code, each with its note."""
    ties = public_object_units().filter(object=object).select_related("unit").defer("unit__kept")
    ordered = ties.order_by("unit__reference_key", "unit_id", "id")
    return list(dict.fromkeys((tie.unit, tie.note) for tie in ordered if tie.unit))


def _once(links: Iterable[ObjectLink]) -> list[ObjectLink]:
    """A merge of descriptors can leave the same link twice."""
    said = {(x.object_id, x.descriptor_id, x.function_id, x.note, repr(x.dates)): x for x in links}
    return list(said.values())
