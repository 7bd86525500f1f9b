"""Whether the files of a Tantivy index are as they were written.

Tantivy ends each file with a checksum, but does not look at it, and a damaged file gives wrong hits or a
panic. Files never change, so each is read once, and again only if the system says that it was touched.
"""

import json
import os
import struct
import zlib
from pathlib import Path

_PARTS = ("idx", "pos", "term", "store", "fast", "fieldnorm")
_END = struct.Struct("<II")
"""The length of the footer, and a magic number."""
_CHUNK = 1 << 22


class Inspector:
    def __init__(self) -> None:
        self._sound: dict[Path, set[tuple[str, int, int]]] = {}

    def fault_in(self, folder: Path) -> str:
        """Empty if there is none."""
        while True:
            try:
                state = (folder / "meta.json").read_bytes()
            except OSError as error:
                return f"meta.json cannot be read: {error.strerror}"
            fault = self._first_fault(folder, state)
            # A writer removes files as it merges them.
            if (
                not fault
                or not (folder / "meta.json").exists()
                or (folder / "meta.json").read_bytes() == state
            ):
                return fault

    def _first_fault(self, folder: Path, state: bytes) -> str:
        known, sound = self._sound.get(folder, set()), set()
        try:
            names = [name for segment in json.loads(state)["segments"] for name in _files_of(segment)]
        except (ValueError, KeyError, TypeError):
            return "meta.json is damaged"
        for name in names:
            try:
                status = (folder / name).stat()
                mark = (name, status.st_size, status.st_mtime_ns)
                if mark not in known and not _is_whole(folder / name):
                    return f"{name} is damaged"
            except FileNotFoundError:
                return f"{name} is missing"
            sound.add(mark)
        self._sound[folder] = sound
        return ""


def _files_of(segment: dict) -> list[str]:
    stem = segment["segment_id"].replace("-", "")
    deletions = [f"{stem}.{segment['deletes']['opstamp']}.del"] if segment["deletes"] else []
    return [*(f"{stem}.{part}" for part in _PARTS), *deletions]


def _is_whole(path: Path) -> bool:
    with path.open("rb") as file:
        try:
            end = file.seek(-_END.size, os.SEEK_END)
            length, _ = _END.unpack(file.read())
            left = file.seek(end - length)
            stated = json.loads(file.read(length))["crc"]
        except (OSError, ValueError, KeyError, TypeError):
            return False
        file.seek(0)
        checksum = 0
        while chunk := file.read(min(left, _CHUNK)):
            checksum, left = zlib.crc32(chunk, checksum), left - len(chunk)
    return bool(checksum == stated)
