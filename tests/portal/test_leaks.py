"""Nothing hidden shows anywhere. All of it has the word "geheim" in it, or the year 1987."""

import re
from collections import Counter
from urllib.parse import parse_qs, urljoin, urlsplit

import pytest
from lxml import html

from descriptors.models import Descriptor, Function, Link, Reference, Relation, Role, Thesaurus
from formats.dates import Span
from formats.records import Kept, Kind, Mention, RelationRecord, ResourceRecord, Value
from holdings.models import Unit
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, coded, codes, load, named, names

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

# With a closure period of 200 years, 2187 would tell of 1987.
SECRETS = ("geheim", "1987", "1980–", "2187")
TERMS = """
:oben a skos:Concept; skos:prefLabel "Geheimbund" .
:mitte a skos:Concept; skos:prefLabel "Verein"; skos:broader :oben; skos:related :daneben .
:unten a skos:Concept; skos:prefLabel "Geheimloge"; skos:broader :mitte .
:daneben a skos:Concept; skos:prefLabel "Geheimrat" .
"""


def fill():
    in_hidden = [link("Geheimzeuge, Max", "geheimfunktion"), link("Offen, Anna", note="geheime Notiz")]
    in_open = [link("Offen, Anna"), link("Geheim, Otto", "author"), link("Verein", kind=Kind.SUBJECT)]
    person = authority(
        "Offen, Anna",
        "p1",
        relations=[RelationRecord("geheimrolle", Mention(Kind.PERSON, "Geheim, Otto", "p2"), "geheime Ehe")],
        resources=[ResourceRecord("author", text="A 2", note="geheimer Brief")],
    )
    load(
        fonds(
            "A",
            "Bestand",
            unit("A 1", "Protokoll", dates="1900", links=in_open),
            unit(
                "A 2",
                "Geheimakte",
                unit("A 2.1", "Geheimblatt"),
                dates="1987",
                privacy="true",
                links=in_hidden,
            ),
            unit("A 3", "Geheimsache", dates="1987", classification="secret"),
            unit("A 4", "Geheimreihe", unit("A 4.1", "Geheimheft"), level="series", publishable=False),
            unit("A 5", "Ohne Datum"),
            closure_period="200",
        ),
        fonds("geheim", "Geheimbestand", publishable=False),
        authorities=[person, authority("Geheim, Otto", "p2", "Geheimname")],
        thesaurus=TERMS,
    )
    for name in ("Geheim, Otto", "Geheimbund", "Geheimloge", "Geheimrat"):
        change(named(name), publishable=False)
    secret = Thesaurus.objects.create(key="geheimliste", label_en="Geheimliste", kind="subject")
    Descriptor.objects.create(name="Geheimwort", thesaurus=secret, publishable=False)

    minutes, year = coded("A 1"), Span("1987", "1987", "1987", internal=True)
    values = [Value("Offen", parts=[Value("geheimer Teil", internal=True)], dates=[year])]
    values.append(Value("geheimer Wert", internal=True))
    change(
        minutes,
        dates=[*minutes.dates, year],
        description={"content": values, "former_code": values},
        kept=[Kept("odd", "geheimer Rest")],
    )
    change(named("Offen, Anna"), dates=[year], description={"history": values})
    sender = Function.objects.get(key="sender")
    Link.objects.create(
        unit=minutes, descriptor=named("Offen, Anna"), function=sender, note="geheim", internal=True
    )
    Link.objects.create(unit=coded("A"), descriptor=named("Offen, Anna"), function=sender, dates=[year])
    Relation.objects.create(
        descriptor=named("Geheim, Otto"), role=Role.objects.get(key="member-of"), target=named("Verein")
    )
    assert Reference.objects.exclude(target=None).count() == 3


def starts():
    yield from ["/", "/api/v1/", "/search/?q=offen", "/thesauri/subjects/?q=e", "/descriptors/?q=e&field=all"]
    yield from [f"/api/v1/{name}/" for name in ("units", "descriptors", "thesauri", "functions", "roles")]
    yield from [
        f"/{path}/suggestions/?q={words}" for path in ("search", "api/v1") for words in ("ge", "of", "a")
    ]
    yield "/api/v1/descriptors/index/"
    for id in Unit.objects.values_list("id", flat=True):
        yield from [f"/units/{id}/", f"/api/v1/units/{id}/", f"/api/v1/units/{id}/children/"]
        yield from [f"/plan/branch/?unit={id}", f"/search/?within={id}", f"/search/fields/?fonds={id}"]
    for id in Descriptor.objects.values_list("id", flat=True):
        yield from [f"/descriptors/{id}/", f"/api/v1/descriptors/{id}/", f"/descriptors/?broader={id}"]
        yield from [f"/search/?descriptor={id}&narrower=true", f"/thesauri/subjects/?descriptor={id}"]


def test_crawl_of_all_pages_and_replies_finds_nothing_hidden(client):
    waiting, statuses = list(starts()), Counter()
    seen = set(waiting)
    while waiting:
        address = waiting.pop()
        response = client.get(address)
        statuses[response.status_code] += 1
        # An id may be any number.
        text = re.sub(r'(?<=[=/])\d+|(?<=":)\d+', "", response.text.lower())
        assert not [word for word in SECRETS if word in text], address
        if response["Content-Type"].startswith("text/html") and text.strip():
            for target in html.document_fromstring(response.text).xpath("//a/@href | //@hx-get"):
                target = urljoin(address, target).partition("#")[0]
                is_near = len(parse_qs(urlsplit(target).query)) <= 1  # Facets combine without end.
                if is_near and target[0] == "/" and target != "/desk/" and target not in seen:
                    seen.add(target)
                    waiting.append(target)
    assert statuses.keys() == {200, 404}
    assert statuses[200] > 80


@pytest.mark.parametrize(
    "words",
    ["geheim", "Geheimakte", "Geheimblatt", "Geheimname", "Geheimzeuge", "geheimer", "geheime", "1987"],
)
def test_hidden_words_find_nothing(words):
    assert codes(q=words) == codes(name=words, narrower=1) == codes(reference=words) == []
    assert names(q=words, field="all") == []


def test_hidden_dates_find_nothing():
    assert codes(from_=1901) == names(from_=1901) == []


@pytest.mark.parametrize(
    "address", ["/api/v1/units/?function={}funktion", "/descriptors/?thesaurus={}liste", "/thesauri/{}liste/"]
)
def test_list_entry_that_only_hidden_records_use_is_unknown(client, address):
    assert Function.objects.filter(key="geheimfunktion").exists()
    hidden, unknown = (client.get(address.format(word)) for word in ("geheim", "nirgends"))
    assert hidden.status_code == unknown.status_code != 200


def test_counts_leave_hidden_units_out(client):
    assert client.get(f"/api/v1/descriptors/{named('Offen, Anna').id}/").json()["unit_count"] == 2
    assert client.get(f"/api/v1/units/{coded('A').id}/children/").json()["count"] == 2
