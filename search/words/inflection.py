"""The forms of a word that the word lists know, as plain tokens."""

import re
from functools import lru_cache

from formats.text import fold
from search.words import endings
from search.words.endings import UMLAUT, Endings, candidates, umlauted
from search.words.lexicon import GERMAN, OTHER_LANGUAGES, is_foreign, lemma
from search.words.spelling import same_spellings, with_sharp_s
from search.words.vocabulary import NOUN_OF, NOUNS

_DECLINED = re.compile("e[mnrs]?$")


def known_forms(word: str, capital: bool) -> set[str]:
    """In each language that has the word, which is given in lower case. Empty if none has it."""
    forms: set[str] = set()
    noun = nouns(word) if capital or not is_foreign(word) else ()
    for base in noun:
        forms |= noun_forms(base)
    for spelling in same_spellings(word):
        forms |= adjective_forms(spelling)
        if not noun or not capital:
            verb = _forms(spelling, GERMAN, endings.VERB)
            forms |= {fold(form) for form in verb if lemma(form) == form or _is_no_other_noun(form, noun)}
    for language in OTHER_LANGUAGES:
        for form in _forms(word, language, endings.OTHERS[language]) | _other_number(word, language):
            # "Rate" is a French form of "rat", and no form of "Rat".
            if not noun or _is_no_other_noun(form, noun) or word in (form + "s", form.removesuffix("s")):
                forms.add(fold(form))
    return forms


@lru_cache(maxsize=1 << 14)
def nouns(word: str) -> tuple[str, ...]:
    """The German nouns and names that a word in lower case is a form of."""
    found: list[str | None] = []
    for spelling in same_spellings(word):
        form = spelling.capitalize()
        found += [NOUN_OF.get(form), noun := lemma(form)]
        # The list takes "Hexen" and "Toten" for other words than "Hexe" and "Tote".
        if form.endswith("en") and noun in (form, form[:-1] + "r") and _is_plural(form):
            found.append(form[:-1])
    return tuple(dict.fromkeys(noun for noun in found if noun and noun[0].isupper()))


@lru_cache(maxsize=1 << 13)
def noun_forms(noun: str) -> frozenset[str]:
    forms = {noun, *_confirmed(noun, GERMAN, candidates(noun, endings.NOUN)), *NOUNS.get(noun, ())}
    if noun.endswith("e") and noun in nouns(noun.lower() + "n"):
        forms.add(noun + "n")
    plurals = _umlaut_plurals(noun) | {
        form for form in forms if fold(form) != form.lower() and noun.isascii()
    }
    return frozenset({*map(fold, forms - plurals), *(fold(form) + UMLAUT for form in plurals)})


def adjective_forms(word: str) -> set[str]:
    forms = _forms(word, GERMAN, endings.ADJECTIVE)
    # Verbs have forms in -e and -en too, but none in -es.
    if any(form.endswith("es") for form in forms):
        return set(map(fold, forms))
    # Participles are declined too, but the list has them under their verbs.
    stem = _DECLINED.sub("", word)
    if stem.endswith(("t", "en", "nd")) and lemma(stem + "em") and lemma(stem + "es"):
        return {fold(stem + ending) for ending in ("", "e", "em", "en", "er", "es")}
    return set()


def is_verb(stem: str) -> bool:
    """Whether it is what a German verb has before -en or -n, as "wohn" and "wander" are."""
    return any(
        lemma(verb) == verb and verb in (lemma(stem + "t"), lemma(stem + "et"))
        for verb in (stem + "en", stem + "n")
    )


def _forms(word: str, language: str, table: Endings) -> set[str]:
    """Empty for a form that the table does not explain, such as "marie" of "marier"."""
    base = lemma(word, language)
    if not base or not base.islower():
        return set()
    possible = candidates(base, table)
    if word.replace("ß", "ss") not in {base, *possible}:
        return set()
    return {base, *_confirmed(base, language, possible)}


def _other_number(word: str, language: str) -> set[str]:
    """The list often has a singular and its plural under two words, as with "lavoro" and "lavori"."""
    if len(word) < 4 or not lemma(word, language):
        return set()
    others = {other for other in candidates(word, endings.NUMBER[language]) if lemma(other, language)}
    return others and {word, *others}


def _is_plural(form: str) -> bool:
    """Of a noun in -e. "Graben" has a plural of its own, and "Annen" is a name."""
    return lemma(form[:-1]) == form[:-1] and bool(lemma(form.lower())) and not _umlaut_plurals(form)


def _umlaut_plurals(noun: str) -> set[str]:
    stem = umlauted(noun)
    return _confirmed(noun, GERMAN, candidates(stem, endings.NOUN_WITH_UMLAUT)) if stem != noun else set()


def _confirmed(base: str, language: str, forms: set[str]) -> set[str]:
    if language == GERMAN:
        forms = forms | set(map(with_sharp_s, forms))
    return {form.replace("ß", "ss") for form in forms if lemma(form, language) == base}


def _is_no_other_noun(form: str, own: tuple[str, ...]) -> bool:
    return set(nouns(form)) <= set(own)
