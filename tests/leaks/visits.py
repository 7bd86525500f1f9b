"""How to ask each public route for records. Add a row when you add a route.

In an address or a form, UNIT, DESCRIPTOR, OBJECT and FILE stand for the ids of public, hidden and unknown
records in turn, and WORD for a public, a hidden and an unknown word.
"""

import json
from dataclasses import dataclass, field

from portal.taking.downloads import FORMATS
from tests.leaks.planted import OPEN_GND

OAI_PREFIXES = ("oai_dc", "xisadg", "ead", "eac-cpf")
SRU_SCHEMAS = ("isad", "dc", "eac-cpf")
UNIT_FILES = ("xisadg.xml", "ead.xml", "rico.ttl", "rico.jsonld")
DESCRIPTOR_FILES = (
    "eac.xml",
    "eac2.xml",
    "marc.xml",
    "rico.ttl",
    "rico.jsonld",
    "skos.ttl",
    "concordance.csv",
)


@dataclass(frozen=True)
class Visit:
    address: str
    shows: str = "Offen"
    """One of its replies must have this in its status, headers or body, or it has proved nothing."""
    form: dict[str, str] | None = None
    headers: dict[str, str] = field(default_factory=dict)


def _each(addresses, shows="Offen"):
    return [Visit(address, shows) for address in addresses.split()]


def _api(addresses, shows="Offen"):
    return [Visit(f"/api/v1/{address}", shows) for address in addresses.split()]


def _reconciling(**fields):
    return Visit("/reconcile", form={name: json.dumps(value) for name, value in fields.items()})


