"""Records of the GND, the Library of Congress and EAC-CPF 2.0 meet the finding aids that cite them."""

from itertools import permutations

import pytest

from descriptors.models import Descriptor, Link, Reference, Relation
from ingest.export.authorities import export_eac
from ingest.options import Options
from ingest.run import ingest
from tests.corpus import corpus
from tests.formats.eac import version2
from tests.formats.marc.files import IDA, collection, gnd_xml, record_xml
from tests.ingest.deliveries import every_row, named, stand_ins, take, undone

GND = gnd_xml("1000001-2", "035 $z (DE-588)1000009-9", IDA)
LC = record_xml("001 n00000001", "003 DLC", "010 $a n  00000001 ", IDA)


@pytest.fixture
def files(db, tmp_path):
    def write(*contents):
        for number, content in enumerate(contents):
            (tmp_path / f"{number}.xml").write_text(content)
        return [tmp_path / f"{number}.xml" for number in range(len(contents))]

    return write


def finding_aid(attributes):
    return (
        '<ead><eadheader><eadid>A</eadid></eadheader><archdesc level="fonds"><did><unitid>A</unitid>'
        f"<unittitle>Briefe</unittitle></did><controlaccess><persname {attributes}>I. Kern</persname>"
        "</controlaccess></archdesc></ead>"
    )


@pytest.mark.parametrize(
    ("record", "citation"),
    [
        (GND, 'source="gnd" authfilenumber="1000001-2"'),
        (GND, 'authfilenumber="(DE-588)1000001-2"'),
        (GND, 'authfilenumber="http://d-nb.info/gnd/1000001-2"'),
        (GND, 'source="gnd" authfilenumber="1000009-9"'),
        (LC, 'source="lcnaf" authfilenumber="n00000001"'),
        (LC, 'source="naf" authfilenumber="n  00000001"'),
        (LC, 'authfilenumber="https://id.loc.gov/authorities/names/n00000001.html"'),
    ],
)
def test_a_finding_aid_finds_the_record_that_it_cites_in_either_order(files, record, citation):
    for order in permutations(files(record, finding_aid(citation))):
        with undone():
            for path in order:
                take(path)
            assert (Link.objects.get().descriptor.name, stand_ins()) == ("Kern, Ida", [])


def test_the_same_number_in_another_authority_file_is_another_person(files):
    take(*files(GND, finding_aid('source="viaf" authfilenumber="1000001-2"')))
    assert stand_ins() == ["I. Kern"]


def test_tracings_tie_to_their_targets_in_any_order(files):
    paths = files(
        gnd_xml("1-1", IDA, "551 $0 (DE-588)2-2 $a Hof $4 ortg"),
        gnd_xml("2-2", "151 $a Aarehof", "551 $0 (CH-1)17 $a Amt $4 obpa"),
        record_xml("001 17", "003 CH-1", "151 $a Aareamt"),
    )
    for order in permutations(paths):
        with undone():
            for path in order:
                take(path)
            relation, reference = Relation.objects.get(), Reference.objects.get()
            assert (relation.role.key, relation.target.name) == ("born-in", "Aarehof")
            assert (reference.kind, reference.target.name) == ("broader", "Aareamt")


def test_a_newer_harvest_updates_the_record_and_a_deletion_leaves_it(files):
    first, second, third = files(
        GND, collection(gnd_xml("1000001-2", "100 1 $a Amrein, Ida")), gnd_xml("1000001-2", IDA, status="d")
    )
    take(first)
    id = named("Kern, Ida").id
    take(second)
    assert "deleted" in take(third).warnings[0].cause
    assert list(Descriptor.objects.values_list("id", "name", "public")) == [(id, "Amrein, Ida", True)]


def test_a_public_export_has_no_nonpublic_note(files, tmp_path):
    history = '<biogHist><p>Malerin</p><p audience="internal">Entmündigt</p></biogHist>'
    take(
        *files(
            gnd_xml("1-1", IDA, "678 $b Malerin", "667 $a Entmündigt"),
            version2.record_xml(description=history),
        )
    )
    for include_hidden in (False, True):
        exports = [path.read_text() for path in export_eac(tmp_path, include_hidden)]
        assert [("Malerin" in text, "Entmündigt" in text) for text in exports] == [(True, include_hidden)] * 2


def test_an_sru_reply_without_authorities_is_refused_with_what_it_is(files):
    (refusal,) = ingest(files("<searchRetrieveResponse/>"), Options()).refusals
    assert "an SRU reply without records" in refusal.cause


@pytest.mark.parametrize(("folder", "count"), [("marc", 14), ("eac2", 32)])
def test_real_records_import_whole_and_a_second_import_changes_nothing(db, folder, count):
    report = take(corpus(folder))
    assert Descriptor.objects.filter(stand_in_key=None).count() == count
    assert report.warnings == []
    rows = every_row()
    take(corpus(folder))
    assert every_row() == rows


def linked_in_any_order(paths):
    found = set()
    for order in permutations(paths):
        with undone():
            for path in order:
                take(path)
            found.add(Link.objects.get().descriptor.name)
    return found


def test_the_gnds_own_record_outranks_one_that_cites_its_number(files):
    citing = record_xml("001 7", "003 CH-1", "035 $a (DE-588)1000001-2", "100 1 $a I. Kern")
    paths = files(GND, citing, finding_aid('source="gnd" authfilenumber="1000001-2"'))
    assert linked_in_any_order(paths) == {"Kern, Ida"}


@pytest.mark.parametrize(
    ("cited", "meant"),
    [("142", "Kern, Ida"), ("(B)142", "Kern, Ida"), ("(C)142", "Amrein, Paul"), ("(A)142", "I. Kern")],
)
def test_a_local_number_means_its_own_record_unless_it_names_another_catalogue(files, cited, meant):
    own = record_xml("001 142", "003 B", IDA)
    other = record_xml("001 7", "003 B", "035 $a (C)142", "100 1 $a Amrein, Paul")
    paths = files(collection(own, other), finding_aid(f'authfilenumber="{cited}"'))
    assert linked_in_any_order(paths) == {meant}
