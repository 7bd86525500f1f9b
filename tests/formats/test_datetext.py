from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from formats.dates import Span, envelope, iso_days
from formats.datetext import read_date_text
from tests.corpus import corpus


def reading(text):
    """The spans as "start/end", with "~" before a circa date."""
    return " ".join(
        f"{'~' * span.start_circa}{span.start}/{'~' * span.end_circa}{span.end}"
        for span in read_date_text(text)
    )


@pytest.mark.parametrize(
    "text",
    [
        *("12.3.1848", "12. 03. 1848", "12.III.1848", "1848-03-12", "1848.03.12", "18480312"),
        *("12. März 1848", "Sonntag, den 12. Maerz 1848", "1848 März 12", "le 12 mars 1848"),
        *("12 marzo 1848", "March 12th, 1848", "1848-03-12T10:00:00", "[12.3.1848]"),
    ],
)
def test_day_is_read_however_it_is_written(text):
    assert read_date_text(text) == [Span(text, "1848-03-12", "1848-03-12", single=True)]


@pytest.mark.parametrize(
    "text",
    [
        *("1850-1860", "1850 – 1860", "1850/1860", "1850-60", "von 1850 bis 1860", "de 1850 à 1860"),
        *("dal 1850 al 1860", "from 1850 to 1860", "zwischen 1850 und 1860", "1850\u00a0-\u00a01860"),
    ],
)
def test_range_is_read_in_four_languages(text):
    assert read_date_text(text) == [Span(text, "1850", "1860")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("3.-7.5.1850", "1850-05-03/1850-05-07"),
        ("1850 Mai 3-7", "1850-05-03/1850-05-07"),
        ("Jan.-März 1950", "1950-01/1950-03"),
        ("May 3, 1850 - June 7, 1851", "1850-05-03/1851-06-07"),
        ("1999/00", "1999/2000"),
        ("1964/65 - 1966/67", "1964/1967"),
        ("17.-19. Jh.", "16/18"),
    ],
)
def test_one_end_of_a_range_borrows_what_the_other_says(text, expected):
    assert reading(text) == expected


@pytest.mark.parametrize("text", ["19. Jh.", "XIXe siècle", "sec. XIX", "Ottocento", "19th century", "18xx"])
def test_nineteenth_century_is_the_years_from_1800(text):
    assert [span.days for span in read_date_text(text)] == [(iso_days("1800")[0], iso_days("1899")[1])]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2. Hälfte 19. Jh.", "1850/1899"),
        ("prima metà sec. XIX", "1800/1849"),
        ("dernier quart du XVIIIe siècle", "1775/1799"),
        ("Anfang 19. Jh.", "~1800/~1824"),
        ("Mitte 19. Jh.", "~1840/~1859"),
        ("Ende 18. - Anfang 19. Jh.", "~1775/~1824"),
        ("1920er Jahre", "1920/1929"),
        ("années 1920", "1920/1929"),
        ("192?", "1920/1929"),
    ],
)
def test_decade_or_part_of_a_century_becomes_its_years(text, expected):
    assert reading(text) == expected


@pytest.mark.parametrize("text", ["Sommer 1914", "Ende 1914", "1. Quartal 1914", "1914 (Abschrift)"])
def test_season_or_remark_leaves_the_whole_year(text):
    assert reading(text) == "1914/1914"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *[(text, "~1850/~1850") for text in ("um 1850", "vers 1850", "1850?", "1850 ca.", "s.d. [um 1850]")],
        ("ca. 1850-1860", "~1850/1860"),
        ("1850-ca. 1860", "1850/~1860"),
    ],
)
def test_circa_marks_the_end_it_stands_with(text, expected):
    assert reading(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *[(text, "/1850") for text in ("vor 1850", "bis 1850", "avant 1850", "?-1850")],
        *[(text, "1850/") for text in ("nach 1850", "1850-", "1850 ff.", "1850 bis heute", "1850 - k.A.")],
    ],
)
def test_open_range_includes_the_year_it_names(text, expected):
    assert reading(text) == expected


@pytest.mark.parametrize("text", ["s.d.", "o. D.", "undatiert", "sans date", "senza data", "[n.d.]"])
def test_archivist_can_say_that_there_is_no_date(text):
    assert read_date_text(text) == [Span(text, undated=True)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("853", "0853/0853"),
        ("25/04/1850", "1850-04-25/1850-04-25"),
        ("04/25/1850", "1850-04-25/1850-04-25"),
        ("18 brumaire an VIII", "1799-11-09/1799-11-09"),
        ("an XII", "1803-09-24/1804-09-22"),
        ("3 et 7 mai 1850", "1850-05-03/1850-05-03 1850-05-07/1850-05-07"),
        ("(1798) 1803-1850 (1900)", "1798/1798 1803/1850 1900/1900"),
    ],
)
def test_early_foreign_and_republican_dates_and_lists_are_read(text, expected):
    assert reading(text) == expected


