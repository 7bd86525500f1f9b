"""Preview a bulk change, and carry out what the preview showed.

A plan holds a fingerprint of each draft. The draft is made anew before it is saved, and only saved if its
fingerprint is still the same. So nothing is written that nobody has seen.
"""

from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, field
from functools import cached_property
from typing import Any

from django.db.models import QuerySet

from curation import notes
from curation.bulk.catalogue import MODELS, fields_of
from curation.bulk.drafts import Draft
from curation.bulk.fields import Field, OfParts
from curation.bulk.replacing import Replacement
from curation.bulk.updating import Update
from history.recording import change
from holdings.bulk import batches
from holdings.locks import changing_archive

MOST_RECORDS = 20_000
"""In one change. Nobody else can write while it is saved."""


@dataclass
class Plan:
    model: str
    operation: Replacement | Update
    asked: dict[str, str] = field(default_factory=dict)
    """What was typed into the form."""
    steps: list[list[int]] = field(default_factory=list)
    """The id and the fingerprint of each record that will change."""
    invalid: list[int] = field(default_factory=list)
    left_out: list[int] = field(default_factory=list)
    is_cut: bool = False
    """More records would change than one change takes."""
    touches_access: bool = False
    job_id: int | None = None
    change_id: int | None = None
    written: int | None = None
    """How many were saved. None before that."""
    outdated: list[int] = field(default_factory=list)
    """Those that were not saved, as somebody had changed or deleted them since the preview."""

    @cached_property
    def fields(self) -> dict[str, Field]:
        return fields_of(self.model)

    @property
    def subject(self) -> str:
        return self.operation.subject(self.fields)

    @property
    def is_started(self) -> bool:
        return self.job_id is not None or self.written is not None

    @property
    def chosen(self) -> list[list[int]]:
        left_out = set(self.left_out)
        return [step for step in self.steps if step[0] not in left_out]

    def drafts(self, ids: Iterable[int]) -> Iterator[Draft]:
        """Of those records that still exist, as they are now."""
        fields = self.operation.reached(self.fields)
        parts = {field.column.partition("__")[0] for field in fields if isinstance(field, OfParts)}
        if self.model == "descriptor" and isinstance(self.operation, Update):
            parts.add("thesaurus__own_fields")
        for batch in batches(ids, 500):
            records = MODELS[self.model].objects.filter(id__in=batch).prefetch_related(*parts)
            for record in records.order_by("id"):
                draft = Draft(record)
                self.operation.revise(draft, fields)
                yield draft


def prepare(plan: Plan, scope: QuerySet, among: set[int] | None = None) -> str:
    """For the records of `scope`, or just those `among` them. Returns the plan's token."""
    operation = plan.operation
    candidates = scope.filter(operation.candidates(MODELS[plan.model], operation.reached(plan.fields)))
    if among is not None and len(among) <= 900:
        candidates = candidates.filter(id__in=among)
    ids = candidates.order_by("id").values_list("id", flat=True)
    for draft in plan.drafts([id for id in ids if among is None or id in among]):
        if not draft.edits:
            continue
        if not draft.is_valid:
            plan.invalid.append(draft.record.id)
        elif len(plan.steps) < MOST_RECORDS:
            plan.steps.append([draft.record.id, draft.fingerprint])
            plan.touches_access |= any(plan.fields[edit.key].governs_access for edit in draft.edits)
        else:
            plan.is_cut = True
            break
    return notes.keep(asdict(plan))


def load(token: str) -> Plan | None:
    content = notes.fetch(token)
    if not (given := content.get("operation")):
        return None
    content["operation"] = (Replacement if "find" in given else Update)(**given)
    return Plan(**content)


def carry_out(token: str, archivist: Any) -> None:
    """As one change, and only once."""
    with changing_archive():
        plan = load(token)
        if not plan or plan.written is not None:
            return
        outdated = []
        with change(plan.operation.action, plan.subject, archivist) as made:
            for id, fingerprint in plan.chosen:
                # One at a time: saving a descriptor can rename another, or take a stand-in's place.
                draft = next(plan.drafts([id]), None)
                if draft and draft.fingerprint == fingerprint:
                    draft.save()
                else:
                    outdated.append(id)
        notes.amend(token, written=len(plan.chosen) - len(outdated), outdated=outdated, change_id=made.id)
