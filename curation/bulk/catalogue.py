"""Which fields units and descriptors have for a bulk change, with labels in the reader's language."""

from collections.abc import Mapping

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from curation.bulk.drafts import Record
from curation.bulk.fields import Column, Dates, Described, Field, OfParts
from descriptors.models import Descriptor, OwnField, Thesaurus
from formats import isaar, isad
from formats.elements import Element
from holdings.models import Unit

MODELS: dict[str, type[Record]] = {"unit": Unit, "descriptor": Descriptor}
_ACCESS = "4.1"


def fields_of(model: str) -> dict[str, Field]:
    return {field.key: field for field in (_of_units() if model == "unit" else _of_descriptors())}


def _of_units() -> list[Field]:
    return [
        Column(key="reference_code", column="reference_code", label=_("Reference code")),
        Column(key="title", column="title", label=_("Title")),
        Dates(key="dates", column="dates", label=_("Dates"), repeats=True, governs_access=True),
        _choice("level", _("Level of description"), _translated(isad.LEVELS), governs_access=True),
        Column(key="level_name", column="level_name", label=capfirst(_("the archive's own level"))),
        _flag("publishable", _("publishable"), governs_access=True),
        *map(_standard, isad.DESCRIPTION_ELEMENTS.values()),
        OfParts(key="link_notes", column="links__note", label=_("Notes on links")),
    ]


def _of_descriptors() -> list[Field]:
    thesauri = {str(thesaurus.id): thesaurus.label for thesaurus in Thesaurus.objects.all()}
    return [
        Column(key="name", column="name", label=capfirst(_("preferred name")), required=True),
        OfParts(key="names", column="names__text", label=_("Other names"), required=True),
        OfParts(key="identifiers", column="identifiers__value", label=_("Identifiers"), required=True),
        Dates(key="dates", column="dates", label=_("Dates of existence"), repeats=True, governs_access=True),
        _choice("thesaurus_id", _("thesaurus"), thesauri, governs_access=True),
        _choice("kind", _("kind"), {kind.value: _(label) for kind, label in isaar.KINDS.items()}),
        _flag("publishable", _("publishable"), governs_access=True),
        _flag("controlled", _("controlled"), governs_access=True),
        _flag("linkable", _("linkable")),
        *map(_standard, isaar.DESCRIPTION_ELEMENTS.values()),
        *map(_own, OwnField.objects.filter(hidden=False).select_related("thesaurus")),
        OfParts(key="relation_notes", column="relations__note", label=_("Notes on relations")),
        OfParts(
            key="relation_names", column="relations__target_name", label=_("Names in external relations")
        ),
        OfParts(
            key="relation_addresses",
            column="relations__target_identifier",
            label=_("Addresses in external relations"),
        ),
        OfParts(key="credit", column="portrait__credit", label=capfirst(_("credit line")), required=True),
    ]


def _choice(column: str, label: str, choices: Mapping[str, str], governs_access: bool = False) -> Field:
    return Column(
        key=column,
        column=column,
        label=str(capfirst(label)),
        choices=choices,
        required=True,
        governs_access=governs_access,
    )


def _flag(column: str, label: str, governs_access: bool = False) -> Field:
    return _choice(column, label, {"True": _("Yes"), "False": _("No")}, governs_access)


def _standard(element: Element) -> Field:
    return Described(
        key=element.key,
        column="description",
        label=_(element.label),
        element=element,
        choices=_translated(element.choices) if element.choices else None,
        repeats=element.key not in ("closure_end", "closure_period"),
        governs_access=element.number == _ACCESS,
    )


def _own(field: OwnField) -> Field:
    return Described(
        key=f"{field.thesaurus_id}.{field.element_key}",
        column="description",
        label=f"{field.label} ({field.thesaurus.label})",
        element=field.element,
        choices=field.element.choices,
        repeats=True,
        thesaurus_id=field.thesaurus_id,
    )


def _translated(labels: Mapping[str, str]) -> dict[str, str]:
    return {key: _(label) for key, label in labels.items()}
