import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from holdings.models import Unit
from search import indexer
from search.engines.base import Unavailable
from tests.desk.units.conftest import LIST, listed, root, texts, told
from tests.samples import fonds, link, unit
from tests.search.asking import change, coded, load, named

pytestmark = pytest.mark.usefixtures("town")


def test_staff_search_covers_hidden_units_and_says_why_they_are_hidden(client_of, client):
    page = client_of("reader").get(LIST, {"q": "Rechnungen"})
    assert listed(page) == ["A 1.1", "A 1.2", "A 2.1*"]
    assert "protected until 31.12.2065" in page.text
    assert client.get("/api/v1/units/", {"q": "Mündel"}).json()["count"] == 0


def test_conditions_narrow_the_list(client_of):
    reader = client_of("reader")
    for asked, expected in [
        ({"hidden": "true"}, ["A 2.1*"]),
        ({"hidden": "false", "level": "file", "from": "2000"}, ["A 1.2"]),
        ({"within_typed": "A 2"}, ["A 2", "A 2.1*"]),
        ({"descriptor": named("Gohl, Anna").id}, ["A 1.1"]),
        ({"function": "creator"}, ["A 1"]),
    ]:
        assert listed(reader.get(LIST, asked)) == expected


def test_condition_that_cannot_be_read_is_named_and_lists_nothing(client_of):
    reader = client_of("reader")
    for name in ("from", "level", "within", "within_typed", "descriptor", "descriptor_typed", "function"):
        for text in ("x\0<", "9" * 30):
            page = reader.get(LIST, {name: text, "p": text})
            assert (len(told(page)), listed(page)) == (1, []), name


def test_list_and_plan_open_while_the_index_is_away(client_of, monkeypatch):
    def away():
        raise Unavailable("away")

    monkeypatch.setattr(indexer, "catch_up", away)
    reader = client_of("reader")
    assert len(listed(reader.get(LIST))) == Unit.objects.count()
    assert listed(reader.get("/desk/plan/")) == ["A"]
    assert reader.get(LIST, {"q": "Turm"}).status_code == 503


def test_plan_marks_hidden_units_and_keeps_text_as_text(client_of):
    change(coded("A 1.2"), publishable=False)
    reader = client_of("reader")
    page = reader.get(f"/desk/plan/{coded('A 1').id}/")
    assert listed(page) == ["A 1.1", "A 1.2*", "A 1.3"]
    assert texts(page, "//tbody//th")[1:] == ["Rechnung Turm hidden not published", "Plan <b>"]
    assert "a unit above is hidden" in reader.get(f"/desk/plan/{coded('A 1.2').id}/").text
    assert reader.get("/desk/plan/999999/").status_code == 404


def test_wide_branch_is_paged_with_no_more_queries_and_opens_at_a_unit(client_of):
    files = [
        unit(f"B {n}", "Akte", links=[link("Gohl, Anna")], publishable=n % 2 == 0) for n in range(1, 121)
    ]
    load(fonds("B", "Amt", *files))
    indexer.catch_up()
    editor = client_of("editor")

    def opened(address, **asked):
        with CaptureQueriesContext(connection) as queries:
            page = editor.get(address, asked)
        return listed(page), len(queries)

    narrow, wide = (f"/desk/plan/{coded(code).id}/" for code in ("A 1", "B"))
    few = opened(narrow, at=coded("A 1.1").id)[1]
    codes, many = opened(wide, at=coded("B 100").id)
    assert (codes[0], codes[-1]) == ("B 51*", "B 100")
    assert many <= few
    assert opened(wide, at=coded("B 101").id)[0][0] == opened(LIST, q="Akte", p=3)[0][0] == "B 101*"
    assert opened(LIST, q="Akte", p=2)[1] <= opened(LIST, q="Rechnung")[1]


def test_each_group_is_offered_what_it_may_do(client_of):
    def offered(group):
        return set(root(client_of(group).get(LIST)).xpath('//button[@name="action"]/@value'))

    assert (offered("reader"), offered("editor")) == (set(), {"link", "move"})
    assert offered("publisher") >= {"publish", "withdraw", "replace_in_ticked", "update_ticked"}
    asked = {"action": "withdraw", "_selected_action": coded("A").id}
    assert client_of("editor").post(LIST, asked).status_code == 403


def test_unit_added_below_another_starts_there_with_the_level_of_its_siblings(client_of):
    editor = client_of("editor")
    (address,) = root(editor.get(f"/desk/plan/{coded('A 1').id}/")).xpath('//a[.="Add a unit below"]/@href')
    form = root(editor.get(address)).get_element_by_id("unit_form")
    assert (form.fields["parent"], form.fields["level"]) == (str(coded("A 1").id), "file")
