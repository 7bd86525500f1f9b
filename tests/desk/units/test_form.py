import pytest

from descriptors.models import Link
from holdings.models import LAST, Unit
from registers.models import Object, ObjectUnit
from tests.desk.units.conftest import LIST, listed, root, texts, told
from tests.portal.visiting import form_values
from tests.search.asking import coded, codes

pytestmark = pytest.mark.usefixtures("town")


def save(client, address, **typed):
    form = root(client.get(address)).get_element_by_id("unit_form")
    return client.post(address, form_values(form) | typed, follow=True)


def test_form_tells_how_many_units_an_edit_has_hidden(client_of):
    publisher, address = client_of("publisher"), f"{LIST}{coded('A 1.2').id}/change/"
    page = save(publisher, address, element_privacy="true")
    assert told(page)[1:] == ["2 units are hidden now."]
    assert "Conditions of access and use (1)" in publisher.get(address).text
    assert listed(page) == ["A 1.1", "A 1.2*", "A 1.3"]


def test_saving_leads_back_to_the_hit_list(client_of):
    editor = client_of("editor")
    address = root(editor.get(LIST, {"q": "Rechnung"})).xpath("//tbody//th/a/@href")[0]
    assert listed(save(editor, address, title="Rechnung Brücke")) == ["A 1.1", "A 1.2", "A 2.1*"]


def test_editor_adds_drafts_one_after_another(client_of):
    address = f"{LIST}add/?parent={coded('A 1').id}"
    page = save(client_of("editor"), address, reference_code="A 1.4", title="Skizze", _addanother="1")
    assert root(page).get_element_by_id("unit_form").fields["parent"] == str(coded("A 1").id)
    assert (coded("A 1.4").parent, codes(q="Skizze")) == (coded("A 1"), [])


def test_unit_with_a_new_parent_gives_up_its_old_position(client_of):
    save(client_of("editor"), f"{LIST}{coded('A 1.1').id}/change/", parent="", parent_typed="A")
    assert (coded("A 1.1").parent, coded("A 1.1").position) == (coded("A"), LAST)


def test_form_leads_to_the_objects_that_the_unit_is_about(client_of):
    ObjectUnit.objects.create(unit=coded("A 1.2"), object=Object.objects.create(name="Zeitturm"))
    page = client_of("reader").get(f"{LIST}{coded('A 1.2').id}/change/")
    assert texts(page, '//*[@class="unit-place"]')[1:] == ["Objects: Zeitturm"]


def test_deleting_counts_and_takes_the_whole_branch(client_of, client):
    publisher, item = client_of("publisher"), coded("A 1.2.1")
    sent = {"action": "delete_selected", "_selected_action": [coded("A 1.1").id, coded("A 1.2").id, "x"]}
    assert "Units of description: 3" in publisher.post(LIST, sent).text
    publisher.post(LIST, sent | {"post": "yes", "select_across": "1"})

    assert codes(within=coded("A 1").id) == ["A 1", "A 1.3"]
    assert (Unit.objects.count(), Link.objects.count()) == (5, 1)
    assert coded("A 1").last_day == coded("A 1.3").last_day
    assert client.get(item.get_absolute_url()).status_code == 410
