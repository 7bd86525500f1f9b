"""Export the whole archive, and say what an export must carry."""

import re

from msgspec.structs import replace

from descriptors.models import Link
from formats import eac
from holdings import tree
from holdings.models import Unit
from ingest.export import EXPORTERS
from ingest.export.authorities import authority_records

RECORD_ID = r"CH-000000-0-\d+"


def exported(folder, hidden=False):
    """The xIsadg files, then the EAC-CPF files."""
    paths = []
    for name in ("xisadg", "eac"):
        (folder / name).mkdir(parents=True)
        paths += EXPORTERS[name](folder / name, hidden)
    return paths


def content():
    """Without ids, and without the record ids that each export adds to an authority and its relations."""
    authorities = [record for _, record in authority_records(include_hidden=True)]
    for record in authorities:
        record.identifiers = [other for other in record.identifiers if other.scheme != eac.RECORD_ID]
        for relation in record.relations:
            relation.target = replace(
                relation.target, identifier=re.sub(RECORD_ID, "", relation.target.identifier)
            )
            relation.xml = re.sub(f' xlink:href="{RECORD_ID}"', "", relation.xml)
    return [_branch(top) for top in tree.in_plan_order(Unit.objects.all(), None)], sorted(
        authorities, key=repr
    )


def _branch(unit):
    own = (
        "identifier",
        "reference_code",
        "title",
        "level",
        "level_name",
        "dates",
        "description",
        "kept",
        "hidden",
    )
    links = Link.objects.filter(unit=unit).values_list("function__key", "note", "dates", "internal")
    children = tree.in_plan_order(Unit.objects.all(), unit.id)
    return (
        [getattr(unit, name) for name in own],
        set(map(repr, links)),
        [_branch(child) for child in children],
    )
