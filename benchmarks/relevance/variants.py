"""Cases from the links that editors and archivists made: a variant must find its descriptor's units."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from benchmarks.relevance.cases import Case
from benchmarks.relevance.records import words

_SOURCES = {
    "Königsfelden": "koenigsfelden/",
    "Archives nationales persons and bodies": "eac/anf-",
    "Archives nationales terms and places": "skos/anf/",
}


@dataclass(frozen=True)
class Linked:
    """A descriptor that has units."""

    source_path: str
    preferred: str
    names: set[str]
    units: set[int]


def variant_cases(descriptors: Sequence[Linked]) -> Iterator[Case]:
    """A name cannot tell namesakes apart, so the units of all count."""
    units = defaultdict[tuple[str, ...], set[int]](set)
    for descriptor in descriptors:
        for name in descriptor.names:
            units[_key(name)] |= descriptor.units
    for source, folder in _SOURCES.items():
        variants = {
            _key(name): name
            for name in sorted(n for d in descriptors if folder in d.source_path for n in _variants(d))
        }
        for name in variants.values():
            yield Case(source, name, dict.fromkeys(units[_key(name)], 1))


def _variants(descriptor: Linked) -> list[str]:
    """The preferred name's words in another order would test nothing."""
    return [name for name in descriptor.names if _key(name) not in ((), _key(descriptor.preferred))]


def _key(name: str) -> tuple[str, ...]:
    return tuple(sorted(words(name)))
