from django.db import models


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
