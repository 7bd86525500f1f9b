"""The files of a public unit, a page at a time and in a fixed number of queries."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator

from formats.premis import pointers
from formats.premis.pointers import FileReference, key_of
from formats.premis.records import AgentRecord, ObjectRecord
from formats.records import Description, Value
from formats.text import word_key
from holdings.inheritance import Sourced
from holdings.models import Unit
from holdings.visibility import public_description
from preservation import public
from preservation.holders import Holders, holders_of
from preservation.models import Concern, DigitalObject, Key, Pointer, Statement
from preservation.public import PublicEvent, PublicFile, RelatedFile

_WEB = re.compile("https?://", re.IGNORECASE)
# From the root of a disk or server. A path within a delivery tells nothing of the archive's storage.
_ABSOLUTE = re.compile(r"[/\\]|file:|[a-z][a-z0-9+.-]*:[/\\]", re.IGNORECASE)
_PATH = re.compile(r"^/|\\|:/|/[^/]*\.\w+$")
# An object that no unit points to may be anyone's. Only these relations show that it is this unit's too.
_OF_ITS_OWN = {"has source", "is source of", "is derived of", "has part", "includes", "new representation of"}


class FilesOfUnit:
    def __init__(self, unit: Unit) -> None:
        self._unit = unit
        self._references: dict[int, list[FileReference]] = defaultdict(list)
        if unit.description.keys() & pointers.POINTING_ELEMENTS:
            tied = Pointer.objects.filter(unit=unit, internal=False, object__isnull=False).order_by(
                "position"
            )
            for id, reference in tied.values_list("object_id", "reference"):
                self._references[id].append(reference)
        self.count = len(self._references)

    def beside(self, description: dict[str, Sourced[Value]]) -> dict[str, Sourced[Value]]:
        """The unit's description without storage locations, and without what its files tell."""
        tied = {(r.element, r.index) for references in self._references.values() for r in references}
        told = {
            key: [
                tell(value, (key, n) in tied) for n, value in enumerate(self._unit.description.get(key, []))
            ]
            for key, tell in (
                ("arrangement", pointers.without_pointers),
                ("primary_locator", _without_location),
            )
        }
        left = {key: [v for v in values if v.text or v.parts or v.dates] for key, values in told.items()}
        others = {key: sourced for key, sourced in description.items() if key not in told}
        return others | {key: Sourced(values) for key, values in public_description(left).items()}

    def page(self, offset: int, size: int) -> list[PublicFile]:
        ids = list(self._references)[offset : offset + size]
        if not ids:
            return []
        objects = DigitalObject.objects.in_bulk(ids)
        related = _related({objects[id]: self._references[id][0] for id in ids if id in objects})
        holders = holders_of({*ids, *(other.id for found in related.values() for _, other in found)})
        events = _events(ids)
        return [self._file(objects[id], related[id], holders, events[id]) for id in ids if id in objects]

    def _file(
        self,
        item: DigitalObject,
        related: list[tuple[str, DigitalObject]],
        holders: dict[int, Holders],
        events: list[PublicEvent],
    ) -> PublicFile:
        record, reference, is_open = item.record, self._references[item.id][0], holders[item.id].are_open
        return PublicFile(
            id=item.id,
            unit=self._unit.id,
            category=record.category,
            name=public.name_of(record, reference, is_open),
            original_path=reference.original_path or reference.path,
            size=record.size,
            formats=public.formats_of(record),
            checksums=record.fixity,
            applications=[application for application in record.applications if application.name],
            version=reference.version,
            order=reference.order,
            notes=public.notes_of(reference),
            related=list(self._shown(related, holders, is_open)),
            events=events,
            stored=bool(item.stored),
            downloadable=bool(item.stored) and is_open,
        )

    def _shown(
        self, related: list[tuple[str, DigitalObject]], holders: dict[int, Holders], is_open: bool
    ) -> Iterator[RelatedFile]:
        for relation, other in related:
            of, own = holders[other.id], next(iter(self._references.get(other.id, [])), None)
            if own or (of.are_visible if of.units else word_key(relation) in _OF_ITS_OWN):
                name = public.name_of(other.record, own, of.are_open if of.units else is_open)
                kind = "".join(found.name for found in public.formats_of(other.record)[:1])
                yield RelatedFile(relation, name, kind, None if own else next(iter(of.units), None))


def without_storage(unit: Unit) -> Description:
    """For a public export: a locator that tells where a file is stored gives only its name.

    For many units, prefetch their `pointers`.
    """
    description: Description = unit.description
    if not (locators := description.get("primary_locator")):
        return description
    tied = {p.reference.index for p in unit.pointers.all() if p.object_id and p.reference.is_address}

    def told(index: int, value: Value) -> Value:
        texts = [_address(value), value.text]
        if any(_ABSOLUTE.match(text) and (index in tied or not _WEB.match(text)) for text in texts):
            return Value(pointers.file_name(_address(value)), internal=value.internal)
        return value

    return description | {"primary_locator": [told(*pair) for pair in enumerate(locators)]}


def _address(locator: Value) -> str:
    return locator.attributes.get("uri", "").strip() or locator.text


def _without_location(value: Value, is_tied: bool) -> Value:
    """An address on the web is meant for readers, unless it is where the archive keeps an object."""
    address = _address(value)
    if _WEB.match(address) and not is_tied:
        return value
    caption = "" if value.text == address or _PATH.search(value.text) else value.text
    return Value(caption or ("" if is_tied else pointers.file_name(address)), internal=value.internal)


def _relations(record: ObjectRecord, reference: FileReference) -> Iterator[tuple[str, str]]:
    for relationship in record.relationships:
        yield from (
            (relationship.subtype or relationship.type, key_of(name)) for name in relationship.objects
        )
    for relation, text in (
        ("new representation of", reference.representation),
        ("describes", reference.information),
    ):
        yield from ((relation, key_of(name)) for name in pointers.split_pointers(text)[0])


def _related(objects: dict[DigitalObject, FileReference]) -> dict[int, list[tuple[str, DigitalObject]]]:
    """Within each object's own package."""
    wanted = {
        item: list(dict.fromkeys(_relations(item.record, reference))) for item, reference in objects.items()
    }
    keys = Key.objects.filter(
        package_id__in={item.package_id for item in objects},
        key__in={key for relations in wanted.values() for _, key in relations},
    )
    named = {(key.package_id, key.key): key.object for key in keys.select_related("object") if key.object}
    return {
        item.id: [
            (relation, named[item.package_id, key])
            for relation, key in relations
            if (item.package_id, key) in named
        ]
        for item, relations in wanted.items()
    }


def _events(ids: Collection[int]) -> dict[int, list[PublicEvent]]:
    concerns = Concern.objects.filter(object_id__in=ids, statement__kind="event").order_by("statement_id")
    agents: dict[int, dict[str, AgentRecord]] = defaultdict(dict)
    of_packages = Statement.objects.filter(kind="agent", package__in=concerns.values("statement__package"))
    for package, agent in of_packages.values_list("package", "record"):
        agents[package] |= {key_of(name): agent for name in agent.names}
    events = defaultdict(list)
    for id, package, event in concerns.values_list("object_id", "statement__package", "statement__record"):
        events[id].append(public.public_event(event, agents[package]))
    return {id: sorted(events[id], key=lambda event: re.sub(r"\D", "", event.time)) for id in ids}
