"""Read one object, event, agent or statement of rights, of any version."""

import re
from collections.abc import Callable

from formats.premis.parts import Part
from formats.premis.records import (
    AgentLink,
    AgentRecord,
    Application,
    EventRecord,
    FileFormat,
    Fixity,
    Identifier,
    ObjectRecord,
    Relationship,
    RightsRecord,
    Statement,
    Storage,
)
from formats.problems import Warn
from formats.xmlfile import Node

_XSI_TYPE = "{http://www.w3.org/2001/XMLSchema-instance}type"
_PRONOM_ID = re.compile(r"(x-)?fmt/\d+$")
_ENVIRONMENT = ("environment", "environmentFunction", "environmentDesignation", "environmentRegistry")
_TERMS = (
    *(f"{basis}Information" for basis in ("copyright", "license", "statute", "otherRights")),
    *("grantingAgreement", "rightsGranted", "permissionGranted"),
)


def read_entity(node: Node, warn: Warn) -> ObjectRecord | Statement:
    part = Part(node)
    record = READERS[part.name](part, warn)
    name = f"{part.name}Identifier"
    record.identifiers = [
        Identifier(value, found.text(f"{name}Type"))
        for found in part.all(name)
        if (value := found.text(f"{name}Value"))
    ]
    node.attrib.pop("version", None)
    record.anchors = list(filter(None, [node.attrib.pop("xmlID", "").strip()]))
    if isinstance(record, ObjectRecord) and not record.names:
        warn(node.sourceline, "the object has no identifier")
    record.kept = list(part.left_over())
    return record


def _object(part: Part, warn: Warn) -> ObjectRecord:
    category = part.text("objectCategory") or part.node.get(_XSI_TYPE, "file").rpartition(":")[2]
    return ObjectRecord(
        category=category.lower(),
        original_name=part.text("originalName"),
        size=_size(part, warn),
        fixity=[
            Fixity(digest, fixity.text("messageDigestAlgorithm"))
            for fixity in part.all("objectCharacteristics/fixity")
            if (digest := fixity.text("messageDigest"))
        ],
        formats=[
            found for found in map(_format, part.all("objectCharacteristics/format")) if found != FileFormat()
        ],
        applications=[
            Application(
                *map(
                    found.text,
                    ("creatingApplicationName", "creatingApplicationVersion", "dateCreatedByApplication"),
                )
            )
            for found in part.all("creatingApplication", "objectCharacteristics/creatingApplication")
        ],
        storage=[
            Storage(
                *map(
                    found.text,
                    (
                        "contentLocation/contentLocationValue",
                        "contentLocation/contentLocationType",
                        "storageMedium",
                    ),
                )
            )
            for found in part.all("storage")
        ],
        environment=part.trees(*_ENVIRONMENT),
        relationships=[
            Relationship(
                found.text("relationshipType"),
                found.text("relationshipSubType"),
                _named(found, "relatedObject"),
                _named(found, "relatedEvent"),
            )
            for found in part.all("relationship")
        ],
        events=_named(part, "linkingEvent"),
        rights=_named(part, "linkingRightsStatement") + _named(part, "linkingPermissionStatement"),
        intellectual_entities=_named(part, "linkingIntellectualEntity"),
    )


def _size(part: Part, warn: Warn) -> int | None:
    for size in part.all("objectCharacteristics/size"):
        if (number := byte_count(size.own_text)) is not None:
            size.take()
            return number
        if size.own_text:
            warn(size.node.sourceline, f'<size> is "{size.own_text}", which is no number of bytes')
    return None


def byte_count(text: str) -> int | None:
    return int(text) if re.fullmatch(r"\+?[0-9]{1,18}", text) else None


def _format(part: Part) -> FileFormat:
    found = FileFormat(
        part.text("formatDesignation/formatName"), part.text("formatDesignation/formatVersion")
    )
    for registry in part.all("formatRegistry"):
        keys = [
            match[0]
            for key in registry.all("formatRegistryKey")
            if (match := _PRONOM_ID.search(key.own_text))
        ]
        if keys:
            registry.texts("formatRegistryName", "formatRegistryKey")
            found.pronom = keys[0]
            break
    return found


def _event(part: Part, warn: Warn) -> EventRecord:
    detail = "eventOutcomeInformation/eventOutcomeDetail"
    return EventRecord(
        type=part.text("eventType"),
        time=part.text("eventDateTime"),
        details=part.texts("eventDetail", "eventDetailInformation/eventDetail"),
        outcomes=part.texts("eventOutcomeInformation/eventOutcome"),
        outcome_details=part.texts(detail, f"{detail}/eventOutcomeDetailNote"),
        agents=_agents(part),
        objects=_named(part, "linkingObject"),
    )


def _agent(part: Part, warn: Warn) -> AgentRecord:
    return AgentRecord(
        labels=part.texts("agentName"),
        type=part.text("agentType"),
        version=part.text("agentVersion"),
        notes=part.texts("agentNote"),
    )


def _rights(part: Part, warn: Warn) -> RightsRecord:
    return RightsRecord(
        basis=part.text("rightsBasis"),
        terms=part.trees(*_TERMS),
        agents=_agents(part) + [AgentLink(agent, ["grantor"]) for agent in part.texts("grantingAgent")],
        objects=_named(part, "linkingObject") + part.texts("linkingObject"),
    )


def _agents(part: Part) -> list[AgentLink]:
    return [
        AgentLink(_name_in(link, "linkingAgent"), link.texts("linkingAgentRole"))
        for link in part.all("linkingAgentIdentifier")
    ]


def _named(part: Part, stem: str) -> list[str]:
    links = part.all(f"{stem}Identifier", f"{stem}Identification")
    return [name for link in links if (name := _name_in(link, stem))]


def _name_in(link: Part, stem: str) -> str:
    """The identifier's value, else the `xmlID` that an attribute such as `LinkObjectXmlID` gives."""
    anchors = [value for name, value in link.node.items() if name.endswith("XmlID")]
    return link.text(f"{stem}IdentifierValue") or "".join(anchors[:1])


READERS: dict[str, Callable[[Part, Warn], ObjectRecord | Statement]] = {
    "object": _object,
    "event": _event,
    "agent": _agent,
    "rightsStatement": _rights,
    "permissionStatement": _rights,
}
