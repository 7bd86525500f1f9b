"""The archive as linked data, read by rdflib and asked in SPARQL."""

import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from rdflib import Graph, URIRef
from rdflib.namespace import DCTERMS, RDF, RDFS

from descriptors.models import Descriptor
from formats import rico
from formats.datetext import read_date_text
from formats.records import IdentifierRecord, Kind, Mention, RelationRecord, ResourceRecord, Value
from formats.rico.graph import PREFIXES
from holdings.models import Unit
from ingest.export import EXPORTERS
from ingest.export.rico import descriptor_as_rico, descriptors, unit_as_rico, units
from ingest.export.rico.scope import Scope
from tests.archive import shared_archive
from tests.samples import authority, fonds, link, unit, write_authority, write_thesaurus, write_units

pytestmark = [pytest.mark.django_db, pytest.mark.filterwarnings("ignore:ConjunctiveGraph")]

ORIGIN = "http://127.0.0.1:8000"
ANNA, BERTA = Mention(Kind.PERSON, "Amsler, Anna", "anna"), Mention(Kind.PERSON, "Amsler, Berta", "berta")


def _write_files(folder):
    architect = link(
        "Amsler, Anna", "architect", identifier="anna", note="Fassade", dates=read_date_text("1905")
    )
    plan = unit(
        "A 1.2",
        'Plan "Süd"\\',
        unit("A 1.2.1", "Beilage", level="item"),
        level="item",
        dates="12.3.1905",
        links=[architect, link("Amsler, Berta", "owner", identifier="berta"), link("SECRET", internal=True)],
        note=[Value("Eingerissen"), Value("SECRET note", internal=True)],
        primary_locator=[Value("Scan", {"uri": "https://example.org/plan 1.jpg"}), Value("/SECRET/plan.tif")],
    )
    letter = unit("A 1.1", "Brief", level="item", links=[link("Hotz, Hans", "Siegler")], language="Latein")
    hidden = unit("A 1.9", "SECRET file", publishable=False, links=[architect])
    box = unit("A 1", "Schachtel", letter, hidden, plan, level="other level")
    creator = link("Baubüro", "creator", Kind.CORPORATE_BODY)
    tree = fonds(
        "A", "Bauten", box, links=[creator], language="Deutsch, fre", reproduction="Nur mit Erlaubnis"
    )
    write_units(folder / "units.xml", tree)
    job = RelationRecord("employee-of", Mention(Kind.CORPORATE_BODY, "Bureau Zeerleder"), "Lehre")
    anna = authority(
        "Amsler, Anna",
        "anna",
        "Amsler, Änneli",
        dates="1870-1950",
        identifiers=[IdentifierRecord("118540238", "GND"), IdentifierRecord("(DE-588)1-2", "GNDinvalidId")],
        relations=[
            RelationRecord("parent-of", BERTA),
            RelationRecord("spouse-of", Mention(Kind.PERSON, "SECRET", "x")),
            job,
        ],
        resources=[ResourceRecord("author", "https://example.org/diary", "Tagebuch")],
        description={"history": [Value("Baute Schulen."), Value("SECRET life", internal=True)]},
    )
    write_authority(folder / "anna.xml", anna)
    write_authority(
        folder / "berta.xml",
        authority("Amsler, Berta", "berta", relations=[RelationRecord("child-of", ANNA)]),
    )
    husband = authority("SECRET", "x", publishable=False, relations=[RelationRecord("husband-of", ANNA)])
    write_authority(folder / "husband.xml", husband)
    write_thesaurus(
        folder / "subjects.ttl",
        ':bau a skos:Concept ; skos:prefLabel "Bauwerk"@de ; skos:narrower :haus .'
        ':haus a skos:Concept ; skos:prefLabel "Haus"@de, "Maison"@fr .',
    )


