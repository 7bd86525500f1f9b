"""The fonds as xIsadg, with their links."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random

from benchmarks.scale.archive.descriptors import Invented
from benchmarks.scale.archive.shape import LINKS_OF_A_UNIT, Shape
from benchmarks.scale.archive.wording import Skewed, Wording

_HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n<!-- Invented sample data. -->\n'
_END = "</archivalDescription>\n"
_FUNCTIONS = ["subject", "author", "sender", "recipient", "architect"]
_FAN_OUT = 40


class UnitWriter:
    def __init__(
        self, shape: Shape, wording: Wording, descriptors: Sequence[Invented], random: Random
    ) -> None:
        self._shape, self._wording, self._random = shape, wording, random
        self._favourite, *others = descriptors
        random.shuffle(others)
        self._others = Skewed(others, random, offset=10)
        self._functions = Skewed(_FUNCTIONS, random)
        self._link_counts = self._counts_of_links()
        self._number = 0

    def write(self, folder: Path) -> None:
        folder.mkdir(parents=True)
        every_fonds = enumerate(self._shape.fonds_sizes(), 1)
        if not self._shape.one_file:
            for number, size in every_fonds:
                with (folder / f"fonds-{number:03}.xml").open("w", encoding="utf-8") as file:
                    file.write(_HEAD)
                    file.writelines(self._fonds(number, size, "fonds"))
            return
        with (folder / "archive.xml").open("w", encoding="utf-8") as file:
            file.write(_HEAD + self._start("A", "fonds", 1400, 2000))
            for number, size in every_fonds:
                file.writelines(self._fonds(number, size, "sub-fonds"))
            file.write(_END)

    def _fonds(self, number: int, size: int, level: str) -> Iterator[str]:
        first = self._random.randint(1400, 1850)
        years = (first, min(first + self._random.randint(50, 400), 2000))
        code = f"{self._shape.code} {number}"
        yield self._start(code, level, *years)
        below = size - 1
        if number == 1:
            yield self._start(f"{code}.0", "series", *years)
            for place in range(self._shape.most_siblings):
                yield from self._branch(f"{code}.0.{place + 1}", 1, years)
            yield _END
            below -= self._shape.most_siblings + 1
        yield from self._children(code, below, years)
        yield _END

    def _children(
        self, code: str, count: int, years: tuple[int, int], in_file: bool = False
    ) -> Iterator[str]:
        place, left = 0, count
        while left:
            size = 1 if in_file else min(left, 1 + int(self._random.expovariate(_FAN_OUT / count) * 2))
            place, left = place + 1, left - size
            yield from self._branch(f"{code}.{place}", size, years, in_file)

    def _branch(self, code: str, size: int, years: tuple[int, int], in_file: bool = False) -> Iterator[str]:
        level = "item" if in_file else "series" if size > 10 else "file"
        first = self._random.randint(*years)
        own = (first, min(first + (80 if level == "series" else self._random.randint(0, 8)), years[1]))
        yield self._start(code, level, *own)
        yield from self._children(code, size - 1, own, level == "file")
        yield _END

    def _start(self, code: str, level: str, first: int, last: int) -> str:
        """A unit without those below it and without its end tag."""
        content = f"""
  <contentStructure>
    <scopeContent>
      <content>{self._wording.text(4, 40)}.</content>
    </scopeContent>
  </contentStructure>"""
        links = "".join(map(self._link, self._linked()))
        wrapped = (
            f'\n  <additionalData>\n    <mdWrap type="vendor">{links}\n    </mdWrap>\n  </additionalData>'
        )
        return f"""<archivalDescription xmlns="ISADG">
  <identity>
    <referenceCode>{code}</referenceCode>
    <title>{self._wording.text(2, 10)}</title>
    <dates>
      <fromDate>{first}</fromDate>
      <toDate>{last}</toDate>
    </dates>
    <descriptionLevel>{level}</descriptionLevel>
  </identity>{content if self._random.random() < 0.4 else ""}{wrapped if links else ""}
"""

    def _link(self, descriptor: Invented) -> str:
        function = self._functions.draw(1)[0] if descriptor.born else "subject"
        return f"""
      <property key="repertorium:link">
        <property key="name">{descriptor.name}</property>
        <property key="kind">{descriptor.kind}</property>
        <property key="identifier">{descriptor.identifier}</property>
        <property key="function">{function}</property>
      </property>"""

    def _linked(self) -> list[Invented]:
        count, number = self._link_counts[self._number], self._number
        self._number += 1
        chosen = {self._favourite.identifier: self._favourite} if self._has_favourite(number) else {}
        while len(chosen) < count:
            chosen |= {each.identifier: each for each in self._others.draw(count - len(chosen))}
        return list(chosen.values())

    def _has_favourite(self, number: int) -> bool:
        step = self._shape.units // self._shape.most_links
        return number % step == 0 and number < step * self._shape.most_links

    def _counts_of_links(self) -> list[int]:
        """Each unit gives links to its neighbour or takes some, so that the sum is exact."""
        counts = [LINKS_OF_A_UNIT] * self._shape.units
        for number in range(len(counts) - 1):
            moved = self._random.randint(0, counts[number] - self._has_favourite(number))
            if self._random.random() < 0.6:
                counts[number] -= moved
                counts[number + 1] += moved
        return counts
