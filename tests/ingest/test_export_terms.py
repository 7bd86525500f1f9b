"""EAC-CPF 2.0, SKOS, MARC and the concordance, as other programs read them."""

import csv
import re
import shlex
from io import BytesIO, StringIO

import pymarc
import pytest
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import connection
from django.test.utils import CaptureQueriesContext
from lxml import etree
from rdflib import SKOS, Graph, Literal, URIRef

from descriptors.models import Descriptor
from formats.records import Value
from ingest.export import EXPORTERS
from ingest.export.authorities import record_id
from tests.archive import DEMO
from tests.corpus import corpus, schema
from tests.examples import DOCS
from tests.ingest.deliveries import concept, edit, named, take, undone
from tests.ingest.test_export import fill_with_secrets, secrets_in, text_of

RDFS = "@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#>."
HOUSES = (
    concept("m", "M")
    + concept("ferme", "ferme")
    + """:m skos:narrower :maison. :ferme skos:related :maison.
    :maison a skos:Concept; skos:prefLabel "maison rurale"@de, "casa rurale"@it; skos:altLabel "=bastide";
        skos:historyNote "Remontant au XIXe s."; skos:definition "Habitations"; dct:source "Gschwend 1988";
        rdfs:seeAlso <https://example.org/F10998>; dct:bibliographicCitation "Les Suisses"."""
)


def exported(name, folder, hidden=False):
    folder.mkdir(parents=True)
    return list(EXPORTERS[name](folder, hidden))


def contents(paths):
    return {path.name: path.read_text() for path in paths}


def rows_of(path):
    return list(csv.DictReader(path.open(encoding="utf-8-sig", newline="")))


def count_ids_anew():
    """A record's id is part of its stamp, and PostgreSQL's counter goes on after a rollback."""
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), [Descriptor]):
            cursor.execute(statement)


@pytest.fixture
def houses(deliver):
    deliver.thesaurus(f"@prefix dct: <http://purl.org/dc/terms/>. {RDFS} {HOUSES}")
    return named("maison rurale")


def test_pymarc_finds_a_subject_in_the_fields_of_the_user_groups_mapping(houses, tmp_path):
    (path,) = exported("marc", tmp_path / "out")
    records = {record["150"]["a"]: record for record in pymarc.parse_xml_to_array(str(path), strict=True)}
    record = records["maison rurale"]

    def said(tag):
        return [[tuple(subfield) for subfield in field.subfields] for field in record.get_fields(tag)]

    assert (record.leader[6], len(record["008"].data)) == ("z", 40)
    assert record["035"]["a"] == f"(CH-000000-0){record_id(houses)}"
    assert [record[tag]["a"] for tag in ("450", "750", "665", "019")] == [
        "=bastide",
        "casa rurale",
        "Remontant au XIXe s.",
        "Gschwend 1988",
    ]
    assert said("680") == [[("i", "Habitations")]]
    assert said("670") == [[("a", "Les Suisses")], [("u", "https://example.org/F10998")]]
    assert said("550") == [
        [("w", "g"), ("a", "M"), ("0", records["M"]["035"]["a"])],
        [("a", "ferme"), ("0", records["ferme"]["035"]["a"])],
    ]
    assert next(pymarc.MARCReader(BytesIO(record.as_marc())))["150"]["a"] == "maison rurale"


def test_rdflib_finds_a_concept_under_its_uri_with_references_that_the_other_end_stated(houses, tmp_path):
    (path,) = exported("skos", tmp_path / "out")
    graph, uri = Graph().parse(path), URIRef(houses.source_id)
    assert set(graph.objects(uri, SKOS.prefLabel)) == {
        Literal("maison rurale", "de"),
        Literal("casa rurale", "it"),
    }
    assert graph.value(uri, SKOS.broader) == URIRef(named("M").source_id)
    assert graph.value(uri, SKOS.related) == URIRef(named("ferme").source_id)
    assert list(graph.subjects(SKOS.topConceptOf)) == [
        URIRef(named(name).source_id) for name in ("M", "ferme")
    ]


