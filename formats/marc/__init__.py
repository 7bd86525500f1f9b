from collections.abc import Iterator
from typing import BinaryIO

from formats.problems import Warn
from formats.records import DescriptorRecord


def recognises(root_tag: str) -> bool:
    return False


def read(stream: BinaryIO, warn: Warn) -> Iterator[DescriptorRecord]:
    raise NotImplementedError
