from datetime import date

import pytest
from lxml import etree

from descriptors.models import Function, Link
from formats.records import ResourceRecord, Value
from holdings import tree
from holdings.models import Unit
from ingest.export import EXPORTERS
from tests.archive import DEMO
from tests.corpus import corpus, schema
from tests.ingest.deliveries import coded, edit, links, named, public_codes, take, undone
from tests.ingest.test_export import fill_with_secrets, secrets_in, text_of
from tests.samples import authority, fonds, link, unit


def exported(folder, hidden=False):
    folder.mkdir(parents=True)
    return list(EXPORTERS["ead"](folder, hidden))


def standing(parent=None):
    """Of each unit what names it, and all that decides who may see it."""
    return [
        (u.reference_code, u.title, u.level, u.level_name, u.terms, u.end_day, u.hidden, standing(u.id))
        for u in tree.in_plan_order(Unit.objects.all(), parent)
    ]


def through_an_empty_archive(folder, *paths):
    """Returns the files of the first export."""
    with undone():
        take(*paths)
        first, held = exported(folder / "first", hidden=True), standing()
    with undone():
        take(*first)
        second = exported(folder / "second", hidden=True)
        assert standing() == held
    assert [path.read_text() for path in second] == [path.read_text() for path in first]
    return first


def test_sample_archive_gives_the_same_export_from_an_empty_archive(db, tmp_path):
    for path in through_an_empty_archive(tmp_path, DEMO):
        schema("ead-2002/ead.xsd").assertValid(etree.parse(path))


@pytest.mark.parametrize("name", ["xisadg", "ead/german-ddb-examples", "ead/german-ehri"])
def test_real_files_give_the_same_export_from_an_empty_archive(db, tmp_path, name):
    for source in sorted(corpus(name).glob("*.xml")):
        for path in through_an_empty_archive(tmp_path / source.name, source):
            schema("ead-2002/ead.xsd").assertValid(etree.parse(path))


def test_export_imported_into_its_own_archive_creates_no_unit_twice(db, tmp_path):
    take(DEMO)
    before = set(Unit.objects.values_list("id", "reference_code"))
    take(*exported(tmp_path / "out", hidden=True))
    assert set(Unit.objects.values_list("id", "reference_code")) == before


def test_links_of_files_authority_records_and_archivists_all_go_out_and_none_twice(deliver, tmp_path):
    with undone():
        deliver.units(fonds("A", "Amt", unit("A 1", "Akte", links=[link("Kern, Ida", "author")])))
        resources = [ResourceRecord("author", text="A 1"), ResourceRecord("creator", text="A")]
        deliver.authorities(authority("Kern, Ida", "P1", resources=resources))
        architect = Function.objects.get(key="architect")
        Link.objects.create(unit=coded("A 1"), descriptor=named("Kern, Ida"), function=architect)
        paths = exported(tmp_path / "out")
    take(*paths)
    expected = [("A", "creator"), ("A 1", "architect"), ("A 1", "author")]
    assert links() == [(code, "Kern, Ida", function) for code, function in expected]


def test_finding_aid_names_the_archive(deliver, tmp_path, settings):
    settings.ARCHIVE_NAME, settings.ARCHIVE_COUNTRY, settings.ARCHIVE_CODE = "Probearchiv", "CH", "000017-1"
    deliver.units(fonds("A", "Amt"))
    root = etree.parse(*exported(tmp_path / "out"))
    assert root.findtext(".//{*}repository") == "Probearchiv"
    assert root.find(".//{*}eadid").get("mainagencycode") == "CH-000017-1"


def test_control_characters_leave_the_export_well_formed(deliver, tmp_path):
    deliver.units(fonds("A", "Amt"))
    text = 'Kern & Co <"AG"> ]]>\x01\x0b'
    edit(coded("A"), title=text, description={"note": [Value(text, {"origin": text})]})
    root = etree.parse(*exported(tmp_path / "out"))
    assert root.findtext(".//{*}unittitle") == root.findtext(".//{*}odd/{*}p") == 'Kern & Co <"AG"> ]]>'


def test_public_export_holds_nothing_hidden_or_internal(deliver, tmp_path):
    fill_with_secrets(deliver)
    paths = exported(tmp_path / "out")
    assert secrets_in(paths) == []
    assert "Offene Notiz" in text_of(paths)
    assert "internal" not in text_of(paths)


def test_hidden_things_stay_hidden_when_a_full_export_is_read_back(deliver, tmp_path):
    with undone():
        fill_with_secrets(deliver)
        paths = exported(tmp_path / "full", hidden=True)
    assert secrets_in(paths)
    take(*paths)
    assert (public_codes(), secrets_in(exported(tmp_path / "public"))) == (["A", "A 1"], [])


def test_kosts_example_imports_whole_and_its_conditions_of_access_count(db, tmp_path):
    example = corpus("ech0160", "crosswalk-example-ead.xml")
    with undone():
        assert take(example).warnings == []
        assert (Unit.objects.count(), len(public_codes())) == (32, 32)
        terms = coded("22.06.12").terms
        assert (coded("22.06.12").level, terms.privacy, terms.classified) == ("file", False, False)
    recent = example.read_text().replace("2007-04-25", f"{date.today().year}-01-01")
    (tmp_path / "personal.xml").write_text(recent.replace(">false<", ">true<"))
    take(tmp_path / "personal.xml")
    assert set(Unit.objects.filter(hidden=True).values_list("level", flat=True)) == {"file", "item"}
