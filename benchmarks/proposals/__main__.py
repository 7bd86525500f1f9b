"""Strip the links from half the units of real archives, propose links, and compare with the editors'."""

import os
import subprocess
import sys
import tempfile
from argparse import ArgumentParser
from collections import Counter
from pathlib import Path

import msgspec

from benchmarks.proposals import methods
from benchmarks.proposals.measures import THRESHOLDS, Tally, cross_validated, lowest_threshold, tally
from benchmarks.proposals.sample import Sample, parted
from curation.naming.scoring import THRESHOLD

_CORPUS = os.environ.get("REPERTORIUM_CORPUS", Path(__file__).resolve().parents[3] / "shared" / "corpus")
_ARCHIVES = {
    "koenigsfelden": ["koenigsfelden"],
    "notaries": ["ead/anf-notaries", "eac/anf-notaries", "skos/anf"],
}
_NAMES = ("persons", "families", "corporate-bodies", "places")
# Each of these would point the import at an archive that is in use.
_SERVERS = ("DATABASE_URL", "OPENSEARCH_URL", "CELERY_BROKER_URL")


def main() -> None:
    parser = ArgumentParser(prog="python -m benchmarks.proposals", description=__doc__)
    parser.add_argument("--corpus", type=Path, default=_CORPUS, help="by default REPERTORIUM_CORPUS")
    parser.add_argument(
        "--cache", type=Path, metavar="DIR", help="keep the imported archives for the next run"
    )
    options = parser.parse_args()
    if missing := [
        name for names in _ARCHIVES.values() for name in names if not (options.corpus / name).exists()
    ]:
        parser.error(f"the corpus {options.corpus} lacks {', '.join(missing)}")
    with tempfile.TemporaryDirectory() as scratch:
        samples = {name: _sample(name, options.corpus, options.cache or Path(scratch)) for name in _ARCHIVES}

    trials = []
    for name, sample in samples.items():
        kept, _ = _halves(sample)
        scores = cross_validated(sample, kept)
        trials.append({at: tally(sample, kept, scores, at) for at in THRESHOLDS})
        print(
            f"{name}, kept half:",
            *(f"{at:.2f}: {_figures(found)}" for at, found in trials[-1].items()),
            sep="\n  ",
        )
    threshold = lowest_threshold(trials)
    print(f"\nThe kept halves choose the threshold {threshold:.2f}. The product has {THRESHOLD:.2f}.")
    for name, sample in samples.items():
        _report(name, sample, threshold)


def _sample(name: str, corpus: Path, cache: Path) -> Sample:
    file = cache / f"{name}.json"
    if not file.exists():
        print(f"Importing {name}.", file=sys.stderr)
        cache.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory() as home:
            _run(home, "portal", "ingest", "--here", *[str(corpus / part) for part in _ARCHIVES[name]])
            file.write_bytes(_run(home, "benchmarks.proposals.dump"))
    return msgspec.json.decode(file.read_bytes(), type=Sample)


def _run(home: str, *module: str) -> bytes:
    variables = {name: value for name, value in os.environ.items() if name not in _SERVERS}
    variables |= {"REPERTORIUM_HOME": home, "DJANGO_SETTINGS_MODULE": "portal.settings"}
    done = subprocess.run([sys.executable, "-m", *module], capture_output=True, env=variables)
    if done.returncode:
        sys.exit(f"{module[0]} failed:\n{done.stdout.decode()}{done.stderr.decode()}")
    return done.stdout


def _halves(sample: Sample) -> list[set[int]]:
    """The units that keep their links, and those that lose them."""
    return parted([unit.id for unit in sample.units], 2)


def _report(name: str, sample: Sample, threshold: float) -> None:
    kept, stripped = _halves(sample)
    ours, exact = methods.ours(sample, kept, stripped), methods.exact(sample, kept, stripped)
    unaided = methods.ours(sample, (), stripped)
    thesaurus_of = {term.id: term.thesaurus for term in sample.terms}
    linked = Counter(thesaurus_of[id] for ids in sample.links(stripped).values() for id in ids)
    groups: dict[str, list[str]] = {key: [key] for key, _ in linked.most_common()}
    if unused := sorted(set(thesaurus_of.values()) - set(linked)):
        groups["thesauri without links"] = unused
    groups |= {"all names": list(_NAMES), "all": []}
    print(f"\n{name}: {len(stripped):,} stripped units. Precision / recall\n")
    print("| Thesaurus | Links | Proposed | Repertorium | Exact match | With no links to learn from |")
    print("| --- | ---: | ---: | ---: | ---: | ---: |")
    for label, keys in groups.items():
        found = [tally(sample, stripped, scores, threshold, keys) for scores in (ours, exact, unaided)]
        print(
            f"| {label} | {found[0].links:,} | {found[0].proposed:,} | {' | '.join(map(_figures, found))} |"
        )


def _figures(found: Tally) -> str:
    precision = f"{found.precision:.2f}" if found.proposed else "–"
    return f"{precision} / {found.recall:.3f}" if found.links else f"{precision} / –"


if __name__ == "__main__":
    main()
