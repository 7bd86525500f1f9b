"""A `cpfRelation`, `resourceRelation` or `functionRelation` of EAC-CPF 2010 as the `relation` of 2.0."""

from formats.eac.local import filler
from formats.eac.relations import read_link, role_named
from formats.eac.tree import ARCROLE, HREF, ROLE, TITLE, attribute, element, tag, text_of
from formats.eac.upgrade.control import wraps
from formats.eac.upgrade.moves import DATES, fold, order
from formats.eac.version2.moves import take
from formats.eac.version2.relations import ELEMENT_OF_TYPE, ELEMENTS, KINDS
from formats.records import RelationRecord
from formats.xmlfile import Node

_TARGET_TYPES = {name: target_type for target_type, name in ELEMENTS.items()}
_KIND_WORDS = {word.lower(): word for word in KINDS}


def relation(node: Node) -> None:
    link = read_link(node)
    kind = link.target.kind.replace("-", "") if isinstance(link, RelationRecord) else ""
    target_type = _TARGET_TYPES.get(tag(node)) or _KIND_WORDS.get(kind, "agent")
    if target_type in KINDS and node.get(ROLE) == target_type:
        del node.attrib[ROLE]
    part = _part(node, link.target.name if isinstance(link, RelationRecord) else link.text)
    attributes = {"targetType": target_type, "valueURI": take(node, HREF)}
    node.append(element("targetEntity", part, attributes=attributes))
    node.extend(element("place", name) for name in node.findall("placeEntry"))
    node.extend(element("relationType", words) for words in _types(node) if words)
    order(node, f"targetEntity {DATES} place relationType")
    wraps(node)
    node.tag = "relation"


def _part(node: Node, name: str) -> Node:
    """2.0 asks for the target's name, and has room for one."""
    part = next(filter(text_of, node.iterchildren("relationEntry")), None)
    if part is None:
        part = filler("part", name or attribute(node, HREF) or "?")
    else:
        node.remove(part)
        part.tag = "part"
        if attribute(node, TITLE) == name:
            del node.attrib[TITLE]
    fold(node, "relationEntry")
    return part


def _types(node: Node) -> list[str]:
    """The type of 2010, and the role or function. One that would be read in other words stays in XLink."""
    words = attribute(node, ARCROLE)
    standard = role_named(words) if node.tag == "cpfRelation" else None
    stays = node.tag == "functionRelation" or words in ELEMENT_OF_TYPE or (standard and standard.key != words)
    return [take(node, f"{tag(node)}Type"), "" if stays else take(node, ARCROLE)]
