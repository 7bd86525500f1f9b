import pytest
from django.contrib.auth.models import Group, User
from django.contrib.contenttypes.models import ContentType
from django.db import connection
from django.test.utils import CaptureQueriesContext

from holdings.models import Unit
from portal.models import Rights
from tests.desk.accounts.door import PASSWORD, is_in, log_in, texts
from tests.desk.conftest import member
from tests.portal.visiting import Page, form_values

USERS = "/desk/auth/user/"


@pytest.fixture
def chief(client_of):
    return client_of("administrator")


def group_id(name):
    return Group.objects.get(name=name).id


def edit(client, user, **typed):
    address = f"{USERS}{user.id}/change/"
    (form,) = Page(client, address).root.xpath('//form[@id="user_form"]')
    values = form_values(form) | {"user_permissions": []} | typed
    return client.post(address, {name: value for name, value in values.items() if value is not None})


def test_one_form_makes_an_account_that_can_work(chief):
    offered = Page(chief, f"{USERS}add/").texts('//*[@id="id_groups"]//label')
    assert [label.split()[0] for label in offered] == ["Reader", "Editor", "Publisher", "Administrator"]
    typed = {"username": "vreni", "password1": PASSWORD, "password2": PASSWORD, "groups": group_id("editor")}
    assert chief.post(f"{USERS}add/", typed).status_code == 302
    assert log_in().get("/desk/descriptors/descriptor/add/").status_code == 200


@pytest.mark.parametrize("password", ["", "password", "x"])
def test_there_is_no_account_with_a_weak_password(chief, password):
    chief.post(f"{USERS}add/", {"username": "vreni", "password1": password, "password2": password})
    assert not User.objects.filter(username="vreni").exists()


def test_the_list_names_groups_in_a_fixed_number_of_queries(chief):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            chief.page = chief.get(USERS)
        return len(captured)

    few = queries()
    for name in ("reader", "editor", "publisher"):
        member(name)
    assert queries() == few
    assert texts(chief.page, '//td[@class="field-group_labels"]') == [
        "Administrator",
        "Editor",
        "Publisher",
        "Reader",
    ]


def test_deactivating_ends_a_running_session(chief, vreni):
    client = log_in()
    edit(chief, vreni, is_active=None)
    assert not is_in(client)


@pytest.mark.parametrize("dropped", ["groups", "is_active", "is_staff"])
def test_an_administrator_cannot_shut_himself_out(chief, dropped):
    assert "Only another administrator" in edit(chief, chief.user, **{dropped: None}).text
    assert edit(chief, chief.user, first_name="Urs").status_code == 302
    assert chief.post(f"{USERS}{chief.user.id}/delete/", {"post": "yes"}).status_code == 403


def test_only_a_superuser_makes_or_changes_a_superuser(chief, vreni, admin_user):
    assert edit(chief, vreni, is_superuser="on").status_code == 302
    assert not User.objects.get(username="vreni").is_superuser
    for page in ("change", "password", "delete"):
        assert chief.post(f"{USERS}{admin_user.id}/{page}/", {"post": "yes"}).status_code == 403
    for action in ("remove_second_factor", "delete_selected"):
        chosen = {"action": action, "_selected_action": admin_user.id, "post": "yes"}
        assert chief.post(USERS, chosen).status_code == 403


def test_an_administrator_unlocks_an_account(chief, vreni, settings):
    settings.LOGIN_ATTEMPTS = 1
    log_in(password="wrong")
    assert not is_in(log_in())
    chief.post(USERS, {"action": "unlock", "_selected_action": vreni.id})
    assert is_in(log_in())


def test_a_standard_group_keeps_its_name_and_rights(chief):
    address = f"/desk/auth/group/{group_id('reader')}/"
    assert "keeps its standard rights" in chief.post(f"{address}change/", {"name": "x"}, follow=True).text
    assert chief.post(f"{address}delete/", {"post": "yes"}).status_code == 403
    assert member("reader").has_perm("holdings.view_unit")


def test_a_refusal_stays_within_the_desk(client_of):
    page = Page(client_of("editor"), USERS, 403)
    assert "lacks the right" in page.text()
    assert page.root.xpath('//nav[@id="desk-menu"]')


def test_the_shortcut_to_a_public_page_is_for_those_who_may_see_the_record(client_of):
    def status(model):
        return (
            client_of("reader").get(f"/desk/r/{ContentType.objects.get_for_model(model).id}/0/").status_code
        )

    assert [status(model) for model in (Unit, User, Rights)] == [404, 403, 403]
