"""Which property and which class of relation stands for each function and each role.

RiC-O restricts what a property may connect. So the first row that fits both ends counts, and a tie that
fits none falls back to a more general property. The relation's role type keeps the exact meaning.
"""

from dataclasses import dataclass

from formats.rico.things import AGENTS, GROUPS, PERSONS, RECORD, RECORD_SET
from formats.roles import ROLES, Category

_ANY = frozenset[str]()
_PLACES, _ACTIVITIES = frozenset({"Place"}), frozenset({"Activity"})


@dataclass(frozen=True, slots=True)
class Row:
    name: str
    """The property from the first end to the second."""
    relation: str
    firsts: frozenset[str] = _ANY
    seconds: frozenset[str] = _ANY
    inverse: str = ""
    """The property back. Links have none: they are said from the unit."""
    turned: bool = False
    """RiC-O has the second end as the source of this class of relation."""

    def fits(self, first: str, second: str) -> bool:
        return _is_among(first, self.firsts, second) and _is_among(second, self.seconds, first)


def _is_among(kind: str, kinds: frozenset[str], partner: str) -> bool:
    """Of a name outside the archive the class may be unknown. A person's wife or birthplace it is then."""
    if not kinds or kind in kinds:
        return True
    return partner in PERSONS and (kind == "Thing" or (kind == "Agent" and kinds <= AGENTS))


def _by_agent(name: str, relation: str, turned: bool = False) -> Row:
    return Row(name, relation, seconds=AGENTS, turned=turned)


_CREATION = _by_agent("hasCreator", "CreationRelation")
_HOLDING = _by_agent("hasOrHadHolder", "RecordResourceHoldingRelation", turned=True)
_SUBJECT = Row("hasOrHadSubject", "Relation")
_MAKERS = (
    "film-producer screenwriter artist draughtsman designer technician architect conceptor director"
    " narrator musician conductor photographer"
)
FUNCTIONS = {
    # ISAD(G)'s creator may only have accumulated the records. RiC's has made them.
    "creator": [
        _by_agent("hasOrganicProvenance", "OrganicProvenanceRelation"),
        Row("documents", "ActivityDocumentationRelation", seconds=_ACTIVITIES),
    ],
    "author": [Row("hasAuthor", "AuthorshipRelation", frozenset({RECORD}), AGENTS), _CREATION],
    "subject": [_SUBJECT],
    "depicted": [
        Row("hasContentWhichRepresents", "Relation", frozenset({RECORD})),
        Row("hasOrHadSomeMembersWhoseContentRepresents", "Relation", frozenset({RECORD_SET})),
        _SUBJECT,
    ],
    "holder": [_HOLDING],
    "depositary": [_HOLDING],
    "owner": [_by_agent("hasOrHadOwner", "OwnershipRelation", turned=True)],
    "copyright-holder": [
        _by_agent(
            "hasOrHadIntellectualPropertyRightsHolder", "IntellectualPropertyRightsRelation", turned=True
        )
    ],
    "sender": [_by_agent("hasSender", "OrganicProvenanceRelation")],
    "recipient": [_by_agent("hasAddressee", "OrganicProvenanceRelation")],
    "publisher": [_by_agent("hasPublisher", "Relation")],
    "collector": [_by_agent("hasCollector", "AccumulationRelation")],
} | {key: [_CREATION] for key in _MAKERS.split()}
_ANY_LINK = [Row("isAssociatedWithPlace", "Relation", seconds=_PLACES), Row("isRelatedTo", "Relation")]


def _mutual(name: str, relation: str, kinds: frozenset[str] = _ANY) -> Row:
    return Row(name, relation, kinds, kinds, name)


