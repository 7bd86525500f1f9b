"""XML ids that stay unique when several records share a reply. A parser refuses one that repeats an id."""

import re
from typing import Any

from lxml import etree

from formats.eac.amendments import ENTRY
from formats.eac.local import local_type
from formats.ead.elements import NAMESPACE as EAD
from formats.xmlfile import Node

_IDS: Any = etree.XPath("//@xml:id | //ead:*/@id", namespaces={"ead": EAD})
_POINTERS: Any = etree.XPath(
    "//ead:*/@target | //ead:*/@parent | //@*[local-name() = 'href'][starts-with(., '#')]",
    namespaces={"ead": EAD},
)
_AMENDMENTS: Any = etree.XPath(f"//*[@localType = '{local_type(ENTRY)}']/*")
_AMENDED = re.compile(r'(?<="of":")[^"]*(?="}$)')


def set_apart(root: Node, identifier: str) -> None:
    """Each id ends in the last part of the record's OAI identifier, and what points to it follows."""
    suffix = re.sub(r"\W", "-", identifier.rpartition(":")[2])
    renamed: dict[str, str] = {}
    for id in _IDS(root):
        old = id.strip()
        id.getparent().set(id.attrname, f"{old}.{suffix}")
        renamed |= {old: f"{old}.{suffix}", f"#{old}": f"#{old}.{suffix}"}
    if not renamed:
        return
    for pointer in _POINTERS(root):
        pointer.getparent().set(pointer.attrname, " ".join(renamed.get(to, to) for to in pointer.split()))
    for term in _AMENDMENTS(root):
        term.text = _AMENDED.sub(lambda old: renamed.get(old[0], old[0]), term.text or "")
