"""Boxes and clusters, held against a plain look at each unit's places."""

import random
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from search import place_search
from search.grid import WORLD, ZOOMS, Box, point_at
from search.parameters import box_of
from search.place_search import PlaceSearch
from search.queries import UnitQuery
from tests.samples import fonds, unit
from tests.search.asking import codes, load, named
from tests.search.locating import at, gazetteer

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

_random = random.Random(5)
POSITIONS = {
    **{
        f"Hof {n}": (round(_random.gauss(8.2, 0.1), 5), round(_random.gauss(47.5, 0.1), 5)) for n in range(60)
    },
    **{"Brugg": (8.2, 47.48), "Brugger Zoll": (8.2, 47.48), "Nova Friburgo": (-42.53, -22.28)},
    **{"Nullinsel": (0, 0), "Taveuni": (180, -16.8), "Südpol": (-180, -90)},
}
POINTS = {name: point_at(*position) for name, position in POSITIONS.items()}
LINKED = {f"A {n}": _random.sample(list(POSITIONS), n % 4) for n in range(70)} | {"A 70": list(POSITIONS)}
VIEWS = [("-180,-90,180,90", 2), ("7,47,9.5,48", 9), ("8,47.4,8.4,47.6", 11), ("8.19,47.47,8.21,47.49", 16)]


def fill():
    units = [unit(code, "Urkunde", links=at(*names)) for code, names in LINKED.items()]
    load(fonds("A", "Kloster", *units), thesaurus=gazetteer(POSITIONS))


def units_in(box):
    return [code for code, names in LINKED.items() if any(box.holds(POINTS[name]) for name in names)]


@settings(max_examples=60)
@given(
    corners=st.lists(st.sampled_from(list(POINTS.values())), min_size=1, max_size=3),
    shifts=st.tuples(*[st.sampled_from([0, 1, -1, 40_000])] * 4),
)
def test_box_finds_the_units_with_a_place_in_it_or_on_its_very_edge(corners, shifts):
    box = Box.around(corners)
    west, east = sorted([max(box.west - shifts[0], WORLD.west), min(box.east + shifts[1], WORLD.east)])
    south, north = sorted([max(box.south - shifts[2], WORLD.south), min(box.north + shifts[3], WORLD.north)])
    box = Box(west, south, east, north)
    if WORLD.encloses(box):
        assert codes(box=str(box)) == units_in(box)


def test_several_boxes_must_each_hold_a_place():
    brazil, brugg = "-50,-30,-40,-20", "8.2,47.48,8.2,47.48"
    both = [code for code in codes(box=brazil) if code in codes(box=brugg)]
    assert codes(box=[brazil, brugg]) == both != codes(box=brazil)
    assert "A 70" in both


@pytest.mark.parametrize("most_values", [5000, 4], ids=["all counted at once", "too many for that"])
@pytest.mark.parametrize(("view", "zoom"), VIEWS)
def test_each_place_in_view_is_in_one_cluster_which_counts_each_unit_once(
    monkeypatch, view, zoom, most_values
):
    monkeypatch.setattr(place_search, "MOST_VALUES", most_values)
    view = box_of("view", view)
    search = PlaceSearch(UnitQuery(), view, zoom)
    clusters = search.clusters()
    in_view = [name for name, point in POINTS.items() if view.holds(point)]
    assert search.is_complete
    assert {place.id: place.hits for place in search.places} == {
        named(name).id: sum(name in names for names in LINKED.values()) for name in in_view
    }
    assert [sum(cluster.box.holds(POINTS[name]) for cluster, _ in clusters) for name in in_view] == [1] * len(
        in_view
    )
    for cluster, count in clusters:
        assert count == len(units_in(cluster.box)) == len(codes(box=str(cluster.box)))
    assert search.count() == len(units_in(view))
    assert not [pair for pair in combinations(dict(clusters), 2) if pair[0].collides_with(pair[1])]


def test_with_too_many_places_to_list_the_most_frequent_lead_and_every_number_still_holds(monkeypatch):
    whole = PlaceSearch(UnitQuery()).places
    monkeypatch.setattr(place_search, "MOST_VALUES", 10)
    monkeypatch.setattr(place_search, "MOST_COUNTED_SINGLY", 10)
    search = PlaceSearch(UnitQuery(), zoom=3)
    assert not search.is_complete
    assert [place.hits for place in search.places] == [place.hits for place in whole[:10]]
    clusters = search.clusters()
    assert all(any(cluster.box.holds(point) for cluster, _ in clusters) for point in POINTS.values())
    assert [count for _, count in clusters] == [len(units_in(cluster.box)) for cluster, _ in clusters]
    assert all(map(search.extent().holds, POINTS.values()))


def test_wide_view_at_a_deep_zoom_gets_wider_cells_and_not_millions():
    assert len(PlaceSearch(UnitQuery(), WORLD, ZOOMS[-1]).clusters()) == 5


def test_first_view_leaves_out_a_few_far_places_and_the_extent_has_all():
    search = PlaceSearch(UnitQuery())
    assert search.extent() == Box.around(POINTS.values())
    assert not search.heartland().holds(POINTS["Südpol"])
    assert search.heartland().holds(POINTS["Brugg"])
