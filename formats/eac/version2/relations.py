"""A `relation` of EAC-CPF 2.0 as the `cpfRelation`, `resourceRelation` or `functionRelation` of 2010."""

from formats.eac.datatypes import WORDS
from formats.eac.names import name_text
from formats.eac.relations import role_named
from formats.eac.tree import ARCROLE, HREF, LINK_TYPE, ROLE, TITLE, attribute, child, element, text_of
from formats.eac.version2.moves import add_note, emptied, move_attribute, take
from formats.roles import role_towards
from formats.xmlfile import Node

ELEMENTS = {"resource": "resourceRelation", "function": "functionRelation"}
KINDS = ("person", "family", "corporateBody")
ELEMENT_OF_TYPE = {
    word: name for name in ("cpfRelation", *ELEMENTS.values()) for word in WORDS[f"{name}Type"]
}


def relation(node: Node) -> None:
    target = child(node, "targetEntity")
    target = element("targetEntity") if target is None else target
    target_type = take(target, "targetType")
    # Where the target's type is missing, the relation's may tell.
    implied = ELEMENT_OF_TYPE.get(text_of(child(node, "relationType")), "cpfRelation")
    node.tag = ELEMENTS.get(target_type, "cpfRelation") if target_type else implied
    node.set(LINK_TYPE, "simple")
    if target_type in KINDS and not node.get(ROLE):
        node.set(ROLE, target_type)
    move_attribute(target, "valueURI", node, HREF)
    for name in (ROLE, TITLE):
        move_attribute(target, name, node)
    _name(node, target)
    for role in node.findall("targetRole"):
        _target_role(node, role)
    for relation_type in node.findall("relationType"):
        _type(node, relation_type)


def _name(node: Node, target: Node) -> None:
    parts = target.findall("part")
    if len(parts) == 1:
        parts[0].tag = "relationEntry"
        node.append(parts[0])
    elif parts:
        node.append(element("relationEntry", name_text(target)))
        for part in parts:
            emptied(part)


def _target_role(node: Node, role: Node) -> None:
    """Its words say what the target is, so the record has the inverse. They stay, as a note."""
    words = text_of(role)
    if not words:
        # The official conversion puts xlink:arcrole here, which reads from the record to the target.
        move_attribute(role, "valueURI", node, ARCROLE)
        return
    towards, own = role_towards(words), role_named(words)
    key = towards.key if towards else own.inverse if own else ""
    if key and node.tag == "cpfRelation" and not node.get(ARCROLE):
        node.set(ARCROLE, key)
    add_note(node, role)


def _type(node: Node, relation_type: Node) -> None:
    words, uri = text_of(relation_type), attribute(relation_type, "valueURI")
    coded = f"{node.tag!s}Type"
    if ELEMENT_OF_TYPE.get(words) == node.tag and not node.get(coded):
        node.set(coded, words)
        emptied(relation_type)
    elif node.tag != "functionRelation" and not node.get(ARCROLE):
        standard = role_named(words) or role_named(uri) if node.tag == "cpfRelation" else None
        node.set(ARCROLE, standard.key if standard else words or uri)
        emptied(relation_type)
    elif words:
        add_note(node, relation_type)
