"""A real server with a data folder of its own."""

import os
import re
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

CHECKOUT = Path(__file__).parents[3]


@contextmanager
def served(home, *paths):
    """Imports the paths, and yields the server's address."""
    inherited = {name: value for name, value in os.environ.items() if name != "DJANGO_SETTINGS_MODULE"}
    environment = inherited | {"REPERTORIUM_HOME": str(home), "DJANGO_SUPERUSER_PASSWORD": "invented"}
    command = [sys.executable, CHECKOUT / "manage.py"]
    for arguments in (
        ["ingest", *paths],
        ["createsuperuser", "--noinput", "--username=anna", "--email=a@example.org"],
    ):
        subprocess.run([*command, *arguments], env=environment, check=True)
    with subprocess.Popen(
        [*command, "serve", "--port", "0"], env=environment, stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            address = re.search(r"http://\S+", server.stdout.readline())
            assert address, "the server did not start"
            yield address[0]
        finally:
            server.terminate()
