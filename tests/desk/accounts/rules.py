"""What must hold for any request to any address."""

from functools import cache
from types import SimpleNamespace
from urllib.parse import urlsplit

from django.apps import apps
from django.contrib import admin
from django.contrib.auth.models import User
from django.urls import resolve

from portal.desk import rights
from portal.models import Token

DOORS = {"login", "logout", "login-code", "provider-login", "provider-return"}
NEED_NO_RIGHT = {
    "index",
    "jsi18n",
    "password_change",
    "password_change_done",
    "account",
    "second-factor",
    "tokens",
}


def faults_in(ask, outcome, user):
    response = outcome.response
    if response.status_code >= 500:
        yield f"answers {response.status_code}: {response.exc_info and response.exc_info[1]!r}"
    if ask.address.startswith(("/desk/", "/admin/")):
        if forbidden := outcome.written if ask.values is None else _forbidden(outcome.written, user):
            yield f"writes {sorted(forbidden)}"
        yield from _faults_at_the_door(resolve(urlsplit(ask.address).path), response, user)
    elif ask.address.startswith("/api/v1/desk/") and "Authorization" in response.wsgi_request.headers:
        if forbidden := outcome.written if ask.values is None else _forbidden(outcome.written, user):
            yield f"writes {sorted(forbidden)}"
    elif forbidden := {table for table in outcome.written if not table.startswith("readingroom_")}:
        yield f"is public and writes {sorted(forbidden)}"
    if outcome.changes_the_public and not (user and user.has_perm(rights.PUBLISH)):
        yield "changes what is public"


def _faults_at_the_door(match, response, user):
    asked_for, status = getattr(match.func, "rights", None), response.status_code
    if match.url_name in DOORS:
        return
    if not user:
        if "/login/" not in response.get("Location", ""):
            yield "asks for no login"
    elif not user.has_perms(asked_for or ()):
        if status != 403:
            yield "ignores its rights"
    elif not user.get_all_permissions() and match.url_name not in NEED_NO_RIGHT:  # noqa: SIM102
        if status not in (301, 302, 403, 404, 405) or (asked_for == () and status != 403):
            yield "asks for no right"


def _forbidden(tables, user):
    """Any, for those who only read. Else those of the forms that they may not use."""
    held = {right for right in user.get_all_permissions() if ".view_" not in right} if user else set()
    tables = tables - {Token._meta.db_table} if user else tables  # Anyone at the desk keeps their own.
    return {table for table in tables if not held or not held & _rights_by_table().get(table, held)}


@cache
def _rights_by_table():
    """A model that has no form, such as a job, is written in passing."""
    root, found = SimpleNamespace(user=User(is_superuser=True)), {}
    for model in apps.get_models(include_auto_created=True):
        meta = (model._meta.auto_created or model)._meta
        if (pages := admin.site._registry.get(meta.model)) and pages.has_change_permission(root):
            verbs = ("add", "change", "delete")
            found[model._meta.db_table] = {f"{meta.app_label}.{verb}_{meta.model_name}" for verb in verbs}
    return found
