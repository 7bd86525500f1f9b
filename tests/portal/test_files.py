from dataclasses import replace

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from formats.records import Value
from preservation.models import DigitalObject, Package
from tests.ingest.deliveries import coded, deliver, take  # noqa: F401
from tests.portal.visiting import Page, all_results
from tests.premis import event, file, locator, named, premis, related, tag
from tests.preservation.transfers import files_of, hand_over, pointing, sent, stored_files  # noqa: F401
from tests.samples import fonds, unit
from tests.sips import saved, sip

pytestmark = pytest.mark.usefixtures("stored_files")

OPEN, CLOSED, HIDDEN = {"dates": "1900"}, {"dates": "2020"}, {"dates": "2020", "privacy": "true"}
LETTER = sent("/a/Brücke.txt", b"Dear Sir")


@pytest.fixture
def describe(deliver):  # noqa: F811
    def load(units, *entities):
        deliver.units(fonds("A", "Fonds", *units))
        if entities:
            (deliver.folder / "premis.xml").write_text(premis(*entities))
            take(deliver.folder / "premis.xml")

    return load


def told(client, code):
    """All that the page and the API say."""
    id = coded(code).id
    return "".join(
        client.get(a).text for a in (f"/units/{id}/", f"/api/v1/units/{id}/", f"/api/v1/units/{id}/files/")
    )


def address(code):
    return f"/units/{coded(code).id}/files/{DigitalObject.objects.first().id}/"


def test_a_unit_lists_its_files_with_their_history_and_without_storage_locations(client, describe):
    outcome = tag("eventOutcomeInformation", eventOutcome="success", eventOutcomeDetail="in /vault/new")
    acting = named("linkingAgent", "a1") + named("linkingAgent", "a2")
    locators = {
        "secondary_locator": locator(),
        "primary_locator": [Value("/vault/letter.doc"), Value("/vault/b.tif")],
    }
    describe(
        [unit("A.1", "Letter", **OPEN, **locators)],
        file("letter.doc", checksum="ab12"),
        file("letter.pdf", related("has source", "of-object-id_1"), xml_id="object-id_2"),
        event(
            "e2",
            "migration",
            "2021-03-04T10:11:12Z",
            outcome,
            acting,
            "<eventDetail>cp /vault/x</eventDetail>",
        ),
        event("e1", "ingestion", "20200102", tag("eventOutcomeInformation", eventOutcome="at /vault/x")),
        tag("agent", named("agent", "a1"), agentName="Converter", agentType="software"),
        tag("agent", named("agent", "a2"), agentName="Erika Muster", agentType="person"),
    )
    page = Page(client, coded("A.1").get_absolute_url())
    assert page.texts('//*[@id="files"]//*[self::h3 or @class="facts"]') == [
        "letter.doc",
        "PDF/A 1b fmt/354 2.0 KB",
    ]
    assert (page.values("Checksum MD5"), page.values("Source of")) == (["ab12"], ["letter.pdf PDF/A"])
    assert page.values("Preservation events") == [
        "2020-01-02 ingestion",
        "2021-03-04 10:11 migration: success (Converter)",
    ]
    assert page.values("Digital files") == ["b.tif"]
    assert [word for word in ("vault", "Muster", "premis.xml") if word in told(client, "A.1")] == []
    (listed,) = all_results(client, f"/api/v1/units/{coded('A.1').id}/files/")
    assert (listed["size"], listed["formats"][0]["pronom"], listed["url"]) == (2048, "fmt/354", None)


def test_versions_of_a_transfers_file_replace_the_raw_pointers(client, describe):
    copy = sent("/a/Brücke.pdf", b"%PDF")
    again = pointing(
        copy, version="2", repraesentation=f"premis.xml#xpointer({LETTER.checksum})", other="kept"
    )
    describe([unit("A.1", "Letter", **CLOSED, arrangement=[Value("By date"), pointing(LETTER), again])])
    assert "xpointer" not in told(client, "A.1")
    hand_over("A", LETTER, copy)
    page = Page(client, coded("A.1").get_absolute_url())
    assert page.texts('//*[@id="files"]//*[@class="facts"]')[1] == "PDF 4 bytes Version 2 This file is closed"
    assert page.values("New representation of") == ["Brücke.txt TXT"]
    assert page.values("System of arrangement") == ["By date other: kept"]


