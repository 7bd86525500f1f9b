"""The queue of orders at the desk."""

import pytest
from django.contrib.auth.models import Permission

from holdings.models import Ruling
from portal.taking import mails
from readingroom import orders
from readingroom.models import Mail, Order
from tests.portal.taking.reader import fill, order  # noqa: F401
from tests.portal.visiting import Page, form_values
from tests.search.asking import change, coded

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented", "mailing")]

QUEUE = "/desk/readingroom/order/"


@pytest.fixture
def placed(client, mailing):
    order(client, "reading", "A 1.1", name="Anna <b>")
    order(client, "access", "A 2", name="Beat")
    Mail.objects.all().delete()
    return list(Order.objects.order_by("id"))


def page_of(client, placed):
    return Page(client, f"{QUEUE}{placed.id}/change/")


def save(page, **changes):
    sent = form_values(page.root.get_element_by_id("order_form")) | changes
    return page.client.post(page.address, sent)


def names(client, query=""):
    return Page(client, f"{QUEUE}?{query}").texts('//td[@class="field-name"]')


def test_queue_has_the_open_orders_and_a_search_finds_all(admin_client, placed):
    assert names(admin_client) == ["Anna <b>", "Beat"]
    assert names(admin_client, "kind__exact=access") == ["Beat"]
    orders.move(placed[1].id, "granted")
    assert names(admin_client) == ["Anna <b>"]
    assert names(admin_client, "state=granted") == names(admin_client, "q=bauakten") == ["Beat"]
    assert len(names(admin_client, "state=all")) == 2


def test_new_state_is_mailed_with_the_archivists_words_and_a_remark_is_not(admin_client, placed, mailoutbox):
    save(page_of(admin_client, placed[0]), remarks="Magazin 3")
    save(page_of(admin_client, placed[0]), state="ready", reply="Tisch 4 & 5")
    mails.deliver()
    (mail,) = mailoutbox
    assert "ready for you in the reading room.\n\nTisch 4 & 5" in mail.body
    status = Page(admin_client, placed[0].get_absolute_url()).text()
    assert "Tisch 4 & 5" in status
    assert "Magazin" not in status + mail.body
    assert Order.objects.get(id=placed[0].id).remarks == "Magazin 3"


def test_older_page_does_not_undo_a_colleagues_step(admin_client, placed):
    page = page_of(admin_client, placed[0])
    orders.move(placed[0].id, "ready")
    save(page, remarks="Magazin 3")
    assert Order.objects.get(id=placed[0].id).state == "ready"


def test_several_orders_move_at_once_where_the_state_fits_their_kind(admin_client, placed):
    admin_client.post(QUEUE, {"action": "move_to_ready", "_selected_action": [each.id for each in placed]})
    assert [each.state for each in Order.objects.order_by("id")] == ["ready", "received"]
    assert Mail.objects.get().order == placed[0]
    assert save(page_of(admin_client, placed[1]), state="ready").status_code == 200


def test_desk_is_warned_of_what_must_not_be_handed_over(admin_client, placed):
    def cautions():
        return page_of(admin_client, placed[0]).text('//*[contains(@class, "field-lines")]//td[3]')

    assert cautions() == "Can be ordered"
    Ruling.objects.create(unit=coded("A 1"), orderable=False, reason="Schimmel")
    assert cautions() == "The records are closed."
    Ruling.objects.create(unit=coded("A 1.1"), orderable=True, reason="Sauber")
    assert "Only this part is open" in cautions()
    change(coded("A 1.1"), publishable=False)
    assert "holds units that are hidden" in cautions()
    coded("A 1").delete()
    assert cautions() == "The unit has been deleted."


def test_personal_data_is_erased_on_request_and_the_order_can_still_be_closed(admin_client, placed):
    admin_client.post(QUEUE, {"action": "erase", "_selected_action": [placed[0].id]})
    assert names(admin_client) == ["-", "Beat"]
    save(page_of(admin_client, placed[0]), state="done")
    assert Order.objects.get(id=placed[0].id).state == "done"
    assert not Mail.objects.exists()


def test_orders_are_for_staff_with_the_permission(client, django_user_model, placed):
    assert client.get(QUEUE).status_code == 302
    trainee = django_user_model.objects.create(username="trainee", is_staff=True)
    client.force_login(trainee)
    assert client.get(QUEUE).status_code == 403
    trainee.user_permissions.add(Permission.objects.get(codename="view_order"))
    assert save(page_of(client, placed[0]), state="done").status_code == 403
    client.post(QUEUE, {"action": "move_to_done", "_selected_action": [placed[0].id]})
    assert not Order.objects.exclude(state="received").exists()
