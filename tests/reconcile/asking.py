"""An invented archive of namesakes, and questions to it."""

import json

from descriptors.models import Descriptor
from formats.records import IdentifierRecord, Kind
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, load

TERMS = """
@prefix geo: <http://www.w3.org/2003/01/geo/wgs84_pos#> .
:ch a skos:Concept; skos:prefLabel "Schweiz"; geo:lat 46.8; geo:long 8.2 .
:ag a skos:Concept; skos:prefLabel "Aargau"; skos:broader :ch; geo:lat 47.4; geo:long 8.1 .
:be a skos:Concept; skos:prefLabel "Bern"@de, "Berne"@fr; skos:broader :ch; geo:lat 46.95; geo:long 7.45 .
:muri1 a skos:Concept; skos:prefLabel "Muri"; skos:broader :ag; geo:lat 47.27; geo:long 8.34 .
:muri2 a skos:Concept; skos:prefLabel "Muri"; skos:broader :be; geo:lat 46.93; geo:long 7.49 .
:au a skos:Concept; skos:prefLabel "Au (Zürich)"; geo:lat 47.25; geo:long 8.64 .
:hallwyl a skos:Concept; skos:prefLabel "Hallwyl"; skos:broader :ag; geo:lat 47.32; geo:long 8.19 .
"""


def identified(*pairs):
    return [IdentifierRecord(*pair) for pair in pairs]


def fill():
    walter = identified(("https://d-nb.info/gnd/118540238",), ("9401", "HLS"), ("4074335-4", "gnd-former"))
    walter += identified(("(DE-588)185848826", "GNDinvalidId"), ("(DE-588c)4021455-2", "SWDInvalidId"))
    load(
        fonds(
            "A",
            "Bestand",
            unit("A 1", "Plan", links=[link("Bähler, Walter"), link("Bähler, Walter", "architect")]),
            unit("A 2", "Brief", links=[link("Bähler, Walter")], publishable=False),
        ),
        authorities=[
            authority("Bähler, Walter", "p1", "Baehler, Wältu", dates="1901-1959", identifiers=walter),
            authority("Meier, Hans", "p2", dates="1800-1870", identifiers=identified(("11850391X", "GND"))),
            authority("Meier, Hans", "p3", dates="1920-1990", identifiers=identified(("77", "VIAF"))),
            authority("Kern, Ida", "p4", "Idi", identifiers=identified(("folgt", "GND"))),
            authority("Roth, Anna", "p5"),
            authority("Roth, Anna Maria", "p6"),
            authority("Kern, Ida", "p7", "Verborgen, Ida", identifiers=identified(("1-2", "GND"))),
            authority("Bern", "k1", kind=Kind.CORPORATE_BODY),
            authority("<b>Kern</b> & Cie", "k2", kind=Kind.CORPORATE_BODY),
        ],
        thesaurus=TERMS,
    )
    change(of_source("p7"), publishable=False)


def of_source(source_id):
    return Descriptor.objects.get(source_id__endswith=source_id)


def id_of(source_id):
    return str(of_source(source_id).id)


def post(client, **fields):
    return client.post("/reconcile", {name: json.dumps(value) for name, value in fields.items()})


def ask(client, query, type=None, **properties):
    """The candidates."""
    asked = {"query": query, "properties": [{"pid": pid, "v": v} for pid, v in properties.items()]}
    response = post(client, queries={"q0": asked | ({"type": type} if type else {})})
    assert response.status_code == 200, response.text
    return response.json()["q0"]["result"]


def certain(client, query, type=None, **properties):
    """The id of the match, if there is one."""
    candidates = ask(client, query, type, **properties)
    assert not any(one["match"] for one in candidates[1:])
    return candidates[0]["id"] if candidates and candidates[0]["match"] else None
