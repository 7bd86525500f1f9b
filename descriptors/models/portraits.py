"""The picture on a descriptor's page."""

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from descriptors.models.records import Descriptor
from holdings.models import ArchiveModel


class Portrait(ArchiveModel):
    """A small JPEG. It lives in the database, so it comes and goes with its descriptor, in backups too."""

    descriptor = models.OneToOneField(Descriptor, models.CASCADE, related_name="portrait")
    credit = models.TextField(
        _("credit line"), help_text=_("Who made the picture, and who holds the rights.")
    )
    image = models.BinaryField()
    width = models.PositiveIntegerField(editable=False)
    height = models.PositiveIntegerField(editable=False)
    sha256 = models.CharField(max_length=64, editable=False)

    class Meta:
        verbose_name = _("portrait")
        verbose_name_plural = _("portraits")

    def __str__(self) -> str:
        return self.credit

    @property
    def address(self) -> str:
        return reverse("portrait", args=[self.descriptor_id])
