"""Asking the desk as someone, and seeing what that writes. Each request is rolled back."""

import re
from dataclasses import dataclass
from http.cookies import SimpleCookie
from typing import Any

from django.db import connection, transaction
from django.test import Client

from curation.models import Note
from descriptors.visibility import public_descriptors
from holdings.visibility import public_units
from registers.visibility import public_objects

_WRITE = re.compile(r'\s*(?:INSERT(?: OR \w+)? INTO|UPDATE|DELETE FROM)\s+"?(\w+)', re.IGNORECASE)
# Any search may bring the index up to date, and the history only follows what else is written.
_NO_RECORDS = ("django_session", "search_", "holdings_change", "history_")
_NOTES = {Note._meta.db_table}  # They lead from one step of a task to the next, so they stay.


@dataclass
class Ask:
    address: str
    values: dict | None = None
    """None for GET."""
    how: str = ""

    def __str__(self):
        return f"{'GET' if self.values is None else 'POST'} {self.address} {self.how}".strip()


@dataclass
class Outcome:
    response: Any
    written: set[str]
    changes_the_public: bool


class Visitor:
    def __init__(self, user=None):
        self.user, self._client = user, Client(raise_request_exception=False)
        if user:
            self._client.force_login(user)
        self._cookies = {name: cookie.value for name, cookie in self._client.cookies.items()}
        self._public = _public()

    def asks(self, ask):
        written, client = set(), self._client

        def note(execute, sql, parameters, many, context):
            result = execute(sql, parameters, many, context)
            if (write := _WRITE.match(sql)) and (context["cursor"].rowcount or "RETURNING" in sql):
                written.update([] if write[1].startswith(_NO_RECORDS) else [write[1]])
            return result

        client.cookies = SimpleCookie(self._cookies)
        with transaction.atomic():
            with connection.execute_wrapper(note):
                response = self._send(ask)
            changed = bool(written) and response.status_code < 500 and _public() != self._public
            transaction.set_rollback(written != _NOTES)
        return Outcome(response, written, changed)

    def _send(self, ask):
        return (self._client.get if ask.values is None else self._client.post)(ask.address, ask.values)


def _public():
    return [set(rows().values_list("id")) for rows in (public_units, public_descriptors, public_objects)]
