"""A record of the GND in the words of the descriptor's form, for the script that fills it in."""

from typing import Any

from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from descriptors.identifiers import tail
from formats.records import DescriptorRecord, Value
from portal.admin.forms import field_name

_PLACE_ROLES = {
    "placeOfBirth": _("place of birth"),
    "placeOfActivity": _("place of activity"),
    "placeOfExile": _("place of exile"),
    "placeOfDeath": _("place of death"),
    "placeOfBusiness": _("seat"),
}


def filling(record: DescriptorRecord, thesaurus_id: int | None) -> dict[str, Any]:
    """`single` are fields with one value, and `several` those that can take more.

    The thesaurus is for a new descriptor whose form stands on one of another kind.
    """
    source = gettext("Integrated Authority File (GND), %(number)s") % {"number": tail(record.source_id)}
    several = {key: [_worded(value) for value in values] for key, values in record.description.items()}
    return {
        "thesaurus": thesaurus_id,
        "single": {"kind": record.kind.value, "name": record.names[0].text, "dates_text": dates_of(record)},
        "several": {field_name(key): texts for key, texts in (several | {"sources": [source]}).items()},
        "position": None if record.latitude is None else [record.latitude, record.longitude],
        "names": [name.text for name in record.names],
        "identifiers": [
            {"value": record.source_id, "scheme": ""},
            *({"value": one.value, "scheme": one.scheme} for one in record.identifiers),
        ],
    }


def dates_of(record: DescriptorRecord) -> str:
    return "; ".join(span.label for span in record.dates)


def facts(record: DescriptorRecord) -> list[str]:
    """What tells namesakes apart."""
    keys = ("occupations", "places", "dates_note", "history", "definition")
    return [", ".join(map(_worded, record.description[key])) for key in keys if key in record.description]


def _worded(value: Value) -> str:
    role = _PLACE_ROLES.get(value.attributes.get("role", ""))
    return f"{value.text} ({role})" if role else value.text
