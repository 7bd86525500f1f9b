"""Records that an archivist has merged into another descriptor. Their files do not bring them back."""

from collections import defaultdict
from collections.abc import Sequence

from django.db.models import Q

from descriptors.identifiers import is_uri
from descriptors.models import Descriptor, MergedRecord
from formats.text import name_key
from ingest.authorities.identity import Incoming, Known, identity_key, known_records, shares_a_name
from ingest.export.authorities import record_id


def without_merged(batch: list[Incoming]) -> list[Incoming]:
    if not (merged := _merged_records(batch)):
        return batch
    living, others = known_records(batch), []
    for incoming in batch:
        record = incoming.record
        key = identity_key(record.source_id, record.agency, record.names[0].text)
        # An export names a record by our own id, and under our own agency.
        rivals = [*merged[key], *merged[record.source_id, None]]
        fits = {rival: _fit(incoming, _as_known(rival)) for rival in rivals}
        best = max(fits, key=fits.__getitem__, default=None)
        if best and fits[best] > max((_fit(incoming, known) for known in living[key]), default=0):
            _pass_over(incoming, best)
        else:
            others.append(incoming)
    return others


def _merged_records(batch: Sequence[Incoming]) -> dict[tuple[str, str | None], list[MergedRecord]]:
    if not MergedRecord.objects.exists():
        return {}
    given = {incoming.record.source_id for incoming in batch} - {""}
    anonymous = {name_key(i.record.names[0].text) for i in batch if not i.record.source_id}
    ends = {end for id in given if (end := id.rpartition("-")[2]).isdecimal() and len(end) < 18}
    found: dict[tuple[str, str | None], list[MergedRecord]] = defaultdict(list)
    wanted = Q(source_id__in=given) | Q(source_id="", name_key__in=anonymous) | Q(former_id__in=ends)
    for merged in MergedRecord.objects.filter(wanted).order_by("id"):
        found[record_id(Descriptor(id=merged.former_id)), None].append(merged)
        if merged.source_path:
            found[identity_key(merged.source_id, merged.agency, merged.name)].append(merged)
    return found


def _as_known(merged: MergedRecord) -> Known:
    return Known(None, merged.source_path, merged.digest, merged.name, merged.kind)


def _fit(incoming: Incoming, known: Known) -> int:
    """How surely the record is this one, by the signs that `identity` goes by. 0 if it is another."""
    record = incoming.record
    if known.digest == incoming.digest:
        return 3
    # Local ids are handed out again, so another name under the same id is another record.
    if not known.could_be(incoming) or not (is_uri(record.source_id) or shares_a_name(record, known)):
        return 0
    return 2 if known.path == incoming.path else int(bool(record.source_id))


def _pass_over(incoming: Incoming, merged: MergedRecord) -> None:
    tally, successor = incoming.outcome.descriptors, Descriptor.objects.get(id=merged.successor_id)
    if incoming.digest == merged.digest:
        tally.unchanged += 1
        return
    told = f'"{merged.name}" has been merged into "{successor.name}"'
    if successor.publishable and not incoming.record.publishable:
        # A file that withholds a record is obeyed in any case.
        successor.publishable = False
        successor.save()
        tally.changed += 1
        incoming.warn(
            f"{told}, which is now withdrawn, as this record asks. Nothing else of it is taken over"
        )
    else:
        tally.unchanged += 1
        incoming.warn(f"{told}, so this record is passed over. Make its changes there")
