"""The maps that can lie under the places, and where a browser gets their tiles."""

from dataclasses import dataclass
from urllib.parse import urlsplit

from django.conf import settings
from django.utils.translation import gettext, gettext_lazy

from search.grid import Box

_SWISSTOPO_EXTENT = Box(5_140_242, 45_398_181, 11_477_570, 48_230_651)


@dataclass(frozen=True, slots=True)
class Layer:
    key: str
    label: object
    name: str = ""
    """At the tile server."""
    extension: str = "png"
    time: str = "current"
    years: range | None = None
    """Of a time series. The browser puts the chosen one in `time`."""
    deepest: int = 18
    """Beyond this zoom, its tiles are enlarged."""

    @property
    def address(self) -> str:
        """With Leaflet's placeholders."""
        address = str(settings.MAP_TILES)
        for name, value in {"layer": self.name, "time": self.time, "ext": self.extension}.items():
            address = address.replace(f"{{{name}}}", value)
        return address


_SWISSTOPO = (
    Layer("grey", gettext_lazy("National map, grey"), "ch.swisstopo.pixelkarte-grau", "jpeg"),
    Layer("colour", gettext_lazy("National map, in colour"), "ch.swisstopo.pixelkarte-farbe", "jpeg"),
    Layer("aerial", gettext_lazy("Aerial photographs"), "ch.swisstopo.swissimage", "jpeg"),
    Layer("dufour", gettext_lazy("Dufour map"), "ch.swisstopo.hiks-dufour", deepest=15),
    Layer(
        "siegfried",
        gettext_lazy("Siegfried map"),
        "ch.swisstopo.hiks-siegfried",
        time="{year}",
        years=range(1870, 1950),
        deepest=16,
    ),
    Layer(
        "journey",
        gettext_lazy("Journey through time"),
        "ch.swisstopo.zeitreihen",
        time="{year}1231",
        years=range(1844, 2022),
    ),
)


@dataclass(frozen=True, slots=True)
class TileServer:
    layers: tuple[Layer, ...]
    origin: str
    """As a source of the Content-Security-Policy."""
    credit: str
    credit_address: str = ""
    extent: Box | None = None
    """It has no tiles beyond."""


def tile_server() -> TileServer:
    """An address with "{layer}" is swisstopo's or a mirror of it. Any other has one map of the world."""
    address = urlsplit(settings.MAP_TILES)
    host = address.netloc.replace("{s}", "*")
    origin = f"{address.scheme}://{host}".removeprefix("://") or "'self'"
    if "{layer}" in settings.MAP_TILES:
        return TileServer(
            _SWISSTOPO, origin, "swisstopo", "https://www.swisstopo.admin.ch/", _SWISSTOPO_EXTENT
        )
    credit = (address.hostname or settings.ARCHIVE_NAME).removeprefix("{s}.")
    return TileServer((Layer("map", gettext("Map")),), origin, credit)
