"""A hit shows why it is one."""

import pytest

from tests.portal.visiting import Page
from tests.samples import authority, fonds, link, unit
from tests.search.asking import load

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

FILLER = " ".join(f"Wort{number}" for number in range(100, 160))


def fill():
    load(
        fonds(
            "A",
            "Gemeinderat",
            unit("A 1", "Protokolle", dates="1918-1925"),
            unit(
                "A 3", "Lehenbrief", content=f"{FILLER} Zins {FILLER[:170]} Kloster {FILLER} Mühle {FILLER}"
            ),
            unit(
                "A 2",
                "Volksschulgesetz",
                note="Aus dem Thal",
                links=[link("Gotthelf, Jeremias", identifier="p1")],
            ),
        ),
        authorities=[authority("Gotthelf, Jeremias", "p1", "Bitzius, Albert")],
    )


def hit(client, words):
    page = Page(client, f"/search/?q={words}")
    return page.text('//ol[@class="hits"]/li[1]'), page.texts('//ol[@class="hits"]/li[1]//mark')


def test_inflected_word_year_and_title_above_are_marked(client):
    assert hit(client, "Gemeinderat+Protokoll+1920")[1] == ["Protokolle", "1918-1925", "Gemeinderat"]


def test_match_in_another_element_is_shown_with_its_label(client):
    text, marked = hit(client, "Gesetz+Tal")
    assert marked == ["Volksschulgesetz", "Thal"]
    assert "Notes: Aus dem Thal" in text


def test_linked_person_is_named_with_the_variant_that_matched(client):
    assert "Linked person: Gotthelf, Jeremias, also known as Bitzius, Albert" in hit(client, "Bitzius")[0]


def test_excluded_word_is_not_marked(client):
    assert hit(client, "Volksschulgesetz+-(Thal+Berg)")[1] == ["Volksschulgesetz"]


@pytest.mark.parametrize("words", ["Bitzius", "Gesetz+Albert+Bitzius"])
def test_descriptors_that_fit_stand_above_the_units(client, words):
    assert Page(client, f"/search/?q={words}").texts('//*[@class="named"]//li/a') == ["Gotthelf, Jeremias"]


def test_passages_that_overlap_are_one_and_a_gap_has_one_ellipsis(client):
    text, marked = hit(client, "Zins+Kloster+Mühle")
    assert marked == ["Zins", "Kloster", "Mühle"]
    assert "…" not in text[text.index("Zins") : text.index("Kloster")]
    assert text[text.index("Kloster") : text.index("Mühle")].count("…") == 1


def test_hit_whose_title_has_the_words_shows_how_its_content_begins(client):
    assert "Wort100 Wort101" in hit(client, "Lehenbrief")[0]


def test_hit_in_the_archive_plan_shows_why_it_is_one(client):
    page = Page(client, "/plan/?q=Bitzius+Tal")
    assert "Notes: Aus dem Thal" in page.text()
    assert "Linked person: Gotthelf, Jeremias, also known as Bitzius, Albert" in page.text()
    assert "Wort100" not in Page(client, "/plan/?q=Lehenbrief").text()
