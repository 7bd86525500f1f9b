"""Words and their highlights, without an index."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import html

from search.analysis import positions, words
from search.highlight import Highlighter, shortened


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Bähler, Helene", ["bahler", "helene"]),
        ("Ba\u0308hler", ["bahler"]),
        ("STRAßE d'Œuvre", ["strasse", "d", "oeuvre"]),
        ("Luft\u00adhygiene", ["lufthygiene"]),
        ("… 🙂 /", []),
    ],
)
def test_words_lose_case_accents_and_punctuation(text, expected):
    assert words(text) == expected


@given(st.text("aäßİ½ﬁ1 -_\u0308\u00ad<"))
def test_highlights_see_the_words_that_the_index_has(text):
    assert [token for _, _, tokens in positions(text) for token in tokens] == words(text)


@pytest.mark.parametrize("written", ["Bähler", "Ba\u0308hler", "Bäh\u00adler", "BAHLER"])
def test_highlight_covers_the_word_as_it_is_written(written):
    assert Highlighter("bahler").marked(f"An {written}, Bern") == f"An <mark>{written}</mark>, Bern"


@given(st.lists(st.sampled_from(["<b>", "</mark>", "&amp;", '"', " ", "mark", "amp", "b"])).map("".join))
def test_highlighted_text_never_becomes_markup(text):
    shown = html.fromstring(f"<p>({Highlighter('mark amp b').marked(text)})</p>")
    assert shown.text_content() == f"({text})"
    assert {element.tag for element in shown.iterdescendants()} <= {"mark"}


@pytest.mark.parametrize("before", ["", "Wort " * 25, "Wort " * 200, "x" * 500 + "-"])
def test_excerpt_shows_the_word_wherever_it_stands(before):
    excerpt = Highlighter("speicher").excerpt(["Nichts", f"{before}Speicher{' danach' * 100}"])
    assert "<mark>Speicher</mark>" in excerpt
    assert len(excerpt) < 250


def test_long_text_is_cut_between_words():
    assert shortened("Plan des Speichers", 12) == "Plan des …"
