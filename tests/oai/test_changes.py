"""What a harvester learns of changes."""

import os
from contextlib import contextmanager, suppress
from datetime import timedelta
from importlib import import_module
from random import Random
from types import SimpleNamespace

import pytest
from django.apps import apps
from django.db import connection, transaction

from curation.merging.merge import merge
from curation.merging.pair import Pair
from curation.undoing import undo
from descriptors.models import Descriptor, Function, Link, Reference, Relation, Role, Thesaurus
from formats.datetext import read_date_text
from formats.records import Kind, ResourceRecord, Value
from history import recording
from history.models import Change
from history.recording import Action
from holdings.models import Ruling, Unit
from portal.oai import verbs, views
from search import indexer
from search.datestamps import log
from search.models import Datestamp
from tests.history import states
from tests.history.deeds import DEEDS
from tests.oai.harvesting import (
    PREFIXES,
    ask,
    assert_valid,
    error_of,
    found,
    harvest,
    identifier,
    parts,
    records_in,
    visit,
)
from tests.samples import authority, fonds, unit
from tests.search.asking import change, coded, load, named

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]


def fill():
    states.fill()
    load(fonds("Z", "Seilerei", unit("Z 1", "Kassabuch", language="fr"), unit("Z 2", "Lohnbuch")))


@pytest.fixture
def news(clock):
    """Gives what has changed since the test began, or since the last call."""
    visits = [visit()]

    def since_last_visit(prefix="oai_dc", **arguments):
        changed = harvest(prefix, from_=visits[-1], **arguments)
        clock.passes()
        visits.append(visit())
        return changed

    return since_last_visit


def ids(*records):
    return {identifier(coded(record) if isinstance(record, str) else record) for record in records}


def describe(code, **elements):
    record = coded(code)
    change(record, description=record.description | {key: [value] for key, value in elements.items()})


def test_a_unit_moves_with_what_it_inherits_and_not_with_what_it_overrides(news):
    describe("A", reproduction=Value("Mit Nachweis"))
    changed = news()
    assert set(changed) == ids("A", "A 1", "A 1.1", "A 2")
    assert all("Mit Nachweis" in record for record in changed.values())

    describe("Z", language=Value("de"))
    assert set(news()) == ids("Z", "Z 2")


def test_units_below_move_with_the_creator_of_their_fonds_and_with_her_new_name(news):
    creator = Function.objects.get(key="creator")
    Link.objects.create(unit=coded("Z"), descriptor=named("Gohl, Emil"), function=creator)
    assert set(news()) == ids("Z", "Z 1", "Z 2", named("Gohl, Emil"))

    change(named("Gohl, Emil"), name="Gohl, Emile")
    assert ["Gohl, Emile" in record for record in news().values()] == [True] * 4


@pytest.mark.parametrize("prefix", ["oai_dc", "xisadg", "ead"])
def test_a_unit_shows_the_new_name_of_a_descriptor_that_its_file_named(news, prefix):
    change(named("Gohl, Anna"), name="Gohl-Moser, Anna")

    assert "Gohl-Moser, Anna" in news(prefix)[identifier(coded("A 1.1"))]


def test_what_the_public_cannot_see_moves_nothing_and_neither_does_a_rebuild(news):
    describe("A 2", note=Value("Nur für uns", internal=True))
    change(coded("A 3"), title="Andere Akte")
    change(named("Gohl, Anna"))
    assert news() == {}

    indexer.rebuild()
    assert news() == {}


def test_a_unit_appears_on_the_day_of_its_release(news, clock):
    clock.time += timedelta(days=200 * 365)

    assert "Akte" in news()[identifier(coded("A 3"))]


