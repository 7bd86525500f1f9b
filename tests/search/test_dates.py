"""A unit matches if any one of its spans overlaps the dates asked for."""

import pytest

from tests.samples import fonds, unit
from tests.search.asking import codes, load, search

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

DATES = {
    "early": "853",
    "century": "14. Jh.",
    "day": "12.9.1848",
    "circa": "um 1870",
    "two": "1600-1610; 1700",
    "since": "nach 1990",
    "until": "vor 700",
    "undated": "s.d.",
    "words": "zur Zeit der Schneeschmelze",
}


def fill():
    load(
        fonds("D", "Daten", *[unit(code, "Stück", dates=text) for code, text in DATES.items()]),
        fonds("above", "Bestand", unit("below", "Stück"), dates="1500-1510"),
        fonds("dateless", "Bestand", unit("first", dates="1200"), unit("last", dates="1250")),
    )


@pytest.mark.parametrize(
    ("first", "last", "expected"),
    [
        ("853", "853", {"early"}),
        ("0853-06", "900", {"early"}),
        ("1399-12-31", "1400", {"century"}),
        ("1400", "1499", set()),
        ("12.9.1848", "1848-09-12", {"day"}),
        ("1848-09-13", "1869", set()),
        ("1870", "1870", {"circa"}),
        ("1605", "1605", {"two"}),
        ("1690", "1710", {"two"}),
        ("1611", "1699", set()),
        ("2500", "", {"since"}),
        ("", "100", {"until"}),
        ("1505", "1505", {"below"}),
        ("0", "9999", {"early", "century", "day", "circa", "two", "since", "until", "below"}),
    ],
)
def test_dates_match_by_overlap_with_any_one_span(first, last, expected):
    assert set(codes(title="Stück", from_=first, to=last)) == expected


def test_unit_without_a_date_takes_those_below_it():
    assert codes(title="Bestand", from_=1220, to=1220) == ["dateless"]


def test_date_given_only_as_text_is_found_by_its_words():
    assert codes(q="Schneeschmelze") == ["words"]


def test_sorting_by_date_puts_the_undated_last():
    found = codes(title="Stück", sort="date")
    assert found[:8] == ["until", "early", "century", "below", "two", "day", "circa", "since"]
    assert set(found[8:]) == {"undated", "words"}


def test_chosen_century_offers_its_decades():
    periods = search(title="Stück", period="1600-1699").facets["period"]
    assert [(period.value, period.count) for period in periods] == [("1600-1609", 1), ("1610-1619", 1)]
