"""Units, where they came from, and what is left when a record goes."""

from dataclasses import fields
from typing import Any

from django.conf import settings
from django.core.validators import MaxValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from formats.isad import LEVELS, OTHER_LEVEL
from formats.text import word_key
from holdings.closure import Category
from holdings.fields import (
    DescriptionField,
    KeptField,
    KeysField,
    LivesField,
    MappingField,
    SortKeyField,
    SpansField,
    TermsField,
    TraitsField,
    WithinField,
)
from holdings.locks import changing_archive

LAST = 2**31 - 1
"""The position of a unit that no file has placed among its siblings. Such units follow by reference code."""


def now_in_seconds() -> int:
    return int(timezone.now().timestamp())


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
    published_at = models.BigIntegerField(default=now_in_seconds, editable=False)
    """When it came in, or last ceased to be hidden."""
    traits = TraitsField()
    within = WithinField()
    below = TraitsField()
    lives = LivesField()
    """Kept by `descriptors.lives`, while some closure category runs from a birth or death."""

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
        return gettext(LEVELS.get(self.level, self.level))  # `get_level_display` would translate all levels.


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


def _years(label: Any, help_text: Any, optional: bool = True) -> Any:
    return models.PositiveSmallIntegerField(
        label, help_text=help_text, null=optional, blank=optional, validators=[MaxValueValidator(999)]
    )


class ClosureCategory(ArchiveModel):
    """What a closure category in the archive's law means. Units name it in `closure_category`."""

    name = models.CharField(_("name"), max_length=200, unique=True)
    other_names = models.TextField(
        _("other names"),
        blank=True,
        help_text=_("One to a line. Case, accents and punctuation do not matter."),
    )
    years = _years(
        _("closure period"), _("Years after the end of the file, unless a unit states its own."), False
    )
    personal_data = models.BooleanField(
        _("holds personal data"), default=False, help_text=_("Descriptions are hidden until closure ends.")
    )
    after_death = _years(
        _("years after death"), _("Closure also lasts this long after each linked person died.")
    )
    after_birth = _years(_("years after birth"), _("For a person whose death is not known."))
    without_life_dates = _years(
        _("years without life dates"),
        _("After the end of the file. If empty, such a file stays closed until an archivist decides."),
    )
    only_shortens = models.BooleanField(
        _("life dates only shorten"),
        default=False,
        help_text=_("Closure never lasts longer than it would without life dates."),
    )
    functions = models.TextField(
        _("functions"),
        blank=True,
        help_text=_("The keys of those links whose persons count. If empty, all but the creator."),
    )

    class Meta:
        verbose_name = _("closure category")
        verbose_name_plural = _("closure categories")
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name

    @property
    def keys(self) -> set[str]:
        return {word_key(name) for name in [self.name, *self.other_names.splitlines()]} - {""}

    @property
    def rule(self) -> Category:
        values = {field.name: getattr(self, field.name) for field in fields(Category)}
        values["functions"] = frozenset(self.functions.replace(",", " ").split())
        return Category(**values)


class StaleTree(models.Model):
    """A top unit whose derived values are of an older release's rules. A migration adds such rows."""

    top_unit_id = models.BigIntegerField()

    def __str__(self) -> str:
        return f"unit {self.top_unit_id}"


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
