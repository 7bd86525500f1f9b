"""Find names in a text. The time this takes depends on the text, and not on the number of names."""

from collections.abc import Iterable, Iterator
from enum import IntEnum
from typing import NamedTuple

from curation.naming.given_names import USUAL_FORM
from curation.naming.phrases import Extent, Phrase, given_names, phrases_of
from curation.naming.values import Term
from curation.naming.words import (
    COMMA,
    PARTICLES,
    STOP,
    Word,
    case_keys,
    form_keys,
    is_ordinal,
    is_ordinary,
    key_of,
    words_of,
)
from formats.records import Kind

COMMON_NOUNS = (Kind.SUBJECT, Kind.ACTIVITY)
_MOST_SKIPPED = 3


class Likeness(IntEnum):
    SAME = 0
    INFLECTED = 1
    RESPELT = 2


class Candidate(NamedTuple):
    term: Term
    phrase: Phrase
    key: str
    likeness: Likeness


class Occurrence(NamedTuple):
    """Some words of a text, and each descriptor that they can mean."""

    start: int
    end: int
    candidates: list[Candidate]
    within_longer: bool
    """Another name holds these words, as "Hans von Baden" holds "Baden"."""
    after_given_name: bool
    runs_on: bool
    """Another name follows at once, so these words may be only the start of one."""


class Gazetteer:
    """Every phrase of every name, in a tree of word keys."""

    def __init__(self, terms: Iterable[Term]) -> None:
        self.terms: dict[int, Term] = {}
        self._ends: dict[str, list[tuple[Term, Phrase]]] = {}
        self._begun: set[str] = set()
        self._given_names: set[str] = set()
        for term in terms:
            self._add(term)

    def _add(self, term: Term) -> None:
        self.terms[term.id] = term
        for phrase in dict.fromkeys(phrase for name in term.names for phrase in phrases_of(name, term.kind)):
            keys = [key_of(word) for word in phrase.words]
            if term.kind is Kind.PERSON and len(keys) > 1:
                keys[0] = USUAL_FORM.get(keys[0], keys[0])
            self._ends.setdefault(" ".join(keys), []).append((term, phrase))
            self._begun.update(" ".join(keys[:length]) for length in range(1, len(keys)))
        if term.kind is Kind.PERSON:
            self._given_names.update(given for name in term.names for given in given_names(name))

    def find(self, text: str) -> list[Occurrence]:
        words = words_of(text)
        found: dict[tuple[int, int], dict[int, Candidate]] = {}
        for first in range(len(words)):
            for key, taken in self._walk(words, first):
                written = [words[at].text for at in taken]
                for candidate in self._candidates(key, written, has_capitals=not text.islower()):
                    rivals = found.setdefault((first, taken[-1]), {})
                    known = rivals.get(candidate.term.id, candidate)
                    rivals[candidate.term.id] = min(known, candidate, key=_distance)
        occurrences, reached = [], -1
        for first, last in sorted(found, key=lambda span: (span[0], -span[1])):
            occurrences.append(
                Occurrence(
                    words[first].start,
                    words[last].end,
                    list(found[first, last].values()),
                    within_longer=last <= reached,
                    after_given_name=self._follows_given_name(words, first),
                    runs_on=_runs_on(text, words, last),
                )
            )
            reached = max(reached, last)
        return occurrences

    def _walk(self, words: list[Word], first: int) -> Iterator[tuple[str, tuple[int, ...]]]:
        """The key of each phrase that begins at this word, and the places of the words that it takes."""
        paths: list[tuple[str, tuple[int, ...]]] = [("", (first,))]
        while paths:
            begun, taken = paths.pop()
            for word_key in _keys(words[taken[-1]].text):
                key = begun + word_key
                if key in self._ends:
                    yield key, taken
                if key in self._begun:
                    paths += [(f"{key} ", (*taken, at)) for at in _next_words(words, taken[-1])]

    def _candidates(self, key: str, written: list[str], has_capitals: bool) -> Iterator[Candidate]:
        lacks_capital = has_capitals and all(word.islower() for word in written)
        for term, phrase in self._ends[key]:
            if lacks_capital and term.kind not in COMMON_NOUNS and not "".join(phrase.words).islower():
                continue
            pairs = zip(phrase.words, written, strict=True)
            likenesses = [_likeness(named, word, term.kind) for named, word in pairs]
            if None not in likenesses:
                yield Candidate(term, phrase, key, max(filter(None, likenesses), default=Likeness.SAME))

    def _follows_given_name(self, words: list[Word], first: int) -> bool:
        before = [word.text for word in words[max(first - _MOST_SKIPPED, 0) : first]]
        telling = [word for word in before if not _may_be_skipped(word)]
        return bool(telling) and telling[-1] in self._given_names


def _keys(word: str) -> list[str]:
    keys = form_keys(word) | case_keys(word)
    return sorted(keys.union(USUAL_FORM[key] for key in keys if key in USUAL_FORM))


def _next_words(words: list[Word], last: int) -> Iterator[int]:
    for at in range(last + 1, min(last + 2 + _MOST_SKIPPED, len(words))):
        if at == last + 1 or words[at].text != COMMA:
            yield at
        if not _may_be_skipped(words[at].text):
            return


def _may_be_skipped(word: str) -> bool:
    return word.lower() in PARTICLES or is_ordinal(word)


def _runs_on(text: str, words: list[Word], last: int) -> bool:
    if last + 1 == len(words) or not (following := words[last + 1]).text.istitle():
        return False
    return text[words[last].end : following.start] == "-" or not is_ordinary(following.text)


def _likeness(named: str, written: str, kind: Kind) -> Likeness | None:
    if named.isupper() and len(named) <= 4 and not written.isupper() and kind is not Kind.PERSON:
        return None  # "WHO" is not "who".
    if named.lower() == written.lower():
        return Likeness.SAME
    if written in (COMMA, STOP):
        return None
    key = key_of(named)
    if key == key_of(written):
        return Likeness.RESPELT
    if kind is not Kind.PERSON:
        is_form = key in form_keys(written) or (kind not in COMMON_NOUNS and key in case_keys(written))
        return Likeness.INFLECTED if is_form else None
    # Of a person's name there is no plural or feminine: "Louise Martin" is not "Louis Martin".
    if key in case_keys(written):
        return Likeness.INFLECTED
    return Likeness.RESPELT if USUAL_FORM.get(key) in _keys(written) else None


def _distance(candidate: Candidate) -> tuple[Extent, Likeness]:
    return candidate.phrase.extent, candidate.likeness
