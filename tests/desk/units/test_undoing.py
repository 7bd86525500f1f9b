import pytest

from curation.undoing import undo
from descriptors.models import Function
from history.models import Change
from holdings.models import Ruling
from tests.desk.units.conftest import LIST, ticking
from tests.history.states import estate, fill, rows
from tests.samples import unit
from tests.search.asking import coded, codes, load, named

pytestmark = pytest.mark.usefixtures("archive")


def test_each_action_is_one_change_and_is_undone_as_a_whole(client_of):
    fill()
    Ruling.objects.create(unit=coded("A 3"), visible=True, reason="Geprüft")
    publisher, before = client_of("publisher"), rows()
    link = {"descriptor": named("Gohl, Emil").id, "function": Function.objects.get(key="author").id}
    for action, typed in [
        ("link", link),
        ("move", {"place": "before", "target": coded("A 1.1").id}),
        ("withdraw", {}),
        ("delete", {"action": "delete_selected", "_selected_action": coded("A 1").id, "post": "yes"}),
    ]:
        earlier = list(Change.objects.values_list("id", flat=True))
        publisher.post(LIST if action == "delete" else ticking(publisher, action, "A 2", "A 3"), typed)
        (made,) = Change.objects.exclude(id__in=earlier)
        assert (made.action, made.archivist) == (action, publisher.user)
        assert rows() != before
        undo(made, publisher.user)
        assert rows() == before, action


def test_changed_file_leaves_a_moved_unit_where_it_was_put(client_of):
    fill()
    publisher = client_of("publisher")
    publisher.post(ticking(publisher, "move", "A 1.1"), {"place": "below", "target": coded("A 2").id})
    load(estate("Postkarte", unit("A 4", "Neu")))
    assert codes(q="Postkarte", within=coded("A 2").id) == ["A 1.1"]
