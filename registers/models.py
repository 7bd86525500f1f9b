"""Objects, accessions and partners, and what ties them to descriptors and units."""

from typing import Any

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from descriptors.models import Descriptor, Function
from formats.text import sort_key
from holdings.fields import SortKeyField, SpansField
from holdings.models import ArchiveModel, Unit


class Entry(ArchiveModel):
    """An entry in a register. They sort by what they are called."""

    sort_key = SortKeyField(db_index=True)

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.sort_key = sort_key(str(self))
        super().save(*args, **kwargs)


class Object(Entry):
    """A building, an artwork or another thing that records are about."""

    name = models.TextField(_("name"))
    kind = models.TextField(_("kind"), blank=True, help_text=_("Such as school building or painting."))
    number = models.TextField(_("inventory number"), blank=True)
    dates = SpansField()
    location = models.TextField(_("location"), blank=True)
    text = models.TextField(_("description"), blank=True)
    remarks = models.TextField(_("internal remarks"), blank=True)
    publishable = models.BooleanField(_("publishable"), default=False)

    class Meta:
        verbose_name = _("object")
        verbose_name_plural = _("objects")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("object", args=[self.id])


class Partner(Entry):
    """Someone the archive deals with. What the public may know of them belongs in their descriptor."""

    class Kind(models.TextChoices):
        OFFICE = "office", _("transferring office")
        DONOR = "donor", _("donor")
        DEPOSITOR = "depositor", _("depositor")
        OTHER = "other", _("other partner")

    name = models.TextField(_("name"))
    kind = models.CharField(_("kind"), max_length=20, choices=Kind, default=Kind.OFFICE)
    contact = models.TextField(_("contact person"), blank=True)
    address = models.TextField(_("postal address"), blank=True)
    email = models.EmailField(_("email"), blank=True)
    phone = models.CharField(_("phone"), max_length=40, blank=True)
    remarks = models.TextField(_("internal remarks"), blank=True)
    descriptor = models.ForeignKey(
        Descriptor,
        models.SET_NULL,
        null=True,
        blank=True,
        related_name="partners",
        verbose_name=_("descriptor"),
        help_text=_("Its page tells nothing of the partner."),
    )

    class Meta:
        verbose_name = _("partner")
        verbose_name_plural = _("partners")

    def __str__(self) -> str:
        return self.name


class Accession(Entry):
    """Records as they came into the archive. For staff only."""

    class Kind(models.TextChoices):
        TRANSFER = "transfer", _("transfer by an office")
        GIFT = "gift", _("gift")
        DEPOSIT = "deposit", _("deposit")
        PURCHASE = "purchase", _("purchase")
        BEQUEST = "bequest", _("bequest")

    number = models.CharField(_("accession number"), max_length=100, unique=True)
    title = models.TextField(_("title"), blank=True)
    date = models.DateField(_("received on"), null=True, blank=True)
    kind = models.CharField(_("kind"), max_length=20, choices=Kind, default=Kind.TRANSFER)
    extent = models.TextField(_("extent"), blank=True)
    partner = models.ForeignKey(
        Partner, models.PROTECT, null=True, blank=True, related_name="accessions", verbose_name=_("partner")
    )
    remarks = models.TextField(_("internal remarks"), blank=True)

    class Meta:
        verbose_name = _("accession")
        verbose_name_plural = _("accessions")

    def __str__(self) -> str:
        return f"{self.number} {self.title}".strip()


class Tie(ArchiveModel):
    """It outlives its target if an import removes that: see `registers.upkeep`."""

    note = models.TextField(_("note"), blank=True)
    lost = models.TextField(blank=True, editable=False)
    """What the target was called, once it has gone."""

    class Meta:
        abstract = True
        ordering = ["id"]


class DescriptorTie(Tie):
    descriptor = models.ForeignKey(
        Descriptor, models.CASCADE, null=True, related_name="%(class)ss", verbose_name=_("descriptor")
    )
    function = models.ForeignKey(Function, models.PROTECT, related_name="+", verbose_name=_("function"))
    dates = SpansField()

    class Meta(Tie.Meta):
        abstract = True

    def __str__(self) -> str:
        return f"{self.function}: {self.descriptor or self.lost}"


class UnitTie(Tie):
    unit = models.ForeignKey(Unit, models.SET_NULL, null=True, related_name="+", verbose_name=_("unit"))

    class Meta(Tie.Meta):
        abstract = True

    def __str__(self) -> str:
        return str(self.unit or self.lost)


class ObjectLink(DescriptorTie):
    object = models.ForeignKey(Object, models.CASCADE, related_name="links", verbose_name=_("object"))
    internal = models.BooleanField(_("internal"), default=False)

    class Meta(DescriptorTie.Meta):
        verbose_name = _("link of an object")
        verbose_name_plural = _("links of objects")


class ObjectUnit(UnitTie):
    object = models.ForeignKey(Object, models.CASCADE, related_name="units", verbose_name=_("object"))

    class Meta(UnitTie.Meta):
        verbose_name = _("unit of an object")
        verbose_name_plural = _("units of objects")


class AccessionLink(DescriptorTie):
    accession = models.ForeignKey(
        Accession, models.CASCADE, related_name="links", verbose_name=_("accession")
    )

    class Meta(DescriptorTie.Meta):
        verbose_name = _("link of an accession")
        verbose_name_plural = _("links of accessions")


class AccessionUnit(UnitTie):
    accession = models.ForeignKey(
        Accession, models.CASCADE, related_name="units", verbose_name=_("accession")
    )

    class Meta(UnitTie.Meta):
        verbose_name = _("unit of an accession")
        verbose_name_plural = _("units of accessions")
