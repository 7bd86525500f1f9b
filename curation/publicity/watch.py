"""Notes what the saves of one transaction do to the public's view."""

from collections.abc import Collection
from contextvars import ContextVar
from typing import Any, NoReturn

from django.core.exceptions import PermissionDenied
from django.db.models import Max
from django.db.models.signals import pre_delete, pre_save
from django.dispatch import receiver
from django.utils.translation import gettext as _

from curation.publicity.closure import running_closures
from descriptors.models import Descriptor, Link
from descriptors.visibility import public_changed, public_descriptors
from holdings.bulk import batches
from holdings.derivation import visibility_changed
from holdings.models import ClosureCategory, FormerAddress, Ruling, Unit
from holdings.terms import terms_of
from holdings.visibility import public_units

WATCH: ContextVar["Watch | None"] = ContextVar("watch", default=None)
_PUBLIC: dict[Any, Any] = {Unit: public_units, Descriptor: public_descriptors}


class Refused(PermissionDenied):
    """Its text says what the change would have done, in the archivist's language."""


def _refuse(effect: str) -> NoReturn:
    raise Refused(" ".join([effect, _("That takes the right to publish, so nothing was saved.")]))


class Watch:
    def __init__(self) -> None:
        models: list[Any] = [*_PUBLIC, FormerAddress]
        self._last_id = {model: model.objects.aggregate(last=Max("id"))["last"] or 0 for model in models}
        self._closures: dict[int, int] = {}
        self.flipped: dict[Any, set[int]] = {model: set() for model in _PUBLIC}
        self.unlinked: set[int] = set()
        """Stand-ins that have lost a link. They are no more than their links, and may go with the last."""

    def before_change_of(self, unit_ids: Collection[int]) -> None:
        if unit_ids:
            self._closures = running_closures(unit_ids) | self._closures

    def check(self) -> None:
        for model, public in _PUBLIC.items():
            new = public().filter(id__gt=self._last_id[model]).values_list("id", flat=True)
            self._check_flips(
                model, {id for id in self.flipped[model] if id <= self._last_id[model]} | {*new}
            )
        self._check_deletions()
        now = running_closures(self._closures) if self._closures else {}
        for id, day in self._closures.items():
            if now.get(id, 0) < day and (unit := Unit.objects.filter(id=id).first()):
                _refuse(_("This would shorten the closure of “%(record)s”.") % {"record": unit})

    def _check_flips(self, model: Any, ids: set[int]) -> None:
        for batch in batches(sorted(ids)):
            if record := _PUBLIC[model]().filter(id__in=batch).first():
                _refuse(_("This would make “%(record)s” public.") % {"record": record})
            withdrawn = set(batch) - (self.unlinked if model is Descriptor else set())
            if record := model.objects.filter(id__in=withdrawn).first():
                _refuse(_("This would withdraw “%(record)s” from the public.") % {"record": record})

    def _check_deletions(self) -> None:
        gone = FormerAddress.objects.filter(id__gt=self._last_id[FormerAddress])
        for address in gone.exclude(kind="descriptor", record_id__in=self.unlinked):
            successor = Descriptor.objects.filter(id=address.successor_id or 0).first()
            if address.kind != "descriptor" or not successor:
                _refuse(_("This would delete a public record."))
            if not successor.public:
                cause = _("Public units already name “%(record)s”, and would lose their links to it.")
                _refuse(cause % {"record": successor})


@receiver([visibility_changed, public_changed])
def _after_flips(sender: Any, ids: list[int], **kwargs: Any) -> None:
    if watch := WATCH.get():
        watch.flipped[sender] ^= set(ids)  # A later save may flip a record back.


@receiver(pre_save, sender=Unit)
@receiver(pre_save, sender=Descriptor)
def _before_record_save(sender: Any, instance: Any, **kwargs: Any) -> None:
    if not (watch := WATCH.get()):
        return
    if not (stored := sender.objects.filter(id=instance.id or 0).first()):
        instance.publishable = False
    elif stored.publishable != instance.publishable:
        _refuse(_("This would change whether “%(record)s” may be published.") % {"record": stored})
    if sender is Unit:
        watch.before_change_of(_reached_by(instance, stored))
    elif stored and (stored.dates, stored.kind) != (instance.dates, instance.kind) and _lives_count():
        watch.before_change_of(set(stored.links.values_list("unit_id", flat=True)))


def _reached_by(unit: Unit, stored: Unit | None) -> set[int]:
    def facts(unit: Unit) -> Any:
        return unit.parent_id, unit.level, unit.dates, terms_of(unit.description)

    if stored and facts(stored) == facts(unit):
        return set()
    file = Unit.objects.filter(id=unit.parent_id or 0, above_file=False).values_list("id", flat=True)
    return {*file, *([stored.id] if stored else [])}


@receiver([pre_save, pre_delete], sender=Link)
def _before_link_change(instance: Link, **kwargs: Any) -> None:
    if not (watch := WATCH.get()):
        return
    if stored := Link.objects.filter(id=instance.id or 0).select_related("unit", "descriptor").first():
        if stored.internal != instance.internal and (stored.unit.publishable or not stored.unit.hidden):
            cause = _("This would change whether the link to “%(record)s” is internal.")
            _refuse(cause % {"record": stored.descriptor})
        if stored.descriptor.stand_in_key:
            watch.unlinked.add(stored.descriptor_id)
    before_linking({instance.unit_id, (stored or instance).unit_id})


def before_linking(unit_ids: Collection[int]) -> None:
    """A closure may run from a linked person's death. Writing links in bulk sends no signal, so call this."""
    if (watch := WATCH.get()) and _lives_count():
        watch.before_change_of(unit_ids)


@receiver([pre_save, pre_delete], sender=Ruling)
def _before_ruling(**kwargs: Any) -> None:
    if WATCH.get():
        _refuse(_("A ruling overrules the access rules."))


def _lives_count() -> bool:
    return any(category.rule.runs_from_life for category in ClosureCategory.objects.all())
