"""Measure how well the search finds, on real finding aids and beside SQLite FTS5."""

import os
import subprocess
import sys
import tempfile
from argparse import ArgumentParser
from pathlib import Path

import django

from benchmarks.relevance import report, sources
from benchmarks.relevance.baseline import Baseline
from benchmarks.relevance.labels import BadLabel, labelled_cases
from benchmarks.relevance.scores import Outcome
from benchmarks.relevance.variants import variant_cases

_HERE = Path(__file__).resolve().parent
_CORPUS = os.environ.get("REPERTORIUM_CORPUS", _HERE.parents[2] / "shared" / "corpus")


def main() -> None:
    parser = ArgumentParser(prog="python -m benchmarks.relevance", description=__doc__)
    parser.add_argument("--corpus", type=Path, default=_CORPUS, help="by default REPERTORIUM_CORPUS")
    parser.add_argument(
        "--faults",
        type=int,
        nargs="?",
        const=sys.maxsize,
        metavar="MOST",
        help="list the misses and false hits of each query, or the first MOST of each",
    )
    options = parser.parse_args()
    if missing := sources.missing(options.corpus):
        parser.error(f"the corpus {options.corpus} lacks {', '.join(missing)}")
    with tempfile.TemporaryDirectory() as scratch:
        _import(options.corpus, Path(scratch))
        try:
            _measure(options.faults)
        except BadLabel as cause:
            sys.exit(f"labels.toml: {cause}")


def _import(corpus: Path, scratch: Path) -> None:
    # Each of these would point the import at an archive that is in use.
    for name in ("DATABASE_URL", "OPENSEARCH_URL", "CELERY_BROKER_URL"):
        os.environ.pop(name, None)
    os.environ.update(REPERTORIUM_HOME=str(scratch / "home"), DJANGO_SETTINGS_MODULE="portal.settings")
    print("Importing. This takes a minute or two.", file=sys.stderr)
    ingest = [sys.executable, "-m", "portal", "ingest", "--here", *map(str, sources.paths(corpus, scratch))]
    done = subprocess.run(ingest, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"The import failed:\n{done.stdout}{done.stderr}")


def _measure(most_faults: int | None) -> None:
    django.setup()
    from benchmarks.relevance import archive  # It needs the apps to be loaded.

    records = archive.records()
    baseline = Baseline(records)
    labelled = list(labelled_cases((_HERE / "labels.toml").read_text(encoding="utf-8"), records))
    print(f"{len(records):,} public units")
    for title, cases, figures in [
        ("Variants of linked descriptors", list(variant_cases(archive.linked_descriptors())), report.FINDING),
        ("Model-labelled", [case for case in labelled if not case.forbidden], report.FINDING),
        ("Model-labelled, must not match", [case for case in labelled if case.forbidden], report.NOT_FINDING),
    ]:
        ours = [Outcome(case, archive.ask(case.query)) for case in cases]
        theirs = [Outcome(case, baseline.ask(case.query)) for case in cases]
        print(f"\n{title}\n", *report.table(ours, theirs, figures), sep="\n")
        if most_faults is not None:
            print("", *report.faults(ours, {record.id: record for record in records}, most_faults), sep="\n")


if __name__ == "__main__":
    main()
