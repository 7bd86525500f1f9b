"""Mail and proxies, as the environment sets them."""

import runpy

import pytest
from django.core.exceptions import ImproperlyConfigured

from tests.installation import CHECKOUT


@pytest.fixture
def settings_with(monkeypatch):
    def read(**variables):
        for name, value in variables.items():
            monkeypatch.setenv(f"REPERTORIUM_{name}", value)
        return runpy.run_path(str(CHECKOUT / "portal/settings.py"))

    return read


@pytest.mark.parametrize(
    ("security", "expected"),
    [("", [587, True, False]), ("tls", [465, False, True]), ("none", [25, False, False])],
)
def test_mail_is_encrypted_unless_the_archive_says_otherwise(settings_with, security, expected):
    found = settings_with(MAIL_SECURITY=security)
    assert [found[f"EMAIL_{name}"] for name in ("PORT", "USE_TLS", "USE_SSL")] == expected


def test_proxy_is_believed_only_where_there_must_be_one(settings_with):
    assert settings_with()["PROXIES"] == 0
    assert settings_with(URL="https://archive.example.org")["PROXIES"] == 1


@pytest.mark.parametrize(
    ("name", "value"),
    [("MAIL_FROM", "Archiv"), ("MAIL_PORT", "70000"), ("ORDER_DAYS", "0"), ("WORKBOOK_DAYS", "401")],
)
def test_bad_value_is_refused_by_its_variables_name(settings_with, name, value):
    with pytest.raises(ImproperlyConfigured, match=f"REPERTORIUM_{name}"):
        settings_with(**{name: value})
