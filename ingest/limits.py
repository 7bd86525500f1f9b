"""How large a file, and one record in it, may be. `docs/limits.md` has the reasons."""

from collections.abc import Callable, Iterator
from typing import BinaryIO, TypeVar, cast

from django.conf import settings

from formats.problems import Unreadable

T = TypeVar("T")

_MEGABYTE = 1 << 20


def check_size(size: int, limit: str, what: str, line: int | None = None) -> None:
    """`limit` is the name of a setting. Raises `Unreadable`."""
    if size > (most := getattr(settings, limit)) * _MEGABYTE:
        raise Unreadable(f"{what} may have {most:,} MB at most. Split it, or raise REPERTORIUM_{limit}", line)


def each_within_limit(read: Callable[[BinaryIO], Iterator[T]], stream: BinaryIO) -> Iterator[T]:
    """A reader that streams holds one record at a time, so this bounds its memory."""
    counted = _Counted(stream)
    for record in read(cast(BinaryIO, counted)):
        counted.since_record = 0
        yield record


class _Counted:
    def __init__(self, stream: BinaryIO) -> None:
        self._stream = stream
        self._line, self.since_record = 1, 0

    def read(self, size: int = -1) -> bytes:
        data = self._stream.read(size)
        self.since_record += len(data)
        self._line += data.count(b"\n")
        check_size(self.since_record, "RECORD_MEGABYTES", "one record", self._line)
        return data
