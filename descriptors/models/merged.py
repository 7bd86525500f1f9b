"""What is remembered of a descriptor that was merged into another."""

from django.db import models

from descriptors.models.records import Descriptor


class MergedRecord(models.Model):
    """By this an import knows its record again, and does not bring it back."""

    successor = models.ForeignKey(Descriptor, models.CASCADE, related_name="+")
    former_id = models.BigIntegerField(db_index=True)
    name = models.TextField()
    name_key = models.TextField(db_index=True)
    kind = models.CharField(max_length=20)
    source_id = models.TextField(blank=True, db_index=True)
    agency = models.TextField(blank=True)
    source_path = models.TextField(blank=True)
    digest = models.BigIntegerField(default=0)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.name
