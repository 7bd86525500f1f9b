"""What each index and relation finds, in a small archive made for their edges."""

import tempfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from descriptors.models import Descriptor
from formats.cql.masks import quoted
from formats.records import IdentifierRecord, Kind, Value
from formats.sru import isad
from holdings.models import Unit
from ingest.run import ingest
from search.cql import finding, scanning, titles
from search.cql.indexes import INDEXES
from tests.samples import authority, fonds, link, unit, write_authority, write_thesaurus, write_units
from tests.sru.asking import ask, codes, count, diagnostics, search, texts

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

ALL = "A, A 1, A 1.1, A 2, A 3, A 4, A 10, B/07, B/8"


def fill():
    muster = {function: link("Muster, Anna", function) for function in ("creator", "architect", "subject")}
    bern, matte = (
        link(name, kind=Kind.PLACE, identifier=f"https://example.org/terms/{name.lower()}")
        for name in ("Bern", "Matte")
    )
    tree = fonds(
        "A",
        "Stadtkanzlei",
        unit(
            "A 1",
            "Rechnung der Stadt",
            unit("A 1.1", "Belege", level="sub-file", dates="12.03.1921"),
            dates="1920-1925",
            links=[muster["architect"]],
        ),
        unit("A 2", "Jahresrechnung der Stadtwerke", dates="ca. 1950", links=[muster["subject"], bern]),
        unit("A 3", "Der Stadt Rechnung", dates="s. d.", links=[matte], content="Mit einer Karte"),
        unit("A 4", "Protokoll 1920", dates="ab 1990", extent=Value("2", {"unit": "lfm"})),
        unit("A 10", "Protokoll 19", level="item", dates="1800", primary_locator="https://example.org/a.pdf"),
        unit("A 11", "Rechnung im Verborgenen", publishable=False, links=[link("Heimlich, Hans")]),
        unit("B/07", "Protokoll 1920", dates="1700", links=[link("Beispiel, Beat", "architect")]),
        unit("B/8", "Wer? <Müller> & Söhne", level="Schachtel", dates="1701"),
        dates="1700-2000",
        links=[muster["creator"]],
    )
    gnd = [IdentifierRecord("https://d-nb.info/gnd/100000001", "GND")]
    anna = authority("Muster, Anna", "p1", "Exempel, Anna", dates="1880-1960", identifiers=gnd)
    places = """
        @prefix geo: <http://www.w3.org/2003/01/geo/wgs84_pos#> .
        :bern a skos:Concept; geo:lat 46.95; geo:long 7.44; skos:prefLabel "Bern" .
        :matte a skos:Concept; geo:lat 46.94; geo:long 7.45; skos:prefLabel "Matte"; skos:broader :bern .
    """
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_units(folder / "a.xml", tree)
        write_authority(folder / "anna.xml", anna)
        write_authority(folder / "otto.xml", authority("Anna, Otto", "p2", dates="1700-1750"))
        write_thesaurus(folder / "places.ttl", places)
        assert not ingest([folder]).refusals
    box = Unit.objects.get(reference_code="B/8")
    box.level, box.level_name, box.title = "other level", "Schachtel", box.title + "\x0b"
    box.save()


