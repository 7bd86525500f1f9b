"""Text from files and from visitors never becomes markup."""

import json
import re
from urllib.parse import quote

import pytest
from lxml import etree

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


def test_text_stays_text_in_json_ld_xml_and_headers(archive, client):
    text = "Wort </script>]]><blink/>\r\nX-Set: 1 &amp;"
    load(fonds("X", "Titel", links=[link("Gohl, Urs")]), authorities=[authority("Gohl, Urs", "p9")])
    for record, column in ((coded("X"), "title"), (named("Gohl, Urs"), "name")):
        change(record, **{column: text})
        page = Page(client, record.get_absolute_url())
        assert "</script>]]>" in json.dumps(
            json.loads(page.root.xpath("//script[@type='application/ld+json']")[0].text)
        )
        files = page.root.xpath("//head/link[@rel='alternate'][contains(@type, 'xml')]/@href")
        assert files
        harvest = "/oai?verb=ListRecords&metadataPrefix=oai_dc"
        for address in [
            *files,
            harvest,
            "/search/feed/",
            "/sru?operation=searchRetrieve&version=1.2&query=wort",
        ]:
            reply = client.get(address)
            root = etree.fromstring(b"".join(reply))
            assert ("</script>]]><blink/>" in "".join(root.itertext()), root.find(".//{*}blink")) == (
                True,
                None,
            ), address
            assert not re.search("[\r\n<]blink|X-Set:", "".join(reply.headers.values())), address
