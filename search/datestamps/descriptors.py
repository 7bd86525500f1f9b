"""A digest of all that a descriptor's record shows.

It mirrors `ingest.export.single.descriptors_as_eac`, from bare rows.
"""

from collections import defaultdict
from collections.abc import Collection
from typing import Any

from django.db.models import Q, QuerySet

from descriptors import own_definitions, visibility
from descriptors.models import Identifier, Name
from descriptors.own_fields import shown_description, shown_fields, with_fields
from formats.digest import digest
from holdings.visibility import without_internal
from search.datestamps import groups
from search.datestamps.log import Shown

_TARGET = (
    *("heading__kind", "heading__name", "heading__identifier"),
    *("target__kind", "target__name", "target__source_id"),
)
_OF_A_RELATION = ("role__key", "given_role", "note", "xml", "target_name", "target_identifier", *_TARGET)
_OF_A_RESOURCE = ("given_function", "identifier", "text", "note", "xml")
_OF_A_LINK = ("function__key", "unit__identifier", "unit__reference_code", "unit__title", "note")


def shown_of_descriptors(ids: Collection[int]) -> dict[int, Shown]:
    """Of the public ones among them. A stand-in is no record until it is marked as controlled."""
    records = visibility.public_descriptors().filter(Q(stand_in_key=None) | Q(controlled=True), id__in=ids)
    descriptors = list(with_fields(records.select_related("thesaurus").defer("kept")))
    record_ids = [descriptor.id for descriptor in descriptors]
    untied = (
        visibility.public_resources()
        .filter(descriptor_id__in=record_ids, link=None)
        .only("descriptor", "text")
    )
    hinting = visibility.hinting_at_hidden_units(untied)
    omitting = {resource.descriptor_id for resource in untied if resource.id in hinting}
    parts = _parts(record_ids, hinting)
    found = {}
    for each in descriptors:
        content = [
            [each.kind, each.source_id, each.agency, each.controlled, each.linkable],
            [each.latitude, each.longitude],
            without_internal(each.dates),
            shown_description(each),
            own_definitions.as_kept(shown_fields(each)),
            [part.get(each.id) for part in parts],
        ]
        group = groups.of_thesaurus(each.thesaurus.key)
        found[each.id] = Shown(digest(content), group, False, each.is_authority, each.id in omitting)
    return found


def _parts(ids: list[int], hinting: set[int]) -> list[dict[int, list[Any]]]:
    def rows(table: QuerySet, *columns: str) -> dict[int, list[Any]]:
        found = defaultdict(list)
        for id, *row in table.filter(descriptor_id__in=ids).values_list("descriptor_id", *columns):
            found[id].append([*row[:-1], without_internal(row[-1])] if columns[-1] == "dates" else row)
        return found

    resources = visibility.public_resources().exclude(id__in=hinting)
    entered = visibility.public_links().filter(heading=None, resource=None)
    return [
        rows(Name.objects.all(), "text", "form", "language", "xml"),
        rows(Identifier.objects.all(), "value", "scheme", "xml"),
        rows(visibility.public_references(), "kind", *_TARGET),
        rows(visibility.public_relations(), *_OF_A_RELATION, "dates"),
        rows(resources.order_by("id"), *_OF_A_RESOURCE, "dates"),
        rows(entered.order_by("id"), *_OF_A_LINK, "dates"),
    ]
