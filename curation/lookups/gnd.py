"""Search the GND through lobid, and tell which of its records the archive has already."""

import re
from dataclasses import dataclass
from typing import Any

from django.conf import settings

from curation.lookups.asking import Cause, NoAnswer, ask
from descriptors.identifiers import identifier_key, registry
from descriptors.models import Descriptor, Identifier
from formats import lobid
from formats.records import DescriptorRecord, Kind

PAGE_SIZE = 10
_IN_FRONT_OF_A_NUMBER = re.compile(r"^(\S*/gnd/|\(DE-588\)|GND:? )", re.IGNORECASE)
_QUERY_SYNTAX = re.compile(r'[-+=&|<>!(){}\[\]^"~*?:\\/,]')


@dataclass(frozen=True, slots=True)
class Candidate:
    record: DescriptorRecord
    holders: list[Descriptor]
    """The descriptors that have its number, or one that it had before."""


@dataclass(frozen=True, slots=True)
class Found:
    candidates: list[Candidate]
    total: int


def search(text: str, kind: Kind, offset: int = 0) -> Found:
    """By the words of a name, or by a number or its address, whatever the kind. Raises `NoAnswer`."""
    number = _IN_FRONT_OF_A_NUMBER.sub("", text.strip()).rstrip("/").upper()
    members, total = _numbered(number) if lobid.NUMBER.fullmatch(number) else _named(text, kind, offset)
    records = list(filter(None, map(lobid.read_record, members[:PAGE_SIZE])))
    return Found(_with_holders(records), total if records else 0)


def _ask(path: str, **parameters: str | int) -> dict[str, Any]:
    return ask(settings.LOBID_URL.removesuffix("/gnd"), f"/gnd/{path}", **parameters)


def _numbered(number: str) -> tuple[list[Any], int]:
    try:
        return [_ask(f"{number}.json")], 1
    except NoAnswer as failure:
        if failure.cause != Cause.NOT_FOUND:
            raise
    return [], 0


def _named(text: str, kind: Kind, offset: int) -> tuple[list[Any], int]:
    # lobid reads Elasticsearch's query syntax, in which AND, OR and NOT count only in capitals.
    if not (words := " ".join(_QUERY_SYNTAX.sub(" ", text).lower().split())):
        return [], 0
    window = {"from": offset, "size": PAGE_SIZE}
    answer = _ask("search", q=words, filter=f"type:{lobid.TYPES[kind]}", format="json", **window)
    members, total = answer.get("member"), answer.get("totalItems")
    if not (isinstance(members, list) and isinstance(total, int)):
        raise NoAnswer(Cause.ODD)
    return members, total


def _with_holders(records: list[DescriptorRecord]) -> list[Candidate]:
    keys = [_keys(record) for record in records]
    alike = Identifier.objects.filter(key__in=set().union(*keys)).select_related("descriptor")
    held = [one for one in alike if registry(one.value, one.scheme) == "gnd"]
    return [
        Candidate(record, list(dict.fromkeys(one.descriptor for one in held if one.key in own)))
        for record, own in zip(records, keys, strict=True)
    ]


def _keys(record: DescriptorRecord) -> set[str]:
    former = [one.value for one in record.identifiers if one.scheme == lobid.FORMER_NUMBER]
    return set(map(identifier_key, [record.source_id, *former]))
