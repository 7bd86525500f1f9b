import pytest
from lxml import etree

from descriptors import hierarchy, reading
from descriptors.models import Descriptor, Link
from formats.records import ReferenceKind
from holdings.models import Unit
from ingest.report import Tally
from tests.corpus import corpus
from tests.ingest.deliveries import take, undone

pytestmark = [pytest.mark.django_db, pytest.mark.once]

FILES = ["charters.ead.xml", "authorities.eac.zip", "places.skos.rdf"]
# Each file comes before and after each other one.
FIRST_ORDER, *OTHER_ORDERS = [FILES[start:] + FILES[:start] for start in range(3)]


def test_kosts_nine_xisadg_files_each_on_its_own_give_101_units():
    counts = []
    for path in corpus("xisadg").glob("*.xml"):
        with undone():
            take(path)
            counts.append(Unit.objects.count())
    assert (len(counts), sum(counts)) == (9, 101)


@pytest.mark.parametrize("reverse", [False, True])
def test_kosts_files_one_after_another_do_not_replace_each_other(reverse):
    for path in sorted(corpus("xisadg").glob("*.xml"), reverse=reverse):
        take(path)
    assert Unit.objects.count() == 101


def test_xisadg_3_from_kosts_transformation_is_imported_whole_and_only_once():
    paths = sorted(corpus("ech0160").glob("*/expected-xisadg.xml"))
    assert paths
    for path in paths:
        with undone():
            count = len(etree.parse(path).findall(".//{*}identity"))
            assert (take(path).units, take(path).units) == (Tally(new=count), Tally(unchanged=count)), path


@pytest.mark.parametrize(
    "order",
    [FIRST_ORDER, *[pytest.param(order, marks=pytest.mark.long) for order in OTHER_ORDERS]],
    ids=" ".join,
)
def test_koenigsfelden_ties_every_link_by_identifier_in_any_order(order):
    for name in order:
        take(corpus("koenigsfelden", name))
    records = Descriptor.objects.filter(stand_in_key=None)
    places = records.filter(thesaurus__key="places")
    by_identifier = Link.objects.filter(descriptor__stand_in_key=None, heading__certainty="1")
    assert (Unit.objects.count(), records.count() - places.count(), places.count()) == (552, 7530, 1333)
    assert by_identifier.count() == 7444
    assert hierarchy.neighbours(places.values_list("id", flat=True), ReferenceKind.NARROWER)


@pytest.mark.long
def test_notaries_are_tied_to_their_offices_their_records_and_the_thesauri():
    take(corpus("ead", "anf-notaries"), corpus("eac", "anf-notaries"), corpus("skos", "anf"))
    authorities = Descriptor.objects.filter(source_id__startswith="FRAN_NP_")
    assert (Unit.objects.count(), authorities.count()) == (3136, 1120)
    notary = authorities.filter(kind="person", links__function__key="creator").earliest("source_id")
    assert "corporate-body" in [
        related.target.kind for related in reading.relations_of(notary) if related.target
    ]
    assert Link.objects.filter(descriptor__source_path__contains="occupationTypes").exists()
