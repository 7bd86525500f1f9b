import random

import pytest
from django.core.exceptions import ValidationError

from formats.records import Value
from holdings import derivation, tree
from holdings.aggregation import DERIVED
from holdings.models import Unit
from holdings.moving import Place, move
from tests.desk.units.conftest import listed, root, texts, ticking, told
from tests.search.asking import change, coded, codes

pytestmark = pytest.mark.usefixtures("town")


def moving(client, moved, place, target="", **more):
    address = ticking(client, "move", *moved)
    return client.post(address, {"place": place, "target_typed": target, **more}, follow=True)


def test_inheritance_aggregation_and_the_index_follow_a_move(client_of, client):
    page = moving(client_of("editor"), ["A 1.2", "A 1.2.1"], "below", "A")

    assert (told(page), listed(page)) == (["1 unit was moved."], ["A 1", "A 2", "A 1.2"])
    assert coded("A 1.2.1").ancestor_ids == [coded("A").id, coded("A 1.2").id]
    assert codes(within=coded("A 1").id) == ["A 1", "A 1.1", "A 1.3"]
    assert client.get(f"/api/v1/units/{coded('A 1.2.1').id}/").json()["creator"] == []
    assert client.get(f"/api/v1/units/{coded('A 1').id}/").json()["dates"][0]["to"].startswith("1860")
    assert "parent" in coded("A 1.2").edited


def test_cycle_is_refused(client_of):
    editor = client_of("editor")
    for place, target in [("below", "A 1"), ("below", "A 1.2.1"), ("after", "A 1.1")]:
        assert told(moving(editor, ["A 1"], place, target)) == ["A unit cannot stand below itself."]
    assert told(moving(editor, ["A 1"], "below")) == ["This field is required."]
    assert coded("A 1").parent == coded("A")


def test_units_go_before_or_after_a_sibling_or_to_the_top(client_of):
    editor = client_of("editor")
    assert listed(moving(editor, ["A 1.3"], "before", "A 1.1")) == ["A 1.3", "A 1.1", "A 1.2"]
    assert listed(moving(editor, ["A 1.1", "A 1.3"], "after", "A 1")) == ["A 1", "A 1.3", "A 1.1", "A 2"]
    assert listed(moving(editor, ["A 1"], "top")) == ["A", "A 1"]
    assert listed(moving(editor, ["A 1.1"], "after", "A")) == ["A", "A 1.1", "A 1"]


@pytest.mark.parametrize(
    ("moved", "target", "named"), [("A 2.1", "A 1", ["A 2.1"]), ("A 1.2", "A 2", ["A 1.2", "A 1.2.1"])]
)
def test_move_that_shows_or_hides_units_waits_for_a_yes(client_of, moved, target, named):
    publisher, before = client_of("publisher"), coded(moved)
    assert "right to publish" in told(moving(client_of("editor"), [moved], "below", target))[0]
    page = moving(publisher, [moved], "below", target, confirmed="of another move")

    assert [" ".join(t.split()[:2]) for t in texts(page, '//*[@role="alert"]//li')] == named
    assert (coded(moved).parent, coded(moved).hidden) == (before.parent, before.hidden)

    (token,) = root(page).xpath('//*[@name="confirmed"]/@value')
    moving(publisher, [moved], "below", target, confirmed=token)
    assert coded(moved).hidden != before.hidden
    assert (moved in codes(q="Rechnung")) == before.hidden


def test_editor_cannot_shorten_a_closure_by_a_move(client_of):
    change(coded("A 1"), description={"closure_period": [Value("80")]})
    assert "shorten the closure" in told(moving(client_of("editor"), ["A 1.2"], "below", "A"))[0]


def test_after_any_moves_the_derived_values_are_those_of_a_fresh_derivation():
    chance, ids = random.Random(7), sorted(Unit.objects.values_list("id", flat=True))
    moves = 0
    for _ in range(60):
        try:
            moves += move(chance.sample(ids, 2), chance.choice(list(Place)), chance.choice([*ids, None]))
        except ValidationError:
            continue
        stored = list(Unit.objects.order_by("id").values("path", *DERIVED))
        for top in Unit.objects.filter(parent=None):
            tree.mend_paths(top.id)
        derivation.refresh_all()
        assert stored == list(Unit.objects.order_by("id").values("path", *DERIVED))
    assert moves > 30
