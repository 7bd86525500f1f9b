"""Which object a pointer means. Ids such as "object-id_1" repeat, so an id alone never decides."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from formats.premis.pointers import FileReference, addresses, is_checksum, is_worldwide, key_of, steps
from formats.premis.records import ObjectRecord


@dataclass(frozen=True, slots=True)
class Candidate:
    id: int
    package: int
    record: ObjectRecord
    of_transfer: bool = False
    of_others: bool = False
    """Its package is paired with a finding aid, and not with the pointer's."""


@dataclass(frozen=True, slots=True)
class Evidence:
    """The packages that something speaks for."""

    of_aip: Collection[int] = ()
    paired: Sequence[int] = ()
    """The latest first."""
    nearby: Collection[int] = ()


def speaks_worldwide(reference: FileReference) -> bool:
    return is_worldwide(reference.target) or is_checksum(reference.target)


def answering(reference: FileReference, candidates: list[Candidate]) -> list[Candidate]:
    """Of the objects with its key. Another folder's file of the same name is not the one at an address."""
    if reference.target and not reference.is_address:
        return [c for c in candidates if _is_called(c.record, reference)] or candidates
    return [c for c in candidates if _lies_at(c.record, reference.target or reference.path)]


def choose(reference: FileReference, candidates: list[Candidate], evidence: Evidence) -> Candidate | None:
    """Of those `answering`. The strongest evidence that speaks for any decides."""
    for found in _by_evidence(reference, candidates, evidence):
        if found:
            found = _most_alike(found, reference.target if reference.is_address else reference.path)
            found = _most_alike(found, reference.original_path)
            return max(found, key=lambda c: c.id) if len(found) == 1 or _are_states_of_one(found) else None
    return None


def _by_evidence(
    reference: FileReference, candidates: list[Candidate], evidence: Evidence
) -> Iterator[list[Candidate]]:
    yield [c for c in candidates if c.of_transfer and c.package in evidence.paired]
    described = [c for c in candidates if not c.of_transfer]
    yield [c for c in described if c.package in evidence.of_aip]
    for package in evidence.paired:
        yield [c for c in described if c.package == package]
    yield [c for c in described if c.package in evidence.nearby and not c.of_others]
    if is_worldwide(reference.target):
        yield [c for c in described if key_of(reference.target) in map(key_of, addresses(c.record))]
    elif is_checksum(reference.target):  # Two deliveries can hold the same bytes.
        yield [c for c in described if not c.of_others]


def _most_alike(found: list[Candidate], path: str) -> list[Candidate]:
    if len(found) == 1:
        return found
    scores = [_likeness(candidate.record, path) for candidate in found]
    best = max(scores)
    return [candidate for candidate, score in zip(found, scores, strict=True) if score == best]


def _is_called(record: ObjectRecord, reference: FileReference) -> bool:
    return reference.key in map(key_of, record.names)


def _lies_at(record: ObjectRecord, address: str) -> bool:
    return _likeness(record, address)[0] > 0


def _likeness(record: ObjectRecord, address: str) -> tuple[int, int]:
    """Of its paths that end in the address, or in which that ends: the steps shared, and minus the others."""
    wanted = steps(address)
    fitting = [
        (shared, -abs(len(known) - len(wanted)))
        for known in map(steps, addresses(record))
        if (shared := min(len(known), len(wanted))) and known[-shared:] == wanted[-shared:]
    ]
    return max(fitting, default=(0, 0))


def _are_states_of_one(found: list[Candidate]) -> bool:
    """As when a PREMIS file was imported again from another folder, with more events."""
    first = found[0].record
    return (
        len({candidate.package for candidate in found}) == len(found)
        and any(map(is_worldwide, first.names))
        and all((c.record.identifiers, c.record.fixity) == (first.identifiers, first.fixity) for c in found)
    )