_FAMILY = _mutual("hasFamilyAssociationWith", "FamilyRelation", PERSONS)
_SPOUSE = _mutual("hasOrHadSpouse", "SpouseRelation", PERSONS)
_WORK = _mutual("hasOrHadWorkRelationWith", "WorkRelation", AGENTS)
# Of each pair of roles, the one that reads from RiC-O's source to its target.
SOURCE_ROLES = {
    "superior-of": [
        Row("hasOrHadSubordinate", "AgentHierarchicalRelation", AGENTS, AGENTS, "isOrWasSubordinateTo")
    ],
    "controller-of": [
        Row("isOrWasControllerOf", "AgentControlRelation", AGENTS, AGENTS, "hasOrHadController")
    ],
    "owner-of": [Row("isOrWasOwnerOf", "OwnershipRelation", AGENTS, _ANY, "hasOrHadOwner")],
    "predecessor-of": [
        Row("hasSuccessor", "AgentTemporalRelation", AGENTS, AGENTS, "isSuccessorOf"),
        Row("precedesInTime", "TemporalRelation", inverse="followsInTime"),
    ],
    "parent-of": [Row("hasChild", "ChildRelation", PERSONS, PERSONS, "isChildOf")],
    "grandparent-of": [Row("hasDescendant", "DescendanceRelation", PERSONS, PERSONS, "hasAncestor")],
    "husband-of": [_SPOUSE],
    "spouse-of": [_SPOUSE],
    "sibling-of": [_mutual("hasSibling", "SiblingRelation", PERSONS)],
    "uncle-or-aunt-of": [_FAMILY],
    "has-member": [
        Row("hasOrHadMember", "MembershipRelation", GROUPS, PERSONS, "isOrWasMemberOf"),
        Row("hasOrHadPart", "WholePartRelation", inverse="isOrWasPartOf"),
    ],
    "employer-of": [
        Row("isOrWasEmployerOf", "WorkRelation", PERSONS | {"CorporateBody"}, PERSONS, "hasOrHadEmployer"),
        _WORK,
    ],
    "teacher-of": [Row("hasOrHadStudent", "TeachingRelation", PERSONS, PERSONS, "hasOrHadTeacher")],
    "supplier-of": [_WORK],
    "business-partner-of": [_WORK],
    "colleague-of": [_WORK],
    "founder-of": [],
    "same-as": [_mutual("isEquivalentTo", "Relation")],
    "birthplace-of": [Row("isBirthPlaceOf", "PlaceRelation", _PLACES, PERSONS, "hasBirthPlace")],
    "deathplace-of": [Row("isDeathPlaceOf", "PlaceRelation", _PLACES, PERSONS, "hasDeathPlace")],
    "hometown-of": [
        Row("isPlaceAssociatedWithAgent", "PlaceRelation", _PLACES, AGENTS, "isAgentAssociatedWithPlace")
    ],
    "performed-by": [
        Row("isOrWasPerformedBy", "PerformanceRelation", _ACTIVITIES, AGENTS, "performsOrPerformed")
    ],
}


def of_function(key: str, unit: str, descriptor: str) -> Row:
    """`unit` and `descriptor` are their classes."""
    return next(row for row in [*FUNCTIONS.get(key, []), *_ANY_LINK] if row.fits(unit, descriptor))


def from_source(key: str) -> str:
    """The role itself, or its inverse if RiC-O reads the relation the other way."""
    inverse = ROLES[key].inverse if key in ROLES else key
    return inverse if inverse in SOURCE_ROLES else key


def is_mutual(key: str) -> bool:
    return key in ROLES and ROLES[key].inverse == key


def of_role(key: str, category: str, source: str, target: str) -> Row:
    """For a role as `from_source` gives it."""
    rows = [*SOURCE_ROLES.get(key, []), *[_FAMILY] * (category == Category.FAMILY)]
    if row := next((row for row in rows if row.fits(source, target)), None):
        return row
    if {source, target} <= AGENTS:
        return _mutual("isAgentAssociatedWithAgent", "AgentToAgentRelation")
    return _mutual("isRelatedTo", "Relation")