def test_concordance_lists_preferred_rejected_and_related_terms_with_ids_and_the_id_name(houses, tmp_path):
    rows = [
        row for row in rows_of(*exported("concordance", tmp_path / "out")) if row["id"] == record_id(houses)
    ]
    assert {row["id_name"] for row in rows} == {"maison rurale (Subjects\\M)"}
    assert [(row["relationship"], row["term"], row["term_id"]) for row in rows] == [
        ("preferred", "maison rurale", record_id(houses)),
        ("parallel", "casa rurale", record_id(houses)),
        ("rejected", "'=bastide", record_id(houses)),
        ("broader", "M", record_id(named("M"))),
        ("see-also", "ferme", record_id(named("ferme"))),
    ]


def test_public_exports_hold_nothing_hidden_and_full_ones_stay_hidden_when_read_back(deliver, tmp_path):
    with undone():
        fill_with_secrets(deliver)
        deliver.thesaurus(
            concept("geheim", "GEHEIM Ober") + concept("c", "Offener Begriff", "geheim"), "b.ttl"
        )
        edit(named("GEHEIM Ober"), publishable=False)
        edit(named("Offener Begriff"), description={"definition": [Value("GEHEIM Feld")]})
        edit(named("Offener Begriff").thesaurus, hidden_fields=["definition"])
        for name in ("eac2", "skos", "marc", "concordance"):
            paths = exported(name, tmp_path / "public" / name)
            assert secrets_in(paths) == []
            assert "Kern, Ida" in text_of(paths)
        full = {
            name: exported(name, tmp_path / "full" / name, hidden=True) for name in ("eac2", "skos", "marc")
        }
    for name, paths in full.items():
        assert secrets_in(paths)
        with undone():
            take(*paths)
            assert secrets_in(exported(name, tmp_path / "again" / name)) == []


@pytest.mark.parametrize(
    ("name", "sources"),
    [
        ("eac", "eac/ehri/*.xml"),
        ("eac2", "eac2/saa-converted/*.xml"),
        ("skos", "skos/anf/FRAN_Paris_[ap]*.rdf"),
        ("marc", "marc/*/*.xml"),
    ],
)
def test_real_files_give_the_same_bytes_from_an_empty_archive(db, tmp_path, name, sources):
    paths, exports = sorted(corpus().glob(sources))[:12], []
    for turn in ("first", "second"):
        with undone():
            count_ids_anew()
            take(*paths)
            paths = exported(name, tmp_path / turn, hidden=True)
        exports.append(contents(paths))
    assert exports[0]
    assert exports[1] == exports[0]


def test_commands_of_the_manual_write_the_files_that_it_names_and_these_can_be_imported_again(db, tmp_path):
    take(DEMO)
    page = (DOCS / "export.md").read_text()
    commands = re.findall(r"^repertorium (export .*?) +# (.*)$", page, re.MULTILINE)
    assert {command.split()[1] for command, _ in commands} == set(EXPORTERS)
    for command, file_name in commands:
        *words, folder = shlex.split(command)
        call_command(*words, tmp_path / folder, stdout=StringIO())
        assert list((tmp_path / folder).glob(file_name))
    for path in (tmp_path / "out" / "eac2").iterdir():
        schema("eac-cpf-2.0/eac.xsd").assertValid(etree.parse(path))
    count = Descriptor.objects.count()
    for name in ("eac", "eac2", "marc"):
        with undone():
            take(tmp_path / "out" / name)
            assert Descriptor.objects.count() == count


@pytest.mark.parametrize("name", ["skos", "marc", "concordance"])
def test_more_descriptors_take_no_more_queries(deliver, tmp_path, name):
    counts = []
    for size in (2, 30):
        deliver.thesaurus(
            concept("top", "Alles") + "".join(concept(f"c{n}", f"Wort {n}", "top") for n in range(size))
        )
        with CaptureQueriesContext(connection) as queries:
            exported(name, tmp_path / str(size))
        counts.append(len(queries))
    assert counts[0] == counts[1]
