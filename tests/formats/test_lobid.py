"""Records of the GND, as lobid gives them."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from formats.lobid import read_record
from tests.corpus import corpus

EVA = {"gndIdentifier": "1399999990", "type": ["Person"], "preferredName": "Erfunden, Eva"}


def test_recorded_search_holds_one_person_among_works():
    members = json.loads(corpus("lobid", "search.json").read_text())["member"]
    [record] = filter(None, map(read_record, members))

    assert (record.kind, record.source_id) == ("person", "https://d-nb.info/gnd/11850391X")
    assert [(span.start, span.end) for span in record.dates] == [("1906-10-14", "1975-12-04")]
    assert "http://viaf.org/viaf/105151053" in [one.value for one in record.identifiers]
    assert [link.text for link in record.description["external_links"]] == [
        "https://de.wikipedia.org/wiki/Hannah_Arendt"
    ]


@pytest.mark.parametrize(
    ("births", "deaths", "expected"),
    [
        (["1906", "1906-10-14"], [], ("", "1906-10-14", "")),
        (["1906-10-XX"], ["1975-XX-XX"], ("", "1906-10", "1975")),
        (["-0384"], ["-0322"], ("-0384 – -0322", "", "")),
        (["19XX"], [], ("19XX – …", "", "")),
    ],
)
def test_most_exact_date_counts_and_an_odd_one_stays_text(births, deaths, expected):
    [span] = read_record(EVA | {"dateOfBirth": births, "dateOfDeath": deaths}).dates

    assert (span.text, span.start, span.end) == expected


@pytest.mark.parametrize(
    ("point", "position"),
    [
        ("Point ( +013.416669 +052.500000 )", (52.5, 13.416669)),
        ("Point ( -070.5 -033.5 )", (-33.5, -70.5)),
        ("Point ( +013.4 +152.5 )", (None, None)),
    ],
)
def test_geometry_gives_the_longitude_first(point, position):
    record = read_record(EVA | {"hasGeometry": [{"type": "Point", "asWKT": [point]}]})

    assert (record.latitude, record.longitude) == position


def test_only_web_addresses_become_links():
    record = read_record(
        EVA | {"homepage": [{"id": "javascript:alert(1)"}, {"id": "https://eva.example.org/"}]}
    )

    assert [link.text for link in record.description["external_links"]] == ["https://eva.example.org/"]


_KEYS = st.sampled_from(
    ["variantName", "dateOfBirth", "sameAs", "hasGeometry", "placeOfBirth", "id", "label", "asWKT"]
)
_JSON = st.recursive(
    st.none() | st.integers() | st.text(max_size=8),
    lambda inner: st.lists(inner) | st.dictionaries(_KEYS, inner),
    max_leaves=6,
)


@given(st.dictionaries(_KEYS, _JSON, max_size=3))
def test_values_of_any_shape_leave_a_record_with_clean_names(odd):
    names = [name.text for name in read_record(EVA | odd).names]

    assert names[0] == "Erfunden, Eva"
    assert all(name and "\0" not in name and "\n" not in name for name in names)
