import pytest

from ingest.units.matching import match, outline


def outlines(rows, top):
    """Each row is "id|code|title", of a unit directly below the top one."""
    below = {top + n: outline(top, *row.split("|"), hash(row)) for n, row in enumerate(rows, 1)}
    return {top: outline(None, "", "", "", 0), **below}


def former_places(old, new):
    ids = match(outlines(new, 0), outlines(old, 100), 100)
    return [ids[number] - 100 if number in ids else None for number in range(1, len(new) + 1)]


@pytest.mark.parametrize(
    ("old", "new", "places"),
    [
        pytest.param(["|1|Brüke", "|2|Turm"], ["|2|Turm", "|1|Brücke"], [2, 1], id="title corrected"),
        pytest.param(["|1|Brücke", "|2|Turm"], ["|2|Brücke", "|3|Turm"], [1, 2], id="codes shifted"),
        pytest.param(["c1|1|Brücke"], ["c1|0|Steg", "c2|1|Brücke"], [None, 1], id="ids numbered anew"),
        pytest.param(["c1|1|Brüke"], ["c1|9|Brücke"], [1], id="only the id stays"),
        pytest.param(["||Brief", "||Brief"], ["||Brief"] * 3, [1, 2, None], id="all alike"),
        pytest.param(["||Brüke", "||Turm"], ["||Brücke", "||Turm"], [1, 2], id="only the place stays"),
        pytest.param(["|1|Brücke"], ["|2|Turm"], [None], id="another unit in its place"),
    ],
)
def test_unit_is_known_again_by_the_strongest_evidence(old, new, places):
    assert former_places(old, new) == places
