"""Which descriptor a mention means. Pure functions, so the answer cannot depend on the order of import.

An identifier decides first. A name decides only if it fits exactly one descriptor of that kind.
"""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from enum import IntEnum

from descriptors.identifiers import identifier_key, is_uri, joined, of_two_catalogues, registry, tail, whole
from formats.records import AUTHORITY_KINDS, Kind, Mention
from formats.text import bounded, name_key, word_key

VAGUE_KINDS = (Kind.AGENT, Kind.ANY)
"""Mentions of these share their stand-ins."""

_AGENTS = AUTHORITY_KINDS | {Kind.AGENT}
_TOPICS = frozenset({Kind.SUBJECT, Kind.ACTIVITY})
_FAMILY = re.compile(r"\b(familie|famille|famiglia|family)\b", re.IGNORECASE)
_INVERTED_NAME = re.compile(r"(?:[a-z]+ )?[^\s,]+, [^\W\d_][^\s,]*(?: [^\s,]+){0,2}(?:,? \(?\d.*)?")


class Certainty(IntEnum):
    """How much is known of a descriptor. A mention can mean only one of which more is known than it says."""

    RECORD = 0
    IDENTIFIER = 1
    NAME_AND_KIND = 2
    NAME = 3


def certainty_of(mention: Mention) -> Certainty:
    if mention.identifier:
        return Certainty.IDENTIFIER
    return Certainty.NAME if mention.kind in VAGUE_KINDS else Certainty.NAME_AND_KIND


def stand_in_key(mention: Mention) -> str:
    """Equal for the mentions that share one stand-in. It begins with their certainty."""
    value, kind = mention.identifier, Kind.AGENT if mention.kind is Kind.ANY else mention.kind
    if not value:
        what = f"{kind}|{name_key(mention.name)}"
    elif known := registry(value, mention.source):
        what = f"{known}|{tail(value)}"
    elif is_uri(value):
        what = whole(value)
    else:
        group = Kind.AGENT if kind in _AGENTS else kind
        what = f"{group}|{word_key(mention.source)}|{value}"
    return bounded(f"{certainty_of(mention).value}|{what}")


def certainty_in(key: str | None) -> Certainty:
    """Of a descriptor with this `stand_in_key`. A record has none."""
    return Certainty(int(key[0])) if key else Certainty.RECORD


def likely_kind(mention: Mention) -> Kind:
    """For filing the stand-in of a name whose kind the source does not give."""
    if mention.kind not in VAGUE_KINDS:
        return mention.kind
    if _FAMILY.search(mention.name):
        return Kind.FAMILY
    if _INVERTED_NAME.fullmatch(mention.name):
        return Kind.PERSON
    return Kind.CORPORATE_BODY if mention.kind is Kind.AGENT else Kind.SUBJECT


@dataclass(frozen=True, slots=True)
class Candidate:
    id: int
    kind: str
    certainty: Certainty = Certainty.RECORD
    has_identifier: bool = True


@dataclass(slots=True)
class Candidates:
    """The descriptors that some mentions could mean, by the keys of their names and identifiers."""

    by_name: dict[str, set[Candidate]] = field(default_factory=lambda: defaultdict(set))
    by_identifier: dict[str, list[tuple[Candidate, str, str]]] = field(
        default_factory=lambda: defaultdict(list)
    )
    """Of records only, each with the identifier's value and scheme."""
    cited: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    """The identifiers that files give with a name, each as a `stand_in_key`."""
    agencies: dict[tuple[int, str], str] = field(default_factory=dict)
    """Who gave it, for each record and identifier that is the record's own id in its source."""

    def meant_by(self, mention: Mention, records_only: bool = False) -> int | None:
        namesakes = self.by_name.get(name_key(mention.name), set())
        if mention.identifier and (identified := self._identified(mention)):
            return self._likeliest(mention, identified, namesakes)
        if mention.identifier and mention.identifier == mention.name:  # A cell such as "A1" can be either.
            mention = Mention(mention.kind, mention.name)
            records_only = True
        if mention.identifier and self.cited.get(name_key(mention.name), set()) - {stand_in_key(mention)}:
            return None  # Two identifiers would become one, only because their names agree.
        limit = Certainty.IDENTIFIER if records_only else certainty_of(mention)
        return _only(
            {
                candidate
                for candidate in namesakes
                if candidate.certainty < limit
                and kinds_fit(mention.kind, candidate.kind)
                and not (mention.identifier and candidate.has_identifier)
            }
        )

    def has_record_named(self, name: str) -> bool:
        return any(found.certainty is Certainty.RECORD for found in self.by_name.get(name_key(name), ()))

    def _likeliest(
        self, mention: Mention, identified: set[Candidate], namesakes: set[Candidate]
    ) -> int | None:
        """A record's own id outranks another's external one. Among local ids the name comes first."""
        fitting = self.by_identifier.get(identifier_key(mention.identifier), [])
        owners = {candidate for candidate, value, _ in fitting if (candidate.id, value) in self.agencies}
        is_unique = is_uri(mention.identifier) or registry(mention.identifier, mention.source)
        for preferred in (owners, namesakes) if is_unique else (namesakes, owners):
            identified = identified & preferred or identified
        return _only(identified)

    def _identified(self, mention: Mention) -> set[Candidate]:
        """Those whose identifier fits best."""
        fits: dict[int, set[Candidate]] = defaultdict(set)
        for candidate, _, _ in self.by_identifier.get(joined(mention.source, mention.identifier), []):
            fits[0].add(candidate)
        for candidate, value, scheme in self.by_identifier.get(identifier_key(mention.identifier), []):
            if of_two_catalogues(
                mention.identifier, value, scheme or self.agencies.get((candidate.id, value), "")
            ):
                continue
            if rank := _rank(mention, candidate, value, scheme):
                fits[rank].add(candidate)
        if not fits:
            return set()
        best = fits[min(fits)]
        return {candidate for candidate in best if kinds_fit(mention.kind, candidate.kind)} or best


def _rank(mention: Mention, candidate: Candidate, value: str, scheme: str) -> int | None:
    """1 for the whole identifier, 2 for the end of an address, None if it is another one."""
    registries = {registry(mention.identifier, mention.source), registry(value, scheme)}
    same_whole = whole(mention.identifier) == whole(value)
    if len(registries - {""}) > 1:
        return None
    if is_uri(mention.identifier) and is_uri(value):
        return 1 if same_whole else 2 if len(registries) == 1 and "" not in registries else None
    if mention.kind is not Kind.ANY and (mention.kind in _AGENTS) != (candidate.kind in _AGENTS):
        return None
    if len(registries) > 1 and value.isdigit() and not is_uri(mention.identifier) and mention.source:
        return None  # A number in a well-known file is not the same number in a local one.
    if same_whole:
        return 1
    return 2 if tail(mention.identifier).casefold() == tail(value).casefold() else None


def kinds_fit(mentioned: Kind, kind: str) -> bool:
    if mentioned is Kind.AGENT:
        return kind in _AGENTS
    return mentioned in (kind, Kind.ANY) or (mentioned in _TOPICS and kind in _TOPICS)


def _only(candidates: set[Candidate]) -> int | None:
    ids = {candidate.id for candidate in candidates}
    return ids.pop() if len(ids) == 1 else None