FOUND = {
    'Serverchoice all "Stadt Rechnung"': "A 1, A 2, A 3",
    'SERVERCHOICE ANY "Belege Karte"': "A 1.1, A 3",
    'serverchoice all ""': ALL,
    "cql.allRecords = 1": ALL,
    '"Rechnung der Stadt"': "A 1",
    **{f'Serverchoice {r} "der Stadt"': "A 1, A 3" for r in ("=", "==", "exact", "equal", "adj")},
    "serverchoice all/literal Rechnung": "A 1, A 3",
    "Exempel": "A, A 1, A 2",
    '"A 1.1"': "A 1.1",
    "Verborgenen or Heimlich": "",
    "Bel*": "A 1.1",
    "*werke": "A 2",
    "M?ll?r or K*te": "A 3, B/8",
    "?echnung": "A 1, A 3",
    "Wer?": "",
    r"Wer\?": "B/8",
    "serverchoice =/unmasked Wer?": "B/8",
    'serverchoice all "Belege Rechnung"': "A 1.1",
    "Belege and Rechnung": "",
    "Belege or Karte and Rechnung": "A 3",
    "Belege or (Karte and Rechnung)": "A 1.1, A 3",
    "Rechnung not Karte not Stadtwerke": "A 1",
    "Rechnung not (Stadt not Karte)": "A 3",
    "isad.title = echnun": "A 1, A 2, A 3",
    'isad.title = "rechnung der stadt"': "A 1, A 2",
    'isad.title = "stadt rech"': "A 3",
    "ISAD.TITLE == Rech": "A 1",
    'title exact "der stadt r"': "A 3",
    'title == "Protokoll 19"': "A 4, A 10, B/07",
    'title == "Protokoll 19 "': "A 10",
    'title === "protokoll 19"': "A 10",
    'title = "^Protokoll 19^"': "A 10",
    'title adj "^Rech"': "",
    'title adj "^Rechnung"': "A 1",
    'title adj "*rechnung d?r"': "A 1, A 2",
    'title adj "Rechnung Stadt"': "",
    'title all "Rechnung Stadt"': "A 1, A 2, A 3",
    "dc.title == Rechnung": "",
    'dc.title == "wer muller sohne"': "B/8",
    'isad.reference == "a 1"': "A 1, A 1.1, A 10",
    'isad.reference == "A 1."': "A 1.1",
    'isad.reference = "/0"': "B/07",
    "isad.reference = .1": "A 1.1",
    'isad.reference === "B 7"': "B/07",
    'isad.reference === "A ?"': "A 1, A 2, A 3, A 4",
    'dc.identifier any "A B/8"': "A, B/8",
    "isad.descriptionlevel = Dossier": "A 1, A 1.1, A 2, A 3, A 4, B/07",
    "isad.descriptionlevel == Dossier": "A 1, A 2, A 3, A 4, B/07",
    "isad.descriptionlevel == Subdossier": "A 1.1",
    "isad.descriptionlevel == Best": "A",
    'isad.descriptionlevel any "item schachtel"': "A 10, B/8",
    **{f'isad.date {r} "1922 1950"': "A, A 1, A 2" for r in ("=", "WITHIN", "encloses")},
    'isad.date = "1921-03-01 1921-03-11"': "A, A 1",
    "isad.date==1921-03-12": "A, A 1, A 1.1",
    'isad.date exact "2500"': "A 4",
    'isad.date within "1 1700"': "A, B/07",
    'isad.date within "0 9999"': ALL,
    "date < 1701": "A, B/07",
    "date <= 1701": "A, B/07, B/8",
    "date > 2000": "A 4",
    "date >= 2000": "A, A 4",
    'date <> "1701 1999"': "B/07",
    "date < 1 or date > 9999": "",
    "isad.content = Karten": "A 3",
    "dc.description any K?rte": "A 3",
    "descriptor = Exempel": "A, A 1, A 2",
    'descriptor.name == "Muster"': "",
    'descriptor.name == "muster anna"': "A, A 1, A 2",
    'descriptor = "^Anna"': "",
    'descriptor = "^M?ster"': "A, A 1, A 2",
    "descriptor =/function=architect Muster": "A 1",
    "descriptor =/descriptor.function=Architekt/descendants Muster": "A 1, A 1.1",
    'descriptor any/function=architect "Muster Beispiel"': "A 1, B/07",
    'descriptor all "Muster Beispiel"': "",
    "descriptor =/thesaurus=places Bern": "A 2",
    "descriptor =/thesaurus=persons Bern": "",
    "descriptor =/thesaurus=Orte/narrower Bern": "A 2, A 3",
    "descriptor =/thesaurus=places *": "A 2, A 3",
    "descriptor.identifier = 100000001": "A, A 1, A 2",
    'descriptor.identifier =/function=subject "https://d-nb.info/gnd/100000001"': "A 2",
    "isad.creator = Muster and Belege": "A 1.1",
    "dc.creator = Beispiel": "",
    '>x="info:srw/cql-context-set/1/dc-v1.1" x.title == Belege': "A 1.1",
}


@pytest.mark.parametrize("query", FOUND)
def test_query_finds_these_units(query):
    assert ", ".join(codes(f"{query} sortBy isad.reference")) == FOUND[query]


