"""Searching within branches of the archive plan, and the hits in its tree."""

import pytest

from tests.portal.visiting import Page
from tests.samples import fonds, unit
from tests.search.asking import coded, load

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]


def fill():
    volumes = [unit(f"A 2.{number}", "Band") for number in range(1, 131)]
    load(
        fonds(
            "A",
            "Gemeinde",
            unit("A 1", "Rat", unit("A 1.1", "Protokoll"), unit("A 1.2", "Brief"), level="series"),
            unit("A 2", "Register", *volumes, level="series"),
            unit("A 3", "Protokoll", publishable=False),
        ),
        fonds("B", "Kirche", unit("B 1", "Protokolle", unit("B 1.1", "Protokoll"), unit("B 1.2", "Band"))),
        fonds("C", "Schule", unit("C 1", "Protokoll")),
    )


def found(page):
    return page.texts('//*[contains(@class, "found")]//*[@class="code"]')


def test_ticked_branches_are_searched_and_their_hits_stand_in_the_tree(client):
    ticks = Page(client, "/plan/").root.xpath('//input[@form="plan-search"][@name="within"]/@value')
    page = Page(client, f"/plan/?q=Protokoll&within={ticks[0]}&within={ticks[1]}")
    assert (page.count, found(page)) == (3, ["A 1.1", "B 1", "B 1.1"])
    assert page.texts('//*[@class="tree"]//*[@class="code"]') == ["A", "A 1", "A 1.1", "B", "B 1", "B 1.1"]
    assert page.texts("//mark") == ["Protokoll", "Protokolle", "Protokoll"]


def test_list_and_tree_lead_to_each_other_with_the_same_hits(client):
    tree = Page(client, "/search/?q=Protokoll&level=file").follow("Show in the archive plan")
    assert sorted(tree.follow("Show as a list").codes) == found(tree) == ["A 1.1", "B 1", "B 1.1", "C 1"]


def test_search_from_a_branch_stays_within_it(client):
    page = Page(client, f"/plan/?unit={coded('C').id}&q=Protokoll")
    assert found(page) == page.follow("Show as a list").codes == ["C 1"]


def test_branch_with_many_hits_gives_their_number_and_opens_page_by_page(client):
    page = Page(client, "/plan/?q=Band")
    assert (page.count, found(page)) == (131, ["B 1.2"])
    assert "130 hits below" in page.text()
    first = page.follow("Open this branch")
    assert found(first) + found(first.follow("Show more (30 left)")) == [f"A 2.{n}" for n in range(1, 131)]


def test_hidden_branch_cannot_be_searched(client):
    assert client.get(f"/plan/?unit={coded('A 3').id}&q=Protokoll").status_code == 404
    assert Page(client, f"/plan/?within={coded('A 3').id}").count == 0


def test_switch_turns_loose_matching_off_in_the_tree(client):
    page = Page(client, f"/plan/?q=Protokoll&within={coded('B').id}")
    assert (found(page), found(page.follow("Exact words only"))) == (["B 1", "B 1.1"], ["B 1.1"])
