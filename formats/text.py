"""Text brought into one form: for storing, for comparing and for sorting."""

import re
import unicodedata
from functools import lru_cache

from formats.digest import digest

# PostgreSQL indexes some 2,700 bytes, and a character takes up to four.
_LONGEST_KEY = 600
LAST_CHARACTER = chr(0x10FFFF)
"""After a key, it sorts behind all keys that begin with that one."""
_MARKS = "\u0300-\u036f"
WORD = re.compile(rf"[^\W_]+(?:[{_MARKS}]+[^\W_]*)*")
"""A run of letters and digits, with any accents that are written as characters of their own."""

_NUMBER_OR_LETTERS = re.compile(r"[0-9]+|[^\W_0-9]+")
_ACCENTS = re.compile(f"[{_MARKS}]")
_SPACES = re.compile(r"[ \t\r\n]+")
# Letters that Unicode does not take apart into a base and an accent.
_PLAIN = str.maketrans({"æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "th", "ı": "i"})


def composed(text: str) -> str:
    """Trimmed, with accents composed, since macOS and some databases write them apart."""
    text = text.strip()
    return text if text.isascii() else unicodedata.normalize("NFC", text)


def one_line(text: str) -> str:
    """As `composed`, with each run of white space as one blank."""
    if "\n" in text or "  " in text or "\t" in text or "\r" in text:
        text = _SPACES.sub(" ", text)
    return composed(text)


@lru_cache(maxsize=1 << 15)
def fold(word: str) -> str:
    """Without case and accents: "Bähler" is "bahler"."""
    if word.isascii():
        return word.lower()
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", word).casefold()).translate(_PLAIN)


def word_key(text: str) -> str:
    """The words alone, folded. Equal for texts that differ in case, accents or punctuation."""
    return " ".join(fold(word) for word in WORD.findall(text))


def name_key(name: str) -> str:
    """Equal for two spellings of one name. Accents count here: "Bär" is not "Bar"."""
    return bounded(" ".join(WORD.findall(composed(name).lower())) or name.strip())


def code_parts(code: str) -> list[str]:
    """The numbers and letter groups of a reference code: "U.17/0006a" is u, 17, 6, a."""
    parts = _NUMBER_OR_LETTERS.findall(code.lower() if code.isascii() else word_key(code))
    return [(part.lstrip("0") or "0") if part[0] == "0" else part for part in parts]


def natural_key(text: str) -> str:
    """Sorts, character by character, as people expect: 2 before 10, 6 before 6a, Ä with A.

    A number is led by its length. The key of a text begins with the key of its first words.
    """
    return " ".join(
        [f"{min(len(part), 99):02}{part}" if part[0] <= "9" else part for part in code_parts(text)]
    )


def sort_key(text: str) -> str:
    """As much of the `natural_key` as a database index takes."""
    return natural_key(text)[:_LONGEST_KEY]


def bounded(key: str) -> str:
    """Short enough for a database index, and still equal only for equal keys."""
    return key if len(key) <= _LONGEST_KEY else f"{key[: _LONGEST_KEY - 21]} {digest(key)}"
