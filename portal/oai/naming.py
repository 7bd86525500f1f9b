"""Units whose links name each descriptor and function as the archive does today.

An export gives back the words of the imported file. A harvester's copy is to read as the unit's page does.
"""

from collections.abc import Collection

from django.db.models import Q
from msgspec.structs import replace

from descriptors.standard import CREATOR
from descriptors.visibility import public_links
from formats.records import Kind, LinkRecord, Mention, UnitRecord
from holdings.visibility import public_units
from ingest.export.single import lone_units

_GIVEN = ("heading__kind", "heading__name", "heading__identifier", "heading__source")


def named_units(ids: Collection[int]) -> dict[int, UnitRecord]:
    """The public units among these, by id."""
    above = {id for unit in public_units().filter(id__in=ids).only("path") for id in unit.ancestor_ids}
    links = public_links().filter(Q(unit_id__in=ids) | Q(unit_id__in=above, function__key=CREATOR))
    names: dict[Mention, str] = {}
    functions: dict[str, str] = {}
    for given_function, function, name, kind, given_kind, *words in links.values_list(
        "given_function", "function__key", "descriptor__name", "descriptor__kind", *_GIVEN
    ):
        functions[given_function] = function
        if given_kind:
            names[Mention(Kind(kind if given_kind == Kind.ANY else given_kind), *words)] = name

    def named(link: LinkRecord) -> LinkRecord:
        mention = replace(link.mention, name=names.get(link.mention, link.mention.name))
        return replace(link, mention=mention, function=functions.get(link.function, link.function))

    return {id: replace(unit, links=list(map(named, unit.links))) for id, unit in lone_units(ids).items()}
