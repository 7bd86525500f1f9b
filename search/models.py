from django.db import models


class IndexState(models.Model):
    """Which index has had every change that left the outbox. Any other is out of date, and is rebuilt."""

    layout = models.CharField(max_length=20, unique=True)
    generation = models.CharField(max_length=100)

    def __str__(self) -> str:
        return self.generation
