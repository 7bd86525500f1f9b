import tarfile
import zipfile
from itertools import permutations, product

import pytest

from formats.records import Value
from holdings.models import Change
from ingest.export import EXPORTERS
from preservation.models import DigitalObject, Package, Pointer, Statement
from preservation.reading import FilesOfUnit
from tests.ingest.deliveries import coded, edit, take, undone
from tests.premis import event, file, locator, named, premis
from tests.preservation.transfers import files_of
from tests.samples import fonds, unit, write_units

UUID = "58f202ac-22cf-11d1-b12d-002035b29092"


@pytest.fixture
def put(deliver):
    """Writes a finding aid with one file below its top, or PREMIS."""

    def write(name, *entities, code="", top=None, **elements):
        path = deliver.folder / name
        path.parent.mkdir(exist_ok=True, parents=True)
        if entities:
            path.write_text(premis(*entities))
            return path
        below = unit(f"{code}.1", f"File of {code}", **(elements or {"secondary_locator": locator()}))
        return write_units(path, fonds(code, f"Fonds {code}", below, **(top or {})))

    return write


def reported(*paths):
    report = take(*paths)
    return [problem.cause for problem in report.warnings + report.notes]


def test_two_deliveries_with_the_same_ids_never_get_each_others_files_in_any_order(put):
    paths = [put(f"{c}/units.xml", code=c) for c in "AB"] + [put(f"{c}/premis.xml", file(c)) for c in "AB"]
    for order in permutations(paths):
        with undone():
            for path in order:
                take(path)
                assert all(files_of(f"{code}.1") in ([], [None], [code]) for code in "AB")
            assert (files_of("A.1"), files_of("B.1")) == (["A"], ["B"])


@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize("name", ["units.xml", "{}.xml"])
def test_deliveries_that_follow_each_other_in_one_folder_keep_their_own_files(put, name, step):
    for code in "ABC":
        for path in [put(name.format(code), code=code), put("premis.xml", file(code))][::step]:
            take(path)
            assert files_of(f"{code}.1") in ([], [None], [code])
    assert [files_of(f"{code}.1") for code in "ABC"] == [["A"], ["B"], ["C"]]


@pytest.mark.parametrize(
    ("pointing", "described", "place"),
    [
        (
            {"arrangement": Value("/x/a", {"xpointer": "premis.xml#xpointer(of-object-id_1)"})},
            {},
            "a/premis.xml",
        ),
        ({"secondary_locator": Value("premis.xml#xpointer(//xmlID('object-id_1')")}, {}, "a/other-name.xml"),
        ({"secondary_locator": locator(document="../b/p.xml")}, {}, "b/p.xml"),
        ({"secondary_locator": locator(UUID.upper())}, {"id": f"urn:uuid:{UUID}"}, "b/premis.xml"),
        ({"secondary_locator": locator("ab" * 16)}, {"checksum": "AB" * 16}, "b/premis.xml"),
        ({"primary_locator": Value("./content/a")}, {"location": "/vault/7/content/a"}, "a/premis.xml"),
        (
            {"primary_locator": Value("https://example.org/a")},
            {"location": "https://example.org/a"},
            "b/p.xml",
        ),
        ({"secondary_locator": locator(), "top": {"aip_reference": "aip-7"}}, {}, "store/aip-7/premis.xml"),
    ],
)
def test_a_pointer_finds_its_object_in_either_order(put, pointing, described, place):
    paths = [put("a/units.xml", code="A", **pointing), put(place, file("a", **described))]
    for order in (paths, paths[::-1]):
        with undone():
            for path in order:
                take(path)
            assert files_of("A.1") == ["a"]


def test_an_address_does_not_find_the_namesake_of_another_folder(put):
    described = file("x/a", location="/vault/x/a")
    take(put("units.xml", code="A", primary_locator=Value("y/a")), put("premis.xml", described))
    assert files_of("A.1") == [None]


def test_the_aip_reference_decides_and_is_followed_when_it_is_edited_above(put):
    entities = {n: file(n, named("linkingIntellectualEntity", f"aip:{n}")) for n in "12"}
    take(*(put(f"{n}x/premis.xml", entity) for n, entity in entities.items()))
    take(put("units.xml", code="A", top={"aip_reference": "aip:1"}))
    assert files_of("A.1") == ["1"]
    edit(coded("A"), description={"aip_reference": [Value("aip:2")]})
    assert files_of("A.1") == ["2"]


def test_one_zip_is_one_delivery_unless_it_holds_several(put, tmp_path):
    def zipped(name, *paths):
        with zipfile.ZipFile(tmp_path / name, "w") as archive:
            for path in paths:
                archive.write(path, path.relative_to(tmp_path))
        return tmp_path / name

    take(zipped("a.zip", put("isad/units.xml", code="A"), put("tech/premis.xml", file("A"))))
    take(zipped("b.zip", put("0/premis.xml", file("?")), *(put(f"{c}/units.xml", code=c) for c in "BC")))
    assert [files_of(f"{code}.1") for code in "ABC"] == [["A"], [None], [None]]


