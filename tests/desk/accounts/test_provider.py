"""OpenID Connect, against a provider on this machine."""

import json
from dataclasses import replace

import pyotp
import pytest
from django.contrib.auth.models import Group, User
from django.core.exceptions import ImproperlyConfigured
from django.test import Client
from joserfc import jwt
from joserfc.jwk import RSAKey

from portal import environment
from portal.desk.accounts.models import SecondFactor
from tests.desk.accounts.door import is_in, log_in
from tests.desk.accounts.provider import CLIENT, SECRET, encoded, running_provider
from tests.desk.conftest import member
from tests.portal.visiting import Page

START = "/desk/login/provider/"


@pytest.fixture(scope="module")
def server():
    with running_provider() as server:
        yield server


@pytest.fixture
def configured(monkeypatch):
    def read(**variables):
        for name, value in variables.items():
            monkeypatch.setenv(f"REPERTORIUM_OIDC_{name}", value)
        return environment.provider()

    return read


@pytest.fixture
def provider(server, settings, configured, monkeypatch, db):
    """Its person is in the group that makes editors."""
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    server.reset()
    server.person["groups"] = ["canteen", "archive"]
    mapped = "archive=editor; cn=heads,ou=archive=publisher"
    given = {"ISSUER": server.issuer, "CLIENT_ID": CLIENT, "CLIENT_SECRET": SECRET, "NAME": "Canton"}
    settings.OIDC = configured(**given, GROUPS=mapped)
    return server


def through(provider, client=None, start=START):
    client = client or Client()
    sent = client.get(start)["Location"]
    client.page = client.get(provider.authorize(sent) if provider.issuer in sent else sent, follow=True)
    return client


def groups_of(name):
    return {group.name for group in User.objects.get(username=name).groups.all()}


def test_it_is_off_until_configured(client, db):
    assert START not in client.get("/desk/login/").text
    assert [client.get(address).status_code for address in (START, f"{START}return/")] == [404, 404]


def test_the_first_login_makes_an_account_without_password(provider, client):
    (link,) = Page(client, "/desk/login/?next=/desk/account/").root.xpath('//a[.="Continue with Canton"]')
    assert through(provider, client, link.get("href")).page.redirect_chain == [("/desk/account/", 302)]
    nora = User.objects.get()
    assert (nora.first_name, nora.has_usable_password(), groups_of("nora")) == ("Nora", False, {"editor"})


def test_mapped_groups_follow_the_provider_and_others_stay(provider):
    through(provider)
    Group.objects.get(name="reader").user_set.add(User.objects.get())
    provider.person |= {"groups": "cn=heads,ou=archive", "preferred_username": "renamed"}
    through(provider)
    assert groups_of("nora") == {"reader", "publisher"}
    del provider.person["groups"]
    through(provider)
    assert (groups_of("nora"), User.objects.count()) == ({"reader"}, 1)


def test_groups_may_stand_in_a_nested_claim_of_the_token(provider, settings):
    settings.OIDC = replace(settings.OIDC, groups_claim="realm_access.roles")
    provider.in_token = {"realm_access": {"roles": ["cn=heads,ou=archive"]}}
    through(provider)
    assert groups_of("nora") == {"publisher"}


def test_someone_in_no_mapped_group_gets_no_account(provider):
    provider.person["groups"] = ["canteen", "administrator", {"odd": 1}]
    assert "may not use the desk" in through(provider).page.text
    assert not User.objects.exists()


def test_without_a_mapping_an_administrator_lets_people_in_and_out(provider, settings):
    settings.OIDC = replace(settings.OIDC, groups=[])
    assert not is_in(through(provider))
    member("reader", "nora")
    assert is_in(through(provider))
    User.objects.update(is_active=False)
    assert not is_in(through(provider))


def test_neither_name_nor_mail_address_takes_an_account_over(provider):
    User.objects.create_superuser("Nora", "nora@example.org")
    provider.person |= {"email": "nora@example.org", "email_verified": True}
    user = through(provider).page.wsgi_request.user
    assert (user.username, user.is_superuser) == ("nora-2", False)


