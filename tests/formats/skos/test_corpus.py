import pytest
from rdflib import SKOS, Graph

from formats import skos
from formats.records import Kind
from tests.corpus import corpus
from tests.formats.skos.samples import names, read


def thesaurus(path):
    return read(skos.read_rdf_xml, corpus(path).read_bytes())


@pytest.mark.parametrize(
    ("path", "count", "kind"),
    [
        ("skos/anf/FRAN_Paris_edifices.rdf", 1491, Kind.PLACE),
        ("skos/anf/FRAN_Paris_quartiers.rdf", 145, Kind.PLACE),
        ("skos/anf/FRAN_RI_004_things.rdf", 2219, Kind.SUBJECT),
        ("skos/anf/FRAN_RI_011_activityTypes.rdf", 190, Kind.ACTIVITY),
        ("skos/ehri/ehri-skos.rdf", 878, Kind.SUBJECT),
        ("skos/gnd/geographic-area-code.rdf", 352, Kind.PLACE),
        ("skos/gnd/gnd-sc.rdf", 484, Kind.SUBJECT),
        ("skos/siaf-matieres/thesaurus_matiere.rdf", 1502, Kind.SUBJECT),
    ],
)
def test_published_thesaurus_gives_one_descriptor_for_each_concept(path, count, kind):
    records, _ = thesaurus(path)
    assert [record.kind for record in records] == [kind] * count
    assert len({record.source_id for record in records}) == count


def test_koenigsfelden_concepts_are_all_places_though_most_have_no_coordinates():
    records, warnings = thesaurus("koenigsfelden/places.skos.rdf")
    assert [record.kind for record in records] == [Kind.PLACE] * 1333
    assert sum(record.latitude is not None for record in records) == 384
    assert sum(bool(record.references) for record in records) == 885
    assert warnings == []


@pytest.mark.parametrize(
    "path", ["skos/siaf-lists/Contexte_historique.rdf", "skos/anf/FRAN_Paris_paroisses.rdf"]
)
def test_published_thesaurus_is_the_same_when_another_tool_rewrites_it_as_turtle(path):
    def facts(records):
        return {
            r.source_id: (r.kind, set(names(r)), {(x.kind, x.target) for x in r.references}) for r in records
        }

    rewritten = Graph().parse(corpus(path)).serialize(format="turtle", encoding="utf-8")
    assert facts(read(skos.read_turtle, rewritten)[0]) == facts(thesaurus(path)[0])


def test_skos_xl_alone_gives_the_names_that_the_plain_labels_give():
    path = "skos/siaf-lists/Typologie.rdf"
    graph = Graph().parse(corpus(path))
    for label in (SKOS.prefLabel, SKOS.altLabel):
        graph.remove((None, label, None))
    from_xl, _ = read(skos.read_turtle, graph.serialize(format="nt", encoding="utf-8"))
    plain, _ = thesaurus(path)
    assert {r.source_id: set(names(r)) for r in from_xl} == {r.source_id: set(names(r)) for r in plain}
