"""The public descriptors that a question may mean. The index proposes by name, the database by identifier."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations

from curation.duplicates.scoring import years_of
from curation.naming.words import PARTICLES
from curation.reconciling.names import Reading
from curation.reconciling.scoring import Cited, Held, Question, Verdict, judged
from descriptors import hierarchy
from descriptors.identifiers import identifier_key, tail
from descriptors.models import Descriptor, Identifier, Name
from descriptors.visibility import public_descriptors
from formats.records import ReferenceKind
from holdings.bulk import batches
from holdings.visibility import without_internal
from search.analysis import tokens, words
from search.asked import words_of
from search.clauses import AllOf, AnyOf, Clause, Fixed, Near, Term, Terms
from search.engines.base import Request
from search.expressions import Text
from search.layout import DESCRIPTORS
from search.name_spellings import spellings
from search.readiness import ready_engine

MOST_CANDIDATES = 60
_MOST_WORDS, _WORDS_TURNED, _SHORTEST_MISTYPED = 12, 4, 5
_HLS_DIGITS = 6


@dataclass(frozen=True, slots=True)
class Answer:
    descriptor: Descriptor
    verdict: Verdict


def answers(questions: Sequence[Question]) -> list[list[Answer]]:
    """For each question, the best first. The number of database queries does not grow with theirs."""
    named = [_by_name(question) for question in questions]
    found = [{*some, *more} for some, more in zip(named, _by_identifier(questions), strict=True)]
    descriptors: dict[int, Descriptor] = {}
    for batch in batches(set().union(*found)):
        descriptors |= (
            public_descriptors().select_related("thesaurus").defer("kept", "description").in_bulk(batch)
        )
    held = _held(descriptors, with_above=any(question.looks_above for question in questions))
    all_answers = []
    for question, by_name, ids in zip(questions, named, found, strict=True):
        among = question.thesaurus_ids
        candidates = [
            held[id] for id in ids & held.keys() if among is None or descriptors[id].thesaurus_id in among
        ]
        verdicts = judged(question, candidates)
        # Where even the last that the index gave is a namesake, there may be more.
        if len(by_name) == MOST_CANDIDATES and any(v.id == by_name[-1] and v.is_possible for v in verdicts):
            verdicts = judged(question, candidates, complete=False)
        all_answers.append([Answer(descriptors[verdict.id], verdict) for verdict in verdicts])
    return all_answers


def _by_name(question: Question) -> list[int]:
    scored = [clause for reading in question.readings for clause in _clauses(reading)]
    if not scored:
        return []
    ids = question.thesaurus_ids
    among = [] if ids is None else [Terms("thesaurus", [str(id) for id in ids])]
    request = Request(AllOf(scored=[AnyOf(scored)], filters=among), limit=MOST_CANDIDATES)
    return ready_engine().search(DESCRIPTORS, request).ids


def _clauses(reading: Reading) -> list[Clause]:
    """That very name comes first, then those with most of its words, and among these the shortest."""
    every = words_of(Text(reading.bare))
    asked = ([word for word in every if word.token not in PARTICLES] or every)[:_MOST_WORDS]
    if not asked:
        return []
    whole = {tokens(reading.form.text)}
    for spelt in map(words, spellings(reading.bare)):
        whole.update(map(" ".join, permutations(spelt) if len(spelt) <= _WORDS_TURNED else [spelt]))
    clauses: list[Clause] = [Fixed(Terms("whole_names", whole), 1000)]
    for word in asked:
        alike: list[Clause] = [Terms("names", word.whole)]
        if len(word.token) >= _SHORTEST_MISTYPED:
            alike.append(Near("names", word.token, 1))
        clauses += [Fixed(AnyOf(alike), 20), Fixed(alike[0], 10), Term("names", word.token, 0.3)]
    return clauses


def _by_identifier(questions: Sequence[Question]) -> list[set[int]]:
    holders = defaultdict(list)
    for keys in batches({key for one in questions for cited in one.identifiers for key in _keys(cited)}):
        rows = Identifier.objects.filter(key__in=keys, descriptor__public=True).order_by()
        for key, id, value, scheme in rows.values_list("key", "descriptor_id", "value", "scheme"):
            holders[key].append((id, Cited(value, scheme)))
    return [
        {
            id
            for cited in one.identifiers
            for key in _keys(cited)
            for id, own in holders[key]
            if cited.means(own)
        }
        | ({one.own_id} if one.own_id else set())
        for one in questions
    ]


def _keys(cited: Cited) -> set[str]:
    """A file may have a number with or without its padding and blanks."""
    number = tail(cited.value).replace(" ", "")
    short, grouped = number.lstrip("0"), " ".join(number[at : at + 4] for at in range(0, len(number), 4))
    return {identifier_key(form) for form in (cited.value, number, short, short.zfill(_HLS_DIGITS), grouped)}


def _held(descriptors: dict[int, Descriptor], with_above: bool) -> dict[int, Held]:
    graph = hierarchy.walk(descriptors, ReferenceKind.BROADER) if with_above else {}
    names, identifiers = defaultdict(list), defaultdict(list)
    for batch in batches({*descriptors, *graph}):
        for id, text in Name.objects.filter(descriptor_id__in=batch).values_list("descriptor_id", "text"):
            names[id].append(text)
        rows = Identifier.objects.filter(descriptor_id__in=batch)
        for id, value, scheme in rows.values_list("descriptor_id", "value", "scheme"):
            identifiers[id].append(Cited(value, scheme))
    return {
        id: Held(
            id,
            one.kind,
            list(dict.fromkeys([one.name, *names[id]])),
            identifiers[id],
            years_of(without_internal(one.dates)),
            None if one.latitude is None or one.longitude is None else (one.latitude, one.longitude),
            {other: names[other] for other in hierarchy.reached_from(id, graph)},
        )
        for id, one in descriptors.items()
    }
