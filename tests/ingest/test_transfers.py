"""Where SIPs are found, what they are called, and which earlier import they update."""

import unicodedata

import pytest

from holdings.models import Source, Unit
from holdings.visibility import public_units
from ingest.report import Tally
from ingest.run import ingest
from tests.ingest.deliveries import links, take
from tests.samples import fonds, write_units
from tests.sips import document, dossier, metadata, period, position, saved, sip, zipped

pytestmark = pytest.mark.django_db

PLAN = {"Plan.pdf": b"%PDF-1.4 Grundriss"}


def codes():
    return dict(Unit.objects.values_list("title", "reference_code"))


def ids():
    return dict(Unit.objects.values_list("identifier", "id"))


def bare(folder, *units, **more):
    return saved(folder, {"metadata.xml": metadata(*units, **more)}) / "metadata.xml"


@pytest.fixture
def awkward(tmp_path):
    """A SIP whose content would be data, litter or a fault if it lay elsewhere."""
    finding_aid = write_units(tmp_path / "aid.xml", fonds("X", "Fremd")).read_bytes()
    (tmp_path / "aid.xml").unlink()
    inner = sip(PLAN, "1999/1")
    files = {"aid.xml": finding_aid, "broken.xml": b"<", "list.csv": b"Signatur;Titel\nY;Fremd\n"}
    return sip(files | inner | {"inner.zip": zipped(inner), ".profile": b"x", "Entwurf~": b"y"})


FORMS = {
    "folder": lambda top, files: [saved(top / "SIP", files)],
    "folder in a folder": lambda top, files: [saved(top / "in" / "SIP", files).parent.parent],
    "its metadata": lambda top, files: [saved(top, files) / "header" / "metadata.xml"],
    "its two folders": lambda top, files: sorted(saved(top, files).iterdir()),
    "ZIP": lambda top, files: [saved(top, {"a.zip": zipped(files)}) / "a.zip"],
    "ZIP with a top folder": lambda top, files: [saved(top, {"a.zip": zipped(files, "SIP_2020/")})],
    "ZIP in a ZIP": lambda top, files: [saved(top, {"a.zip": zipped({"in/b.zip": zipped(files)})})],
    "ZIP with backslashes": lambda top, files: [
        saved(top, {"a.zip": zipped({name.replace("/", "\\"): data for name, data in files.items()}, "S\\")})
    ],
}


@pytest.mark.parametrize("form", FORMS)
def test_sip_in_any_form_is_one_file_and_its_content_is_only_content(form, awkward, tmp_path):
    report = take(*FORMS[form](tmp_path, awkward))
    assert ([file.format for file in report.files], report.warnings) == (["eCH-0160"], [])
    assert (report.units, report.counts["files verified"]) == (Tally(new=3), len(awkward) - 1)


@pytest.mark.parametrize("form", ["folder", "ZIP"])
def test_content_of_a_sip_with_broken_metadata_is_not_imported_either(form, awkward, tmp_path):
    report = ingest(FORMS[form](tmp_path, awkward | {"header/metadata.xml": b"kaputt"}))
    assert ([file.status for file in report.files], Unit.objects.count()) == (["refused"], 0)


def test_content_file_that_is_named_is_refused(awkward, tmp_path):
    (refusal,) = ingest([saved(tmp_path, awkward) / "content" / "aid.xml"]).refusals
    assert "is part of the SIP" in refusal.cause


def test_finding_aid_beside_a_sip_or_merely_in_its_place_is_imported(tmp_path):
    write_units(saved(tmp_path / "a", sip(PLAN)) / "aid.xml", fonds("X", "Daneben"))
    (tmp_path / "b" / "header").mkdir(parents=True)
    write_units(tmp_path / "b" / "header" / "metadata.xml", fonds("Y", "Kein SIP"))
    write_units(tmp_path / "b" / "header" / "more.xml", fonds("Z", "Auch keines"))
    take(tmp_path)
    assert codes().keys() >= {"Schulhaus", "Daneben", "Kein SIP", "Auch keines"}


@pytest.mark.parametrize("form", ["folder", "ZIP"])
@pytest.mark.parametrize(("in_list", "on_disk"), [("NFC", "NFD"), ("NFD", "NFC")])
def test_file_is_found_however_its_accents_are_written(form, in_list, on_disk, tmp_path):
    files = sip({unicodedata.normalize(in_list, "Brücke.pdf"): b"x"})
    report = take(*FORMS[form](tmp_path, {unicodedata.normalize(on_disk, n): d for n, d in files.items()}))
    assert (report.warnings, report.counts["files verified"]) == ([], 1)


