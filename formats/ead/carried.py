"""What EAD 2002 has no attribute for travels in `altrender`, which nearly every element may have.

Its form is `repertorium:name=value;name=value`. A value replaces the attribute of that name, and an empty
one says that the attribute is only there for other programs.
"""

import re
from urllib.parse import quote, unquote

ATTRIBUTE = "altrender"

FIELD = "#field"
"""The key in `formats.isad` where the element does not tell it, or one of the next four."""
COPY, KEPT, PARTS, DATES = "copy", "kept", "parts", "dates"
NOTE, SPANS, MARKUP = "#note", "#dates", "#xml"
LEVEL, LEVEL_NAME, OF_LEVEL = "#level", "#levelname", "#level/"

_PREFIX = "repertorium:"
# Also what XML cannot hold, and white space that a reader would change.
_ESCAPED = re.compile(r"[%;=\x00-\x1f\u0300-\u036f\ufffe\uffff]|[^\S ]|(?<= ) |^ | $")


def packed(pairs: dict[str, str]) -> str:
    return _PREFIX + ";".join([f"{_escaped(name)}={_escaped(text)}" for name, text in sorted(pairs.items())])


def unpacked(text: str) -> dict[str, str]:
    """Empty for an `altrender` that is not ours."""
    if not text.startswith(_PREFIX):
        return {}
    pairs = [pair.partition("=") for pair in text.removeprefix(_PREFIX).split(";")]
    # No database takes a null character.
    return {_restored(name): _restored(value) for name, _, value in pairs if name}


def _escaped(text: str) -> str:
    return _ESCAPED.sub(lambda match: quote(match[0]), text.replace("\x00", " "))


def _restored(text: str) -> str:
    return unquote(text).replace("\x00", " ")