def test_names_and_relations_tell_nothing_of_closed_or_hidden_files(client, describe):
    states = {"1": OPEN, "2": CLOSED, "3": HIDDEN, "4": OPEN}
    describe(
        [unit(f"A.{n}", "File", **state, secondary_locator=locator(f"o{n}")) for n, state in states.items()],
        file("open.pdf", *(related("is sibling", f"o{n}") for n in "2345"), xml_id="o1"),
        file("secret-closed.pdf", xml_id="o2"),
        file("secret-hidden.pdf", xml_id="o3"),
        file("other.pdf", xml_id="o4"),
        file("secret-of-nobody.pdf", xml_id="o5"),
    )
    assert "secret" not in told(client, "A.1") + told(client, "A.2")
    page = Page(client, coded("A.1").get_absolute_url())
    assert page.values("Is sibling") == ["Digital file PDF/A", "other.pdf PDF/A"]
    assert client.get(f"/api/v1/units/{coded('A.3').id}/files/").status_code == 404


@pytest.mark.parametrize(
    ("own", "other", "status"),
    [
        (OPEN, None, 200),
        (CLOSED, None, 403),
        (HIDDEN, None, 404),
        (OPEN, OPEN, 200),
        (OPEN, CLOSED, 403),
        (OPEN, HIDDEN, 403),
    ],
)
def test_a_file_is_served_only_when_all_its_units_are_open_but_always_to_staff(
    client, admin_client, describe, own, other, status
):
    states = filter(None, [own, other])
    describe(
        [unit(f"A.{n}", "File", **state, arrangement=pointing(LETTER)) for n, state in enumerate(states)]
    )
    hand_over("A", LETTER)
    assert client.get(address("A.0")).status_code == status
    assert (address("A.0") in told(client, "A.0")) == (status == 200)
    assert admin_client.get(address("A.0")).getvalue() == b"Dear Sir"


def test_a_file_is_not_found_at_another_unit_without_bytes_or_behind_an_internal_pointer(client, describe):
    describe([unit("A.1", "File", **OPEN, arrangement=pointing(LETTER)), unit("A.2", "File", **OPEN)])
    hand_over("A", replace(LETTER, open=None))
    assert client.get(address("A.1")).status_code == 404
    hand_over("A", LETTER)
    assert [client.get(address(code)).status_code for code in ("A.1", "A.2")] == [200, 404]
    withheld = coded("A.1")
    withheld.description["arrangement"][0].internal = True
    withheld.save()
    assert client.get(address("A.1")).status_code == 404
    assert "cke.txt" not in told(client, "A.1")


@pytest.mark.parametrize(
    ("name", "media_type"),
    [
        ("a.html", "application/octet-stream"),
        ("a.svg", "application/octet-stream"),
        ('ü"\n.pdf', "application/pdf"),
    ],
)
def test_a_file_is_saved_and_never_run_and_can_be_fetched_in_parts(client, describe, name, media_type):
    delivered = sent("/x", b"<script>1</script>", original_name=name)
    describe([unit("A.1", "File", **OPEN, arrangement=pointing(delivered))])
    hand_over("A", delivered)
    response = client.get(address("A.1"), headers={"Range": "bytes=1-6"})
    assert (response.status_code, response.getvalue(), response["Content-Type"]) == (
        206,
        b"script",
        media_type,
    )
    assert response["Content-Disposition"].startswith("attachment; filename")
    assert (response["X-Content-Type-Options"], response["Content-Security-Policy"][:7]) == (
        "nosniff",
        "sandbox",
    )


