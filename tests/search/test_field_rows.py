"""The rows of the field search."""

import pytest

from formats.records import Kind
from search.field_names import SEARCHABLE
from search.parameters import BadParameter
from tests.samples import fonds, link, unit
from tests.search.asking import codes, load

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]


def fill():
    bern = link("Bern", "subject", Kind.PLACE)
    load(
        fonds(
            "A",
            "Bauamt",
            unit("A 1", "Alte Brücke", dates="1850", links=[link("Stettler", "architect"), bern]),
            unit("A 2", "Brücke, alte", dates="1900", links=[link("Stettler", "author"), bern]),
            unit(
                "A 3",
                "Schulhaus",
                content="Pläne",
                dates="1910",
                links=[link("Bern", "architect"), link("Stettler")],
            ),
            unit("A 4", "Kirche", language="Latein", acquisition="Schenkung", content="Pläne und Skizzen"),
        )
    )


def found(*rows):
    given = {f"{name}{number}": value for number, row in enumerate(rows, 1) for name, value in row.items()}
    return sorted(codes(**given))


@pytest.mark.parametrize(
    ("operator", "value", "hits"),
    [
        ("all", "alte Brücke", ["A 1", "A 2"]),
        ("phrase", "alte Brücke", ["A 1"]),
        ("any", "Kirche Schulhaus", ["A 3", "A 4"]),
        ("begins", "Kir", ["A 4"]),
        ("contains", "ulha", ["A 3"]),
    ],
)
def test_operator(operator, value, hits):
    assert found({"field": "title", "operator": operator, "value": value}) == hits


def test_rows_are_joined_by_and_or_and_not():
    plans, church = {"field": "content", "value": "Plan"}, {"field": "title", "value": "Kirche"}
    assert found(plans, church) == ["A 4"]
    assert found(plans, church | {"join": "not"}) == ["A 3"]
    assert found(
        church, {"join": "or", "field": "dates", "value": "1850"}, {"field": "level", "value": "Dossier"}
    ) == ["A 1", "A 4"]


def test_two_descriptor_rows_each_have_their_own_thesaurus_and_function():
    person = {"field": "descriptor", "value": "Stettler", "thesaurus": "persons"}
    place = {"field": "descriptor", "value": "Bern", "thesaurus": "places", "function": "subject"}
    assert found(person, place) == ["A 1", "A 2"]
    assert found(person | {"function": "architect"}, place) == ["A 1"]
    assert found({"field": "descriptor", "function": "architect"}) == ["A 1", "A 3"]


def test_word_is_found_in_its_own_field_only():
    hits = {key: found({"field": key, "value": "Schenkung"}) for key in SEARCHABLE if key != "dates"}
    assert {key: codes for key, codes in hits.items() if codes} == {"acquisition": ["A 4"]}


@pytest.mark.parametrize(
    ("row", "name"),
    [
        ({"field": "dates", "value": "gestern"}, "value1"),
        ({"field": "colour", "value": "rot"}, "field1"),
        ({"operator": "near", "value": "rot"}, "operator1"),
        ({"field": "descriptor", "function": "pilot"}, "function1"),
    ],
)
def test_bad_row_is_named(row, name):
    with pytest.raises(BadParameter) as error:
        found(row)
    assert error.value.name == name
