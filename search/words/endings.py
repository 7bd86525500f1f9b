"""The endings of inflection, as pairs of a dictionary word's ending and that of one of its forms."""

import re

from formats.text import fold

Endings = tuple[tuple[str, str], ...]

UMLAUT = ":"
"""Ends a form that gains an umlaut, so that "Wälder" can be told from "Walder" without its accents."""


def _endings(table: str) -> Endings:
    """In "um>en,a" a word in -um has forms in -en or -a."""
    rows = (row.split(">") for row in table.split())
    return tuple((ending, other) for ending, others in rows for other in others.split(","))


# These only say which forms to look for. A word list decides whether a word has them.
NOUN = _endings(
    ">s,es,e,en,n,er,ern,ns,ien,ten in>innen s>sse,ssen,sses um>en,a us>en,i a>en,ata o>en,i on>en,a is>en "
    "mann>leute,leuten ex>izes,izen er>e,en"
)
NOUN_WITH_UMLAUT = _endings(">,n,e,en,er,ern")
ADJECTIVE = _endings(
    ">e,en,er,es,em e>en,er,es,em el>le,len,ler,les er>re,ren,rer,res och>ohe,ohen,oher,ohes er>e,en,es,em"
)
VERB = _endings("en>t,et,te,ten ln>lt,lte rn>rt,rte")
OTHERS = {
    "fr": _endings(
        ">s,e,es u>ux al>aux ail>aux l>lle,lles n>nne,nnes t>tte,ttes er>ère,ères et>ète,ètes f>ve,ves "
        "x>se,ses c>que,ques,che,ches eau>elle,elles g>gue,gues s>sse,sses ieux>ieille,ieilles "
        "œil>yeux iel>ieux monsieur>messieurs"
    ),
    "it": _endings(
        "o>i,a,e a>e,i e>i io>i co>chi,che go>ghi,ghe ca>che,chi ga>ghe,ghi cia>ce gia>ge uomo>uomini"
    ),
    "en": _endings(
        ">s,es,ed y>ies,ied e>ed f>ves fe>ves man>men child>children person>people foot>feet tooth>teeth "
        "goose>geese ouse>ice ox>oxen um>a on>a us>i is>es ex>ices ix>ices a>ae"
    ),
}
NUMBER = {
    "fr": _endings("e>es es>e é>és és>é"),
    "it": _endings("o>i i>o a>e e>a"),
    "en": _endings("e>es es>e"),
}
"""Singular and plural. For these it is enough that a list has both."""

# Endings that tell the inflection of a word that is in no list. Each row is one word's forms.
_TELLING = [
    row.split()
    for row in (
        *(f"{suffix} {suffix}en" for suffix in ("ung", "heit", "keit", "schaft", "ion", "tät", "ei", "ist")),
        "nis nisse nissen nisses",
        "erin erinnen",
        "ium ien",
        "ar are aren",
        "at ate aten",
        "eau eaux",
        "al aux ale ales",
        "ione ioni",
        "iato iati",
        "mento menti",
        "ry ries",
        "ty ties",
    )
]
_DECLINED = re.compile(r"(\w{3,}(?:isch|lich|iert|end|al))(?:e[mnrs]?)?")
_SHORTEST_STEM = 3
_SHORTEST_BASE = 5
_CASE_ENDINGS = (
    re.compile(r"(?<!s)s(?=:?$)"),
    re.compile(r"es$"),
    re.compile(r"(?:(?<=e)|(?<=e[lr]))n(?=:?$)"),
)
_LAST_BACK_VOWEL = re.compile(r"(aa|au|[ao]|(?<!e)u)(?=[^aeiouäöü]*(?:e[lrn])?$)", re.IGNORECASE)
_UMLAUTED = {"a": "ä", "aa": "ä", "au": "äu", "o": "ö", "u": "ü"}


def candidates(word: str, endings: Endings) -> set[str]:
    return {word.removesuffix(ending) + other for ending, other in endings if word.endswith(ending)}


def umlauted(noun: str) -> str:
    """As in a plural: "Haus" is "Häus", "Kloster" is "Klöster"."""
    return _LAST_BACK_VOWEL.sub(lambda vowel: _UMLAUTED[vowel[0].lower()], noun).capitalize()


def without_case_ending(form: str) -> set[str]:
    """What is left without -s, -es or -n, which a query can try with no word list.

    Short words keep theirs: "Kurs" is no form of "Kur", nor "fonds" of "fond".
    """
    bases = {ending.sub("", form) for ending in _CASE_ENDINGS} - {form}
    return {base for base in bases if len(base.removesuffix(UMLAUT)) >= _SHORTEST_BASE}


def declined(token: str) -> set[str]:
    """The forms of what ends as a German adjective does, many of which the list lacks."""
    adjective = _DECLINED.fullmatch(token)
    return candidates(adjective[1], ADJECTIVE) | {adjective[1]} if adjective else set()


def guessed_forms(token: str) -> set[str]:
    """Of a name or another word that no list has."""
    forms = {token, *without_case_ending(token), *declined(token)}
    if not token.endswith("s"):
        forms.add(token + "s")
    elif len(token) == _SHORTEST_BASE and not token.endswith("ss"):
        forms.add(token[:-1])
    for row in _TELLING:
        for ending in row:
            stem = token.removesuffix(fold(ending))
            if stem != token and len(stem) >= _SHORTEST_STEM:
                forms.update(stem + fold(other) for other in row)
    return forms
