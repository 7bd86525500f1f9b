"""The files that come with a SIP."""

import pytest

from holdings.models import Unit
from ingest.progress import Progress
from ingest.run import ingest
from ingest.transfers import contents
from preservation import storage
from preservation.models import DigitalObject, Pointer
from tests.ingest.deliveries import take
from tests.preservation.transfers import stored_files  # noqa: F401
from tests.sips import listed, metadata, saved, sip, tag, zipped

pytestmark = pytest.mark.django_db

FILES = {"Plan.pdf": b"Grundriss", "Brief.txt": b"Sehr geehrte"}


def held(reference="2020/7"):
    """The bytes that the archive has for each file of the dossier."""
    pointers = Pointer.objects.filter(unit__reference_code=f"{reference}.3")
    return {str(pointer.object): _bytes(pointer.object.stored) for pointer in pointers}


def _bytes(stored):
    if not stored:
        return None
    with storage.opened(stored) as file:
        return file.read()


def problems(report):
    return [(warning.line, warning.cause) for warning in report.warnings]


def line_of(files, name):
    data = files["header/metadata.xml"]
    return data[: data.index(name.encode())].count(b"\n") + 1


@pytest.mark.parametrize("algorithm", ["MD5", "SHA-1", "SHA-256", "SHA-512"])
def test_file_with_a_wrong_checksum_is_named_with_its_line_and_only_the_others_are_stored(
    algorithm, tmp_path
):
    files = sip(FILES, algorithm=algorithm) | {"content/Brief.txt": b"Sehr geehrter"}
    report = take(saved(tmp_path, files))
    ((line, cause),) = problems(report)
    assert line == line_of(files, "Brief.txt")
    assert cause.startswith(f'the file "content/Brief.txt": wrong checksum: its {algorithm} is')
    assert held() == FILES | {"Brief.txt": None}
    assert report.counts == {"files listed": 2, "files verified": 1, "files stored": 1}


def test_missing_file_and_unlisted_file_are_named(tmp_path):
    files = sip(FILES)
    files["content/Notiz.txt"] = files.pop("content/Brief.txt")
    assert problems(take(saved(tmp_path, files))) == [
        (line_of(files, "Brief.txt"), 'the file "content/Brief.txt" is missing'),
        (None, 'the file "content/Notiz.txt" is not in the table of contents, and is not stored'),
    ]
    assert held() == FILES | {"Brief.txt": None}


def test_member_that_is_damaged_in_its_zip_does_not_take_the_others_with_it(tmp_path):
    report = take(saved(tmp_path, {"a.zip": zipped(sip(FILES)).replace(b"geehrte", b"geehrtE")}))
    assert "content/Brief.txt" in problems(report)[0][1]
    assert held() == FILES | {"Brief.txt": None}


@pytest.mark.parametrize("linked", ["content/Brief.txt", "content"])
def test_link_out_of_the_package_is_not_followed(linked, tmp_path):
    top = saved(tmp_path / "SIP", sip(FILES))
    (top / linked).rename(tmp_path / "outside")
    (top / linked).symlink_to(tmp_path / "outside")
    assert any("Brief.txt" in cause and "outside the SIP" in cause for _, cause in problems(take(top)))
    assert held()["Brief.txt"] is None


@pytest.mark.parametrize("order", [("bare.xml", "whole.zip"), ("whole.zip", "bare.xml")])
def test_bare_metadata_and_whole_sip_give_the_same_files_in_either_order(order, tmp_path):
    files = sip(FILES)
    saved(tmp_path, {"bare.xml": files["header/metadata.xml"], "whole.zip": zipped(files)})
    assert take(tmp_path / order[0]).warnings == []
    assert held() == (dict.fromkeys(FILES) if order[0] == "bare.xml" else FILES)
    before = set(DigitalObject.objects.values_list("id", flat=True))
    assert take(tmp_path / order[1]).warnings == []
    assert (held(), set(DigitalObject.objects.values_list("id", flat=True))) == (FILES, before)


def test_files_stay_with_their_units_when_the_sip_gets_other_codes(tmp_path):
    take(saved(tmp_path, sip(FILES)))
    take(tmp_path, reference="B")
    assert (held("B"), DigitalObject.objects.count()) == (FILES, 2)


def test_two_sips_that_use_the_same_ids_each_keep_their_own_files(tmp_path):
    others = {"Plan.pdf": b"Aufriss"}
    take(saved(tmp_path / "a", sip(FILES)), saved(tmp_path / "b", sip(others, "2021/1")))
    assert (held(), held("2021/1")) == (FILES, others)


def test_attachment_of_a_delivery_is_stored_but_reached_through_no_unit(tmp_path):
    attachment = tag("dateiRef", "a") + tag("dateiBeschreibung", "Liste aller Personalakten")
    data = metadata(content=[listed("a", "Liste.txt", b"Muster")], unstrukturierterAnhang=attachment)
    report = take(saved(tmp_path, {"header/metadata.xml": data, "content/Liste.txt": b"Muster"}))
    assert (report.counts["files stored"], Pointer.objects.count(), report.warnings) == (1, 0, [])
    assert 'no unit refers to 1 of its files, such as "Liste.txt"' in [note.cause for note in report.notes]
    assert [kept.text for kept in Unit.objects.get().kept if kept.internal] == [
        "a",
        "Liste aller Personalakten",
    ]


def test_dry_run_checks_the_files_and_stores_none(tmp_path, stored_files):  # noqa: F811
    report = take(saved(tmp_path / "SIP", sip(FILES)), dry_run=True)
    assert (report.counts["files verified"], DigitalObject.objects.count(), stored_files()) == (2, 0, [])


def test_units_are_not_stored_when_their_files_cannot_be(tmp_path, monkeypatch):
    def fail(*arguments):
        raise RuntimeError("the storage is away")

    monkeypatch.setattr(contents, "store_files", fail)
    assert "the storage is away" in ingest([saved(tmp_path, sip(FILES))]).refusals[0].cause
    assert Unit.objects.count() == 0


def test_progress_counts_the_files_of_a_sip(tmp_path):
    class Steps(Progress):
        def start(self, total):
            self.total, self.steps = total, []

        def advance(self, size):
            self.steps.append(size)

    files, progress = sip({"a": b"a" * 5000, "b": b"b" * 7000}), Steps()
    ingest([saved(tmp_path, files)], progress=progress)
    assert progress.total == sum(map(len, files.values())) == pytest.approx(sum(progress.steps))
    assert 5000 in progress.steps
