"""Text from files and from visitors never becomes markup."""

from urllib.parse import quote

import pytest

from descriptors.models import Function, Thesaurus
from formats.dates import Span
from formats.records import IdentifierRecord, Kind, Mention, RelationRecord, ResourceRecord, Value
from tests.portal.visiting import Page
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, coded, load, named

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

TEXT = "Wort \"'><blink>fett</blink>"
SCRIPT = "javascript:alert(1)"


def fill():
    person = authority(
        TEXT,
        "p1",
        f"Nebenform {TEXT}",
        identifiers=[IdentifierRecord(SCRIPT, TEXT)],
        relations=[RelationRecord("member-of", Mention(Kind.FAMILY, TEXT, f"{SCRIPT};"), TEXT)],
        resources=[ResourceRecord("author", SCRIPT, f"Anderswo {TEXT}", TEXT)],
    )
    file = unit("A 1", TEXT, unit(TEXT, TEXT), content=f"{TEXT}\n\n{TEXT}", links=[link(TEXT, note=TEXT)])
    load(fonds("A", TEXT, file, acquisition=TEXT), authorities=[person])
    change(coded("A 1"), level="other level", level_name=TEXT, dates=[Span(TEXT, note=TEXT)])
    change(named(TEXT), description={"external_links": [Value(TEXT, {"uri": SCRIPT, "key": TEXT})]})
    for entry in (Function.objects.get(key="subject"), Thesaurus.objects.get(key="persons")):
        change(entry, label_en=TEXT)


def test_text_stays_text_on_every_page(client, admin_user):
    client.force_login(admin_user)
    typed, file, person = quote(TEXT), coded("A 1"), named(TEXT)
    addresses = {
        200: [
            *["/", "/plan/", "/thesauri/", "/search/?q=nebenform", "/thesauri/persons/?q=nebenform"],
            *[
                f"/{path}/?q={typed}&{typed}={typed}"
                for path in ("search", "descriptors", "thesauri/persons")
            ],
            *[f"/{path}/?title={typed}&level_name={typed}" for path in ("search", "search/fields")],
            *[file.get_absolute_url(), person.get_absolute_url(), f"/plan/?unit={file.id}"],
            f"/admin/holdings/unit/{file.id}/change/",
            f"/admin/descriptors/descriptor/{person.id}/change/",
        ],
        400: [f"/search/?from={typed}", f"/descriptors/?field={typed}", f"/plan/?unit={typed}"],
    }
    for status, of_status in addresses.items():
        for address in of_status:
            page = Page(client, address, status)
            assert "<blink>fett</blink>" in page.text("//body"), address
            assert not page.root.xpath('//blink | //a[starts-with(@href, "javascript")]'), address


def test_year_that_made_a_hit_is_highlighted_in_its_dates(archive, client):
    load(fonds("Y", "Nachlass", dates="March 1944"))

    assert "March <mark>1944</mark>" in client.get("/search/?q=1944").text
