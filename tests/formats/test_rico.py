"""RiC-O's syntaxes, dates and crosswalk, without an archive."""

from io import BytesIO

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rdflib import Graph, Literal, URIRef
from rdflib.namespace import RDFS

from formats import rico
from formats.dates import Span
from formats.records import UnitRecord, Value
from formats.rico import crosswalk
from formats.rico.dates import date_nodes
from formats.rico.graph import Node, as_iri
from formats.rico.things import Thing
from formats.rico.units import unit_nodes
from formats.roles import ROLES
from formats.xmlfile import writable

pytestmark = pytest.mark.filterwarnings("ignore:ConjunctiveGraph")
THING = "https://example.org/thing"


def graphs(nodes):
    outs = {rico.TURTLE: BytesIO(), rico.JSON_LD: BytesIO()}
    rico.write(outs, nodes)
    return [
        Graph().parse(data=out.getvalue(), format=name)
        for out, name in zip(outs.values(), ["turtle", "json-ld"], strict=True)
    ]


@settings(max_examples=60)
@given(st.text(st.sampled_from("\"'\\<>{}|^`%#@.;: \n\r\t\x00\x7f\x85\u2028\ud800aü𝔘"), max_size=12))
def test_any_text_stays_text_and_any_address_one_iri(text):
    address = as_iri(f"https://example.org/a{text}")
    node = Node(THING, "Record").say("rdfs:label", text, "de").point("rdfs:seeAlso", address)
    turtle, json_ld = graphs([node])
    assert set(turtle) == set(json_ld)
    said = writable(text).strip()
    assert turtle.value(URIRef(THING), RDFS.label) == (Literal(said, "de") if said else None)
    assert len(turtle) == 1 + bool(said) + bool(address)


@pytest.mark.parametrize(
    "text", ["javascript:alert(1)", "file:///srv/a.tif", "rico:Record", "_:b", "http://"]
)
def test_only_an_address_becomes_an_iri(text):
    assert as_iri(text) == ""


def test_an_empty_archive_is_an_empty_graph():
    assert [len(graph) for graph in graphs([])] == [0, 0]


@pytest.mark.parametrize(
    ("span", "normal", "days"),
    [
        (Span(start="1848", end="1848", single=True), "1848", ["1848-01-01", "1848-12-31"]),
        (Span(start="1848-02", end="1850", start_circa=True), "1848-02~/1850", ["1848-02-01", "1850-12-31"]),
        (Span(start="17", end="18"), "17XX/18XX", ["1700-01-01", "1899-12-31"]),
        (Span(start="1990-05-01T10:00:00Z"), "1990-05-01/..", ["1990-05-01", None]),
        (Span(end="0800"), "../0800", [None, "0800-12-31"]),
        (Span(start="1950", end="1900"), "1900/1950", ["1900-01-01", "1950-12-31"]),
        (Span("um Ostern"), None, [None, None]),
    ],
)
def test_a_date_is_given_in_edtf_and_as_days(span, normal, days):
    [node] = date_nodes(Node(THING), "hasCreationDate", [span])
    said = {name: value.text for name, [value] in node.statements.items()}
    assert said["expressedDate"] == span.label
    assert [said.get(name) for name in ("normalizedDateValue", "beginningDate", "endDate")] == [normal, *days]


def test_the_path_of_a_transfers_file_is_not_the_units_arrangement():
    file = Value(attributes={"xpointer": "metadata.xml#a"}, parts=[Value("/d1/9.pdf")])
    record = UnitRecord(description={"arrangement": [Value("Nach Jahren"), file]})
    [node] = unit_nodes(Thing(THING, "Record", ""), record, THING, THING)
    assert [value.text for value in node.statements["recordResourceStructure"]] == ["Nach Jahren"]


def test_a_role_and_its_inverse_are_one_relation():
    assert crosswalk.SOURCE_ROLES.keys() <= ROLES.keys()
    for key, role in ROLES.items():
        assert crosswalk.from_source(key) == crosswalk.from_source(role.inverse)


@pytest.mark.parametrize(
    ("role", "source", "target", "name"),
    [
        ("parent-of", "Person", "Person", "hasChild"),
        ("parent-of", "Person", "Agent", "hasChild"),
        ("parent-of", "CorporateBody", "CorporateBody", "isAgentAssociatedWithAgent"),
        ("has-member", "Family", "Person", "hasOrHadMember"),
        ("has-member", "CorporateBody", "Agent", "hasOrHadPart"),
        ("predecessor-of", "Place", "Place", "precedesInTime"),
        ("cousin-of", "Person", "Person", "hasFamilyAssociationWith"),
        ("birthplace-of", "Concept", "Person", "isRelatedTo"),
    ],
)
def test_a_property_connects_only_what_ric_o_lets_it(role, source, target, name):
    assert crosswalk.of_role(role, ROLES[role].category, source, target).name == name
