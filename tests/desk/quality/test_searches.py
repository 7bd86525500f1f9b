"""Public searches that found nothing."""

from datetime import timedelta

import pytest
from django.db import OperationalError, connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from search import fruitless
from search.models import FruitlessSearch
from search.tasks import IndexWatch
from tests.desk.quality.conftest import mend, rows
from tests.portal.visiting import Page
from tests.samples import authority, fonds, link, unit
from tests.search.asking import load, named


@pytest.fixture(autouse=True)
def filled(archive):
    fruitless._Process.waiting.clear()  # Other tests search too.
    letter = unit("A 1", "Brief", dates="1900", links=[link("Gohl, Anna")])
    load(fonds("A", "Nachlass", letter), authorities=[authority("Gohl, Anna", "p1")])


def stored(client, *addresses, today=None):
    for address in addresses:
        assert client.get(address).status_code == 200
    fruitless.store(today)
    return dict(FruitlessSearch.objects.values_list("words", "count"))


def test_words_that_found_nothing_are_counted_and_the_most_asked_lead(client, editor):
    row = "field1=descriptor&value1=Wyss&thesaurus1=persons"
    stored(client, "/descriptors/?q=Zunft", "/search/?q=Mühle", f"/search/?{row}")
    stored(client, "/search/?q=mühle&sort=date")
    assert [row[:3] for row in rows(editor, "searches")] == [
        ["Mühle", "Holdings", "2"],
        ["Zunft", "Descriptors", "1"],
        ["Wyss", "Holdings", "1"],
    ]
    assert Page(editor, "/desk/quality/searches/").follow("Wyss").address == f"/search/?{row}"


def test_search_with_hits_or_with_a_filter_to_blame_is_not_stored(client):
    with_hits = ["/search/?q=Brief", "/descriptors/?q=Gohl"]
    filtered = ["/search/?q=Brief&from=2000", "/search/?level=item", "/descriptors/?q=Gohl&from=2000"]
    assert stored(client, *with_hits, *filtered) == {}


def test_nothing_of_the_visitor_is_stored(editor):
    editor.get("/search/?q=Mühle&fbclid=mark", REMOTE_ADDR="192.0.2.7", HTTP_USER_AGENT="Agent")
    stored(editor, "/search/?q=anna@example.org", "/search/?q=756.1234.5678.97", f"/search/?q={'x' * 201}")
    assert list(FruitlessSearch.objects.values_list(*[f.name for f in FruitlessSearch._meta.fields[2:]])) == [
        (False, "Mühle", "q=M%C3%BChle", 1, timezone.localdate())
    ]


def test_request_never_touches_the_table_and_counts_wait_while_the_database_is_locked(client):
    def locked(execute, sql, *more):
        if sql.startswith("UPDATE"):
            raise OperationalError("database is locked")
        return execute(sql, *more)

    with CaptureQueriesContext(connection) as made:
        client.get("/search/?q=Mühle")
    assert [query for query in made if FruitlessSearch._meta.db_table in query["sql"]] == []
    with connection.execute_wrapper(locked):
        assert stored(client) == {}
    assert stored(client, "/search/?q=Mühle") == {"Mühle": 2}


def test_flood_is_cut_off_and_does_not_push_out_what_is_often_asked(client, monkeypatch):
    monkeypatch.setattr(fruitless, "MOST_WAITING", 2)
    monkeypatch.setattr(fruitless, "MOST_STORED", 3)
    asked = [f"/descriptors/?q={word}" for word in ("oft", "eins", "zuviel", "oft", "zwei", "drei")]
    assert stored(client, *asked[:4]) == {"oft": 2, "eins": 1}
    assert stored(client, *asked[4:]) == {"oft": 2, "zwei": 1, "drei": 1}


def test_search_is_forgotten_180_days_after_it_was_last_asked(client, settings):
    for word, age in [("alt", 180), ("neu", 200), ("neu", 179)]:
        stored(client, f"/descriptors/?q={word}", today=timezone.localdate() - timedelta(days=age))
    IndexWatch()()
    assert list(FruitlessSearch.objects.values_list("words", "count")) == [("neu", 2)]

    settings.FRUITLESS_DAYS = 0
    assert stored(client, "/descriptors/?q=aus") == {}


def test_words_become_a_variant_and_then_find_the_descriptors_units(client, editor):
    stored(client, "/search/?q=Nettli")
    person = named("Gohl, Anna").id
    assert "has this name already" in mend(editor, "searches", descriptor=person, variant="gohl anna")
    mend(editor, "searches", descriptor=person, variant="Nettli")
    assert Page(client, "/search/?q=Nettli").codes == ["A 1"]
    assert stored(client) == {}


def test_nonsense_is_shown_as_text_and_can_be_discarded(client, editor):
    stored(client, "/search/?q=<b>xyz</b>")
    assert rows(editor, "searches")[0][0] == "<b>xyz</b>"
    mend(editor, "searches", answer="drop")
    assert rows(editor, "searches") == []