REFUSED = {
    "marc.245 = a": 15,
    '>dc="urn:other" dc.title = a': 15,
    "isad.colour = a": 16,
    "title near a": 19,
    "title =/fuzzy a": 20,
    "title =/narrower a": 20,
    "descriptor =/function=astronaut a": 20,
    "descriptor =/thesaurus=architect a": 20,
    "descriptor =/narrower=false a": 20,
    "descriptor =/function=author/function=sender a": 21,
    "title < a": 22,
    "date all 1900": 22,
    f"reference = {'a' * 101}": 23,
    r"a\b": 26,
    'title = ""': 27,
    "date = 19*": 28,
    "title == R?ch": 28,
    "a*b*c*d*e*f*g*h": 30,
    "^a": 31,
    "title = a^": 32,
    '"der St*"': 33,
    'date within "1950 1900"': 36,
    "date = 1900-13-45": 36,
    "date = yesterday": 36,
    "rec.identifier = x": 36,
    f'serverchoice any "{"1900 " * 400}"': 38,
    "a prox b": 39,
    "a and/rel.combine=sum b": 46,
    "a sortBy title/locale=de": 82,
    "a sortBy title date": 84,
    "a sortBy isad.content": 88,
    "a sortBy title/ascending/descending": 90,
    "a sortBy title/respectCase": 91,
    "a sortBy title/missingOmit": 92,
}


@pytest.mark.parametrize("query", REFUSED, ids=lambda query: query[:40])
def test_unsupported_query_gets_its_diagnostic_and_no_hit(query):
    reply = search(query)

    assert (diagnostics(reply), texts(reply, "numberOfRecords")) == ([REFUSED[query]], ["0"])


def test_pattern_that_is_too_much_for_an_engine_is_no_server_error():
    reply = search(f"*{'a' * 26}?{'a' * 16}?{'a' * 12}?{'a' * 32}*")

    assert diagnostics(reply) in ([], [48])


def test_phrase_that_needs_too_many_titles_read_is_refused(monkeypatch):
    monkeypatch.setattr(titles, "_MOST_TITLES_READ", 1)

    assert diagnostics(search('title = "ung der"')) == [60]


def test_records_are_found_by_their_ids():
    bern, box = Descriptor.objects.get(name="Bern"), Unit.objects.get(reference_code="B/8")

    assert codes(f"descriptor.id =/narrower {bern.id} or rec.identifier = {box.id}") == ["A 2", "A 3", "B/8"]


def test_closest_match_comes_first_and_scores_fall_across_pages():
    scores = [float(score) for score in texts(search("Rechnung"), "score")]

    assert codes("Rechnung")[-1] == "A 2"
    assert scores[0] == 1 > scores[-1] > 0
    assert texts(search("Rechnung", startRecord=3), "score") == [str(scores[-1])]


def test_hits_are_sorted_both_ways_at_any_depth(monkeypatch):
    by_date = ["B/07", "A", "B/8", "A 10", "A 1", "A 1.1", "A 2", "A 4", "A 3"]
    assert codes("* sortBy isad.date") == by_date
    assert codes("*", version="1.1", sortKeys="isad.date,,0") == by_date[::-1]
    assert codes("Rechnung sortBy dc.title/sort.ascending") == ["A 3", "A 2", "A 1"]

    monkeypatch.setattr(finding, "_DEEP", 2)
    assert codes("* sortBy date/descending", startRecord=4, maximumRecords=2) == by_date[::-1][3:5]
    assert codes("* sortBy date/descending", startRecord=8, maximumRecords=5) == by_date[::-1][7:]


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("A 2", {"beginDateISO": "1950-01-01", "beginApprox": "1", "endApprox": "1"}),
        ("A 3", {"beginDateISO": "0001-01-01", "endDateISO": "9999-12-31", "beginApprox": "0"}),
        ("A 4", {"beginDateISO": "1990-01-01", "endDateISO": "9999-12-31", "extent": "2 lfm"}),
        ("A 10", {"hasDigitizedItems": "1", "creator": "Muster, Anna", "descriptionlevel": "Item"}),
        (
            "B/8",
            {"hasDigitizedItems": "0", "title": "Wer? <Müller> & Söhne", "descriptionlevel": "Schachtel"},
        ),
    ],
)
def test_record_says_what_archives_online_shows(code, expected):
    reply = search(f'reference === "{code}"')

    assert {name: texts(reply, name)[0].strip() for name in expected} == expected


@pytest.mark.parametrize(
    ("query", "names"),
    [
        ("cql.allRecords = 1", ["Anna, Otto", "Muster, Anna"]),
        ("* sortBy descriptor.name/descending", ["Muster, Anna", "Anna, Otto"]),
        ("Anna and date > 1800", ["Muster, Anna"]),
        ("descriptor.identifier = 100000001", ["Muster, Anna"]),
        ("Bern or Beispiel or Heimlich", []),
    ],
)
def test_schema_eac_finds_authority_records(query, names):
    reply = search(query, recordSchema="eac-cpf")

    assert [record.findtext(".//{*}part") for record in reply.iter("{*}eac-cpf")] == names
    assert texts(reply, "numberOfRecords") == [str(len(names))]


