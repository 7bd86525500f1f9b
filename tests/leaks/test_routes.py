"""No address and no export gives away anything hidden."""

import re
from io import StringIO
from urllib.parse import urlsplit

import pytest
from django.core.management import call_command
from django.urls import URLResolver, get_resolver, resolve
from lxml import etree

from ingest.export import EXPORTERS
from registers.models import Accession, Partner
from tests.desk.accounts.routes import routes
from tests.leaks.planted import fill, secrets_pattern  # noqa: F401
from tests.leaks.visits import OAI_PREFIXES, SRU_SCHEMAS, VISITS
from tests.leaks.walking import Walk, readable

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("planted")]

FOR_STAFF = ("desk/", "admin/", "api/v1/desk/")
_OF_UNITS = "geheim-akte geheim-blatt geheim-sache geheim-heft geheim-bestand geheim-nachtrag geheim-wert"
_OF_PERSONS = "geheim-name geheim-wert"
FOR_STAFF_ONLY = {
    "xisadg": f"{_OF_UNITS} geheim-teil geheim-zeuge 1987",
    "ead": f"{_OF_UNITS} geheim-zeuge 1987",
    "eac": f"{_OF_PERSONS} geheim-eigen geheim-umfeld geheim-ehe",
    "eac2": f"{_OF_PERSONS} geheim-eigen geheim-umfeld geheim-ehe",
    "skos": "geheim-name geheim-loge geheim-bunker",
    "marc": "geheim-name geheim-loge geheim-bunker",
    "concordance": "geheim-name geheim-loge geheim-bunker",
    "rico": f"{_OF_UNITS} {_OF_PERSONS} geheim-loge",
    "csv": f"{_OF_UNITS} {_OF_PERSONS} geheim-loge geheim-link geheim-eigen",
}
"""For each format of the export command, secrets that it writes with --include-hidden."""


def patterns(entries, start=""):
    for entry in entries:
        pattern = start + (str(entry.pattern).removeprefix("^") if start else str(entry.pattern))
        yield from patterns(entry.url_patterns, pattern) if isinstance(entry, URLResolver) else [pattern]


def test_every_public_route_has_a_visit():
    walk = Walk()
    visited = {resolve(urlsplit(walk.address(visit)).path).route for visit in VISITS}
    public = {
        pattern for pattern in patterns(get_resolver().url_patterns) if not pattern.startswith(FOR_STAFF)
    }
    assert sorted(public - visited) == [], "Add these to tests/leaks/visits.py."


def test_every_format_that_harvesters_and_portals_are_offered_has_a_visit(client):
    def offered(address, path):
        return set(etree.fromstring(client.get(address).content).xpath(path))

    assert offered("/oai?verb=ListMetadataFormats", "//*[local-name()='metadataPrefix']/text()") == {
        *OAI_PREFIXES
    }
    assert offered("/sru?operation=explain&version=1.2", "//*[local-name()='schema']/@name") == {*SRU_SCHEMAS}


def test_no_public_route_gives_anything_hidden_away():
    walk = Walk()
    faults = [
        f"{visit.address} {visit.form or ''}: {fault}" for visit in VISITS for fault in walk.faults(visit)
    ]
    assert not faults, "\n".join(faults)


def test_no_route_for_staff_tells_a_stranger_anything(client):
    secrets = secrets_pattern()
    closed = [route for route in routes() if route.regex.startswith(FOR_STAFF)]
    addresses = [address for route in closed for address in route.addresses()[:1]]
    assert len(addresses) > 100
    assert [
        address for address in addresses if secrets.search(readable(client.get(address).getvalue()))
    ] == []


@pytest.mark.parametrize("format", EXPORTERS)
def test_export_has_secrets_only_when_staff_ask_for_them(format, tmp_path):
    def exported(folder, *flags):
        call_command("export", format, "--out", folder, *flags, stdout=StringIO())
        files = [path for path in folder.rglob("*") if path.is_file()]
        return "\n".join(f"{path.name}\n{readable(path.read_bytes())}" for path in files).lower()

    public, whole = exported(tmp_path / "public"), exported(tmp_path / "whole", "--include-hidden")
    assert "offen" in public
    assert secrets_pattern().findall(public) == []
    assert set(FOR_STAFF_ONLY[format].split()) - set(secrets_pattern().findall(whole)) == set()


def test_staff_do_see_partners_and_accessions_which_no_export_has(admin_client):
    for model, secret in ((Partner, "Geheim-Partner"), (Accession, "geheim-zugang")):
        page = admin_client.get(f"/desk/registers/{model._meta.model_name}/{model.objects.get().id}/change/")
        assert secret in re.findall(secrets_pattern(), page.text)
