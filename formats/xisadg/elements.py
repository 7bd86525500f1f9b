"""The elements of xIsadg and where each goes in a record. Reader, checks and writer share this table."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from formats.xisadg.datatypes import Datatype as Type

NAMESPACE = "ISADG"
SCHEMA_INSTANCE = "{http://www.w3.org/2001/XMLSchema-instance}"


@dataclass(slots=True, eq=False)
class Tag:
    name: str
    key: str = ""
    """The element of `formats.isad` that it fills. Empty for one that groups others or is part of one."""
    datatype: Type | None = None
    """Of its text. None if it holds elements alone."""
    fixed: dict[str, str] = field(default_factory=dict)
    """Attributes whose one value the schema dictates. They say nothing, so records do not hold them."""
    attributes: dict[str, Type] = field(default_factory=dict)
    children: tuple["Tag", ...] = ()
    repeats: bool = True
    required: bool = False


_ORIGIN = {"archivalOrigin": Type.BOOLEAN, "origin": Type.ANY}


def _fixed(number: str, obligation: str) -> dict[str, str]:
    return {name: value for name, value in [("isadId", number), ("obligation", obligation)] if value}


def _group(name: str, number: str, *children: Tag, obligation: str = "", repeats: bool = False) -> Tag:
    required = any(child.required for child in children)
    return Tag(name, fixed=_fixed(number, obligation), children=children, repeats=repeats, required=required)


def _field(
    name: str,
    key: str,
    number: str = "",
    obligation: str = "optional",
    datatype: Type | None = Type.TEXT,
    *,
    children: tuple[Tag, ...] = (),
    repeats: bool = True,
    required: bool = False,
    **attributes: Type,
) -> Tag:
    return Tag(
        name, key, datatype, _fixed(number, obligation), _ORIGIN | attributes, children, repeats, required
    )


def _part(name: str, datatype: Type, **attributes: Type) -> Tag:
    return Tag(name, datatype=datatype, attributes=attributes, repeats=False)


def _property(*children: Tag, **attributes: Type) -> Tag:
    attributes = {"origin": Type.ANY, "key": Type.ANY, **attributes}
    return Tag("property", datatype=Type.ANY, attributes=attributes, children=children)


DATE_PARTS = (
    _part("fromDate", Type.POINT, circa=Type.BOOLEAN),
    _part("toDate", Type.POINT, circa=Type.BOOLEAN),
    _part("pointofTime", Type.POINT, circa=Type.BOOLEAN),
    _part("commentDate", Type.ANY),
    _part("fromYear", Type.YEAR),
    _part("toYear", Type.YEAR),
)
PROPERTY = _property(*DATE_PARTS, _property(_property()), value=Type.ANY)
SIZE = _part("dataSize", Type.SIZE, unit=Type.TEXT)
QUANTITY = _part("dataQuantity", Type.INTEGER)
MUTATION = Tag("mutationDate", datatype=Type.DAY, required=True)

_IDENTITY = _group(
    "identity",
    "1",
    _field("referenceCode", "reference_code", "1.1", "inherited", Type.URI, repeats=False, required=True),
    _field("title", "title", "1.2", "mandatory", required=True),
    _field("dates", "dates", "1.3", "aggregated", None, children=DATE_PARTS),
    _field(
        "descriptionLevel", "level", "1.4", "mandatory", repeats=False, required=True, nameOtherLevel=Type.ANY
    ),
    _group(
        "extentMedium",
        "1.5",
        _field("extent", "extent", "", "aggregated", None, children=(SIZE, QUANTITY), repeats=False),
        _field("medium", "medium", "", "aggregated", Type.ANY, repeats=False),
        _field("description", "extent_description", datatype=Type.ANY, repeats=False),
        obligation="mandatory",
    ),
)
_CONTEXT = _group(
    "context",
    "2",
    _field("creator", "creator", "2.1", "inherited"),
    _field("adminBioHistory", "history", "2.2", datatype=Type.ANY, children=DATE_PARTS),
    _field("archivalHistory", "archival_history", "2.3"),
    _field("acqInfo", "acquisition", "2.4", "inherited"),
)
_CONTENT = _group(
    "contentStructure",
    "3",
    _group(
        "scopeContent",
        "3.1",
        _field("scope", "form", "", "aggregated", Type.ANY),
        _field("content", "content", "", "aggregated", Type.ANY, contentQualifier=Type.WORD),
    ),
    _field("appraisalDestruction", "appraisal", "3.2"),
    _field("accruals", "accruals", "3.3"),
    # Up to 2.1 it holds text, dates and an origin itself. In 3.0 its properties do.
    _field(
        "arrangement",
        "arrangement",
        "3.4",
        datatype=Type.ANY,
        children=(*DATE_PARTS, PROPERTY),
        xpointer=Type.POINTER,
    ),
)
ACCESS = _group(
    "accessConditions",
    "4.1",
    _field("hasPrivacyProtection", "privacy", "", "aggregated", Type.BOOLEAN),
    _field("openToThePublic", "publicity", "", "aggregated", Type.WORD),
    _field("classification", "classification", "", "aggregated", Type.WORD),
    _field("otherAccessConditions", "access_conditions"),
    _field("accessConditionsNotes", "access_notes"),
    # The one element whose obligation a file may choose.
    Tag("retentionPeriod", "closure_period", Type.INTEGER, attributes=_ORIGIN | {"obligation": Type.ANY}),
    _field("retentionPeriodConditions", "closure_category"),
    _field("retentionPeriodNotes", "closure_notes"),
)
_CONDITIONS = _group(
    "conditionsAccessUse",
    "4",
    ACCESS,
    _field("reproConditions", "reproduction", "4.2"),
    _field("languageScripts", "language", "4.3"),
    _field("physTech", "physical", "4.4", "aggregated", Type.ANY),
    _field("findingAids", "finding_aids", "4.5"),
)
_ALLIED = _group(
    "alliedMaterials",
    "5",
    _field("existenceLocationOriginals", "originals", "5.1"),
    _field("existenceLocationCopies", "copies", "5.2"),
    _field("relatedUnits", "related_units", "5.3"),
    _field("publication", "publications", "5.4"),
)
_CONTROL = _group(
    "descriptionControl",
    "7",
    _field("archivistsNote", "archivist_note", "7.1", origin=Type.ARCHIVAL),
    _field("rulesConventions", "rules", "7.2"),
    _field("descriptionDates", "description_dates", "7.3", datatype=None, children=(MUTATION,)),
    repeats=True,
)
_REFERENCES = _group(
    "additionalReference",
    "",
    _field("recordReference", "record_reference", "", "inherited"),
    _field("aipReference", "aip_reference", "", "inherited", Type.URI, repeats=False, origin=Type.ARCHIVAL),
    _field("primaryDataLocator", "primary_locator", datatype=Type.URI, uri=Type.URI),
    _field("secondaryDataLocator", "secondary_locator", datatype=Type.POINTER, xpointer=Type.POINTER),
)
DATA = _group(
    "additionalData",
    "",
    Tag(
        "mdWrap",
        "properties",
        fixed=_fixed("", "optional"),
        attributes={"type": Type.ANY, "archivalOrigin": Type.BOOLEAN},
        children=(PROPERTY,),
    ),
    _field("xmlData", "embedded_xml", datatype=None, mdtype=Type.CAPITALS),
)

UNIT = _group(
    "archivalDescription",
    "",
    _IDENTITY,
    _CONTEXT,
    _CONTENT,
    _CONDITIONS,
    _ALLIED,
    _group("notes", "6", _field("note", "note", "6.1")),
    _CONTROL,
    _REFERENCES,
    DATA,
)
UNIT_TAGS = (f"{{{NAMESPACE}}}{UNIT.name}", UNIT.name)

FORMER_NAMES = {"descriptionsDates": "descriptionDates"}
"""As xIsadg 1.6 spells them."""


def _below(group: Tag) -> Iterator[Tag]:
    for tag in group.children:
        yield tag
        if not tag.key:
            yield from _below(tag)


TAGS = {tag.name: tag for tag in _below(UNIT)}
"""Every group and field of a unit, by name."""

FIELDS = {tag.key: tag for tag in TAGS.values() if tag.key}