@pytest.fixture(scope="module")
def exported(django_db_setup, django_db_blocker, tmp_path_factory):
    """The folder with the public export."""
    source, out = tmp_path_factory.mktemp("source"), tmp_path_factory.mktemp("out")
    _write_files(source)
    with shared_archive(django_db_blocker, source):
        assert [path.name for path in EXPORTERS["rico"](out, False)] == ["archive.ttl", "archive.jsonld"]
        yield out


@pytest.fixture(scope="module")
def graph(exported):
    return Graph().parse(exported / "archive.ttl")


def ask(graph, where):
    """The values of the variables in the order in which the question names them."""
    names = " ".join(dict.fromkeys(re.findall(r"\?[A-Z]\w*", where)))
    rows = graph.query(f"SELECT {names} WHERE {{ {where} }}", initNs=PREFIXES)
    return sorted(tuple(str(value).removeprefix(PREFIXES["rico"]) for value in row) for row in rows)


def test_turtle_and_json_ld_are_the_same_graph(exported, graph):
    assert set(Graph().parse(exported / "archive.jsonld")) == set(graph)


def test_a_records_iri_is_the_address_of_its_page(graph):
    for record in (Unit.objects.get(title="Brief"), Descriptor.objects.get(source_id="anna")):
        assert str(graph.value(URIRef(ORIGIN + record.get_absolute_url()), RDFS.label)) == str(record)


def test_the_archive_plan_keeps_its_levels_and_its_order(graph):
    below = '?u rico:isDirectlyIncludedIn+/rico:title "Bauten" ; rico:identifier ?Code ; a ?Class'
    assert ask(graph, below) == [("A 1", "RecordSet"), ("A 1.1", "Record"), ("A 1.2", "Record")]
    order = "?u rico:directlyFollowsInSequence/rico:identifier ?Before ; rico:title ?Title"
    assert ask(graph, order) == [("A 1.1", 'Plan "Süd"\\')]
    assert ask(graph, "?u rico:hasDirectConstituent/rico:title ?Part") == [("Beilage",)]


def test_who_was_the_architect_of_which_plan_and_when(graph):
    question = """?r a rico:CreationRelation ; rico:creationWithRole/rdfs:label "Architekt/in"@de ;
        rico:relationHasSource/rico:identifier ?Code ; rico:relationHasTarget/rico:name ?Name ;
        rico:note ?Note ; rico:relationHasDate/rico:normalizedDateValue ?Date"""
    assert ask(graph, question) == [("A 1.2", "Amsler, Anna", "Fassade", "1905")]
    assert ask(graph, "?u a rico:Record ; rico:hasCreator/rico:name ?Name ; rico:identifier ?Code") == [
        ("Amsler, Anna", "A 1.2")
    ]


def test_the_owner_is_the_source_of_an_ownership(graph):
    question = "?r a rico:OwnershipRelation ; rico:relationHasSource/rico:name ?Name"
    assert ask(graph, question) == [("Amsler, Berta",)]


def test_an_archives_own_function_keeps_its_name(graph):
    question = """?u rico:isRelatedTo ?p . ?p rico:name "Hotz, Hans" .
        ?r rico:relationHasSource ?u ; rico:relationHasTarget ?p ; rico:relationHasContext/rdfs:label ?Role"""
    assert set(ask(graph, question)) == {("Siegler",)}


def test_a_unit_has_the_creator_conditions_and_languages_that_it_inherits(graph):
    question = """?u rico:identifier ?Code ; rico:hasOrganicProvenance/rico:name "Baubüro" ;
        rico:conditionsOfUse "Nur mit Erlaubnis" ; rico:hasOrHadLanguage/rico:identifier ?Language"""
    assert ask(graph, question)[:3] == [("A 1.1", "la"), ("A 1.2", "de"), ("A 1.2", "fr")]


def test_dates_can_be_compared(graph):
    question = """?u rico:title ?Title ; rico:hasOrHadAllMembersWithCreationDate/rico:endDate ?end .
        FILTER (?end = "1905-03-12"^^xsd:date)"""
    assert ask(graph, question) == [("Bauten",), ("Schachtel",)]


