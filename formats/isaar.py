"""The elements of a descriptor: ISAAR(CPF), ISDF, and the user group's forms for subjects and places.

Names (5.1.2 to 5.1.5), identifiers (5.1.6, 5.4.1), relations (5.3) and links (6) are lists of their
own on the record. Forms, pages, index and API derive from this table. The numbers are
ISAAR(CPF)'s. Of ISDF's elements only type and classification have no counterpart there.
"""

from formats.elements import Element
from formats.elements import gettext_noop as _
from formats.records import AUTHORITY_KINDS, Kind

OWN_AREA = "own"
"""It holds the fields that a thesaurus adds."""
OWN_PREFIX = "own_"
"""Leads their keys, in a description and wherever a standard element's key may stand."""

OWN_KEY = r"[a-z][a-z0-9]*(_[a-z0-9]+)*"
"""What follows that prefix."""

AREAS = {"5.1": _("Identity"), "5.2": _("Description"), OWN_AREA: _("Further details"), "5.4": _("Control")}

KINDS = {
    Kind.PERSON: _("Person"),
    Kind.FAMILY: _("Family"),
    Kind.CORPORATE_BODY: _("Corporate body"),
    Kind.PLACE: _("Place"),
    Kind.SUBJECT: _("Subject"),
    Kind.ACTIVITY: _("Activity"),
}

_TERMS = frozenset({Kind.PLACE, Kind.SUBJECT, Kind.ACTIVITY})
_GROUPS = frozenset({Kind.FAMILY, Kind.CORPORATE_BODY})
_BODIES = frozenset({Kind.CORPORATE_BODY})
_ACTIVITIES = frozenset({Kind.ACTIVITY})

# ISDF 5.1.1. Each row has the code word's label, and its German, French and Italian.
_ACTIVITY_TYPES = {
    "function": [_("Function (of a body)"), "Aufgabe", "Fonction", "Funzione"],
    "subfunction": [_("Subfunction"), "Teilaufgabe", "Sous-fonction", "Sottofunzione"],
    "process": [_("Business process"), "Geschäftsprozess", "Processus", "Processo"],
    "activity": [_("Activity"), "Tätigkeit", "Activité", "Attività"],
    "task": [_("Task"), "Arbeitsschritt", "Tâche", "Compito"],
    "transaction": [_("Transaction"), "Transaktion", "Transaction", "Transazione"],
}

ELEMENTS = {
    element.key: element
    for element in [
        Element("identity_note", "5.1", _("Note on the name"), kinds=AUTHORITY_KINDS),
        Element(
            "activity_type",
            "5.1",
            _("Type of activity"),
            choices={word: labels[0] for word, labels in _ACTIVITY_TYPES.items()},
            wordings=_ACTIVITY_TYPES,
            kinds=_ACTIVITIES,
        ),
        Element("activity_class", "5.1", _("Class in a scheme of activities"), kinds=_ACTIVITIES),
        Element("dates", "5.2.1", _("Dates of existence"), column=True),
        Element("dates_note", "5.2.1", _("Note on the dates")),
        Element("history", "5.2.2", _("History")),
        Element("definition", "5.2.2", _("Description"), kinds=_TERMS),
        Element("places", "5.2.3", _("Places"), kinds=AUTHORITY_KINDS),
        Element("legal_status", "5.2.4", _("Legal status"), kinds=_BODIES),
        Element("functions", "5.2.5", _("Functions and activities"), kinds=AUTHORITY_KINDS),
        Element("occupations", "5.2.5", _("Occupations"), kinds=AUTHORITY_KINDS),
        Element("mandates", "5.2.6", _("Mandates"), kinds=AUTHORITY_KINDS | {Kind.ACTIVITY}),
        Element("structure", "5.2.7", _("Internal structure or genealogy"), kinds=_GROUPS),
        Element("context", "5.2.8", _("General context"), kinds=AUTHORITY_KINDS),
        Element("languages_used", "5.2", _("Languages used"), kinds=AUTHORITY_KINDS),
        Element("other_description", "5.2", _("Further description")),
        Element("bibliography", "5.2", _("Bibliography")),
        # The address is the attribute `uri`, else the text.
        Element("external_links", "5.2", _("External links")),
        Element("institution", "5.4.2", _("Institution"), searched=False),
        Element("rules", "5.4.3", _("Rules or conventions"), searched=False),
        Element("status", "5.4.4", _("Status"), searched=False),
        Element("detail", "5.4.5", _("Level of detail"), searched=False),
        Element("maintenance", "5.4.6", _("Dates of creation and revision"), searched=False),
        Element("record_language", "5.4.7", _("Language and script of the record"), searched=False),
        Element("sources", "5.4.8", _("Sources")),
        Element("maintenance_notes", "5.4.9", _("Maintenance notes"), searched=False),
    ]
}

DESCRIPTION_ELEMENTS = {key: element for key, element in ELEMENTS.items() if not element.column}


def area_of(element: Element) -> str:
    return element.number[:3]


def is_own(key: str) -> bool:
    return key.startswith(OWN_PREFIX)
