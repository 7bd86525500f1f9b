from formats.dates import Span
from tests.holdings.rules import day, derived
from tests.samples import fonds, unit


def days(tree, code="A", **more):
    node = derived(tree, **more)[0][code]
    return node.first_day, node.last_day


def years(first, last):
    return day(f"{first:04}-01-01"), day(f"{last:04}-12-31")


def test_fonds_without_dates_spans_all_below_it():
    series = unit("S", "", unit("1", dates="1850-1860"), unit("2"), level="series")
    assert days(fonds("A", "", series, unit("3", dates="987"))) == years(987, 1860)


def test_own_dates_outrank_those_below():
    assert days(fonds("A", "", unit("1", dates="1700"), dates="1850-1860")) == years(1850, 1860)


def test_undated_unit_stays_undated():
    assert days(fonds("A", "", unit("1", dates="1700"), dates="undatiert")) == (None, None)


def test_dates_of_a_fonds_tell_of_a_protected_file_only_once_it_is_released():
    tree = fonds("A", "", unit("1", dates="1900"), unit("2", dates="2000", privacy="true"))
    assert days(tree) == years(1900, 1900)
    assert days(tree, today="2051-01-01") == years(1900, 2000)


def test_internal_date_is_not_aggregated():
    file = unit("1", dates="1900")
    file[0].dates.append(Span(start="1990", end="1990", internal=True))
    assert days(fonds("A", "", file)) == years(1900, 1900)
