from descriptors.reading import creators_of
from formats.dates import OPEN_END, OPEN_START, Span
from formats.records import Value
from holdings.inheritance import dates_of, description_of, fonds_of
from holdings.tree import ancestors_of
from holdings.visibility import public_description
from tests.ingest.deliveries import coded
from tests.samples import fonds, link, unit


def line(code):
    last = coded(code)
    return [*ancestors_of([last])[last.id], last]


def test_acquisition_references_and_access_conditions_are_inherited_but_not_the_content(deliver):
    inherited = {"acquisition": "Schenkung", "record_reference": "R-1", "access_conditions": "Lesesaal"}
    deliver.units(fonds("A", "Amt", unit("A 1", "Akte"), content="Bauakten", **inherited))
    found = description_of(line("A 1"))
    assert {key: sourced.values[0].text for key, sourced in found.items()} == inherited
    assert {sourced.inherited_from for sourced in found.values()} == {coded("A")}


def test_own_value_outranks_an_inherited_one_and_an_internal_one_is_not_passed_on(deliver):
    secret = [Value("Kauf für 9000 Franken", internal=True)]
    deliver.units(fonds("A", "Amt", unit("1", acquisition="Fund"), unit("2"), acquisition=secret))
    own = description_of(line("1"))["acquisition"]
    assert (own.values, own.inherited_from) == ([Value("Fund")], None)
    assert description_of(line("2")) == {}


def test_unit_without_dates_takes_those_below_it_else_its_parents(deliver):
    deliver.units(fonds("A", "Amt", unit("1", dates="1850-1860"), unit("2"), unit("3", dates="undatiert")))
    below, above, undated = (dates_of(line(code)) for code in "A23")
    assert (below.values[0].label, below.aggregated) == ("1850 – 1860", True)
    assert (above.values, above.inherited_from) == (below.values, coded("A"))
    assert (undated.values[0].undated, undated.inherited_from) == (True, None)


def test_creator_is_inherited_but_not_in_place_of_a_hidden_one(deliver):
    secret = unit("2", links=[link("Kern, Ida", "creator", internal=True)])
    deliver.units(fonds("A", "Amt", unit("1"), secret, links=[link("Amrein, Paul", "creator")]))
    inherited = creators_of(line("1"))
    assert ([d.name for d in inherited.values], inherited.inherited_from) == (["Amrein, Paul"], coded("A"))
    assert creators_of(line("2")).values == []


def test_fonds_may_stand_below_a_department(deliver):
    deliver.units(unit("D", "Abteilung", fonds("A", "Amt", unit("1")), level="other level"))
    assert [fonds_of(line(code)).reference_code for code in "1D"] == ["A", "D"]


def test_internal_part_leaves_a_value_together_with_its_markup():
    parts, dates = [Value("offen"), Value("geheim", internal=True)], [Span("geheim", internal=True)]
    shown = public_description(
        {"note": [Value("offen", parts=parts, dates=dates, xml="<p>offen geheim</p>")]}
    )
    assert shown == {"note": [Value("offen", parts=[Value("offen")])]}


def test_fonds_whose_files_leave_both_ends_open_is_not_undated(deliver):
    deliver.units(fonds("A", "", unit("1", dates="vor 1798"), unit("2", dates="seit 1990")))
    (span,) = dates_of(line("A")).values
    assert (span.label, span.days) == ("… – …", (OPEN_START, OPEN_END))
