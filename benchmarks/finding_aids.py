"""Import a folder of real XML finding aids, and time the pages on it.

    python -m benchmarks.finding_aids FOLDER

The import is compared with lxml streaming through the same files. With DATABASE_URL and OPENSEARCH_URL set
it measures the large set-up, and then needs an empty database.
"""

import json
import os
import re
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any
from urllib.parse import quote
from urllib.request import ProxyHandler, build_opener

from lxml import etree

_RUNS = 15
_PORTAL = [sys.executable, "-m", "portal"]
_open = build_opener(ProxyHandler({})).open


def main(folder: Path) -> None:
    streaming = _stream(folder)
    with tempfile.TemporaryDirectory() as home:
        os.environ["REPERTORIUM_HOME"] = home
        start = time.perf_counter()
        done = subprocess.run(
            [*_PORTAL, "ingest", folder, "--json", "--here"], check=True, capture_output=True
        )
        seconds = time.perf_counter() - start
        report, peak = json.loads(done.stdout), resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
        links = sum(report["links"].values())
        print(f"{report['units']['new']:,} units, {links:,} links, {report['stand_ins']:,} stand-ins")
        print(f"Until searchable: {seconds:.0f} s, {seconds / streaming:.0f} times lxml's {streaming:.1f} s")
        print(f"Peak memory: {peak / 1024:.0f} MB. Data folder: {_size(Path(home)) / 2**20:.0f} MB")
        with subprocess.Popen(
            [*_PORTAL, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True
        ) as server:
            try:
                assert server.stdout
                _time_pages(re.findall(r"http://\S+(?=/)", server.stdout.readline())[0])
            finally:
                server.terminate()


def _stream(folder: Path) -> float:
    start = time.perf_counter()
    for path in folder.rglob("*.xml"):
        for _, element in etree.iterparse(path, resolve_entities=False):
            element.text, element.attrib  # noqa: B018  Touches every element.
            element.clear()
    return time.perf_counter() - start


def _size(folder: Path) -> int:
    return sum(path.stat().st_size for path in folder.rglob("*"))


def _time_pages(origin: str) -> None:
    def api(path: str) -> Any:
        return json.load(_open(f"{origin}/api/v1/{path}"))

    while not json.load(_open(f"{origin}/healthz"))["worker"]["ok"]:
        time.sleep(0.2)
    everything = api("units/?sort=date&page_size=100")
    descriptor = max(everything["facets"]["descriptor"], key=lambda value: value["count"])["value"]
    words = [word for unit in everything["results"] for word in re.findall(r"\w{4,}", unit["title"].lower())]
    word = quote(max(sorted(set(words)), key=lambda word: api(f"units/?q={quote(word)}")["count"]))
    fonds, pages = everything["facets"]["fonds"][0]["value"], everything["count"] // 20
    cases = {
        "Home": "/",
        "Search for a common word, with facets": f"/search/?q={word}",
        "Search for everything, with facets": "/search/",
        "Its middle page, by number": f"/search/?page={pages // 2}",
        "Its last page": f"/search/?page={pages}",
        "The most linked descriptor, with units below": f"/search/?descriptor={descriptor}&descendants=true",
        "That descriptor's page": f"/descriptors/{descriptor}/",
        "Descriptors that contain two letters": "/descriptors/?q=an",
        "The largest fonds' page": f"/units/{fonds}/",
        "Archive plan": "/plan/",
    }
    for label, path in cases.items():
        times = []
        for _ in range(_RUNS):
            start = time.perf_counter()
            _open(origin + path).read()
            times.append(time.perf_counter() - start)
        print(f"{statistics.median(times) * 1000:6.0f} ms  {label}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
