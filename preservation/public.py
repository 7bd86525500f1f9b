"""What the public is told about a file. Whatever is not named here is for staff.

Free text in PREMIS (details of events, notes, identifiers, rights) often holds paths and the names of staff.
"""

import re
from collections.abc import Mapping

from msgspec import Struct

from formats.premis.pointers import FileReference, file_name, key_of, split_pointers
from formats.premis.records import AgentRecord, Application, EventRecord, FileFormat, Fixity, ObjectRecord

_IMPERSONAL = re.compile(r"software|hardware|organi[sz]ation|abteilung|externe firma", re.IGNORECASE)
_LOCATION = re.compile(r"[/\\]")


class PublicEvent(Struct):
    type: str
    time: str
    outcome: str
    agents: list[str]


class RelatedFile(Struct):
    relation: str
    name: str
    format: str
    unit: int | None
    """Another unit, whose file it is."""


class PublicFile(Struct):
    id: int
    unit: int
    category: str
    name: str
    original_path: str
    size: int | None
    formats: list[FileFormat]
    checksums: list[Fixity]
    applications: list[Application]
    version: str
    order: str
    notes: list[str]
    related: list[RelatedFile]
    events: list[PublicEvent]
    stored: bool
    downloadable: bool


def name_of(record: ObjectRecord, reference: FileReference | None, is_open: bool) -> str:
    """A name can tell what a file holds. So while that is closed, only the description names it."""
    described = ""
    if reference:
        described = _name(
            reference.original_path, reference.target if reference.is_address else reference.path
        )
    return described or (file_name(record.original_name) if is_open else "")


def download_name(record: ObjectRecord) -> str:
    return _name(record.original_name, record.storage[0].location)


def _name(original: str, present: str) -> str:
    """The original one, unless the file has since been given another format."""
    return file_name(original if original and _ending(present) in ("", _ending(original)) else present)


def _ending(path: str) -> str:
    return match[1].upper() if (match := re.search(r"\.(\w{1,5})$", path)) else ""


def formats_of(record: ObjectRecord) -> list[FileFormat]:
    """A transfer names no format, so the ending of the file's name has to do."""
    names = [*(storage.location for storage in record.storage), record.original_name]
    ending = next(filter(None, map(_ending, names)), "")
    return record.formats or ([FileFormat(ending)] if ending and record.category == "file" else [])


def notes_of(reference: FileReference) -> list[str]:
    """What `repraesentation` and `information` hold besides pointers."""
    return [
        note
        for text in (reference.representation, reference.information)
        if (note := split_pointers(text)[1])
    ]


def public_event(event: EventRecord, agents: Mapping[str, AgentRecord]) -> PublicEvent:
    acting = [agent for link in event.agents if (agent := agents.get(key_of(link.agent)))]
    names = [
        f"{agent.labels[0]} {agent.version}".strip()
        for agent in acting
        if agent.labels and _IMPERSONAL.fullmatch(agent.type) and not _LOCATION.search(agent.labels[0])
    ]
    outcomes = [outcome for outcome in event.outcomes if not _LOCATION.search(outcome)]
    return PublicEvent(event.type, event.time, "; ".join(outcomes), list(dict.fromkeys(names)))
