"""An invented archive with every kind of secret. Each has the word "geheim" in it, or the year 1987."""

import re
import tempfile
from pathlib import Path

from django.test import Client

from descriptors.models import Descriptor, Function, Link, Portrait, Reference, Relation, Role, Thesaurus
from formats.dates import Span
from formats.records import IdentifierRecord, Kept, Kind, Mention, RelationRecord, ResourceRecord, Value
from holdings.models import Unit
from ingest.run import ingest
from portal.models import Profile
from readingroom import workbooks
from readingroom.models import Workbook
from registers.models import Accession, AccessionLink, AccessionUnit, Object, ObjectLink, ObjectUnit, Partner
from search import indexer
from tests.own_fields.samples import add_field, hide
from tests.portal.pictures import picture
from tests.portal.taking.reader import collect, order
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, coded, load, named
from tests.sips import period, saved, sip

HIDDEN_GND, OPEN_GND = "118540238", "11850391X"
UNREVIEWED = "unbesehen"
"""What an import only kept. The export command writes it, and no address serves it."""
TERMS = """
:geheim1 a skos:Concept; skos:prefLabel "Geheim-Bund" .
:mitte a skos:Concept; skos:prefLabel "Verein Offen"; skos:broader :geheim1; skos:related :geheim3 .
:geheim2 a skos:Concept; skos:prefLabel "Geheim-Loge"; skos:broader :mitte .
:unten a skos:Concept; skos:prefLabel "Chor Offen"; skos:broader :mitte .
:geheim3 a skos:Concept; skos:prefLabel "Geheim-Rat" .
"""
PLACES = """
@prefix geo: <http://www.w3.org/2003/01/geo/wgs84_pos#> .
:ort a skos:Concept; skos:prefLabel "Dorf Offen"; geo:lat 46.9; geo:long 7.4 .
:geheim4 a skos:Concept; skos:prefLabel "Geheim-Bunker"; skos:broader :ort; geo:lat 46.54321; geo:long 7.5 .
"""
_YEAR = Span("1987", "1987", "1987", internal=True)
_VALUES = [
    Value("Offen", parts=[Value("geheim-teil", internal=True)], dates=[_YEAR]),
    Value("geheim-wert", internal=True),
]


def secrets_pattern(*more):
    """With a closure period of 200 years, 2187 would tell of 1987. An id may be any number, though."""
    ids = {
        id for model in (Unit, Descriptor, Link, Object) for id in model.objects.values_list("id", flat=True)
    }
    years = [rf"\b{year}\b" for year in (1987, 2187) if year not in ids]
    return re.compile(
        "|".join([r"geheim[-\w]*", "1980–", HIDDEN_GND, r"46\.5432", *years, *more]), re.IGNORECASE
    )


def fill():
    _import_records()
    _import_files()
    _add_what_is_internal()
    _add_registers()
    _withdraw_what_a_reader_has_taken()
    Profile.objects.create(logo=picture("PNG"), logo_type="image/png", logo_digest="abc")


def _import_records():
    place, bunker = (link(name, kind=Kind.PLACE) for name in ("Dorf Offen", "Geheim-Bunker"))
    in_hidden = [link("Geheim-Zeuge, Max", "geheimfunktion"), link("Offen, Anna", note="geheim-notiz"), place]
    in_open = [link("Offen, Anna"), link("Geheim, Otto", "creator"), link("Verein Offen", kind=Kind.SUBJECT)]
    anna = authority(
        "Offen, Anna",
        "p1",
        identifiers=[IdentifierRecord(OPEN_GND, "GND")],
        relations=[
            RelationRecord("geheimrolle", Mention(Kind.PERSON, "Geheim, Otto", "geheim5"), "geheim-ehe")
        ],
        resources=[ResourceRecord("author", text="A 2", note="geheim-brief")],
    )
    otto = authority(
        "Geheim, Otto", "geheim5", "Geheim-Name", identifiers=[IdentifierRecord(HIDDEN_GND, "GND")]
    )
    load(thesaurus=PLACES)
    load(
        fonds(
            "A",
            "Bestand Offen",
            unit("A 1", "Protokoll Offen", dates="1900", links=[*in_open, place, bunker], source_id="101"),
            unit(
                "A 2",
                "Geheim-Akte",
                unit("A 2.1", "Geheim-Blatt"),
                dates="1987",
                privacy="true",
                links=in_hidden,
                source_id="102",
            ),
            unit("A 3", "Geheim-Sache", dates="1987", classification="secret"),
            unit("A 4", "Geheim-Reihe", unit("A 4.1", "Geheim-Heft"), level="series", publishable=False),
            unit("A 5", "Offen und ohne Datum"),
            unit("A 6", "Geheim-Nachtrag", dates="1700"),
            closure_period="200",
        ),
        fonds("geheim", "Geheim-Bestand", publishable=False),
        authorities=[anna, otto],
        thesaurus=TERMS,
    )
    for name in ("Geheim, Otto", "Geheim-Bund", "Geheim-Loge", "Geheim-Rat", "Geheim-Bunker"):
        change(named(name), publishable=False)
    secret = Thesaurus.objects.create(key="geheimliste", label_en="Geheim-Liste", kind="subject")
    Descriptor.objects.create(name="Geheim-Wort", thesaurus=secret, publishable=False)


