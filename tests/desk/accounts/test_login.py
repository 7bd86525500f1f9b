import sqlite3
import time
from contextlib import closing
from io import StringIO

import pyotp
import pytest
import requests
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command

from tests.desk.accounts.door import PASSWORD, is_in, log_in
from tests.desk.conftest import member
from tests.installation import Installation


@pytest.fixture(autouse=True)
def _two_attempts(settings):
    settings.LOGIN_ATTEMPTS = 2


def guess(times, name="vreni", **meta):
    return [log_in(name, "wrong", **meta).page.status_code for _ in range(times)]


def test_a_new_archive_has_no_account_and_says_how_to_make_one(client, db):
    assert not User.objects.exists()
    assert "repertorium createsuperuser" in client.get("/desk/login/").text
    member("reader")
    assert "createsuperuser" not in client.get("/desk/login/").text


def test_after_too_many_guesses_the_right_password_must_wait(vreni, wait):
    assert guess(3) == [200, 200, 429]
    wait(14 * 60 + 1)
    for address in ("/desk/login/", "/admin/login/"):
        client = log_in(address=address)
        assert "Try again in 1 minute." in client.page.text
        assert not is_in(client)
    wait(60)
    assert is_in(log_in())


def test_the_limit_does_not_tell_which_accounts_exist(vreni):
    assert guess(3, "nobody") == guess(3, "vreni")


def test_a_stranger_does_not_lock_an_archivist_out_nor_she_her_colleague(vreni):
    guess(3, REMOTE_ADDR="192.0.2.1")
    member("reader", "urs", PASSWORD)
    assert is_in(log_in(REMOTE_ADDR="192.0.2.2"))
    assert is_in(log_in("urs", REMOTE_ADDR="192.0.2.1"))
    assert not is_in(log_in(REMOTE_ADDR="192.0.2.1"))


def test_a_login_forgives_the_slips_before_it(vreni):
    for _ in range(3):
        guess(1)
        assert is_in(log_in())


def test_guesses_from_many_networks_or_at_many_accounts_are_limited_too(vreni):
    assert [guess(1, REMOTE_ADDR=f"192.0.2.{n}")[0] for n in range(21)] == [200] * 20 + [429]
    assert [guess(1, f"name{n}")[0] for n in range(21)] == [200] * 20 + [429]


@pytest.mark.parametrize("proxies", [0, 1])
def test_a_visitors_own_claim_of_an_address_does_not_count(vreni, settings, proxies):
    settings.PROXIES = proxies
    claims = [f"198.51.100.{n}" + ", 192.0.2.1" * proxies for n in range(3)]
    assert [guess(1, HTTP_X_FORWARDED_FOR=claim)[0] for claim in claims] == [200, 200, 429]


def test_the_command_unlocks_an_account(vreni):
    guess(2)
    call_command("unlock", "vreni", stdout=StringIO())
    assert is_in(log_in())
    with pytest.raises(CommandError, match='no account "vroni"'):
        call_command("unlock", "vroni")


@pytest.mark.parametrize(
    ("wanted", "reached"),
    [
        ("/desk/account/", "/desk/account/"),
        ("https://elsewhere.example/", "/desk/"),
        ("//elsewhere.example/", "/desk/"),
        ("/\\elsewhere.example/", "/desk/"),
        ("/desk/\r\nX: y", "/desk/"),
    ],
)
def test_a_login_leads_on_to_the_wanted_page_of_this_site(client, vreni, wanted, reached):
    reply = client.post("/desk/login/", {"username": "vreni", "password": PASSWORD, "next": wanted})
    assert reply["Location"] == reached


@pytest.mark.parametrize("name", ["", "a\0b", "x" * 5000])
def test_an_odd_name_is_just_refused(vreni, name):
    assert log_in(name).page.status_code == 200


def test_archivists_log_in_behind_a_proxy_while_an_import_holds_the_database(tmp_path):
    site = Installation(tmp_path / "home", REPERTORIUM_PROXIES="1", REPERTORIUM_LOGIN_ATTEMPTS="1")
    secret = pyotp.random_base32()
    site.python(
        f"user = User.objects.create_superuser('vreni', password='{PASSWORD}')\n"
        f"SecondFactor.objects.create(user=user, secret='{secret}')"
    )

    def send(browser, path, **values):
        browser.get(site.url + path, timeout=30)
        values["csrfmiddlewaretoken"] = browser.cookies["csrftoken"]
        return browser.post(site.url + path, values, timeout=30)

    stranger, archivist = requests.Session(), requests.Session()
    for browser, address in ((stranger, "192.0.2.1"), (archivist, "192.0.2.2")):
        browser.trust_env, browser.headers["X-Forwarded-For"] = False, address
    with site.serving("--no-worker"), closing(sqlite3.connect(site.home / "repertorium.sqlite3")) as importer:
        importer.execute("BEGIN IMMEDIATE")
        guesses = [send(stranger, "/desk/login/", username="vreni", password="wrong") for _ in range(2)]
        assert [reply.status_code for reply in guesses] == [200, 429]
        send(archivist, "/desk/login/", username="vreni", password=PASSWORD)
        desk = send(archivist, "/desk/login/code/", code=pyotp.TOTP(secret).now())
        assert (desk.status_code, desk.url) == (200, f"{site.url}/desk/")

        busy = send(archivist, "/desk/account/", code=pyotp.TOTP(secret).at(time.time() + 30), remove="yes")
        assert (busy.status_code, "The archive is busy" in busy.text) == (503, True)
        cookies = archivist.cookies.copy()
        send(archivist, "/desk/logout/")
        assert "/login/" in archivist.get(f"{site.url}/desk/", cookies=cookies, timeout=30).url
