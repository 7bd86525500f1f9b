"""The forms of a word that the word lists know, as plain tokens."""

from functools import lru_cache

from formats.text import fold
from search.words import endings
from search.words.endings import UMLAUT, Endings, candidates, umlauted
from search.words.lexicon import GERMAN, OTHER_LANGUAGES, is_foreign, lemma
from search.words.spelling import same_spellings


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
            forms |= _unless_other_noun(verb, noun) | {fold(form) for form in verb if lemma(form) == form}
    for language in OTHER_LANGUAGES:
        found = _forms(word, language, endings.OTHERS[language])
        # "Rate" is a French form of "rat", and no form of "Rat".
        forms |= _unless_other_noun(found, noun) if noun and capital else set(map(fold, found))
    return forms


@lru_cache(maxsize=1 << 15)
def nouns(word: str) -> tuple[str, ...]:
    """The German nouns and names that a word in lower case is a form of."""
    found = (lemma(spelling.capitalize()) for spelling in same_spellings(word))
    return tuple(dict.fromkeys(noun for noun in found if noun and noun[0].isupper()))


@lru_cache(maxsize=1 << 13)
def noun_forms(noun: str) -> frozenset[str]:
    forms = {fold(form) for form in _confirmed(noun, GERMAN, candidates(noun, endings.NOUN))}
    if (stem := umlauted(noun)) != noun:
        plurals = _confirmed(noun, GERMAN, candidates(stem, endings.NOUN_WITH_UMLAUT))
        forms |= {fold(form) + UMLAUT for form in plurals}
    return frozenset({fold(noun), *forms})


def adjective_forms(word: str) -> set[str]:
    forms = _forms(word, GERMAN, endings.ADJECTIVE)
    # Verbs have forms in -e and -en too, but none in -es.
    return set(map(fold, forms)) if any(form.endswith("es") for form in forms) else set()


def _forms(word: str, language: str, table: Endings) -> set[str]:
    """Empty for a form that the table does not explain, such as "marie" of "marier"."""
    base = lemma(word, language)
    if not base or not base.islower():
        return set()
    possible = candidates(base, table)
    if word != base and word not in possible:
        return set()
    return {base, *_confirmed(base, language, possible)}


def _confirmed(base: str, language: str, forms: set[str]) -> set[str]:
    return {form for form in forms if lemma(form, language) == base}


def _unless_other_noun(forms: set[str], own: tuple[str, ...]) -> set[str]:
    return {fold(form) for form in forms if set(nouns(form)) <= set(own)}
