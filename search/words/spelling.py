"""Ways to write one word: umlauts as two letters, ß as ss, and the spellings of before 1901."""

import re
from functools import lru_cache
from itertools import islice, product

from formats.text import fold
from search.words.lexicon import listed

_UMLAUTS = {"ae": "ä", "oe": "ö", "ue": "ü"}
# Each pair of letters stands for an umlaut, except where the words on its right have it.
_TWO_LETTERS = re.compile(
    r"""
      ae (?! s?\b | ro | (?<=\w{3}ae) l(?:s|a|is|it\w*|i)?\b          # Mae, Aerodrom, Michael, Israeli
        | (?<=[cfps][fhr]ae) le\b )                                   # Raffaele
    | oe (?! s?\b | u | (?<=poe)(?:si|sy|t|m) | (?<=[jn]oe)l(?:s|le)?\b | ff?iz | xis )  # Zoe, soeur, Poesie
    | (?<![aeoqä]) ue (?! s?\b | u | (?<=[gl]ue)tte                  # Bauer, Quelle, rue, Huguette
        | (?:(?<=\w{3}ue)|(?<=\b[dfm]ue)) [lt]s?\b                  # Samuel, muet
        | (?<=\w[atrcknivd][tdsxn]ue) l(?:l(?!er\b)|a\b|e\b)       # aktuell, Manuela
        | (?<=\wue)n[cz]e?\b | (?<=\w\wtue)n\b | (?<=gue)rr )       # Influenz, Statuen, guerre
    """,
    re.VERBOSE,
)
_SHARP_S = re.compile("(?<=[aeiouäöü])ss")

_CONSONANT = "[bcdfghjklmnprstvwz]"
# An old spelling, and what is written for it today.
_OLD = (
    ("bureau", "büro"),
    (r"comit[eé](?=s?\b)", "komitee"),
    ("h[uü]lf", "hilf"),
    ("gr[aä]nz", "grenz"),
    ("waar(?=e)", "war"),
    ("maass", "mass"),
    (r"\bloos", "los"),
    ("schaaf", "schaf"),
    ("wittw", "witw"),
    (r"brod(?!t|e[lr]|[aiouy])", "brot"),  # Not brodeln, broderie
    ("(?<=getr)ai(?=d)|(?<=w)ai(?=t?z)", "ei"),
    (r"(?<=g)ie(?=bt|ng)|(?<=[fh])ie(?=ng)", "i"),
    (r"(?:(?<=fabri|publi|oliti|hroni)|(?<=musi))ck", "k"),
    ("(?<!t)am[mp]t", "amt"),
    (r"(?<=[tns])air(?=\b|[^e])", "är"),  # Militair; not militaire
    (r"(?<=ho|ra)ff(?=s?\b|m)", "f"),
    (r"(?:(?<=[lnr])|(?<=ei|ey|au))ss\b", "s"),
    (r"gk\b", "g"),
    ("(?<!ea|oa|oo|ai)th+(?!r)|(?<=ma)tth", "t"),  # Thal, Rath; not heath, three
    ("ph", "f"),
    ("cc(?=[ei])", "kz"),
    ("(?<!s)c(?=[eiy])", "z"),
    ("(?<=[lnr])ck", "k"),
    ("c(?![hkeiy])", "k"),
    ("(?:(?<=[lnr])|(?<=ei|ey|eu|au))tz", "z"),
    ("(?:(?<=[lnrp])|(?<=ei|ey|eu|au|ie))ff", "f"),
    (r"(?<=m)ay\b", "ai"),
    (r"ey|ay(?!s?\b)|ai(?=er|r\b|ser|[cdflmn](?:er|h|ing|l|u))", "ei"),  # Meyer, Mayer, Maier; not Waise
    (f"(?<={_CONSONANT}|o)y(?={_CONSONANT})|(?<=o)y", "i"),
    (r"(?<=\w\w[^\Waeiouwh])i(?=r(?:en\b|ung|te?[mnrs]?\b))", "ie"),
    ("niss(?!e)", "nis"),
    (r"\B(?<!sta|stä)dt", "t"),
)
# An empty group tells which rule it was. At the start it would keep `re` from skipping by the first letter.
_OLD_SPELLING = re.compile("|".join(f"(?:{old})()" for old, _ in _OLD))
# Frequent words that the rules would turn into other frequent words.
_NOT_OLD = listed(
    """
    than thank thanks then thin thick theme thorn with path paths bath baths both forth tenth
    month months depth myth worth case cases cure cent cents come came cost costs corn corner clause clauses
    """
)
_TRIPLED = re.compile(r"([a-z])\1\1")
_MOST_SPELLINGS = 16


def with_umlauts(word: str) -> str:
    """Of a word in lower case: "baehler" is "bähler", and "michael" stays."""
    return _TWO_LETTERS.sub(lambda pair: _UMLAUTS[pair[0]], word)


def same_spellings(word: str) -> list[str]:
    """How a dictionary may write a word in lower case: "fuesse" as it is, as "füsse" and as "füße"."""
    spellings = dict.fromkeys([word, with_umlauts(word)])
    return list(dict.fromkeys([*spellings, *map(with_sharp_s, spellings)]))


def with_sharp_s(word: str) -> str:
    return _SHARP_S.sub("ß", word) if "ss" in word else word


def in_two_letters(word: str) -> str:
    """Of a word in lower case: "grüt" is "gruet"."""
    for letters, umlaut in _UMLAUTS.items():
        word = word.replace(umlaut, letters)
    return word


def newer_spellings(word: str) -> list[str]:
    """With any of the old spellings mended, since only some are old in "Cathedrale" or "Rathsapotheke"."""
    word = word.replace("ß", "ss")
    choices: list[tuple[str, ...]] = []
    end = 0
    for old in _OLD_SPELLING.finditer(word):
        choices += [(word[end : old.start()],), (_modern(old), "th" if old[0] == "thh" else old[0])]
        end = old.end()
    spellings = ("".join(chosen) + word[end:] for chosen in islice(product(*choices), _MOST_SPELLINGS))
    return [spelling for spelling in spellings if spelling != word]


@lru_cache(maxsize=1 << 15)
def spelling_keys(token: str) -> frozenset[str]:
    """Old and new spellings of a word share one. "Schmidt" has one for "Schmid" and one for "Schmitt"."""
    if token in _NOT_OLD:
        return frozenset({token})
    variants = {token}
    if "dt" in token and "stadt" not in token:
        variants |= {token.replace("dt", "d"), token.replace("dt", "tt")}
    doubled = (_TRIPLED.sub(r"\1\1", variant) for variant in variants)
    return frozenset(fold(_OLD_SPELLING.sub(_modern, variant)) for variant in doubled)


def has_foreign_accents(word: str) -> bool:
    if word.isascii() or "comité" in word:  # As German wrote "Komitee".
        return False
    return any(fold(letter) != letter for letter in word if letter not in "äöüß")


def _modern(old: re.Match[str]) -> str:
    return _OLD[(old.lastindex or 0) - 1][1]
