from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from formats.dates import OPEN_END, OPEN_START, Span, envelope, iso_days, span_of_days


def days(first, last):
    return date.fromisoformat(first).toordinal(), date.fromisoformat(last).toordinal()


@pytest.mark.parametrize(
    ("value", "first", "last"),
    [
        ("18", "1800-01-01", "1899-12-31"),
        ("00", "0001-01-01", "0099-12-31"),
        ("0853", "0853-01-01", "0853-12-31"),
        ("1848-02", "1848-02-01", "1848-02-29"),
        ("1848-09-12", "1848-09-12", "1848-09-12"),
        ("2009-12-31T23:30:00+01:00", "2009-12-31", "2009-12-31"),
    ],
)
def test_date_covers_all_days_of_its_precision(value, first, last):
    assert iso_days(value) == days(first, last)


@pytest.mark.parametrize("value", ["", "unknown", "0000", "1848-13", "1900-02-29", "12.9.1848", "853"])
def test_what_is_no_iso_date_covers_no_days(value):
    assert iso_days(value) is None


def test_open_end_reaches_as_far_as_the_calendar():
    assert Span(start="1972").days == (date(1972, 1, 1).toordinal(), OPEN_END)
    assert Span(end="1798").days == (OPEN_START, date(1798, 12, 31).toordinal())


def test_file_with_swapped_dates_is_still_found_between_them():
    assert Span(start="1860", end="1850").days == days("1850-01-01", "1860-12-31")


@pytest.mark.parametrize("span", [Span(undated=True), Span("zur Zeit der Helvetik")])
def test_undated_or_unread_span_covers_no_days(span):
    assert span.days is None


@pytest.mark.parametrize(
    ("span", "label"),
    [
        (Span("Ostern 1850", "1850", "1850"), "Ostern 1850"),
        (Span(start="1848-09-12", end="1848-09-12"), "12.09.1848"),
        (Span(start="0853", end="1218-02", start_circa=True), "ca. 853 – 02.1218"),
        (Span(start="17", end="17"), "17xx"),
        (Span(start="1972"), "1972 – …"),
        (Span(undated=True), "s. d."),
    ],
)
def test_span_shows_the_archivists_words_or_else_its_dates(span, label):
    assert span.label == label


def test_series_spans_its_dated_files():
    files = [iso_days("1860"), None, iso_days("1848-09")]
    assert envelope(files) == days("1848-09-01", "1860-12-31")
    assert envelope([None]) is None


def test_aggregated_dates_are_whole_years_where_they_can_be():
    assert span_of_days(days("1848-01-01", "1860-06-30")) == Span(start="1848", end="1860-06-30")


@given(st.lists(st.dates(date(1, 1, 2), date(9999, 12, 30)), min_size=2, max_size=2))
def test_aggregated_span_covers_exactly_the_days_it_was_made_from(ends):
    covered = tuple(sorted(day.toordinal() for day in ends))
    assert span_of_days(covered).days == covered
