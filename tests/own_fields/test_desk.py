"""Defining fields on the page of a thesaurus, and filling them in a descriptor's form (requirement 1)."""

import pytest
from django.urls import reverse
from lxml import html

from curation.undoing import undo
from descriptors.models import OwnField
from history.models import Change
from tests.own_fields.samples import GUILDS, add_descriptor, add_field, texts_of, thesaurus
from tests.portal.visiting import Page, form_values
from tests.search.asking import names

pytestmark = pytest.mark.usefixtures("archive")


@pytest.fixture
def desk(client_of):
    return client_of("administrator")


def address_of(record):
    return reverse(f"admin:descriptors_{record._meta.model_name}_change", args=[record.id])


def save(desk, record, **changes):
    """The errors of the record's form, if any."""
    (form,) = Page(desk, address_of(record)).root.xpath(f'//form[@id="{record._meta.model_name}_form"]')
    response = desk.post(address_of(record), form_values(form) | changes)
    if response.status_code == 302:
        return ""
    errors = html.fromstring(response.text).xpath('//*[contains(@class, "errorlist")]//text()')
    assert errors
    return " ".join(errors)


def save_field(desk, **values):
    """The first field of the persons, or a new one."""
    changes = {f"own_fields-0-{name}": value for name, value in {"sort_number": 10, **values}.items()}
    return save(desk, thesaurus(), **changes, **{"own_fields-TOTAL_FORMS": 1})


def test_added_field_is_at_once_in_the_form_on_the_page_and_searchable(desk, client):
    anna = add_descriptor("Muster, Anna")
    assert save_field(desk, key="admitted", type="date", label_en="Admitted") == ""
    assert "“Ostern” is not a day, month or year" in save(desk, anna, element_own_admitted="Ostern")
    assert save(desk, anna, element_own_admitted="12.9.1848") == ""
    assert Page(client, anna.get_absolute_url()).values("Admitted") == ["12.09.1848"]
    assert names(q="1848", field="own_admitted") == ["Muster, Anna"]


def test_hidden_fields_leave_the_form_and_saving_keeps_their_values(desk):
    add_field("house")
    anna = add_descriptor("Anna", history="Lang", own_house="Au")
    assert save(desk, thesaurus(), hide=["history"], **{"own_fields-0-hidden": "on"}) == ""
    assert not Page(desk, address_of(anna)).root.xpath(
        '//*[@name="element_history" or @name="element_own_house"]'
    )
    assert save(desk, anna, element_occupations="Notarin") == ""
    assert texts_of("Anna") == {"history": "Lang", "own_house": "Au", "occupations": "Notarin"}


@pytest.mark.parametrize(
    ("changes", "error"),
    [
        ({"DELETE": "on"}, "cannot be deleted while it has values"),
        ({"type": "date"}, "Values that would not fit: 1"),
        ({"choices": "Tanners"}, "Anna (“Bakers”)"),
        ({"choices": ""}, "List the choices"),
        ({"label_en": ""}, "Give the field a label"),
    ],
)
def test_change_that_would_spoil_values_is_refused(desk, changes, error):
    add_field("guild", "choice", choices=GUILDS)
    add_descriptor("Anna", own_guild="Bakers")
    before = list(OwnField.objects.values())
    assert error in save_field(desk, **changes)
    assert list(OwnField.objects.values()) == before


def test_key_stays_and_an_empty_field_can_be_deleted(desk):
    add_field("house")
    assert save_field(desk, key="home") == ""
    assert OwnField.objects.get().key == "house"
    assert save_field(desk, DELETE="on") == ""
    assert not OwnField.objects.exists()


def test_value_without_a_field_stands_in_the_form_and_is_published_only_on_purpose(desk):
    anna = add_descriptor("Anna", own_debts="Viele")
    assert Page(desk, address_of(anna)).texts('//*[@name="element_own_debts"]') == ["Viele"]
    new = {"key": "debts", "type": "text", "label_en": "Debts"}
    assert "Descriptors with a value: 1 (Anna)" in save_field(desk, **new)
    assert save_field(desk, **new, internal="on") == ""
    assert names(q="viele", field="all") == []
    assert save_field(desk, internal="") == ""
    assert names(q="viele", field="all") == ["Anna"]


@pytest.mark.parametrize(
    ("changes", "field"), [({"hide": ["history"]}, "history"), ({"own_fields-0-internal": "on"}, "own_house")]
)
def test_undo_brings_a_withheld_field_back_into_the_search(desk, changes, field):
    add_field("house")
    add_descriptor("Anna", **{field: "Matte"})
    assert save(desk, thesaurus(), **changes) == ""
    assert names(q="matte", field="all") == []
    undo(Change.objects.latest("id"))
    assert names(q="matte", field=field) == ["Anna"]
