"""Finding files, and what happens with bad ones."""

import io
import os
import random
import resource
import zipfile

import pytest

from descriptors.models import Descriptor
from holdings import derivation
from holdings.models import Unit
from ingest.authorities import parts
from ingest.progress import Progress
from ingest.run import ingest
from tests.ingest.deliveries import concept, every_row, public_codes, take
from tests.samples import authority, fonds, link, unit, write_authority, write_thesaurus, write_units

pytestmark = pytest.mark.django_db


def finding_aid(code, did=""):
    header = "<eadheader><eadid/><filedesc><titlestmt><titleproper/></titlestmt></filedesc></eadheader>"
    body = f'<archdesc level="fonds"><did><unitid>{code}</unitid>{did}</did></archdesc>'
    return f"<ead>{header}\n{body}</ead>".encode()


def zipped(*members, compression=zipfile.ZIP_DEFLATED):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, data in members:
            archive.writestr(zipfile.ZipInfo(name), data, compression)
    return out.getvalue()


def saved(path, data):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)
    return path


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "the file is empty"),
        (b" \n\n", "the file is empty"),
        (b"Liebe Helene, wie geht es?\n", "neither XML nor Turtle"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
        (b"%PDF-1.7\n%\xe2\xe3\xcf\xd3", "not a text file"),
        (b"<html><body/></html>", "unknown root element <html>"),
        (b"<ead><archdesc>Kern & Co</archdesc></ead>", '"&amp;"'),
        (zipped(), "the ZIP holds no files"),
        (zipped(("a.xml", finding_aid("B")))[:-30], "cannot be read"),
        (zipped(("[Content_Types].xml", b"<Types/>")), "not a text file"),
    ],
    ids=range(10),
)
def test_bad_file_is_refused_with_its_cause_and_does_not_stop_the_others(tmp_path, data, cause):
    bad = saved(tmp_path / "bad", data)
    (refusal,) = ingest([bad, saved(tmp_path / "good", finding_aid("A"))]).refusals
    assert (refusal.file, public_codes()) == (str(bad), ["A"])
    assert cause in refusal.cause


def test_paths_that_lead_to_no_file_are_refused(tmp_path):
    (tmp_path / "empty").mkdir()
    os.mkfifo(tmp_path / "pipe")
    report = ingest([tmp_path / name for name in ("missing.xml", "empty", "pipe", "x" * 300)])
    assert [refusal.cause.partition(":")[0] for refusal in report.refusals] == [
        "no such file or folder",
        "the folder holds no files",
        "not a regular file",
        "cannot be read",
    ]


@pytest.mark.parametrize("kind", ["units", "authority", "thesaurus"])
def test_fault_on_the_last_line_leaves_nothing_of_the_file(tmp_path, kind):
    path, rows = tmp_path / "file", every_row()
    if kind == "units":
        write_units(
            path, fonds("A", "Amt", *[unit(str(n), links=[link("Kern", "Siegler")]) for n in range(200)])
        )
    elif kind == "authority":
        write_authority(path, authority("Kern, Ida", "P1"))
    else:
        write_thesaurus(path, concept("a", "Haus"))
    path.write_bytes(path.read_bytes() + b"<<")
    report = ingest([path])
    assert report.refusals[0].line == path.read_bytes().count(b"\n") + 1
    assert (every_row(), report.units.new, report.descriptors.new, report.added) == (rows, 0, 0, {})


def test_failure_while_storing_leaves_the_earlier_state_of_the_file(deliver, tmp_path, monkeypatch):
    deliver.units(fonds("A", "Amt", unit("1", "Brücke")))
    rows = every_row()
    monkeypatch.setattr(derivation, "refresh", lambda id: 1 / 0)
    changed = write_units(
        tmp_path / "units.xml", fonds("A", "Amt", unit("2", links=[link("Kern", "Siegler")]))
    )
    assert "could not be stored" in ingest([changed]).refusals[0].cause
    assert every_row() == rows


def test_authority_that_cannot_be_stored_does_not_take_the_others_with_it(tmp_path, monkeypatch):
    monkeypatch.setattr(parts, "name_key", {"Kern": "kern", "Zahn": "zahn"}.__getitem__)
    report = ingest(
        [write_authority(tmp_path / name, authority(name, name)) for name in ("Kern", "Roth", "Zahn")]
    )
    assert [file.status for file in report.files] == ["imported", "refused", "imported"]
    assert Descriptor.objects.count() == report.descriptors.new == 2


