"""What the archive names, and of which class of RiC-O each is."""

from urllib.parse import quote

from msgspec import Struct

from formats.records import Kind
from formats.rico.graph import Node

RECORD, RECORD_SET, RECORD_RESOURCE = "Record", "RecordSet", "RecordResource"
CLASSES = {
    Kind.PERSON: "Person",
    Kind.FAMILY: "Family",
    Kind.CORPORATE_BODY: "CorporateBody",
    Kind.PLACE: "Place",
    Kind.SUBJECT: "Concept",
    Kind.ACTIVITY: "Activity",
    Kind.AGENT: "Agent",
    Kind.ANY: "Thing",
}
PERSONS = frozenset({"Person"})
GROUPS = frozenset({"Family", "CorporateBody"})
AGENTS = PERSONS | GROUPS | {"Agent"}
NOT_PUBLIC = "http://publications.europa.eu/resource/authority/access-right/NON_PUBLIC"

_SETS = {"fonds", "sub-fonds", "series", "sub-series", "file", "sub-file"}


class Thing(Struct, frozen=True, gc=False):
    """Enough of a unit or descriptor to point to it."""

    iri: str
    kind: str
    label: str

    def node(self) -> Node:
        return Node(self.iri, self.kind).say("rdfs:label", self.label)


class Term(Struct, frozen=True, gc=False):
    """An entry of one of the archive's lists: a function, a role or a thesaurus."""

    iri: str
    key: str
    labels: dict[str, str]
    marc_code: str = ""

    def node(self, kind: str) -> Node:
        node = Node(self.iri, kind, shared=True).say("identifier", self.key)
        for language, label in self.labels.items():
            node.say("rdfs:label", label, language)
        if self.marc_code:
            relator = quote(self.marc_code, safe="")
            node.point("skos:closeMatch", f"http://id.loc.gov/vocabulary/relators/{relator}")
        return node


def class_of_unit(level: str, has_children: bool) -> str:
    """A level that RiC does not know leaves open whether the lowest unit is one record or several."""
    if level == "item":
        return RECORD
    return RECORD_SET if level in _SETS or has_children else RECORD_RESOURCE
