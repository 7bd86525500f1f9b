"""Changes, and the rows that each of them wrote."""

from enum import StrEnum

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from holdings.fields import MappingField


class Change(models.Model):
    """One deed of an archivist, or one import. It is listed and undone as a whole."""

    action = models.CharField(max_length=20)
    subject = models.TextField(blank=True)
    time = models.DateTimeField(default=timezone.now, db_index=True)
    archivist = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    archivist_name = models.TextField(blank=True)
    """It outlives the account. The command line has none."""
    undoes = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    undone_by = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    """Empty again once that undo has been undone."""

    class Meta:
        verbose_name = _("change")
        verbose_name_plural = _("changes")
        default_permissions = ("view",)

    def __str__(self) -> str:
        return f"{self.action} {self.subject}"


class Kind(StrEnum):
    ADDED = "+"
    """All rows from `row_id` to `last_id`. Their values are not copied, so an import's entries are few."""
    CHANGED = "~"
    """`cells` has each changed column's value before and after."""
    REMOVED = "-"
    """`cells` has the whole row."""
    OWNER = "o"
    """Parts of this record came, went or changed, such as names. `cells` has their ids by table."""


class Entry(models.Model):
    """Their ids give the order of writing. Those of changes do not, as an edit may fall amid an import."""

    change = models.ForeignKey(
        Change, models.DO_NOTHING, related_name="entries", db_index=False, db_constraint=False
    )
    table_name = models.CharField(max_length=100)
    kind = models.CharField(max_length=1)
    row_id = models.BigIntegerField()
    last_id = models.BigIntegerField(null=True)
    cells = MappingField()

    class Meta:
        default_permissions = ()
        indexes = [
            models.Index(fields=["change", "table_name", "kind", "row_id"], name="entry_of_change"),
            models.Index(fields=["table_name", "kind", "row_id"], name="entry_of_row"),
        ]

    def __str__(self) -> str:
        return f"{self.kind} {self.table_name} {self.row_id}"
