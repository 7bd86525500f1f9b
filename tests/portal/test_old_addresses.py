"""scopeQuery's addresses lead to the records that had them."""

import pytest

from ingest.run import ingest
from tests.portal.visiting import Page
from tests.samples import authority, fonds, unit
from tests.search.asking import change, coded, load, named

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def _filled(archive, tmp_path):
    (tmp_path / "units.csv").write_text(
        "ID_NR;PARENT_ID_NR;SIGNATUR;TITEL;STUFE\n700;;A;Bauamt;Bestand\n4711;700;A 1;Brücke;Dossier\n"
    )
    (tmp_path / "persons.csv").write_text("ID_NR;Name;Thesaurus\n4711;Stettler, Karl;persons\n")
    assert not ingest([tmp_path]).refusals


def target(client, address):
    response = client.get(address)
    assert response.status_code == 301
    return response["Location"]


@pytest.mark.parametrize(
    "address",
    [
        *["/detail.aspx?ID=4711", "/query/detail.aspx?Id=4711", "/Query/Detail.ASPX?id=04711"],
        *["/archivplansuche.aspx?ID=4711", "/report.aspx?rpt=1&ID=4711", "/GetImage.aspx?VEID=4711&DEID=10"],
        "/bild.aspx?veid=4711&SQNZNR=1",
    ],
)
def test_old_address_of_a_unit_redirects_for_good(client, address):
    assert target(client, address) == coded("A 1").get_absolute_url()


def test_descriptors_have_ids_of_their_own(client, settings):
    settings.ARCHIVE_CODE = "000017-1"
    load(authorities=[authority("Bähler, Helene", "CH-000017-1-88")])
    person = named("Stettler, Karl")
    assert target(client, "/deskriptordetail.aspx?ID=4711") == person.get_absolute_url()
    assert target(client, "/deskriptordetail.aspx?ID=88") == named("Bähler, Helene").get_absolute_url()
    assert target(client, "/resultatliste.aspx?deskriptorId=4711") == f"/search/?descriptor={person.id}"


@pytest.mark.parametrize(
    ("address", "new"),
    [
        ("/query/", "/"),
        ("/suchinfo.aspx", "/"),
        ("/detail.aspx", "/plan/"),
        ("/query/feldsuche.aspx", "/search/fields/"),
        ("/parametersuche.aspx?Volltext=alte+Br%C3%BCcke", "/search/?q=alte+Br%C3%BCcke"),
        ("/parametersuche.aspx?Volltext=Br%FCcke+%9Cuvre", "/search/?q=Br%C3%BCcke+%C5%93uvre"),
        ("/OpenSearch/?q=Plan&format=rss", "/search/feed/?q=Plan"),
    ],
)
def test_old_page_leads_to_its_successor(client, address, new):
    assert target(client, address) == new


def test_old_id_is_never_taken_for_one_of_ours_and_a_hidden_unit_is_an_unknown_one(client):
    change(coded("A 1"), publishable=False)
    replies = [client.get(f"/detail.aspx?ID={id}") for id in (4711, coded("A").id + 5000, "x")]
    assert {(reply.status_code, reply.content) for reply in replies} == {(404, replies[0].content)}
    assert client.get(f"/detail.aspx?ID={coded('A').id}").status_code == 404


def test_id_that_two_files_use_is_not_guessed(client):
    load(fonds("B", "Schule", unit("B 1", "Zeugnisse")))
    change(coded("B 1"), identifier="4711")
    assert Page(client, "/detail.aspx?ID=4711", 300).texts("//main//a") == ["A 1 Brücke", "B 1 Zeugnisse"]
