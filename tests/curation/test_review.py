"""Stored proposals, the command and the queue at the desk."""

import json
from io import StringIO

import pytest
from django.contrib.auth.models import Permission
from django.core.management import call_command
from django.db import connection

from curation import proposing, review
from curation.models import Decision, Proposal
from descriptors.models import Function, Link, Reference
from formats.records import ReferenceKind, Value
from history.models import Change
from ingest.run import ingest
from jobs import running
from jobs.models import Job
from portal.backup.tables import copied_models
from tests.portal.visiting import Page, form_values
from tests.samples import authority, fonds, link, unit, write_units
from tests.search.asking import change, coded, codes, load, named

QUEUE = "/desk/curation/proposal/"
HELENE, HANS = "Bähler, Helene", "Gohl, Hans"


def units(*without):
    all_units = [
        unit("A 1", "Brief an Helene Bähler <b>"),
        unit("A 2", "Fotos", content="Mit Hans Gohl am See"),
        unit("A 3", "Porträt von Hans Gohl", links=[link(HANS, "depicted")]),
    ]
    return fonds("A", "Nachlass", *[each for each in all_units if each[0].reference_code not in without])


@pytest.fixture
def reimport(tmp_path):
    return lambda tree: ingest([write_units(tmp_path / "a.xml", tree)])


@pytest.fixture(autouse=True)
def filled(archive, reimport):
    load(authorities=[authority(HELENE, "p1")])
    reimport(units())
    proposing.refresh()
    yield
    connection.check_constraints()


def waiting():
    return sorted(review.waiting().values_list("unit__reference_code", "descriptor__name"))


def refreshed():
    proposing.refresh()
    return waiting()


def id_of(code):
    return Proposal.objects.get(unit=coded(code)).id


def test_command_lists_proposals_with_ids_and_links_nothing():
    call_command("suggest", "--json", stdout=(out := StringIO()))
    listed = json.loads(out.getvalue())

    assert [(entry["unit"], entry["descriptor"], entry["evidence"]) for entry in listed] == [
        (coded("A 2").id, named(HANS).id, "Mit Hans Gohl am See"),
        (coded("A 1").id, named(HELENE).id, "Brief an Helene Bähler <b>"),
    ]
    assert 1 > listed[0]["score"] > listed[1]["score"] > 0.5
    assert Link.objects.count() == 1


def test_proposal_has_the_descriptors_usual_function_and_keeps_its_id():
    before = dict(Proposal.objects.values_list("id", "function__key"))
    proposing.refresh()
    assert before == {id_of("A 1"): "mentioned", id_of("A 2"): "depicted"}


def test_nothing_is_proposed_that_is_linked_or_not_linkable():
    change(named(HELENE), linkable=False)
    Link.objects.create(unit=coded("A 2"), descriptor=named(HANS), function=Function.objects.first())
    assert waiting() == refreshed() == []
    assert not Proposal.objects.exists()


def test_proposal_goes_with_its_evidence_and_internal_text_is_none():
    change(coded("A 2"), description={"content": [Value("Mit Hans Gohl am See", internal=True)]})
    assert waiting() == refreshed() == [("A 1", HELENE)]


def test_accepted_link_is_searchable_and_outlives_a_new_import(reimport):
    assert codes(descriptor=named(HELENE).id) == []
    review.accept({id_of("A 1"): None}, None)
    assert codes(descriptor=named(HELENE).id) == ["A 1"]
    reimport(units("A 1"))
    assert codes(descriptor=named(HELENE).id) == ["A 1"]


@pytest.mark.parametrize("dropped", ["A 2", "A 3"], ids=["its unit", "its stand-in"])
def test_rejection_holds_when_imports_remove_a_record_and_bring_it_back(reimport, dropped):
    review.reject([id_of("A 2")], None)
    reimport(units(dropped))
    assert not Decision.objects.exclude(unit=None).exclude(descriptor=None).exists()
    reimport(units())
    assert refreshed() == [("A 1", HELENE)]


def test_rejection_passes_to_the_record_that_replaces_a_stand_in():
    review.reject([id_of("A 2")], None)
    load(authorities=[authority("Gohl, Johann", "p2", HANS)])
    assert Decision.objects.get().descriptor == named("Gohl, Johann")
    assert refreshed() == [("A 1", HELENE)]


def test_import_removes_records_that_have_proposals(reimport):
    reimport(units("A 1", "A 3"))
    assert not Proposal.objects.exists()


def test_desk_deletes_records_that_have_proposals_or_decisions(admin_client):
    review.reject([id_of("A 2")], None)
    for page in (f"descriptors/descriptor/{named(HELENE).id}", f"holdings/unit/{coded('A 2').id}"):
        assert admin_client.post(f"/desk/{page}/delete/", {"post": "yes"}).status_code == 302
    assert not Proposal.objects.exists()


