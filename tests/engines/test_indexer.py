"""The index follows the database, on each engine."""

import pytest

from holdings.models import Change, Unit
from ingest.run import ingest
from search import indexer
from search.engines import engine
from search.layout import UNITS
from search.models import IndexState
from search.queries import UnitQuery
from search.unit_search import count_units
from tests.archive import fresh_index
from tests.samples import fonds, unit, write_units


@pytest.fixture(autouse=True)
def minutes(each_engine, archive, tmp_path):
    ingest([write_units(tmp_path / "a.xml", fonds("A", "Gemeinde", unit("A 1", "Protokoll")))])
    indexer.catch_up()


def retitle(title):
    record = Unit.objects.get(reference_code="A 1")
    record.title = title
    record.save()


def hits(word):
    return count_units(UnitQuery(word))


def test_edit_made_during_a_rebuild_is_not_lost():
    calls = []

    def edit_once_the_units_are_read(done, total):
        calls.append(done)
        retitle("Rechnung")

    indexer.rebuild(edit_once_the_units_are_read)

    assert calls == [2]
    assert (hits("Rechnung"), hits("Protokoll")) == (1, 0)


def test_changes_stay_in_the_outbox_when_indexing_breaks_off():
    def break_off(done, total):
        raise MemoryError

    retitle("Rechnung")
    with pytest.raises(MemoryError):
        indexer.catch_up(break_off)

    assert Change.objects.exists()
    assert hits("Rechnung") == 1
    assert not Change.objects.exists()


def test_lost_index_is_rebuilt_by_itself():
    engine().drop(UNITS)

    assert hits("Protokoll") == 1


def test_index_of_an_older_layout_is_rebuilt_by_itself():
    older = "units-00000000-00000000"
    with engine().rebuilding(UNITS, older):
        IndexState.objects.filter(layout="units").update(generation=older)

    assert hits("Protokoll") == 1


def test_index_that_missed_changes_while_another_was_in_use_is_rebuilt():
    with fresh_index():
        retitle("Rechnung")
        assert hits("Rechnung") == 1

    assert (hits("Rechnung"), hits("Protokoll")) == (1, 0)
