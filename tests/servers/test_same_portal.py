"""The large set-up gives the answers of the default one."""

import json
from urllib.parse import urlencode

import pytest

from tests.archive import DEMO
from tests.corpus import corpus
from tests.installation import Installation, eventually
from tests.samples import fonds, write_units
from tests.servers.conftest import rows

pytestmark = pytest.mark.servers


def reply(archive, path):
    """Without what names the server. A cursor is the same on both."""
    status, text = archive.get(path)
    text = text.replace(archive.url, "")
    return status, json.loads(text) if "/api/" in path else text


def assert_same(one, other, paths):
    for path in paths:
        assert reply(one, path) == reply(other, path), path


def walk(archive, path):
    while path:
        page = reply(archive, path)[1]
        yield path, page
        path = page["next"]


def searches(archive):
    """Made of what the archive holds: each facet value, and words, names and codes of hits."""
    everything = archive.api("units/?page_size=100&sort=title&page=20")
    asked = [{name: value["value"]} for name, values in everything["facets"].items() for value in values[:6]]
    descriptors = everything["facets"]["descriptor"][::6]
    asked += [{"name": value["label"], "narrower": "true"} for value in descriptors]
    asked += [{"descriptor": value["value"], "descendants": "true"} for value in descriptors]
    asked += [{"q": unit["title"].split()[-1]} for unit in everything["results"][::5] if unit["title"]]
    asked += [{"reference": unit["reference_code"]} for unit in everything["results"][::20]]
    asked += [{"from": year, "to": year + 25} for year in range(1300, 2000, 100)]
    for number, parameters in enumerate(asked):
        yield f"/api/v1/units/?{urlencode(parameters)}&sort={('reference', 'date', 'title')[number % 3]}"
    for value in descriptors:
        yield f"/api/v1/descriptors/{value['value']}/"
        yield f"/api/v1/descriptors/?broader={value['value']}"
        yield f"/api/v1/descriptors/?{urlencode({'q': value['label'][1:5]})}"
    for unit in everything["results"][::10]:
        yield from (f"/api/v1/units/{unit['id']}/", f"/api/v1/units/{unit['parent'] or unit['id']}/children/")


@pytest.mark.long
def test_real_corpus_imported_by_a_worker_gives_the_hits_and_facets_of_the_default(large, worker, tmp_path):
    paths = [
        corpus(name)
        for name in (
            "xisadg",
            "koenigsfelden/charters.ead.xml",
            "koenigsfelden/places.skos.rdf",
            "ead/anf-notaries",
            "eac/anf-rico",
            "skos/anf",
        )
    ]
    paths += sorted(corpus("ech0160").glob("*/expected-xisadg.xml"))
    small, big = Installation(tmp_path / "small"), large(REPERTORIUM_INDEX_SHARDS="2")
    worker(big)

    imports = [archive.start("ingest", *paths, "--json") for archive in (small, big)]
    reports = [json.loads(process.communicate()[0]) for process in imports]

    assert reports[0] == reports[1]
    assert reports[0]["units"]["new"] > 3900
    assert rows(big, "SELECT delivered, state FROM jobs_job WHERE kind = 'import'") == [(True, "done")]
    with small.serving("--no-worker"), big.serving("--no-worker"):
        asked = list(searches(small))
        assert len(asked) > 100
        assert_same(small, big, [*asked, "/plan/", "/thesauri/"])
        for start in ("/api/v1/units/?page_size=100&sort=reference", "/api/v1/descriptors/?page_size=100"):
            for path, page in walk(small, start):
                assert reply(big, path) == (200, page), path


def test_backup_moves_an_archive_to_the_large_set_up_and_back_with_every_address(large, tmp_path):
    small, big, again = Installation(tmp_path / "small"), large(), Installation(tmp_path / "again")
    small.run("ingest", DEMO)
    last_id = small.python(
        "User.objects.create_superuser('invented', password='x')\n"
        "last = Unit.objects.filter(hidden=False).latest('id'); print(last.id); last.delete()\n"
        "Descriptor.objects.get(name='Marktgasse').delete()"
    )

    small.run("backup", tmp_path / "small.zip")
    big.run("restore", tmp_path / "small.zip")
    big.run("backup", tmp_path / "big.zip")
    again.run("restore", tmp_path / "big.zip")

    paths = [
        f"/api/v1/{kind}/{id}/"
        for kind, last in (("units", 177), ("descriptors", 99))
        for id in range(1, last)
    ]
    paths += ["/api/v1/units/?name=Stettler&function=architect", "/api/v1/descriptors/?page_size=100"]
    with small.serving(), big.serving(), again.serving():
        assert small.get(f"/units/{last_id}/")[0] == 410
        assert_same(small, big, paths)
        assert_same(small, again, paths)
        big.run("ingest", write_units(tmp_path / "z.xml", fonds("Z", "Seilerei")))
        assert eventually(lambda: big.api("units/?q=Seilerei")["results"])[0]["id"] == 176
    assert big.json("ingest", DEMO)["units"]["new"] == 0
    assert big.python("print(User.objects.get().check_password('x'))") == "True"
