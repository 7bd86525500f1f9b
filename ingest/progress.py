"""How far an import is, in the bytes of its files. Reading a file is half, and writing it the rest."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO, cast

from tqdm.utils import CallbackIOWrapper

from ingest.files import InputFile


class Progress:
    """Shows nothing. A subclass overrides `start` and `advance`."""

    _size = _left = _unread = 0.0

    def start(self, total: int) -> None:
        """Called once, with the number of bytes."""

    def advance(self, size: float) -> None:
        """Called with the bytes done since the last call."""

    @contextmanager
    def of(self, file: InputFile) -> Iterator[None]:
        self._size, self._left, self._unread = file.size, file.whole_size, file.size / 2
        yield
        self._step(self._left)

    def reading(self, stream: BinaryIO) -> BinaryIO:
        return cast(BinaryIO, CallbackIOWrapper(self._read, stream, "read"))

    def passing(self, file: InputFile) -> None:
        """One of the files of a SIP."""
        self._step(file.size)

    def writing(self, share: float) -> None:
        self._step(self._unread + share * self._size / 2)
        self._unread = 0.0  # A table is read without `reading`.

    def _read(self, size: int) -> None:
        self._unread = max(self._unread - size / 2, 0.0)
        self._step(size / 2)

    def _step(self, size: float) -> None:
        size = min(size, self._left)
        self._left -= size
        self.advance(size)
