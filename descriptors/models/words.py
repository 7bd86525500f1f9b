"""The words of names, by which staff find a descriptor."""

from django.db import models

from holdings.fields import SortKeyField


class NameWord(models.Model):
    """A word in one of a descriptor's names, without case and accents. Derived by `descriptors.words`."""

    descriptor_id = models.BigIntegerField(db_index=True)
    word = SortKeyField()

    class Meta:
        default_permissions = ()
        indexes = [models.Index(fields=["word", "descriptor_id"], name="name_word")]

    def __str__(self) -> str:
        return self.word
