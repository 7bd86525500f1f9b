"""Random changes, undone in and out of their order."""

from contextlib import suppress
from random import Random

import pytest
from django.db import connection

from curation.undoing import InTheWay, undo
from descriptors import derivation as descriptors
from descriptors import labels, lives
from descriptors.models import Descriptor
from history.models import Change
from history.recording import Action, change
from holdings import derivation, tree
from holdings.models import Unit
from search import indexer
from tests.history.deeds import DEEDS
from tests.history.states import export, fill, rows  # noqa: F401
from tests.search.asking import codes, names

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

SEEDS = range(3)


@pytest.fixture(scope="module")
def first_export(invented):
    return export()


def done(chance, *deeds):
    """None if they changed nothing."""
    with change(Action.EDIT, "random") as made:
        for deed in deeds:
            with suppress(IndexError):  # No record was left to choose.
                deed(chance)
    return Change.objects.filter(id=made.id).first()


def found():
    return codes(), codes(q="Titel"), codes(name="Gohl"), codes(name="Bauwerk"), codes(to=1750), names()


@pytest.mark.parametrize("deed", DEEDS)
def test_export_after_an_undo_equals_the_one_before_the_change(deed, first_export):
    chance, before = Random(1), (first_export, rows())
    made = done(chance, deed) or done(chance, deed, deed, deed)
    after = rows()
    assert after != before[1]
    undone = undo(made)
    assert (export(), rows()) == before
    undo(undone)
    assert rows() == after


@pytest.mark.parametrize("seed", SEEDS)
def test_changes_undone_from_the_last_pass_through_every_former_state(seed, first_export):
    chance, steps = Random(seed), []
    for _ in range(6):
        before = rows()
        if made := done(chance, *chance.sample(DEEDS, 2)):
            steps.append((made, before))
    for made, before in reversed(steps):
        undo(made)
        assert rows() == before
    assert export() == first_export


@pytest.mark.parametrize("seed", SEEDS)
def test_undo_out_of_order_names_a_later_change_or_leaves_a_sound_archive(seed, archive):
    chance = Random(seed)
    changes = [made for deed in chance.sample(DEEDS, 7) if (made := done(chance, deed))]
    indexer.catch_up()
    for made in chance.sample(changes, len(changes)):
        before = rows()
        if in_the_way := refusal_of(made):
            assert min(in_the_way) > made.id
            assert rows() == before
        connection.check_constraints()
        after = rows()
        derive_all()
        assert rows() == after
    followed = found()
    indexer.rebuild()
    assert found() == followed


def refusal_of(made):
    try:
        undo(made)
    except InTheWay as refusal:
        return [*refusal.obstacles.rows] or [0]
    return []


def derive_all():
    for top in Unit.objects.filter(parent=None):
        tree.mend_paths(top.id)
    lives.follow_all()
    derivation.refresh_all()
    ids = list(Descriptor.objects.values_list("id", flat=True))
    descriptors.refresh(ids)
    labels.refresh(ids)
