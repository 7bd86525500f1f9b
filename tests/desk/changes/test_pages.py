"""The list of changes, a change's page, a record's history, and the undo."""

import pytest
from django.contrib.auth.models import User
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from curation import review
from curation.models import Decision, Proposal
from curation.undoing import undo
from descriptors.models import Function
from history.recording import Action
from history.recording import change as recording
from holdings.locks import exclusive
from holdings.models import Unit
from tests.desk.changes.forms import OpenForm, address
from tests.history.states import fill, latest  # noqa: F401
from tests.portal.visiting import Page
from tests.samples import fonds, link, unit
from tests.search.asking import change, coded, load, named

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

ROWS = '//table[@class="change-rows"]/tbody'


@pytest.fixture
def ada(client_of):
    return client_of("publisher", "ada")


def page_of(client, made, name="change", query=""):
    return Page(client, reverse(f"desk:{name}", args=[made.id]) + query)


def lines(page):
    return [tuple(cell.text_content() for cell in row) for row in page.root.xpath(f"{ROWS}/tr[td]")]


def test_edit_shows_who_when_before_and_after(ada):
    assert OpenForm(ada, coded("A 1")).save(element_content="Aus Thun <b>", level="series")
    page = page_of(ada, latest())
    assert page.text("//h1") == "Edit: A 1 Briefe"
    assert f"ada, {timezone.localdate():%d.%m.%Y}" in page.text()
    assert lines(page) == [
        ("Level of description", "File", "Series"),
        ("Scope and content", "Aus Bern", "Aus Thun <b>"),
    ]
    assert (page.texts("//del"), page.texts("//ins")) == (["File", "Bern"], ["Series", "Thun <b>"])


def test_added_record_is_shown_as_it_was_then(ada):
    imported = latest()
    assert OpenForm(ada, coded("A 2")).save(title="Risse")
    assert ("Title", "", "Pläne") in lines(page_of(ada, imported))


def test_deleted_record_is_shown_with_its_links_and_comes_back(ada):
    gone = coded("A 1.1")
    assert ada.post(address(gone, "delete"), {"post": "yes"}).status_code == 302
    page = page_of(ada, latest())
    assert page.text("//h1") == "Deletion: A 1.1 Brief"
    assert "Link: A 1.1 Brief · Gohl, Anna removed" in page.texts(f"{ROWS}/tr[1]")
    asked = page_of(ada, latest(), "change-undo")
    assert not Unit.objects.filter(id=gone.id).exists()
    assert ada.post(asked.address, follow=True).status_code == 200
    assert (coded("A 1.1").id, latest().archivist_name) == (gone.id, "ada")


def test_deleting_ticked_records_is_one_change(ada):
    ticked = {
        "_selected_action": [coded("A 2").id, coded("A 3").id],
        "action": "delete_selected",
        "post": "yes",
    }
    assert ada.post(reverse("admin:holdings_unit_changelist"), ticked).status_code == 302
    assert (latest().action, latest().subject) == ("delete", "A 2 Pläne; A 3 Akte")
    undo(latest())
    assert coded("A").children.count() == 3


def test_later_change_in_the_way_is_named_with_its_record(ada, client_of):
    assert OpenForm(ada, coded("A 1")).save(title="Post")
    first = latest()
    assert OpenForm(client_of("publisher", "ben"), coded("A 1")).save(title="Karten")
    page = page_of(ada, first, "change-undo")
    assert page.text('//ol[@class="obstacles"]//p').startswith("Edit: A 1 Karten ben,")
    assert page.texts('//ol[@class="obstacles"]//ul/li') == ["Unit of description: A 1 Karten"]
    assert not page.root.xpath('//main//form[@method="post"]')
    assert (ada.post(page.address).status_code, coded("A 1").title) == (409, "Karten")


def test_second_click_on_undo_changes_nothing(ada):
    target = reverse("desk:change-undo", args=[latest().id])
    ada.post(target)
    assert "undone already" in ada.post(target, follow=True).text
    assert not Unit.objects.exists()


def test_import_is_not_undone_while_one_is_running(ada):
    if connection.vendor == "postgresql":
        pytest.skip("One connection may take its own advisory lock again.")
    with exclusive("ingest"):
        response = ada.post(reverse("desk:change-undo", args=[latest().id]), follow=True)
    assert "An import is running" in response.text
    assert Unit.objects.exists()


def test_editor_reads_the_history_and_cannot_undo(client_of):
    editor = client_of("editor")
    assert "Undo" not in page_of(editor, latest()).texts("//button")
    assert editor.post(reverse("desk:change-undo", args=[latest().id])).status_code == 403


def test_history_of_a_record_has_its_former_parts_and_nothing_else(ada):
    assert OpenForm(ada, coded("A 1.1")).save({"links-0-DELETE": "on"}, title="Karte")
    assert OpenForm(ada, coded("A 2")).save(title="Risse")
    page = Page(ada, address(named("Gohl, Anna"), "history"))
    assert [title.split(":")[0] for title in page.texts("//article/p[1]/a")] == ["Edit", "Import"]
    assert page.texts("//article[1]//tbody/tr[1]") == ["Link: A 1.1 Karte · Gohl, Anna removed"]
    assert "Link: A 1.1 Karte · Gohl, Anna added" in page.texts("//article[2]//tbody/tr[1]")
    assert "Emil" not in page.text()


def test_list_is_filtered(ada):
    assert OpenForm(ada, coded("A 1")).save(title="Post")

    def listed(query):
        return [
            text.split(":")[0] for text in Page(ada, f"{reverse('desk:changes')}?{query}").texts("//td/a")
        ]

    assert listed("") == listed(f"since=0001-01-01&until={timezone.localdate()}") == ["Edit", "Import"]
    assert listed("action=import&until=9999-12-31") == ["Import"]
    assert listed(f"archivist={ada.user.id}") == listed("q=post") == ["Edit"]
    assert listed("until=2001-01-01") == listed("since=morgen") == listed("q=%00") == []


def test_name_of_the_archivist_outlives_the_account(ada):
    with recording(Action.EDIT, "A 1", User.objects.create_user("carla")) as made:
        change(coded("A 1"), title="Post")
    User.objects.get(username="carla").delete()
    assert "carla," in page_of(ada, made).text()


def test_large_change_is_paged_with_few_queries(ada):
    load(fonds("B", "Gross", *(unit(f"B {n}", "Akte", links=[link("Gohl, Emil")]) for n in range(70))))
    made = latest()
    with CaptureQueriesContext(connection) as queries:
        page = page_of(ada, made, query="?page=2")
    assert len(queries) < 45
    headings = page.texts(f"{ROWS}/tr[1]")
    assert (len(headings), headings[0]) == (50, "Unit of description: B 49 Akte added")
    assert headings[-1] == "Link: B 28 Akte · Gohl, Emil added"


def test_undone_review_puts_the_proposal_back_in_the_queue(ada):
    pair = {"unit": coded("A 1"), "descriptor": named("Gohl, Emil"), "function": Function.objects.first()}
    proposal = Proposal.objects.create(**pair, score=0.9, words="Briefe")
    assert review.accept({proposal.id: None}, ada.user.id) == 1
    assert page_of(ada, latest()).text("//h1") == "Review of proposals: Gohl, Emil"
    undo(latest())
    assert (list(review.waiting()), Decision.objects.count(), coded("A 1").links.count()) == (
        [proposal],
        0,
        0,
    )
