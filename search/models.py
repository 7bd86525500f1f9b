from django.db import models

from holdings.fields import KeysField


class IndexState(models.Model):
    """An index that has had every change that left the outbox. Any other is out of date, and is rebuilt."""

    place = models.CharField(max_length=200)
    layout = models.CharField(max_length=20)
    generation = models.CharField(max_length=100)

    def __str__(self) -> str:
        return self.generation


class FruitlessSearch(models.Model):
    """Words that found nothing in public. It says nothing of who asked, nor at what time of day."""

    digest = models.BigIntegerField(unique=True)
    of_descriptors = models.BooleanField()
    words = models.TextField()
    parameters = models.TextField()
    """The query string that repeats it."""
    count = models.BigIntegerField(default=0)
    last_day = models.DateField(db_index=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.words


class Datestamp(models.Model):
    """When a record that is or was public last changed. See `search.datestamps`.

    A change replaces the row, so the ids are in the order of the times.
    """

    class Kind(models.TextChoices):
        UNIT = "unit"
        DESCRIPTOR = "descriptor"

    kind = models.CharField(max_length=10, choices=Kind)
    record_id = models.BigIntegerField()
    time = models.BigIntegerField()
    """In seconds since 1970."""
    digest = models.BigIntegerField(null=True)
    """Of all that the record shows. None once it is deleted or withdrawn."""
    group = models.TextField()
    """Its fonds or thesaurus, as `search.datestamps.groups` names it."""
    former_groups = KeysField()
    is_echo = models.BooleanField()
    """A further row of a record that is gone, for those who follow one of its former groups."""
    heads_group = models.BooleanField()
    was_authority = models.BooleanField()
    """It is a person, family or corporate body, or has been one."""
    omits_words = models.BooleanField()
    """Its record leaves out words that hold the code of a hidden unit."""

    class Meta:
        default_permissions = ()
        indexes = [
            models.Index(fields=["record_id"], name="datestamp_record"),
            models.Index(fields=["time", "id"], name="datestamp_time"),
            models.Index(fields=["kind", "id"], name="datestamp_kind"),
            models.Index(fields=["group", "id"], name="datestamp_group"),
            models.Index(fields=["id"], name="datestamp_authority", condition=models.Q(was_authority=True)),
            models.Index(fields=["record_id"], name="datestamp_head", condition=models.Q(heads_group=True)),
            models.Index(fields=["record_id"], name="datestamp_omits", condition=models.Q(omits_words=True)),
        ]

    def __str__(self) -> str:
        return f"{self.kind} {self.record_id}"
