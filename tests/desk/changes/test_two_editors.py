"""Two people who have one record's form open."""

import pytest
from django.contrib import admin
from lxml import html

from descriptors.models import Function, Link, Name, OwnField
from formats.records import Value
from history.models import Change
from history.tables import recorded
from portal.admin.conflicts import Recorded
from tests.desk.bulk.steps import merged
from tests.desk.changes.forms import OpenForm, address
from tests.history.states import fill  # noqa: F401
from tests.search.asking import change, coded, named

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

MEANWHILE = '//*[contains(@class, "meanwhile")]'


@pytest.fixture
def both(client_of):
    return lambda record: [OpenForm(client_of("publisher", name), record) for name in ("ada", "ben")]


def test_second_save_is_held_back_and_told_who_changed_what(both):
    ada, ben = both(coded("A 1"))
    assert ada.save(title="Korrespondenz")
    assert not ben.save(title="Post")
    assert (coded("A 1").title, ben.values["title"]) == ("Korrespondenz", "Post")
    assert "ada," in ben.text(MEANWHILE)
    assert "Title Briefe Korrespondenz" in ben.text(MEANWHILE)
    assert ben.save()
    assert coded("A 1").title == "Post"


def test_saving_again_keeps_the_work_of_both(both):
    ada, ben = both(coded("A 1"))
    del ada.values["publishable"]
    assert ada.save(title="Korrespondenz", dates_text="1900")
    assert not ben.save(element_content="Aus Thun")
    assert ben.save()
    unit = coded("A 1")
    assert (unit.title, unit.publishable, unit.dates[0].start) == ("Korrespondenz", False, "1900")
    assert unit.description["content"][0].text == "Aus Thun"


def test_third_save_in_between_holds_the_form_back_again(both):
    ada, ben = both(coded("A 1"))
    assert ada.save(title="Korrespondenz")
    assert not ben.save(element_content="Aus Thun")
    change(coded("A 1"), title="Ausserhalb")
    assert not ben.save()
    assert ben.values["title"] == "Ausserhalb"


def test_form_with_an_error_stays_guarded(both):
    ada, ben = both(coded("A 1"))
    assert not ben.save(position="x")
    assert ada.save(title="Korrespondenz")
    assert not ben.save(position="")


def test_changed_link_puts_the_form_out_of_date_and_is_kept(both):
    ada, ben = both(coded("A 1.1"))
    assert ada.save({"links-0-note": "Unterschrift"})
    assert not ben.save(title="Karte")
    assert "Note Unterschrift" in ben.text(MEANWHILE)
    assert ben.save()
    assert (coded("A 1.1").title, coded("A 1.1").links.get().note) == ("Karte", "Unterschrift")


@pytest.mark.parametrize(("typed", "notes"), [({}, []), ({"links-0-note": "Wichtig"}, ["Wichtig"])])
def test_link_that_a_colleague_removed_returns_only_if_it_was_edited(both, typed, notes):
    ada, ben = both(coded("A 1.1"))
    assert ada.save({"links-0-DELETE": "on"})
    assert not ben.save(typed, title="Karte")
    assert ben.save()
    assert [link.note for link in coded("A 1.1").links.all()] == notes


def test_names_that_both_have_added_are_both_kept(both):
    ada, ben = both(named("Gohl, Emil"))
    new = {"names-TOTAL_FORMS": "1", "names-0-form": "variant"}
    assert ada.save(new | {"names-0-text": "Gohl, Miggu"})
    assert not ben.save(new | {"names-0-text": "Gohl, Émile"})
    assert ben.save()
    variants = Name.objects.filter(descriptor=named("Gohl, Emil"), form="variant")
    assert [name.text for name in variants] == ["Gohl, Miggu", "Gohl, Émile"]


def test_change_of_another_record_or_of_derived_values_holds_nothing_back(both):
    ada, _ = both(coded("A 1"))
    change(coded("A"), publishable=False)
    Link.objects.create(unit=coded("A 2"), descriptor=named("Gohl, Emil"), function=Function.objects.first())
    assert ada.save(title="Korrespondenz")


def test_field_that_was_added_and_filled_meanwhile_keeps_its_value(both):
    ada, _ = both(named("Haus"))
    OwnField.objects.create(thesaurus=named("Haus").thesaurus, key="height", label_en="Height")
    change(named("Haus"), description={"own_height": [Value("12")]})
    assert not ada.save(name="Wohnhaus")
    assert ada.save()
    assert named("Wohnhaus").description == {"own_height": [Value("12")]}


def test_saving_a_deleted_record_tells_who_deleted_it_and_gives_back_the_input(client_of):
    record, ben = coded("A 2"), client_of("editor", "ben")
    values = OpenForm(ben, record).values
    client_of("publisher", "ada").post(address(record, "delete"), {"post": "yes"})
    typed = {"element_content": "Lange <b>Arbeit", "links-1-note": "Als Bauherr"}
    reply = ben.post(address(record), values | typed)
    page = html.fromstring(reply.text)
    assert reply.status_code == 410
    assert "Deletion: A 2 Pläne ada," in page.xpath('string(//*[@class="change-line"])')
    assert page.xpath("//main//tr/*/text()") == [
        *("Scope and content", "Lange <b>Arbeit"),
        *("Links: Note", "Als Bauherr"),
    ]


def test_form_of_a_merged_descriptor_gives_back_the_input_and_leads_to_the_other(client_of):
    anna, emil, ben = named("Gohl, Anna"), named("Gohl, Emil"), client_of("editor", "ben")
    form, values = address(emil), OpenForm(ben, emil).values
    merged(client_of("publisher", "ada"), anna, emil)
    page = html.fromstring(ben.post(form, values | {"element_history": "Uhrmacher."}).text)
    assert page.xpath("//main//td/text()") == ["Uhrmacher."]
    for shown in (page, html.fromstring(client_of("reader").get(form).text)):
        assert address(anna) in shown.xpath("//main//a/@href")


def test_damaged_digests_do_not_save(both):
    ada, _ = both(coded("A 1"))
    assert not ada.save(_as_shown="{", title="Korrespondenz")
    assert ada.save()


def test_untouched_form_leaves_no_change(both):
    count = Change.objects.count()
    assert both(named("Gohl, Anna"))[0].save()
    assert Change.objects.count() == count


def test_every_form_that_writes_to_the_archive_is_recorded(rf, admin_user):
    request = rf.get("/")
    request.user = admin_user
    pages = [page for model, page in admin.site._registry.items() if model in recorded().values()]
    with_forms = [page for page in pages if any("object_id" in str(url.pattern) for url in page.urls)]
    writing = [p for p in with_forms if p.has_change_permission(request) or p.has_delete_permission(request)]
    assert len(writing) > 5
    assert [page for page in writing if not isinstance(page, Recorded)] == []
