"""Whether a file is a new finding aid, or a new state of one that was imported before."""

from collections import Counter
from collections.abc import Callable, Collection, Hashable
from dataclasses import dataclass, field

from django.db.models import Q, QuerySet

from holdings.models import Source, Unit
from holdings.tree import PLAN_ORDER
from ingest.units.matching import Outline, Outlines, outline
from ingest.units.spool import Spool

_MOST_RIVALS = 20


@dataclass(slots=True)
class Earlier:
    source: Source | None = None
    outlines: Outlines = field(default_factory=dict)
    clash: Source | None = None
    """Another finding aid with the same id or reference code."""


def earlier_state(spool: Spool, path: str, taken: Collection[int], replace: bool) -> Earlier:
    """`taken` are the sources of this run's other files: two files of one delivery are never one."""
    top = spool.top
    marks = {"identifier": top.source_id, "reference_code": top.reference_code, "title": top.title}
    agreeing = Q(path=path)
    for column, value in marks.items():
        if value:
            agreeing |= Q(**{column: value})

    def agreement(source: Source) -> set[str]:
        return {
            column
            for column, value in (marks | {"path": path}).items()
            if value == getattr(source, column) != ""
        }

    rivals = sorted(
        Source.objects.filter(agreeing),
        key=lambda source: (source.path != path, -len(agreement(source)), -source.id),
    )
    for source in [source for source in rivals if source.id not in taken][:_MOST_RIVALS]:
        stored = stored_outlines(source)
        old = [unit for id, unit in stored.items() if id != source.top_unit_id]
        new = [unit for number, unit in spool.outlines.items() if number]
        recoded = "" != top.reference_code != source.reference_code != ""
        if agreement(source) == {"title"} and recoded:
            # Two fonds of one title may follow one filing plan. Only codes below can show that they are one.
            new = [unit for unit in new if unit.code]
        if is_same(agreement(source), old, new, recoded) or (replace and agreement(source) - {"title"}):
            return Earlier(source, stored)
    return Earlier(clash=next((source for source in rivals if agreement(source) - {"title"}), None))


def is_same(agreement: set[str], old: list[Outline], new: list[Outline], recoded: bool = False) -> bool:
    """From what agrees of the two files and their top units, and from the units below these.

    `recoded` says that both top units have a reference code, and not the same.
    """

    def shared(evidence: Callable[[Outline], Hashable]) -> int:
        return (Counter(map(evidence, old)) & Counter(map(evidence, new))).total()

    alike = shared(lambda unit: (unit.code, unit.title))
    if agreement == {"path"}:  # Such as "export.xml", which an archive uses for one fonds after another.
        return 2 * alike > len(old)
    if "path" in agreement:
        same_titles = 2 * shared(lambda unit: unit.title) > len(old)
        return ("title" in agreement and not recoded) or alike > 0 or not old or (recoded and same_titles)
    if "identifier" in agreement and (2 * alike >= len(old) if old else "title" in agreement):
        return True
    if {"reference_code", "title"} <= agreement and alike == len(old) > 0:
        return True
    return 2 * shared(lambda unit: unit.digest) > len(old)


def stored_outlines(source: Source) -> dict[int, Outline]:
    return outlines_of(Unit.objects.filter(source=source))


def outlines_of(units: QuerySet[Unit]) -> dict[int, Outline]:
    rows = units.order_by(*PLAN_ORDER).values_list(
        "id", "parent_id", "identifier", "reference_code", "title", "digest"
    )
    return {row[0]: outline(*row[1:]) for row in rows.iterator(10_000)}


def superseding(digest: str) -> QuerySet[Source]:
    """The finding aids of which a file with this digest is a former state."""
    return Source.objects.filter(former_digests__contains=digest)
