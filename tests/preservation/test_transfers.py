from contextlib import suppress
from dataclasses import replace

import pytest
from django.db import transaction

from holdings.models import Change
from preservation.models import DigitalObject, Package
from preservation.ties import with_files
from tests.ingest.deliveries import coded, edit, undone
from tests.preservation.transfers import files_of, hand_over, pointing, sent
from tests.samples import fonds, unit

LETTER, PLAN = sent("/a/letter.txt", b"Dear Sir"), sent("/a/plan.txt", b"A bridge")


@pytest.fixture
def committing(django_capture_on_commit_callbacks):
    return lambda: django_capture_on_commit_callbacks(execute=True)


@pytest.fixture(autouse=True)
def _transfer(deliver, stored_files):
    below = [unit(f"T.{n}", "File", arrangement=pointing(file)) for n, file in enumerate([LETTER, PLAN], 1)]
    deliver.units(fonds("T", "Transfer", *below))


def test_files_are_verified_kept_and_tied_to_their_units(stored_files):
    receipt = hand_over("T", LETTER, PLAN)
    assert (receipt.listed, receipt.verified, receipt.stored, receipt.faults) == (2, 2, 2, [])
    assert (files_of("T.1"), files_of("T.2")) == ([LETTER.path], [PLAN.path])
    assert stored_files() == [b"A bridge", b"Dear Sir"]


def test_bytes_may_come_after_the_metadata_and_stay_when_it_comes_again(stored_files, committing):
    bare = [replace(file, open=None) for file in (LETTER, PLAN)]
    assert hand_over("T", *bare).stored == 0
    ids = list(DigitalObject.objects.values_list("id"))
    with committing():
        hand_over("T", LETTER, PLAN)
        assert hand_over("T", *bare).stored == 2
    assert list(DigitalObject.objects.values_list("id")) == ids
    assert [item.record.size for item in DigitalObject.objects.all()] == [8, 8]
    assert len(stored_files()) == 2


def test_a_file_that_does_not_fit_its_checksum_is_named_and_not_kept(stored_files):
    damaged = sent(LETTER.path, b"Dear Sin", checksum=LETTER.checksum)
    ((file, cause),) = hand_over("T", damaged, PLAN).faults
    assert (file, cause[:14]) == (damaged, "wrong checksum")
    assert stored_files() == [b"A bridge"]


def test_a_file_that_cannot_be_read_or_verified_does_not_stop_the_others(stored_files):
    def broken():
        raise OSError(5, "Input/output error")

    receipt = hand_over(
        "T", replace(LETTER, open=broken), replace(PLAN, algorithm="X"), read_errors=(OSError,)
    )
    assert [cause for _, cause in receipt.faults] == [
        "cannot be read: Input/output error",
        'kept, but not verified: the algorithm "X" is unknown',
    ]
    assert (receipt.verified, stored_files()) == (0, [b"A bridge"])


def test_a_dry_run_verifies_and_keeps_nothing(stored_files):
    with undone():
        assert hand_over("T", LETTER, PLAN, dry_run=True).verified == 2
    assert stored_files() == []


def test_bytes_of_an_import_that_was_rolled_back_go_with_the_next(stored_files, committing):
    with suppress(KeyError), transaction.atomic():
        hand_over("T", LETTER)
        raise KeyError
    with committing():
        hand_over("T", PLAN)
    assert stored_files() == [b"A bridge"]


def test_a_file_that_is_no_longer_listed_goes_and_search_is_told(stored_files, committing):
    hand_over("T", LETTER, PLAN)
    first, second = coded("T.1").id, coded("T.2").id
    Change.objects.all().delete()
    with committing():
        hand_over("T", PLAN)
    assert (files_of("T.1"), stored_files()) == ([None], [b"A bridge"])
    assert with_files([first, second]) == {second}
    assert list(Change.objects.values_list("record_id", flat=True)) == [first]


def test_files_of_one_checksum_are_told_apart_by_path_and_stay_in_their_transfer(deliver, stored_files):
    copy = sent("/b/letter.txt", b"Dear Sir")
    deliver.units(
        fonds("U", "Other", arrangement=[pointing(copy), pointing(LETTER), pointing(PLAN)]), "u.xml"
    )
    hand_over("T", LETTER, PLAN)
    hand_over("U", LETTER, copy)
    assert files_of("U") == [copy.path, LETTER.path, None]
    assert len(stored_files()) == 2


def test_equal_files_of_one_name_are_told_apart_by_their_folders(deliver):
    described = [sent(path, b"") for path in ("/x.txt", "/a/x.txt", "/b/a/x.txt")]
    deliver.units(fonds("U", "Other", arrangement=[*map(pointing, described)]), "u.xml")
    hand_over("U", *(replace(file, path=f"content{file.path}") for file in described))
    assert files_of("U") == [f"content{file.path}" for file in described]


def test_a_file_without_a_checksum_is_found_by_its_path(deliver):
    files = [sent(path, path.encode(), checksum="") for path in ("/a/x.txt", "/b/x.txt")]
    deliver.units(fonds("U", "Other", arrangement=pointing(files[1])), "u.xml")
    hand_over("U", *files)
    assert files_of("U") == ["/b/x.txt"]


def test_files_go_with_their_transfer_unless_their_unit_was_moved_out(stored_files, committing):
    hand_over("T", LETTER, PLAN)
    edit(coded("T.2"), parent=None)
    with committing():
        coded("T").delete()
    edit(coded("T.2"), title="Renamed")
    assert (files_of("T.2"), stored_files()) == ([PLAN.path], [b"A bridge"])
    with committing():
        coded("T.2").delete()
    assert (stored_files(), Package.objects.count()) == ([], 0)
