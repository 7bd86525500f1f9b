"""The identity area of EAC-CPF 2.0 in the form of 2010."""

from copy import deepcopy

from formats.eac.datatypes import as_token
from formats.eac.tree import ID, attribute, child, element, text_of
from formats.eac.version2.control import description_in
from formats.eac.version2.elements import RULES_OF_NAME
from formats.eac.version2.moves import add, take
from formats.xmlfile import Node

MARKS = {"authorized": "authorizedForm", "alternative": "alternativeForm"}
UNNAMED_RULES = "local"


def entity_type(node: Node) -> None:
    node.text = take(node, "value") or node.text


def identity(node: Node) -> None:
    for area in node.iterancestors("cpfDescription"):
        for types in node.findall("localDescriptions"):
            description_in(area).append(types)
    entries = list(node.iter("nameEntry"))
    for entry in entries:
        if attribute(entry, "status") != "alternative":
            add(node, "entityId", take(entry, "valueURI"))
    # In 2010 the first authorised name is the preferred one.
    preferred = next(filter(_is_preferred, entries), None)
    for group in node.findall("nameEntrySet"):
        _name_set(group)
    for entry in node.findall("nameEntry"):
        _mark(entry, entry)
    if preferred is not None:
        parent = preferred.getparent()
        node.insert(0, preferred if parent is node or parent is None else parent)


def _is_preferred(entry: Node) -> bool:
    return attribute(entry, "preferredForm") in ("true", "1") and attribute(entry, "status") != "alternative"


def _name_set(group: Node) -> None:
    """Parallel names share their status and dates. Any other set falls apart into its names."""
    entries = group.findall("nameEntry")
    statuses = {attribute(entry, "status") for entry in entries}
    if len(entries) < 2 or len(statuses) > 1 or group.find("nameEntry/useDates") is not None:
        dates = group.findall("useDates")
        for entry in entries:
            group.addprevious(entry)
            if child(entry, "useDates") is None:
                entry.extend(map(deepcopy, dates))
        return
    group.tag = "nameEntryParallel"
    if attribute(group, "localType").lower() == "parallel":
        del group.attrib["localType"]
    for entry in entries:
        if _is_preferred(entry):
            add(entry, "preferredForm", _rules(entry)[0])
        _mark(entry, group)


def _mark(entry: Node, holder: Node) -> None:
    mark = "authorizedForm" if _is_preferred(entry) else MARKS.get(attribute(entry, "status"))
    if _is_preferred(entry) or attribute(entry, "preferredForm") in ("false", "0"):
        del entry.attrib["preferredForm"]
    if mark:
        named = {text_of(other) for other in holder.iterchildren(mark)}
        holder.extend(element(mark, rules) for rules in _rules(entry) if rules not in named)
        take(entry, "status")
        take(entry, RULES_OF_NAME)
        take(entry, "conventionDeclarationReference")


def _rules(entry: Node) -> list[str]:
    """The short codes of the conventions that a name refers to."""
    ids = attribute(entry, "conventionDeclarationReference").split()
    declared = entry.getroottree().iterfind("control/conventionDeclaration")
    codes = [
        text_of(child(rules, "abbreviation")) or attribute(rules, ID)
        for rules in declared
        if attribute(rules, ID) in ids
    ]
    return [as_token(code) for code in codes or attribute(entry, RULES_OF_NAME).split()] or [UNNAMED_RULES]
