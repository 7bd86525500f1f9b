"""Whether a form is out of date, and how its input fits the record as it is now.

The page carries digests of all that it showed. So a field that the person has not touched can take the
colleague's value, and saving again loses the work of neither.
"""

from collections.abc import Iterator, Sequence
from typing import Any

import msgspec
from django import forms
from django.db.models import Model
from django.http import QueryDict

from formats.digest import short_digest
from history.tables import columns, derived
from holdings.fields import RecordField, to_json

FIELD = "_as_shown"
_STORED = ""
"""In the place of a field's name, for the stored row: a form does not show all, such as a picture."""

Digests = dict[str, str]


class Shown(msgspec.Struct, array_like=True):
    entry: int
    """The history's latest entry at the time."""
    record: Digests
    tables: dict[str, dict[str, Digests]]
    """By prefix, and then by the row's id."""

    def __str__(self) -> str:
        return to_json(self)

    def is_like(self, other: "Shown") -> bool:
        return (self.record, self.tables) == (other.record, other.tables)


def shown_in(form: forms.ModelForm, formsets: Sequence[Any], entry: int) -> Shown:
    """Of forms that are not bound."""
    tables = {rows.prefix: {str(f.instance.pk): _digests(f) for f in rows.initial_forms} for rows in formsets}
    return Shown(entry, _digests(form), tables)


def sent_with(data: QueryDict) -> Shown | None:
    """Digests that cannot be read fit no record."""
    if FIELD not in data:
        return None
    try:
        return msgspec.json.decode(str(data[FIELD]), type=Shown)
    except msgspec.MsgspecError:
        return Shown(0, {}, {})


def brought_up_to_date(
    data: QueryDict, then: Shown, form: forms.ModelForm, formsets: Sequence[Any]
) -> QueryDict:
    """The input for today's forms. A row that has gone is dropped, or is new if the person changed it."""
    merged = data.copy()
    _take_untouched(merged, form, then.record)
    for rows in formsets:
        _rebuild(merged, rows, then.tables.get(rows.prefix, {}))
    return merged


def typed_into(form: forms.BaseForm, data: QueryDict, then: Digests) -> Iterator[tuple[str, str]]:
    """The label and the input of each text field that the person has changed."""
    for bound in form.visible_fields():
        text = str(data.get(bound.name, "")).strip()
        if isinstance(bound.field, forms.CharField) and text and _digest([text]) != then.get(bound.name):
            yield str(bound.label), text


def _digests(form: forms.ModelForm) -> Digests:
    fields = {bound.name: _digest(_initial(bound)) for bound in _plain_fields(form)}
    return fields | {_STORED: _digest(_stored(form.instance))}


def _digest(texts: list[str]) -> str:
    return short_digest([text.replace("\r\n", "\n").strip() for text in texts if text.strip()])


def _stored(record: Model) -> list[str]:
    skipped = derived(type(record)) | record.get_deferred_fields()
    values = [
        (f, getattr(record, f.attname)) for name, f in columns(type(record)).items() if name not in skipped
    ]
    return [
        to_json(v) if isinstance(f, RecordField) or isinstance(v, memoryview) else repr(v) for f, v in values
    ]


def _plain_fields(form: forms.BaseForm) -> Iterator[forms.BoundField]:
    """Those that a browser sends as texts under one name."""
    return (
        bound for bound in form if not isinstance(bound.field.widget, forms.MultiWidget | forms.FileInput)
    )


def _initial(bound: forms.BoundField) -> list[str]:
    """As a browser would send it."""
    value, widget = bound.value(), bound.field.widget
    if isinstance(widget, forms.CheckboxInput):
        return ["on"] if value else []
    if isinstance(widget, forms.DateInput | forms.NullBooleanSelect):
        value = widget.format_value(value)
    values = value if isinstance(value, list | tuple) else [value]
    return ["" if item is None else str(item) for item in values]


def _take_untouched(data: QueryDict, form: forms.BaseForm, then: Digests) -> None:
    for bound in _plain_fields(form):
        # A field that the page did not have counts as one that was left empty.
        if _digest(data.getlist(bound.name)) == then.get(bound.name, _digest([])):
            _put(data, bound.name, _initial(bound))


def _put(data: QueryDict, name: str, values: list[str]) -> None:
    if values:
        data.setlist(name, values)
    else:
        data.pop(name, None)


def _rebuild(data: QueryDict, rows: Any, then: dict[str, Digests]) -> None:
    """Today's rows come first, each with what was sent for it, and then the new ones."""
    key, sent = rows.model._meta.pk.name, take_rows(data, rows.prefix)
    by_id = {row[key]: row for row in sent if row.get(key)}
    rebuilt = []
    for form in rows.initial_forms:
        id = str(form.instance.pk)
        if row := by_id.pop(id, None):
            _take_untouched(row, form, then.get(id, {}))
        else:
            row = QueryDict(mutable=True)
            for bound in _plain_fields(form):
                _put(row, bound.name, _initial(bound))
        rebuilt.append(row)
    for id, row in by_id.items():
        digests = {name: digest for name, digest in then.get(id, {}).items() if name != _STORED}
        if not row.get("DELETE") and any(_digest(row.getlist(name)) != d for name, d in digests.items()):
            row[key] = ""
    rebuilt += [row for row in sent if not row.get(key)]
    for number, row in enumerate(rebuilt):
        for name, values in row.lists():
            data.setlist(f"{rows.prefix}-{number}-{name}", values)
    data[f"{rows.prefix}-INITIAL_FORMS"] = str(len(rows.initial_forms))
    data[f"{rows.prefix}-TOTAL_FORMS"] = str(len(rebuilt))


def take_rows(data: QueryDict, prefix: str) -> list[Any]:
    """Removes them from the data."""
    rows: dict[str, QueryDict] = {}
    for name in [name for name in data if name.startswith(f"{prefix}-")]:
        number, _, field = name.removeprefix(f"{prefix}-").partition("-")
        if number.isdecimal() and field:
            rows.setdefault(number, QueryDict(mutable=True)).setlist(field, data.getlist(name))
            del data[name]
    return [rows[number] for number in sorted(rows, key=lambda number: (len(number), number))]
