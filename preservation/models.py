"""Packages of digital objects, and the pointers from units to them."""

import msgspec
from django.db import models
from django.utils.translation import gettext_lazy as _

from formats.premis import records
from formats.premis.pointers import FileReference, file_name
from holdings.fields import KeptField, RecordField
from holdings.models import Source, Unit


class ObjectField(RecordField):
    decoder, empty = msgspec.json.Decoder(records.ObjectRecord), records.ObjectRecord


class StatementField(RecordField):
    decoder, empty = msgspec.json.Decoder(records.Statement), records.EventRecord


class ReferenceField(RecordField):
    decoder, empty = msgspec.json.Decoder(FileReference), dict


class Package(models.Model):
    """A PREMIS or METS file, or the files of one transfer."""

    path = models.TextField()
    digest = models.CharField(max_length=32, db_index=True)
    identifier = models.TextField(blank=True)
    is_transfer = models.BooleanField(default=False)
    kept = KeptField()

    class Meta:
        verbose_name = _("package")
        verbose_name_plural = _("packages")

    def __str__(self) -> str:
        return self.path


class Place(models.Model):
    """Where a PREMIS file lay. Another package that is read from the same path takes the place over."""

    package = models.ForeignKey(Package, models.CASCADE, related_name="places")
    path = models.TextField(unique=True)
    delivery = models.BigIntegerField(db_index=True)
    """See `preservation.pairing.delivery_of`."""

    def __str__(self) -> str:
        return self.path


class Pairing(models.Model):
    """A package belongs to a finding aid. That lasts, whatever lies at their paths later."""

    package = models.ForeignKey(Package, models.CASCADE, related_name="pairings")
    source = models.ForeignKey(Source, models.CASCADE, related_name="+")
    path = models.TextField(blank=True)
    """Of the place that paired them."""

    def __str__(self) -> str:
        return f"{self.source}: {self.package}"


class DigitalObject(models.Model):
    """A file, or a representation, bitstream or intellectual entity."""

    package = models.ForeignKey(Package, models.CASCADE, related_name="digital_objects")
    identity = models.TextField()
    """What it keeps its id by when its package is imported again."""
    record = ObjectField()
    stored = models.CharField(max_length=64, blank=True, db_index=True)
    """The SHA-256 of its bytes, if `preservation.storage` has them."""

    class Meta:
        verbose_name = _("digital object")
        verbose_name_plural = _("digital objects")

    def __str__(self) -> str:
        return file_name(self.record.original_name) or self.identity


class Key(models.Model):
    """What an object can be looked up by. Without an object, what a package can be."""

    package = models.ForeignKey(Package, models.CASCADE, related_name="+")
    object = models.ForeignKey(DigitalObject, models.CASCADE, null=True, related_name="keys")
    key = models.TextField(db_index=True)

    def __str__(self) -> str:
        return self.key


class Statement(models.Model):
    """An event, an agent or a statement of rights."""

    package = models.ForeignKey(Package, models.CASCADE, related_name="statements")
    kind = models.CharField(max_length=10)
    identity = models.TextField()
    record = StatementField()

    class Meta:
        verbose_name = _("event, agent or right")
        verbose_name_plural = _("events, agents and rights")

    def __str__(self) -> str:
        if isinstance(self.record, records.EventRecord):
            return f"{self.record.time} {self.record.type}"
        return self.identity


class Concern(models.Model):
    """An event or a statement of rights is about an object, which may be in a file that is yet to come."""

    statement = models.ForeignKey(Statement, models.CASCADE, related_name="concerns")
    object = models.ForeignKey(DigitalObject, models.SET_NULL, null=True, related_name="concerns")
    key = models.TextField(blank=True, db_index=True)
    """Only where the object is not in the statement's own package."""

    def __str__(self) -> str:
        return f"{self.statement}: {self.object or self.key}"


class Pointer(models.Model):
    """A unit's reference to a file. Derived from its description by `preservation.ties`."""

    unit = models.ForeignKey(Unit, models.CASCADE, related_name="pointers")
    position = models.IntegerField()
    reference = ReferenceField()
    key = models.TextField(db_index=True)
    internal = models.BooleanField(default=False)
    object = models.ForeignKey(DigitalObject, models.SET_NULL, null=True, related_name="pointers")
    ambiguous = models.BooleanField(default=False)
    """It is open although objects answer to its key: nothing shows that one of them is meant."""

    # What a package that arrives later finds its pointers by.
    delivery = models.BigIntegerField(default=0, db_index=True)
    aip = models.TextField(blank=True, db_index=True)
    worldwide = models.BooleanField(default=False)

    class Meta:
        verbose_name = _("pointer to a file")
        verbose_name_plural = _("pointers to files")

    def __str__(self) -> str:
        return "#".join(filter(None, [self.reference.document, self.reference.target]))
