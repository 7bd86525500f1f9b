"""The list of descriptors, and the lists of thesauri, functions and roles."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from descriptors.models import Function, Name, Role, Thesaurus
from tests.desk.descriptors.editing import LIST, Form, address, make, relate, role
from tests.portal.visiting import Page

NEW_ROLE = "/desk/descriptors/role/add/"


def rows(client, query=""):
    return Page(client, f"{LIST}?{query}").texts('//*[@id="result_list"]/tbody/tr/th')


def test_list_is_searched_by_any_name_form_and_filtered(publisher):
    Name.objects.create(descriptor=make("Bähler, Helene", publishable=False), text="Lüthi, Leni")
    place = make("Bählerhaus", "places", controlled=False)
    assert rows(publisher, "q=leni+luthi") == rows(publisher, "q=baehl&public=0") == ["Bähler, Helene"]
    assert rows(publisher, f"q=bahl&thesaurus__id__exact={place.thesaurus_id}") == ["Bählerhaus"]
    assert rows(publisher, "controlled__exact=0") == ["Bählerhaus"]
    assert rows(publisher, "q=---") == []


def test_longer_list_costs_no_more_queries_and_never_searches_with_like(publisher):
    top, costs = make("Gasse", "places"), []
    for count in (0, 1, 8):
        for number in range(count):
            make(f"Gasse {count} {number}", "places", top)
        with CaptureQueriesContext(connection) as queries:
            rows(publisher, "q=gasse")
        costs.append(len(queries))
    assert costs[1] == costs[2]
    assert not [query for query in queries if " LIKE " in query["sql"]]


def test_only_those_who_may_are_offered_the_bulk_actions(publisher, client_of):
    make("Kern")
    offered = [
        Page(c, LIST).texts('//select[@name="action"]/option') for c in (publisher, client_of("editor"))
    ]
    assert ["Merge two descriptors" in actions for actions in offered] == [True, False]


@pytest.mark.parametrize("model", [Thesaurus, Function, Role])
def test_entry_needs_a_label_and_takes_its_key_from_it(admin_client, model):
    form = Form(admin_client, f"/desk/descriptors/{model._meta.model_name}/add/")
    form.values["kind"] = "subject"
    assert form.send(key="ohne") == ["Give a label in at least one language."]
    assert form.send(label_de="Zünfte und Gilden", label_fr="Corporations", sort_number=5) == []
    assert model.objects.first().key == "zünfte-und-gilden"
    assert "already exists" in form.send(label_de="Zünfte und Gilden")[0]


def test_roles_stay_in_pairs(admin_client):
    def inverses():
        return dict(Role.objects.filter(key__startswith="god").values_list("key", "inverse__key"))

    Form(admin_client, NEW_ROLE).send(label_en="godparent")
    Form(admin_client, NEW_ROLE).send(label_en="godchild", inverse=role("godparent").id)
    assert inverses() == {"godparent": "godchild", "godchild": "godparent"}
    assert Form(admin_client, NEW_ROLE).send(label_en="godson", inverse=role("godparent").id)
    assert Form(admin_client, role("godchild")).send(inverse="", symmetric="on") == []
    assert inverses() == {"godparent": None, "godchild": "godchild"}
    assert Form(admin_client, role("godchild")).send(inverse=role("godparent").id, symmetric="") == []
    assert admin_client.post(address(role("godchild"), "delete"), {"post": "yes"}).status_code == 302
    assert inverses() == {"godparent": None}


def test_entry_in_use_is_not_deleted(archive, admin_client):
    neighbour = Role.objects.create(key="neighbour-of", label_en="neighbour of")
    relate(make("Kern"), "neighbour-of", make("Amrein"))
    assert "Relations: 1" in admin_client.post(address(neighbour, "delete"), {"post": "yes"}).text
    assert role("neighbour-of")
