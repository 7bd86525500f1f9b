import time
from io import StringIO

import pyotp
import pytest
from django.core.management import call_command

from portal.desk.accounts.models import SecondFactor
from tests.desk.accounts.door import is_in, log_in, texts

SET_UP = "/desk/account/second-factor/"


class Phone:
    """Of Vreni, who has set it up at the desk."""

    def __init__(self):
        self.client = log_in()
        self._app = pyotp.TOTP(texts(self.client.get(SET_UP), '//*[@id="secret"]')[0].replace(" ", ""))
        self.recovery_codes = recovery_codes(self.client.post(SET_UP, {"code": self.code()}))

    def code(self, seconds_ahead=0):
        return self._app.at(int(time.time()) + seconds_ahead)


def recovery_codes(response):
    return texts(response, '//*[@id="recovery-codes"]/li')


@pytest.fixture
def phone(vreni, wait):
    phone = Phone()
    wait(90)
    return phone


def gets_in(code, client=None):
    client = client or log_in()
    client.page = client.post("/desk/login/code/", {"code": code}, follow=True)
    return is_in(client)


def test_nothing_is_switched_on_until_the_app_has_proved_to_work(vreni):
    client = log_in()
    shown = client.get(SET_UP)
    refused = client.post(SET_UP, {"code": "12345"})
    assert texts(shown, "//main//*[name()='svg']") == ["QR code"]
    assert texts(refused, '//*[@id="secret"]') == texts(shown, '//*[@id="secret"]')
    assert "This code is wrong" in refused.text
    assert is_in(log_in())


@pytest.mark.parametrize("address", ["/desk/login/", "/admin/login/"])
def test_the_password_alone_no_longer_opens_the_desk(phone, address):
    client = log_in(address=f"{address}?next=/desk/account/")
    assert not is_in(client)
    reply = client.post(client.page.redirect_chain[-1][0], {"code": phone.code()})
    assert (reply["Location"], is_in(client)) == ("/desk/account/", True)


def test_the_code_alone_does_not_either(phone, client):
    assert not gets_in(phone.code(), client)


def test_a_code_works_once_and_only_about_its_time(phone):
    assert [gets_in(phone.code(ahead)) for ahead in (-60, 60, -30, 0, 0, 30)] == [0, 0, 1, 1, 0, 1]


def test_a_recovery_code_works_once_however_it_is_typed_and_is_not_stored(phone):
    first = phone.recovery_codes[0]
    assert len(set(phone.recovery_codes)) == 10
    assert first.replace(" ", "") not in str(SecondFactor.objects.values())
    assert [gets_in(first.upper().replace(" ", "-")), gets_in(first)] == [True, False]


def test_the_desk_warns_before_the_recovery_codes_run_out(phone):
    clients = [log_in() for _ in range(8)]
    assert all(map(gets_in, phone.recovery_codes, clients))
    assert ["running out" in client.page.text for client in clients] == [False] * 7 + [True]


def test_guessing_codes_is_limited_across_networks_and_logins(phone, wait):
    for number in range(5):
        assert not gets_in("００００００", log_in(REMOTE_ADDR=f"192.0.2.{number}"))
    assert not gets_in(phone.code())
    wait(15 * 60 + 1)
    assert gets_in(phone.code())


@pytest.mark.parametrize("event", ["time", "new password", "deactivation"])
def test_a_half_done_login_lapses(phone, vreni, wait, event):
    client = log_in()
    wait(601 if event == "time" else 0)
    if event == "new password":
        vreni.set_password("another invented one")
    vreni.is_active = event != "deactivation"
    vreni.save()
    assert not gets_in(phone.code(), client)


def test_changing_the_second_factor_takes_a_code(phone):
    assert phone.client.post(SET_UP, {"code": phone.code()}).status_code == 302
    phone.client.post("/desk/account/", {"code": "1", "remove": "yes"})
    renewed = recovery_codes(phone.client.post("/desk/account/", {"code": phone.code()}))
    assert [gets_in(phone.recovery_codes[0]), gets_in(renewed[0])] == [False, True]
    phone.client.post("/desk/account/", {"code": renewed[1], "remove": "yes"})
    assert is_in(log_in())


def test_the_command_helps_who_has_lost_the_phone(phone):
    call_command("unlock", "vreni", stdout=StringIO())
    assert not is_in(log_in())
    call_command("unlock", "vreni", "--remove-second-factor", stdout=StringIO())
    assert is_in(log_in())


def test_an_administrator_helps_who_has_lost_the_phone(phone, vreni, client_of):
    chosen = {"action": "remove_second_factor", "_selected_action": vreni.id}
    client_of("administrator").post("/desk/auth/user/", chosen)
    assert is_in(log_in())
