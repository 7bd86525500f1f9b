"""Fetch from the database what `descriptors.matching` needs for some mentions."""

from collections.abc import Collection

from django.db.models import Exists, OuterRef

from descriptors.identifiers import identifier_key, joined
from descriptors.matching import Candidate, Candidates, certainty_in, certainty_of, stand_in_key
from descriptors.models import Heading, Identifier, Name
from formats.records import Kind, Mention
from formats.text import name_key
from holdings.bulk import batches


def candidates_for(mentions: Collection[Mention]) -> Candidates:
    found = Candidates()
    for keys in batches({name_key(mention.name) for mention in mentions if mention.name}):
        _add_names(found, keys)
        _add_headings(found, keys)
    identifier_keys = {
        key
        for mention in mentions
        if mention.identifier
        for key in (identifier_key(mention.identifier), joined(mention.source, mention.identifier))
        if key
    }
    for keys in batches(identifier_keys):
        _add_identifiers(found, keys)
    return found


def _add_names(found: Candidates, keys: list[str]) -> None:
    identified = Exists(Identifier.objects.filter(descriptor_id=OuterRef("descriptor_id")))
    names = Name.objects.filter(key__in=keys).order_by().annotate(identified=identified)
    for key, imported, id, kind, stands_in, has_identifier in names.values_list(
        "key", "imported", "descriptor_id", "descriptor__kind", "descriptor__stand_in_key", "identified"
    ):
        if not (stands_in and imported):
            found.by_name[key].add(Candidate(id, kind, certainty_in(stands_in), has_identifier))


def _add_headings(found: Candidates, keys: list[str]) -> None:
    """A stand-in answers to every name that files give it, not only to the one that it shows."""
    for key, id, stands_in, kind, name, identifier, source in Heading.objects.filter(
        name_key__in=keys
    ).values_list(
        "name_key", "descriptor_id", "descriptor__stand_in_key", "kind", "name", "identifier", "source"
    ):
        mention = Mention(Kind(kind), name, identifier, source)
        if identifier:
            found.cited[key].add(stand_in_key(mention))
        if id and certainty_in(stands_in) is certainty_of(mention):
            found.by_name[key].add(Candidate(id, kind, certainty_of(mention), bool(identifier)))


def _add_identifiers(found: Candidates, keys: list[str]) -> None:
    identifiers = Identifier.objects.filter(key__in=keys, descriptor__stand_in_key=None).order_by()
    for key, id, kind, value, scheme, is_own, agency in identifiers.values_list(
        "key", "descriptor_id", "descriptor__kind", "value", "scheme", "is_source_id", "descriptor__agency"
    ):
        found.by_identifier[key].append((Candidate(id, kind), value, scheme))
        if is_own:
            found.agencies[id, value] = agency
