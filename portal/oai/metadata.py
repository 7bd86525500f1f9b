"""The metadata formats, and each record in them."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from io import BytesIO
from typing import BinaryIO

from django.conf import settings
from django.db.models import Q

from formats import dublin_core, ead, xisadg
from formats.eac.tree import NAMESPACE as EAC
from formats.ead.elements import NAMESPACE as EAD
from formats.oai.replies import NAMESPACE as OAI
from formats.oai.replies import Format
from formats.oai.requests import Refusal
from formats.records import AUTHORITY_KINDS, UnitRecord
from formats.xisadg.elements import NAMESPACE as XISADG
from formats.xmlfile import Node
from holdings.visibility import public_units
from ingest.export.authorities import descriptor_records, exported
from ingest.export.single import as_element, descriptors_as_eac
from ingest.export.units import naming_archive
from portal.oai.naming import named_units
from portal.oai.site import Site
from search.models import Datestamp

UNIT, DESCRIPTOR = Datestamp.Kind.UNIT.value, Datestamp.Kind.DESCRIPTOR.value
_OAI_DC = f"{OAI}oai_dc/"

Writer = Callable[[Collection[int], Site], dict[int, Node]]
"""By id, those of the records that are public at this moment."""


@dataclass(frozen=True, slots=True)
class Offer:
    format: Format
    kinds: dict[str, Writer]
    authorities_only: bool = False

    def covers(self, row: Datestamp) -> bool:
        return row.kind in self.kinds and (row.was_authority or not self.authorities_only)

    def available(self, kind: str, ids: Collection[int]) -> set[int]:
        """Those that its writer would give."""
        records = public_units() if kind == UNIT else exported(include_hidden=False)
        fitting = Q(kind__in=AUTHORITY_KINDS) if self.authorities_only else Q()
        return set(records.filter(fitting, id__in=ids).values_list("id", flat=True))


def _units_as_dc(ids: Collection[int], site: Site) -> dict[int, Node]:
    parents = dict(public_units().filter(id__in=ids).values_list("id", "parent_id"))
    roots = {}
    for id, record in named_units(ids).items():
        above = site.page(UNIT, parent_id) if (parent_id := parents.get(id)) else ""
        roots[id] = _wrapped(dublin_core.of_unit(record, site.page(UNIT, id), settings.ARCHIVE_NAME, above))
    return roots


def _descriptors_as_dc(ids: Collection[int], site: Site) -> dict[int, Node]:
    return {
        each.id: _wrapped(
            dublin_core.of_descriptor(record, site.page(DESCRIPTOR, each.id), settings.ARCHIVE_NAME)
        )
        for each, record in descriptor_records(Q(id__in=ids), include_hidden=False, with_links=False)
    }


def _wrapped(elements: dublin_core.Elements) -> Node:
    return dublin_core.wrapped(elements, _OAI_DC, "oai_dc")


def _units_as_xisadg(ids: Collection[int], site: Site) -> dict[int, Node]:
    return {id: _written(xisadg.write, record) for id, record in named_units(ids).items()}


def _units_as_ead(ids: Collection[int], site: Site) -> dict[int, Node]:
    return {id: _written(ead.write, naming_archive(record)) for id, record in named_units(ids).items()}


def _written(write: Callable[[BinaryIO, Iterable[tuple[int, UnitRecord]]], None], unit: UnitRecord) -> Node:
    write(out := BytesIO(), [(0, unit)])
    return as_element(out.getvalue())


def _descriptors_as_eac(ids: Collection[int], site: Site) -> dict[int, Node]:
    return {id: as_element(file) for id, file in descriptors_as_eac(ids).items()}


OFFERS = [
    Offer(
        Format("oai_dc", _OAI_DC, f"{OAI}oai_dc.xsd"), {UNIT: _units_as_dc, DESCRIPTOR: _descriptors_as_dc}
    ),
    # KOST's own files name the schema like this, without a host.
    Offer(Format("xisadg", XISADG, "xIsadg_v3.0.xsd"), {UNIT: _units_as_xisadg}),
    Offer(Format("ead", EAD, "http://www.loc.gov/ead/ead.xsd"), {UNIT: _units_as_ead}),
    Offer(
        Format("eac-cpf", EAC, "http://eac.staatsbibliothek-berlin.de/schema/cpf.xsd"),
        {DESCRIPTOR: _descriptors_as_eac},
        authorities_only=True,
    ),
]


def offer_of(prefix: str) -> Offer:
    for offer in OFFERS:
        if offer.format.prefix == prefix:
            return offer
    prefixes = ", ".join(offer.format.prefix for offer in OFFERS)
    raise Refusal("cannotDisseminateFormat", f"The formats are {prefixes}.")
