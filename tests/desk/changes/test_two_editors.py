"""Two people who have one record's form open."""

import pytest
from django.contrib import admin

from descriptors.models import Function, Link, Name
from history.models import Change
from history.tables import recorded
from portal.admin.conflicts import Recorded
from tests.desk.changes.forms import OpenForm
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
