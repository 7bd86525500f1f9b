import pytest

from formats.dates import Span
from formats.records import Value
from tests.holdings.rules import day, derived
from tests.samples import fonds, unit


def answers(tree, **more):
    return derived(tree, **more)[1]


def file(today="2026-06-01", **elements):
    return answers(unit("F", **elements), today=today)["F"]


def hidden(tree, **more):
    return [code for code, answer in answers(tree, **more).items() if answer.hidden]


@pytest.mark.parametrize(
    ("elements", "ends"),
    [
        ({}, "2020-12-31"),
        ({"privacy": "true"}, "2040-12-31"),
        ({"privacy": "true", "closure_period": "80"}, "2070-12-31"),
        ({"closure_period": "0"}, "1990-12-31"),
        ({"closure_period": [Value("10"), Value("40")]}, "2030-12-31"),
        ({"closure_period": "80", "closure_end": "2001-06-30"}, "2001-06-30"),
        ({"closure_period": "9999"}, "9999-12-31"),
    ],
)
def test_closure_ends_on_31_december_of_end_year_plus_period_unless_a_date_is_stated(elements, ends):
    assert file(dates="1985 - 12.3.1990", **elements).closure_ends == day(ends)


def test_closure_period_is_the_nearest_ancestors():
    series = unit("S", "", unit("S 1", dates="1990"), level="series", closure_period="10")
    found = answers(fonds("A", "", series, unit("A 1", dates="1990"), closure_period="70"))
    assert [found[code].closure_ends for code in ("S 1", "A 1")] == [day("2000-12-31"), day("2060-12-31")]


def test_archive_sets_its_own_default_periods():
    tree = fonds("A", "", unit("1", dates="1990"), unit("2", dates="1990", privacy="true"))
    found = answers(tree, period=20, period_with_personal_data=100)
    assert [found[code].closure_ends for code in "12"] == [day("2010-12-31"), day("2090-12-31")]


def test_items_follow_their_file():
    early = unit("1", level="item", dates="1950", closure_period="5")
    found = answers(unit("F", "", early, unit("2", level="item"), dates="1950-2010"))
    assert {(answer.closure_ends, answer.orderable) for answer in found.values()} == {
        (day("2040-12-31"), False)
    }


def test_item_that_is_newer_than_its_file_says_keeps_the_file_closed():
    tree = unit("F", "", unit("1", level="item", dates="2010"), dates="1900", privacy="true")
    assert hidden(tree) == ["F", "1"]


@pytest.mark.parametrize(
    ("strict", "ends"),
    [
        ({"privacy": "true"}, "2040-12-31"),
        ({"closure_period": "80"}, "2070-12-31"),
        ({"closure_end": "2033-06-30"}, "2033-06-30"),
    ],
)
def test_strictest_item_closes_its_whole_file(strict, ends):
    sub_file = unit("S", "", unit("1", level="item", **strict), level="sub-file")
    found = answers(unit("F", "", sub_file, unit("2", level="item"), dates="1990"))
    assert {(answer.closure_ends, answer.orderable) for answer in found.values()} == {(day(ends), False)}


def test_item_with_personal_data_is_hidden_and_the_rest_of_its_file_stays_visible():
    items = unit("1", level="item", privacy="true"), unit("2", level="item")
    assert hidden(unit("F", "", *items, dates="1990")) == ["1"]


@pytest.mark.parametrize(
    ("of_file", "of_item", "orderable"),
    [
        ({"publicity": "public"}, {}, True),
        ({}, {"publicity": "public"}, True),
        ({}, {}, False),
        ({"publicity": "not_public"}, {"publicity": "public"}, False),
        ({"publicity": "public"}, {"publicity": "not_public"}, False),
        ({"publicity": "public"}, {"classification": "in_house"}, False),
        ({"publicity": "public"}, {"privacy": "true"}, False),
    ],
)
def test_recent_file_is_open_only_if_all_within_it_is(of_file, of_item, orderable):
    items = unit("1", level="item", publicity="public"), unit("2", level="item", **of_item)
    found = answers(unit("F", "", *items, dates="2024", **of_file))
    assert (found["F"].orderable, found["1"].orderable) == (orderable, True)


def test_item_that_an_archivist_closed_closes_its_file_but_not_the_other_items():
    tree = unit("F", "", unit("1", level="item"), unit("2", level="item"), dates="1800")
    found = answers(tree, rulings={"1": (None, False)})
    assert [found[code].orderable for code in "F12"] == [False, False, True]


def test_strict_file_does_not_close_its_series_or_the_other_files():
    tree = fonds("A", "", unit("1", dates="1900", closure_period="200"), unit("2", dates="1900"))
    assert [answer.orderable for answer in answers(tree).values()] == [True, False, True]


def test_file_without_dates_closes_by_its_newest_item_even_a_hidden_one():
    items = unit("1", level="item", dates="1900"), unit("2", level="item", dates="2010", publishable=False)
    assert answers(unit("F", "", *items))["F"].closure_ends == day("2040-12-31")


