"""Own fields on the page, in the API and in the descriptor search (requirements 1 and 13)."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from descriptors.models import Descriptor, Function, Link, OwnField
from formats.records import Value
from holdings.models import Change, Unit
from portal.viewing.hyperlinks import addresses_worth_following
from search import indexer
from search.documents.descriptors import descriptor_documents
from tests.own_fields.samples import (
    ANNA,
    GUILDS,
    add_a_field_of_each_type,
    add_descriptor,
    add_field,
    export,
    hide,
    texts_of,
    thesaurus,
)
from tests.portal.visiting import Page
from tests.search.asking import change, names

pytestmark = pytest.mark.usefixtures("archive")


@pytest.fixture
def anna(archive):
    add_a_field_of_each_type()
    return add_descriptor("Muster, Anna", **ANNA)


def test_page_shows_each_type_in_the_readers_language(client, anna):
    page = Page(client, anna.get_absolute_url())
    shown = {label: page.values(label)[0] for label in ("House", "Admitted", "Councillor", "Anecdote")}
    assert shown == {
        "House": "Zum Goldenen Schlüssel",
        "Admitted": "12.09.1848",
        "Councillor": "Yes",
        "Anecdote": "Kaufte <Salz> & Wein. Verkaufte beides.",
    }
    assert ANNA["own_picture"] in page.root.xpath("//dd//a/@href")
    assert Page(client, f"{anna.get_absolute_url()}?lang=de").values("Zunft") == ["Pfistern"]


def test_api_gives_the_values_and_says_what_the_fields_are(client, anna):
    description = client.get(f"/api/v1/descriptors/{anna.id}/").json()["description"]
    assert {key: values[0]["text"] for key, values in description.items()} == ANNA
    assert description["own_admitted"][0]["dates"][0]["from"] == "1848-09-12"
    fields = client.get("/api/v1/thesauri/?lang=de").json()["results"][0]["fields"]
    assert [field["key"] for field in fields] == list(ANNA)
    assert fields[6] == {
        "key": "own_guild",
        "label": "Zunft",
        "type": "choice",
        "choices": [{"value": "Bakers", "label": "Pfistern"}, {"value": "Tanners", "label": "Gerwern"}],
    }


def test_own_field_can_be_picked_and_finds_only_its_own_words(client, anna):
    add_descriptor("Schlüssel, Beat", own_anecdote="Ein goldener Schlüssel", history="Schlüssel")
    option = '//select[@name="field"]//option[@value="own_house"]'
    assert Page(client, "/descriptors/").texts(option) == ["House (Persons)"]
    for words in ("schlussel", "Schluessel golden", "lüss"):
        assert names(q=words, field="own_house") == ["Muster, Anna"], words
    assert names(q="gold schl", field="own_house", match="begins") == ["Muster, Anna"]
    assert names(q="lüss", field="own_house", match="begins") == names(q="salz", field="own_house") == []
    for field in ("own_house", "all"):
        page = Page(client, f"/descriptors/?field={field}&q=zum")
        assert page.texts('//ol[@class="hits"]//p[mark]') == ["House: Zum Goldenen Schlüssel"]


def test_whole_word_comes_before_a_part_of_one():
    add_field("house")
    add_descriptor("Alt", own_house="Steinbock")
    add_descriptor("Jung", own_house="Zum Stein")
    assert names(q="stein", field="own_house") == ["Jung", "Alt"]


def test_numbers_choices_and_yes_or_no_are_found_by_what_they_mean(anna):
    add_descriptor("Beat", own_children="1", own_fortune="1200.5", own_councillor="no", own_guild="Tanners")
    for field, words, found in [
        ("own_children", "1", "Beat"),
        ("own_children", "012", "Muster, Anna"),
        ("own_fortune", "1'200,50", "Beat"),
        ("own_fortune", "-1200.5", "Muster, Anna"),
        ("own_councillor", "ja", "Muster, Anna"),
        ("own_councillor", "non", "Beat"),
        ("own_guild", "Tanneurs", "Beat"),
        ("all", "Pfistern", "Muster, Anna"),
    ]:
        assert names(q=words, field=field) == [found], (field, words)


def test_date_finds_the_values_that_overlap_with_it(client, anna):
    add_descriptor("Jahr", own_admitted="1848")
    add_descriptor("Monat", own_admitted=["1848-10", "0853"])
    for words, found in {
        "12. September 1848": ["Jahr", "Muster, Anna"],
        "13.9.1848": ["Jahr"],
        "1848-10-31": ["Jahr", "Monat"],
        "1840-1850": ["Jahr", "Monat", "Muster, Anna"],
        "vor 900": ["Monat"],
        "1849": [],
    }.items():
        assert sorted(names(q=words, field="own_admitted")) == found, words
    assert "Admitted: 12.09.1848" in Page(client, "/descriptors/?field=own_admitted&q=1840-1850").text()


def test_thesauri_may_give_one_key_different_types():
    add_field("size", "whole-number")
    add_field("size", of="places")
    add_descriptor("Anna", own_size="120")
    add_descriptor("Beat", own_size="12")
    add_descriptor("Bern", of="places", own_size="120 Häuser")
    assert sorted(names(q="12", field="own_size")) == ["Beat", "Bern"]


def everything_public(client, descriptor, folder):
    addresses = [descriptor.get_absolute_url(), f"/api/v1/descriptors/{descriptor.id}/", "/api/v1/thesauri/"]
    addresses.append("/descriptors/?field=all&q=muster")
    files = export(folder, "eac") + export(folder, "csv")
    texts = [client.get(address).text for address in addresses] + [path.read_text() for path in files]
    return "\n".join([*texts, repr(list(descriptor_documents([descriptor.id])))]).lower()


@pytest.mark.parametrize("how", ["internal", "hidden", "deleted", "moved", "value"])
def test_value_for_staff_reaches_no_page_index_api_or_export(client, tmp_path, how):
    field = add_field("debts", label_en="Schuldenlast")
    anna = add_descriptor("Muster, Anna", own_debts="Spielverlust")
    assert names(q="spielverlust", field="all") == ["Muster, Anna"]
    assert "spielverlust" in everything_public(client, anna, tmp_path)
    if how == "deleted":
        field.delete()
    elif how == "moved":
        change(anna, thesaurus=thesaurus("families"))
    elif how == "value":
        change(anna, description={"own_debts": [Value("Spielverlust", internal=True)]})
    else:
        change(field, **{how: True})

    public = everything_public(client, anna, tmp_path)
    assert "spielverlust" not in public
    assert names(q="spielverlust", field="all") == []
    assert texts_of("Muster, Anna") == {"own_debts": "Spielverlust"}
    asked = client.get("/api/v1/descriptors/?field=own_debts&q=spielverlust")
    if how in ("moved", "value"):
        assert asked.json()["count"] == 0
    else:
        assert asked.status_code == 400
        assert "schuldenlast" not in public
        assert "own_debts" not in public


def test_hidden_standard_field_leaves_the_portal_and_comes_back(client, tmp_path):
    anna = add_descriptor("Muster, Anna", history="Spielverlust")
    add_descriptor("Muster", of="families", history="Spielverlust der Familie")
    assert len(names(q="spielverlust", field="history")) == 2
    hide("history")
    assert names(q="spielverlust", field="history") == names(q="spielverlust", field="all") == ["Muster"]
    Descriptor.objects.get(name="Muster").delete()
    assert "spielverlust" not in everything_public(client, anna, tmp_path)
    hide()
    assert names(q="spielverlust", field="history") == ["Muster, Anna"]


def test_field_of_a_thesaurus_that_the_public_does_not_know_is_not_offered(client):
    type(thesaurus()).objects.create(key="wards", kind="person")
    add_field("guardian", of="wards")
    assert "own_guardian" not in client.get("/descriptors/").text
    assert "own_guardian" not in client.get("/api/v1/descriptors/?field=unknown").text


def test_changed_type_or_choices_are_shown_and_searched_at_once(client):
    admitted, guild = add_field("admitted"), add_field("guild", "choice", choices="Pfistern")
    anna = add_descriptor("Muster, Anna", own_admitted="12.9.1848", own_guild="Pfistern")
    assert names(q="1840-1850", field="own_admitted") == names(q="Bakers", field="own_guild") == []
    change(admitted, type="date")
    change(guild, choices=GUILDS)
    assert names(q="1840-1850", field="own_admitted") == names(q="Bakers", field="own_guild") == [anna.name]
    assert Page(client, anna.get_absolute_url()).values("Guild") == ["Bakers"]


def test_change_reindexes_only_those_who_fill_the_field_and_a_new_label_nobody(anna):
    add_descriptor("Beat", history='Says "own_house":[{')
    indexer.catch_up()
    house = OwnField.objects.get(key="house")
    change(house, label_fr="Maison")
    for_the_index = Change.objects.exclude(kind="descriptor-record")
    assert not for_the_index.exists()
    change(house, hidden=True)
    assert list(for_the_index.values_list("record_id", flat=True)) == [anna.id]


def test_descriptor_is_a_hyperlink_only_for_a_field_that_its_page_shows():
    add_field("house")
    add_field("debts", internal=True)
    hide("history")
    unit = Unit.objects.create(title="Brief")
    told = add_descriptor("Anna", own_house="Zum Stein")
    untold = add_descriptor("Beat", own_debts="Viele", history="Lang")
    for descriptor in (told, untold):
        Link.objects.create(unit=unit, descriptor=descriptor, function=Function.objects.get(key="author"))
    assert list(addresses_worth_following([told.id, untold.id], unit)) == [told.id]


def test_more_hits_with_own_fields_take_no_more_queries(client, anna):
    def queries():
        indexer.catch_up()
        with CaptureQueriesContext(connection) as captured:
            assert "House:" in client.get("/descriptors/?field=own_house&q=zum").text
            assert list(descriptor_documents(list(Descriptor.objects.values_list("id", flat=True))))
        return len(captured)

    queries()
    few = queries()
    for number in range(5):
        add_descriptor(f"Muster {number}", **ANNA)
    assert queries() == few
