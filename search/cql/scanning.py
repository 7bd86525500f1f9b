"""The terms of an index in their order, around a given one."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial

from django.db.models import Exists, OuterRef, QuerySet
from django.utils.translation import gettext

from descriptors.alphabet import name_order
from descriptors.models import Name
from descriptors.standard import CREATOR
from descriptors.visibility import public_links
from formats.cql.diagnostics import Diagnostic
from formats.cql.tree import Search
from formats.isad import LEVELS, OTHER_LEVEL
from formats.sru.replies import Term
from formats.text import natural_key
from holdings.visibility import public_units
from search.clauses import After, AllOf
from search.cql import indexes, values
from search.cql.conditions import Condition, condition_of
from search.cql.indexes import Meaning
from search.cql.titles import AFTER_KEY, LONGEST_KEY, title_key
from search.cql.units import Units
from search.engines.base import Engine, Request
from search.layout import UNITS
from search.queries import each
from search.readiness import ready_engine

SCANNED = (indexes.TITLE, indexes.REFERENCE, indexes.LEVEL, indexes.NAME, CREATOR)

_BATCH = 100


@dataclass(frozen=True, slots=True)
class _List:
    key: Callable[[str], str]
    """Texts of one key are one term."""
    texts: Callable[[str, bool], list[str]]
    """Some that follow a bound, or if not forwards that precede it, the nearest first."""


def scan(search: Search, position: int, limit: int) -> list[Term]:
    """The term, or the one that follows it, stands at `position`, counted from 1.

    Each comes with the number of units that have that very term.
    """
    engine, condition = ready_engine(), condition_of(search, may_be_empty=True)
    if condition.index.field not in SCANNED:
        raise Diagnostic(16, condition.index)
    listed = _list_of(condition, engine)
    key, wanted_before = listed.key(condition.text), max(position - 1, 0)
    start = (key + AFTER_KEY).lstrip() if position == 0 or not key else key
    # One more at either end tells whether the list goes on.
    before = list(_walk(listed, start, False, wanted_before + 1))[::-1]
    shown_before = before[len(before) - wanted_before :] if len(before) > wanted_before else before
    after = list(_walk(listed, start, True, limit - len(shown_before) + 1))
    shown = shown_before + after[: limit - len(shown_before)]
    is_first, is_last = len(before) == len(shown_before), len(shown) == len(shown_before) + len(after)

    units = Units(engine)
    clauses = [units.clause(replace(condition, meaning=Meaning.EQUALS, pattern=text)) for text in shown]
    return [
        Term(text, count, is_first and place == 0, is_last and place == len(shown) - 1)
        for place, (text, count) in enumerate(zip(shown, engine.counts(UNITS, clauses), strict=True))
    ]


def _walk(listed: _List, bound: str, forwards: bool, count: int) -> Iterator[str]:
    """It leaps over the rest of a term that thousands of records share."""
    seen: set[str] = set()
    while len(seen) < count:
        fresh: dict[str, str] = {}
        for text in listed.texts(bound, forwards):
            fresh.setdefault(listed.key(text), text)
        keys = [key for key in fresh if key and key not in seen]
        if not keys:
            return
        for key in keys[: count - len(seen)]:
            seen.add(key)
            yield fresh[key]
        bound = keys[-1] + AFTER_KEY if forwards else keys[-1]


def _list_of(condition: Condition, engine: Engine) -> _List:
    match condition.index.field:
        case indexes.TITLE:
            return _List(title_key, partial(_of_units, engine, "sort_title", "title"))
        case indexes.REFERENCE:
            return _List(_code_key, partial(_of_units, engine, "sort_reference", "reference_code"))
        case indexes.LEVEL:
            return _List(natural_key, partial(_among, _levels(engine)))
    return _List(name_order, partial(_names, _listed_names(condition)))


def _listed_names(condition: Condition) -> QuerySet[Name]:
    names = Name.objects.all()
    for thesaurus_id in each(condition.link.thesaurus_id):
        names = names.filter(listed_in=thesaurus_id)
    if condition.index.field == CREATOR:
        links = public_links().filter(descriptor=OuterRef("descriptor"), function__key=CREATOR)
        names = names.filter(Exists(links))
    return names


def _code_key(code: str) -> str:
    return natural_key(code)[:LONGEST_KEY].rstrip()


def _of_units(engine: Engine, sort: str, column: str, bound: str, forwards: bool) -> list[str]:
    following, without_value = After(sort, f"0{bound}"), After(sort, "1")
    clause = AllOf(filters=[following], excluded=[without_value]) if forwards else AllOf(excluded=[following])
    ids = engine.search(UNITS, Request(clause, sort, limit=_BATCH, descending=not forwards)).ids
    texts = dict(public_units().filter(id__in=ids).values_list("id", column))
    return [texts[id] for id in ids if id in texts]


def _names(names: QuerySet[Name], bound: str, forwards: bool) -> list[str]:
    """Only a public name has a place."""
    if forwards:
        names = names.filter(place__gte=bound).order_by("place")
    else:
        names = names.filter(place__gte=AFTER_KEY.strip(), place__lt=bound).order_by("-place")
    return list(names.values_list("text", flat=True)[:_BATCH])


def _levels(engine: Engine) -> list[str]:
    used = engine.search(UNITS, Request(AllOf(), facets={"level": len(LEVELS)})).facets["level"]
    names = [gettext(LEVELS[level]) for level, _ in used if level in LEVELS and level != OTHER_LEVEL]
    return sorted(names + [name for name, _ in values.own_levels(engine)], key=natural_key)


def _among(texts: list[str], bound: str, forwards: bool) -> list[str]:
    found = [text for text in texts if (f"{natural_key(text)}  " > bound) == forwards]
    return found if forwards else found[::-1]