def test_a_relation_that_both_records_state_is_one_and_reads_both_ways(graph):
    question = """?r a rico:ChildRelation ; rico:relationHasSource ?parent ; rico:relationHasTarget ?child ;
        rico:relationHasContext/rico:identifier ?Role .
        ?parent rico:hasChild ?child ; rico:name ?Name . ?child rico:isChildOf ?parent"""
    assert ask(graph, question) == [("parent-of", "Amsler, Anna")]


def test_what_a_record_names_outside_the_archive_is_there_by_its_name(graph):
    assert ask(graph, "?p rico:hasOrHadEmployer [ a ?Class ; rdfs:label ?Name ]")[0][1] == "Bureau Zeerleder"
    question = "?x rico:hasCreator ?p ; rico:isEquivalentTo ?Address ; rdfs:label ?Title"
    assert ask(graph, question) == [("https://example.org/diary", "Tagebuch")]


def test_a_person_is_found_by_the_gnd_and_has_her_life_and_names(graph):
    question = """?p owl:sameAs <https://d-nb.info/gnd/118540238> ;
        rico:birthDate ?Born ; rico:history ?Life ;
        rico:hasOrHadAgentName [ rico:type "variant" ; rico:textualValue ?Name ]"""
    assert ask(graph, question) == [("1870", "Baute Schulen.", "Amsler, Änneli")]
    assert ask(graph, "?p owl:sameAs ?Same") == [("https://d-nb.info/gnd/118540238",)]


def test_subjects_keep_their_hierarchy_and_their_languages(graph):
    question = '?s rico:hasOrHadName/rico:textualValue "Maison"@fr ; skos:broader/rico:name ?Broader'
    assert ask(graph, question) == [("Bauwerk",)]


def test_a_file_on_the_web_is_an_instantiation(graph):
    question = "?u rico:hasOrHadDigitalInstantiation [ rico:title ?Title ; rdfs:seeAlso ?Address ]"
    assert ask(graph, question) == [("Scan", "https://example.org/plan%201.jpg")]


def test_the_hidden_is_there_only_when_asked_for_and_then_marked(exported, graph, tmp_path):
    assert "SECRET" not in (exported / "archive.ttl").read_text()
    ours = {each for each in graph.objects() if isinstance(each, URIRef) and each.startswith(ORIGIN)}
    assert ours <= set(graph.subjects(RDF.type))
    whole = Graph().parse(next(EXPORTERS["rico"](tmp_path, True)))
    marked = {str(whole.value(thing, RDFS.label)) for thing in whole.subjects(DCTERMS.accessRights)}
    assert marked == {"A 1.9 SECRET file", "SECRET"}
    assert ask(whole, '?u rico:identifier "A 1.2" ; rico:note ?Note')[-1] == ("SECRET note",)


def test_the_files_of_single_records_add_up_to_the_archives_graph(graph):
    merged = Graph()
    files = [unit_as_rico(each, ORIGIN, rico.TURTLE) for each in Unit.objects.filter(hidden=False)]
    files += [
        descriptor_as_rico(each, ORIGIN, rico.TURTLE) for each in Descriptor.objects.filter(public=True)
    ]
    for file in files:
        alone = Graph().parse(data=file, format="turtle")
        ours = {each for each in alone.objects() if isinstance(each, URIRef) and each.startswith(ORIGIN)}
        assert ours <= set(alone.subjects(RDF.type))
        merged += alone
    assert set(merged) == set(graph)


@pytest.mark.parametrize(("part", "queries"), [(units, 10), (descriptors, 16)])
def test_a_batch_takes_a_fixed_number_of_queries(exported, part, queries):
    with CaptureQueriesContext(connection) as asked:
        list(part.all_nodes(Scope(ORIGIN)))
    assert len(asked) == queries
