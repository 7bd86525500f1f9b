"""What can be asked for, and the form that asks."""

from datetime import date, timedelta

import pytest
from django.contrib.admin.models import LogEntry
from django.utils import timezone

from holdings.models import Ruling
from portal.taking.visitors import network_of
from readingroom import orders, retention
from readingroom.models import Attempt, Line, Mail, Order
from readingroom.offers import offers
from search.tasks import IndexWatch
from tests.portal.taking.reader import answers, collect, fill, filled_form, form_address, order  # noqa: F401
from tests.portal.visiting import Page
from tests.samples import fonds, unit
from tests.search.asking import change, coded, codes, load

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

OPEN, CLOSED = ["Order to the reading room", "Ask for a copy"], ["Apply for access"]


def offered(client, code):
    return Page(client, coded(code).get_absolute_url()).texts('//*[@id="order"]/a')


def test_unit_page_offers_what_the_access_rules_allow(client):
    assert [offered(client, code) for code in ("A 1", "A 1.1", "A 2", "A")] == [OPEN, OPEN, CLOSED, []]
    assert "Choose the files" in Page(client, coded("A").get_absolute_url()).text('//*[@id="order"]')


def test_records_can_be_ordered_from_the_day_after_closure_ends():
    kinds = [offers([coded("A 2")], day)[0].kinds for day in (date(2220, 12, 31), date(2221, 1, 1))]
    assert kinds == [("access",), ("reading", "copy")]


def test_order_of_an_item_goes_to_its_file_and_names_the_item(client):
    status = Page(client, order(client, "reading", "A 1.1").url)
    line = Line.objects.get()
    assert (line.unit, line.item) == (coded("A 1"), coded("A 1.1"))
    assert status.texts('//ul[@class="ordered"]/li') == ["A 1 Protokoll über Zölle Of this: A 1.1 Beilage"]
    assert "Erika" not in status.text()


def test_ordering_unit_is_the_highest_file_else_the_unit_itself(archive):
    inner = unit("B 1.1", "Teil", unit("B 1.1.1", "Blatt", level="item"))
    units = [
        unit("B 1", "Akte", inner),
        unit("B 2", "Plan", level="item"),
        unit("B 3", "Reihe", level="series"),
    ]
    load(fonds("B", "Nachlass", *units, dates="1900"))
    found = offers([coded(code) for code in ("B 1.1.1", "B 1.1", "B 2", "B 3")])
    assert [offer.ordering_code for offer in found if offer.kinds] == ["B 1", "B 1", "B 2", "B 3"]


@pytest.mark.parametrize(
    ("kind", "asked"),
    [
        ("reading", ["A 2"]),
        ("copy", ["A 1", "A 2"]),
        ("access", ["A 1"]),
        ("copy", ["A"]),
        ("copy", ["A 1", "A 3"]),
        ("copy", []),
    ],
)
def test_server_refuses_what_the_rules_do_not_allow(client, kind, asked):
    response = client.post(form_address(kind, *asked), answers(form_id="f"))
    assert response.status_code == 409
    assert "Geheim" not in response.text
    assert not Order.objects.exists()


def test_ruling_made_while_the_form_was_open_holds_and_what_was_typed_stays(client):
    form = filled_form(client, "copy", "A 1", "A 4")
    Ruling.objects.create(unit=coded("A 4"), orderable=False, reason="Schimmel")
    response = client.post(*form)
    assert response.status_code == 409
    assert "Meine Grossmutter" in response.text


def test_hidden_unit_answers_as_an_unknown_one(client):
    replies = [
        client.get(f"/order/access/?unit={id}") for id in (coded("A 3").id, 999_999_999, "x", "9" * 30)
    ]
    assert {(reply.status_code, reply.content) for reply in replies} == {(404, replies[0].content)}


def test_mixed_workbook_is_split_between_the_forms(client):
    collect(client, "A", "A 1", "A 2", "A 4")
    ticked = Page(client, "/workbook/").root.xpath('//input[@form="ordering"][@checked]/@value')
    page = Page(client, "/order/reading/?" + "&".join(f"unit={id}" for id in ticked))
    assert page.follow("Apply for access").texts('//ul[@class="ordered"]/li') == ["A 2 Bauakten"]
    client.post(page.root.xpath('//form[@class="order"]/@action')[0], answers(form_id="f"))
    assert [line.reference_code for line in Order.objects.get().lines.all()] == ["A 1", "A 4"]


def test_too_many_units_for_one_order_are_refused(client, monkeypatch):
    monkeypatch.setattr(orders, "MOST_UNITS", 1)
    address = form_address("copy", "A 1", "A 4")
    assert "up to 1 units" in Page(client, address).text()
    assert client.post(address, answers(form_id="f")).status_code == 409


