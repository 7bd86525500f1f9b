"""The identity area of EAC-CPF 2010 in the form of 2.0."""

from formats.eac.tree import attribute, child, text_of
from formats.eac.upgrade.moves import words_of
from formats.eac.version2.elements import RULES_OF_NAME
from formats.eac.version2.identity import MARKS, UNNAMED_RULES
from formats.xmlfile import Node


def identity(node: Node) -> None:
    for entity_type in node.iterchildren("entityType"):
        entity_type.set("value", text_of(entity_type))
        entity_type.text = None
    for part in node.findall(".//part"):
        if not text_of(part) and (entry := part.getparent()) is not None:
            entry.remove(part)
    for position, holder in enumerate(list(node.iterchildren("nameEntry", "nameEntryParallel"))):
        _names(holder, is_first=not position)
    node.extend([*node.findall("entityId"), *node.findall("descriptiveNote")])


def _names(holder: Node, is_first: bool) -> None:
    """One name, or a group of parallel ones. In 2.0 each of those has the group's status itself."""
    entries = list(holder.iter("nameEntry"))
    preferred = [entry for entry in entries if words_of(entry, "preferredForm")]
    marked = [(status, rules) for status, mark in MARKS.items() if (rules := words_of(holder, mark))]
    status, rules = marked[0] if marked else ("authorized" if preferred else "", [])
    if is_first and not preferred and child(holder, "nameEntry") is None:
        preferred = entries
    for entry in entries if status else []:
        entry.set("status", status)
        if status == "authorized" and entry in preferred:
            entry.set("preferredForm", "true")
        if set(rules) - {UNNAMED_RULES}:
            entry.set(RULES_OF_NAME, " ".join(dict.fromkeys(rules)))
    if holder.tag == "nameEntryParallel":
        holder.set("localType", attribute(holder, "localType") or "parallel")