def test_zip_may_hold_utf8_names_without_saying_so(tmp_path):
    files = sip({"Brücke.pdf": b"x"})
    files["content/Br##cke.pdf"] = files.pop("content/Brücke.pdf")
    report = take(saved(tmp_path, {"a.zip": zipped(files).replace(b"Br##cke", "Brücke".encode())}))
    assert (report.warnings, report.counts["files verified"]) == ([], 1)


def test_without_options_title_and_reference_come_from_the_sip_and_a_note_says_so(tmp_path):
    (note,) = take(saved(tmp_path, sip(PLAN))).notes
    assert 'took title "Bauamt Musterlingen" and reference "2020/7" from the SIP' in note.cause
    assert links() == [("2020/7.1", "Bauamt Musterlingen", "creator")]


def test_options_name_the_sip_and_need_no_note(tmp_path):
    report = take(saved(tmp_path, sip(PLAN)), title="Bauakten", reference="B", numbering="hierarchical")
    assert (codes(), report.notes) == ({"Bauakten": "B.1", "Hochbau": "B.1.1", "Schulhaus": "B.1.1.1"}, [])


def test_several_sips_under_one_name_are_told_apart_by_their_numbers(tmp_path):
    saved(tmp_path, {"a.zip": zipped(sip(PLAN, "2020/7"), "A/"), "b.zip": zipped(sip(PLAN, "2021/3"))})
    report = take(tmp_path, title="Bau", reference="B")
    tops = sorted(Unit.objects.filter(parent=None).values_list("title", "reference_code"))
    assert tops == [("Bau, 2020/7", "B/2020/7.1"), ("Bau, 2021/3", "B/2021/3.1")]
    assert (len(report.notes), report.warnings) == (2, [])


def test_sip_and_a_copy_of_its_metadata_are_one_sip(tmp_path):
    files = sip(PLAN)
    take(saved(tmp_path, {"a.xml": files["header/metadata.xml"], "b.zip": zipped(files)}), reference="B")
    assert sorted(codes().values()) == ["B.1", "B.2", "B.3"]


def test_same_sip_again_changes_nothing_and_with_other_options_renames_its_units(tmp_path):
    files = sip(PLAN)
    take(first := saved(tmp_path / "first", files))
    before = ids()
    assert take(first).units == Tally(unchanged=3)
    options = {"title": "Bau", "reference": "B", "numbering": "hierarchical"}
    report = take(saved(tmp_path / "second", {"a.zip": zipped(files)}), **options)
    assert (report.units, report.warnings, ids()) == (Tally(changed=3), [], before)
    assert codes()["Schulhaus"] == "B.1.1.1"


def yearly(year, *more):
    """Transfers of one office have the same filing plan, and often the same ids and titles."""
    minutes = dossier("Protokolle", entstehungszeitraum=period(year, year))
    return [position("Leitung", minutes, *more), position("Hochbau"), position("Tiefbau")]


def test_corrected_sip_in_its_place_keeps_the_ids_though_the_codes_move(tmp_path):
    take(bare(tmp_path, *yearly(1950, dossier("Rechnugn", id="r"))))
    before = ids()
    report = take(bare(tmp_path, position("Neu"), *yearly(1950, dossier("Rechnung", id="r"))))
    assert (report.warnings, report.units.new, ids().items() > before.items()) == ([], 1, True)


@pytest.mark.parametrize("numbers", [("", ""), ("2020/7", "2020/7"), ("2020/7", "2021/1")])
def test_next_transfer_of_an_office_never_replaces_the_last_even_in_its_place(numbers, tmp_path):
    for year, number in zip((1950, 1951), numbers, strict=True):
        report = take(bare(tmp_path, *yearly(year), number=number), title="Bau", reference="B")
    assert (Source.objects.count(), Unit.objects.count()) == (2, 10)
    assert "clash" in report.warnings[0].cause


def test_changed_sip_from_elsewhere_updates_the_earlier_one_only_when_told_to(tmp_path):
    take(bare(tmp_path / "first", *yearly(1950)))
    before, second = ids(), bare(tmp_path / "second", *yearly(1951))
    assert take(second, dry_run=True).units == Tally(new=5)
    assert (take(second, replace=True).units, ids()) == (Tally(changed=1, unchanged=4), before)


def test_closure_holds_from_every_level_of_a_sip(tmp_path):
    recent, old = ({"entstehungszeitraum": period(year, year)} for year in (2020, 1900))
    secret = document("Gutachten", klassifizierungskategorie="geheim")
    units = [
        position("Personal", dossier("Neu", **recent), dossier("Alt", **old), datenschutz="true"),
        position(
            "Bau",
            dossier("Bunker", secret, **recent),
            dossier("Ewig", datenschutz="1", schutzfrist=900, **old),
        ),
    ]
    take(bare(tmp_path, *units, schutzfrist=80), title="Top")
    assert {unit.title for unit in public_units()} == {"Top", "Personal", "Alt", "Bau", "Bunker"}
