"""Whether a SIP has been imported before.

The evidence that serves for finding aids misleads here. Title and codes come from the options, and the
transfers of one office share their filing plan, often their ids, and sometimes their number.
"""

from collections import Counter
from collections.abc import Collection, Iterable

from django.db.models import Q

from formats.dates import Span
from formats.digest import digest, short_digest
from formats.ech0160 import Naming
from holdings.aggregation import ABOVE_FILE
from holdings.models import Source, Unit
from ingest.units.spool import Spool

_OF_BYTES = 24


def digest_of(fingerprint: str, naming: Naming) -> str:
    """For `Source.digest`. It begins alike for the same `metadata.xml` under whatever options."""
    return fingerprint[:_OF_BYTES] + short_digest(naming)


def earlier_and_rival(
    spool: Spool, path: str, own_digest: str, taken: Collection[int], replace: bool
) -> tuple[Source | None, Source | None]:
    """The source that this SIP updates, or else one that it could be mistaken for."""
    if same := Source.objects.filter(digest__startswith=own_digest[:_OF_BYTES]).first():
        return same, None
    top = spool.top
    agreeing = Q(path=path) | Q(reference_code=top.reference_code)
    if top.source_id:
        agreeing |= Q(identifier=top.source_id)
    rivals = sorted(
        Source.objects.filter(agreeing),
        key=lambda s: (s.path != path, s.reference_code != top.reference_code, -s.id),
    )
    for source in rivals:
        is_in_place = (source.path, source.identifier) == (path, top.source_id)
        if source.id not in taken and (replace or (is_in_place and _has_same_records(source, spool))):
            return source, None
    return None, next(iter(rivals), None)


def _has_same_records(source: Source, spool: Spool) -> bool:
    """At least half of its dossiers, Mappen and documents keep id, title and dates."""
    stored = Unit.objects.filter(source=source).values_list("level", "identifier", "title", "dates")
    old = _records(stored.iterator(10_000))
    new = _records((unit.level, unit.source_id, unit.title, unit.dates) for unit in spool)
    return 2 * (old & new).total() >= old.total()


def _records(units: Iterable[tuple[str, str, str, list[Span]]]) -> Counter[int]:
    return Counter(digest(unit) for unit in units if unit[0] not in ABOVE_FILE)
