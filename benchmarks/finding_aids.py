"""Import a folder of real XML finding aids, and time the pages on it.

    python -m benchmarks.finding_aids FOLDER

The import is compared with lxml streaming through the same files. With DATABASE_URL and OPENSEARCH_URL set
it measures the large set-up.
"""

import json
import re
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from urllib.parse import quote

from benchmarks.scale.client import Client
from benchmarks.scale.figures import mb, ms, print_table, times
from benchmarks.scale.importing import streaming
from benchmarks.scale.installation import Installation, size_of

_RUNS = 15


def main(folder: Path) -> None:
    with TemporaryDirectory() as scratch:
        portal = Installation(Path(scratch, "home"), "real")
        portal.empty()
        bare, run = streaming(folder.rglob("*.xml")), portal.run("ingest", folder, "--json", "--here")
        report = json.loads(run.output)
        links = sum(report["links"].values())
        print(f"{report['units']['new']:,} units, {links:,} links, {report['stand_ins']:,} stand-ins")
        print(f"Until searchable: {run.seconds:.0f} s, {times(run.seconds / bare)} lxml's {bare:.1f} s")
        print(f"Peak memory: {mb(run.peak_bytes)}. Data folder: {mb(size_of(portal.home))}")
        with portal.serving() as client:
            rows = [
                [label, ms(median(client.ask(path, anew=True).seconds for _ in range(_RUNS)))]
                for label, path in _pages(client).items()
            ]
    print_table(["Whole HTTP request", "Median"], rows)


def _pages(client: Client) -> dict[str, str]:
    everything = client.json("/api/v1/units/", sort="date", page_size=100)
    descriptor = max(everything["facets"]["descriptor"], key=lambda value: value["count"])["value"]
    words = [word for unit in everything["results"] for word in re.findall(r"\w{4,}", unit["title"].lower())]
    word = quote(max(sorted(set(words)), key=lambda word: client.json("/api/v1/units/", q=word)["count"]))
    fonds, pages = everything["facets"]["fonds"][0]["value"], everything["count"] // 20
    return {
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


if __name__ == "__main__":
    main(Path(sys.argv[1]))
