"""Sitemaps, robots rules, canonical addresses, schema.org data and feeds."""

import json
from urllib.robotparser import RobotFileParser

import feedparser
import pytest
from lxml import etree

from formats.records import Kind
from holdings import derivation
from holdings.models import Unit
from portal.finding import crawlers
from search import indexer
from tests.portal.visiting import Page
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, coded, load, named

pytestmark = pytest.mark.django_db

ODD = '</script><b>Brief & "Plan"'


@pytest.fixture(autouse=True)
def _filled(archive):
    hidden = authority("Geheim, Xaver", "p2")
    hidden.publishable = False
    links = [link("Bähler, Helene", "author", identifier="p1"), link("Geheim, Xaver", identifier="p2")]
    load(
        fonds(
            "A",
            "Nachlass",
            unit("A 1", ODD, dates="1850-1860", content="<i>Zoll</i>", links=links),
            unit("A 2", "Brief, geheim", publishable=False),
            unit("A 3", "Brief", links=[link("Bern", kind=Kind.PLACE)]),
        ),
        authorities=[authority("Bähler, Helene", "p1", "Gohl, Leni", dates="1898-1984"), hidden],
    )


def locations(client, address):
    return etree.fromstring(client.get(address).content).xpath('//*[local-name()="loc"]/text()')


def thing(client, address):
    (script,) = Page(client, address).root.xpath('//script[@type="application/ld+json"]/text()')
    return json.loads(script)


def test_sitemaps_list_every_public_record_once_and_crawlers_may_have_them(client, monkeypatch):
    monkeypatch.setattr(crawlers, "IDS_IN_A_SITEMAP", 2)
    rules = RobotFileParser()
    rules.parse(client.get("/robots.txt").text.splitlines())
    listed = [
        page for sitemap in locations(client, *rules.site_maps()) for page in locations(client, sitemap)
    ]

    public = [coded("A"), coded("A 1"), coded("A 3"), named("Bähler, Helene"), named("Bern")]
    records = [page.removeprefix("http://testserver") for page in listed if page[-2].isdigit()]
    assert sorted(records) == sorted(record.get_absolute_url() for record in public)
    assert {(client.get(page).status_code, rules.can_fetch("*", page)) for page in listed} == {(200, True)}
    assert not rules.can_fetch("*", "/search/?level=file&period=1800-1899")


def test_record_has_one_canonical_address_and_a_search_is_not_indexed(client, settings):
    settings.PUBLIC_URL, path = "https://archive.example.org", coded("A 1").get_absolute_url()
    canonical = Page(client, f"{path}?lang=fr&from=list").root.xpath('//link[@rel="canonical"]/@href')
    assert canonical == [f"https://archive.example.org{path}"]
    assert Page(client, "/search/?q=Brief").root.xpath('//meta[@name="robots"]/@content') == ["noindex"]


def test_unit_is_an_archive_component_whose_text_stays_text(client):
    data = thing(client, coded("A 1").get_absolute_url())
    assert (data["@type"], data["name"], data["identifier"]) == ("ArchiveComponent", ODD, "A 1")
    assert data["temporalCoverage"] == ["1850/1860"]
    assert [(part["@type"], part["name"]) for part in data["about"]] == [("Person", "Bähler, Helene")]
    assert data["isPartOf"][0]["url"].endswith(coded("A").get_absolute_url())


def test_person_has_her_names_and_life_dates(client):
    data = thing(client, named("Bähler, Helene").get_absolute_url())
    assert (data["alternateName"], data["birthDate"], data["deathDate"]) == (["Gohl, Leni"], "1898", "1984")


def test_feed_of_a_search_has_its_newest_hits_first_and_a_released_one_is_new(client, monkeypatch):
    (address,) = Page(client, "/search/?q=Brief").root.xpath('//link[@type="application/atom+xml"]/@href')

    def titles():
        feed = feedparser.parse(client.get(address).content, sanitize_html=False)
        assert (feed.version, feed.bozo) == ("atom10", False)
        return [entry.title for entry in feed.entries]

    assert titles() == ["A 3 Brief", f"A 1 {ODD}"]
    later = max(Unit.objects.values_list("published_at", flat=True)) + 60
    monkeypatch.setattr(derivation, "now_in_seconds", lambda: later)
    change(coded("A 2"), publishable=True)
    change(coded("A 1"), dates=[])
    indexer.catch_up()
    assert titles() == ["A 2 Brief, geheim", "A 3 Brief", f"A 1 {ODD}"]
