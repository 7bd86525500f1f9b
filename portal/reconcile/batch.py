"""Answers a batch of reconciliation queries."""

import re
from typing import Any

import msgspec

from curation.reconciling.candidates import MOST_CANDIDATES, Answer, answers
from curation.reconciling.scoring import Cited, Question
from descriptors.identifiers import is_uri
from descriptors.visibility import public_thesauri
from portal.reconcile.entities import entities, successors, type_of
from portal.reconcile.properties import property_of
from portal.reconcile.protocol import BATCH_SIZE, Entity, Query, Refused, Value, decoded, plain, whole_number

_LIMIT = 10
_MOST_VALUES = 50


def reconciled(text: str, space: str) -> dict[str, Any]:
    """`space` is what the addresses of our descriptors begin with."""
    raw = decoded("queries", text, dict[str, msgspec.Raw])
    if len(raw) > BATCH_SIZE:
        raise Refused(f"queries: a batch has at most {BATCH_SIZE}, and this one has {len(raw)}.", 413)
    places = {key: f"queries[{key[:100]!r}]" for key in raw}
    queries = {key: decoded(places[key], bytes(one), Query) for key, one in raw.items()}
    thesauri = dict(public_thesauri().values_list("key", "id"))
    questions = [_question(query, places[key], thesauri, space) for key, query in queries.items()]
    _follow_merges(questions)
    found = {
        key: some[: min(int(query.limit or 0) or _LIMIT, MOST_CANDIDATES)]
        for (key, query), some in zip(queries.items(), answers(questions), strict=True)
    }
    described = entities([answer.descriptor for some in found.values() for answer in some])
    return {
        key: {"result": [described[answer.descriptor.id] | _judgement(answer) for answer in some]}
        for key, some in found.items()
    }


def _question(query: Query, place: str, thesauri: dict[str, int], space: str) -> Question:
    text = plain("" if query.query is None else query.query)
    question = Question(thesaurus_ids=_thesaurus_ids(query, place, thesauri))
    if own := re.fullmatch(f"{re.escape(space)}([0-9]+)/?", text):
        question.own_id = whole_number(own[1])
    elif is_uri(text):
        question.identifiers.append(Cited(text))
    else:
        question.name, question.own_id = text, whole_number(text)
    given = [
        (property_of(condition.pid, place), value)
        for condition in query.properties
        for value in (condition.v if isinstance(condition.v, list) else [condition.v])
    ]
    if len(given) > _MOST_VALUES:
        raise Refused(f"{place}: its properties may have {_MOST_VALUES} values in all.")
    for one, value in given:
        if one.note and (meant := _meant(value, is_descriptor=one.id == "broader")):
            one.note(question, meant)
    return question


def _meant(value: Value, is_descriptor: bool) -> str | int:
    """A cell that was reconciled with another service has that one's id, which means nothing here."""
    if not isinstance(value, Entity):
        return "" if value is None or isinstance(value, bool) else plain(value)
    id = plain(value.id)
    return (whole_number(id) or plain(value.name)) if is_descriptor else id


def _thesaurus_ids(query: Query, place: str, thesauri: dict[str, int]) -> set[int] | None:
    keys = set(query.type if isinstance(query.type, list) else [query.type or ""]) - {""}
    if unknown := keys - thesauri.keys():
        raise Refused(
            f"{place}: there is no type {min(unknown)[:100]!r}. Choose among {', '.join(thesauri)}."
        )
    if query.type_strict == "all" and len(keys) > 1:
        return set()  # A descriptor is in one thesaurus.
    return {thesauri[key] for key in keys} or None


def _follow_merges(questions: list[Question]) -> None:
    moved = successors({id for one in questions for id in (one.own_id, *one.broader) if isinstance(id, int)})
    for one in questions:
        one.own_id = moved.get(one.own_id or 0, one.own_id)
        one.broader = [moved.get(above, above) if isinstance(above, int) else above for above in one.broader]


def _judgement(answer: Answer) -> dict[str, Any]:
    verdict = answer.verdict
    features = {"name": float(verdict.name_score), **verdict.signs}
    return {
        "type": [type_of(answer.descriptor.thesaurus)],
        "score": float(verdict.score),
        "match": verdict.is_certain,
        "features": [{"id": id, "value": value} for id, value in features.items()],
    }
