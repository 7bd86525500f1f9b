"""Proposed links, and what archivists decided about them.

Neither stands in the way of deleting a unit or descriptor: `curation.upkeep` clears them, and not a cascade,
for which the admin would ask the right to delete them.
"""

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from descriptors.models import Descriptor, Function
from holdings.fields import KeysField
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
