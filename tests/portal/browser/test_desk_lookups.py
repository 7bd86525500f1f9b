"""A descriptor's form is filled from the GND, from swisstopo and from the map, all on this machine."""

import pytest
from playwright.sync_api import expect

from tests.archive import DEMO
from tests.desk.lookups.services import ARENDT, lookup_server
from tests.portal.browser.serving import served

pytestmark = pytest.mark.browser


@pytest.fixture(scope="module")
def desk_site(tmp_path_factory):
    with lookup_server() as server:
        variables = {f"REPERTORIUM_{name}_URL": server.address for name in ("LOBID", "SWISSTOPO")}
        home = tmp_path_factory.mktemp("lookups") / "home"
        with served(home, DEMO / "thesauri/places.ttl", no_proxy="127.0.0.1", **variables) as address:
            yield address


def save(desk):
    desk.locator("[name=_continue]").first.click()
    expect(desk.locator(".messagelist .success")).to_be_visible()


def values(desk, table, column):
    return desk.locator(f"[name^={table}-][name$=-{column}]").evaluate_all("cells => cells.map(c => c.value)")


def test_person_is_filled_from_the_gnd_and_a_place_is_located_in_three_ways(desk):
    fill_person(desk)
    locate_place(desk)


def fill_person(desk):
    desk.goto("/desk/descriptors/descriptor/add/?thesaurus=persons")
    desk.locator("#id_name").fill("Hannah Arendt")
    expect(desk.get_by_role("button", name="Pick on the map")).to_be_hidden()
    desk.get_by_role("button", name="Fill from the GND").click()
    desk.get_by_role("button", name="Fill in").click()

    expect(desk.locator("#lookup-outcome")).to_contain_text("Your entry stays. The GND has: Arendt, Hannah")
    expect(desk.locator("#id_name")).to_have_value("Hannah Arendt")
    desk.get_by_role("button", name="Take this instead").click()
    save(desk)

    expect(desk.locator("#id_name")).to_have_value("Arendt, Hannah")
    assert "1906" in desk.locator("#id_dates_text").input_value()
    assert "Philosophin" in desk.locator("#id_element_occupations").input_value()
    assert "Stern, Hannah" in values(desk, "names", "text")
    assert "Arendt, Hannah" not in values(desk, "names", "text")
    assert f"https://d-nb.info/gnd/{ARENDT}" in values(desk, "identifiers", "value")

    desk.get_by_role("button", name="Fill from the GND").click()
    desk.get_by_role("button", name="Fill in").click()
    expect(desk.locator("#lookup-outcome")).to_have_text("The form has all of this already.")


def locate_place(desk):
    latitude = desk.locator("#id_latitude")
    desk.goto("/desk/descriptors/descriptor/add/?thesaurus=persons")
    desk.get_by_role("button", name="Fill from the GND").click()
    desk.get_by_label("Type of record").select_option("place")
    desk.get_by_label("Name or GND number").fill("Hinterwil")
    desk.keyboard.press("Enter")
    desk.get_by_role("button", name="Fill in").click()
    expect(latitude).to_have_value("46.951083")

    desk.get_by_role("button", name="Find coordinates at swisstopo").click()
    desk.get_by_role("listitem").filter(has_text="Flurname").get_by_role("button").click()
    expect(latitude).to_have_value("47.5")

    desk.get_by_role("button", name="Pick on the map").click()
    frame = desk.frame_locator("#lookup-map iframe")
    expect(frame.locator("#position")).to_have_text("47.5, 8.5")
    frame.locator("#map").click(position={"x": 100, "y": 60})
    frame.get_by_role("button", name="Use these coordinates").click()
    expect(latitude).not_to_have_value("47.5")
    save(desk)

    assert 47.5 < float(latitude.input_value()) < 47.6
    assert 8.4 < float(desk.locator("#id_longitude").input_value()) < 8.5
    expect(desk.locator("#id_kind")).to_have_value("place")