def test_a_withdrawn_unit_is_deleted_until_that_is_undone(news):
    with recording.change(Action.EDIT, "withdrawal") as made:
        change(coded("A 1"), publishable=False)
    assert news("ead", set=f"fonds:{coded('A').id}").items() >= dict.fromkeys(ids("A 1", "A 1.1")).items()
    letter = identifier(coded("A 1.1"))
    assert_valid(reply := ask("GetRecord", identifier=letter, metadataPrefix="ead"))
    assert records_in(reply) == {letter: None}
    assert error_of(ask("ListMetadataFormats", identifier=letter)) == "noMetadataFormats"

    undo(made)
    assert "Brief" in news()[letter]


def test_a_deleted_fonds_leaves_the_sets_and_tells_the_harvesters_of_its_set(news):
    gone, spec = ids("Z", "Z 1", "Z 2"), f"fonds:{coded('Z').id}"
    coded("Z").delete()

    assert news(set=spec) == dict.fromkeys(gone)
    assert spec not in found(ask("ListSets"), "//o:setSpec/text()")


def test_a_descriptor_that_is_merged_away_is_deleted(news):
    pair = Pair.of(named("Gohl, Anna"), named("Gohl, Emil"))
    both = ids(named("Gohl, Anna"), named("Gohl, Emil"))
    merge(pair, {}, may_release=True)

    changed = news("eac-cpf", set="thesaurus:persons")
    assert sorted(changed[id] is None for id in both) == [False, True]


def test_the_harvester_of_a_former_set_learns_of_a_later_withdrawal(news):
    change(coded("Z 1"), parent=coded("A"))
    assert ids("Z 1") <= set(news(set=f"fonds:{coded('A').id}"))

    Ruling.objects.create(unit=coded("Z 1"), visible=False, reason="Gesuch")

    assert news(set=f"fonds:{coded('Z').id}") == dict.fromkeys(ids("Z 1"))
    listed = found(ask("ListIdentifiers", metadataPrefix="ead"), "//o:header[@status]/o:identifier/text()")
    assert listed == [identifier(coded("Z 1"))]


def test_a_thesaurus_with_an_umlaut_has_a_valid_set(news):
    guilds = Thesaurus.objects.create(key="zünfte", kind=Kind.CORPORATE_BODY, label_de="Zünfte")
    smiths = Descriptor.objects.create(thesaurus=guilds, name="Schmieden")

    assert set(news(set="thesaurus:z~C3~BCnfte")) == ids(smiths)
    assert_valid(ask("ListSets"))


def test_a_record_moves_when_its_words_come_to_tell_of_a_hidden_unit(news):
    hint = ResourceRecord("subject", text="Siehe auch Z 2 und andere")
    load(authorities=[authority("Seiler, Urs", "p9", resources=[hint])])
    assert "Siehe auch" in news("eac-cpf")[identifier(named("Seiler, Urs"))]

    change(coded("Z 2"), publishable=False)
    assert "Siehe auch" not in news("eac-cpf")[identifier(named("Seiler, Urs"))]

    change(coded("Z 2"), reference_code="Z 9")
    assert "Siehe auch" in news("eac-cpf")[identifier(named("Seiler, Urs"))]


def test_a_withdrawal_holds_at_once_while_the_indexer_lags(monkeypatch):
    monkeypatch.setattr(views, "ready_engine", lambda: None)
    change(coded("Z"), publishable=False)

    assert harvest(set=f"fonds:{coded('Z').id}") == dict.fromkeys(ids("Z", "Z 1", "Z 2"))
    assert len(found(ask("ListIdentifiers", metadataPrefix="ead"), "//o:header[@status]")) == 3
    assert "Seilerei" not in found(ask("ListSets"), "string(.)")


def test_a_harvest_misses_nothing_while_records_change(monkeypatch):
    monkeypatch.setattr(verbs, "RECORDS_IN_A_PART", 2)
    copy = {}
    edits = [
        lambda: coded("A 1.1").delete(),
        lambda: change(coded("A"), title="Schon geerntet"),
        lambda: change(coded("Z 2"), title="Noch nicht geerntet"),
        lambda: Unit.objects.create(parent=coded("Z"), title="Neu", level="file"),
    ]

    for reply in parts("ListRecords", metadataPrefix="xisadg"):
        copy |= records_in(reply)
        if edits:
            edits.pop(0)()

    assert not edits
    assert copy == harvest("xisadg")


