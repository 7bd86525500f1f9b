"""Any text file as UTF-8, whatever way it was saved."""

import codecs
import re
from io import IncrementalNewlineDecoder
from typing import BinaryIO

from formats.problems import Unreadable

_CHUNK = 1 << 16
_SAMPLE = 64
_OR_DECLARE = (
    ', or name its encoding in the first line, such as <?xml version="1.0" encoding="windows-1252"?>'
)
_BYTE_ORDER_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_XML_START = re.compile(rb"\s*<(?:[?!]|[\w.-]+(?::[\w.-]+)?[\s>])")
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']*)["']""")
# Control characters never stand in text that is meant as Latin-1, so it is read as Windows writes it.
_WINDOWS_1252 = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
_USUAL = "äöüÄÖÜßàâçèéêëîïôùûìòÉ„“”‘’«»–…°§"

CODE_PAGES = {"cp1252": "Windows-1252", "mac_roman": "Mac OS Roman", "cp850": "the DOS code page 850"}
"""Those in which spreadsheets save, the most likely first."""


class Utf8Stream:
    """Reads a binary stream and gives UTF-8 without a byte-order mark or leading white space.

    Every line ends with a line feed, since parsers do not count a carriage return alone as a line.
    A byte-order mark outranks an XML declaration, because editors change the one and leave the other.
    """

    def __init__(self, stream: BinaryIO, undeclared: str = "utf-8") -> None:
        self._stream = stream
        self._head = stream.read(_CHUNK)
        self._encoding = _encoding_of(self._head, undeclared)
        self._decoder = codecs.getincrementaldecoder(self._encoding)()
        # A declaration that names a code page is believed only once the first accent bears it out.
        self._in_doubt = not self._encoding.startswith("utf")
        self._advice = _OR_DECLARE if _XML_START.match(self._head) else ""
        self._line_ends = IncrementalNewlineDecoder(None, translate=True)
        self._line = 1
        self._started = False

    def read(self, size: int = -1) -> bytes:
        """The next piece, whose length is not `size`; everything that is left if `size` is negative."""
        if size < 0:
            return b"".join(iter(lambda: self.read(_CHUNK), b""))
        while True:
            raw, self._head = self._head or self._stream.read(_CHUNK), b""
            if self._in_doubt and not raw.isascii():
                raw = self._settle_encoding(raw)
            text = self._decode(raw)
            if text and not self._started:
                self._started = True
                text = _declaration_first(text)
            if text or not raw:
                return text.encode()

    def _settle_encoding(self, raw: bytes) -> bytes:
        """Returns `raw` with a little more, since it may end within its only accented character."""
        raw += self._stream.read(_SAMPLE)
        self._in_doubt = False
        if _is_utf8_beyond_ascii(raw):
            self._encoding, self._decoder = "utf-8", codecs.getincrementaldecoder("utf-8")()
        return raw

    def _decode(self, raw: bytes) -> str:
        try:
            if self._encoding == "cp1252":
                text = codecs.charmap_decode(raw, "strict", _WINDOWS_1252)[0]
            else:
                text = self._decoder.decode(raw, final=not raw)
        except UnicodeDecodeError as error:
            encoding = self._encoding.removesuffix("-sig").upper()
            before = self._line_ends.decode(
                error.object[: error.start].decode(error.encoding, "ignore"), True
            )
            raise Unreadable(
                f"byte 0x{error.object[error.start]:02X} is not {encoding}. "
                f"Save the file as UTF-8{self._advice}",
                self._line + before.count("\n"),
            ) from None
        text = self._line_ends.decode(text, final=not raw)
        self._line += text.count("\n")
        return text


def code_page_of(stream: BinaryIO) -> str | None:
    """For a file that cannot declare its encoding: the code page that suits it best, or None for Unicode."""
    beyond_ascii = bytearray()
    utf8 = codecs.getincrementaldecoder("utf-8")("replace")
    valid = invalid = 0
    while raw := stream.read(_CHUNK):
        if not (valid or invalid) and _encoding_of(raw, "cp1252") != "cp1252":
            return None
        if not raw.isascii():
            text = utf8.decode(raw)
            invalid += text.count("\ufffd")
            valid += len(text) - len(text.encode("ascii", "ignore")) - text.count("\ufffd")
            beyond_ascii += raw.translate(None, bytes(range(128)))
    # UTF-8 with a few stray bytes is damaged, and reading it says where.
    if valid >= invalid + len(utf8.getstate()[0]):
        return None
    return max(CODE_PAGES, key=lambda page: sum(map(beyond_ascii.decode(page, "ignore").count, _USUAL)))


def _encoding_of(head: bytes, undeclared: str) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    if len(head) >= 4 and head[0] and head[2] and not head[1] and not head[3]:
        return "utf-16-le"
    if len(head) >= 4 and head[1] and head[3] and not head[0] and not head[2]:
        return "utf-16-be"
    declared = _DECLARED.match(head)
    if not declared:
        return undeclared
    label = declared[1].decode("ascii", "replace")
    try:
        b"<".decode(label, "ignore")  # Refuses codecs such as "zlib" that are no text encoding.
        encoding = codecs.lookup(label).name
    except (LookupError, ValueError):
        raise Unreadable(f'the encoding "{label}" is not known', 1) from None
    if encoding.startswith(("utf", "ascii")):
        return "utf-8"
    return "cp1252" if encoding == "iso8859-1" else encoding


def _is_utf8_beyond_ascii(raw: bytes) -> bool:
    """Accented text in a one-byte encoding is practically never valid UTF-8: it was saved anew."""
    try:
        return not codecs.getincrementaldecoder("utf-8")().decode(raw).isascii()
    except UnicodeDecodeError:
        return False


def _declaration_first(text: str) -> str:
    """Move white space from before an XML declaration to behind it, which keeps the line numbers."""
    text = text.lstrip("\ufeff")
    rest = text.lstrip()
    if rest == text or not rest.startswith("<?xml") or "?>" not in rest:
        return text
    declaration, _, body = rest.partition("?>")
    return f"{declaration}?>{text[: -len(rest)]}{body}"