def test_each_of_several_dates_keeps_its_own_words():
    assert read_date_text("um 1850, 1855-1860; o. D.") == [
        Span("um 1850", "1850", "1850", start_circa=True, end_circa=True, single=True),
        Span("1855-1860", "1855", "1860"),
        Span("o. D.", undated=True),
    ]


@pytest.mark.parametrize("text", ["\ufeff19. Jh.", "19. Jh.\u200b", "19. Jahr\u00adhundert", "\u200e19. Jh."])
def test_invisible_characters_of_a_pasted_date_do_not_matter(text):
    assert read_date_text(text) == [Span(text, "18", "18", single=True)]


@pytest.mark.parametrize(
    "text",
    [
        *("03/04/1850", "12.3.48", "1910-11", "1800s", "50er Jahre", "31.2.1850", "1860-1850", "195-1960"),
        *("44 v. Chr.", "9999", "nicht 1850", "1850, Briefe an Helene", "1850 (Abschrift 1900)", ""),
        pytest.param("1850, " * 1000, id="endless"),
    ],
)
def test_ambiguous_or_impossible_date_is_kept_as_text_and_never_guessed(text):
    assert read_date_text(text) == [Span(text)]


def test_note_on_one_units_date_does_not_reach_another_with_the_same_text():
    read_date_text("1850")[0].attributes["calendar"] = "julian"
    assert read_date_text("1850")[0].attributes == {}


@given(st.lists(st.dates(date(1000, 1, 1), date(2200, 12, 31)), min_size=2, max_size=2))
def test_range_as_the_portal_shows_it_can_be_typed_in_again(ends):
    first, last = sorted(ends)
    shown = Span(start=first.isoformat(), end=last.isoformat())
    assert [span.days for span in read_date_text(shown.label)] == [shown.days]


PIECES = st.sampled_from(
    [
        *"-/.,;()[]? ",
        "1850",
        "1901",
        "0",
        "3",
        "19",
        "31",
        "Mai",
        "Jh.",
        "um",
        "bis",
        "und",
        "Ende",
        "XIX",
        "an",
    ]
)


@given(st.lists(PIECES, max_size=9).map(" ".join) | st.text())
def test_whatever_is_typed_gives_real_dates_in_order_or_none(text):
    spans = read_date_text(text)
    assert spans
    for span in spans:
        ends = [iso_days(end) for end in (span.start, span.end) if end]
        assert all(ends)
        assert not ends or ends[0][0] <= ends[-1][1]


def test_real_date_texts_agree_with_the_machine_dates_beside_them():
    pairs = {
        ("".join(node.itertext()), node.get("normal"))
        for path in corpus("ead").rglob("*.xml")
        for node in etree.parse(path, etree.XMLParser(recover=True)).iter("{*}unitdate")
        if node.get("normal")
    }
    compared = [
        (text, read, stated)
        for text, normal in pairs
        if (read := envelope(span.days for span in read_date_text(text)))
        and (stated := envelope(iso_days(end.strip()) for end in normal.replace(",", "/").split("/")))
    ]
    assert len(compared) > 0.9 * len(pairs)
    assert [text for text, read, stated in compared if read[1] < stated[0] or stated[1] < read[0]] == []


@pytest.mark.parametrize(
    ("text", "usual"),
    [
        ("19. Jh. (Anfang)", "Anfang 19. Jh."),
        ("19. Jahrhundert, 2. Hälfte", "2. Hälfte 19. Jh."),
        ("XIXe s. (fin)", "fin XIXe s."),
        ("sec. XIX, prima metà", "1. Hälfte 19. Jh."),
        ("sec. XIX inizio", "Anfang 19. Jh."),
        ("18. Jh. (Ende)-19. Jh. (1. Viertel)", "Ende 18. Jh. - 1. Viertel 19. Jh."),
        ("15. Jh., Mitte; 1600", "Mitte 15. Jh.; 1600"),
        ("18. Jh., Anfang 19. Jh.", "18. Jh.; Anfang 19. Jh."),
    ],
)
def test_part_of_a_century_may_follow_it(text, usual):
    assert reading(text) == reading(usual) != "/"