def test_backup_carries_the_decisions():
    assert Decision in copied_models()


def test_archivist_accepts_with_a_function_rejects_and_takes_that_back(admin_client):
    page = Page(admin_client, QUEUE)
    assert page.texts("//mark") == ["Hans Gohl", "Helene Bähler"]
    assert "Brief an Helene Bähler <b>" in page.texts('//*[@class="evidence"]')
    sent = form_values(page.root.get_element_by_id("queue")) | {
        "shown": [id_of("A 1"), id_of("A 2")],
        f"verdict-{id_of('A 1')}": "accept",
        f"function-{id_of('A 1')}": Function.objects.get(key="recipient").id,
        f"verdict-{id_of('A 2')}": "reject",
    }
    admin_client.post(QUEUE, sent)
    assert "in the meantime" in admin_client.post(QUEUE, sent, follow=True).text
    assert coded("A 1").links.get().function.key == "recipient"
    assert refreshed() == []

    rejection = Decision.objects.get(accepted=False, archivist__username="admin")
    admin_client.post(f"/desk/curation/decision/{rejection.id}/delete/", {"post": "yes"})
    assert refreshed() == [("A 2", HANS)]


def test_bulk_takes_the_selection_and_nothing_that_came_later(admin_client):
    address = f"{QUEUE}?q=Bähler&thesaurus=persons&least=60"
    sent = form_values(Page(admin_client, address).root.get_element_by_id("queue"))
    change(coded("A 3"), title="Porträt von Helene Bähler")
    proposing.refresh()
    assert "none was accepted" in admin_client.post(address, sent | {"all": 2}, follow=True).text
    admin_client.post(address, sent | {"all": 1})
    assert waiting() == [("A 2", HANS), ("A 3", HELENE)]
    assert coded("A 1").links.get().descriptor == named(HELENE)


@pytest.mark.parametrize("verdict", ["accept", "later"])
def test_bulk_heeds_what_is_marked_on_the_page(admin_client, verdict):
    (form,) = Page(admin_client, QUEUE).root.xpath('//form[.//button[@name="all"]][.//table]')
    sent = form_values(form) | {
        "all": 2,
        "shown": [id_of("A 1"), id_of("A 2")],
        f"verdict-{id_of('A 1')}": verdict,
        f"function-{id_of('A 1')}": Function.objects.get(key="recipient").id,
        f"verdict-{id_of('A 2')}": "reject",
    }
    assert "Accepted: 1. Rejected: 1." in admin_client.post(QUEUE, sent, follow=True).text
    assert coded("A 1").links.get().function.key == "recipient"
    assert not coded("A 2").links.exists()
    assert Change.objects.filter(action="review").count() == 1


@pytest.mark.parametrize("typed", ["Helene Bähler", "BÄHLER", "bahler", "a 1"])
def test_queue_is_narrowed_by_a_name_as_one_types_it(admin_client, typed):
    assert Page(admin_client, f"{QUEUE}?q={typed}").texts("//mark") == ["Helene Bähler"]


def test_queue_tells_namesakes_apart_by_their_branch(admin_client):
    Reference.objects.create(descriptor=named(HELENE), kind=ReferenceKind.BROADER, target=named(HANS))
    assert f"Persons\\{HANS}" in Page(admin_client, QUEUE).texts('//*[@class="quiet"]')


def test_history_names_a_decisions_records_once(admin_client):
    review.reject([id_of("A 2")], None)
    cells = Page(admin_client, f"/desk/changes/{Change.objects.latest('id').id}/").texts("//td")
    assert cells.count(HANS) == cells.count("A 2 Fotos") == 1


def test_desk_starts_one_job(admin_client):
    Proposal.objects.all().delete()
    for _ in range(2):
        admin_client.post(QUEUE, {"refresh": ""})
    running.run(Job.objects.get(kind="suggest").id)
    assert len(waiting()) == 2


@pytest.mark.parametrize("sent", [{"shown": "x"}, {"shown": 1, "verdict-1": "accept", "function-1": 9999}])
def test_garbled_form_is_refused(admin_client, sent):
    assert admin_client.post(QUEUE, sent).status_code == 400


def test_deciding_needs_the_rights_to_change_proposals_and_to_add_links(client, django_user_model):
    assert client.get(QUEUE)["Location"].startswith("/desk/login/")
    client.force_login(user := django_user_model.objects.create_user("invented", is_staff=True))
    answers = [(client.get(QUEUE).status_code, client.post(QUEUE).status_code)]
    for right in ("view_proposal", "change_proposal", "add_link"):
        user.user_permissions.add(Permission.objects.get(codename=right))
        answers.append((client.get(QUEUE).status_code, client.post(QUEUE).status_code))
    assert answers == [(403, 403), (200, 403), (200, 403), (200, 302)]
