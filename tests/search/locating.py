"""Invented places with coordinates."""

from urllib.parse import quote

from formats.records import Kind
from tests.samples import link


def gazetteer(positions):
    """Turtle for `load`, from each name's longitude and latitude."""
    return "@prefix geo: <http://www.w3.org/2003/01/geo/wgs84_pos#> .\n" + "".join(
        f':{quote(name)} a skos:Concept; skos:prefLabel "{name}";'
        f' geo:long "{east:f}"; geo:lat "{north:f}" .\n'
        for name, (east, north) in positions.items()
    )


def at(*names, function="subject", **more):
    return [link(name, function, Kind.PLACE, **more) for name in names]
