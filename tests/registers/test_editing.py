"""Objects, accessions and partners at the desk, by sending its forms as a browser does."""

import pytest
from django.urls import reverse
from lxml import html

from curation.undoing import undo
from formats.datetext import read_date_text
from history.models import Change
from registers.models import Accession, Object, Partner
from tests.portal.visiting import Page, form_values
from tests.registers.conftest import built, function
from tests.search.asking import change, coded, named


def address(record, action="change"):
    name = f"admin:{record._meta.label_lower.replace('.', '_')}"
    return (
        reverse(f"{name}_add") if isinstance(record, type) else reverse(f"{name}_{action}", args=[record.id])
    )


def save(client, record, typed=None, **more):
    """Sends a record's form, or a model's empty one. A list adds rows to a table. Returns the errors."""
    (form,) = Page(client, address(record)).root.xpath('//*[@id="content-main"]//form')
    values = form_values(form)
    for name, value in {**(typed or {}), **more}.items():
        if not isinstance(value, list):
            assert name in form.inputs
            values[name] = value
            continue
        for row in value:
            number = int(values[f"{name}-TOTAL_FORMS"])
            values |= {f"{name}-{number}-{field}": text for field, text in row.items()}
            values[f"{name}-TOTAL_FORMS"] = number + 1
    response = client.post(address(record), values)
    if response.status_code == 302:
        return []
    errors = html.fromstring(response.text).xpath('//*[contains(@class, "errorlist")]/li/text()')
    assert errors
    return errors


def as_(key, name, **more):
    return {"descriptor": named(name).id, "function": function(key).id, **more}


@pytest.fixture
def editor(client_of):
    return client_of("editor")


def test_building_is_entered_with_its_architect_and_its_plans(editor):
    links = [as_("architect", "Gohl, Anna", note="Umbau", dates_text="1912")]
    units = [{"unit_typed": "A 1", "note": "Grundriss"}]
    assert save(editor, Object, name="Schulhaus", dates_text="1899", links=links, units=units) == []

    school = Object.objects.get()
    link, tie = school.links.get(), school.units.get()
    assert (school.dates[0].label, school.publishable) == ("1899", False)
    assert (str(link), link.note, link.dates[0].label) == ("Architect: Gohl, Anna", "Umbau", "1912")
    assert (tie.unit, tie.note) == (coded("A 1"), "Grundriss")


def test_accession_links_to_descriptors_its_partner_and_its_units(editor):
    assert save(editor, Partner, name="Erben Gohl", kind="donor", descriptor=named("Gohl, Anna").id) == []
    heirs = Partner.objects.get()
    rows = {"links": [as_("creator", "Gohl, Anna")], "units": [{"unit": coded("A").id}]}
    assert save(editor, Accession, number="2020/7", date="2020-03-01", partner=heirs.id, **rows) == []

    accession = named("Gohl, Anna").accessionlinks.get().accession
    assert (accession.partner, accession.units.get().unit) == (heirs, coded("A"))
    assert named("Gohl, Anna").partners.get() == heirs
    assert "2020/7" in Page(editor, address(heirs)).text()


def test_accession_number_is_given_once(editor):
    Accession.objects.create(number="2020/7")
    assert "already exists" in save(editor, Accession, number="2020/7")[0]


def test_descriptor_that_is_not_linkable_takes_no_new_link_and_keeps_its_old_ones(editor):
    school = built("Schulhaus", publishable=False)
    change(named("Gohl, Anna"), linkable=False)
    assert save(editor, school, {"links-0-note": "Neubau"}) == []
    assert save(editor, school, links=[as_("author", "Gohl, Anna")]) == [
        "This descriptor is marked as not linkable."
    ]
    assert [link.note for link in school.links.all()] == ["Neubau"]


def test_editor_takes_a_link_away(editor):
    school = built("Schulhaus", publishable=False)
    assert save(editor, school, {"links-0-DELETE": "on"}) == []
    assert not school.links.exists()


