"""A real server with a data folder of its own."""

from contextlib import contextmanager

from tests.installation import Installation


@contextmanager
def served(home, *paths):
    """Imports the paths, and yields the server's address."""
    site = Installation(home, DJANGO_SUPERUSER_PASSWORD="invented")
    site.run("ingest", *paths)
    site.run("createsuperuser", "--noinput", "--username=anna", "--email=a@example.org")
    with site.serving():
        yield f"{site.url}/"