_PAGES = [
    *_each("""
        / /plan/ /plan/?q=WORD /plan/?unit=UNIT /plan/branch/?unit=UNIT /units/UNIT/
        /search/ /search/?q=WORD /search/?name=WORD&narrower=true /search/?within=UNIT
        /search/?descriptor=DESCRIPTOR&narrower=true /search/fields/?fonds=UNIT /search/suggestions/?q=WORD
        /search/feed/ /search/feed/?q=WORD /units/UNIT/citation.ris /units/UNIT/citation.bib
        /units/UNIT/earlier/ /units/UNIT/later/
        /thesauri/subjects/ /thesauri/subjects/?q=WORD /thesauri/subjects/branch/?descriptor=DESCRIPTOR
        /descriptors/ /descriptors/?q=WORD&field=all /descriptors/?broader=DESCRIPTOR /descriptors/index/
        /descriptors/DESCRIPTOR/ /descriptors/DESCRIPTOR/objects/ /descriptors/DESCRIPTOR/portrait.jpg
        /objects/OBJECT/ /map/ /map/?descriptor=DESCRIPTOR /map/view/?q=WORD
    """),
    Visit("/units/FILE/", "offen.png"),
    Visit("/units/FILE/1/thumbnail.jpg", "image/jpeg"),
    *_each("/thesauri/ /sitemap-pages.xml", "subjects"),
    *_each("/help/ /about/", "Repertorium"),
    *_each("/robots.txt /sitemap.xml", "sitemap"),
    *_each(
        "/sitemap-units-SITEMAP.xml /sitemap-descriptors-SITEMAP.xml /sitemap-objects-SITEMAP.xml", "<loc>"
    ),
    *_each("/logo/abc /theme/112233.css /detail.aspx?id=102", "Content-Type"),
    Visit("/detail.aspx?id=101", "Location: /units/"),
]
_TAKING = [
    Visit("/workbook/collect/", form={"unit": "UNIT"}, headers={"HX-Request": "true"}, shows="workbook"),
    Visit("/workbook/remove/", form={"unit": "UNIT"}, headers={"HX-Request": "true"}, shows="workbook"),
    Visit("/workbook/notes/UNIT/", form={"note": "Offen"}, headers={"HX-Request": "true"}),
    *[
        Visit(f"/workbook/{deed}/", "Location: /workbook/", {"name": "Mappe"})
        for deed in ("rename", "share", "withdraw", "delete")
    ],
    *_each("/workbook/ /workbook/shared/SHARED/"),
    *[
        Visit(f"{start}download.{ending}")
        for start in ("/workbook/", "/workbook/shared/SHARED/", "/search/")
        for ending in FORMATS
    ],
    Visit("/search/download.csv?q=WORD"),
    *_each("/order/reading/?unit=UNIT /order/copy/?unit=UNIT /order/access/?unit=UNIT"),
    Visit("/order/status/ORDER/", "Status: 200"),
]
_FILES = [
    *[Visit(f"/units/UNIT/export/{name}") for name in UNIT_FILES],
    *[Visit(f"/descriptors/DESCRIPTOR/export/{name}") for name in DESCRIPTOR_FILES],
    Visit("/units/UNIT/", headers={"Accept": "text/turtle"}),
    Visit("/descriptors/DESCRIPTOR/", headers={"Accept": "application/xml"}),
]
_REST = [
    *_api("""
        units/ units/?q=WORD units/?descriptor=DESCRIPTOR units/UNIT/ units/UNIT/children/
        descriptors/ descriptors/?q=WORD&field=all descriptors/index/ descriptors/DESCRIPTOR/
        suggestions/?q=WORD units/UNIT/context/ plan/ plan/?unit=UNIT plan/?q=WORD places/ places/?q=WORD
        descriptors/DESCRIPTOR/context/ descriptors/DESCRIPTOR/objects/ objects/OBJECT/
        thesauri/subjects/tree/ thesauri/subjects/tree/?descriptor=DESCRIPTOR
    """),
    *_api("thesauri/ functions/ roles/", '"key"'),
    *_api("timeline/ timeline/?q=WORD", "1900"),
    *_api("places/clusters/ places/clusters/?q=WORD", "latitude"),
    *_api("schema/ docs/", "descriptors"),
    *_api("units/UNIT/files/", "offen.png"),
    *_api("archive/", "Repertorium"),
    *_api("units/FILE/pages/", "thumbnail"),
    Visit("/api/v1/", "units"),
    Visit("/api/v1/nothing/", "Status: 404"),
    Visit("/api/v1/units", "/api/v1/units/"),
]
_SRU = [
    *[Visit(f"/sru?query=cql.allRecords=1&recordSchema={schema}") for schema in SRU_SCHEMAS],
    *_each("""
        /SRU/?operation=searchretrieve&version=1.2&query=WORD /sru?query=isad.title=WORD
        /sru?query=descriptor.name=WORD /sru?query=WORD&recordSchema=eac-cpf /sru?query=rec.identifier=UNIT
        /sru?query=descriptor.id=DESCRIPTOR /sru?scanClause=descriptor=a
    """),
    Visit("/sru?operation=explain&version=1.2", "indexInfo"),
]
_OAI = [
    *[Visit(f"/oai?verb=ListRecords&metadataPrefix={prefix}") for prefix in OAI_PREFIXES],
    *_each("""
        /oai/?verb=ListSets /oai?verb=ListRecords&metadataPrefix=oai_dc&set=fonds:UNIT
        /oai?verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:testserver:unit/UNIT
        /oai?verb=GetRecord&metadataPrefix=oai_dc&identifier=oai:testserver:descriptor/DESCRIPTOR
    """),
    Visit("/oai?verb=ListIdentifiers&metadataPrefix=oai_dc", 'status="deleted"'),
    Visit("/oai?verb=Identify", "earliestDatestamp"),
]
_RECONCILE = [
    *_each("/reconcile /reconcile/suggest/type", "subjects"),
    *_each("/reconcile/suggest/property /reconcile/properties?type=persons", "dates"),
    *_each("/reconcile/suggest/entity?prefix=WORD /reconcile/suggest/entity?prefix=DESCRIPTOR"),
    Visit("/reconcile/preview/DESCRIPTOR"),
    _reconciling(queries={"q": {"query": "WORD"}}),
    _reconciling(queries={"q": {"query": "DESCRIPTOR"}}),
    _reconciling(
        queries={
            "q": {"query": "Verein Offen", "properties": [{"pid": "broader", "v": {"id": "DESCRIPTOR"}}]}
        }
    ),
    _reconciling(
        extend={"ids": ["DESCRIPTOR"], "properties": [{"id": id} for id in ("broader", "dates", "gnd")]}
    ),
    Visit("/beacon/gnd.txt", f"{OPEN_GND}|2|"),
]
VISITS = [*_PAGES, *_TAKING, *_FILES, *_REST, *_SRU, *_OAI, *_RECONCILE]
