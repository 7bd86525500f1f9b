"""The elements of ISAD(G), with xIsadg's additions. Forms, pages, index and API derive from this table."""

from formats.elements import Element
from formats.elements import gettext_noop as _

OTHER_LEVEL = "other level"

LEVELS = {
    "fonds": _("Fonds"),
    "sub-fonds": _("Sub-fonds"),
    "series": _("Series"),
    "sub-series": _("Sub-series"),
    "file": _("File"),
    "sub-file": _("Sub-file"),
    "item": _("Item"),
    "representation": _("Representation"),
    OTHER_LEVEL: _("Other level"),
}

AREAS = {
    "1": _("Identity"),
    "2": _("Context"),
    "3": _("Content and structure"),
    "4": _("Conditions of access and use"),
    "5": _("Allied materials"),
    "6": _("Notes"),
    "7": _("Description control"),
    "8": _("Further references and data"),
}

CONTENT_QUALIFIERS = {
    "includes": _("Includes"),
    "contains": _("Contains"),
    "contains_inter_alia": _("Contains among other things"),
    "contains_above_all": _("Contains mainly"),
    "contains_also": _("Also contains"),
    "contains_exclusively": _("Contains only"),
}
"""For the attribute `contentQualifier` of a value of `content`."""

_FORMS = {
    "text": _("Text"),
    "image": _("Images"),
    "audio": _("Sound"),
    "video": _("Moving images"),
    "structured_data": _("Structured data"),
    "hybrid": _("Mixed"),
}
_CARRIERS = {
    "digital": _("Digital"),
    "analog": _("Analogue"),
    "hybrid": _("Digital and analogue"),
    "not_defined": _("Not defined"),
}
_YES_NO = {"true": _("Yes"), "false": _("No")}
_PUBLICITY = {"public": _("Public"), "not_public": _("Not public"), "undefined": _("Not defined")}
_CLASSIFICATIONS = {
    "unclassified": _("Unclassified"),
    "in_house": _("For internal use"),
    "confidential": _("Confidential"),
    "secret": _("Secret"),
    "other": _("Other"),
}


def _access(key: str, label: str, choices: dict[str, str] | None = None) -> Element:
    return Element(key, "4.1", label, inherited=True, searched=False, choices=choices)


def _optional(key: str, number: str, label: str, searched: bool = True, shown: bool = True) -> Element:
    return Element(key, number, label, inherited=True, optional=True, searched=searched, shown=shown)


ELEMENTS = {
    element.key: element
    for element in [
        Element("reference_code", "1.1", _("Reference code"), column=True, inherited=True),
        Element("former_code", "1.1", _("Former reference codes")),
        Element("other_code", "1.1", _("Other identifiers")),
        Element("title", "1.2", _("Title"), column=True),
        Element("other_title", "1.2", _("Other titles")),
        Element("dates", "1.3", _("Dates"), column=True),
        Element("level", "1.4", _("Level of description"), column=True, choices=LEVELS),
        # A number: of the attribute `unit` (kB, lfm, ...) if there is one, else of pieces.
        Element("extent", "1.5", _("Extent"), searched=False),
        Element("medium", "1.5", _("Medium")),
        Element("extent_description", "1.5", _("Extent and physical description")),
        Element("container", "1", _("Container"), searched=False),
        Element("creator", "2.1", _("Creator"), column=True, inherited=True),
        _optional("history", "2.2", _("Administrative or biographical history")),
        _optional("archival_history", "2.3", _("Archival history")),
        Element("acquisition", "2.4", _("Immediate source of acquisition"), inherited=True),
        Element("form", "3.1", _("Form"), choices=_FORMS),
        Element("content", "3.1", _("Scope and content")),
        _optional("appraisal", "3.2", _("Appraisal and destruction")),
        _optional("accruals", "3.3", _("Accruals")),
        _optional("arrangement", "3.4", _("System of arrangement")),
        _access("privacy", _("Holds personal data"), _YES_NO),
        _access("publicity", _("Open to the public"), _PUBLICITY),
        _access("classification", _("Classification"), _CLASSIFICATIONS),
        _access("access_conditions", _("Conditions governing access")),
        _access("access_notes", _("Notes on access")),
        _access("closure_period", _("Closure period in years")),
        _access("closure_category", _("Closure category")),
        _access("closure_notes", _("Notes on the closure period")),
        # An ISO date.
        _access("closure_end", _("Stated end of closure")),
        Element(
            "reproduction", "4.2", _("Conditions governing reproduction"), inherited=True, searched=False
        ),
        Element("language", "4.3", _("Language and script"), inherited=True),
        Element("physical", "4.4", _("Physical characteristics"), choices=_CARRIERS),
        _optional("finding_aids", "4.5", _("Finding aids")),
        _optional("originals", "5.1", _("Location of originals")),
        _optional("copies", "5.2", _("Copies")),
        _optional("related_units", "5.3", _("Related units of description")),
        _optional("publications", "5.4", _("Publications")),
        _optional("note", "6.1", _("Notes")),
        _optional("archivist_note", "7.1", _("Archivist's note")),
        _optional("rules", "7.2", _("Rules or conventions"), searched=False),
        # One part for each ISO date.
        _optional("description_dates", "7.3", _("Dates of description"), searched=False),
        Element("record_reference", "8", _("Reference in the source system"), inherited=True),
        Element("aip_reference", "8", _("Archival information package"), inherited=True, searched=False),
        # The address is the attribute `uri`, else the text.
        Element("primary_locator", "8", _("Digital files"), searched=False),
        Element("secondary_locator", "8", _("Technical metadata"), searched=False, shown=False),
        _optional("properties", "8", _("Further data")),
        _optional("vendor_properties", "8", _("Data for other software"), searched=False, shown=False),
        _optional("embedded_xml", "8", _("Metadata in another schema"), searched=False, shown=False),
    ]
}

DESCRIPTION_ELEMENTS = {key: element for key, element in ELEMENTS.items() if not element.column}


def area_of(element: Element) -> str:
    return element.number.partition(".")[0]
