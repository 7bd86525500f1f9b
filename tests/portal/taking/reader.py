"""A small archive, and what a researcher does in it."""

import csv
import io
from datetime import timedelta
from urllib.parse import urlencode

import rispy
from django.utils import timezone
from openpyxl import load_workbook

from tests.portal.visiting import Page, form_values
from tests.samples import fonds, unit
from tests.search.asking import coded, load

MINUTES = unit("A 1", "Protokoll über Zölle", unit("A 1.1", "Beilage", level="item"), dates="1900")
CLOSED = unit("A 2", "Bauakten", dates="2020", closure_period="200")
SECRET = unit("A 3", "Geheimakte", dates="2020", privacy="true", closure_period="200")
LETTERS = unit("A 4", "Briefe", dates="1850")


def fill():
    load(fonds("A", "Bestand", MINUTES, CLOSED, SECRET, LETTERS))


def ids(*codes):
    return [coded(code).id for code in codes]


def collect(client, *codes, **options):
    return client.post("/workbook/collect/", {"unit": ids(*codes)}, **options)


def write_note(client, code, note):
    return client.post(f"/workbook/notes/{coded(code).id}/", {"note": note})


def form_address(kind, *codes):
    return f"/order/{kind}/?{urlencode({'unit': ids(*codes)}, doseq=True)}"


def filled_form(client, kind, *codes, **typed):
    """Its address, and what the browser would send."""
    (form,) = Page(client, form_address(kind, *codes)).root.xpath('//form[@class="order"]')
    return form.action, form_values(form) | answers(**typed)


def answers(**typed):
    usual = {
        "name": "Erika Muster",
        "email": "erika@example.org",
        "visit_on": str(timezone.localdate() + timedelta(days=3)),
        "message": "Meine Grossmutter",
        "address": "Musterweg 1",
        "phone": "031 000 00 00",
    }
    return usual | typed


def order(client, kind, *codes, **typed):
    return client.post(*filled_form(client, kind, *codes, **typed))


def records(client, address):
    """The rows of a download by their headings, or its RIS records."""
    response = client.get(address)
    assert response.status_code == 200
    assert response["Content-Disposition"].startswith("attachment")
    if ".ris" in address:
        return rispy.loads(response.text)
    if ".csv" in address:
        return list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"), newline="")))
    headings, *rows = load_workbook(io.BytesIO(response.content)).active.values
    return [dict(zip(headings, row, strict=True)) for row in rows]


def titles(client, address):
    return [record.get("Title") or record["title"] for record in records(client, address)]