@pytest.mark.parametrize(
    "typed",
    [
        {"name": " \x07"},
        {"email": "erika"},
        {"email": "a@example.org\nBcc: b@example.org"},
        {"email": "a@example.org, b@example.org"},
        {"email": '"Buy\\ this"@example.org'},
        {"visit_on": "2001-01-01"},
        {"visit_on": "9999-12-31"},
        {"message": "x" * 3001},
    ],
    ids=lambda typed: str(typed)[:30],
)
def test_bad_answer_is_marked_at_its_field(client, typed):
    response = order(client, "reading", "A 1", **typed)
    assert response.status_code == 400
    assert f'id="id_{next(iter(typed))}_error"' in response.text
    assert not Order.objects.exists()


def test_form_sent_twice_places_one_order_and_a_changed_one_another(client, settings):
    settings.ORDERS_PER_HOUR = 2
    address, sent = filled_form(client, "copy", "A 1")
    assert len({client.post(address, sent).url for _ in range(3)}) == 1
    assert Order.objects.count() == Mail.objects.count() == 1
    client.post(address, sent | {"message": "Doch nur Seite 2"})
    assert Order.objects.count() == 2


def test_network_is_limited_for_an_hour_whatever_it_claims(client, settings):
    settings.ORDERS_PER_HOUR, settings.PROXIES = 2, 1

    def status(number, seen):
        form = filled_form(client, "copy", "A 1", email=f"n{number}@example.org")
        return client.post(*form, headers={"X-Forwarded-For": f"198.51.100.{number}, {seen}"}).status_code

    assert [status(number, "192.0.2.7") for number in range(3)] == [302, 302, 429]
    assert status(4, "192.0.2.8") == 302
    assert "192.0.2" not in str([*Attempt.objects.values(), *Order.objects.values()])
    Attempt.objects.update(counts_until=timezone.now())
    assert status(5, "192.0.2.7") == 302


def test_mailbox_is_limited_in_any_spelling_and_from_any_network(client, settings):
    settings.ORDERS_PER_MAILBOX = 2
    spellings = ["e.m@example.org", "EM+1@Example.org", "em@example.org"]
    replies = [
        client.post(*filled_form(client, "copy", "A 1", email=email), REMOTE_ADDR=f"192.0.2.{number}")
        for number, email in enumerate(spellings)
    ]
    assert [reply.status_code for reply in replies] == [302, 302, 429]
    assert "Meine Grossmutter" in replies[2].text


@pytest.mark.parametrize(
    ("proxies", "header", "network"),
    [
        (0, "192.0.2.1", "127.0.0.1"),
        (1, "", "127.0.0.1"),
        (1, "192.0.2.1, 192.0.2.2:4711", "192.0.2.2"),
        (2, "192.0.2.1, 192.0.2.2, 192.0.2.3", "192.0.2.2"),
        (1, "[2001:db8::1:2]:4711", "2001:db8::/64"),
        (1, "::ffff:192.0.2.1", "192.0.2.1"),
        (1, "nonsense", "unknown"),
    ],
)
def test_network_is_what_the_outermost_proxy_saw(rf, settings, proxies, header, network):
    settings.PROXIES = proxies
    assert network_of(rf.get("/", headers={"X-Forwarded-For": header})) == network


def test_personal_data_is_erased_180_days_after_the_visit(client, admin_client):
    visit = timezone.localdate() + timedelta(days=300)
    status = order(client, "reading", "A 1", visit_on=visit).url
    edit = {"state": "ready", "initial-state": "received", "reply": "Liebe Erika", "remarks": "Erika hinkt"}
    admin_client.post(f"/desk/readingroom/order/{Order.objects.get().id}/change/", edit)

    def stored():
        return str([list(model.objects.values()) for model in (Order, Line, Mail, Attempt, LogEntry)]).lower()

    retention.forget_due(visit + timedelta(days=179))
    assert stored().count("erika") == 4
    retention.forget_due(visit + timedelta(days=180))
    assert [word for word in ("erika", "grossmutter", "031 000") if word in stored()] == []
    assert not Attempt.objects.exists()
    assert (Order.objects.get().state, Line.objects.get().reference_code) == ("ready", "A 1")
    assert client.get(status).status_code == 404


@pytest.mark.parametrize(
    "look", [lambda: IndexWatch()(), lambda: codes(q="briefe")], ids=["worker", "search without one"]
)
def test_daily_release_erases_what_is_due(client, look):
    order(client, "access", "A 2")
    Order.objects.update(active_on=date(2000, 1, 1))
    look()
    assert Order.objects.values_list("name", "address").get() == ("", "")


def test_page_of_an_order_does_not_name_what_has_been_hidden_since(client):
    status = order(client, "copy", "A 1.1", "A 4").url
    change(coded("A 1.1"), publishable=False)
    listed = Page(client, status).texts('//ul[@class="ordered"]/li')
    assert listed == ["A record that is no longer listed", "A 4 Briefe"]
