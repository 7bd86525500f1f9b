"""Actions, tables, columns and their values in an archivist's words."""

from collections.abc import Iterator, Mapping
from datetime import date, datetime
from typing import Any

from django.db import models
from django.utils import formats, timezone
from django.utils.functional import Promise
from django.utils.text import capfirst
from django.utils.translation import gettext, pgettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from descriptors.models import Descriptor, OwnField
from formats import isaar, isad
from formats.elements import Element
from formats.records import NameForm, Value
from history.models import Change
from history.recording import Action
from history.tables import Table, derived, is_bookkeeping, owners
from holdings.fields import DescriptionField, KeptField, KeysField, SpansField
from holdings.models import LAST, Unit

ACTIONS: dict[str, Any] = {
    Action.ADD: pgettext_lazy("change", "Addition"),
    Action.EDIT: pgettext_lazy("change", "Edit"),
    Action.DELETE: pgettext_lazy("change", "Deletion"),
    Action.MOVE: pgettext_lazy("change", "Move"),
    Action.PUBLISH: pgettext_lazy("change", "Publication"),
    Action.WITHDRAW: pgettext_lazy("change", "Withdrawal"),
    Action.LINK: pgettext_lazy("change", "Linking"),
    Action.REVIEW: pgettext_lazy("change", "Review of proposals"),
    Action.REPLACE: pgettext_lazy("change", "Replacement"),
    Action.BULK_UPDATE: pgettext_lazy("change", "Bulk update"),
    Action.MERGE: pgettext_lazy("change", "Merge"),
    Action.IMPORT: pgettext_lazy("change", "Import"),
    Action.UNDO: pgettext_lazy("change", "Reversal"),
}

# For what no form shows, and so has no label of its own.
_TABLES = {
    "descriptors.ResourceRelation": _("related resource"),
    "preservation.Pairing": _("pairing with a finding aid"),
    "curation.DistinctPair": _("pair that is no duplicate"),
}
_COLUMNS = {
    "dates": _("Dates"),
    "kept": _("What has no field"),
    "hidden_fields": _("Hidden fields"),
    "image": _("Picture"),
    "logo": _("Logo"),
    "text": _("Text"),
    "note": _("note"),
    "identifier": _("identifier"),
}
# Names of records that the row points to as well.
_COPIES = {("curation.Decision", "unit_label"), ("curation.Decision", "descriptor_name")}


def title_of(change: Change) -> str:
    action = ACTIONS.get(change.action, change.action)
    return f"{action}: {change.subject}" if change.subject else str(action)


def author_of(change: Change) -> str:
    return change.archivist_name or gettext("Command line")


def table_label(table: Table) -> str:
    if is_bookkeeping(table):
        return gettext("Record of an import")
    return str(capfirst(_TABLES.get(table._meta.label, table._meta.verbose_name)))


def column_label(field: Any) -> str:
    """Empty for a column that only the machine reads."""
    if field.column in derived(field.model) or (field.is_relation and is_bookkeeping(field.related_model)):
        return ""
    if (field.model._meta.label, field.name) in _COPIES:
        return ""
    if isinstance(field.verbose_name, Promise):
        return capfirst(str(field.verbose_name))
    if field.is_relation:
        return table_label(field.related_model)
    if field.name == "dates" and field.model is Descriptor:
        return gettext(isaar.ELEMENTS["dates"].label)
    if field.name == "dates" and owners(field.model):
        return pgettext("of a link or relation", "Dates")
    is_entered = field.editable or field.name not in ("identifier", "text")
    return str(capfirst(_COLUMNS.get(field.name, ""))) if is_entered else ""


def shown(field: models.Field, value: Any) -> str:
    """Of a column that is neither a description nor a foreign key."""
    if field.choices and value in (labels := dict(field.flatchoices)):
        return str(labels[value])
    match field.to_python(value):
        case None:
            return ""
        case bool(truth):
            return gettext("Yes") if truth else gettext("No")
        case bytes() | memoryview() as data:
            return gettext("Picture of %s bytes") % len(data) if data else ""
        case datetime() as time:
            return formats.date_format(timezone.localtime(time), "SHORT_DATETIME_FORMAT")
        case date() as day:
            return formats.date_format(day, "SHORT_DATE_FORMAT")
        case list(items):
            return _listed(field, items)
        case other if (field.name, other) == ("position", LAST):
            return ""
        case other if (field.name, other) == ("form", NameForm.PREFERRED):
            return gettext("preferred name")
        case other:
            return str(other)


def _listed(field: models.Field, items: list[Any]) -> str:
    if isinstance(field, SpansField):
        return "; ".join(_marked(span.label, span.internal) for span in items)
    if isinstance(field, KeptField):
        return "\n".join(f"{item.path}: {item.text}" for item in items)
    if isinstance(field, KeysField):
        return ", ".join(
            gettext(isaar.ELEMENTS[key].label) if key in isaar.ELEMENTS else key for key in items
        )
    return ", ".join(map(str, items))


def described(
    field: DescriptionField, before: str | None, after: str | None
) -> Iterator[tuple[str, str, str]]:
    """For each element that differs: its label, and its values before and after."""
    old, new = (field.to_python(value or "{}") for value in (before, after))
    standard: Mapping[str, Element] = isad.ELEMENTS if field.model is Unit else isaar.ELEMENTS
    for key in [key for key in {**standard, **old, **new} if old.get(key) != new.get(key)]:
        element = standard.get(key)
        choices = (element and element.choices) or {}
        texts = ["\n".join(_value(value, choices) for value in side.get(key, [])) for side in (old, new)]
        yield gettext(element.label) if element else _own_label(key), texts[0], texts[1]


def _own_label(key: str) -> str:
    own = OwnField.objects.filter(key=key.removeprefix(isaar.OWN_PREFIX)).first()
    return own.label if own else key


def _value(value: Value, choices: Mapping[str, str]) -> str:
    text = gettext(choices[value.text]) if value.text in choices else value.text
    pieces = [text, *(span.label for span in value.dates), *(_value(part, {}) for part in value.parts)]
    return _marked("; ".join(dict.fromkeys(filter(None, pieces))), value.internal)


def _marked(text: str, internal: bool) -> str:
    return f"{text} ({gettext('internal')})" if internal else text
