"""An invented archive of any size, as the files that an archive would hand over."""

from collections.abc import Sequence
from pathlib import Path
from random import Random

from benchmarks.scale.archive.descriptors import (
    Invented,
    invent_descriptors,
    term_identifier,
    write_descriptors,
)
from benchmarks.scale.archive.shape import Shape
from benchmarks.scale.archive.units import UnitWriter
from benchmarks.scale.archive.wording import Wording

__all__ = ["Shape", "descriptors_of", "term_identifier", "vocabulary_of", "write_accession", "write_archive"]

_SEED = 1


def write_archive(folder: Path, shape: Shape) -> None:
    """Into `descriptors/` and `units/`. The same shape gives the same bytes."""
    wording, descriptors = _invented(shape)
    write_descriptors(folder / "descriptors", descriptors)
    UnitWriter(shape, wording, descriptors, wording.random).write(folder / "units")


def write_accession(folder: Path, archive: Shape, accession: Shape) -> None:
    """Further units for an archive, in its words and with links to its descriptors."""
    wording, descriptors = _invented(archive)
    wording.random.seed(accession.code)
    UnitWriter(accession, wording, descriptors, wording.random).write(folder)


def descriptors_of(shape: Shape) -> list[Invented]:
    return _invented(shape)[1]


def vocabulary_of(shape: Shape) -> Sequence[str]:
    """From the most frequent word to the rarest."""
    return Wording(Random(_SEED), shape.words).words.items


def _invented(shape: Shape) -> tuple[Wording, list[Invented]]:
    wording = Wording(Random(_SEED), shape.words)
    return wording, invent_descriptors(shape, wording, wording.random)
