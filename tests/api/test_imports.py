import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from history.models import Change
from holdings.models import Unit
from jobs.models import Job
from tests.desk.uploads.conftest import CHOIR, work

pytestmark = pytest.mark.usefixtures("archive")


@pytest.fixture(autouse=True)
def _shelf(settings, tmp_path):
    settings.HOME = tmp_path


def send(script, text, **more):
    return script.client.post(
        "/api/v1/desk/imports/", {"file": SimpleUploadedFile("chor.csv", text.encode()), **more}
    )


def ended(script, response):
    assert response.status_code == 202, response.text
    work()
    return script.read(response["Location"])


def confirm(script, upload):
    return script.send("post", upload["url"] + "confirm/", etag=upload["etag"])


def test_a_file_is_tried_and_then_imported_under_the_tokens_account(publisher):
    sent = send(publisher, CHOIR)
    assert (sent.json()["stage"], sent.json()["waits_for_worker"]) == ("trying", True)
    assert confirm(publisher, sent.json()).status_code == 409
    tried = ended(publisher, sent)
    assert (tried["stage"], tried["report"]["units"]["new"], Unit.objects.count()) == ("tried", 3, 0)
    done = ended(publisher, confirm(publisher, tried))
    assert (done["stage"], Unit.objects.count()) == ("imported", 3)
    assert Change.objects.get(id=done["change"]).archivist_id == publisher.user.id
    assert publisher.read("imports/")["results"] == [done]
    assert publisher.delete(done).status_code == 409


def test_only_the_dry_run_that_was_seen_can_be_confirmed(publisher):
    first = ended(publisher, send(publisher, CHOIR.replace("Title", "Kurzbeschrieb")))
    second = ended(publisher, publisher.patch(first, mapping="Kurzbeschrieb = title"))
    third = ended(publisher, publisher.patch(second, replace=True))
    assert third["options"] == {"mapping": "Kurzbeschrieb = title", "replace": True}
    assert confirm(publisher, second).status_code == 412
    assert publisher.send("post", third["url"] + "confirm/").status_code == 428
    ended(publisher, confirm(publisher, third))
    assert Unit.objects.get(reference_code="V 7.1").title == "Protokolle"


def test_bad_options_are_named_and_an_upload_can_be_discarded(publisher):
    tried = ended(publisher, send(publisher, CHOIR))
    for name, value in {"under": 10**30, "thesaurus": "none", "title": "Chor", "mapping": "a = b"}.items():
        assert list(publisher.patch(tried, **{name: value}).json()["errors"]) == [name]
    assert publisher.delete(tried).status_code == 204
    assert publisher.send("get", tried["url"]).status_code == 404


def test_progress_is_told_while_a_job_runs(publisher):
    upload = send(publisher, CHOIR).json()
    Job.objects.update(state=Job.State.RUNNING, done=1, total=4)
    assert publisher.read(upload["url"])["percent"] == 25


def test_an_upload_is_one_file_within_the_limit(publisher, settings):
    settings.UPLOAD_MEGABYTES = 1
    assert "larger than 1 MB" in send(publisher, "x" * 2_000_000).json()["detail"]
    assert list(send(publisher, CHOIR, replace="true").json()["errors"]) == ["replace"]
    assert publisher.send("post", "imports/", {"file": "x"}).status_code == 415
