"""From a unit to its siblings in the archive plan, to its neighbours among the hits, and to its citation."""

from urllib.parse import urlencode

import bibtexparser
import pytest
import rispy
from django.db import connection

from holdings.models import LAST, Unit
from portal.viewing import neighbours
from portal.viewing.siblings import siblings_of
from search.engines.base import Unavailable
from tests.portal.visiting import Page
from tests.samples import fonds, unit
from tests.search.asking import coded, load

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

SIBLINGS, STEPS = '//*[@class="siblings"]/li', '//nav[@aria-label="Hits of your search"]'


def fill():
    files = [unit(f"A {n}", "Akte", publishable=n != 9) for n in range(1, 71)]
    letters = [unit(f"B/{n}", "Brief " + "und so " * n, dates=str(1900 - n)) for n in range(1, 6)]
    load(fonds("A", "Amt", unit("R", "Reihe", *files, level="series")), fonds("B", "Nachlass", *letters))


def page_of(client, code, **parameters):
    return Page(client, f"{coded(code).get_absolute_url()}?{urlencode(parameters)}")


def test_plan_opens_at_the_unit_below_its_ancestors_and_among_its_public_siblings(client):
    page = page_of(client, "A 7")
    assert page.texts('//*[@id="plan"]//*[@class="above"]') == ["A Amt", "R Reihe"]
    near = [f"A {n} Akte" for n in (3, 4, 5, 6, 7, 8, 10, 11, 12)]
    assert page.texts(SIBLINGS) == ["Show the units before", *near, "Show the units after"]
    assert page.texts('//*[@id="plan"]//*[@aria-current]') == ["A 7 Akte"]
    assert page.follow("Show the units after").texts('//*[@id="plan"]//*[@aria-current]') == ["A 13 Akte"]


def test_top_unit_stands_among_the_other_top_units(client):
    assert page_of(client, "B").texts(SIBLINGS) == ["A Amt", "B Nachlass 5 units below"]


def test_more_either_way_reaches_every_sibling_once_and_in_order(client):
    def unfolded(page, path):
        for item in page.root.xpath(path):
            more = item.xpath("a/@hx-get")
            yield from (
                unfolded(Page(client, more[0]), "//li") if more else item.xpath(".//*[@class='code']/text()")
            )

    assert list(unfolded(page_of(client, "A 35"), SIBLINGS)) == [f"A {n}" for n in range(1, 71) if n != 9]


@pytest.mark.skipif(connection.vendor != "sqlite", reason="It counts the steps of SQLite's virtual machine.")
@pytest.mark.parametrize("placed", [True, False], ids=["by position", "by reference code"])
def test_13000_siblings_cost_what_13_do_at_any_position(placed):
    def children(code, count):
        parent = coded(code)
        return Unit.objects.bulk_create(
            Unit(parent=parent, position=n if placed else LAST, reference_key=f"{n:05}") for n in range(count)
        )

    def steps(child):
        counted = []
        connection.connection.set_progress_handler(lambda: counted.append(1), 1)
        sides = [siblings_of(child, earlier) for earlier in (True, False)]
        connection.connection.set_progress_handler(None, 0)
        assert [side.outwards[0].id - child.id for side in sides] == [-1, 1]
        return len(counted)

    few, many = children("B/1", 13), children("B/2", 13_000)
    assert max(steps(many[n]) for n in (1, 6500, 12_998)) < 1.5 * steps(few[6])


@pytest.mark.parametrize("sort", ["relevance", "date", "title"])
def test_next_and_previous_hit_follow_the_list_across_its_pages(client, sort):
    codes = Page(client, f"/search/?q=Brief&sort={sort}").codes
    pages = [
        Page(client, f"/search/?q=Brief&sort={sort}&page_size=2").follow("Brief", '//ol[@class="hits"]//h2')
    ]
    for words in ["Next hit"] * 4 + ["Previous hit"] * 4:
        pages.append(pages[-1].follow(words, STEPS))
    assert [page.values("Reference code")[0] for page in pages] == codes + codes[-2::-1]
    assert pages[4].text(STEPS) == "Back to the hits Previous hit 5 of 5"
    assert pages[8].text(STEPS) == "Back to the hits 1 of 5 Next hit"
    assert pages[2].follow("Back to the hits").codes == codes[2:4]
    assert "sessionid" not in client.cookies


def test_list_of_all_units_has_neighbours_too(client):
    assert "1 of 77" in Page(client, "/search/").follow("", '//ol[@class="hits"]//h2').text(STEPS)


def test_unit_that_is_no_longer_a_hit_only_leads_back(client):
    assert page_of(client, "A 1", list="q=Brief").text(STEPS) == "Back to the hits"


def test_unit_opens_while_the_search_is_down(client, monkeypatch):
    def down(*arguments, **options):
        raise Unavailable("down")

    monkeypatch.setattr(neighbours, "find_units", down)
    assert page_of(client, "B/1", list="q=Brief").text(STEPS) == "Back to the hits"


@pytest.mark.parametrize("given", ["from=never", "page=0", "a&" * 20_001], ids=["date", "page", "too long"])
def test_list_that_cannot_be_understood_is_left_aside(client, given):
    assert page_of(client, "B/1", list=given).text(STEPS) == ""


def test_citation_and_permanent_link_say_nothing_of_the_search(client):
    page, link = page_of(client, "B/1", list="q=Brief"), f"http://testserver/units/{coded('B/1').id}/"
    assert page.text('//*[@id="citation"]') == f"Repertorium, B/1, Brief und so, 1899. {link}"
    assert page.root.xpath('//a[@rel="bookmark"]/@href') == [link]
    ris, bibtex = map(client.get, page.root.xpath('//*[@id="cite"]//a[.="RIS" or .="BibTeX"]/@href'))
    assert (
        rispy.loads(ris.text)[0]["urls"]
        == [bibtexparser.parse_string(bibtex.text).entries[0]["url"]]
        == [link]
    )
    assert ris["Content-Disposition"] == 'attachment; filename="b-1.ris"'


@pytest.mark.parametrize("part", ["citation.ris", "citation.bib", "earlier/", "later/"])
def test_hidden_unit_has_no_citation_and_no_siblings(client, part):
    assert client.get(f"{coded('A 9').get_absolute_url()}{part}").status_code == 404
