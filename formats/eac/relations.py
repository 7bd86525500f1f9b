"""`cpfRelation`, `functionRelation` and `resourceRelation` as relations and resources, and back."""

from formats.eac.datatypes import as_uri
from formats.eac.local import filler
from formats.eac.prose import paragraphs, prose, wrapped_text
from formats.eac.spans import read_spans, write_spans
from formats.eac.tree import ARCROLE, HREF, LINK_TYPE, ROLE, TITLE, attribute, child, element, text_of
from formats.records import Kind, Mention, RelationRecord, ResourceRecord
from formats.roles import ROLES, Category, StandardRole, role_towards, standard_role
from formats.text import word_key
from formats.xmlfile import Node

Link = RelationRecord | ResourceRecord
RESOURCE_ROLE = "archivalRecords"

# EAC-CPF's type says what the target is, and a role what the record is: so "parent" is "subordinate-of".
_ROLE_OF_TYPE = {
    "hierarchical-parent": "subordinate-of",
    "hierarchical-child": "superior-of",
    "hierarchical": "in-hierarchy-with",
    "temporal-earlier": "successor-of",
    "temporal-later": "predecessor-of",
    "temporal": "in-sequence-with",
    "identity": "same-as",
    "family": "relative-of",
    "associative": "associated-with",
}
_TYPE_OF_ROLE = {role: word for word, role in _ROLE_OF_TYPE.items()} | {
    **dict.fromkeys(["controlled-by", "owned-by"], "hierarchical-parent"),
    **dict.fromkeys(["controller-of", "owner-of"], "hierarchical-child"),
}
_FUNCTION_TYPES = {"performs": "performs", "controller-of": "controls", "owner-of": "owns"}
_ROLE_OF_FUNCTION_TYPE = {word: role for role, word in _FUNCTION_TYPES.items()}
_RESOURCE_TYPES = {
    "creator": "creatorOf",
    "creatorOf": "creatorOf",
    "subject": "subjectOf",
    "subjectOf": "subjectOf",
    "other": "other",
}
# The first word is the one we write in xlink:role. The others are those of common vocabularies.
_KIND_WORDS = {
    Kind.PERSON: ["person", "personne", "persona"],
    Kind.FAMILY: ["family", "famille", "familie", "famiglia"],
    Kind.CORPORATE_BODY: ["corporateBody", "organization", "organisation", "korperschaft", "collectivite"],
    Kind.PLACE: ["place"],
    Kind.SUBJECT: ["subject"],
    Kind.ACTIVITY: ["activity"],
    Kind.AGENT: [""],
}
_LONGEST_LABEL = max(len(label) for role in ROLES.values() for label in role.labels.values())
_KINDS = {word.lower(): kind for kind, words in _KIND_WORDS.items() for word in words}


def read_link(node: Node) -> Link:
    return _read_resource(node) if node.tag == "resourceRelation" else _read_relation(node)


def _read_relation(node: Node) -> RelationRecord:
    arcrole = attribute(node, ARCROLE)
    standard = role_named(arcrole)
    note = prose(child(node, "descriptiveNote"))
    if node.tag == "functionRelation":
        kind, arcrole = Kind.ACTIVITY, ""
        implied = ROLES[_ROLE_OF_FUNCTION_TYPE.get(attribute(node, "functionRelationType"), "performs")]
    else:
        kind = _KINDS.get(word_key(_tail(attribute(node, ROLE))).replace(" ", ""), Kind.AGENT)
        implied = ROLES[_ROLE_OF_TYPE.get(attribute(node, "cpfRelationType"), "associated-with")]
        if not arcrole:
            standard = _role_in_note(note, attribute(node, "cpfRelationType"))
    return RelationRecord(
        role=standard.key if standard else arcrole or implied.key,
        target=Mention(kind, _entry(node), attribute(node, HREF)),
        note=note,
        dates=read_spans(node),
        category=(standard or implied).category.value,
    )


def _read_resource(node: Node) -> ResourceRecord:
    return ResourceRecord(
        function=attribute(node, ARCROLE) or attribute(node, "resourceRelationType") or "other",
        identifier=attribute(node, HREF),
        text=_entry(node),
        note=prose(child(node, "descriptiveNote")),
        dates=read_spans(node),
    )


def _entry(node: Node) -> str:
    entries = map(text_of, node.iterchildren("relationEntry"))
    return next(filter(None, entries), "") or attribute(node, TITLE) or wrapped_text(node)


def _tail(uri: str) -> str:
    return uri.rstrip("/").replace("#", "/").replace(":", "/").rpartition("/")[2]


def role_named(arcrole: str) -> StandardRole | None:
    if not arcrole:
        return None
    tail = _tail(arcrole)
    named = standard_role(arcrole) or standard_role(tail) or standard_role(tail.removeprefix("is"))
    return named or (role_towards(tail) if tail.startswith("has") else None)


def _role_in_note(note: str, relation_type: str) -> StandardRole | None:
    """The user group's mapping gives the role as a paragraph of the note. The type must agree with it."""
    first = note.partition("\n\n")[0]
    role = standard_role(first) if 0 < len(first) <= _LONGEST_LABEL else None
    return role if role and relation_type in ("", role.category, _TYPE_OF_ROLE.get(role.key)) else None


def write_link(link: Link) -> Node:
    return _write_resource(link) if isinstance(link, ResourceRecord) else _write_relation(link)


def _write_relation(relation: RelationRecord) -> Node:
    target, standard = relation.target, ROLES.get(relation.role)
    attributes = {ARCROLE: relation.role, ROLE: _KIND_WORDS[target.kind][0], TITLE: target.name}
    if target.kind is Kind.ACTIVITY:
        name, attributes["functionRelationType"] = "functionRelation", _FUNCTION_TYPES.get(relation.role, "")
    else:
        category = standard.category.value if standard else relation.category
        category = category if category in list(Category) else Category.ASSOCIATIVE.value
        name, attributes["cpfRelationType"] = "cpfRelation", _TYPE_OF_ROLE.get(relation.role, category)
    # The user group's mapping has the role in the note, where systems that ignore xlink:arcrole show it.
    role = filler("p", standard.labels["en"] if standard else relation.role)
    return _link(name, attributes, target.identifier, target.name, relation, role)


def _write_resource(resource: ResourceRecord) -> Node:
    relation_type = _RESOURCE_TYPES.get(resource.function, "other")
    arcrole = "" if resource.function == relation_type else resource.function
    attributes = {"resourceRelationType": relation_type, ARCROLE: arcrole, ROLE: RESOURCE_ROLE}
    return _link("resourceRelation", attributes, resource.identifier, resource.text, resource)


def _link(
    name: str,
    attributes: dict[str, str],
    identifier: str,
    text: str,
    link: Link,
    *leading: Node,
) -> Node:
    notes = [*leading, *paragraphs(link.note)]
    return element(
        name,
        element("relationEntry", text) if text else None,
        write_spans(link.dates),
        element("descriptiveNote", *notes) if notes else None,
        attributes={**attributes, LINK_TYPE: "simple", HREF: as_uri(identifier)},
    )
