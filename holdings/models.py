"""Units, where they came from, and what is left when a record goes."""

from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from formats.isad import LEVELS, OTHER_LEVEL
from holdings.fields import (
    DescriptionField,
    KeptField,
    KeysField,
    MappingField,
    SortKeyField,
    SpansField,
    TermsField,
)
from holdings.locks import changing_archive

LAST = 2**31 - 1
"""The position of a unit that no file has placed among its siblings. Such units follow by reference code."""


class Source(models.Model):
    """An imported file of units, as it was last seen."""

    path = models.TextField()
    digest = models.CharField(max_length=32, db_index=True)
    former_digests = KeysField()
    identifier = models.TextField(blank=True)
    reference_code = models.TextField(blank=True)
    title = models.TextField(blank=True)
    top_unit = models.OneToOneField("Unit", models.DO_NOTHING, related_name="+")

    def __str__(self) -> str:
        return self.path


class ArchiveModel(models.Model):
    """Saving it is one transaction with all that the `upkeep` modules do about it."""

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        with changing_archive():
            super().save(*args, **kwargs)


class Unit(ArchiveModel):
    """One ISAD(G) description. `formats.isad` lists what `description` holds."""

    parent = models.ForeignKey(
        "self",
        models.CASCADE,
        null=True,
        blank=True,
        related_name="children",
        db_index=False,
        verbose_name=_("part of"),
    )
    position = models.IntegerField(_("position"), default=LAST)
    reference_code = models.TextField(_("reference code"), blank=True)
    title = models.TextField(_("title"), blank=True)
    level = models.CharField(
        _("level of description"), max_length=20, choices=[(key, _(label)) for key, label in LEVELS.items()]
    )
    level_name = models.TextField(_("the archive's own level"), blank=True)
    dates = SpansField()
    description = DescriptionField()
    attributes = MappingField()
    kept = KeptField()
    publishable = models.BooleanField(_("publishable"), default=True)
    ruled_visible = models.BooleanField(null=True, editable=False)
    ruled_orderable = models.BooleanField(null=True, editable=False)

    # What the next import of the same file needs.
    source = models.ForeignKey(Source, models.SET_NULL, null=True, editable=False, related_name="units")
    identifier = models.TextField(blank=True, editable=False)
    digest = models.BigIntegerField(default=0, editable=False)
    edited = KeysField()

    # Derived by `holdings.aggregation` and `holdings.tree`, never entered.
    path = models.TextField(blank=True, editable=False)
    reference_key = SortKeyField()
    terms = TermsField()
    has_dates = models.BooleanField(default=False, editable=False)
    first_day = models.IntegerField(null=True, editable=False)
    last_day = models.IntegerField(null=True, editable=False)
    end_day = models.IntegerField(null=True, editable=False)
    above_file = models.BooleanField(default=False, editable=False)
    hidden = models.BooleanField(_("hidden"), default=False, editable=False)
    hidden_until = models.IntegerField(null=True, editable=False)

    class Meta:
        verbose_name = _("unit of description")
        verbose_name_plural = _("units of description")
        indexes = [
            models.Index(fields=["parent", "hidden", "position", "reference_key"], name="unit_plan"),
            models.Index(fields=["reference_key"], name="unit_reference"),
            models.Index(fields=["identifier"], name="unit_identifier"),
            models.Index(
                fields=["hidden_until"], name="unit_release", condition=models.Q(hidden_until__isnull=False)
            ),
        ]

    def __str__(self) -> str:
        return f"{self.reference_code} {self.title}".strip() or gettext("Untitled")

    def get_absolute_url(self) -> str:
        return reverse("unit", args=[self.id])

    @property
    def ancestor_ids(self) -> list[int]:
        """From the top unit down to the parent."""
        return [int(part) for part in self.path.split("/")[:-1]]

    @property
    def level_label(self) -> str:
        if self.level == OTHER_LEVEL:
            return self.level_name
        return self.get_level_display()


class Ruling(models.Model):
    """An archivist's decision that overrules the access rules for one unit. The latest one holds."""

    unit = models.ForeignKey(Unit, models.CASCADE, related_name="rulings", verbose_name=_("unit"))
    visible = models.BooleanField(
        _("the description is"),
        null=True,
        blank=True,
        choices=[(None, _("as the rules say")), (True, _("visible")), (False, _("hidden"))],
    )
    orderable = models.BooleanField(
        _("the records are"),
        null=True,
        blank=True,
        choices=[
            (None, _("as the rules say")),
            (True, pgettext_lazy("records", "open")),
            (False, pgettext_lazy("records", "closed")),
        ],
    )
    reason = models.TextField(_("reason"))
    archivist = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, editable=False, verbose_name=_("archivist")
    )
    time = models.DateTimeField(_("time"), default=timezone.now, editable=False)

    class Meta:
        verbose_name = _("access ruling")
        verbose_name_plural = _("access rulings")

    def __str__(self) -> str:
        return f"{self.time:%Y-%m-%d}: {self.reason}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        with changing_archive():
            super().save(*args, **kwargs)
            Unit.objects.get(id=self.unit_id).save()  # Which takes up the latest ruling.


class FormerAddress(models.Model):
    """A record that was public when it went. Its address redirects, or says that it is gone."""

    kind = models.CharField(max_length=20)
    record_id = models.BigIntegerField()
    successor_id = models.BigIntegerField(null=True, db_index=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["kind", "record_id"], name="former_address_once")]

    def __str__(self) -> str:
        return f"{self.kind} {self.record_id}"


class Change(models.Model):
    """A row of the outbox: see `holdings.outbox`."""

    kind = models.CharField(max_length=20)
    record_id = models.BigIntegerField()
    noted_at = models.BigIntegerField()
    """In seconds since 1970."""

    def __str__(self) -> str:
        return f"{self.kind} {self.record_id}"
