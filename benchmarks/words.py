"""Time the loose analysis of the titles in a folder of EAD finding aids.

python -m benchmarks.words FOLDER
"""

import resource
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from lxml import etree

from search.words import forms_of, loose_tokens


def main(folder: Path) -> None:
    with _measured("Reading"):
        titles = list(_titles(folder))
    with _measured("First query"):
        forms_of("Kirchenbücher")
    with _measured("First text"):
        loose_tokens("Kirchenbücher")
    for step in ("titles", "titles again"):
        with _measured(f"{len(titles):,} {step}"):
            for title in titles:
                loose_tokens(title)


def _titles(folder: Path) -> Iterator[str]:
    parser = etree.XMLParser(resolve_entities=False, recover=True)
    for path in sorted(folder.rglob("*.xml")):
        for title in etree.parse(path, parser).iter("{*}unittitle"):
            yield etree.tostring(title, method="text", encoding="unicode", with_tail=False)


@contextmanager
def _measured(step: str) -> Iterator[None]:
    start = time.process_time()
    yield
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    print(f"{step}: {time.process_time() - start:.3f} s of CPU, peak {peak} MB")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
