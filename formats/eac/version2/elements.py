"""The elements of EAC-CPF 2.0: which may hold which, and what they were called in 2010."""

from collections.abc import Iterator

from formats.eac.tree import ID, LANG, qualified, tag
from formats.eac.tree import NAMESPACE as NAMESPACE_2010
from formats.eac.validity import Fault
from formats.xmlfile import Node, local_name

NAMESPACE = "https://archivists.org/ns/eac/v2"

OLD_NAMES = {
    "contact": "address",
    "contactLine": "addressLine",
    "demographicDescription": "localDescription",
    "demographicDescriptions": "localDescriptions",
    "head": "p",
    "identityId": "entityId",
    "otherEntityType": "localDescription",
    "otherEntityTypes": "localDescriptions",
    "placeName": "placeEntry",
    "shortCode": "abbreviation",
    "writingSystem": "script",
}
OLD_ATTRIBUTES = {
    "id": ID,
    "languageOfElement": LANG,
    "scriptOfElement": "scriptCode",
    "base": qualified("xml:base"),
    "href": qualified("xlink:href"),
    "linkRole": qualified("xlink:role"),
    "linkTitle": qualified("xlink:title"),
    "addressLineType": "localType",
    "contactLineType": "localType",
}

# Where two names of 2.0 have one in 2010, these are the ones to write.
NEW_NAMES = {OLD_NAMES[name]: name for name in ("identityId", "placeName", "shortCode", "writingSystem")} | {
    "eac-cpf": "eac",
    "citation": "reference",
    "sourceEntry": "reference",
    "nameEntryParallel": "nameEntrySet",
}
NEW_ATTRIBUTES = {old: new for new, old in OLD_ATTRIBUTES.items() if old != "localType"}
OWN_ATTRIBUTES = {
    name: frozenset(elements.split())
    for names, elements in {
        "href linkRole linkTitle": "reference source setComponent",
        "scriptCode": "languageDeclaration writingSystem",
        "transliteration lastDateTimeVerified accuarcy latitude longitude altitude": "",
    }.items()
    for name in names.split()
}
"""Attributes that 2.0 allows on fewer elements than 2010 does, with those elements."""

FORMER = f"{{{NAMESPACE_2010}}}"
"""Leads the attributes in which our export keeps an attribute or an element that only 2010 has."""
FOLDED = ("language", "script", "relationEntry", "objectBinWrap")
RULES_OF_NAME = f"{FORMER}rules"

_DATES = "date dateRange dateSet"
_ENTRIES = "demographicDescription function legalStatus localDescription mandate occupation otherEntityType"
# "!" marks a child, and "@" an attribute, that must be there. An element that is not listed holds only text.
_TABLE = {
    "eac": "control! cpfDescription multipleIdentities",
    "control": "@maintenanceStatus recordId! maintenanceAgency! maintenanceHistory! sources localControl"
    " conventionDeclaration languageDeclaration localTypeDeclaration otherRecordId representation"
    " rightsDeclaration",
    "maintenanceAgency": "agencyCode agencyName otherAgencyCode descriptiveNote",
    "maintenanceHistory": "maintenanceEvent!",
    "maintenanceEvent": "@maintenanceEventType agent! eventDateTime! eventDescription",
    "agent": "@agentType",
    "sources": "source! descriptiveNote",
    "source": "reference! citedRange descriptiveNote objectXMLWrap",
    "conventionDeclaration localTypeDeclaration rightsDeclaration": "reference! shortCode descriptiveNote",
    "languageDeclaration": "@languageCode descriptiveNote",
    "localControl": "term! date dateRange",
    "multipleIdentities": "cpfDescription!",
    "cpfDescription": "identity! description relations alternativeSet",
    "identity": "entityType! nameEntry nameEntrySet otherEntityTypes identityId descriptiveNote",
    "entityType": "@value",
    "nameEntry": "part! useDates",
    "nameEntrySet": "nameEntry! useDates",
    "useDates": _DATES,
    "description": "demographicDescriptions functions languagesUsed legalStatuses localDescriptions mandates"
    " occupations places biogHist existDates generalContext structureOrGenealogy",
    **{
        f"{name}{'es' if name.endswith('s') else 's'}": f"{name}! descriptiveNote"
        for name in [*_ENTRIES.split(), "place"]
    },
    _ENTRIES: f"term! {_DATES} placeName descriptiveNote",
    "languagesUsed": "languageUsed! descriptiveNote",
    "languageUsed": "language writingSystem descriptiveNote",
    "place": f"placeName placeRole geographicCoordinates address contact {_DATES} descriptiveNote",
    "geographicCoordinates": "@coordinateSystem",
    "address": "addressLine!",
    "contact": "contactLine!",
    "existDates": f"{_DATES} descriptiveNote",
    "biogHist": "head abstract list p chronList",
    "generalContext structureOrGenealogy": "head list p",
    "list": "head list item",
    "chronList": "chronItem!",
    "chronItem": f"{_DATES} event place chronItemSet reference",
    "chronItemSet": "event! place reference",
    "relations": "relation! descriptiveNote",
    "relation": f"targetEntity! {_DATES} place relationType targetRole descriptiveNote objectXMLWrap",
    "targetEntity": "@targetType part!",
    "alternativeSet": "setComponent!",
    "setComponent": "componentEntry descriptiveNote objectXMLWrap",
    "dateRange": "fromDate toDate",
    "dateSet": "date dateRange",
    "descriptiveNote": "p!",
    "p abstract item event eventDescription": "reference span",
    "reference head": "span",
}
CONTENT = {name: content.split() for names, content in _TABLE.items() for name in names.split()}


def faults(node: Node) -> Iterator[Fault]:
    """Elements that are out of place, and what is missing. Order and repetition change no reading."""
    name = tag(node)
    content = CONTENT.get(name, [])
    for entry in content:
        if entry.startswith("@") and node.get(entry[1:]) is None:
            yield node.sourceline, f"<{name}> needs the attribute {entry[1:]}"
        elif entry.endswith("!") and node.find(entry[:-1]) is None:
            yield node.sourceline, f"<{name}> needs <{entry[:-1]}>"
    for child in node:
        if child.tag in content or f"{tag(child)}!" in content:
            yield from faults(child)
        else:
            yield child.sourceline, f"<{local_name(child)}> is not allowed in <{name}>"
