"""A client that others wrote follows the graph from address to address, against a running server."""

from rdflib import Graph, Namespace, URIRef

from formats.rico.graph import PREFIXES
from tests.archive import fresh_index
from tests.samples import fonds, link, unit
from tests.search.asking import coded, load

RICO = Namespace(PREFIXES["rico"])


def test_rdflib_gets_from_a_fonds_to_the_sender_of_a_letter_and_to_her_other_letters(
    live_server, monkeypatch
):
    monkeypatch.setenv("no_proxy", "*")
    letters = [
        unit(f"A {n}", f"Brief {n}", level="item", links=[link("Gohl, Anna", "sender")]) for n in (1, 2)
    ]
    with fresh_index():
        load(fonds("A", "Nachlass", *letters))
        start = URIRef(live_server.url + coded("A").get_absolute_url())

        # Each request has rdflib's own Accept header, and the reply's media type chooses the parser.
        letter = min(Graph().parse(start).objects(start, RICO.directlyIncludes))
        sender = Graph().parse(letter).value(letter, RICO.hasSender)
        around = Graph().parse(sender)

    assert str(around.value(sender, RICO.name)) == "Gohl, Anna"
    assert len(set(around.subjects(RICO.hasSender, sender))) == 2
