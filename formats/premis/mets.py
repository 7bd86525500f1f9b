"""What METS says about the PREMIS within it: which file an object is, and which events are that file's."""

from collections import defaultdict
from collections.abc import Mapping

from formats.premis.entities import byte_count
from formats.premis.pointers import file_name
from formats.premis.records import (
    AgentRecord,
    Document,
    FileFormat,
    Fixity,
    ObjectRecord,
    Statement,
    Storage,
)
from formats.xmlfile import Node

NAMESPACES = ("{http://www.loc.gov/METS/}", "{http://www.loc.gov/METS/v2}")
_HREF = "{http://www.w3.org/1999/xlink}href"

Sections = Mapping[str, list[ObjectRecord | Statement]]
"""The entities within each element that has an `ID`."""


def add_files(root: Node, sections: Sections, document: Document) -> None:
    """A file that no object describes becomes one."""
    for name, entities in sections.items():
        if len(objects := [e for e in entities if isinstance(e, ObjectRecord)]) == 1:
            objects[0].anchors.append(name)
    of_divisions = _sections_of_divisions(root)
    described: set[int] = set()
    for file in root.iterfind("{*}fileSec//{*}file"):
        names = _sections_named_by(file) or of_divisions.get(file.get("ID", ""), [])
        entities = [entity for name in names for entity in sections.get(name, [])]
        objects = [e for e in entities if isinstance(e, ObjectRecord) and e.category == "file"]
        if len(objects) == 1 and id(objects[0]) not in described:
            record = objects[0]
        else:
            document.objects.append(record := ObjectRecord())
        described.add(id(record))
        _complete(record, file)
        for entity in entities:
            if not isinstance(entity, ObjectRecord | AgentRecord) and set(record.names).isdisjoint(
                entity.objects
            ):
                entity.objects += record.names[:1]


def _complete(record: ObjectRecord, file: Node) -> None:
    record.anchors += filter(None, [file.get("ID")])
    for place in file.iterfind("{*}FLocat"):
        location = place.get(_HREF) or place.get("LOCREF", "")
        if location not in ("", *(storage.location for storage in record.storage)):
            record.storage.append(Storage(location, place.get("LOCTYPE", "")))
        record.original_name = record.original_name or file_name(location)
    if record.size is None:
        record.size = byte_count(file.get("SIZE", ""))
    if (checksum := file.get("CHECKSUM", "").strip()) and not record.fixity:
        record.fixity = [Fixity(checksum, file.get("CHECKSUMTYPE", ""))]
    if (media_type := file.get("MIMETYPE")) and not record.formats:
        record.formats = [FileFormat(media_type)]


def _sections_of_divisions(root: Node) -> dict[str, list[str]]:
    """By file id, from the divisions that hold that file alone. The Matterhorn profile links so."""
    found: dict[str, list[str]] = defaultdict(list)
    for division in root.iterfind("{*}structMap//{*}div"):
        if names := _sections_named_by(division):
            files = {pointer.get("FILEID", "") for pointer in division.iterfind(".//{*}fptr")}
            if len(files) == 1:
                found[files.pop()] += names
    return found


def _sections_named_by(node: Node) -> list[str]:
    return node.get("ADMID", node.get("MDID", "")).split()
