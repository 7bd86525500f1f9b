"""The entities of PREMIS as plain records. One names another by the value of an identifier."""

from msgspec import Struct

from formats.records import Kept, Value


class Identifier(Struct, omit_defaults=True, gc=False):
    value: str = ""
    type: str = ""


class Fixity(Struct, omit_defaults=True, gc=False):
    digest: str = ""
    algorithm: str = ""


class FileFormat(Struct, omit_defaults=True, gc=False):
    name: str = ""
    version: str = ""
    pronom: str = ""
    """Its id in that registry, such as "fmt/353"."""


class Application(Struct, omit_defaults=True, gc=False):
    name: str = ""
    version: str = ""
    date: str = ""


class Storage(Struct, omit_defaults=True, gc=False):
    location: str = ""
    type: str = ""
    medium: str = ""


class Relationship(Struct, omit_defaults=True, gc=False):
    type: str = ""
    subtype: str = ""
    objects: list[str] = []
    events: list[str] = []


class EntityRecord(Struct, omit_defaults=True, gc=False, tag_field="entity"):
    identifiers: list[Identifier] = []
    anchors: list[str] = []
    """Its `xmlID`, and the ids of what stands for it in METS."""
    kept: list[Kept] = []

    @property
    def names(self) -> list[str]:
        """All that others can call it by."""
        return [*(identifier.value for identifier in self.identifiers if identifier.value), *self.anchors]


class ObjectRecord(EntityRecord, tag="object"):
    category: str = "file"
    original_name: str = ""
    size: int | None = None
    fixity: list[Fixity] = []
    formats: list[FileFormat] = []
    applications: list[Application] = []
    storage: list[Storage] = []
    environment: list[Value] = []
    """Nested as in the file, with each element's name as the attribute `key`."""
    relationships: list[Relationship] = []
    events: list[str] = []
    rights: list[str] = []
    intellectual_entities: list[str] = []


class AgentLink(Struct, omit_defaults=True, gc=False):
    agent: str = ""
    roles: list[str] = []


class EventRecord(EntityRecord, tag="event"):
    type: str = ""
    time: str = ""
    """As the file has it: a moment or a range."""
    details: list[str] = []
    outcomes: list[str] = []
    outcome_details: list[str] = []
    agents: list[AgentLink] = []
    objects: list[str] = []


class AgentRecord(EntityRecord, tag="agent"):
    labels: list[str] = []
    type: str = ""
    version: str = ""
    notes: list[str] = []


class RightsRecord(EntityRecord, tag="rights"):
    basis: str = ""
    terms: list[Value] = []
    """Nested as `ObjectRecord.environment`."""
    agents: list[AgentLink] = []
    objects: list[str] = []


Statement = EventRecord | AgentRecord | RightsRecord


class Document(Struct, gc=False):
    """All that one file holds."""

    objects: list[ObjectRecord] = []
    statements: list[Statement] = []
    identifier: str = ""
    """Of the package: METS's `OBJID`, or FOXML's `PID`."""
    kept: list[Kept] = []
