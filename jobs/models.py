import uuid

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class Job(models.Model):
    class State(models.TextChoices):
        WAITING = "waiting", _("waiting")
        RUNNING = "running", _("running")
        DONE = "done", _("done")
        FAILED = "failed", _("failed")

    kind = models.CharField(_("kind"), max_length=20)
    arguments = models.JSONField(_("arguments"), default=dict)
    state = models.CharField(_("state"), max_length=10, choices=State, default=State.WAITING, db_index=True)
    done = models.BigIntegerField(_("done"), default=0)
    total = models.BigIntegerField(_("total"), default=0)
    result = models.JSONField(_("result"), null=True, blank=True)
    error = models.TextField(_("error"), blank=True)
    for_workers = models.BooleanField(default=True)
    """Else it belongs to the command that made it, and ends with that."""
    runner = models.TextField(_("run by"), blank=True)
    delivered = models.BooleanField(_("came through the broker"), default=False)
    interruptions = models.IntegerField(_("interruptions"), default=0)
    created = models.DateTimeField(_("created"), default=timezone.now)
    finished = models.DateTimeField(_("finished"), null=True)

    class Meta:
        verbose_name = _("job")
        verbose_name_plural = _("jobs")

    def __str__(self) -> str:
        return f"{self.kind} {self.id}"

    @property
    def is_over(self) -> bool:
        return self.state not in UNFINISHED


UNFINISHED = (Job.State.WAITING, Job.State.RUNNING)


class Upload(models.Model):
    """A file that an archivist has sent for import. `ingest.uploads` keeps its bytes."""

    token = models.UUIDField(default=uuid.uuid4, unique=True)
    """Names the stored file. Unlike an id, it never comes again after a backup is restored."""
    name = models.TextField()
    size = models.BigIntegerField()
    archivist = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    """Who sent the file, and then who confirmed it."""
    job = models.OneToOneField(Job, models.CASCADE, related_name="+")
    """The latest dry run, or the import once that is confirmed."""
    confirmed = models.BooleanField(default=False)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.name