def test_what_nothing_ties_together_stays_open_and_is_reported_until_it_comes_together(put):
    units, described = put("a/units.xml", code="A"), put("b/premis.xml", file("A"))
    assert reported(units) == [
        'open until a PREMIS file brings the object: "premis.xml#object-id_1" of "A.1 File of A"'
    ]
    (warning,) = reported(described)
    assert warning.startswith(
        'open, as nothing shows which object is meant: "premis.xml#object-id_1" of "A.1'
    )
    assert files_of("A.1") == [None]
    assert (reported(units, described), files_of("A.1")) == ([], ["A"])


def test_importing_again_keeps_every_id_and_follows_the_file(put):
    first = [file("a"), file("b", xml_id="object-id_2"), event("e1", "ingestion", "2020")]
    take(put("units.xml", code="A"), put("premis.xml", *first))
    ids = [model.objects.order_by("id").first().id for model in (Package, DigitalObject, Statement)]
    assert take(put("elsewhere/premis.xml", *first)).counts["digital objects unchanged"] == 2
    report = take(
        put("premis.xml", first[1], file("a", checksum="ff"), first[2], event("e2", "migration", "2021"))
    )
    assert (report.counts["digital objects changed"], report.warnings) == (1, [])
    assert ids == [model.objects.order_by("id").first().id for model in (Package, DigitalObject, Statement)]
    (shown,) = FilesOfUnit(coded("A.1")).page(0, 9)
    assert (shown.checksums[0].digest, [e.type for e in shown.events]) == ("ff", ["ingestion", "migration"])


def test_a_file_of_other_objects_takes_the_earlier_ones_place_only_when_asked(put):
    take(put("units.xml", code="A"), put("premis.xml", file("a")))
    with undone():
        assert "clash" in take(put("premis.xml", file("b"))).warnings[0].cause
        assert files_of("A.1") == ["a"]
    take(put("premis.xml", file("b")), replace=True)
    assert (files_of("A.1"), Package.objects.count()) == (["b"], 1)


def test_events_in_files_of_their_own_find_their_object_in_the_same_folder(put):
    paths = [put("a/premis.xml", file("a")), put("a/event.xml", event("e1", "ingestion", "2020"))]
    take(put("a/units.xml", code="A"), put("b/event.xml", event("e1", "deletion", "2021")))
    for order in (paths, paths[::-1]):
        with undone():
            take(*order)
            assert [e.type for e in FilesOfUnit(coded("A.1")).page(0, 1)[0].events] == ["ingestion"]


def test_ties_follow_a_unit_that_is_imported_again_edited_or_deleted(put, deliver):
    take(put("units.xml", code="A"))
    Change.objects.all().delete()
    take(put("premis.xml", file("a"), file("b", xml_id="object-id_2")))
    assert list(Change.objects.values_list("record_id", flat=True)) == [coded("A.1").id]
    take(put("units.xml", code="A", secondary_locator=locator("object-id_2")))
    assert files_of("A.1") == ["b"]
    with undone():
        edit(coded("A.1"), description={"secondary_locator": [locator(), locator("object-id_9")]})
        assert files_of("A.1") == ["a", None]
    deliver.units(fonds("A", "Fonds A"), replace=True)
    assert (Pointer.objects.count(), DigitalObject.objects.count()) == (0, 2)


def test_units_from_a_release_without_files_find_theirs(put):
    take(put("units.xml", code="A"))
    Pointer.objects.all().delete()
    take(put("premis.xml", file("a")))
    assert files_of("A.1") == ["a"]


def test_a_premis_file_can_come_together_with_a_copy_of_its_former_state(put):
    take(put("units.xml", code="A"), put("b/premis.xml", file("a", xml_id="other")))
    former = put("a/premis.xml", file("a", xml_id="other"))
    take(former, put("b/premis.xml", file("a", xml_id="other"), event("e1", "ingestion", "2020")))
    assert (Package.objects.count(), Statement.objects.count()) == (1, 1)


@pytest.mark.parametrize("name", ["a.tar", "a.tar.gz", "a.tgz"])
def test_one_tar_archive_is_one_delivery(put, tmp_path, name):
    with tarfile.open(tmp_path / name, "w:gz" if name.endswith("z") else "w") as archive:
        for path in (
            put("isad/units.xml", code="A"),
            put("tech/premis.xml", file("A")),
            put("x/y.xml", file("B", xml_id="b")),
        ):
            archive.add(path, path.relative_to(tmp_path))
    take(tmp_path / name)
    assert files_of("A.1") == ["A"]


@pytest.mark.parametrize(
    ("address", "is_public"),
    [
        ("file:///srv/magazin/plan.tif", False),
        ("/srv/magazin/plan.tif", False),
        (r"\\server\magazin\plan.tif", False),
        ("s3://magazin/plan.tif", False),
        ("https://example.org/magazin/plan.tif", True),
        ("magazin/plan.tif", True),
    ],
)
def test_a_public_export_does_not_tell_where_a_file_is_stored(put, tmp_path, address, is_public):
    take(put("units.xml", code="A", primary_locator=[Value(address, {"uri": address})]))
    for name, hidden in product(("xisadg", "ead", "csv"), (False, True)):
        (folder := tmp_path / f"{name}-{hidden}").mkdir()
        text = "".join(path.read_text() for path in EXPORTERS[name](folder, hidden))
        assert "plan.tif" in text
        assert ("magazin" in text) == (is_public or hidden)
