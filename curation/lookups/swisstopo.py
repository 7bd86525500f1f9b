"""Find the coordinates of a Swiss place or address, through the location search of geo.admin.ch."""

import html
import re
from dataclasses import dataclass
from typing import Any

from django.conf import settings

from curation.lookups.asking import Cause, NoAnswer, ask
from formats.coordinates import read_pair
from formats.text import one_line

_MOST_WORDS = 10  # The service refuses more.
_MOST_LOCATIONS = 20
_NATURE = re.compile(r"\s*<i>([^<]*)</i>")
_NOT_TEXT = re.compile("<[^<>]*>|[\x00-\x1f\ud800-\udfff]")


@dataclass(frozen=True, slots=True)
class Location:
    name: str
    latitude: float
    longitude: float
    origin: str = ""
    """The list that it comes from, such as "gg25" for the communes."""
    nature: str = ""
    """What a name on the national map stands for, in swisstopo's words."""


def search(text: str, language: str) -> list[Location]:
    """A text that is a pair of coordinates needs no service. Raises `NoAnswer`."""
    if position := read_pair(text):
        return [Location(text, round(position.latitude, 6), round(position.longitude, 6))]
    if not (words := text.replace(",", " ").split()[:_MOST_WORDS]):
        return []
    answer = ask(
        settings.SWISSTOPO_URL,
        "/rest/services/api/SearchServer",
        searchText=" ".join(words),
        type="locations",
        limit=_MOST_LOCATIONS,
        lang=language,
    )
    if not isinstance(results := answer.get("results"), list):
        raise NoAnswer(Cause.ODD)
    return list(filter(None, map(_location, results[:_MOST_LOCATIONS])))


def _location(result: Any) -> Location | None:
    match result:
        case {"attrs": {"label": str(label), "lat": north, "lon": east, "origin": str(origin)}}:
            if _is_degrees(north, 90) and _is_degrees(east, 180):
                nature = _NATURE.match(label)
                name = _plain(label[nature.end() if nature else 0 :])
                return Location(
                    name, round(north, 6), round(east, 6), origin, _plain(nature[1] if nature else "")
                )
    return None


def _is_degrees(value: Any, most: int) -> bool:
    return type(value) in (int, float) and abs(value) <= most


def _plain(markup: str) -> str:
    return one_line(html.unescape(_NOT_TEXT.sub("", markup)))