@pytest.mark.parametrize("shown", [[], [Span(start="1900", end="1900")]])
def test_closure_counts_from_an_internal_date_too(shown):
    tree = unit("F", "", unit("1", level="item", dates="1900"), privacy="true")
    tree[0].dates = [*shown, Span(start="2010", end="2010", internal=True)]
    assert hidden(tree) == ["F", "1"]


def test_records_can_be_ordered_from_the_day_after_closure_ends():
    assert not file("2020-12-31", dates="1990").orderable
    assert file("2021-01-01", dates="1990").orderable


@pytest.mark.parametrize(
    ("elements", "orderable"),
    [
        ({"publicity": "public"}, True),
        ({"publicity": "public", "classification": "unclassified", "privacy": "false"}, True),
        ({"publicity": "public", "classification": "in_house"}, False),
        ({"publicity": "public", "privacy": "true"}, False),
        ({"publicity": "not_public"}, False),
        ({}, False),
    ],
)
def test_recent_records_are_open_only_if_public_unclassified_and_without_personal_data(elements, orderable):
    assert file(dates="2024", **elements).orderable is orderable


def test_closed_records_keep_a_visible_description():
    answer = file(dates="2024", classification="in_house")
    assert (answer.hidden, answer.orderable) == (False, False)


@pytest.mark.parametrize(
    "elements",
    [
        {"privacy": "true"},
        {"privacy": "teilweise"},
        {"privacy": [Value("false"), Value("true", internal=True)]},
        {"classification": "confidential"},
        {"classification": "secret"},
        {"classification": "streng geheim"},
        {"classification": "vertraulich, keine Einsicht"},
        {"classification": "Secret - not for release"},
        {"classification": "confidentiel pour un an"},
    ],
)
def test_protected_description_is_hidden_until_closure_ends(elements):
    assert file("2000-12-31", dates="1990", closure_period="10", **elements).hidden
    assert not file("2001-01-01", dates="1990", closure_period="10", **elements).hidden


@pytest.mark.parametrize(
    "words", ["unclassified", "in_house", "nicht vertraulich", "non confidentiel", "keine"]
)
def test_file_can_lift_the_classification_of_its_fonds(words):
    tree = fonds("A", "", unit("1", dates="2020", classification=words), classification="secret")
    assert hidden(tree) == []


@pytest.mark.parametrize("words", ["other", "nicht definiert", "not known"])
def test_classification_that_says_nothing_does_not_lift_that_of_the_fonds(words):
    tree = fonds("A", "", unit("1", dates="2020", classification=words), classification="secret")
    assert hidden(tree) == ["1"]


def test_protection_is_inherited_but_fonds_and_series_stay_visible():
    files = unit("1", dates="2020"), unit("2", dates="2020", privacy="false")
    assert hidden(fonds("A", "", unit("S", "", *files, level="series"), privacy="true")) == ["1"]


@pytest.mark.parametrize("dates", ["", "undatiert", "seit 1850"])
def test_protected_file_without_an_end_date_stays_hidden_however_old_its_fonds(dates):
    tree = fonds("A", "", unit("1", dates=dates, privacy="true"), dates="1800-1860")
    assert hidden(tree, today="2999-01-01") == ["1"]


def test_ordinary_file_without_dates_opens_with_its_fonds():
    assert answers(fonds("A", "", unit("1"), dates="1800-1860"))["1"].orderable


def test_archives_own_level_is_hidden_like_a_file_unless_it_holds_files():
    group = unit("G", "", unit("G 1", dates="2020"), level="other level")
    tree = fonds("A", "", group, unit("V", level="other level", dates="2020"), privacy="true")
    assert hidden(tree) == ["G 1", "V"]


def test_unpublishable_unit_hides_all_below_it_whatever_is_ruled_there():
    tree = fonds(
        "A", "", unit("S", "", unit("1", dates="1800"), level="series", publishable=False), unit("2")
    )
    assert hidden(tree, rulings={"1": (True, None)}) == ["S", "1"]


@pytest.mark.parametrize("visible", [True, False])
@pytest.mark.parametrize("orderable", [True, False])
@pytest.mark.parametrize("dates", ["1800", "2020"])
def test_archivist_can_overrule_either_answer(visible, orderable, dates):
    answer = answers(unit("F", dates=dates, privacy="true"), rulings={"F": (visible, orderable)})["F"]
    assert (not answer.hidden, answer.orderable) == (visible, orderable)


def test_closing_a_fonds_closes_its_files_but_opening_it_does_not_open_them():
    tree = fonds("A", "", unit("old", dates="1800"), unit("new", dates="2020"))
    assert not answers(tree, rulings={"A": (None, False)})["old"].orderable
    assert not answers(tree, rulings={"A": (None, True)})["new"].orderable


@pytest.mark.parametrize(("other", "orderable"), [({}, True), ({"classification": "confidential"}, False)])
def test_item_inherits_openness_only_from_a_file_that_is_open(other, orderable):
    sub_file = unit("S", "", unit("1", level="item"), level="sub-file")
    found = answers(
        unit("F", "", sub_file, unit("2", level="item", **other), dates="2024", publicity="public")
    )
    assert {found[code].orderable for code in "FS1"} == {orderable}
