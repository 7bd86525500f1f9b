import pytest

from ingest.units.matching import Outline, PackedOutlines


def test_packed_outlines_read_as_a_dictionary_in_the_order_of_numbers():
    given = {
        7: Outline(0, -(2**63), 2**63 - 1, 0, 5),
        0: Outline(None, 1, 2, 3, 4),
        3: Outline(0, 0, 0, 0, 0),
    }
    packed = PackedOutlines()
    for number, outline in [(3, given[7]), *given.items()]:
        packed[number] = outline

    assert (list(packed.items()), len(packed)) == (sorted(given.items()), 3)
    assert not any(number in packed for number in (None, -1, 1, 8))
    with pytest.raises(KeyError):
        packed[1]
