"""From an archivist's save until a search finds it, in a large archive and in a small one."""

import json
import secrets
import time
from random import random
from statistics import median

from benchmarks.scale.client import Client
from benchmarks.scale.figures import ms, print_table, times
from benchmarks.scale.site import Site

_RUNS = 15
_DESK = "/api/v1/desk/descriptors/"


class _Archivist:
    def __init__(self, site: Site, client: Client) -> None:
        name = secrets.token_hex(4)
        site.python(f"User.objects.create_superuser('{name}')")
        self._token = site.run("token", name, "--make", "benchmark").output.split()[-1]
        self._client = client

    def add_and_link(self, reference_code: str) -> tuple[float, float]:
        """The seconds until a new person is found, and until the unit that she is then linked to is."""
        name, unit = f"x{secrets.token_hex(8)}", self._client.unit(reference_code)
        person = {"name": name, "thesaurus": "persons", "publishable": True}
        added, id = self._until_found(_DESK, person, "/api/v1/descriptors/", name)
        link = {"unit": unit, "function": "subject"}
        linked, _ = self._until_found(f"{_DESK}{id}/links/", link, "/api/v1/units/", name)
        return added, linked

    def _until_found(self, address: str, body: object, search: str, word: str) -> tuple[float, int]:
        while self._client.json("/healthz")["index"]["pending_changes"]:
            time.sleep(0.1)
        time.sleep(random() / 2)  # Or each save would meet the worker at one point of its round.
        start = time.perf_counter()
        saved = json.loads(self._client.ask(address, "POST", body, self._token).body)
        while not self._client.json(search, q=word)["count"]:
            time.sleep(0.02)
        return time.perf_counter() - start, saved["id"]


def measure(small: Site, large: Site) -> None:
    with small.serving() as one, large.serving() as other:
        archivists = _Archivist(small, one), _Archivist(large, other)
        runs = [[each.add_and_link(f"F 1.0.{run % 5 + 1}") for each in archivists] for run in range(_RUNS)]
    rows = []
    for step, label in enumerate(["A new person", "A unit's new link"]):
        few, many = (median(run[side][step] for run in runs) for side in (0, 1))
        rows.append([label, ms(few), ms(many), times(many / few)])
    print_table(
        ["Saved until found", f"{small.shape.units:,} units", f"{large.shape.units:,} units", "Ratio"], rows
    )
