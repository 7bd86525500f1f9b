"""The sample archive on a running server: the manual's examples, an import's lock, and generated requests."""

import io
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
import requests
from PIL import Image

from tests.archive import DEMO
from tests.examples import examples
from tests.installation import Installation, eventually
from tests.sips import saved, sip

SET_UP = f"""
from django.core.management import call_command
call_command("ingest", *[f"{DEMO}/{{part}}" for part in ("units", "authorities", "thesauri")], verbosity=0)
call_command("ingest", "transfer", verbosity=0)
Group.objects.get(name="publisher").user_set.add(User.objects.create_user("vreni"))
school = Object.objects.create(name="Schulhaus", publishable=True)
ObjectLink.objects.create(object=school, descriptor_id=1, function=Function.objects.first())
ObjectUnit.objects.create(object=school, unit_id=1)
call_command("token", "vreni", "--make", "tests")
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Installation(tmp_path_factory.mktemp("api") / "home")
    Image.new("L", (8, 8)).save(picture := io.BytesIO(), "PNG")
    saved(site.home.parent / "transfer", sip({"plan.png": picture.getvalue()}))
    site.token = site.python(SET_UP).splitlines()[-1]
    with site.serving(), requests.Session() as site.script:
        site.script.trust_env, site.script.headers["Authorization"] = False, f"Bearer {site.token}"
        yield site


def sent(site, example):
    files = {name: (path.name, path.read_bytes()) for name, path in example.files.items()}
    with requests.Session() as curl:
        curl.trust_env = False
        reply = curl.request(
            example.method,
            site.url + example.path,
            data=example.body.encode(),
            headers=example.headers,
            files=files,
        )
    assert reply.ok, reply.text
    return reply.json()


def test_the_manuals_examples_for_reading_find_something(site):
    counts = [sent(site, example)["count"] for example in examples("api.md")]
    assert len(counts) > 3
    assert all(counts)


def test_the_manuals_examples_for_writing_work_one_after_the_other(site):
    def settled():
        now = site.script.get(last["url"]).json()
        return now.get("stage") not in ("trying", "importing") and now

    replies, last = [], {"id": 0, "etag": ""}
    for number in range(len(list(examples("api-writing.md")))):
        known = {"TOKEN": site.token, "ID": last["id"], "ETAG": last["etag"].replace('"', r"\"")}
        replies.append(sent(site, list(examples("api-writing.md", **known))[number]))
        if "etag" in replies[-1]:
            last = replies[-1]
            last = eventually(settled)
    assert last["stage"] == "imported"
    frieda = eventually(lambda: site.api("units/?name=Zaugg+Frieda&function=mentioned")["results"])
    assert [unit["id"] for unit in frieda] == [2]
    assert site.api(f"descriptors/{replies[1]['id']}/")["dates"][0]["to"] == "1950-12-31"


def test_while_an_import_holds_the_lock_reading_goes_on_and_writing_is_told_to_wait(site):
    desk, body = f"{site.url}/api/v1/desk", {"name": "Kern, Urs", "thesaurus": "persons"}
    writes = [
        lambda: site.script.post(f"{desk}/descriptors/", json=body),
        lambda: site.script.post(f"{desk}/imports/", files={"file": ("a.csv", b"Title\nChor")}),
    ]
    with (
        closing(sqlite3.connect(site.home / "repertorium.sqlite3", timeout=60)) as importer,
        ThreadPoolExecutor() as pool,
    ):
        importer.execute("BEGIN IMMEDIATE")
        waiting = [pool.submit(write) for write in writes]
        assert site.api("units/?q=Stettler")["count"]
        assert site.script.get(f"{desk}/descriptors/?q=Stettler").json()["count"]
        assert [(w.result().status_code, w.result().headers["Retry-After"]) for w in waiting] == [
            (503, "30")
        ] * 2
    assert writes[0]().status_code == 201


@pytest.mark.fuzz
def test_generated_requests_find_no_fault(site):
    from tests.api.fuzzing import fuzz  # Schemathesis takes a second to load.

    statuses, faults = fuzz(site)
    assert not faults, "\n".join(f"{name}: {fault}" for name, fault in faults.items())
    assert {name: seen for name, seen in statuses.items() if min(seen, default=300) >= 300} == {}
