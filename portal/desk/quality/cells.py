"""The cells of each list, for one page of what it found. None makes a query for each row."""

from collections.abc import Sequence
from pathlib import PurePath
from typing import Any, NamedTuple

from django.db.models import prefetch_related_objects
from django.urls import reverse
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from curation.quality import closures
from descriptors.link_rows import decode_record
from descriptors.models import Descriptor, LinkRow, Reference, Relation, ResourceRelation
from descriptors.namesakes import distinguished
from holdings.models import Unit
from portal.templatetags.portal import grouped
from search.models import FruitlessSearch


class Cell(NamedTuple):
    text: object
    address: str = ""


def _form_of(record: Descriptor | Unit) -> Cell:
    name = record._meta.label_lower.replace(".", "_")
    return Cell(record, reverse(f"admin:{name}_change", args=[record.id]))


def _words(*parts: str) -> Cell:
    return Cell(" · ".join(dict.fromkeys(filter(None, parts))))


def descriptors(found: Sequence[Descriptor]) -> list[list[Cell]]:
    prefetch_related_objects(found, "thesaurus")
    return [
        [_form_of(d.descriptor), Cell(d.place), Cell(d.dates), Cell(grouped(d.link_count))]
        for d in distinguished(found)
    ]


def relations(found: Sequence[Relation]) -> list[list[Cell]]:
    prefetch_related_objects(found, "descriptor", "role")
    return [[_form_of(r.descriptor), Cell(r.role), _words(r.target_name, r.target_identifier)] for r in found]


def references(found: Sequence[Reference]) -> list[list[Cell]]:
    prefetch_related_objects(found, "descriptor", "heading")
    return [
        [
            _form_of(r.descriptor),
            Cell(r.get_kind_display()),
            _words(r.heading.name, r.heading.identifier) if r.heading else Cell(""),
        ]
        for r in found
    ]


def resources(found: Sequence[ResourceRelation]) -> list[list[Cell]]:
    prefetch_related_objects(found, "descriptor", "function")
    return [[_form_of(r.descriptor), Cell(r.function), _words(r.text, r.identifier)] for r in found]


def link_rows(found: Sequence[LinkRow]) -> list[list[Cell]]:
    return [
        [
            _words(record.mention.name, record.mention.identifier),
            Cell(record.function),
            _words(row.reference_code, row.unit_title, row.unit_identifier),
            Cell(PurePath(row.path).name),
        ]
        for row in found
        for record in [decode_record(row.record)]
    ]


def lost_in_registers(found: Sequence[dict[str, Any]]) -> list[list[Cell]]:
    return [
        [
            Cell(tie["label"], reverse(f"admin:registers_{tie['register']}_change", args=[tie["entry"]])),
            Cell(_("object") if tie["register"] == "object" else _("accession")),
            Cell(tie["lost"]),
        ]
        for tie in found
    ]


def endings(found: Sequence[Unit]) -> list[list[Cell]]:
    return [
        [
            _form_of(ending.unit),
            Cell(ending.unit.level_label),
            Cell(date_format(ending.last_day) if ending.last_day else ""),
            Cell(_outcome(ending)),
        ]
        for ending in closures.endings(found, timezone.localdate())
    ]


def _outcome(ending: closures.Ending) -> str:
    if not ending.unit.hidden:
        return _("Records can be ordered")
    return _("The description becomes public") if ending.then_visible else _("It stays hidden")


def searches(found: Sequence[FruitlessSearch]) -> list[list[Cell]]:
    return [
        [
            Cell(s.words, f"{reverse('descriptors' if s.of_descriptors else 'search')}?{s.parameters}"),
            Cell(_("Descriptors") if s.of_descriptors else _("Holdings")),
            Cell(grouped(s.count)),
            Cell(date_format(s.last_day)),
        ]
        for s in found
    ]
