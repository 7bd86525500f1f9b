import pytest

from tests.formats.ead.finding_aids import component, read_component


def ends(unit):
    return [(span.start, span.end) for span in unit.dates]


@pytest.mark.parametrize(
    ("normal", "expected"),
    [
        ("1848", [("1848", "1848")]),
        ("1848-03/1850-01-31", [("1848-03", "1850-01-31")]),
        ("18480312/18500131", [("1848-03-12", "1850-01-31")]),
        ("1848 / 1850", [("1848", "1850")]),
        ("1848/1850,1860/1861; 1870", [("1848", "1850"), ("1860", "1861"), ("1870", "1870")]),
        ("1848-00-00/1850-03-00", [("1848", "1850-03")]),
        ("854/0901", [("0854", "0901")]),
        ("1848/", [("1848", "")]),
        ("1848/9999", [("1848", "")]),
        ("0000-01-01/1850", [("", "1850")]),
        ("1914-1918", [("1914", "1918")]),
        ("1914/18", [("1914", "1918")]),
        ("", []),
    ],
)
def test_machine_date_is_read_in_the_shapes_that_archives_write(normal, expected):
    unit, warnings = read_component(f'<unitdate normal="{normal}"/>')
    assert (ends(unit), warnings) == (expected, [])


def test_machine_date_outranks_the_text_which_is_remembered():
    (span,) = component('<unitdate normal="1291-03-24">Samstag vor Oculi</unitdate>').dates
    assert (span.text, span.start, span.single) == ("Samstag vor Oculi", "1291-03-24", True)


def test_each_of_several_ranges_has_its_part_of_the_text():
    unit = component('<unitdate normal="1848/1850,1860/1861">1848-1850, 1860-1861</unitdate>')
    assert [span.text for span in unit.dates] == ["1848-1850", "1860-1861"]


def test_date_without_a_machine_date_is_read_from_its_text():
    assert ends(component("<unitdate>24. März 1291</unitdate>")) == [("1291-03-24", "1291-03-24")]


def test_impossible_machine_date_gives_way_to_the_text():
    unit, (warning,) = read_component('<unitdate normal="1850-02-30">Februar 1850</unitdate>')
    assert (ends(unit), unit.dates[0].attributes) == ([("1850-02", "1850-02")], {"normal": "1850-02-30"})
    assert "1850-02-30" in warning


def test_year_before_our_era_is_not_taken_for_one_of_ours():
    unit, (warning,) = read_component('<unitdate normal="-0500"/>')
    assert [(span.days, span.text) for span in unit.dates] == [(None, "-0500")]
    assert "cannot be read" in warning


def test_unreadable_date_stays_as_text_with_a_warning():
    unit, (warning,) = read_component("<unitdate>nach dem Brand</unitdate>")
    assert [(span.days, span.text) for span in unit.dates] == [(None, "nach dem Brand")]
    assert "cannot be read" in warning


def test_dates_that_end_before_they_begin_are_reported():
    assert read_component('<unitdate normal="1850/1848"/>')[1] == [
        "the dates end (1848) before they begin (1850)"
    ]


@pytest.mark.parametrize(
    ("markup", "circa"),
    [
        ('<unitdate normal="1850" certainty="approximate"/>', True),
        ('<unitdate normal="1845/1855">um 1850</unitdate>', True),
        ('<unitdate normal="1850" certainty="certain">1850</unitdate>', False),
    ],
)
def test_approximate_date_is_marked(markup, circa):
    assert component(markup).dates[0].start_circa is circa


def test_date_within_the_title_dates_the_unit_and_stays_in_the_title():
    unit = component('<unittitle>Briefe von <unitdate normal="1848">1848</unitdate> an Anna</unittitle>')
    assert (unit.title, ends(unit), unit.kept) == ("Briefe von 1848 an Anna", [("1848", "1848")], [])
