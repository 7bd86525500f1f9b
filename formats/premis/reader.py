"""Read PREMIS: alone, or within METS or Fedora's FOXML."""

from collections import defaultdict
from collections.abc import Iterator
from typing import BinaryIO

from lxml import etree

from formats import xmlfile
from formats.digest import digest
from formats.premis import mets
from formats.premis.entities import READERS, read_entity
from formats.premis.links import complete_links
from formats.premis.records import Document, ObjectRecord, Statement
from formats.problems import Unreadable, Warn
from formats.records import Kept
from formats.xmlfile import Node, local_name

_NAMESPACES = (
    "{http://www.loc.gov/standards/premis}",
    "{http://www.loc.gov/standards/premis/v1}",
    "{info:lc/xmlns/premis-v2}",
    "{http://www.loc.gov/premis/v3}",
)
_ROOTS = {
    "premis",
    "{info:fedora/fedora-system:def/foxml#}digitalObject",
    *(f"{namespace}mets" for namespace in mets.NAMESPACES),
    *(namespace + name for namespace in _NAMESPACES for name in ("premis", "rights", *READERS)),
}
_READ = "entity-that-was-read"
_FRAMES = {"amdSec", "mdSec", "mdGrp", "premis", "rights"}
_WRAPPERS = {*_FRAMES, "xmlData", "mdWrap", "md", "dmdSec", "techMD", "rightsMD", "sourceMD", "digiprovMD"}


def recognises(root_tag: str) -> bool:
    return root_tag in _ROOTS


def read(stream: BinaryIO, warn: Warn) -> Document:
    document, root = Document(), None
    sections: dict[str, list[ObjectRecord | Statement]] = defaultdict(list)
    seen: dict[int, ObjectRecord | Statement] = {}
    strays = []
    for _, node in xmlfile.events(stream, ("end",), [f"{{*}}{name}" for name in ("mets", *READERS)]):
        root, above = node.getroottree().getroot(), list(node.iterancestors())
        if not _is_entity(node, above):
            continue
        if not str(node.tag).startswith(_NAMESPACES):
            strays.append(node.sourceline)
        # Archivematica repeats an agent, or an event, for each file that it has to do with.
        record = read_entity(node, warn)
        if (known := seen.setdefault(digest(record), record)) is record:
            if isinstance(record, ObjectRecord):
                document.objects.append(record)
            else:
                document.statements.append(record)
        for name in filter(None, (ancestor.get("ID") for ancestor in above[:-1])):
            sections[name].append(known)
        node.clear(keep_tail=True)
        node.tag = _READ  # It cannot be removed while the parser works beside it.
    if root is not None and local_name(root) == "mets":
        mets.add_files(root, sections, document)
    if root is None or not (document.objects or document.statements):
        raise Unreadable("it holds no PREMIS object, event, agent or statement of rights, and lists no file")
    if strays:
        warn(
            strays[0],
            f"{len(strays):,} entities stand outside the namespace of PREMIS, and are read as PREMIS",
        )
    complete_links(document)
    document.identifier = (root.get("OBJID") or root.get("PID") or "").strip()
    etree.strip_elements(root, _READ)
    document.kept = list(_rest(root, warn))
    return document


def _is_entity(node: Node, above: list[Node]) -> bool:
    """One within another stands in an extension, and is kept with that."""
    if local_name(node) not in READERS or any(local_name(ancestor) in READERS for ancestor in above):
        return False
    if str(node.tag).startswith(_NAMESPACES):
        return True
    # Without its namespace it is known by its identifier, which the `agent` of METS does not have.
    return node.find(f"{{*}}{local_name(node)}Identifier") is not None


def _rest(frame: Node, warn: Warn) -> Iterator[Kept]:
    for name, value in frame.items():
        if name not in ("ID", "OBJID", "PID", "version") and not name.startswith("{"):
            yield Kept(f"{local_name(frame)}/@{name}", value)
    for node in frame:
        name = local_name(node)
        if name in _FRAMES:
            yield from _rest(node, warn)
        elif not _is_emptied(node):
            kinds = [part.get("OTHERMDTYPE") or part.get("MDTYPE", "") for part in node]
            kind = node.get("ID", "") if name == "datastream" else next(filter(None, kinds), "")
            if name == "dmdSec" and node.find("{*}mdWrap") is not None:
                warn(
                    node.sourceline, f"the description in {kind} is kept with the package, and makes no unit"
                )
            yield Kept(f"{name}/{kind}".rstrip("/"), xmlfile.markup(node))


def _is_emptied(node: Node) -> bool:
    return local_name(node) in _WRAPPERS and not (node.text or "").strip() and all(map(_is_emptied, node))
