import pytest
from django.contrib.auth.models import Group, User
from django.test import Client

from tests.portal.conftest import _default_language, invented  # noqa: F401


def member(group: str, name: str = "", password: str | None = None) -> User:
    """A user in one of the standard groups, by default named after it."""
    user = User.objects.filter(username=name or group).first()
    user = user or User.objects.create_user(name or group, password=password)
    user.groups.add(Group.objects.get(name=group))
    return user


@pytest.fixture
def client_of(db):
    """`client_of("editor")` is a client logged in as a member of that group, who is its `user`."""

    def logged_in(group: str, name: str = "") -> Client:
        client = Client()
        client.user = member(group, name)
        client.force_login(client.user)
        return client

    return logged_in
