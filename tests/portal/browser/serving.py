"""A real server with a data folder and a tile server of its own."""

from contextlib import contextmanager

from tests.installation import Installation
from tests.portal.browser.tiles import tile_server


@contextmanager
def served(home, *paths, **variables):
    """Imports the paths, and yields the server's address."""
    site = Installation(home, DJANGO_SUPERUSER_PASSWORD="invented", **variables)
    site.run("ingest", *paths)
    site.run("createsuperuser", "--noinput", "--username=anna", "--email=a@example.org")
    with tile_server() as tiles:
        site.variables["REPERTORIUM_MAP_TILES"] = tiles
        with site.serving():
            yield f"{site.url}/"
