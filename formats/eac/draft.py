"""A document while it is written: its elements, the item that each stands for, and at last its bytes."""

from copy import deepcopy

from lxml import etree

from formats.eac import version2
from formats.eac.amendments import amendment
from formats.eac.datatypes import allows
from formats.eac.grammar import RULES, arrange
from formats.eac.items import Item, read_items
from formats.eac.local import FILLER, ID_PREFIX
from formats.eac.tree import ID, NAMESPACE, WRAP, XLINK, element, identified, parsed, tag
from formats.eac.upgrade import rename_ids, upgrade
from formats.eac.validity import mend
from formats.records import Kept
from formats.xmlfile import Node

_PARENTS = {
    "control": "eac-cpf",
    "maintenanceHistory": "control",
    "sources": "control",
    "cpfDescription": "eac-cpf",
    "identity": "cpfDescription",
    "description": "cpfDescription",
    "existDates": "description",
    "relations": "cpfDescription",
}
_MIXED = {"reference", *(name for name, rule in RULES.items() if rule.text)}


class Draft:
    def __init__(self, as_version_2: bool = False) -> None:
        self.as_version_2 = as_version_2
        self.left_over: list[Kept] = []
        """Of markup that could not be used."""
        self._root = element("eac-cpf")
        self._areas = {"eac-cpf": self._root}
        self._items: list[tuple[Node, Item]] = []

    def area(self, name: str) -> Node:
        """The one element of this name. It is made when first asked for, so that none stays empty."""
        if name not in self._areas:
            self._areas[name] = etree.SubElement(self.area(_PARENTS[name]), name)
        return self._areas[name]

    def has(self, area: str, name: str | None = None) -> bool:
        return area in self._areas and (name is None or self._areas[area].find(name) is not None)

    def add(self, area: str, node: Node, item: Item | None = None) -> None:
        self.area(area).append(node)
        if item is not None:
            self.stands_for(node, item)

    def stands_for(self, node: Node, item: Item) -> None:
        self._items.append((node, item))

    def finish(self) -> bytes:
        for area in self._areas.values():
            arrange(area)
        if self.as_version_2:
            upgrade(self._root)
        self._settle_ids()
        self._add_amendments()
        if self.as_version_2:
            rename_ids(self._root)
        _indent(self._root, "\n")
        former = {"eac2010": NAMESPACE} if self.as_version_2 else {}
        etree.cleanup_namespaces(self._root, top_nsmap={"xlink": XLINK, **former})
        self._unwrap_foreign_xml()
        # Declared as a plain attribute, the namespace covers all the bare names at once.
        self._root.set("xmlns", version2.NAMESPACE if self.as_version_2 else NAMESPACE)
        return etree.tostring(self._root, encoding="UTF-8", xml_declaration=True) + b"\n"

    def _settle_ids(self) -> None:
        """Number the fillers, and drop ids that repeat, as they may in the markup of merged records."""
        seen = set()
        for number, node in enumerate(identified(self._root), 1):
            element_id = node.get(ID, "").strip()
            if element_id == FILLER:
                node.set(ID, f"{FILLER}{number}")
            elif element_id in seen or element_id.startswith(ID_PREFIX):
                del node.attrib[ID]
            seen.add(element_id)

    def _add_amendments(self) -> None:
        # In the document's order, which a record that was read back has too.
        places = {node: place for place, node in enumerate(self._root.iter())}
        self._items = sorted((pair for pair in self._items if pair[0] in places), key=lambda p: places[p[0]])
        ids = {node: node.get(ID) or f"{ID_PREFIX}{n}" for n, (node, _) in enumerate(self._items, 1)}
        for node, element_id in ids.items():
            node.set(ID, element_id)
        _, found_by_id = read_items(self._as_read())
        for node, item in self._items:
            element_id = ids[node].strip()
            found = found_by_id.get(element_id)
            entry = None if found is None else amendment(element_id, found, item)
            if entry is not None:
                self.add("control", entry)
            elif element_id.startswith(ID_PREFIX):
                del node.attrib[ID]
        if not self.as_version_2:
            arrange(self.area("control"))

    def _as_read(self) -> Node:
        root = deepcopy(self._root)
        if self.as_version_2:
            root.tag = "eac-cpf"
            version2.rewrite(root)
            list(mend(root))
        return root

    def _unwrap_foreign_xml(self) -> None:
        seen = {node.get(ID, "").strip() for node in self._root.iter()}
        for wrap in list(self._root.iter(WRAP)):
            wrapped = parsed(wrap.text or "")
            assert wrapped is not None
            for node in wrapped.iter():
                element_id = node.get(ID, "").strip()
                if element_id in seen or not allows("id", element_id):
                    node.attrib.pop(ID, "")
                seen.add(element_id)
            wrap.text = None
            wrap.append(wrapped)
            if None not in wrapped.nsmap and next(wrapped.iter("{}*"), None) is not None:
                wrapped.set("xmlns", "")


def _indent(node: Node, margin: str) -> None:
    """Unlike `etree.indent`, this never adds white space between the spans of a paragraph."""
    if tag(node) in _MIXED or not len(node):
        return
    node.text = margin + "  "
    for child in node:
        _indent(child, node.text)
        child.tail = node.text
    node[-1].tail = margin
