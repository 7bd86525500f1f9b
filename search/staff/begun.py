"""Units for a text that is being typed at the desk."""

from holdings.models import Unit
from search.queries import UnitQuery, Window
from search.suggestions.codes import units_by_code
from search.unit_search import find_units


def units_for(text: str, limit: int) -> list[Unit]:
    if not text:
        return []
    worded = find_units(UnitQuery(text=text), Window(size=limit), with_facets=False).records
    return list(dict.fromkeys([*units_by_code(text, limit), *worded]))[:limit]
