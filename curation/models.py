"""Proposed links and likely duplicates, what archivists decided about them, and changes in preparation.

None stands in the way of deleting a unit or descriptor: `curation.upkeep` clears them, and not a cascade,
for which the admin would ask the right to delete them.
"""

from typing import Any
from uuid import uuid4

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from descriptors.models import Descriptor, Function
from holdings.fields import KeysField, MappingField
from holdings.models import Unit


class Proposal(models.Model):
    """A link that waits for review. Nothing public reads this table."""

    unit = models.ForeignKey(Unit, models.DO_NOTHING, related_name="+", db_index=False)
    descriptor = models.ForeignKey(Descriptor, models.DO_NOTHING, related_name="+")
    function = models.ForeignKey(Function, models.DO_NOTHING, related_name="+")
    score = models.FloatField()
    signs = KeysField()
    """Values of `curation.naming.scoring.Sign`."""
    namesakes = models.IntegerField(default=0)

    # The words that name the descriptor, and the unit's text on either side.
    before = models.TextField(blank=True)
    words = models.TextField()
    after = models.TextField(blank=True)

    class Meta:
        verbose_name = _("link proposal")
        verbose_name_plural = _("link proposals")
        default_permissions = ("view", "change")
        constraints = [models.UniqueConstraint(fields=["unit", "descriptor"], name="proposal_once")]
        indexes = [models.Index(fields=["-score", "id"], name="proposal_queue")]

    def __str__(self) -> str:
        return self.words

    @property
    def evidence(self) -> str:
        return f"{self.before}{self.words}{self.after}"


class Decision(models.Model):
    """While it stands, its pair is not proposed again. It outlives both records: see `curation.refusals`."""

    unit = models.ForeignKey(Unit, models.DO_NOTHING, null=True, related_name="+")
    descriptor = models.ForeignKey(Descriptor, models.DO_NOTHING, null=True, related_name="+")
    accepted = models.BooleanField(_("accepted"))
    archivist = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+", verbose_name=_("archivist")
    )
    time = models.DateTimeField(_("time"), default=timezone.now)

    # As the two records were called then.
    unit_label = models.TextField(_("unit"))
    unit_mark = models.BigIntegerField(db_index=True)
    descriptor_name = models.TextField(_("descriptor"))
    descriptor_mark = models.BigIntegerField()

    class Meta:
        verbose_name = _("decision on a proposal")
        verbose_name_plural = _("decisions on proposals")
        default_permissions = ("view", "delete")

    def __str__(self) -> str:
        return f"{self.unit_label}: {self.descriptor_name}"


def _descriptor() -> Any:
    """Without a constraint: a pair whose descriptor has gone drops out of every join."""
    return models.ForeignKey(Descriptor, models.DO_NOTHING, related_name="+", db_constraint=False)


class LikelyPair(models.Model):
    """Two descriptors that the duplicate finder takes for one. The first has the lower id."""

    first = _descriptor()
    second = _descriptor()
    score = models.FloatField()
    evidence = MappingField()
    """For each `curation.duplicates.scoring.Sign`, the names, dates or identifier that gave it."""

    class Meta:
        default_permissions = ()
        indexes = [models.Index(fields=["-score", "id"], name="likely_pair_queue")]

    def __str__(self) -> str:
        return f"{self.first_id} = {self.second_id}"


class DistinctPair(models.Model):
    """An archivist's word that two descriptors are not the same. The first has the lower id."""

    first = _descriptor()
    second = _descriptor()

    class Meta:
        default_permissions = ()
        constraints = [models.UniqueConstraint(fields=["first", "second"], name="distinct_pair_once")]

    def __str__(self) -> str:
        return f"{self.first_id} ≠ {self.second_id}"


class Note(models.Model):
    """What one page of a bulk change hands to the next: ticked rows, or what a preview showed.

    It is too much for an address, and in the session it would slow down every page.
    """

    token = models.UUIDField(default=uuid4, unique=True)
    time = models.DateTimeField(default=timezone.now)
    content = MappingField()

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.token)
