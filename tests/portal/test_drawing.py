"""The layout of family trees and lines of succession, without a database."""

from itertools import combinations

from hypothesis import given
from hypothesis import strategies as st

from portal.drawing.graph import Bond, Graph, Node, Tie
from portal.drawing.layout import draw
from portal.drawing.lettering import ems, wrapped
from portal.drawing.selection import MOST_IN_A_ROW, MOST_NODES, Reach, best_connected

REACH, WIDTH = Reach(3, 2), 148


def graph_of(*statements):
    """Each reads "Anna parent Berta". Who is named earlier is the elder."""
    triples = [statement.split() for statement in statements]
    names = list(dict.fromkeys(name for one, _, other in triples for name in (one, other)))
    nodes = {key: Node(name, first_day=key) for key, name in enumerate(names)}
    return Graph(
        nodes, [Tie(names.index(one), Bond(bond), names.index(other)) for one, bond, other in triples]
    )


def drawn(centre, *statements, reach=REACH):
    graph = graph_of(*statements)
    return draw(graph, next(key for key, node in graph.nodes.items() if node.name == centre), reach, WIDTH)


def rows(drawing):
    tops = sorted({box.y for box in drawing.boxes})
    return [[box.name[0][0] for box in drawing.boxes if box.y == top] for top in tops]


def strokes(drawing):
    return sorted(line.stroke for line in drawing.lines)


def test_generations_are_rows_with_spouses_side_by_side_and_the_elder_child_first():
    drawing = drawn(
        "Ida", "Opa parent Hans", "Hans spouse Anna", "Hans parent Emil", "Hans parent Ida", "Ida parent Uli"
    )
    grandparents, parents, siblings, children = rows(drawing)
    assert (grandparents, set(parents), siblings, children) == (
        ["Opa"],
        {"Hans", "Anna"},
        ["Emil", "Ida"],
        ["Uli"],
    )
    assert not drawing.is_partial


def test_child_of_a_couple_hangs_on_one_line_from_between_them():
    drawing = drawn("Ida", "Hans spouse Anna", "Hans parent Ida", "Anna parent Ida")
    hans, anna, ida = drawing.boxes
    assert strokes(drawing) == ["descent", "marriage"]
    assert ida.middle == (hans.middle + anna.middle) / 2


def test_who_married_twice_stands_between_the_two_and_each_child_on_its_mothers_side():
    children = ["Berta parent Uli", "Anna parent Ida", "Hans parent Uli", "Hans parent Ida"]
    parents, below = rows(drawn("Hans", "Hans spouse Anna", "Hans spouse Berta", *children))
    assert (parents, below) in [
        (["Anna", "Hans", "Berta"], ["Ida", "Uli"]),
        (["Berta", "Hans", "Anna"], ["Uli", "Ida"]),
    ]


def test_what_other_lines_imply_is_not_drawn_again():
    known = ["Hans parent Ida", "Hans parent Emil", "Emil parent Uli"]
    drawing = drawn("Ida", *known, "Ida sibling Emil", "Ida uncle Uli", "Hans grandparent Uli", *known)
    assert (strokes(drawing), drawing.is_partial) == (["descent"] * 3, False)


def test_siblings_of_unknown_parents_are_joined():
    drawing = drawn("Ida", "Emil sibling Ida")
    assert (rows(drawing), strokes(drawing)) == ([["Emil", "Ida"]], ["siblings"])


def test_mere_relative_takes_the_row_that_another_record_gives():
    drawing = drawn("Ida", "Ida vague Uli", "Ida sibling Emil", "Emil parent Uli")
    assert rows(drawing) == [["Ida", "Emil"], ["Uli"]]


def test_two_who_are_each_others_parent_are_only_drawn_as_related():
    drawing = drawn("Ida", "Ida parent Emil", "Emil parent Ida")
    assert (len(rows(drawing)), strokes(drawing)) == (1, ["distant"])


def test_circle_of_successors_is_cut_open_and_says_so():
    drawing = drawn("B", "A predecessor B", "B predecessor C", "C predecessor A")
    assert (rows(drawing), strokes(drawing)) == ([["A"], ["B"], ["C"]], ["succession"] * 2)
    assert drawing.is_partial


def test_one_who_is_only_her_own_mother_has_no_drawing():
    assert drawn("Ida", "Ida parent Ida") is None


def test_offices_that_merged_stand_side_by_side_above_their_successor():
    assert rows(drawn("A", "A predecessor C", "B predecessor C", "C predecessor D")) == [
        ["A", "B"],
        ["C"],
        ["D"],
    ]


def test_long_line_ends_at_the_reach_and_says_so():
    drawing = drawn("10", *[f"{n} predecessor {n + 1}" for n in range(20)])
    assert (rows(drawing), drawing.is_partial) == ([[str(n)] for n in range(7, 14)], True)


def test_of_fifty_children_the_eldest_are_drawn_and_the_others_counted():
    drawing = drawn("Hans", *[f"Hans parent K{n}" for n in range(50)])
    assert rows(drawing)[1] == [*[f"K{n}" for n in range(MOST_IN_A_ROW)], f"+{50 - MOST_IN_A_ROW}"]
    assert drawing.is_partial


def test_family_is_drawn_around_its_largest_branch():
    graph = graph_of("A spouse B", "C parent D", "D parent E")
    assert graph.nodes[best_connected(graph, graph.nodes)].name == "D"


KEYS = st.integers(-3, 60) | st.integers(0, 5)


@given(st.lists(st.builds(Tie, KEYS, st.sampled_from(Bond), KEYS), min_size=10, max_size=120), st.randoms())
def test_any_tangle_gives_one_bounded_drawing_whose_boxes_do_not_overlap(ties, random):
    nodes = {key: Node(f"Name {key}") for key in range(-3, 61)}
    ties = [*ties, Tie(0, Bond.PARENT, 1)]
    drawing = draw(Graph(nodes, ties), 0, REACH, WIDTH)
    named = [box.key for box in drawing.boxes if box.node]
    assert 0 in named
    assert len(set(named)) == len(named) <= MOST_NODES
    for box in drawing.boxes:
        assert 0 <= box.x <= drawing.width - box.width
        assert 0 <= box.y <= drawing.height - box.height
    for one, other in combinations(drawing.boxes, 2):
        assert one.bottom < other.y or one.x + one.width < other.x
    random.shuffle(ties)
    assert draw(Graph(nodes, ties), 0, REACH, WIDTH) == drawing


def test_name_breaks_between_words_and_after_hyphens_but_not_within_dates():
    assert wrapped("Habsburg-Österreich, Leo (1290-1326)", 10, 3) == [
        "Habsburg-",
        "Österreich, Leo",
        "(1290-1326)",
    ]


@given(st.text())
def test_any_name_fits_its_box_and_is_whole_unless_it_ends_in_an_ellipsis(name):
    lines = wrapped(name, 6, 3)
    assert len(lines) <= 3
    assert all(ems(line) <= 6 for line in lines)
    assert "".join("".join(lines).split()) == "".join(name.split()) or lines[-1].endswith("…")
