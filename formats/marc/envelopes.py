"""Stream the authority records of a file: a record, a collection, or the reply of OAI-PMH or SRU."""

from collections.abc import Iterator
from io import BytesIO
from typing import BinaryIO

from formats import xmlfile
from formats.marc.fields import Marc, marc_of
from formats.marc.mapping import DELETIONS, OTHER_FORMATS
from formats.problems import Unreadable, Warn
from formats.text import one_line
from formats.xmlfile import Node, local_name

_NAMESPACES = ("{http://www.loc.gov/MARC21/slim", "{info:lc/xmlns/marcxchange-")
_REPLIES = {
    "OAI-PMH": "an OAI-PMH reply",
    "searchRetrieveResponse": "an SRU reply",
    "explainResponse": "an SRU server's description of itself",
    "scanResponse": "an SRU list of index terms",
}
_CARRIERS = ("{*}metadata", "{*}recordData")
_ERRORS = ("{*}error", "{*}diagnostic")
_STAYS = "A descriptor that was imported from it earlier stays as it is"


def recognises(root_tag: str) -> bool:
    """True for any reply of OAI-PMH or SRU, so that `authority_records` can say what it holds."""
    namespace, _, name = root_tag.rpartition("}")
    is_marc = name in ("record", "collection") and (not namespace or namespace.startswith(_NAMESPACES))
    return is_marc or name in _REPLIES


def authority_records(stream: BinaryIO, warn: Warn) -> Iterator[Marc]:
    """Those that are in force. A file that has no authority record at all is refused."""
    has_authorities, other_content, root = False, "", None
    for _, node in xmlfile.events(
        stream, ("end",), ["{*}record", *_ERRORS, *(f"{{*}}{r}" for r in _REPLIES)]
    ):
        root = node.getroottree().getroot()
        if (marc := marc_of(node) or _packed_as_text(node)) is None:
            if identifier := _deleted_identifier(node):
                has_authorities = True
                warn(node.sourceline, f"{identifier} is reported as deleted. {_STAYS}")
            elif local_name(node) in ("error", "diagnostic"):
                other_content = f'the error "{one_line(" ".join(node.itertext())) or node.get("code")}"'
                warn(node.sourceline, f"the server reports {other_content}")
            other_content = other_content or _foreign_content(node)
        elif other_format := _other_format(marc):
            other_content = f"MARC {other_format} records"
            warn(marc.line, f"skipped: this is a MARC {other_format} record, not an authority record")
        else:
            has_authorities = True
            if deletion := DELETIONS.get(marc.code("leader", 5)):
                warn(marc.line, _skipped(marc, deletion))
            else:
                yield marc
        _release(node)
    if not has_authorities:
        what = _REPLIES.get("" if root is None else local_name(root), "a file")
        holding = f" with {other_content}" if other_content else " without records"
        holding = "" if what.endswith(("itself", "terms")) else holding
        cause = f"this is {what}{holding}. Only MARC 21 authority records are read from such a file"
        raise Unreadable(cause, 1 if root is None else root.sourceline)


def _packed_as_text(node: Node) -> Marc | None:
    """SRU's `recordPacking=string`."""
    text = (node.findtext("{*}recordData") or "").strip()
    if not text.startswith("<"):
        return None
    try:
        marc = marc_of(xmlfile.parse(BytesIO(text.encode())))
    except Unreadable as error:
        raise Unreadable(f"the record in <recordData> is {error.cause}", node.sourceline) from None
    if marc:
        marc.line = node.sourceline or 0
        for field in marc.fields:
            field.line = marc.line
    return marc


def _deleted_identifier(node: Node) -> str:
    header = node.find("{*}header[@status='deleted']")
    return "" if header is None else one_line(header.findtext("{*}identifier") or "a record")


def _foreign_content(node: Node) -> str:
    content = (child for carrier in node.iterchildren(*_CARRIERS) for child in carrier)
    return next((f"<{local_name(child)}> records" for child in content), "")


def _other_format(marc: Marc) -> str:
    if kind := marc.code("leader", 6):
        return "" if kind == "z" else OTHER_FORMATS.get(kind, "bibliographic")
    return "bibliographic" if marc.tagged("245") else ""


def _skipped(marc: Marc, deletion: str) -> str:
    number = marc.control.get("001", "").strip() or "the record"
    reasons = " ".join(text for field in marc.tagged("682") for _, text in field.subfields)
    return f"skipped: {number} is marked as {deletion}{f' ({reasons})' if reasons else ''}. {_STAYS}"


def _release(node: Node) -> None:
    node.clear()
    parent = node.getparent()
    while parent is not None and (previous := node.getprevious()) is not None and previous.tag == node.tag:
        parent.remove(previous)
