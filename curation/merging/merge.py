"""Make two descriptors one, as one change."""

from collections.abc import Mapping
from typing import Any

from curation.merging import parts
from curation.merging.choices import PORTRAIT, Side, sides_for, values_for
from curation.merging.pair import Pair
from descriptors import hierarchy, labels, stand_ins
from descriptors.headings import Resolver
from descriptors.models import Descriptor, Identifier, Link, MergedRecord, Name
from formats.text import name_key
from history.models import Change
from history.recording import Action, change
from holdings.bulk import batches
from holdings.models import ClosureCategory, FormerAddress, Unit
from holdings.tree import branch_ids


class Outdated(Exception):
    """One of the two has been changed or deleted since the archivist saw it."""


class WouldCycle(Exception):
    """See `Pair.in_between`."""


class WouldRelease(Exception):
    """With the merged life dates, the closure of these hidden units would be over."""

    def __init__(self, unit_ids: list[int]) -> None:
        super().__init__(unit_ids)
        self.unit_ids = unit_ids


def merge(
    seen: Pair,
    chosen: Mapping[str, str],
    archivist: Any = None,
    fingerprint: int | None = None,
    may_release: bool = False,
) -> Change:
    """`chosen` has a `Side` for some of the `choices_for` the pair. If it raises, nothing has changed."""
    with change(Action.MERGE, f"{seen.loser.name} → {seen.winner.name}", archivist) as made:
        stored = Descriptor.objects.in_bulk(seen.ids)
        if len(stored) != 2:
            raise Outdated
        pair = Pair.of(*(stored[id] for id in seen.ids))
        if fingerprint not in (None, pair.fingerprint):
            raise Outdated
        if pair.in_between():
            raise WouldCycle
        closed = set() if may_release else _hidden_by_life_dates(pair)
        _merge(pair, sides_for(pair, chosen))
        if released := sorted(closed - _hidden_among(closed)):
            raise WouldRelease(released)
    return made


def _merge(pair: Pair, sides: Mapping[str, Side]) -> None:
    values, only_links, resolver = values_for(pair, sides), pair.takes_only_links, Resolver()
    name_keys, identifier_keys = (
        set(model.objects.filter(descriptor_id__in=pair.ids).values_list("key", flat=True))
        for model in (Name, Identifier)
    )
    parts.move_ties(pair, resolver)
    parts.move_links(pair)
    if not only_links:
        parts.move_names(pair, takes_its_name=sides["name"] is Side.LOSER)
        parts.move_identifiers(pair)
    if sides.get(PORTRAIT) is Side.LOSER:
        parts.take_portrait(pair)
    _leave_behind(pair, with_address=not only_links)
    stand_ins.remove({pair.loser.id: pair.winner.id})

    labels.refresh([pair.winner.id])
    # The winner's next file must neither drop what the loser kept, nor publish what it had hidden.
    guarded = {
        "kept": values["kept"] != pair.winner.kept,
        "publishable": pair.is_withheld and not pair.loser.public,
    }
    _save(pair.winner, values)
    edited = {*pair.winner.edited, *filter(guarded.__getitem__, guarded)}
    Descriptor.objects.filter(id=pair.winner.id).update(edited=sorted(edited))
    # A name that fitted both now fits one.
    resolver.reconsider(name_keys, identifier_keys)
    resolver.descriptor_ids.add(pair.winner.id)
    resolver.finish()
    hierarchy.follow_opened()
    # A stand-in has taken the fullest name that files give it, which may not be the chosen one.
    shown = Descriptor.objects.filter(id=pair.winner.id).values_list("name", "kind").first()
    if shown and not only_links and shown != (values["name"], values["kind"]):
        _save(pair.winner, values)


def _save(winner: Descriptor, values: Mapping[str, Any]) -> None:
    for name, value in values.items():
        setattr(winner, name, value)
    winner.save()


def _leave_behind(pair: Pair, with_address: bool) -> None:
    winner, loser = pair.winner, pair.loser
    FormerAddress.objects.filter(kind="descriptor", successor_id=loser.id).update(successor_id=winner.id)
    if with_address:
        FormerAddress.objects.create(kind="descriptor", record_id=loser.id, successor_id=winner.id)
    MergedRecord.objects.create(
        successor=winner,
        former_id=loser.id,
        name_key=name_key(loser.name),
        **{
            name: getattr(loser, name)
            for name in ("name", "kind", "source_id", "agency", "source_path", "digest")
        },
    )


def _hidden_by_life_dates(pair: Pair) -> set[int]:
    """The hidden units whose closure may depend on the dates of one of the two."""
    if not any(category.rule.runs_from_life for category in ClosureCategory.objects.all()):
        return set()
    linked = Link.objects.filter(descriptor_id__in=pair.ids).values_list("unit_id", flat=True)
    return _hidden_among(branch_ids(set(linked)))


def _hidden_among(unit_ids: set[int]) -> set[int]:
    hidden = (Unit.objects.filter(id__in=batch, hidden=True) for batch in batches(unit_ids))
    return {id for units in hidden for id in units.values_list("id", flat=True)}
