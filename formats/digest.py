"""A short fingerprint of plain records, by which an import tells that nothing has changed."""

from hashlib import blake2b

import msgspec

_encode = msgspec.msgpack.Encoder(order="deterministic").encode


def digest(value: object) -> int:
    """Fits a signed 64-bit column."""
    return int.from_bytes(blake2b(_encode(value), digest_size=8).digest(), signed=True)


def short_digest(value: object) -> str:
    """Eight hex digits, for the names of indexes, queues and locks."""
    return f"{digest(value) % 16**8:08x}"
