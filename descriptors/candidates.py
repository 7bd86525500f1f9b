"""Fetch from the database what `descriptors.matching` needs for some mentions."""

from collections.abc import Collection

from django.db.models import Exists, OuterRef

from descriptors.identifiers import identifier_key, joined
from descriptors.matching import Candidate, Candidates, Certainty
from descriptors.models import Identifier, Name
from formats.records import Mention
from formats.text import name_key
from holdings.bulk import batches


def candidates_for(mentions: Collection[Mention]) -> Candidates:
    found = Candidates()
    identified = Exists(Identifier.objects.filter(descriptor_id=OuterRef("descriptor_id")))
    for keys in batches({name_key(mention.name) for mention in mentions if mention.name}):
        names = Name.objects.filter(key__in=keys).order_by().annotate(identified=identified)
        for key, id, kind, stand_in_key, has_identifier in names.values_list(
            "key", "descriptor_id", "descriptor__kind", "descriptor__stand_in_key", "identified"
        ):
            certainty = Certainty(int(stand_in_key[0])) if stand_in_key else Certainty.RECORD
            found.by_name[key].add(Candidate(id, kind, certainty, has_identifier))

    identifier_keys = {
        key
        for mention in mentions
        if mention.identifier
        for key in (identifier_key(mention.identifier), joined(mention.source, mention.identifier))
        if key
    }
    for keys in batches(identifier_keys):
        identifiers = Identifier.objects.filter(key__in=keys).order_by()
        for key, id, kind, stand_in_key, value, scheme in identifiers.values_list(
            "key", "descriptor_id", "descriptor__kind", "descriptor__stand_in_key", "value", "scheme"
        ):
            if not stand_in_key:
                found.by_identifier[key].append((Candidate(id, kind), value, scheme))
    return found
