import pytest
from django.utils import translation

from portal.descriptor_page.external_links import in_order, link_of

HLS = "https://hls-dhs-dss.ch/{}/articles/004647/"


@pytest.mark.parametrize(
    ("identifier", "scheme", "label", "address"),
    [
        ("11850391X", "GND", "GND", "https://d-nb.info/gnd/11850391X"),
        ("(DE-588)4074335-4", "", "GND", "https://d-nb.info/gnd/4074335-4"),
        ("Q72", "wikidata", "Wikidata", "https://www.wikidata.org/wiki/Q72"),
        ("24602065", "VIAF", "VIAF", "https://viaf.org/viaf/24602065"),
        ("0000 0000 1085 5134", "ISNI", "ISNI", "https://isni.org/isni/0000000010855134"),
        ("4647", "DSS", "HLS", HLS.format("de")),
        ("http://www.hls-dhs-dss.ch/textes/f/F4647.php", "", "HLS", HLS.format("de")),
        ("https://api.metagrid.ch/concordance/7.json", "", "Metagrid", None),
        ("https://fr.wikipedia.org/wiki/Berne", "", "Wikipedia", None),
        ("https://www.example.org/gnd/1", "GND", "example.org", None),
        ("https://notviaf.org/viaf/1", "", "notviaf.org", None),
        ("https://example.org/ida.JPG?size=2", "", "Picture", None),
    ],
)
def test_identifier_becomes_a_link_that_names_its_site(identifier, scheme, label, address):
    with translation.override("en"):
        link = link_of(identifier, scheme)
    assert (link.label, link.address) == (label, address or identifier)


@pytest.mark.parametrize(
    ("identifier", "scheme"),
    [
        ("4647", ""),
        ("siehe dort", "GND"),
        ("urn:isbn:1", ""),
        ("javascript://x", ""),
        ("http://[x", ""),
        ("", ""),
    ],
)
def test_what_a_browser_cannot_follow_is_no_link(identifier, scheme):
    assert link_of(identifier, scheme) is None


@pytest.mark.parametrize(("language", "name"), [("de", "HLS"), ("fr", "DHS"), ("it", "DSS")])
def test_historical_lexicon_opens_in_the_readers_language(language, name):
    with translation.override(language):
        link = link_of("https://hls-dhs-dss.ch/de/articles/004647/2011-03-09/")
    assert (link.label, link.address) == (name, HLS.format(language))


def test_one_record_is_linked_once_and_well_known_sites_lead():
    given = ["https://example.org/1", "http://d-nb.info/gnd/1-2", "(DE-588)1-2", "https://example.org/a/1"]
    assert [link.address for link in in_order(list(map(link_of, given)))] == [given[1], given[0], given[3]]


@pytest.mark.parametrize("scheme", ["gnd-former", "GNDinvalidId"])
def test_former_gnd_number_is_no_link(scheme):
    assert link_of("(DE-588)185848826", "DE-588")
    assert link_of("(DE-588)185848826", scheme) is None
