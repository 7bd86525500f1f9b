"""How the map is looked at. It stands in the address beside the search, and changes no hit."""

from dataclasses import dataclass

from django.http import QueryDict
from django.utils.translation import gettext as _

from portal.map.tiles import Layer, tile_server
from search.given import BadParameter, Given, choice
from search.grid import ZOOMS, Box
from search.parameters import box_of

PARAMETERS = ("view", "zoom", "layer", "year")
_FIRST_YEAR_SHOWN = 1900


@dataclass(frozen=True, slots=True)
class Viewpoint:
    view: Box | None
    zoom: int | None
    layer: Layer
    year: int


def viewpoint(parameters: QueryDict) -> Viewpoint:
    given, layers = Given(parameters), {layer.key: layer for layer in tile_server().layers}
    layer = layers[choice("layer", given.text("layer") or next(iter(layers)), layers)]
    view = box_of("view", text) if (text := given.text("view")) else None
    year = _among("year", given, layer.years) if layer.years else None
    return Viewpoint(view, _among("zoom", given, ZOOMS), layer, year or _FIRST_YEAR_SHOWN)


def _among(name: str, given: Given, numbers: range) -> int | None:
    if (number := given.number(name)) is not None and number not in numbers:
        cause = _("It must be from %(least)d to %(most)d.") % {"least": numbers[0], "most": numbers[-1]}
        raise BadParameter(name, cause)
    return number
