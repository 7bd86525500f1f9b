"""Cases from labelled word forms. `labels.toml` explains their keys."""

import fnmatch
from collections.abc import Iterator, Sequence

import msgspec

from benchmarks.relevance.cases import Case
from benchmarks.relevance.records import Record, words

TYPED_IN_TITLE, TYPED, OTHER_FORM = 3, 2, 1


class BadLabel(Exception):
    """It does not fit the text, so it would measure nothing."""


class _Label(msgspec.Struct, forbid_unknown_fields=True):
    find: str | list[str] = []
    allow: str | list[str] = []
    never: str = ""
    never_below: str = ""
    means: str = ""


def labelled_cases(toml: str, records: Sequence[Record]) -> Iterator[Case]:
    vocabulary = {form for record in records for form in record.own_forms}
    for kind, labels in msgspec.toml.decode(toml, type=dict[str, dict[str, _Label]]).items():
        for query, label in labels.items():
            try:
                yield _case(kind, query, label, records, vocabulary)
            except BadLabel as cause:
                raise BadLabel(f'{kind}, "{query}": {cause}') from None


def _case(kind: str, query: str, label: _Label, records: Sequence[Record], vocabulary: set[str]) -> Case:
    typed = words(label.means or query)
    never, never_below = _forms(label.never, vocabulary), _forms(label.never_below, vocabulary)
    find, allow = (_for_each_word(given, typed, vocabulary) for given in (label.find, label.allow))
    needed = [{word} | forms for word, forms in zip(typed, find, strict=True)]
    related = [forms | more - never for forms, more in zip(needed, allow, strict=True)]

    answering = [record for record in records if _answers(record, typed, related)]
    grades = {record.id: _grade(record, typed) for record in answering if _answers(record, typed, needed)}
    allowed = frozenset(record.id for record in answering) - grades.keys()
    barred = {r.id for r in records if never & r.own_forms or never_below & r.forms_above}
    forbidden = frozenset(barred - grades.keys() - allowed)
    if not (forbidden if never or never_below else grades):
        raise BadLabel("it applies to no unit.")
    return Case(kind, query, grades, frozenset(allowed), forbidden)


def _answers(record: Record, typed: list[str], forms: list[set[str]]) -> bool:
    """Each word is in the unit or in a title above it, and at least one is in the unit."""
    own = [bool(f & record.own_forms) or record.is_of_year(w) for w, f in zip(typed, forms, strict=True)]
    return any(own) and all(is_own or f & record.forms_above for is_own, f in zip(own, forms, strict=True))


def _grade(record: Record, typed: list[str]) -> int:
    if record.title_forms.issuperset(typed):
        return TYPED_IN_TITLE
    return TYPED if record.own_forms.issuperset(typed) else OTHER_FORM


def _for_each_word(given: str | list[str], typed: list[str], vocabulary: set[str]) -> list[set[str]]:
    entries = [given] if isinstance(given, str) else given or [""] * len(typed)
    if len(entries) != len(typed):
        raise BadLabel(f"it has {len(typed)} words, and forms for {len(entries)}.")
    return [_forms(entry, vocabulary) for entry in entries]


def _forms(patterns: str, vocabulary: set[str]) -> set[str]:
    forms = set()
    for pattern in patterns.split():
        if not (found := fnmatch.filter(vocabulary, pattern)):
            raise BadLabel(f'"{pattern}" is not in the text.')
        forms.update(found)
    return forms
