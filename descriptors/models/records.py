"""A descriptor with its names and identifiers."""

from typing import Any

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from descriptors.models.lists import KIND_CHOICES, Thesaurus
from formats.records import AUTHORITY_KINDS, Kind, NameForm
from holdings.fields import DescriptionField, KeptField, KeysField, MappingField, SortKeyField, SpansField
from holdings.models import ArchiveModel

# Each has an index. SQLite uses it only for the very same condition, and not for one with IN.
UNCONTROLLED = Q(controlled=False)
UNPLACED = Q(kind=Kind.PLACE.value) & (Q(latitude=None) | Q(longitude=None))
UNDATED_AUTHORITY = (
    Q(dates=[])
    & Q(*[("kind", kind.value) for kind in sorted(AUTHORITY_KINDS)], _connector=Q.OR)
    & (Q(controlled=True) | Q(stand_in_key=None))
)


def _few(name: str, condition: Q) -> models.Index:
    return models.Index(fields=["sort_key", "id", "thesaurus"], name=name, condition=condition)


def _within(limit: int) -> list[Any]:
    return [MinValueValidator(-limit), MaxValueValidator(limit)]


class Descriptor(ArchiveModel):
    """A person, family, corporate body, place, subject or activity. See `formats.isaar` for `description`."""

    thesaurus = models.ForeignKey(
        Thesaurus, models.PROTECT, related_name="descriptors", verbose_name=_("thesaurus")
    )
    kind = models.CharField(_("kind"), max_length=20, choices=KIND_CHOICES, blank=True)
    name = models.TextField(_("preferred name"))
    dates = SpansField()
    description = DescriptionField()
    kept = KeptField()
    latitude = models.FloatField(_("latitude"), null=True, blank=True, validators=_within(90))
    longitude = models.FloatField(_("longitude"), null=True, blank=True, validators=_within(180))
    publishable = models.BooleanField(_("publishable"), default=True)
    controlled = models.BooleanField(_("controlled"), default=True)
    linkable = models.BooleanField(_("linkable"), default=True)

    sort_key = SortKeyField(db_index=True)
    stand_in_key = models.TextField(null=True, unique=True, editable=False)  # noqa: DJ001
    """Set while the descriptor only stands in for a record that has not arrived."""
    public = models.BooleanField(default=False, editable=False)
    """Derived by `descriptors.visibility`."""
    translations = MappingField()
    """Its parallel names by language. Derived by `descriptors.labels`."""

    # What the next import of the same record needs.
    source_id = models.TextField(blank=True, db_index=True, editable=False)
    agency = models.TextField(blank=True, editable=False)
    source_path = models.TextField(blank=True, editable=False)
    digest = models.BigIntegerField(default=0, editable=False)
    edited = KeysField()

    class Meta:
        verbose_name = _("descriptor")
        verbose_name_plural = _("descriptors")
        indexes = [
            models.Index(fields=["thesaurus", "sort_key", "id"], name="descriptor_thesaurus_order"),
            _few("descriptor_uncontrolled", UNCONTROLLED),
            _few("descriptor_undated_authority", UNDATED_AUTHORITY),
            _few("descriptor_unplaced", UNPLACED),
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("descriptor", args=[self.id])

    @property
    def label(self) -> str:
        """Its name in the reader's language if it has one, else the preferred name."""
        return str(self.translations.get((get_language() or "").partition("-")[0], self.name))

    @property
    def is_authority(self) -> bool:
        """Whether it is an ISAAR(CPF) authority record."""
        return self.kind in AUTHORITY_KINDS and (self.controlled or self.stand_in_key is None)


class Part(ArchiveModel):
    """A row that belongs to a descriptor."""

    imported = models.BooleanField(default=False, editable=False)
    """The next import of a changed record replaces it. What an archivist entered stays."""

    class Meta:
        abstract = True
        ordering = ["id"]


class Name(Part):
    """Every form of a name, the preferred one too."""

    descriptor = models.ForeignKey(Descriptor, models.CASCADE, related_name="names")
    text = models.TextField(_("name"))
    form = models.CharField(
        _("form"),
        max_length=20,
        default=NameForm.VARIANT.value,
        choices=[
            (NameForm.VARIANT.value, _("variant")),
            (NameForm.PARALLEL.value, _("parallel name")),
            (NameForm.STANDARDISED.value, _("name under other rules")),
        ],
    )
    language = models.TextField(_("language"), blank=True)
    xml = models.TextField(blank=True, editable=False)
    key = models.TextField(db_index=True, editable=False)

    # Derived by `descriptors.alphabet`, and null for a name that is not in the alphabetical index.
    place = SortKeyField(null=True)
    listed_in = models.BigIntegerField(null=True, editable=False)
    """The id of the descriptor's thesaurus."""

    class Meta(Part.Meta):
        verbose_name = _("name")
        verbose_name_plural = _("names")
        indexes = [
            models.Index(fields=["place"], name="name_alphabet"),
            models.Index(fields=["listed_in", "place"], name="name_thesaurus_alphabet"),
        ]

    def __str__(self) -> str:
        return self.text


class Identifier(Part):
    """An external identifier, or the record's id in its source file."""

    descriptor = models.ForeignKey(Descriptor, models.CASCADE, related_name="identifiers")
    value = models.TextField(_("identifier"))
    scheme = models.TextField(_("authority file"), blank=True)
    is_source_id = models.BooleanField(default=False, editable=False)
    xml = models.TextField(blank=True, editable=False)
    key = models.TextField(db_index=True, editable=False)

    class Meta(Part.Meta):
        verbose_name = _("identifier")
        verbose_name_plural = _("identifiers")

    def __str__(self) -> str:
        return self.value
