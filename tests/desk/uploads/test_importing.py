"""From the upload through the dry run to the import."""

import io
import zipfile

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from descriptors.models import Descriptor
from history.models import Change
from holdings.models import Unit
from ingest.uploads import shelf
from jobs import running
from jobs.models import Job, Upload
from tests.archive import DEMO
from tests.desk.uploads.conftest import CHOIR, Archivist, work

LEIST = (DEMO / "units/leist.xml").read_text()


def zipped(**files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, text in files.items():
            archive.writestr(name.replace("_", "."), text)
    return packed.getvalue()


def test_dry_run_counts_what_is_new_and_stores_nothing(archivist):
    archivist.tries("chor.csv", CHOIR)

    assert archivist.tally() == {"Units": (3, 0, 0, 0), "Descriptors": (0, 0, 0, 0)}
    assert "nothing has been stored" in archivist.reads()
    assert not Unit.objects.exists()


def test_confirmed_import_stores_what_its_dry_run_showed(archivist):
    archivist.tries("leist.xml", LEIST)
    shown = archivist.tally()
    archivist.does("confirm")

    assert archivist.tally() == shown
    assert (Unit.objects.count(), Descriptor.objects.exists()) == (shown["Units"][0], True)
    assert archivist.steps() == []


def test_import_enters_the_history_under_the_name_of_whoever_confirmed_it(archivist, client_of):
    archivist.tries("chor.csv", CHOIR)
    assert not Change.objects.exists()
    archivist.client = client_of("publisher", "berta")
    archivist.does("confirm")

    change = Change.objects.get()
    assert (change.action, change.subject, change.archivist_name) == ("import", "chor.csv", "berta")
    assert archivist.page().xpath("//section//a/@href") == [f"/desk/changes/{change.id}/"]


def test_same_file_again_is_unchanged_and_links_to_no_change(archivist):
    archivist.imports("chor.csv", CHOIR)
    archivist.imports("chor.csv", CHOIR)

    assert archivist.tally()["Units"] == (0, 0, 3, 0)
    assert archivist.page().xpath("//section//a") == []


def test_corrected_file_of_the_same_name_updates_the_first(archivist):
    archivist.imports("chor.csv", CHOIR)
    archivist.tries(
        "chor.csv", CHOIR.replace("Protokolle", "Sitzungen").replace("V 7.2;Programme;file;1921-1950\n", "")
    )

    assert archivist.tally()["Units"] == (0, 1, 1, 1)
    assert "It would remove records" in archivist.reads()
    archivist.does("confirm")
    assert set(Unit.objects.values_list("title", flat=True)) == {"Gemischter Chor (erfunden)", "Sitzungen"}


def test_files_of_other_names_are_not_one_delivery(archivist):
    for name in ("chor.csv", "chor.csv", "leist.xml"):
        archivist.offers(name, "text")
    folders = []
    for upload in Upload.objects.order_by("id"):
        with shelf.laid_out(str(upload.token), upload.name) as path:
            folders.append(path.parent)

    assert folders[0] == folders[1] != folders[2]


def test_problem_in_a_table_is_named_with_its_row(archivist):
    archivist.tries("chor.csv", CHOIR.replace("1921-1950", "<b>irgendwann</b>"))

    [(sort, where, cause)] = [row for row in archivist.table("problems") if row[1]]
    assert (sort, where) == ("Warning", "Row 4")
    assert "<b>irgendwann</b>" in cause


def test_broken_file_is_refused_with_its_line_and_cannot_be_confirmed(archivist):
    archivist.tries("leist.xml", LEIST.replace("</title>", "</titel>", 1))

    [(sort, where, cause)] = archivist.table("problems")
    assert (sort, where, cause[:19]) == ("Refused", "Line 6", "not well-formed XML")
    assert archivist.steps() == ["try", "discard"]
    archivist.does("confirm")
    assert not Upload.objects.get().confirmed


def test_zip_goes_in_without_its_broken_file_and_names_no_folder_of_the_server(archivist, settings):
    files = zipped(
        chor_csv=CHOIR, kaputt_xml="<ead>", leist_xml=LEIST, zweiter_xml=LEIST, liesmich_md="Hallo"
    )
    archivist.imports("Lieferung.zip", files)

    problems = archivist.table("problems")
    assert problems[0][:2] == ["Refused", "Lieferung.zip/kaputt.xml"]
    assert "it is a copy of Lieferung.zip/leist.xml" in archivist.reads()
    assert "Read: 3. Refused: 1. Skipped: 1." in archivist.reads()
    assert str(settings.MEDIA_ROOT) not in archivist.reads()
    assert Unit.objects.filter(parent=None).count() == 2


def test_many_problems_come_in_pages(archivist):
    archivist.tries("viele.zip", zipped(**{f"{number}_xml": "<kaputt" for number in range(53)}))

    assert len(archivist.table("problems")) == 50
    assert [row[1] for row in archivist.table("problems", "?page=2")] == [
        f"viele.zip/{n}.xml" for n in (50, 51, 52)
    ]


@pytest.mark.parametrize("name", ["ä" * 250 + ".csv", "../../chor.csv", ".csv", "header", "<i>&%s.csv"])
def test_any_file_name_will_do(archivist, name):
    archivist.imports(name, CHOIR)

    assert Unit.objects.count() == 3
    assert archivist.page().xpath("string(//h1)") == Upload.objects.get().name


def test_file_beyond_the_limit_or_empty_is_refused_and_not_kept(archivist, settings):
    settings.UPLOAD_MEGABYTES = 1

    assert (
        "larger than 1 MB" in archivist.offers("gross.csv", b"x" * (2**20 + 1)).text.partition("errorlist")[2]
    )
    assert "file is empty" in archivist.offers("leer.csv", b"").text
    assert (shelf.stored(), Job.objects.count()) == ([], 0)
    assert archivist.offers("knapp.csv", b"x" * 2**20).status_code == 302


def test_file_that_cannot_be_stored_is_refused_with_the_cause(archivist, settings):
    (settings.MEDIA_ROOT / "uploads").write_text("in the way")

    assert "could not be stored: File exists" in archivist.offers("chor.csv", CHOIR).text
    assert not Upload.objects.exists()


def test_second_click_on_confirm_starts_no_second_import(archivist):
    archivist.tries("chor.csv", CHOIR)
    page = archivist.page()
    archivist.presses("confirm", page)

    assert "moved on in the meantime" in archivist.presses("confirm", page).text
    assert Job.objects.filter(state="waiting").count() == 1


def test_dry_run_that_a_colleague_has_replaced_cannot_be_confirmed(archivist):
    archivist.tries("chor.csv", CHOIR)
    seen = archivist.page()
    archivist.does("try", replace="on")

    assert "moved on in the meantime" in archivist.presses("confirm", seen).text
    assert not Upload.objects.get().confirmed


def test_waiting_upload_says_that_no_worker_runs_and_then_that_it_is_over(archivist):
    archivist.offers("chor.csv", CHOIR)

    assert "No worker is running" in archivist.reads()
    Job.objects.update(state="running", done=30, total=120)
    assert archivist.client.get(f"{archivist.address}progress/").json()["percent"] == 25
    work()
    assert archivist.client.get(f"{archivist.address}progress/").json() == {"over": True}


def test_progress_of_a_table_passes_the_half_while_it_is_written(archivist):
    archivist.offers("chor.csv", CHOIR)
    shares = []
    running.run(Job.objects.get().id, progress=lambda done, total: shares.append(done / total))

    assert shares == sorted(shares)
    assert shares[-2] > 0.5


def test_worker_that_cannot_see_the_file_says_so(archivist):
    archivist.offers("chor.csv", CHOIR)
    shelf.stored()[0].unlink()
    work()

    assert "must share the folder files/" in archivist.reads()


def test_editor_may_neither_upload_nor_see_nor_confirm(archivist, client_of):
    archivist.tries("chor.csv", CHOIR)
    editor = Archivist(client_of("editor"))
    editor.address = archivist.address

    assert editor.client.get(archivist.address).status_code == 403
    assert editor.presses("confirm", archivist.page()).status_code == 403
    assert editor.offers("chor.csv", CHOIR).status_code == 403
    assert Job.objects.count() == 1


def test_list_of_uploads_takes_the_same_queries_for_any_number(archivist, django_assert_num_queries):
    archivist.offers("eins.csv", CHOIR)
    with CaptureQueriesContext(connection) as for_one:
        archivist.client.get("/desk/uploads/")
    count = len(for_one)
    archivist.offers("zwei.csv", CHOIR)
    with django_assert_num_queries(count):
        assert "zwei.csv" in archivist.client.get("/desk/uploads/").text
