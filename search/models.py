from django.db import models


class IndexState(models.Model):
    """An index that has had every change that left the outbox. Any other is out of date, and is rebuilt."""

    place = models.CharField(max_length=200)
    layout = models.CharField(max_length=20)
    generation = models.CharField(max_length=100)

    def __str__(self) -> str:
        return self.generation
