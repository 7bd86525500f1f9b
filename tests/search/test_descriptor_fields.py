"""The descriptor search by field and date (requirement 13)."""

import pytest

from formats import isaar
from formats.dates import Span
from formats.records import IdentifierRecord, Value
from tests.portal.visiting import Page
from tests.samples import authority
from tests.search.asking import change, load, named, names

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]


def word_in(key):
    return f"x{key.replace('_', '')}x"


def fill():
    gnd = [IdentifierRecord("https://example.org/gnd/118540963", "GND")]
    people = [
        authority("Alt, Anna", "a", dates="1790-1870"),
        authority("Jung, Jakob", "j", dates="12.9.1848-1920"),
    ]
    load(authorities=[*people, authority("Voll, Vera", "v", identifiers=gnd)])
    description = {key: [Value(word_in(key))] for key in isaar.DESCRIPTION_ELEMENTS}
    description["external_links"].append(Value("Lexikon", {"uri": "https://example.org/lemma/4711"}))
    description["occupations"].append(Value("Notarin", dates=[Span("ab Ostern 1901", "1901")]))
    description["status"].append(Value("geheim", internal=True))
    change(named("Voll, Vera"), description=description, dates=[Span(word_in("dates"))])


def test_every_isaar_element_can_be_picked_and_finds_only_its_own_words(client):
    offered = Page(client, "/descriptors/").root.xpath('//select[@name="field"]//option/@value')
    assert set(isaar.ELEMENTS) < set(offered)
    for key in isaar.ELEMENTS:
        page = Page(client, f"/descriptors/?field={key}&q={word_in(key)}")
        assert (page.count, word_in(key) in page.text('//ol[@class="hits"]')) == (1, True), key
        assert [field for field in isaar.ELEMENTS if names(q=word_in(key), field=field)] == [key]


def test_addresses_dates_within_a_field_and_identifiers_are_found():
    for field, words in [
        ("external_links", "lemma/4711"),
        ("occupations", "1901"),
        ("identifier", "118540963"),
    ]:
        assert names(q=words, field=field) == ["Voll, Vera"]
    assert names(q="geheim", field="status") == []


def test_all_fields_are_those_that_describe_the_descriptor():
    assert (
        names(q=word_in("history"), field="all") == names(q=word_in("dates"), field="all") == ["Voll, Vera"]
    )
    assert names(q=word_in("institution"), field="all") == []


@pytest.mark.parametrize("date", ["1848", "12.9.1848", "1848-09-12", "12. September 1848"])
def test_date_finds_all_who_lived_then_and_first_who_was_born_then(date):
    assert names(q=date, field="dates") == ["Jung, Jakob", "Alt, Anna"]
    assert names(q=date, field="dates", match="begins") == ["Jung, Jakob"]


def test_field_and_dates_combine():
    assert names(q="j", field="identifier", from_=1900) == ["Jung, Jakob"]
    assert names(q="j", field="identifier", to="11.9.1848") == []


def test_hit_shows_a_passage_for_each_word(client):
    page = Page(client, f"/descriptors/?field=all&q=notarin+{word_in('history')}")
    assert page.texts('//ol[@class="hits"]//p[mark]') == [
        f"History: {word_in('history')}",
        "Occupations: Notarin",
    ]
