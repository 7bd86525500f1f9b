"""CQL's syntax, without an archive."""

from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from formats.cql.diagnostics import Diagnostic
from formats.cql.masks import ANCHOR, MANY, ONE, pattern_of, quoted
from formats.cql.parser import parse
from formats.cql.tree import Boolean, Modifier, Name, Query, Search, SortKey

A, B, C = map(Search, "abc")


@pytest.mark.parametrize(
    ("text", "root"),
    [
        ("a OR b And c", Boolean("and", Boolean("or", A, B), C)),
        ("a or (b and c)", Boolean("or", A, Boolean("and", B, C))),
        ("((a))", A),
        ("and and or", Boolean("and", Search("and"), Search("or"))),
        ('"Bern AND Biel"', Search("Bern AND Biel")),
        (r'"a \"b\""', Search(r"a \"b\"")),
        ("isad.date==1900-01-01", Search("1900-01-01", Name("date", "isad"), Name("=="))),
        ("ISAD.Reference = V.B.b.43.:1", Search("V.B.b.43.:1", Name("reference", "isad"))),
        ('SERVERCHOICE ALL ""', Search("", relation=Name("all"))),
        ('>x="urn:x" x.t<>b', Search("b", Name("t", "x", "urn:x"), Name("<>"))),
        ('> "urn:x" t any b', Search("b", Name("t", "", "urn:x"), Name("any"))),
        ('(>x="urn:x" a) and x.t=b', Boolean("and", A, Search("b", Name("t", "x")))),
    ],
)
def test_query_is_read_as_the_standard_says(text, root):
    assert parse(text) == Query(root)


@pytest.mark.parametrize(
    ("text", "number", "details"),
    [
        ("Stettler Bern", 10, "character 14"),
        ("a and", 10, "character 6"),
        ("reference = U.17/05", 10, "character 17"),
        ("a sortBy", 10, "an index"),
        ("()", 10, "character 2"),
        ("a and (b", 13, "character 7"),
        ("a)", 13, "not opened"),
        ("(" * 1000 + "a" + ")" * 1000, 13, "30"),
        ('a and "b', 14, "character 7"),
        ("a" * 4001, 12, "4000"),
        (" or ".join("a" * 102), 38, "100"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_bad_syntax_gets_its_number_and_place(text, number, details):
    with pytest.raises(Diagnostic) as refusal:
        parse(text)

    assert refusal.value.number == number
    assert details in refusal.value.details


def test_backslash_takes_the_meaning_from_a_mask():
    assert pattern_of(r"^a*\*?\?\\\"") == f'{ANCHOR}a{MANY}*{ONE}?\\"'
    assert pattern_of("a*?^", masked=False) == "a*?^"


_TEXTS = st.text('aä1 "\\*?^()/=<>')
_NAMES = st.builds(Name, st.sampled_from(["title", "date", "x"]), st.sampled_from(["", "dc"]))
_MODIFIERS = st.lists(
    st.builds(Modifier, _NAMES) | st.builds(Modifier, _NAMES, st.just("="), st.just("v w")), max_size=2
).map(tuple)
_SEARCHES = st.builds(
    Search,
    _TEXTS.map(lambda text: quoted(text)[1:-1]),
    _NAMES,
    st.sampled_from(["=", "==", "<", ">=", "<>", "all", "within"]).map(Name),
    _MODIFIERS,
)
_OPERATORS = st.sampled_from(["and", "or", "not", "prox"])
_NODES = st.recursive(_SEARCHES, lambda n: st.builds(Boolean, _OPERATORS, n, n, _MODIFIERS), max_leaves=6)


def _modifiers(modifiers):
    return "".join(f"/{m.name}" + (f'{m.comparison}"{m.value}"' if m.comparison else "") for m in modifiers)


def _written(node):
    if isinstance(node, Search):
        return f'{node.index} {node.relation}{_modifiers(node.modifiers)} "{node.term}"'
    return (
        f"{_written(node.left)} {node.operator.upper()}{_modifiers(node.modifiers)} ({_written(node.right)})"
    )


@given(_NODES, st.lists(st.builds(SortKey, _NAMES, _MODIFIERS), max_size=2))
def test_any_tree_is_read_back_from_its_text(root, keys):
    order = "".join(f" {key.index}{_modifiers(key.modifiers)}" for key in keys)

    assert parse(_written(root) + (order and f" sortBy{order}")) == Query(root, tuple(keys))


@given(_TEXTS)
def test_any_quoted_text_means_itself(text):
    assert pattern_of(parse(quoted(text)).root.term) == text


@given(st.lists(st.sampled_from([*'a()/=<>"\\', "and", "sortBy", "all", "x.y"]), max_size=10).map(" ".join))
def test_any_text_is_a_query_or_gets_a_diagnostic(text):
    with suppress(Diagnostic):
        assert isinstance(parse(text), Query)
