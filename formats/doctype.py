"""Make a file that relies on its DTD stand alone, since no other file is ever opened.

Finding aids written for the DTD use its character entities, such as `&eacute;`, and often pull in the
archive's address or the DTD's notations from files beside them.
"""

import codecs
import re
from functools import cache
from html.entities import html5
from typing import BinaryIO

from formats.decoding import Utf8Stream
from formats.problems import Warn

_QUOTED = r"""(?:"[^"]*+"|'[^']*+')"""
_ASIDE = r"(?><!--.*?-->|<\?.*?\?>)"
_DOCTYPE = re.compile(
    rf"""(?:\s|{_ASIDE})*+<!DOCTYPE(?:{_QUOTED}|[^\[>"'])*+"""
    rf"""(?P<brackets>(?:\[(?P<subset>(?:{_ASIDE}|{_QUOTED}|[^\]"'])*+)\]\s*)?)>""",
    re.DOTALL,
)
_IN_SUBSET = re.compile(
    rf"<!ENTITY\s+(?P<name>[^\s%]+)\s+(?:SYSTEM|PUBLIC\s+{_QUOTED})\s+(?P<file>{_QUOTED})\s*>"
    rf"|%(?P<parameter>[\w.:-]+);|{_ASIDE}|{_QUOTED}",
    re.DOTALL,
)
_PREDEFINED = frozenset({"amp;", "lt;", "gt;", "quot;", "apos;"})


class SelfContained:
    """A stream of the same document in UTF-8, with the same line numbers."""

    def __init__(self, stream: BinaryIO, warn: Warn) -> None:
        self._stream = Utf8Stream(stream)
        # The mark tells the parser's own decoding that the declared encoding no longer holds.
        self._head = codecs.BOM_UTF8 + _completed(self._stream.read(1).decode(), warn).encode()

    def read(self, size: int) -> bytes:
        head, self._head = self._head, b""
        return head or self._stream.read(size)


def _completed(head: str, warn: Warn) -> str:
    doctype = _DOCTYPE.match(head)
    if not doctype:
        return head
    subset = doctype["subset"] or ""

    def replacement(match: re.Match[str]) -> str:
        if match["name"]:
            line = head.count("\n", 0, doctype.start("subset") + match.start()) + 1
            warn(line, f"&{match['name']}; stands for the file {match['file']}, which is not read")
            return f'<!ENTITY {match["name"]} "">' + "\n" * match[0].count("\n")
        return "" if match["parameter"] else match[0]

    before, rest = head[: doctype.start("brackets")], head[doctype.start("brackets") :]
    # The first declaration of a name counts, so the file's own outrank ours.
    declarations = _IN_SUBSET.sub(replacement, subset) + _character_entities()
    return f"{before}[{declarations}]{rest.removeprefix(f'[{subset}]')}"


@cache
def _character_entities() -> str:
    """HTML took its names from the ISO 8879 sets that the DTD uses."""
    declarations = []
    for name, text in html5.items():
        if name.endswith(";") and name not in _PREDEFINED:
            references = "".join(f"&#38;#{ord(character)};" for character in text)
            declarations.append(f'<!ENTITY {name[:-1]} "{references}">')
    return "".join(declarations)
