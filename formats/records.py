"""The plain records that every reader yields and every writer takes.

Anything with `internal` set is for staff only, together with all it contains.
"""

from enum import StrEnum

from msgspec import Struct

from formats.dates import Span


class Value(Struct, omit_defaults=True, gc=False):
    """One occurrence of an element of a description. Blank lines in `text` separate paragraphs."""

    text: str = ""
    attributes: dict[str, str] = {}
    dates: list[Span] = []
    parts: list["Value"] = []
    """Nested key and value pairs. The key is the part's attribute `key`."""
    xml: str = ""
    """The source's markup, where it holds more than `text` does. An edit of the text discards it."""
    internal: bool = False


Description = dict[str, list[Value]]
"""Values by the key of their element in `formats.isad` or `formats.isaar`."""


class Kept(Struct, omit_defaults=True, gc=False):
    """Something in a file that the model has no field for."""

    path: str
    """Where it stood, without positions, such as "did/physloc". The import report counts by this."""
    text: str
    internal: bool = False


class Kind(StrEnum):
    PERSON = "person"
    FAMILY = "family"
    CORPORATE_BODY = "corporate-body"
    PLACE = "place"
    SUBJECT = "subject"
    ACTIVITY = "activity"
    AGENT = "agent"
    """A person, family or corporate body: the source does not say which. Only in a `Mention`."""
    ANY = "any"
    """The source does not give the kind at all. Only in the `Mention` of a link."""


AUTHORITY_KINDS = frozenset({Kind.PERSON, Kind.FAMILY, Kind.CORPORATE_BODY})


class Mention(Struct, omit_defaults=True, frozen=True, gc=False):
    """How a file names a descriptor that it does not itself describe."""

    kind: Kind
    name: str = ""
    identifier: str = ""
    source: str = ""
    """The authority file that `identifier` belongs to, as EAD's `source` gives it."""


class LinkRecord(Struct, omit_defaults=True, gc=False):
    """A unit's link to a descriptor."""

    mention: Mention
    function: str
    """As the file has it: a key, a label or a MARC relator code."""
    note: str = ""
    dates: list[Span] = []
    attributes: dict[str, str] = {}
    internal: bool = False


class UnitRecord(Struct, omit_defaults=True, gc=False):
    """One unit of description, without the units below it."""

    number: int = 0
    """The units of a file count from 0 in the order in which they open, so the top unit is 0."""
    parent: int | None = None
    line: int = 0
    source_id: str = ""
    """The file's own id for the unit. For the top unit of an EAD file, the `eadid`."""
    reference_code: str = ""
    title: str = ""
    level: str = "other level"
    """One of `formats.isad.LEVELS`."""
    level_name: str = ""
    """The archive's own word for a level that the standard does not have."""
    dates: list[Span] = []
    description: Description = {}
    links: list[LinkRecord] = []
    """The creators (ISAD(G) 2.1) are among these, with the function "creator"."""
    attributes: dict[str, dict[str, str]] = {}
    """Attributes of the elements behind "reference_code", "title" and "level", by those keys."""
    kept: list[Kept] = []
    publishable: bool = True


class NameForm(StrEnum):
    PREFERRED = "preferred"
    PARALLEL = "parallel"
    """The preferred name in another language."""
    STANDARDISED = "standardised"
    """The preferred name under other cataloguing rules."""
    VARIANT = "variant"


class NameRecord(Struct, omit_defaults=True, gc=False):
    text: str
    form: NameForm = NameForm.VARIANT
    language: str = ""
    """As the file has it."""
    xml: str = ""
    """As `Value.xml`."""


class IdentifierRecord(Struct, omit_defaults=True, gc=False):
    """Another identifier of the same person, place or subject."""

    value: str
    scheme: str = ""
    xml: str = ""


def is_former(scheme: str) -> bool:
    """Whether a number is no longer in use: our "gnd-former", or Kalliope's "GNDinvalidId" and its like."""
    return scheme.lower().endswith(("-former", "invalidid"))


class ReferenceKind(StrEnum):
    BROADER = "broader"
    NARROWER = "narrower"
    SEE_ALSO = "see-also"


class ReferenceRecord(Struct, omit_defaults=True, gc=False):
    """A thesaurus reference: the target is broader, narrower or to be seen also."""

    kind: ReferenceKind
    target: Mention


class RelationRecord(Struct, omit_defaults=True, gc=False):
    """A fact that reads "this descriptor is <role> the target", such as "successor-of"."""

    role: str
    """The key of a role in `formats.roles`, or what the file calls it."""
    target: Mention
    note: str = ""
    dates: list[Span] = []
    category: str = ""
    """hierarchical, temporal, family or associative. Needed for a role that is not standard."""
    xml: str = ""


class ResourceRecord(Struct, omit_defaults=True, gc=False):
    """An authority record's link to a unit, or to any other resource."""

    function: str
    identifier: str = ""
    text: str = ""
    note: str = ""
    dates: list[Span] = []
    xml: str = ""


class DescriptorRecord(Struct, omit_defaults=True, gc=False):
    """One authority record or concept."""

    kind: Kind
    names: list[NameRecord]
    """The one preferred name comes first."""
    line: int = 0
    source_id: str = ""
    """EAC-CPF's `recordId`, or a concept's URI."""
    agency: str = ""
    """Who assigned `source_id`, where that is not unique in the world."""
    identifiers: list[IdentifierRecord] = []
    dates: list[Span] = []
    """Dates of existence."""
    description: Description = {}
    references: list[ReferenceRecord] = []
    relations: list[RelationRecord] = []
    resources: list[ResourceRecord] = []
    latitude: float | None = None
    longitude: float | None = None
    kept: list[Kept] = []
    publishable: bool = True
    controlled: bool = True
    linkable: bool = True
