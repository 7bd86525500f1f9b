"""The desk's menu offers each group the pages that it may open, and no others."""

import pytest
from django.contrib.auth.models import Permission, User
from django.test import Client, RequestFactory

from portal.desk.accounts.groups import LABELS
from portal.desk.menu import menu


def offered(user):
    request = RequestFactory().get("/desk/")
    request.user = user
    return [entry.address for section in menu(request) for entry in section.entries]


def opened(client):
    """Of all pages that the menu knows."""
    every = offered(User(is_superuser=True))
    return [address for address in every if client.get(address, follow=True).status_code == 200]


@pytest.mark.parametrize("group", LABELS)
def test_group_is_offered_just_the_pages_that_it_may_open(client_of, group):
    client = client_of(group)
    assert offered(client.user) == opened(client)


def test_higher_groups_are_offered_more(client_of):
    reader, editor, publisher, administrator = (set(offered(client_of(group).user)) for group in LABELS)
    assert set() < reader <= editor < publisher < administrator
    assert "/desk/auth/user/" in administrator - publisher


@pytest.mark.parametrize("right", ["view_unit", "view_descriptor", "change_proposal"])
def test_account_with_a_single_right_is_offered_just_the_pages_that_it_may_open(db, right):
    user, client = User.objects.create_user("nora", is_staff=True), Client()
    user.user_permissions.add(Permission.objects.get(codename=right))
    client.force_login(user)
    assert offered(user) == opened(client) != []


def test_staff_without_a_group_is_told_whom_to_ask(db, client):
    client.force_login(User.objects.create_user("nora", is_staff=True))
    page = client.get("/desk/").text
    assert "Ask an administrator" in page
    assert 'id="desk-menu"' not in page
