"""Finding a place's coordinates."""

import json

import pytest

from tests.desk.lookups.conftest import names


def positions(answer):
    return [json.loads(text) for text in answer.xpath("//@data-position")]


def test_name_finds_commune_and_field_name_as_plain_text(service, ask):
    answer = ask("swisstopo", "Hinterwil")

    assert names(answer) == ["Hinterwil (BE)", "Hinterwil (ZH) - Au & Ried"]
    assert [tail.strip() for tail in answer.xpath("//strong/following-sibling::text()")] == [
        "Commune",
        "Flurname",
    ]
    assert "© swisstopo" in answer.text_content()


def test_coordinates_have_a_decimal_point_in_german_too(service, ask, settings):
    settings.LANGUAGE_CODE = "de"

    assert positions(ask("swisstopo", "Hinterwil"))[0] == [46.951084, 7.438632]
    assert service.asked[0][1]["lang"] == "de"


def test_long_text_is_cut_to_the_ten_words_that_the_service_takes(service, ask):
    assert len(names(ask("swisstopo", "Hinterwil" + " am See" * 9))) == 2


def test_swiss_coordinates_are_converted_without_asking(service, ask):
    assert positions(ask("swisstopo", "2'683'000 / 1'248'000")) == [
        pytest.approx([47.3776072, 8.5376903], abs=3e-5)
    ]
    assert service.asked == []


def test_result_without_usable_coordinates_is_left_out(service, ask):
    good = {"label": "Gut", "origin": "gg25", "lat": 47, "lon": 8.0}
    results = [
        None,
        {"attrs": []},
        *({"attrs": good | odd} for odd in ({"lat": 147.0}, {"lon": "8"}, {"lat": float("nan")}, {})),
    ]
    service.fault = lambda handler: handler.reply(200, json.dumps({"results": results}))

    assert positions(ask("swisstopo", "Gut")) == [[47, 8]]


def test_only_the_framed_map_may_load_tiles(client_of, settings):
    settings.MAP_TILES = "http://tiles.invalid/{z}/{x}/{y}.png"
    client = client_of("editor")
    form, frame = (client.get(f"/desk/{path}/") for path in ("descriptors/descriptor/add", "lookups/map"))

    assert "Pick on the map" in form.text
    assert "tiles.invalid" not in form["Content-Security-Policy"]
    assert "tiles.invalid" in frame["Content-Security-Policy"]
    assert "frame-ancestors 'self'" in frame["Content-Security-Policy"]
