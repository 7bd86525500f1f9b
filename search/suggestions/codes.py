"""Units for a reference code that is being typed. They are read along the database's index of codes."""

import re
from collections.abc import Iterator

from django.db.models import QuerySet

from formats.text import LAST_CHARACTER, code_parts, natural_key, word_key
from holdings.models import Unit
from holdings.visibility import public_units
from search.analysis import code_tokens
from search.clauses import Phrase
from search.engines.base import Request
from search.layout import UNITS
from search.readiness import ready_engine

_MOST_DIGITS_TO_COME = 6
_MOST_LEADS = 3
_SAMPLE_SIZE = 20
_AS_WRITTEN = re.compile(r"[0-9]+|[^\W_0-9]+")


def units_by_code(text: str, limit: int, among: QuerySet[Unit] | None = None) -> list[Unit]:
    """In the order of their codes. Punctuation and leading zeros need not be typed, nor how a code begins."""
    if not code_parts(text):
        return []
    among = public_units() if among is None else among
    found: dict[int, None] = {}
    for lead in _leads(text):
        found |= dict.fromkeys(_beginning_with(among, lead, text, limit))
        if len(found) >= limit:
            break
    ids = list(found)[:limit]
    units = among.defer("kept").in_bulk(ids)
    return [units[id] for id in ids if id in units]


def _leads(text: str) -> Iterator[str]:
    """Nothing, and then what stands before the typed parts in some codes: "StAAG" before "U.17/05"."""
    yield ""
    parts = code_tokens(text)
    if len(parts) < 2 or not any(part.isdigit() for part in parts):
        return
    leads: dict[str, None] = {}
    for whole in (parts, parts[:-1]):
        request = Request(Phrase("code_parts", whole), "sort_reference", limit=_SAMPLE_SIZE)
        sample = public_units().filter(id__in=ready_engine().search(UNITS, request).ids)
        for key in sorted(sample.values_list("reference_key", flat=True)):
            lead, is_in_it, _ = f"{key} ".partition(f" {natural_key(' '.join(whole))} ")
            leads |= {f"{lead} ": None} if is_in_it else {}
    yield from list(leads)[:_MOST_LEADS]


def _beginning_with(among: QuerySet[Unit], lead: str, text: str, limit: int) -> list[int]:
    codes = among.order_by("reference_key", "id").values_list("id", "reference_code")
    found = [
        row
        for low, high in _ranges(text)
        for row in codes.filter(reference_key__gte=lead + low, reference_key__lt=lead + high)[:limit]
    ]
    # "U.17/01" goes on as "U.17/0100". Only who has left out zeros means "U.17/0001".
    written = _written(text)
    return [id for id, code in found if written in _written(code)] or [id for id, _ in found]


def _ranges(text: str) -> Iterator[tuple[str, str]]:
    """Of the keys that the text can become. In a key a number is led by its length, so each has a range."""
    key, (*whole, last) = natural_key(text), code_parts(text)
    if not word_key(text[-1]):  # Punctuation has ended the last part.
        yield key, f"{key}!"
    elif last[0] > "9":
        yield key, key + LAST_CHARACTER
    else:
        stem, digits = natural_key(" ".join(whole)), last.lstrip("0")
        for length in range(len(last), len(last) + _MOST_DIGITS_TO_COME + 1):
            start = f"{stem} {length:02}{digits}".lstrip()
            yield start, start + LAST_CHARACTER


def _written(code: str) -> str:
    """Its parts with their leading zeros."""
    return "".join(f" {part}" for part in _AS_WRITTEN.findall(word_key(code)))
