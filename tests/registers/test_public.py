"""What the public sees of objects. All that it must not see has the word "geheim" in it."""

from io import StringIO
from urllib.parse import urljoin

import pytest
from django.core.management import call_command
from lxml import html

from descriptors.models import Descriptor, Function, Thesaurus
from formats.datetext import read_date_text
from registers.models import Accession, AccessionLink, AccessionUnit, Object, ObjectLink, ObjectUnit, Partner
from tests.portal.visiting import Page
from tests.registers.conftest import built, function
from tests.search.asking import coded, codes, named, names


def test_objects_are_a_section_of_the_descriptors_page_and_lead_to_their_own(client):
    school = built("Schulhaus", kind="Schulgebäude", location="Länggasse", dates=read_date_text("1899"))
    again = {"descriptor": named("Gohl, Anna"), "function": function("author"), "note": "Wandbild"}
    ObjectLink.objects.create(object=school, dates=read_date_text("1912"), **again)
    ObjectUnit.objects.create(object=school, unit=coded("A 1"), note="Grundriss")

    person = Page(client, named("Gohl, Anna").get_absolute_url())
    assert (
        person.text('//*[@id="objects"]')
        == "Objects 1 Schulhaus, Länggasse (Author, 1912; Architect) Wandbild"
    )
    page = person.follow("Schulhaus")
    assert page.text('//*[@class="facts"]') == "1899 Schulgebäude"
    assert (page.values("Architect"), page.values("Author")) == (
        ["Gohl, Anna"],
        ["Gohl, Anna (1912) Wandbild"],
    )
    assert page.texts('//*[@id="units"]//li') == ["A 1 Baupläne 1900 Grundriss"]
    assert f"{school.get_absolute_url()}<" in client.get(f"/sitemap-objects-{school.id // 10_000}.xml").text


def test_many_objects_continue_on_pages_of_their_own(client):
    for number in range(1, 52):
        built(f"Haus {number}")
    person = Page(client, named("Gohl, Anna").get_absolute_url())
    assert len(person.texts('//*[@id="objects"]//li')) == 25
    assert person.follow("All objects").follow("Next").texts("//main//li/a") == ["Haus 51"]


def test_object_makes_a_mere_name_a_hyperlink_on_its_only_units_page(client):
    def hyperlinks():
        return Page(client, coded("A 1").get_absolute_url()).texts("//main//a")

    built("Geheimbunker", "Wyss, Fritz", publishable=False)
    assert "Wyss, Fritz" not in hyperlinks()
    built("Schulhaus", "Wyss, Fritz")
    assert "Wyss, Fritz" in hyperlinks()


@pytest.mark.parametrize(("publishable", "present", "deleted"), [(True, 200, 410), (False, 404, 404)])
def test_hidden_object_answers_as_one_that_never_was(client, publishable, present, deleted):
    school = built("Schulhaus", publishable=publishable)
    address = school.get_absolute_url()
    assert client.get(address).status_code == present
    school.delete()
    assert client.get(address).status_code == deleted


@pytest.fixture
def secrets():
    person, letter = named("Gohl, Anna"), coded("A 1")
    role = Function.objects.create(key="geheimfunktion", label_en="Geheimfunktion")
    told = {"name": "Geheimerben", "contact": "Geheim", "address": "Geheimgasse", "email": "a@geheim.example"}
    heirs = Partner.objects.create(descriptor=person, **told)
    accession = Accession.objects.create(number="geheim/1", title="Geheimgabe", partner=heirs)
    AccessionLink.objects.create(accession=accession, descriptor=person, function=role, note="geheim")
    AccessionUnit.objects.create(accession=accession, unit=letter, note="geheim")
    ObjectUnit.objects.create(object=built("Geheimbunker", publishable=False), unit=letter, note="geheim")

    Descriptor.objects.create(
        name="Geheim, Otto", thesaurus=Thesaurus.objects.get(key="persons"), publishable=False
    )
    school = built("Schulhaus", "Geheim, Otto", remarks="geheim")
    ObjectLink.objects.create(object=school, descriptor=person, function=function("architect"))
    ObjectLink.objects.create(object=school, descriptor=person, function=role, note="geheim", internal=True)
    ObjectLink.objects.create(object=school, function=role, lost="Geheimname", note="geheim")
    ObjectUnit.objects.create(object=school, unit=coded("A 2"), note="geheim")
    ObjectUnit.objects.create(object=school, lost="Geheimakte", note="geheim")
    ObjectUnit.objects.create(object=school, unit=letter)


def test_nothing_of_accessions_partners_or_hidden_objects_reaches_a_page_or_reply(client, secrets):
    person, letter = named("Gohl, Anna"), coded("A 1")
    starts = [record.get_absolute_url() for record in (person, letter, *Object.objects.all())]
    starts += [f"/descriptors/{person.id}/objects/", "/search/?q=gohl", "/search/suggestions/?q=ge"]
    starts += [f"/api/v1/{x}/" for x in (f"descriptors/{person.id}", f"units/{letter.id}", "functions")]
    seen = {}
    for address in starts:
        seen[address] = response = client.get(address)
        is_page = response["Content-Type"].startswith("text/html") and response.text.strip()
        for target in html.document_fromstring(response.text).xpath("//main//a/@href") if is_page else []:
            if (target := urljoin(address, target)).startswith("/") and target not in seen:
                seen[target] = client.get(target)

    assert [address for address, reply in seen.items() if b"geheim" in reply.getvalue().lower()] == []
    assert sum(b"Schulhaus" in reply.content for reply in map(seen.get, starts)) == 3
    assert "Objects 1 " in Page(client, person.get_absolute_url()).text()
    for word in ("geheim", "Geheimerben", "Geheimgabe", "Geheimbunker"):
        assert codes(q=word) == names(q=word, field="all") == []
    bunker = Object.objects.get(publishable=False)
    assert bunker.get_absolute_url() not in client.get(f"/sitemap-objects-{bunker.id // 10_000}.xml").text


def test_nothing_of_them_reaches_an_export(secrets, tmp_path):
    for format in ("xisadg", "ead", "eac", "csv"):
        call_command("export", format, out=tmp_path / format, stdout=StringIO())
        written = b"".join(file.read_bytes() for file in (tmp_path / format).iterdir()).lower()
        assert (b"gohl" in written, b"geheim" in written) == (True, False), format