def _import_files():
    closed = {"entstehungszeitraum": period(1987, 1987), "datenschutz": "true", "schutzfrist": "200"}
    with tempfile.TemporaryDirectory() as folder:
        saved(Path(folder, "open"), sip({"offen.png": picture("PNG")}))
        saved(Path(folder, "closed"), sip({"geheim-bild.png": picture("PNG", (1, 2, 3))}, "2020/8", **closed))
        assert not ingest([Path(folder)]).refusals


def _add_what_is_internal():
    minutes, anna = coded("A 1"), named("Offen, Anna")
    change(
        minutes,
        dates=[*minutes.dates, _YEAR],
        description=dict.fromkeys(("content", "former_code", "archivist_note"), _VALUES),
        kept=[Kept("odd", UNREVIEWED), Kept("odd", "geheim-rest", internal=True)],
    )
    add_field("haus")
    add_field("geheimfeld", internal=True)
    add_field("ruhend", hidden=True)
    hide("context")
    withheld = {
        "own_geheimfeld": "eigen",
        "own_ruhend": "ruhend",
        "own_ohne": "verwaist",
        "context": "umfeld",
    }
    description = {key: [Value(f"geheim-{word}")] for key, word in withheld.items()}
    change(anna, dates=[_YEAR], description={"history": _VALUES, "own_haus": _VALUES, **description})
    sender = Function.objects.get(key="sender")
    Link.objects.create(unit=minutes, descriptor=anna, function=sender, note="geheim-link", internal=True)
    Link.objects.create(unit=coded("A"), descriptor=anna, function=sender, dates=[_YEAR])
    member = Role.objects.get(key="member-of")
    Relation.objects.create(descriptor=named("Geheim, Otto"), role=member, target=named("Verein Offen"))
    assert Reference.objects.exclude(target=None).count() == 5
    for one in (anna, named("Geheim, Otto")):
        image = picture("JPEG", comment=one.name)
        Portrait.objects.create(
            descriptor=one, credit=one.name, image=image, width=600, height=400, sha256="ab"
        )


def _add_registers():
    anna, about = named("Offen, Anna"), Function.objects.get(key="subject")
    house = Object.objects.create(
        name="Haus Offen", remarks="geheim-vermerk", dates=[_YEAR], publishable=True
    )
    vault = Object.objects.create(name="Geheim-Tresor")
    for one, descriptor in ((house, anna), (house, named("Geheim, Otto")), (vault, anna)):
        ObjectLink.objects.create(object=one, descriptor=descriptor, function=about)
    ObjectLink.objects.create(
        object=house, descriptor=anna, function=about, note="geheim-band", internal=True
    )
    for one, code in ((house, "A 1"), (house, "A 2"), (vault, "A 1")):
        ObjectUnit.objects.create(object=one, unit=coded(code))
    donor = Partner.objects.create(name="Geheim-Partner", email="geheim@example.org", descriptor=anna)
    gift = Accession.objects.create(number="geheim-1", title="Geheim-Schenkung", partner=donor)
    AccessionLink.objects.create(accession=gift, descriptor=anna, function=about, note="geheim-gabe")
    AccessionUnit.objects.create(accession=gift, unit=coded("A 1"), note="geheim-zugang")


def _withdraw_what_a_reader_has_taken():
    """So the index, harvesters, a workbook and an order have all known the unit A 6."""
    indexer.catch_up()
    reader = Client()
    assert "Geheim-Nachtrag" in reader.get("/oai?verb=ListRecords&metadataPrefix=oai_dc").text
    collect(reader, "A 5", "A 6")
    workbooks.share(Workbook.objects.get())
    assert (
        order(reader, "reading", "A 6", name="Geheim-Leserin", message="geheim-anliegen").status_code == 302
    )
    change(coded("A 6"), publishable=False)
