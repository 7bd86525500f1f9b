"""What pages and API say of access, and of values from above and below."""

import pytest

from formats.dates import Span
from formats.records import Value
from holdings.models import ClosureCategory, Ruling
from tests.portal.visiting import Page, form_values
from tests.samples import fonds, unit
from tests.search.asking import coded, load

pytestmark = pytest.mark.usefixtures("archive")


def page(client, code):
    return Page(client, coded(code).get_absolute_url())


def access(client, code):
    return page(client, code).text('//*[@id="access"]/p')


def reply(client, code):
    return client.get(f"/api/v1/units/{coded(code).id}/").json()


def closed(code, years, **more):
    return unit(code, dates="2000", closure_period=str(years), **more)


def test_closed_file_says_from_when_it_can_be_read(client):
    load(closed("F", 200))
    assert "closed until 31 December 2200. They can be read from 1 January 2201." in access(client, "F")


def test_file_that_a_ruling_keeps_closed_promises_no_day(client):
    load(closed("F", 200))
    Ruling.objects.create(unit=coded("F"), orderable=False, reason="Gerichtsverfahren")
    assert access(client, "F").startswith("These records cannot be ordered freely.")


@pytest.mark.parametrize(
    ("periods", "words"),
    [
        ((0, 10), "All the files listed below can be ordered freely."),
        (
            (0, 200),
            "Some of the files below can be ordered freely. The last of them opens on 1 January 2201.",
        ),
        ((150, 200), "from 1 January 2151 at the earliest. The last of them opens on 1 January 2201."),
    ],
)
def test_fonds_gives_the_range_of_its_files(client, periods, words):
    load(
        fonds("A", "Amt", *[closed(str(years), years) for years in periods], closed("X", 900, privacy="true"))
    )
    assert words in access(client, "A")
    assert page(client, "A").values("Closure period in years") == [
        "{} – {} From the units below".format(*periods)
    ]
    found = reply(client, "A")
    ends = [found[name]["closure_ends"] for name in ("access", "strictest_access")]
    assert ends == [f"{2000 + years}-12-31" for years in periods]


def test_no_day_gives_away_an_internal_date_or_that_of_a_hidden_file(client):
    veiled = unit("1")
    veiled[0].dates = [Span(start="2011", end="2011", internal=True)]
    series = unit("S", "", unit("2"), level="series")
    load(fonds("A", "Amt", veiled, series, unit("X", dates="2017", privacy="true"), closure_period="200"))
    for code in ("A", "S", "1", "2"):
        assert "221" not in page(client, code).text() + str(reply(client, code)["strictest_access"])


def test_file_says_what_closes_it(client):
    item = unit("1", "Gutachten", level="item", privacy="true", closure_period="200")
    load(unit("F", "Akte", item, dates="2000", privacy="false"))
    assert page(client, "F").values("Holds personal data") == ["No Yes From what it holds"]
    assert reply(client, "F")["description"]["privacy"] == [
        {"text": "false"},
        {"text": "true", "aggregated": True},
    ]
    assert reply(client, "F")["access"] == {"closure_ends": "2200-12-31", "orderable": False}


def test_fonds_shows_its_sums_and_a_file_folds_what_was_written_about_the_fonds(client):
    files = [
        unit(code, extent=Value("1.5", {"unit": "lfm"}), physical=code) for code in ("analog", "digital")
    ]
    load(fonds("A", "Amt", *files, history="Gegründet 1832."))
    assert page(client, "A").values("Extent") == ["3 lfm From the units below"]
    assert page(client, "A").values("Physical characteristics") == [
        "Digital and analogue From the units below"
    ]
    assert page(client, "analog").texts("//dd/details") == ["Inherited from A Amt Gegründet 1832. A Amt"]


def test_archivist_enters_a_category_and_is_stopped_from_a_name_or_function_that_misleads(admin_client):
    load(unit("F", dates="1950", closure_category="Art. 11"))
    address = "/admin/holdings/closurecategory/add/"
    empty = form_values(Page(admin_client, address).root.get_element_by_id("closurecategory_form"))
    admin_client.post(address, empty | {"name": "Art. 11", "years": "200", "personal_data": "on"})
    assert coded("F").hidden

    refused = admin_client.post(
        address, empty | {"name": "art 11", "years": "1", "functions": "patient"}
    ).text
    assert "has one of these names already" in refused
    assert "No function has the key" in refused
    assert ClosureCategory.objects.count() == 1


def test_the_day_of_opening_is_written_as_the_language_does(client):
    load(closed("F", 200))
    client.defaults["HTTP_ACCEPT_LANGUAGE"] = "de"
    assert "bis 31. Dezember 2200 gesperrt" in access(client, "F")
