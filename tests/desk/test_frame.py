"""Django's pages and ours read as one desk."""

import pytest
from lxml import html

from tests.desk.changes.forms import OpenForm, address
from tests.history import states
from tests.history.states import fill  # noqa: F401
from tests.search.asking import coded, named

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]


def texts(client, path, *places):
    page = html.fromstring(client.get(path, headers={"Accept-Language": "de"}).text)
    return [" ".join(page.xpath(f"string({place})").split()) for place in places]


def test_page_is_headed_by_its_subject_and_leads_back_to_the_desk(client_of):
    client, unit = client_of("administrator"), coded("A 2")
    trails = {
        "/desk/descriptors/function/": "Funktionen",
        "/desk/registers/object/add/": "Objekte › Objekt hinzufügen",
        address(unit): "Verzeichnungseinheiten › A 2 Pläne",
        address(unit, "delete"): "Verzeichnungseinheiten › A 2 Pläne › Löschen",
    }
    for path, trail in trails.items():
        found = texts(client, path, "//*[@class='breadcrumbs']", "//h1")
        assert found == [f"Erschliessung › {trail}", trail.split(" › ")[-1]]


def test_dates_of_a_link_and_of_a_person_are_not_called_dates_of_creation(client_of):
    client = client_of("publisher")
    (heading,) = texts(client, address(coded("A 2")), "//th[contains(@class, 'column-dates_text')]")
    assert heading == "Zeitraum"
    assert OpenForm(client, named("Gohl, Anna")).save({"links-0-dates_text": "1900"}, dates_text="1871")
    (table,) = texts(client, f"/desk/changes/{states.latest().id}/", "//main//table")
    assert "Existenzzeitraum" in table
    assert "Entstehungszeitraum" not in table
