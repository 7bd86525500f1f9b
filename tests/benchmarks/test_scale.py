"""The invented archive has the shape that the figures claim."""

from collections import Counter

import pytest

from benchmarks.scale.archive import Shape, descriptors_of, write_archive
from benchmarks.scale.figures import percentile
from formats import xisadg


def test_a_million_units_come_with_the_stated_extremes():
    shape = Shape(1_000_000)
    assert (shape.descriptors, shape.links, shape.most_siblings, shape.most_links) == (
        200_000,
        3_000_000,
        13_000,
        100_000,
    )
    assert (sum(sizes := shape.fonds_sizes()), max(sizes)) == (1_000_000, 200_000)


@pytest.mark.parametrize("one_file", [False, True])
def test_files_are_sound_and_hold_what_the_shape_says(tmp_path, one_file):
    write_archive(tmp_path, shape := Shape(1000, one_file))
    units = []
    for path in (tmp_path / "units").iterdir():
        with path.open("rb") as stream:
            units += xisadg.read(stream, lambda line, cause: pytest.fail(cause))
    links = Counter(link.mention.identifier for unit in units for link in unit.links)
    codes = {unit.reference_code for unit in units}
    broader = {each.identifier: each.broader for each in descriptors_of(shape)}

    def depth(identifier):
        return 1 + depth(broader[identifier]) if identifier else 0

    assert (len(units), len(codes), links.total(), len(broader)) == (1000, 1000, 3000, 200)
    assert links.keys() <= broader.keys()
    assert links["https://invented.example.org/places/0"] == shape.most_links
    assert sum(code.startswith("F 1.0.") for code in codes) == shape.most_siblings
    assert max(map(depth, broader)) == 12


def test_percentile_is_the_value_that_so_many_do_not_exceed():
    assert [percentile(range(20, 0, -1), percent) for percent in (50, 95, 100)] == [10, 19, 20]
