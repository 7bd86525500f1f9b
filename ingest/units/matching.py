"""Which stored unit each unit of a changed file is. Pure functions.

Ids and reference codes in real files can be empty or repeated, and any of them can be what was
corrected. So the evidence is tried from the strongest to the weakest.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from itertools import combinations, compress, count
from struct import Struct
from typing import NamedTuple


class Outline(NamedTuple):
    """Enough of a unit to know it again. Texts are hashed to save memory, and an empty one is 0."""

    parent: int | None
    identifier: int
    code: int
    title: int
    digest: int


def outline(parent: int | None, identifier: str, code: str, title: str, digest: int) -> Outline:
    return Outline(parent, hash(identifier), hash(code), hash(title), digest)


Outlines = Mapping[int, Outline]
"""In the order of the archive plan among siblings. New units by number, stored ones by id."""


class PackedOutlines(Mapping[int, Outline]):
    """By numbers that count up from 0, and in their order. A dictionary takes eight times the memory."""

    _ROW = Struct("?5q")
    """Whether the number is in use, and its outline with -1 for no parent."""

    def __init__(self) -> None:
        self._rows, self._count = bytearray(), 0

    def __setitem__(self, number: int, unit: Outline) -> None:
        self._count += number not in self
        self._rows += bytes(max((number + 1) * self._ROW.size - len(self._rows), 0))
        parent = -1 if unit.parent is None else unit.parent
        self._ROW.pack_into(self._rows, number * self._ROW.size, True, parent, *unit[1:])

    def __contains__(self, number: object) -> bool:
        at = number * self._ROW.size if isinstance(number, int) else -1
        return 0 <= at < len(self._rows) and bool(self._rows[at])

    def __getitem__(self, number: int) -> Outline:
        if number not in self:
            raise KeyError(number)
        _, parent, *rest = self._ROW.unpack_from(self._rows, number * self._ROW.size)
        return Outline(None if parent < 0 else parent, *rest)

    def __iter__(self) -> Iterator[int]:
        return compress(count(), self._rows[:: self._ROW.size])

    def __len__(self) -> int:
        return self._count


_Evidence = Callable[[Outline], Hashable]


def _code_and_title(unit: Outline) -> Hashable:
    return unit.code and (unit.code, unit.title)


def _all_three(unit: Outline) -> Hashable:
    return unit.identifier and (unit.identifier, unit.code or unit.title)


# Some systems number their ids anew with each export, so an id alone is weaker than code and title.
_ANYWHERE_FIRST: list[_Evidence] = [_all_three, _code_and_title]
_AMONG_SIBLINGS: list[_Evidence] = [
    lambda unit: unit.digest,
    lambda unit: (unit.code or unit.title) and (unit.code, unit.title),
]
_WEAK_AMONG_SIBLINGS: list[_Evidence] = [
    lambda unit: unit.title,
    lambda unit: unit.code,
    lambda unit: unit.identifier,
]
_ANYWHERE_LAST: list[_Evidence] = [
    lambda unit: unit.digest,
    lambda unit: unit.code,
    lambda unit: unit.identifier,
]


def match(new: Outlines, old: Outlines, top_id: int) -> dict[int, int]:
    """For two states of one tree, whose top units always match."""
    return match_rest(new, old, {0: top_id})


def match_rest(new: Outlines, old: Outlines, settled: Mapping[int, int]) -> dict[int, int]:
    """The stored id for each new unit that has one. `settled` are those that match in any case."""
    matcher = _Matcher(new, old, settled)
    matcher.anywhere(_ANYWHERE_FIRST)
    matcher.among_siblings(by_position=False)
    matcher.anywhere(_ANYWHERE_LAST)
    matcher.among_siblings(by_position=True)
    return matcher.ids


class _Matcher:
    def __init__(self, new: Outlines, old: Outlines, settled: Mapping[int, int]) -> None:
        self.new, self.old = new, old
        self.ids, self.taken = dict(settled), set(settled.values())
        self.new_children, self.old_children = _children(new), _children(old)

    def anywhere(self, evidence: list[_Evidence]) -> None:
        for key in evidence:
            self._pair(self.new, self.old, key, only_unique=True)

    def among_siblings(self, by_position: bool) -> None:
        for parent in [None, *sorted(self.new)]:  # Parents come before their children.
            numbers = self.new_children.get((parent,), [])
            if (parent is not None and parent not in self.ids) or all(n in self.ids for n in numbers):
                continue
            ids = self.old_children.get((None if parent is None else self.ids[parent],), [])
            for key in _AMONG_SIBLINGS:
                self._pair(numbers, ids, key, only_unique=False)
            for key in _WEAK_AMONG_SIBLINGS:
                self._pair(numbers, ids, key, only_unique=True)
            if by_position and len(numbers) == len(ids):
                self._pair_by_position(numbers, ids)

    def _pair(self, numbers: Iterable[int], ids: Iterable[int], key: _Evidence, only_unique: bool) -> None:
        stored = _grouped((id for id in ids if id not in self.taken), self.old, key)
        for value, group in _grouped((n for n in numbers if n not in self.ids), self.new, key).items():
            if not only_unique or len(group) == 1 == len(stored.get(value, [])):
                for number, id in zip(group, stored.get(value, []), strict=False):
                    self._take(number, id)

    def _pair_by_position(self, numbers: list[int], ids: list[int]) -> None:
        """For a unit with nothing but a title, when that was corrected."""
        for number, id in zip(numbers, ids, strict=True):
            new, old = self.new[number], self.old[id]
            told_apart = (new.code and old.code) or (new.identifier and old.identifier)
            if number not in self.ids and id not in self.taken and not told_apart:
                self._take(number, id)

    def _take(self, number: int, id: int) -> None:
        self.ids[number] = id
        self.taken.add(id)


def agreeing(new: Iterable[Outline], old: Outlines) -> set[int]:
    """The old units of which a new one has the content, or two of id, reference code and title."""

    def marks(unit: Outline) -> Iterator[Hashable]:
        given = [(at, text) for at, text in enumerate((unit.identifier, unit.code, unit.title)) if text]
        yield from combinations(given, 2)
        yield from filter(None, [unit.digest])

    known = {mark for unit in new for mark in marks(unit)}
    return {id for id, unit in old.items() if not known.isdisjoint(marks(unit))}


def _children(units: Outlines) -> dict[Hashable, list[int]]:
    """The top units are siblings, wherever they stand."""
    return _grouped(units, units, lambda unit: (unit.parent if unit.parent in units else None,))


def _grouped(keys: Iterable[int], units: Outlines, evidence: _Evidence) -> dict[Hashable, list[int]]:
    groups = defaultdict(list)
    for key in keys:
        if value := evidence(units[key]):
            groups[value].append(key)
    return groups