def test_reader_sees_the_registers_and_changes_nothing(client_of):
    reader, school = client_of("reader"), built("Schulhaus")
    accession = Accession.objects.create(number="1")
    accession.links.create(
        descriptor=named("Gohl, Anna"), function=function("creator"), dates=read_date_text("1912")
    )
    assert "Gohl, Anna" in Page(reader, address(school)).text()
    assert "1912" in Page(reader, address(accession)).texts('//td[@class="field-dates_text"]')
    assert reader.post(address(school), {"name": "Anders"}).status_code == 403


def test_partner_with_accessions_cannot_be_deleted(client_of):
    office = Partner.objects.create(name="Bauamt")
    Accession.objects.create(number="1", partner=office)
    assert "protected" in client_of("publisher").post(address(office, "delete"), {"post": "yes"}).text
    assert Partner.objects.exists()


def test_lists_sort_numbers_as_numbers_and_are_searched_without_accents(editor):
    for number in ("2020/10", "2020/9", "2021/1"):
        Accession.objects.create(number=number)
    built("Mühle")
    built("Schulhaus")
    names = '//*[@id="result_list"]/tbody//th'
    assert Page(editor, "/desk/registers/accession/").texts(names) == ["2021/1", "2020/10", "2020/9"]
    assert Page(editor, "/desk/registers/object/?q=muhle").texts(names) == ["Mühle"]


def test_only_a_publisher_changes_what_the_public_sees_of_an_object(editor, client_of):
    school = built("Schulhaus")
    assert "right to publish" in save(editor, school, {"links-0-internal": "on"})[0]
    editor.post(address(Object), {"name": "Neu", "publishable": "on"} | _no_rows("links", "units"))
    assert not Object.objects.get(name="Neu").publishable
    assert save(client_of("publisher"), school, {"links-0-internal": "on"}) == []
    assert school.links.get().internal


def _no_rows(*tables):
    return {f"{table}-{count}_FORMS": 0 for table in tables for count in ("TOTAL", "INITIAL")}


def test_descriptors_form_links_objects_and_shows_a_page_of_them_with_its_partners(editor):
    person = named("Gohl, Anna")
    for number in range(1, 21):
        built(f"Haus {number}")
    Partner.objects.create(name="Erben Gohl", descriptor=person)
    school = Object.objects.create(name="Schulhaus")
    assert save(editor, person, objectlinks=[{"object": school.id, "function": function("author").id}]) == []

    page = Page(editor, address(person))
    chosen = '//*[@id="objectlinks-group"]//*[@class="field-object"]//option[@selected][@value!=""]'
    assert page.texts(chosen) == [f"Haus {number}" for number in range(1, 21)]
    assert Page(editor, f"{address(person)}?objectlinks-page=2").texts(chosen) == ["Schulhaus"]
    assert page.follow("Erben Gohl", '//td[@class="field-entry"]').address == address(Partner.objects.get())


def test_deleted_object_returns_at_its_address_when_that_is_undone(client, client_of):
    publisher, school = client_of("publisher"), built("Schulhaus")
    publisher.post(address(school, "delete"), {"post": "yes"})
    assert client.get(school.get_absolute_url()).status_code == 410
    undo(Change.objects.get(archivist=publisher.user))
    assert Page(client, school.get_absolute_url()).values("Architect") == ["Gohl, Anna"]


@pytest.mark.parametrize("language", ["de", "fr", "it", "en"])
@pytest.mark.parametrize("typed", ["12.9.2020", "2020-09-12"])
def test_day_of_an_accession_is_read_in_any_language(admin_client, language, typed):
    address = "/desk/registers/accession/add/"
    admin_client.cookies["django_language"] = language
    sent = form_values(Page(admin_client, address).root.get_element_by_id("accession_form"))
    admin_client.post(address, sent | {"number": "2020/99", "date": typed})
    assert str(Accession.objects.get(number="2020/99").date) == "2020-09-12"
