import pytest

from descriptors.models import Function, Link
from holdings.models import ClosureCategory, Ruling
from tests.desk.units.conftest import LIST, listed, texts, ticking, told
from tests.search.asking import change, coded, codes, named

pytestmark = pytest.mark.usefixtures("town")


def linking(client, address, name="Gohl, Anna", **more):
    function = Function.objects.get(key="subject").id
    return client.post(address, {"descriptor": named(name).id, "function": function, **more}, follow=True)


def test_whole_hit_list_is_linked_in_one_step(client_of):
    editor = client_of("editor")
    address = editor.post(f"{LIST}?q=Rechnung", {"action": "link", "select_across": "1"})["Location"]
    page = linking(editor, address, note="Kassierin", dates_text="um 1850")

    assert told(page) == [
        "2 units were linked to “Gohl, Anna”.",
        "1 unit had this link already, and keeps its note and dates.",
    ]
    assert listed(page) == ["A 1.1", "A 1.2", "A 2.1*"]
    links = named("Gohl, Anna").links.order_by("unit__reference_key")
    assert [(link.note, len(link.dates)) for link in links] == [("Alt", 0), *[("Kassierin", 1)] * 2]
    assert codes(descriptor=named("Gohl, Anna").id) == ["A 1.1", "A 1.2"]


def test_descriptor_that_is_not_linkable_or_not_chosen_links_nothing(client_of):
    editor, before = client_of("editor"), Link.objects.count()
    change(named("Gohl, Anna"), linkable=False)
    address = ticking(editor, "link", "A 1.3")
    assert told(linking(editor, address)) == ["This descriptor is marked as not linkable."]
    assert len(told(linking(editor, address, descriptor="", descriptor_typed="Go"))) == 1
    assert Link.objects.count() == before


def test_closure_that_runs_from_a_life_follows_the_new_links(client_of):
    ClosureCategory.objects.create(name="Personal", years=10, after_death=10)
    publisher = client_of("publisher")
    linking(publisher, ticking(publisher, "link", "A 1.3"), internal="on")
    assert len(coded("A 1.3").lives) == 1
    assert codes(name="Gohl") == ["A 1.1"]


def test_nothing_ticked_leads_back_to_the_list(client_of):
    editor = client_of("editor")
    sent = {"action": "link", "_selected_action": ["x", "9" * 30], "back": "//example.org/"}
    assert editor.post(LIST, sent)["Location"] == LIST
    assert (
        told(editor.get("/desk/units/link/?ticked=x&unit=0", follow=True)) == ["Tick some units first."] * 2
    )


def test_withdrawn_branch_is_gone_at_once_and_comes_back_when_published(client_of, client):
    publisher = client_of("publisher")
    address = ticking(publisher, "withdraw", "A 1.2", "A 1.3")
    assert "3 public units will be hidden" in publisher.get(address).text
    assert not coded("A 1.2").hidden

    assert told(publisher.post(address, follow=True)) == ["3 units are hidden now."]
    assert client.get(coded("A 1.2.1").get_absolute_url()).status_code == 404
    assert codes(q="Beleg OR Plan") == []

    page = publisher.post(ticking(publisher, "publish", "A 1.2", "A 2.1"), follow=True)
    assert told(page) == [
        "2 units are public now.",
        "1 unit stays hidden: by its closure, by a ruling or by a unit above.",
    ]
    assert codes(q="Beleg OR Plan OR Mündel") == ["A 1.2.1"]


def test_withdrawing_ends_a_ruling_that_showed_the_unit(client_of):
    Ruling.objects.create(unit=coded("A 2.1"), visible=True, orderable=True, reason="Geprüft")
    publisher = client_of("publisher")
    publisher.post(ticking(publisher, "withdraw", "A 2.1"))
    change(coded("A 2.1"), title="Neu")

    assert (coded("A 2.1").hidden, coded("A 2.1").ruled_orderable) == (True, True)
    assert Ruling.objects.latest("id").archivist == publisher.user


def test_unpublished_units_below_are_published_only_when_asked(client_of):
    for code in ("A 1.2", "A 1.2.1"):
        change(coded(code), publishable=False)
    publisher, address = client_of("publisher"), f"/desk/units/publish/?unit={coded('A 1.2').id}"
    assert texts(publisher.get(address), '//*[@class="unit-sample"]//a')[1:] == ["A 1.2.1 Beleg"]
    publisher.post(address)
    assert (coded("A 1.2").hidden, coded("A 1.2.1").hidden) == (False, True)
    publisher.post(address, {"below": "on"})
    assert not coded("A 1.2.1").hidden
