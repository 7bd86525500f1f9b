"""What `sortBy` asks for."""

from collections.abc import Mapping, Sequence

from formats.cql.diagnostics import Diagnostic
from formats.cql.tree import SortKey
from search.cql.indexes import index_named, prefix_of

MODIFIERS = ("ascending", "descending", "ignoreCase", "ignoreAccents", "missingHigh")

_REFUSALS = {"respectcase": 91, "missingomit": 92, "missingfail": 92, "missinglow": 92, "missingvalue": 92}


def order_of(keys: Sequence[SortKey], sorts: Mapping[str, str]) -> tuple[str, bool]:
    """The sort field, and whether it descends. `sorts` has the sort field for an index's field."""
    if len(keys) > 1:
        raise Diagnostic(84, 1)
    (key,) = keys
    try:
        field = sorts[index_named(key.index).field]
    except (Diagnostic, KeyError):
        raise Diagnostic(88, key.index) from None
    for modifier in key.modifiers:
        name = modifier.name
        if (
            prefix_of(name) not in ("", "sort")
            or name.name not in map(str.lower, MODIFIERS)
            or modifier.value
        ):
            raise Diagnostic(_REFUSALS.get(name.name, 82), name)
    directions = {modifier.name.name for modifier in key.modifiers} & {"ascending", "descending"}
    if len(directions) > 1:
        raise Diagnostic(90, "ascending and descending")
    return field, "descending" in directions
