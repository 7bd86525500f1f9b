"""Whether a table of units is a new state of one that was imported before.

A table has no one top unit to know it by, so only its path and its rows can tell.
"""

from collections import Counter
from collections.abc import Collection

from formats.text import sort_key
from holdings.bulk import batches
from holdings.models import Source, Unit
from ingest.units.matching import agreeing
from ingest.units.sources import Earlier, outlines_of, stored_outlines
from ingest.units.spool import Spool

_MOST_RIVALS = 20


def earlier_forest(spool: Spool, path: str, taken: Collection[int], replace: bool) -> Earlier:
    new = spool.outlines.values()
    codes, contents = {unit.code for unit in new} - {0}, Counter(unit.digest for unit in new)
    shared = _sources_sharing(spool)
    at_path = list(Source.objects.filter(path=path).order_by("-id"))
    others = Source.objects.exclude(path=path).in_bulk(
        [id for id, _ in shared.most_common(_MOST_RIVALS) if id]
    )
    clash = None
    for source in [*at_path, *sorted(others.values(), key=lambda source: -shared[source.id])]:
        old = stored_outlines(source)
        alike = agreeing(new, old)
        same_codes = {id for id, unit in old.items() if unit.code in codes}
        if source.id in taken:
            is_same = Counter(unit.digest for unit in old.values()) == contents
        elif source.path == path:  # Such as "export.csv", which an archive uses for one fonds after another.
            is_same = replace or 2 * len(alike | same_codes) >= min(len(old), len(new))
        elif replace:
            is_same = bool(alike | same_codes)
        else:
            is_table = not (source.identifier or source.reference_code or source.title)
            is_same = is_table and 2 * len(alike) > len(old)
        if is_same:
            return Earlier(source, old)
        if source.path == path or alike or same_codes:
            clash = clash or source
    # A source goes when an archivist deletes its first top unit, and leaves its other trees behind.
    orphans = outlines_of(Unit.objects.filter(source=None).exclude(digest=0)) if None in shared else {}
    alike = agreeing(new, orphans)
    own = {id: unit for id, unit in orphans.items() if id in alike or (alike and unit.code in codes)}
    return Earlier(None, own, clash)


def _sources_sharing(spool: Spool) -> Counter[int | None]:
    """How many units of each source have the code of a row, or else its id, or else its content."""
    shared: Counter[int | None] = Counter()
    for batch in batches(spool):
        keys = {sort_key(unit.reference_code) for unit in batch} - {""}
        identifiers = {unit.source_id for unit in batch if not unit.reference_code} - {""}
        bare = [spool.outlines[u.number].digest for u in batch if not (u.reference_code or u.source_id)]
        for units in (
            Unit.objects.filter(reference_key__in=keys),
            Unit.objects.filter(identifier__in=identifiers),
            Unit.objects.filter(reference_key="", identifier="", digest__in=bare),
        ):
            shared.update(units.values_list("source_id", flat=True))
    return shared
