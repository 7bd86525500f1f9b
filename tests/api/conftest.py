import pytest
from django.test import Client

from portal.desk.accounts import tokens
from tests.desk.conftest import _default_language, client_of, invented, member  # noqa: F401

DESK = "/api/v1/desk/"


class Script:
    """A script with the token of a member of a group. Addresses are whole, or begin below desk/."""

    def __init__(self, group):
        self.user = member(group)
        self.secret = tokens.make(self.user, "tests")
        self.client = Client(headers={"Authorization": f"Bearer {self.secret}"}, enforce_csrf_checks=True)

    def send(self, method, address, body=None, etag=None):
        address = address if "/api/" in address else DESK + address
        options = {"headers": {"If-Match": etag} if etag else {}}
        if method != "get":
            options["content_type"] = "application/json"
        return getattr(self.client, method)(address, body, **options)

    def read(self, address):
        return _expected(self.send("get", address), 200)

    def rows(self, descriptor, table):
        return self.read(f"descriptors/{descriptor.id}/{table}/")["results"]

    def add(self, address, **body):
        return _expected(self.send("post", address, body), 201)

    def patch(self, record, **body):
        return self.send("patch", record["url"], body, record["etag"])

    def change(self, record, **body):
        return _expected(self.patch(record, **body), 200)

    def delete(self, record):
        return self.send("delete", record["url"], etag=record["etag"])


def _expected(response, status):
    assert response.status_code == status, response.text
    return response.json()


@pytest.fixture
def publisher(db):
    return Script("publisher")


@pytest.fixture
def editor(db):
    return Script("editor")
