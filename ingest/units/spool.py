"""The units of one file, parked on disk.

A file is read to its end before anything is written. So a fault on its last line costs no rollback,
the database is not locked while XML is parsed, and memory holds only an outline of each unit.
"""

from collections import Counter
from collections.abc import Iterator
from tempfile import SpooledTemporaryFile
from types import TracebackType
from typing import Self

import msgspec
from msgspec.structs import replace

from formats.digest import digest
from formats.records import UnitRecord
from formats.text import one_line
from ingest.units.matching import PackedOutlines, outline

_encode = msgspec.msgpack.Encoder().encode
_decode = msgspec.msgpack.Decoder(UnitRecord).decode


class Spool:
    def __init__(self, is_forest: bool = False) -> None:
        self.is_forest = is_forest
        """It is of a table, which can have any number of top units."""
        self._file = SpooledTemporaryFile(max_size=16 << 20)  # noqa: SIM115  Closed by __exit__.
        self.outlines = PackedOutlines()
        """By the units' numbers."""
        self.top = UnitRecord()
        self.closure_categories: Counter[str] = Counter()
        """How many units name each."""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: object, traceback: TracebackType | None) -> None:
        self._file.close()

    def add(self, unit: UnitRecord) -> None:
        packed = _encode(unit)
        self._file.write(len(packed).to_bytes(4) + packed)
        content = digest(replace(unit, number=0, parent=None, line=0))
        self.outlines[unit.number] = outline(
            unit.parent, unit.source_id, unit.reference_code, unit.title, content
        )
        if categories := unit.description.get("closure_category"):
            self.closure_categories.update({one_line(value.text) for value in categories if value.text})
        if unit.parent is None:
            self.top = unit

    def __iter__(self) -> Iterator[UnitRecord]:
        self._file.seek(0)
        while size := int.from_bytes(self._file.read(4)):
            yield _decode(self._file.read(size))
