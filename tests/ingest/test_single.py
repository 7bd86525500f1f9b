"""One record as a file of its own."""

from io import BytesIO

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from descriptors.models import Descriptor
from formats import ead, xisadg
from formats.records import Kept, Kind, Value
from holdings.models import Unit
from ingest.export import single
from tests.archive import shared_archive
from tests.corpus import schema
from tests.samples import authority, fonds, link, unit, write_authority, write_units

pytestmark = pytest.mark.django_db


@pytest.fixture(scope="module", autouse=True)
def _archive(django_db_setup, django_db_blocker, tmp_path_factory):
    folder = tmp_path_factory.mktemp("single")
    scans = [unit(f"A 2.{n}", f"Scan {n}", primary_locator=f"/srv/store/{n}.tif") for n in range(5)]
    secret_creator = link("Geheim, Gustav", "creator", internal=True)
    tree = fonds(
        "A",
        "Mühle",
        unit("", "Brief", note=[Value("offen"), Value("Tresor", internal=True)], links=[link("Amsler, Ida")]),
        unit("A 2", "Bilder", *scans, dates="1910", language="Französisch", links=[secret_creator]),
        unit("A 3", "Mündel", publishable=False),
        dates="1900-1950",
        language="Deutsch",
        history="Gegründet am Bach",
        links=[link("Müller, Max", "creator"), link("Bach, Berta")],
    )
    tree[0].kept = [Kept("odd", "Tresor 3")]
    tree[0].description["vendor_properties"] = [Value(parts=[Value("Tresor 4", {"key": "Standort"})])]
    write_units(folder / "units.xml", tree)
    write_authority(folder / "ida.xml", authority("Amsler, Ida", "ida", kept=[Kept("odd", "Tresor 5")]))
    write_authority(folder / "closed.xml", authority("Still", "still", kind=Kind.FAMILY, publishable=False))
    with shared_archive(django_db_blocker, folder):
        yield


def id_of(title):
    return Unit.objects.get(title=title).id


@pytest.mark.parametrize(("files", "reader"), [(single.units_as_xisadg, xisadg), (single.units_as_ead, ead)])
def test_a_unit_alone_says_what_it_inherits(files, reader):
    file = files([id_of("Brief")])[id_of("Brief")]
    [read] = reader.read(BytesIO(file), lambda line, cause: None)
    assert (read.reference_code, [span.label for span in read.dates]) == ("A", ["1900-1950"])
    assert {key: [value.text for value in values] for key, values in read.description.items()} == {
        "language": ["Deutsch"],
        "note": ["offen"],
    }
    assert [each.mention.name for each in read.links] == ["Müller, Max", "Amsler, Ida"]


def test_a_hidden_creator_is_neither_named_nor_replaced_by_that_of_the_fonds():
    records = single.lone_units([id_of("Bilder"), id_of("Scan 1")])
    assert [record.links for record in records.values()] == [[], []]


def test_files_are_valid_and_hold_one_public_unit_each():
    ids = list(Unit.objects.values_list("id", flat=True))
    for files, xsd in [
        (single.units_as_xisadg(ids), "xisadg/xIsadg_v3.0.xsd"),
        (single.units_as_ead(ids), "ead-2002/ead.xsd"),
    ]:
        assert files.keys() == set(ids) - {id_of("Mündel")}
        assert b"Brief" not in files[id_of("Mühle")]
        for file in files.values():
            schema(xsd).assertValid(single.as_element(file))
            assert not any(word in file for word in (b"Tresor", b"Geheim", b"/srv/store"))


def test_more_units_take_no_more_queries(django_assert_num_queries):
    ids = list(Unit.objects.values_list("id", flat=True))
    few = [id_of("Scan 1")]
    with CaptureQueriesContext(connection) as one:
        single.lone_units(few)
    with django_assert_num_queries(len(one)):
        single.lone_units(ids)


def test_only_public_authority_records_have_an_eac_file():
    files = single.descriptors_as_eac(list(Descriptor.objects.values_list("id", flat=True)))
    assert list(files) == [Descriptor.objects.get(source_id="ida").id]
    assert b"Tresor" not in b"".join(files.values())
    schema("eac-cpf-2010/cpf.xsd").assertValid(single.as_element(*files.values()))
