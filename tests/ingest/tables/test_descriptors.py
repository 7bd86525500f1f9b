import pytest

from descriptors.models import Descriptor, Reference, Relation
from tests.corpus import corpus
from tests.ingest.deliveries import every_row, named, take
from tests.ingest.tables.sheets import table, warnings


def references():
    return sorted(
        Reference.objects.exclude(target=None).values_list("descriptor__name", "kind", "target__name")
    )


def test_a_row_gives_names_dates_identifiers_relations_and_flags(deliver):
    table(
        deliver,
        "Nachname;Vorname;Nebenformen;geboren;gestorben;GND;Beziehungen;publizierbar\n"
        "Muster;Eva;Muster, E.|Evi;3.4.1850;1920;000000001;Tochter von: Muster, Jon;\nMuster;Jon;;;;;;nein",
    )

    eva = named("Muster, Eva")
    assert (eva.thesaurus.key, eva.dates[0].start, eva.dates[0].end) == ("persons", "1850-04-03", "1920")
    assert [name.text for name in eva.names.all()] == ["Muster, Eva", "Muster, E.", "Evi"]
    assert list(eva.identifiers.values_list("scheme", "value")) == [("GND", "000000001")]
    assert list(Relation.objects.values_list("role__key", "target__public")) == [("child-of", False)]


def test_names_in_several_languages_are_parallel(deliver):
    table(deliver, "Name (de),Name FR,nome italiano\nGenf,Genève,Ginevra")

    assert list(named("Genf").names.values_list("form", "language")) == [
        *[("preferred", "de"), ("parallel", "fr"), ("parallel", "it")]
    ]


@pytest.mark.parametrize(
    "text",
    [
        "Begriff,Oberbegriff,siehe auch\nBrücke,Bau,Fluss\nBau,,\nFluss,,",
        "id,terme,terme générique,voir aussi\nb,Brücke,a,3\na,Bau,,\n3,Fluss,,",
        "id,parent_id,term,related\n2,1.0,Brücke,Fluss\n1,0,Bau,\n3,,Fluss,",
    ],
)
def test_references_name_their_target_by_id_or_name(deliver, text):
    table(deliver, "ID,Ort\n1,Bern\n3,Thun", "first.csv")

    assert warnings(table(deliver, text)) == []
    assert references() == [("Brücke", "broader", "Bau"), ("Brücke", "see-also", "Fluss")]


def test_a_broader_name_that_fits_two_rows_is_reported(deliver):
    report = table(deliver, "ID,Ort,Oberbegriff\n1,Wil,\n2,Wil,\n3,Au,Wil")

    assert warnings(report) == [
        'row 4: column C ("Oberbegriff"): "Wil" fits rows 2 and 3, so the reference stays open. Use an id'
    ]
    assert references() == []


@pytest.mark.parametrize(
    ("name", "text", "options", "expected"),
    [
        ("a.csv", "Name,Typ\nA,Körperschaft", {}, ("corporate-body", "corporate-bodies")),
        ("a.csv", "Name,Thesaurus\nA,Familles", {}, ("family", "families")),
        ("a.csv", "Name,Typ,Thesaurus\nA,Ort,Alte Fluren", {}, ("place", "alte-fluren")),
        ("a.csv", "Name\nA", {"thesaurus": "persons"}, ("person", "persons")),
        ("a.csv", "Lieu\nA", {"thesaurus": "alps"}, ("place", "alps")),
        ("liste_orte.csv", "Name\nA", {}, ("place", "places")),
        ("a.csv", "Name\nA", {}, ("subject", "subjects")),
    ],
)
def test_kind_and_thesaurus_come_from_cell_option_header_or_file_name(deliver, name, text, options, expected):
    table(deliver, text, name, **options)

    assert (named("A").kind, named("A").thesaurus.key) == expected


def test_coordinates_are_converted_and_a_bad_pair_is_kept(deliver):
    report = table(deliver, "Name;X;Y\nBern;200'000;600'000\nNirgends;99999;5")

    assert (named("Bern").latitude, named("Bern").longitude) == pytest.approx((46.95108, 7.43863), abs=5e-5)
    assert [item.text for item in named("Nirgends").kept] == ["99999", "5"]
    assert warnings(report)[0].startswith('row 3: column B ("X"): "99999 / 5" is no position')


def test_namesakes_without_ids_keep_their_addresses_when_a_row_is_added_before_them(deliver):
    table(deliver, "Ort,PLZ\nWil,1\nWil,2")
    before = {place.kept[0].text: place.id for place in Descriptor.objects.all()}

    table(deliver, "Ort,PLZ\nWil,3\nWil,1\nWil,2")

    after = {place.kept[0].text: place.id for place in Descriptor.objects.all()}
    assert before.items() < after.items()


def test_a_body_does_not_replace_the_place_whose_id_and_name_it_shares(deliver):
    table(deliver, "ID,Ort\n1,Bern", "a.csv")
    table(deliver, "ID,Körperschaft\n1,Stadt Bern", "b.csv")

    assert Descriptor.objects.count() == 2


@pytest.mark.parametrize(
    ("name", "thesaurus", "places", "located", "below"),
    [("AMTOVZ_CSV_LV95.csv", "", 5733, 5733, 0), ("swiss-places.csv", "places", 7964, 5673, 7938)],
)
def test_the_places_of_switzerland_load_as_a_thesaurus(deliver, name, thesaurus, places, located, below):
    report = take(corpus("places", name), thesaurus=thesaurus)
    before = every_row()

    assert (report.warnings, Descriptor.objects.filter(thesaurus__key="places").count()) == ([], places)
    assert (
        Descriptor.objects.filter(latitude__range=(45.8, 47.9), longitude__range=(5.9, 10.5)).count()
        == located
    )
    assert len(references()) == below
    assert take(corpus("places", name)).descriptors.unchanged == places
    assert every_row() == before


def test_a_type_that_says_more_than_the_kind_is_kept(deliver):
    table(deliver, "Ort;Typ\nBern;Ort\nThun;Gemeinde\nAllmend;Flurname")

    assert [[item.text for item in named(name).kept] for name in ("Bern", "Thun", "Allmend")] == [
        [],
        ["Gemeinde"],
        ["Flurname"],
    ]
