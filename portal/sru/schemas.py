"""The record schemas, and a page of hits in each."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from django.urls import reverse
from django.utils.translation import gettext

from descriptors.reading import creators_of_each
from formats import dublin_core
from formats.cql.diagnostics import Diagnostic
from formats.isad import LEVELS, OTHER_LEVEL
from formats.oai.ids import set_apart
from formats.records import UnitRecord
from formats.sru import isad
from formats.sru.replies import Record
from formats.xmlfile import Node
from holdings.visibility import public_units
from ingest.export import single
from portal.listing import listed_units
from portal.presentation import presentation
from search.cql.finding import Found
from search.unit_search import digital_among

_Made = Iterator[tuple[int, Node, list[Node]]]
"""For each hit that is still public: its id, its record and its extra data."""


@dataclass(frozen=True, slots=True)
class Schema:
    name: str
    identifier: str
    title: str
    make: Callable[[Found, str], _Made]
    of_authorities: bool = False
    """With it a query finds authority records, not units."""
    aliases: tuple[str, ...] = ()

    def records(self, found: Found, first_position: int, origin: str) -> list[Record]:
        made = {id: (data, extra) for id, data, extra in self.make(found, origin)} if found.scores else {}
        # scopeQuery names its schema by the short name. The standard asks for the identifier.
        name = self.name if self is SCHEMAS[0] else self.identifier
        return [
            Record(name, made[id][0], position, made[id][1])
            for position, id in enumerate(found.scores, first_position)
            if id in made
        ]


def _units(found: Found, origin: str, write: Callable[[int, UnitRecord, str], Node]) -> _Made:
    digital = digital_among(found.scores)
    for id, unit in single.lone_units(list(found.scores)).items():
        address = origin + reverse("unit", args=[id])
        extra = isad.located(found.scores[id], address) + isad.dated(unit.dates, id in digital)
        yield id, write(id, unit, address), extra


def _as_isad(found: Found, origin: str) -> _Made:
    # The names that the unit's page shows. Its record has them in the words of the imported file.
    listed = listed_units(list(public_units().filter(id__in=list(found.scores)).defer("kept")))
    sourced = creators_of_each([each.line for each in listed])
    creators = {
        each.unit.id: [d.name for d in some.values] for each, some in zip(listed, sourced, strict=True)
    }

    def write(id: int, unit: UnitRecord, address: str) -> Node:
        level = unit.level_name if unit.level == OTHER_LEVEL else gettext(LEVELS[unit.level])
        return isad.description(unit, level, creators.get(id, []))

    return _units(found, origin, write)


def _as_dublin_core(found: Found, origin: str) -> _Made:
    archive = presentation().name

    def write(id: int, unit: UnitRecord, address: str) -> Node:
        elements = dublin_core.of_unit(unit, address, archive)
        return dublin_core.wrapped(elements, "info:srw/schema/1/dc-schema", "srw_dc")

    return _units(found, origin, write)


def _as_eac(found: Found, origin: str) -> _Made:
    for id, file in single.descriptors_as_eac(list(found.scores)).items():
        address = origin + reverse("descriptor", args=[id])
        set_apart(record := single.as_element(file), str(id))
        yield id, record, isad.located(found.scores[id], address)


SCHEMAS = [
    Schema("isad", isad.NAMESPACE, "ISAD(G)", _as_isad),
    Schema("dc", "info:srw/schema/1/dc-v1.1", "Dublin Core", _as_dublin_core, aliases=("oai_dc",)),
    Schema(
        "eac-cpf",
        "urn:isbn:1-931666-33-4",
        "Authority records as EAC-CPF 2010",
        _as_eac,
        of_authorities=True,
        aliases=("eac", "eac_cpf"),
    ),
]


def schema_named(name: str) -> Schema:
    """The first is the default."""
    for schema in SCHEMAS:
        if name.lower() in ("", schema.name, schema.identifier.lower(), *schema.aliases):
            return schema
    raise Diagnostic(66, name)
