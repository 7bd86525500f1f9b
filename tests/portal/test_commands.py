"""The commands `search`, `export` and `reindex`."""

import json
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from holdings.models import Unit
from search import indexer
from tests.samples import authority, fonds, link, unit
from tests.search.asking import coded, codes, load
from tests.sips import saved, sip


@pytest.fixture(autouse=True)
def filled(archive):
    letter = unit("A 1", "Brief", dates="1900", links=[link("Bähler, Anna")])
    load(
        fonds("A", "Nachlass", letter, unit("A 2", "Krankengeschichte", privacy="true")),
        authorities=[authority("Bähler, Anna", "p1")],
    )


def run(*arguments):
    out = StringIO()
    call_command(*arguments, stdout=out, stderr=StringIO())
    return out.getvalue()


def test_search_prints_a_line_for_each_hit():
    assert run("search", "anna", "bahler") == f"A 1  Brief  (1900)  /units/{coded('A 1').id}/\n1 hit\n"


def test_search_for_a_phrase_without_hits_offers_its_single_words():
    assert run("search", '"Brief Anna"') == '0 hits\nAs the single words "Brief Anna": 1\n'


def test_search_without_words_lists_all_that_is_public():
    assert run("search", "--page-size", "1").splitlines()[-1] == "2 hits. Next: --page 2"


def test_search_as_json_is_the_reply_of_the_api(client, settings):
    settings.PUBLIC_URL = "https://archiv.example.org"
    printed = json.loads(run("search", "Brief", "--json", "--where", "level=file"))
    assert printed == client.get("/api/v1/units/?q=Brief&level=file").json()
    assert printed["count"] == 1


def test_search_names_a_bad_parameter():
    with pytest.raises(CommandError, match=r"^from: "):
        run("search", "--where", "from=gestern")


@pytest.mark.parametrize("options", [[], ["--include-hidden"]])
def test_export_holds_hidden_units_only_on_request(tmp_path, options):
    assert "Wrote 1 file" in run("export", "xisadg", "--out", str(tmp_path / "out"), *options)
    (file,) = (tmp_path / "out").iterdir()
    assert "Brief" in file.read_text()
    assert ("Krankengeschichte" in file.read_text()) == bool(options)


def test_export_writes_a_file_for_each_authority(tmp_path):
    run("export", "eac", "--out", str(tmp_path))
    assert ["Bähler, Anna" in file.read_text() for file in tmp_path.iterdir()] == [True]


def test_export_says_so_if_the_folder_cannot_be_made(tmp_path):
    (tmp_path / "taken").touch()
    with pytest.raises(CommandError, match="cannot be written"):
        run("export", "eac", "--out", str(tmp_path / "taken"))


def test_reindex_picks_up_what_was_changed_behind_the_outbox():
    indexer.catch_up()
    Unit.objects.filter(reference_code="A 1").update(title="Postkarte")
    assert codes(q="Postkarte") == []
    assert run("reindex") == "Indexed 2 units and 1 descriptors.\n"
    assert codes(q="Postkarte") == ["A 1"]


def test_accents_in_an_option_are_read_under_a_locale_without_them(tmp_path):
    typed = "Brücke".encode().decode("ascii", "surrogateescape")
    run("ingest", saved(tmp_path / "sip", sip({})), "--title", typed, "--reference", "B")
    assert coded("B.1").title == "Brücke"