def test_authority_records_have_no_index_of_units():
    assert diagnostics(search("title = a", recordSchema="eac")) == [16]
    assert diagnostics(search("descriptor =/narrower a", recordSchema="eac")) == [20]


def scanned(clause, **parameters):
    reply = ask(operation="scan", version="1.2", scanClause=clause, **parameters)
    assert diagnostics(reply) == []
    return list(zip(texts(reply, "value"), map(int, texts(reply, "numberOfRecords")), strict=True))


def test_scan_lists_each_term_once_with_its_number_of_units():
    assert scanned("title = prot", maximumTerms=3) == [
        ("Protokoll 19", 1),
        ("Protokoll 1920", 2),
        ("Rechnung der Stadt", 1),
    ]
    assert scanned('descriptor =/thesaurus=places/narrower ""') == [("Bern", 2), ("Matte", 1)]
    assert scanned("descriptor = c", maximumTerms=2) == [("Exempel, Anna", 3), ("Matte", 1)]
    assert scanned("isad.creator = c") == [("Exempel, Anna", 9), ("Muster, Anna", 9)]
    assert scanned("descriptionlevel = i", lang="en") == [("Item", 1), ("Schachtel", 1), ("Sub-file", 1)]


@pytest.mark.parametrize("index", ["isad.title", "isad.reference", "isad.descriptionlevel", "descriptor"])
def test_scan_opens_at_any_term_and_position_and_counts_as_a_search_does(index, monkeypatch):
    terms = scanned(f'{index} = ""')
    assert len(terms) > 4
    assert [count(f"{index} === {quoted(term)}") for term, _ in terms] == [number for _, number in terms]

    monkeypatch.setattr(scanning, "_BATCH", 2)
    for place, (term, _) in enumerate(terms):
        for position in (0, 1, 4):
            start = max(place + 1 - position, 0)
            page = scanned(f"{index} = {quoted(term)}", responsePosition=position, maximumTerms=3)
            assert page == terms[start : start + 3]


def test_scan_marks_the_ends_of_the_list():
    reply = ask(scanClause='descriptionlevel = ""')

    assert texts(reply, "whereInList") == ["first", "inner", "inner", "inner", "last"]
    assert texts(ask(scanClause="title = w"), "whereInList") == ["last"]


_PIECES = [*"*?^ .-/1aä½ß_\x00\u0301\u00ad\U0001d11e\uffff", r"\*", "1920", "Rechnung", "der", "0"]


@settings(max_examples=80)
@given(
    st.sampled_from([index for index in INDEXES if "_" not in index.name]).flatmap(
        lambda index: st.sampled_from([f"{index} {relation}" for relation in index.relations])
    ),
    st.lists(st.sampled_from(_PIECES), max_size=5).map("".join),
    st.sampled_from(["isad", "eac-cpf"]),
)
def test_any_term_gets_hits_or_a_diagnostic(start, term, schema):
    reply = search(f'{start} "{term}"', recordSchema=schema, maximumRecords=1)

    assert len(texts(reply, "record")) == min(int(texts(reply, "numberOfRecords")[0]), 1)
    assert not (diagnostics(reply) and texts(reply, "record"))
    assert ask(scanClause=f'{start} "{term}"', maximumTerms=2, responsePosition=2).tag.endswith(
        "scanResponse"
    )


def test_unit_that_was_just_hidden_is_gone_while_the_index_lags():
    Unit.objects.filter(reference_code="A 2").update(hidden=True)  # The outbox does not hear of it.

    assert codes("Rechnung sortBy reference") == ["A 1", "A 3"]
    assert scanned("title = j", maximumTerms=1) == [("Protokoll 19", 1)]


@pytest.mark.parametrize(
    ("given", "shown"),
    [
        ({"extent": "23", "medium": "Briefe"}, "23 Briefe"),
        ({"extent": Value("2", {"unit": "lfm"}), "medium": "Papier"}, "2 lfm; Papier"),
        ({"medium": "Pergament", "extent_description": "Siegel fehlt"}, "Pergament; Siegel fehlt"),
    ],
)
def test_extent_says_what_it_counts(given, shown):
    record, _ = unit("A 1", "Briefe", **given)
    assert isad.description(record, "", []).findtext(".//{*}extent") == shown
