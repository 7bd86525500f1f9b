import pytest

from curation.duplicates import likely
from curation.duplicates.names import are_close, form_of
from curation.duplicates.pairing import pairs
from curation.duplicates.scoring import Profile, compare, identity, years_of
from formats.datetext import read_date_text
from tests.ingest.deliveries import deliver, named  # noqa: F401
from tests.samples import authority

GND = "https://d-nb.info/gnd/1234"


def one(name, *variants, dates="", kind="person", cited=(), **more):
    years = years_of(read_date_text(dates) if dates else [])
    identifiers = {identity(*pair): pair[0] for pair in cited if identity(*pair)}
    return Profile(0, kind, list(map(form_of, [name, *variants])), years, identifiers=identifiers, **more)


def signs(first, second):
    """As the finder sees the two: they must be paired before they are compared."""
    first.id, second.id = 1, 2
    verdict = compare(first, second) if pairs([first, second]) else None
    return sorted(verdict.evidence) if verdict else []


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        (one("Kern, Ida"), one("Kern, Ida"), ["same"]),
        (one("Bähler, Helene"), one("Helene Baehler"), ["respelt"]),
        (one("Kern, Ida", "Amrein, Ida"), one("Amrein, Ida"), ["same"]),
        (one("Kern, Ida", dates="1850–1920"), one("Kern, I.", dates="1851–1920"), ["dates", "shortened"]),
        (one("Stettler, Ida", dates="1850–"), one("Stetlre, Ida", dates="1850–1920"), ["dates", "mistyped"]),
        (one("Kern, Ida", dates="1850–1920"), one("Kern, Ida", dates="1880"), ["same"]),
        (one("Eisenbahn", kind="subject"), one("Eisenbann", kind="subject"), ["mistyped"]),
        (one("Kern, Ida", cited=[(GND, "")]), one("Amrein, I.", cited=[("1234", "GND")]), ["identifier"]),
        (
            one("Au", kind="place", point=(47, 9)),
            one("Au", kind="place", point=(47.001, 9)),
            ["coordinates", "same"],
        ),
    ],
)
def test_likely_duplicates_are_found_with_what_speaks_for_them(first, second, expected):
    assert signs(first, second) == expected


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (one("Kern, Emil", dates="1820–1890"), one("Kern, Emil", dates="1850–1920")),
        (one("Kern, Emil", dates="1350"), one("Kern, Emil", dates="1850–1920")),
        (one("Kern, Emil", cited=[(GND, "")]), one("Kern, Emil", cited=[("5678", "gnd")])),
        (one("Kern, Emil", cited=[("7", "Liste")]), one("Vogt, Karl", cited=[("7", "Liste")])),
        (one("Kern, Emil", cited=[("1234", "viaf")]), one("Vogt, Karl", cited=[(GND, "")])),
        (one("Weber, Hans"), one("Weder, Hans")),
        (one("Kern, E."), one("Kern, Emil")),
        (one("Rudolf II.", dates="1300"), one("Rudolf III.", dates="1300")),
        (one("Au (Zürich)", kind="place"), one("Au (St. Gallen)", kind="place")),
        (one("Au", kind="place", point=(47.2, 8.6)), one("Au", kind="place", point=(47.4, 9.6))),
        (one("Zug", kind="place"), one("Zug", kind="subject")),
    ],
)
def test_namesakes_that_something_tells_apart_are_no_duplicates(first, second):
    assert signs(first, second) == []


def test_one_slip_makes_words_close_and_two_do_not():
    assert all(are_close("amrein", slip) for slip in ("amrain", "amrin", "amreien", "marein", "amreni", "a"))
    assert not any(are_close("amrein", other) for other in ("amraim", "amre", "mareni", "m"))


def test_work_grows_with_the_number_of_namesakes_and_the_pair_of_like_dates_is_among_it():
    crowd = [one("Meier, Hans", dates=str(1000 + 3 * number)) for number in range(300)]
    crowd.append(one("Meier, Hans", dates="1003"))
    for id, profile in enumerate(crowd):
        profile.id = id
    found = pairs(crowd)
    assert (1, 300) in found
    assert len(found) < 10 * len(crowd)


@pytest.mark.parametrize("typed", ["Helene Baehler", "Bähler, H.", "Bähler, Helena", "Kern, Helene"])
def test_name_that_is_being_typed_finds_the_descriptor_that_may_have_it(deliver, typed):  # noqa: F811
    deliver.authorities(authority("Bähler, Helene", "P1", "Kern, Helene"), authority("Bähler, Otto", "P2"))
    assert likely(typed, "person") == [named("Bähler, Helene")]
    assert likely(typed, "place") == likely(typed, "person", named("Bähler, Helene").id) == []
