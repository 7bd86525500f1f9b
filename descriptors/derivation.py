"""Keeps what is derived of descriptors true: whether they are public, a stand-in's name, the alphabet."""

from collections import defaultdict
from collections.abc import Iterable

from django.db.models import Exists, OuterRef

from descriptors import alphabet, visibility, words
from descriptors.identifiers import identifier_key
from descriptors.matching import VAGUE_KINDS, certainty_of, likely_kind
from descriptors.models import Descriptor, Heading, Identifier, Name
from descriptors.vocabulary import standard_thesaurus_ids
from formats.records import Kind, Mention, NameForm
from formats.text import name_key, sort_key
from holdings import outbox
from holdings.bulk import batches


def refresh(ids: Iterable[int]) -> None:
    """After these descriptors or their links changed, or the units of these became hidden or visible."""
    for batch in batches(ids):
        visibility.refresh(batch)
        _refresh_stand_ins(batch)
        alphabet.refresh(batch)
        words.refresh(batch)
        outbox.note(outbox.Changed.DESCRIPTOR, batch)  # The index knows how much each is used.


def _refresh_stand_ins(ids: list[int]) -> None:
    """Files may name one stand-in in several ways. Which it shows must not depend on their order."""
    stand_ins = Descriptor.objects.filter(id__in=ids).values_list(
        "id", "stand_in_key", "name", "kind", "public"
    )
    stored = {id: (name, kind, public) for id, key, name, kind, public in stand_ins if key}
    if not stored:
        return
    in_public_use = Exists(visibility.open_links().filter(heading_id=OuterRef("id")))
    headings = Heading.objects.filter(descriptor_id__in=list(stored)).annotate(open=in_public_use)
    mentions: dict[int, list[Mention]] = defaultdict(list)
    for id, is_open, kind, name, identifier, source in headings.values_list(
        "descriptor_id", "open", "kind", "name", "identifier", "source"
    ):
        # A public stand-in must not show a name that only hidden units or internal links give.
        if id and (is_open or not stored[id][2]):
            mentions[id].append(Mention(Kind(kind), name, identifier, source))
    imported = Identifier.objects.filter(descriptor_id__in=list(stored), imported=True)
    identifiers = {id: rest for id, *rest in imported.values_list("descriptor_id", "value", "scheme")}
    for id, given in mentions.items():
        best = _fullest(given)
        shown = [*stored[id][:2], *identifiers.get(id, ["", ""])]
        if shown != [best.name, best.kind, best.identifier, best.source]:
            _show(id, best)


def _fullest(mentions: list[Mention]) -> Mention:
    name = min((m.name for m in mentions), key=lambda name: (-len(name), name.isupper(), name))
    kind = likely_kind(min(mentions, key=lambda m: (m.kind in VAGUE_KINDS, m.name != name, m.kind, m.name)))
    cited = min(mentions, key=lambda m: (certainty_of(m), -len(m.identifier), m.identifier, m.source))
    return Mention(kind, name or cited.identifier, cited.identifier, cited.source if cited.identifier else "")


def _show(id: int, mention: Mention) -> None:
    stored = Descriptor.objects.only("name", "kind", "thesaurus_id", "edited").get(id=id)
    columns: dict[str, object] = {}
    if "name" not in stored.edited and stored.name != mention.name:
        columns |= {"name": mention.name, "sort_key": sort_key(mention.name)}
        preferred = Name.objects.filter(descriptor_id=id, form=NameForm.PREFERRED)
        preferred.update(text=mention.name, key=name_key(mention.name))
    if {"kind", "thesaurus"}.isdisjoint(stored.edited) and stored.kind != mention.kind:
        columns |= {"kind": mention.kind.value, "thesaurus_id": standard_thesaurus_ids()[mention.kind]}
    changed = Descriptor.objects.filter(id=id).update(**columns) if columns else 0
    if value := mention.identifier:
        other = Identifier.objects.filter(descriptor_id=id, imported=True).exclude(
            value=value, scheme=mention.source
        )
        changed += other.update(value=value, scheme=mention.source, key=identifier_key(value))
    if changed:
        outbox.note(outbox.Changed.DESCRIPTOR_IN_USE, [id])
