"""Many clients at once, each asking again as soon as it has its reply, while an import runs."""

import subprocess
import time
from collections import Counter, defaultdict
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPException
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from benchmarks.scale.archive import Shape, write_accession
from benchmarks.scale.client import Client, Failed
from benchmarks.scale.figures import mb, ms, percentile, print_table
from benchmarks.scale.installation import memory_of
from benchmarks.scale.queries import query_mix
from benchmarks.scale.site import Site

_Addresses = dict[str, Callable[[Random], str]]


def measure(site: Site, clients: int, seconds: int) -> None:
    """The archive keeps what is imported meanwhile: a tenth as many units again."""
    with TemporaryDirectory(dir=site.home.parent) as folder, site.serving() as client:
        accession = Shape(max(site.shape.units // 10, 500), code=f"G{int(time.time())}")
        write_accession(Path(folder, "units"), site.shape, accession)
        addresses, peak = _addresses(site, client), 0
        with (
            site.start("ingest", Path(folder, "units"), output=subprocess.DEVNULL) as importing,
            ThreadPoolExecutor(clients) as pool,
        ):
            start = importing_until = time.monotonic()
            visits = [
                pool.submit(_visit, client, addresses, seed, start + seconds) for seed in range(clients)
            ]
            while not all(visit.done() for visit in visits):
                peak = max(peak, memory_of(client.server_pid))
                importing_until = time.monotonic() if importing.poll() is None else importing_until
                time.sleep(0.5)
            elapsed = time.monotonic() - start
    by_kind, errors = defaultdict(list), Counter[str]()
    for kind, took, error in (request for visit in visits for request in visit.result()):
        by_kind[kind].append(took)
        errors.update([error] if error else [])
    by_kind["All"] = [took for some in by_kind.values() for took in some]
    print_table(
        [f"{clients} clients", "Requests a second", "Median", "95th percentile", "99th"],
        [
            [kind, f"{len(some) / elapsed:.1f}", *(ms(percentile(some, percent)) for percent in (50, 95, 99))]
            for kind, some in sorted(by_kind.items())
        ],
    )
    print(
        f"{len(by_kind['All']):,} requests in {elapsed:.0f} s, and {errors.total()} errors.",
        *list(errors)[:5],
    )
    print(
        f"The import ran for {importing_until - start:.0f} s of these, and ended with {importing.returncode}."
    )
    print(f"Peak memory of web server and worker: {mb(peak)}")


def _addresses(site: Site, client: Client) -> _Addresses:
    searches, shape = [query.address(client) for query in query_mix(site.shape, 40)], site.shape
    return {
        "Search": lambda random: random.choice(searches),
        "Unit": lambda random: f"/units/{random.randint(1, shape.units)}/",
        "Descriptor": lambda random: f"/descriptors/{random.randint(1, shape.descriptors)}/",
        "Archive plan": lambda random: f"/plan/?unit={random.randint(1, shape.units)}",
    }


def _visit(other: Client, addresses: _Addresses, seed: int, until: float) -> list[tuple[str, float, str]]:
    """Each request with its kind, its seconds and its error."""
    client, random, requests = Client(other.address, other.server_pid), Random(seed), []
    while (start := time.monotonic()) < until:
        kind, error = random.choice(list(addresses)), ""
        try:
            client.ask(addresses[kind](random))
        except (Failed, OSError, HTTPException) as failure:
            error = f"{type(failure).__name__}: {failure}"
        requests.append((kind, time.monotonic() - start, error))
    return requests
