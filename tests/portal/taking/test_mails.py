"""The mails about an order, also when they cannot go out."""

from datetime import timedelta

import pytest
from django.utils import timezone

from portal.models import Profile
from portal.taking import mails
from readingroom import mail_queue, orders
from readingroom.models import Mail, Order
from tests.portal.taking.reader import fill, filled_form, order  # noqa: F401
from tests.portal.taking.smtp import mail_server
from tests.portal.visiting import Page
from tests.search.asking import change, coded

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented", "mailing")]


@pytest.fixture
def server(settings, mailing):
    with mail_server() as server:
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
        settings.EMAIL_PORT, settings.EMAIL_USE_TLS = server.port, False
        yield server


def later(**span):
    return timezone.now() + timedelta(**span)


def test_researcher_gets_a_confirmation_and_the_archive_a_notice(
    client, mailoutbox, django_capture_on_commit_callbacks
):
    with django_capture_on_commit_callbacks(execute=True):
        status = order(client, "reading", "A 1.1").url
    confirmation, notice = mailoutbox
    number = Order.objects.get().id
    assert (confirmation.to, notice.to) == (["erika@example.org"], ["lesesaal@example.org"])
    assert confirmation.from_email == '"Archiv Musterau, Lesesaal" <lesesaal@example.org>'
    assert confirmation.subject == f"Order for the reading room no. {number} (received)"
    assert "- A 1 Protokoll über Zölle\n  Of this: A 1.1 Beilage\n" in confirmation.body
    assert f"http://archive.example.org{status}\n" in confirmation.body
    assert f"http://archive.example.org/desk/readingroom/order/{number}/change/" in notice.body


def test_researcher_is_written_to_in_her_language_and_the_archive_in_its_own(client, mailoutbox):
    client.defaults["HTTP_ACCEPT_LANGUAGE"] = "fr"
    january = timezone.localdate().replace(month=1, day=1, year=timezone.localdate().year + 1)
    order(client, "reading", "A 1", visit_on=january)
    orders.move(Order.objects.get().id, "ready")
    mails.deliver()
    assert [("janvier" in mail.body, "January" in mail.body) for mail in mailoutbox] == [
        (True, False),
        (False, True),
        (True, False),
    ]


def test_no_mail_carries_a_word_of_the_visitors(client, mailoutbox, settings):
    settings.PUBLIC_URL, settings.ALLOWED_HOSTS = "", ["*"]
    typed = dict.fromkeys(["name", "message", "phone", "address"], "Lottogewinn")
    client.post(*filled_form(client, "access", "A 2", **typed), headers={"Host": "lotto.example"})
    orders.move(Order.objects.get().id, "declined")
    mails.deliver()
    assert ["lotto" in f"{mail.message()}{mail.body}".lower() for mail in mailoutbox] == [False] * 3


def test_news_do_not_name_what_has_been_hidden_since(client, mailoutbox):
    order(client, "copy", "A 4")
    change(coded("A 4"), publishable=False)
    orders.move(Order.objects.get().id, "declined")
    mails.deliver()
    assert "Briefe" not in mailoutbox[-1].body


def test_without_a_mail_server_the_order_is_kept_and_the_desk_is_told(
    client, admin_client, settings, mailoutbox
):
    settings.EMAIL_HOST = ""
    status = order(client, "copy", "A 1").url
    mails.deliver()
    assert "your request is safely stored" in Page(client, status).text()
    desk = Page(admin_client, "/desk/readingroom/order/?mail=unsent")
    assert "No mail server is set" in desk.text("//body")
    assert desk.texts('//td[@class="field-name"]') == ["Erika Muster"]

    settings.EMAIL_HOST = "127.0.0.1"
    mails.deliver(later(minutes=2))
    assert len(mailoutbox) == 2
    assert Page(admin_client, "/desk/readingroom/order/?mail=unsent").texts('//td[@class="field-name"]') == []


def test_archive_without_an_address_gets_no_notice(client, settings, mailoutbox):
    Profile.objects.update(email="")
    settings.MAIL_FROM = "portal@example.org"
    order(client, "copy", "A 1")
    mails.deliver()
    assert [mail.to for mail in mailoutbox] == [["erika@example.org"]]


def test_mail_that_the_server_refuses_is_tried_again_and_sent_once(client, admin_client, server):
    server.is_refusing = True
    status = order(client, "copy", "A 1").url
    mails.deliver()
    assert "No mail could be sent" in Page(client, status).text()
    assert "try later" in admin_client.get(f"/desk/readingroom/order/{Order.objects.get().id}/change/").text

    server.is_refusing = False
    mails.deliver()
    assert server.mails == []
    for minutes in (2, 200):
        mails.deliver(later(minutes=minutes))
    assert [mail["To"] for mail in server.mails] == ["erika@example.org", "lesesaal@example.org"]
    assert "Protokoll über Zölle" in server.mails[0].get_content()


def test_mail_is_given_up_after_a_week_until_the_desk_asks_again(client, server):
    server.is_refusing = True
    order(client, "copy", "A 1")
    Mail.objects.update(failures=7 * 24 - 1)
    mails.deliver()
    server.is_refusing = False
    mails.deliver(later(days=30))
    assert server.mails == []
    assert mail_queue.try_again(Order.objects.all()) == 2
    mails.deliver()
    assert len(server.mails) == 2


def test_two_senders_at_once_send_each_mail_once(client):
    order(client, "copy", "A 1")
    sent = []

    def send_while_another_looks(mail):
        mail_queue.deliver(sent.append)
        sent.append(mail)

    mail_queue.deliver(send_while_another_looks)
    assert sorted(mail.purpose for mail in sent) == ["confirmation", "notice"]
