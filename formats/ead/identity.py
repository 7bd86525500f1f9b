"""Which of a unit's identifiers and titles is the one to cite, and what its level is."""

import re
from functools import lru_cache

from formats.ead.draft import Draft
from formats.ead.elements import COMPONENT_LEVELS, COMPONENTS, LEVEL_NAMES, LEVELS, ORIGIN, usual_words
from formats.ead.source import Source
from formats.isad import OTHER_LEVEL
from formats.records import UnitRecord, Value
from formats.text import one_line, word_key
from formats.valuelists import level_of

_USUAL_LEVELS = usual_words(LEVELS)
_FORMER, _NO_CODE = -1, -2
# EAD leaves the words for `type` and `label` to each archive. The first row that fits gives the rank,
# and the lowest rank that is not negative is the reference code.
_CODE_RANKS = [
    (
        re.compile(
            r"\b(alt(e[rs]?)?|old|olim|prior|oude?)\b|\b(alt|vor)sig|\bold(ref|call|id)"
            r"|former|previous|obsolet|legacy|supersed|fruher|frueher|ehemal|ancien|preceden|vecchi|antic"
        ),
        _FORMER,
    ),
    (
        re.compile(
            r"\b(ur[iln]|ark|doi|pid|handle|[ug]uid)\b"
            r"|internal|\binterne?\b|system|database|barcode|permalink|accession|akzession|aktenzeichen|admin"
        ),
        _NO_CODE,
    ),
    (re.compile(r"\bref|call ?n|shelf|signatur|\bcote|segnatura|bestell"), 0),
    (re.compile(r"^$"), 1),
    (re.compile(r"main|identif"), 2),
]
_UNKNOWN_RANK = 3


def choose_code(draft: Draft) -> None:
    ranks = [_rank(code.attributes.get("type", ""), code.attributes.get("label", "")) for code in draft.codes]
    ranked = list(zip(ranks, draft.codes, strict=True))
    candidates = [(rank, code) for rank, code in ranked if rank >= 0 and not code.internal]
    chosen = min(candidates, key=lambda pair: pair[0])[1] if candidates else None
    for rank, code in ranked:
        if code is chosen:
            draft.unit.reference_code = _column(draft.unit, "reference_code", code)
        else:
            draft.add("former_code" if rank == _FORMER else "other_code", code, draft.unit.line)


@lru_cache(maxsize=1024)
def _rank(kind: str, label: str) -> int:
    words = word_key(f"{kind} {label}")
    return next((rank for pattern, rank in _CODE_RANKS if pattern.search(words)), _UNKNOWN_RANK)


def choose_title(draft: Draft) -> None:
    for title in draft.titles:
        if draft.unit.title or title.internal:
            draft.add("other_title", title, draft.unit.line)
        else:
            draft.unit.title = _column(draft.unit, "title", title)


def _column(unit: UnitRecord, key: str, value: Value) -> str:
    if value.attributes:
        unit.attributes[key] = value.attributes
    return one_line(value.text)


def read_level(source: Source, unit: UnitRecord) -> None:
    word = source.attributes.pop("level", "")
    known = word.lower()
    own_word = source.attributes.pop("otherlevel", "") if known in ("", "otherlevel") else ""
    unit.level, unit.level_name = level_by_words(word, own_word, source.name in COMPONENTS)
    if own_word and not unit.level_name:
        unit.attributes["level"] = {"otherlevel": own_word}
    elif not own_word and known in LEVELS and _USUAL_LEVELS[unit.level] != known:
        unit.attributes["level"] = {ORIGIN: known}


def level_by_words(word: str, own_word: str, is_component: bool) -> tuple[str, str]:
    """The level and its name, from the attributes `level` and `otherlevel`."""
    known = word.lower()
    if known in ("", "otherlevel"):
        # A "Dossier" must count as a file, since closure periods apply from that level down.
        return level_of(own_word or OTHER_LEVEL)
    level = (COMPONENT_LEVELS if is_component else LEVELS).get(known)
    if level is None:
        return level_of(word)
    return level, LEVEL_NAMES[known] if level == OTHER_LEVEL else ""
