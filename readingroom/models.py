"""Workbooks, orders with their mails, and what the rate limits count."""

from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from holdings.models import Unit


def _unit(**options: Any) -> Any:
    """Without a constraint, so that nothing a visitor does can hold up an import that deletes the unit.

    An id is never given out again, so one that is left over means no unit rather than a wrong one.
    """
    return models.ForeignKey(
        Unit, models.DO_NOTHING, db_constraint=False, db_index=False, related_name="+", **options
    )


class Workbook(models.Model):
    """It belongs to whoever has its key. Only the key's digest is stored."""

    key_digest = models.CharField(max_length=64, unique=True)
    name = models.CharField(max_length=100, blank=True)
    share_key = models.CharField(max_length=43, blank=True, db_index=True)
    used_on = models.DateField(default=timezone.localdate, db_index=True)

    def __str__(self) -> str:
        return self.name or gettext("Workbook")


class Entry(models.Model):
    workbook = models.ForeignKey(Workbook, models.CASCADE, related_name="entries", db_index=False)
    unit = _unit()
    note = models.TextField(blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["workbook", "unit"], name="entry_once")]

    def __str__(self) -> str:
        return str(self.unit_id)


class Kind(models.TextChoices):
    READING = "reading", _("Order for the reading room")
    COPY = "copy", _("Request for a copy")
    ACCESS = "access", _("Application for access")


class State(models.TextChoices):
    RECEIVED = "received", pgettext_lazy("order", "received")
    IN_PROGRESS = "in-progress", pgettext_lazy("order", "in progress")
    READY = "ready", pgettext_lazy("order", "ready")
    GRANTED = "granted", pgettext_lazy("order", "granted")
    DONE = "done", pgettext_lazy("order", "completed")
    DECLINED = "declined", pgettext_lazy("order", "declined")
    CANCELLED = "cancelled", pgettext_lazy("order", "cancelled")


OPEN_STATES = (State.RECEIVED, State.IN_PROGRESS, State.READY)
PERSONAL_FIELDS = ("name", "email", "phone", "address", "message", "remarks")


def states_of(kind: str) -> list[State]:
    """An application is granted, where records or copies are made ready and then handed over."""
    unfit = (State.READY, State.DONE) if kind == Kind.ACCESS else (State.GRANTED,)
    return [state for state in State if state not in unfit]


class Order(models.Model):
    key = models.CharField(max_length=64, unique=True, editable=False)
    kind = models.CharField(_("kind"), max_length=10, choices=Kind)
    state = models.CharField(_("state"), max_length=12, choices=State, default=State.RECEIVED, db_index=True)
    placed = models.DateTimeField(_("placed"), default=timezone.now)
    language = models.CharField(_("language"), max_length=5)
    visit_on = models.DateField(_("day of the visit"), null=True, blank=True)

    name = models.CharField(_("name"), max_length=200, blank=True)
    email = models.EmailField(_("email"), blank=True)
    phone = models.CharField(_("phone"), max_length=40, blank=True)
    address = models.TextField(_("postal address"), blank=True)
    message = models.TextField(_("message"), blank=True)
    remarks = models.TextField(_("internal remarks"), blank=True)

    active_on = models.DateField(null=True, editable=False, db_index=True)
    """The day of the last change, or of the visit if that is later. None once the personal data is gone."""

    class Meta:
        verbose_name = pgettext_lazy("reading room", "order")
        verbose_name_plural = pgettext_lazy("reading room", "orders")

    def __str__(self) -> str:
        """Without the researcher's name: the admin's log keeps this text for good."""
        return gettext("%(kind)s no. %(number)s") % {"kind": self.get_kind_display(), "number": self.id}

    def get_absolute_url(self) -> str:
        return reverse("order-status", args=[self.key])

    @property
    def is_erased(self) -> bool:
        return self.active_on is None


class Line(models.Model):
    """One thing that was asked for. It keeps the words of that day, as units may change or go."""

    order = models.ForeignKey(Order, models.CASCADE, related_name="lines")
    unit = _unit()
    """The ordering unit."""
    reference_code = models.TextField(blank=True)
    title = models.TextField(blank=True)
    item = _unit(null=True)
    """What the researcher chose, if that is only a part of the ordering unit."""
    item_label = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.reference_code} {self.title}".strip() or gettext("Untitled")

    @property
    def chosen_id(self) -> int:
        return int(self.item_id or self.unit_id)


class Mail(models.Model):
    """A mail about an order, sent or waiting. Together they are the order's history."""

    class Purpose(models.TextChoices):
        CONFIRMATION = "confirmation", _("Confirmation to the researcher")
        NOTICE = "notice", _("Notice to the archive")
        NEWS = "news", _("News to the researcher")

    order = models.ForeignKey(Order, models.CASCADE, related_name="mails")
    purpose = models.CharField(max_length=12, choices=Purpose)
    state = models.CharField(max_length=12, choices=State)
    text = models.TextField(blank=True)
    """What an archivist has added."""
    archivist = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+")
    written = models.DateTimeField(default=timezone.now)
    sent = models.DateTimeField(null=True)
    due = models.DateTimeField(null=True, default=timezone.now, db_index=True)
    """When to try next. None once it is sent or given up."""
    failures = models.PositiveIntegerField(default=0)
    error = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.get_purpose_display()


class Attempt(models.Model):
    """One use of something that is rate-limited."""

    who = models.CharField(max_length=64, db_index=True)
    """A digest under the secret key, never the address itself."""
    counts_until = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return self.who
