"""The units that a form or an address names."""

import re
from collections.abc import Iterable

from django.http import Http404

from holdings.models import Unit
from holdings.visibility import public_units
from portal.addresses import IdConverter


def unit_ids(values: Iterable[str]) -> list[int]:
    """In their order, and each once."""
    values = list(values)
    if not all(re.fullmatch(IdConverter.regex, value) for value in values):
        raise Http404
    return list(dict.fromkeys(map(int, values)))


def chosen_units(values: Iterable[str]) -> list[Unit]:
    """Those that are public. A page may be older than the hiding of one, and must still work for the rest."""
    ids = unit_ids(values)
    found = public_units().defer("kept").in_bulk(ids)
    if ids and not found:
        raise Http404
    return [found[id] for id in ids if id in found]
