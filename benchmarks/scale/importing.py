"""An import until it is searchable, beside lxml streaming through the same files."""

import json
import time
from collections.abc import Iterable, Sequence
from pathlib import Path

from lxml import etree

from benchmarks.scale.figures import mb, print_table, times
from benchmarks.scale.installation import size_of
from benchmarks.scale.site import Site


def streaming(paths: Iterable[Path]) -> float:
    """The seconds that lxml takes to stream through files and touch every element."""
    start = time.perf_counter()
    for path in paths:
        for _, element in etree.iterparse(path, resolve_entities=False):
            element.tag, element.text, element.attrib  # noqa: B018
            element.clear()
    return time.perf_counter() - start


def measure(sites: Sequence[Site]) -> None:
    """The descriptors come first, so that each link is tied and indexed with all names of its descriptor."""
    columns, first = [], 0.0
    for site in sites:
        units = site.files / "units"
        site.empty()
        descriptors = site.run("ingest", "--here", site.files / "descriptors")
        bare = streaming(sorted(units.iterdir()))
        run = site.run("ingest", "--here", "--json", units)
        _check(site, json.loads(run.output))
        first = first or run.seconds
        columns.append(
            {
                "xIsadg": mb(size_of(units)),
                "lxml": f"{bare:.1f} s",
                "Import until searchable": f"{run.seconds:.0f} s",
                "Beside lxml": times(run.seconds / bare),
                "Beside the first column": times(run.seconds / first),
                "Peak memory": mb(run.peak_bytes),
                "The descriptors before it": f"{descriptors.seconds:.0f} s, {mb(descriptors.peak_bytes)}",
                "Data folder": mb(size_of(site.home)),
                "Of that, the index": mb(size_of(site.home / "index")),
            }
        )
    names = [f"{site.shape.units:,} units{' in one file' * site.shape.one_file}" for site in sites]
    print_table(["", *names], [[label, *(column[label] for column in columns)] for label in columns[0]])


def _check(site: Site, report: dict) -> None:
    found = json.loads(site.run("search", "--json").output)["count"]
    got, wanted = (found, report["links"]["tied"]), (site.shape.units, site.shape.links)
    if got != wanted:
        raise AssertionError(f"units found and links tied: {got}, and not {wanted}")