def test_invalid_but_readable_file_is_imported_with_warnings_and_what_has_no_field_is_counted(tmp_path):
    path = saved(tmp_path / "a.xml", finding_aid("A", "<shelf>3</shelf>"))
    report = take(path)
    assert (report.warnings[0].file, report.warnings[0].line, report.kept["did/shelf"]) == (str(path), 2, 1)
    assert f"{path}, line 2: " in report.as_text()
    assert report.as_json()["units"]["new"] == Unit.objects.count() == 1


def test_folder_is_searched_by_content_and_only_broken_data_is_refused(tmp_path):
    files = {
        "a.txt": finding_aid("A"),
        "deep/er/b.xml": finding_aid("B"),
        "broken.xml": b"<ead>",
        "README": b"Lieferung 3",
        "._a.xml": b"\0\5",
        ".git/c.xml": finding_aid("C"),
    }
    for name, data in files.items():
        saved(tmp_path / name, data)
    (tmp_path / "deep" / "loop").symlink_to(tmp_path)
    report = ingest([tmp_path, tmp_path / "a.txt"])
    assert [file.status for file in report.files] == ["imported", "refused", "skipped", "imported"]
    assert public_codes() == ["A", "B"]


def test_zip_within_a_zip_is_unpacked_and_a_bad_member_is_named(tmp_path):
    inner = zipped(("b.xml", finding_aid("B")), ("bad.xml", b"<ead>"))
    outer = zipped(("in/../a.xml", finding_aid("A")), ("in/more.zip", inner), ("__MACOSX/._a.xml", b"\0"))
    (refusal,) = ingest([saved(tmp_path / "all.zip", outer)]).refusals
    assert (refusal.file, public_codes()) == (f"{tmp_path}/all.zip/in/more.zip/bad.xml", ["A", "B"])


def test_zips_nested_too_deep_are_refused(tmp_path):
    data = zipped(("a.xml", finding_aid("A")))
    for _ in range(3):
        data = zipped(("inner", data))
    assert "only 3 deep" in ingest([saved(tmp_path / "all.zip", data)]).refusals[0].cause


def test_two_members_of_one_name_are_both_imported(tmp_path):
    with pytest.warns(UserWarning, match="Duplicate name"):
        data = zipped(("a.xml", finding_aid("A")), ("a.xml", finding_aid("B")))
    take(saved(tmp_path / "all.zip", data))
    assert public_codes() == ["A", "B"]


def test_member_with_a_wrong_checksum_is_refused_alone(tmp_path):
    data = zipped(("a.xml", finding_aid("AAA")), ("b.xml", finding_aid("B")), compression=zipfile.ZIP_STORED)
    (refusal,) = ingest([saved(tmp_path / "all.zip", data.replace(b"AAA", b"AAB"))]).refusals
    assert (refusal.file, public_codes()) == (f"{tmp_path}/all.zip/a.xml", ["B"])


@pytest.mark.parametrize("compression", [zipfile.ZIP_DEFLATED, zipfile.ZIP_LZMA])
def test_zip_damaged_at_any_byte_is_imported_or_refused_as_unreadable(tmp_path, compression):
    data, chance = zipped(("ä.xml", finding_aid("A")), compression=compression), random.Random(1)
    for place in range(len(data)):
        saved(
            tmp_path / f"{place}.zip", data[:place] + bytes([chance.randrange(128, 256)]) + data[place + 1 :]
        )
    report = ingest([tmp_path])
    assert [refusal for refusal in report.refusals if "could not be stored" in refusal.cause] == []
    assert (len(report.files), public_codes()) == (len(data), ["A"])


def test_delivery_may_hold_more_zips_than_a_process_may_open(tmp_path):
    for number in range(150):
        saved(tmp_path / f"{number}.zip", zipped(("a.xml", finding_aid("A"))))
    limits = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (128, limits[1]))
    try:
        report = ingest([tmp_path])
    finally:
        resource.setrlimit(resource.RLIMIT_NOFILE, limits)
    assert [file.status for file in report.files] == ["imported"] * 150


def test_progress_reaches_its_end_also_past_refused_files(tmp_path):
    class Counting(Progress):
        def start(self, total):
            self.left = self.total = total

        def advance(self, size):
            self.left -= size

    progress = Counting()
    ingest([saved(tmp_path / "a", finding_aid("A")), saved(tmp_path / "b", b"<ead>")], progress=progress)
    assert (progress.total, progress.left) == (len(finding_aid("A")) + 5, pytest.approx(0))
