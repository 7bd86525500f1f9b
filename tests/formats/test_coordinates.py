import pytest

from formats.coordinates import read_pair, read_position

BERN = pytest.approx((46.9510828, 7.4386324), abs=5e-5)


@pytest.mark.parametrize(
    ("east", "north", "latitude", "longitude"),
    [
        (2600000, 1200000, 46.9510828, 7.4386324),
        (2700000, 1100000, 46.0441302, 8.7304970),
        (2683000, 1248000, 47.3776072, 8.5376903),
        (2500000, 1118000, 46.2060070, 6.1429542),
        (2830000, 1170000, 46.6416001, 10.4433682),
    ],
)
def test_lv95_and_lv03_give_the_same_degrees_in_either_order(east, north, latitude, longitude):
    for pair in [(east, north), (north, east), (east - 2_000_000, north - 1_000_000)]:
        assert read_position(*map(str, pair))[:2] == pytest.approx((latitude, longitude), abs=5e-5)


@pytest.mark.parametrize(
    "text",
    [
        *["2'600'000 / 1'200'000", "2’600’000, 1’200’000", "2 600 000; 1 200 000", "2.600.000/1.200.000"],
        *["2,600,000.0 / 1,200,000.0", "2600000,25 1200000,25", "600.000 / 200.000", "600000 200000"],
        *["46.95108,7.43863", "46,95108, 7,43863", "7.43863 46.95108", "46°57'03.9\"N 7°26'19.1\"E"],
    ],
)
def test_a_position_is_read_as_people_write_it(text):
    assert read_pair(text)[:2] == BERN


def test_degrees_abroad_stay_as_they_are():
    assert read_position("58.38 W", "-34.6") == (-34.6, -58.38, False)


@pytest.mark.parametrize(
    "pair", [("2600000", "200000"), ("10", "95"), ("", "47"), ("Bern", "47"), ("1e999", "1")]
)
def test_what_is_no_position_gives_none(pair):
    assert read_position(*pair) is None