def connect(provider, client):
    (link,) = Page(client, "/desk/account/").root.xpath('//a[.="Connect this account to Canton"]')
    return through(provider, client, link.get("href")).page.text


def test_an_archivist_connects_her_account_and_keeps_her_second_factor(provider, vreni, settings):
    settings.OIDC = replace(settings.OIDC, groups=[])
    through(provider)
    assert "You can log in through Canton." in connect(provider, log_in())
    factor = SecondFactor.objects.create(user=vreni, secret=pyotp.random_base32())
    client = through(provider)
    assert not is_in(client)
    page = client.post("/desk/login/code/", {"code": pyotp.TOTP(factor.secret).now()}, follow=True)
    assert page.wsgi_request.user == vreni


def test_a_link_from_elsewhere_connects_nothing(provider, vreni):
    through(provider, log_in(), f"{START}?connect=guessed")
    assert not vreni.identities.exists()


def test_a_login_in_use_is_connected_anew_only_after_an_administrator_frees_it(provider, vreni, client_of):
    nora = through(provider).page.wsgi_request.user
    assert "already leads to the account “nora”" in connect(provider, log_in())
    client_of("administrator").post("/desk/auth/user/", {"action": "disconnect", "_selected_action": nora.id})
    assert "has been connected" in connect(provider, log_in())


def test_the_secret_goes_in_the_form_if_the_provider_takes_it_only_there(provider):
    provider.in_metadata = {"token_endpoint_auth_methods_supported": ["client_secret_post"]}
    assert is_in(through(provider))


def unsigned(claims):
    return (
        ".".join(encoded(json.dumps(part).encode()) for part in ({"alg": "none", "kid": "one"}, claims)) + "."
    )


def forged(claims):
    return jwt.encode({"alg": "RS256", "kid": "one"}, claims, RSAKey.generate_key(2048))


FAULTS = {
    "other issuer": ("in_token", {"iss": "https://elsewhere.example"}),
    "other audience": ("in_token", {"aud": "canteen", "azp": CLIENT}),
    "other nonce": ("in_token", {"nonce": "earlier"}),
    "expired": ("in_token", {"exp": 1}),
    "no subject": ("in_token", {"sub": ""}),
    "unsigned": ("sign", unsigned),
    "forged": ("sign", forged),
    "details of someone else": ("in_userinfo", {"sub": "2"}),
    "other name": ("in_metadata", {"issuer": "https://elsewhere.example"}),
    "down": ("replies", {"/.well-known/openid-configuration": (503, "")}),
    "no JSON": ("replies", {"/token": (200, "<html>")}),
    "no keys": ("replies", {"/keys": (200, "[]")}),
    "no ID token": ("replies", {"/token": (200, '{"access_token": "a", "userinfo": {"sub": "1"}}')}),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_faulty_reply_lets_nobody_in_and_is_logged(provider, fault, caplog):
    setattr(provider, *FAULTS[fault])
    assert "The login through Canton failed." in through(provider).page.text
    assert not User.objects.exists()
    assert "OpenID Connect provider failed" in caplog.text


def test_a_reply_counts_only_in_the_browser_that_asked(provider):
    reply = provider.authorize(Client().get(START)["Location"])
    idle, waiting = Client(), Client()
    waiting.get(START)
    for client in (idle, waiting):
        assert client.get(reply)["Location"].startswith("/desk/login/")
    assert not User.objects.exists()


@pytest.mark.parametrize(
    ("variables", "cause"),
    [
        ({"ISSUER": "https://login.example.org"}, "need each other"),
        ({"ISSUER": "http://login.example.org", "CLIENT_ID": "a"}, "must begin with https"),
        ({"ISSUER": "https://login.example.org", "CLIENT_ID": "a", "GROUPS": "editor"}, "OIDC_GROUPS must"),
    ],
)
def test_a_faulty_setting_is_named(configured, variables, cause):
    with pytest.raises(ImproperlyConfigured, match=cause):
        configured(**variables)
