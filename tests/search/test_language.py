"""The grammar of the query language."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from search.expressions import And, Field, In, Not, Or, Shape, Text, written
from search.language import parse, plain

A, B, C = Text("Zoll"), Text("Post"), Text("Bahn")


def parsed(text):
    return parse(text, lambda name: Field(name) if name == "title" else None)


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("Zoll Post", And((A, B))),
        *[(f"Zoll {word} Post", And((A, B))) for word in ("AND", "UND", "ET")],
        *[(f"Zoll {word} Post", Or((A, B))) for word in ("OR", "ODER", "OU")],
        *[(f"Zoll {word}Post", And((A, Not(B)))) for word in ("NOT ", "NICHT ", "SAUF ", "-", "AND NOT ")],
        ("Zoll Post OR Bahn", Or((And((A, B)), C))),
        ("Zoll (Post OR Bahn)", And((A, Or((B, C))))),
        ("Zoll -(Post Bahn)", And((A, Not(And((B, C)))))),
        *[(f"{a}Zoll Post{b}", Text("Zoll Post", Shape.PHRASE)) for a, b in ('""', "«»", "„“", "“”")],
        ("Zoll*", Text("Zoll", Shape.BEGINS)),
        ("*Zoll", Text("Zoll", Shape.ENDS)),
        ("*Zoll*", Text("Zoll", Shape.CONTAINS)),
        ("title:Zoll Post", And((In(Field("title"), A, "title"), B))),
        ("title:(Zoll OR Post)", In(Field("title"), Or((A, B)), "title")),
        ('-title:"Zoll"', Not(In(Field("title"), Text("Zoll", Shape.PHRASE), "title"))),
    ],
)
def test_query_means(text, meaning):
    assert parsed(text) == meaning


@pytest.mark.parametrize(
    "text",
    [
        *[
            "(Zoll Post",
            "Zoll Post)",
            '"Zoll Post',
            "Zoll OR",
            "AND Zoll",
            "Zoll NOT",
            "(" * 40 + "Zoll Post",
        ],
        *["Zoll oder Post", "Zoll - Post", "1850 -1860", "Zoll-Post Bahn", "title: Zoll", "CH-BAR:E27 Zoll"],
    ],
)
def test_what_does_not_parse_or_is_mere_punctuation_is_plain_words(text):
    assert parsed(text) == plain(text)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from(["Zoll", "Post", "OR", "NOT", "(", ")", '"', "*", "-", "title:", " ", " "])))
def test_any_text_is_a_query_that_loses_no_word(pieces):
    once = written(parsed("".join(pieces)))
    assert once.count("Zoll") == pieces.count("Zoll")