def test_many_files_are_paged_and_take_no_more_queries_than_one(client, describe):
    ids = [f"o{n}" for n in range(45)]
    units = [
        unit(code, "File", **OPEN, secondary_locator=[*map(locator, some)])
        for code, some in (("A.1", ids[:1]), ("A.2", ids[1:]))
    ]
    describe(
        units,
        *(file(id, related("has source", "o0"), xml_id=id) + event(id, "x", "2020", about=id) for id in ids),
    )
    counts = []
    for page in [coded(code).get_absolute_url() for code in ("A.1", "A.2")]:
        with CaptureQueriesContext(connection) as queries:
            shown = Page(client, page)
        counts.append(len(queries))
    assert counts[0] == counts[1]
    assert shown.follow("3", '//*[@id="files"]/nav').texts('//*[@id="files"]//h3') == ids[41:]
    assert [f["name"] for f in all_results(client, f"/api/v1/units/{coded('A.2').id}/files/")] == ids[1:]


def test_staff_see_everything_and_can_assign_or_delete_a_package(admin_client, client, describe, tmp_path):
    describe([unit("A.1", "File", **HIDDEN, secondary_locator=locator())])
    (path := tmp_path / "apart" / "premis.xml").parent.mkdir()
    path.write_text(
        premis(file("&lt;b>a"), event("e1", "copy", "2020", "<eventDetail>/vault/x</eventDetail>"))
    )
    take(path)
    assert Page(admin_client, "/admin/preservation/pointer/?state=ambiguous").text().count("A.1 File") == 1
    package = f"/admin/preservation/package/{Package.objects.get().id}/"
    admin_client.post(f"{package}change/", {"owner": coded("A.1").id})
    assert files_of("A.1") == ["<b>a"]
    page = (
        Page(admin_client, f"{package}change/")
        .follow("digital objects")
        .follow("a", '//*[@id="result_list"]/tbody')
    )
    assert "/vault/<b>a" in page.text()
    assert "/vault/x" in page.follow("2020 copy").text()
    assert (
        client.get(
            f"/admin/preservation/digitalobject/{DigitalObject.objects.get().id}/download/"
        ).status_code
        == 302
    )
    admin_client.post(f"{package}delete/", {"post": "yes"})
    assert (files_of("A.1"), Package.objects.count()) == ([None], 0)


def test_a_converted_file_goes_by_its_present_name(client, describe):
    converted = sent("/a/p1.pdf", b"%PDF", original_name="Plan.doc")
    value = pointing(converted)
    value.parts.append(Value("/a/Plan.doc", {"origin": "//datei/originalName"}))
    describe([unit("A.1", "File", **OPEN, arrangement=value)])
    hand_over("A", converted)
    assert Page(client, coded("A.1").get_absolute_url()).text('//*[@id="files"]//h3') == "p1.pdf"
    assert client.get(address("A.1"))["Content-Disposition"] == 'attachment; filename="p1.pdf"'


def test_an_address_on_the_web_is_shown_and_of_any_other_only_the_caption_or_name(client, describe):
    given = {"https://example.org/a.jpg": "Scan", "/vault/b.tif": "Page 1/2", "/vault/c.tif": "vault/c.tif"}
    describe(
        [unit("A.1", "File", primary_locator=[Value(text, {"uri": uri}) for uri, text in given.items()])]
    )
    page = Page(client, coded("A.1").get_absolute_url())
    assert page.values("Digital files") == ["Page 1/2 c.tif"]
    assert page.texts('//a[@href="https://example.org/a.jpg"]') == ["Scan"]
    assert "vault" not in told(client, "A.1")


def test_what_a_transfer_says_of_itself_is_labelled(client, db, tmp_path):
    take(saved(tmp_path / "sip", sip({})), reference="B")
    assert Page(client, coded("B.1").get_absolute_url()).values("Immediate source of acquisition") == [
        "Type of package: SIP Schema version: 5.1 Type of transfer: FILES Transfer number: 2020/7"
    ]


def test_further_data_from_scopearchiv_go_by_their_own_keys(client, describe):
    given = Value("Parzelle: 12: Nord", {"key": "DossierZusatzdatenArray"})
    describe([unit("A.1", "File", properties=Value(parts=[given]))])
    assert Page(client, coded("A.1").get_absolute_url()).values("Further data") == ["Parzelle: 12: Nord"]
