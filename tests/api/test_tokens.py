from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.test import Client
from django.utils import timezone
from lxml import html

from portal.models import Token
from tests.desk.conftest import member

pytestmark = pytest.mark.django_db

PAGE = "/desk/account/tokens/"


def status_with(secret):
    return Client().get("/api/v1/desk/account/", headers={"Authorization": f"Bearer {secret}"}).status_code


def command(*arguments):
    call_command("token", *arguments, stdout=(out := StringIO()))
    return out.getvalue().strip()


def test_a_token_is_shown_once_and_works_until_it_is_revoked(client_of):
    desk = client_of("reader")
    page = html.fromstring(desk.post(PAGE, {"name": "Abgleich", "days": 30}).text)
    secret = page.get_element_by_id("new-token").text
    assert status_with(secret) == 200
    assert secret[4:] not in str(list(Token.objects.values())) + desk.get(PAGE).text
    assert status_with(Token.objects.get().digest) == 401
    desk.post(PAGE, {"revoke": Token.objects.get().id})
    assert status_with(secret) == 401


def test_only_an_administrator_sees_and_revokes_the_tokens_of_others(client_of, editor):
    for group, reaches in [("publisher", False), ("administrator", True)]:
        desk = client_of(group)
        assert ("<td>editor</td>" in desk.get(PAGE).text) == reaches
        desk.post(PAGE, {"revoke": Token.objects.get().id})
        assert status_with(editor.secret) == (401 if reaches else 200)


def test_a_token_ends_with_its_days(editor):
    Token.objects.update(expires=timezone.now())
    assert status_with(editor.secret) == 401


@pytest.mark.parametrize("flag", ["is_active", "is_staff"])
def test_a_token_ends_with_its_account(editor, flag):
    setattr(editor.user, flag, False)
    editor.user.save()
    assert status_with(editor.secret) == 401


def test_a_login_is_no_token(client_of):
    response = client_of("administrator").get("/api/v1/desk/account/")
    assert (response.status_code, response["WWW-Authenticate"]) == (401, "Bearer")


def test_the_command_makes_lists_and_revokes():
    member("editor")
    first, second = (command("editor", "--make", name) for name in ("one", "two"))
    assert [line.split("\t")[0] for line in command("editor").splitlines()] == ["one", "two"]
    command("editor", "--revoke", "one")
    assert [status_with(first), status_with(second)] == [401, 200]
    command("editor", "--revoke-all")
    assert status_with(second) == 401
    for arguments in (["nobody"], ["editor", "--revoke", "one"], ["editor", "--make", "x", "--days", "0"]):
        with pytest.raises(CommandError):
            command(*arguments)