def test_an_edit_that_is_indexed_late_is_news_for_who_came_meanwhile(news, monkeypatch):
    change(coded("Z 2"), title="Spät")
    with monkeypatch.context() as lagging:
        lagging.setattr(views, "ready_engine", lambda: None)
        assert news() == {}

    assert set(news()) == ids("Z 2")


def test_datestamps_that_commit_late_are_news_for_who_came_meanwhile(clock, monkeypatch):
    change(coded("Z 2"), title="Spät")

    class Slow:
        @contextmanager
        def atomic(self):
            with transaction.atomic():
                yield
                clock.passes(30)

    monkeypatch.setattr(log, "transaction", Slow())
    indexer.catch_up()

    assert set(harvest(from_=visit())) == ids("Z 2")


def test_a_crash_of_the_indexer_loses_no_unit_that_inherits(news, monkeypatch):
    describe("A", reproduction=Value("Mit Nachweis"))

    def crashing(changes, append=log.append):
        if coded("A 1.1").id in [each.record_id for each in changes if each.kind == "unit"]:
            raise MemoryError
        append(changes)

    with monkeypatch.context() as patched:
        patched.setattr(log, "append", crashing)
        with pytest.raises(MemoryError):
            indexer.catch_up()

    assert set(news()) == ids("A", "A 1", "A 1.1", "A 2")


def test_until_takes_in_its_whole_day_or_second(clock):
    clock.passes(3 * 86_400)
    change(coded("Z 2"), title="Neu")
    second = visit()
    clock.passes(86_400)
    change(coded("Z 1"), title="Neuer")

    assert set(harvest(from_=second, until=second)) == ids("Z 2")
    assert set(harvest(from_=second[:10], until=second[:10])) == ids("Z 2")


def test_an_archive_of_the_first_release_is_harvested_whole_after_the_upgrade():
    whole = harvest()
    Datestamp.objects.all().delete()
    assert error_of(ask("ListSets")) == "noSetHierarchy"

    import_module("search.migrations.0003_datestamps").build_anew(
        apps, SimpleNamespace(connection=connection)
    )

    assert harvest() == whole


def relate(chance):
    one, other = chance.sample(list(Descriptor.objects.order_by("id")), 2)
    role = chance.choice(list(Role.objects.order_by("id")))
    Relation.objects.create(descriptor=one, target=other, role=role, dates=read_date_text("1900"))
    Reference.objects.create(descriptor=other, kind="see-also", target=one)


def unrelate(chance):
    chance.choice([*Relation.objects.order_by("id"), *Reference.objects.order_by("id")]).delete()


def hand_down(chance):
    record = chance.choice(list(Unit.objects.order_by("id")))
    change(record, description={chance.choice(["language", "reproduction"]): [Value(str(chance.random()))]})


@pytest.mark.parametrize("seed", range(int(os.environ.get("OAI_SEEDS", 1))))
def test_a_harvester_of_news_has_all_that_a_full_harvest_gives(clock, seed, monkeypatch):
    monkeypatch.setattr(views, "ready_engine", lambda: None)
    chance, copies, last_visit = Random(seed), {prefix: harvest(prefix) for prefix in PREFIXES}, visit()

    for deed in chance.sample([*DEEDS, relate, relate, unrelate, hand_down, hand_down], 23):
        with recording.change(Action.EDIT, "random") as made, suppress(IndexError, ValueError):
            deed(chance)
        undoes = chance.random() < 0.25 and Change.objects.filter(id=made.id).exists()
        for step in range(1 + undoes):
            if step:
                undo(made)
            indexer.catch_up()
            for prefix, copy in copies.items():
                copy |= harvest(prefix, from_=last_visit)
                assert copy == harvest(prefix), deed.__name__
            clock.passes()
            last_visit = visit()
