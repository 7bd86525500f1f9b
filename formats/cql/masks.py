"""A term as a pattern: a text in which control characters stand for the `*`, `?` and `^` that mask."""

import re
from collections.abc import Callable

from formats.cql.diagnostics import Diagnostic

MANY, ONE, ANCHOR = "\x01", "\x02", "\x03"

_MASKS = {"*": MANY, "?": ONE, "^": ANCHOR}
_SPECIAL = re.compile(r"\\.?|[*?^]", re.DOTALL)
_CONTROL = re.compile("[\x00-\x1f]")
_RUN = re.compile(f"[{MANY}{ONE}]+")


def pattern_of(term: str, masked: bool = True) -> str:
    """Unless `masked`, `*`, `?` and `^` mean themselves."""

    def meant(special: re.Match[str]) -> str:
        if special[0] in _MASKS:
            return _MASKS[special[0]] if masked else special[0]
        if special[0][1:] not in (*_MASKS, '"', "\\"):
            raise Diagnostic(26, special[0])
        return special[0][1]

    return simplified(_SPECIAL.sub(meant, _CONTROL.sub(" ", term)))


def quoted(text: str) -> str:
    """The term that means this very text."""
    return '"{}"'.format(re.sub(r'[*?^"\\]', r"\\\g<0>", text))


def simplified(pattern: str) -> str:
    """In each run of masks one `MANY` at most, and that last."""
    return _RUN.sub(lambda run: ONE * run[0].count(ONE) + MANY * (MANY in run[0]), pattern)


def has_masks(pattern: str) -> bool:
    return MANY in pattern or ONE in pattern


def written(pattern: str) -> str:
    """For a message."""
    return pattern.translate({ord(mask): sign for sign, mask in _MASKS.items()})


def regex_of(pattern: str, escaped: Callable[[str], str] = re.escape) -> str:
    masks = {MANY: ".*", ONE: "."}
    return "".join(masks.get(character) or escaped(character) for character in pattern)
