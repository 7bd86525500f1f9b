"""The mails about an order.

Anyone can type anyone's address into the form. So no mail holds a word that was typed there, nor a host
name from a request. That also keeps personal data out of the archive's mailbox, where nothing erases it.
"""

import logging
import time
from datetime import datetime
from email.utils import formataddr

from django.conf import settings
from django.core.mail import EmailMessage
from django.db import connections, transaction
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import translation
from django.utils.translation import gettext as _

from jobs import keeper
from portal.presentation import presentation
from portal.taking import wording
from readingroom import mail_queue
from readingroom.models import Mail

logger = logging.getLogger(__name__)

_SECONDS_BETWEEN_LOOKS = 2.0
_MOST_IN_A_REQUEST = 4


def deliver(now: datetime | None = None, most: int | None = None) -> None:
    mail_queue.deliver(_send, now, most)


def deliver_unless_a_worker_does() -> None:
    """With a worker, no visitor waits for the mail server."""
    if not keeper.is_on_duty():
        transaction.on_commit(lambda: deliver(most=_MOST_IN_A_REQUEST), robust=True)


def keep_delivering() -> None:
    """A worker's thread of its own, so that a mail server that hangs holds up nothing else."""
    while True:
        try:
            deliver()
        except Exception:
            logger.exception("Could not look after the mails, and will try again")
            connections.close_all()
        time.sleep(_SECONDS_BETWEEN_LOOKS)


def obstacle() -> str:
    """Why no mail can go out, if that is so."""
    if not settings.EMAIL_HOST:
        return _("No mail server is set (REPERTORIUM_MAIL_HOST).")
    if not (settings.MAIL_FROM or presentation().profile.email):
        return _("There is no sender. Enter an email address in the archive's profile.")
    return ""


def _send(mail: Mail) -> None:
    with translation.override(settings.LANGUAGE_CODE):
        if cause := obstacle():
            raise mail_queue.Undeliverable(cause)
        is_notice = mail.purpose == Mail.Purpose.NOTICE
        if is_notice and not presentation().profile.email:
            raise mail_queue.Undeliverable(_("The archive's profile has no email address."))
    try:
        with translation.override(settings.LANGUAGE_CODE if is_notice else mail.order.language):
            _message(mail, is_notice).send()
    except (OSError, ValueError) as error:  # SMTP's errors are among the first, odd addresses the second.
        raise mail_queue.Undeliverable(f"{type(error).__name__}: {error}") from error


def _message(mail: Mail, is_notice: bool) -> EmailMessage:
    order, archive = mail.order, presentation()
    path = (
        reverse("admin:readingroom_order_change", args=[order.id]) if is_notice else order.get_absolute_url()
    )
    context = {
        "order": order,
        "mail": mail,
        "archive": archive,
        "outlook": wording.outlook(order.kind, mail.state),
        "ordered": wording.ordered(order),
        "link": settings.PUBLIC_URL and settings.PUBLIC_URL + path,
    }
    name = " ".join(archive.name.split())
    return EmailMessage(
        subject=f"{order} ({mail.get_state_display()})",
        body=render_to_string(f"portal/taking/mail/{'notice' if is_notice else 'researcher'}.txt", context),
        from_email=formataddr((name, settings.MAIL_FROM or archive.profile.email)),
        to=[archive.profile.email if is_notice else order.email],
        reply_to=[archive.profile.email] if archive.profile.email and not is_notice else [],
        headers={"Auto-Submitted": "auto-generated"},
    )
