"""scopeQuery's "contains" and "starts with" on titles, beside a plain comparison of strings."""

import random
import tempfile
from pathlib import Path

import pytest

from formats.cql.masks import quoted
from formats.cql.parser import parse
from formats.text import word_key
from holdings.visibility import public_units
from ingest.run import ingest
from search.cql.finding import find
from tests.samples import fonds, unit, write_units

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

WORDS = ["Rat", "Rät", "Stadtrat", "Rathaus", "der", "1", "19", "1920", "219", "(Öl)", "Straße,"]


def fill():
    chance = random.Random(1)
    units = [unit(f"A {n}", " ".join(chance.choices(WORDS, k=chance.randint(1, 4)))) for n in range(60)]
    with tempfile.TemporaryDirectory() as folder:
        assert not ingest([write_units(Path(folder, "a.xml"), fonds("A", "Rat", *units))]).refusals


@pytest.mark.parametrize(("relation", "holds"), [("=", str.__contains__), ("==", str.startswith)])
def test_piece_of_a_title_finds_the_titles_that_have_it(relation, holds):
    chance, titles = random.Random(2), dict(public_units().order_by("id").values_list("id", "title"))
    for title in titles.values():
        start = chance.randrange(len(title)) if relation == "=" else 0
        piece = title[start : chance.randint(start + 1, len(title))].strip(" (),") or title.strip("(),")

        found = find(parse(f"isad.title {relation} {quoted(piece)}"), 0, 100)

        assert set(found.scores) == {id for id in titles if holds(word_key(titles[id]), word_key(piece))}, (
            piece
        )
