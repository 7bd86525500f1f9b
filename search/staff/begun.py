"""Units for a text that is being typed at the desk."""

from itertools import chain, zip_longest

from holdings.models import Unit
from search.engines.base import Request
from search.layout import STAFF, UNITS
from search.queries import UnitQuery
from search.readiness import ready_engine
from search.staff.hits import not_superseded
from search.staff.links import StaffLinkClauses
from search.suggestions.codes import units_by_code
from search.unit_clauses import UnitClauses


def units_for(text: str, limit: int) -> list[Unit]:
    """Codes that begin so come first. Scores of two indexes do not compare, so their best take turns."""
    if not text:
        return []
    engine = ready_engine()
    ranked = UnitClauses(UnitQuery(text=text), StaffLinkClauses(engine)).ranked()
    best = zip_longest(
        engine.search(UNITS, Request(not_superseded(ranked), limit=limit)).ids,
        engine.search(STAFF, Request(ranked, limit=limit)).ids,
    )
    ids = list(filter(None, chain.from_iterable(best)))
    units = Unit.objects.defer("kept").in_bulk(ids)
    worded = [units[id] for id in ids if id in units]
    return list(dict.fromkeys([*units_by_code(text, limit, Unit.objects.all()), *worded]))[:limit]
