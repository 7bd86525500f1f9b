import pytest
from django import forms

from holdings.models import Unit
from portal.desk.units.picker import UnitPicker

pytestmark = pytest.mark.usefixtures("archive")


class Choice(forms.Form):
    unit = forms.ModelChoiceField(Unit.objects.all(), widget=UnitPicker, required=False)


def add(code, title, **more):
    return Unit.objects.create(reference_code=code, title=title, level="file", **more)


def test_picker_shows_only_the_chosen_unit(django_assert_num_queries):
    chosen, _ = add("A 1", "Zoll <b>"), add("A 2", "Spital")
    with django_assert_num_queries(1):
        html = str(Choice(initial={"unit": chosen.id})["unit"])
    assert "A 1 Zoll &lt;b&gt;" in html
    assert "Spital" not in html


def test_whole_reference_code_needs_no_choosing():
    unit = add("A 1.2", "Zoll")
    form = Choice({"unit": "", "unit_typed": "a 1/2"})
    assert form.is_valid()
    assert form.cleaned_data["unit"] == unit


def test_words_that_chose_no_unit_are_refused_and_stay_in_the_field():
    first, _ = add("A 1", "Zoll"), add("A 1", "Zoll, zweiter Teil")
    for typed in ("A 1", "Zoll", str(first.id), "9" * 30):
        form = Choice({"unit": "", "unit_typed": typed})
        assert not form.is_valid()
        assert typed in str(form["unit"])


def test_options_tell_where_a_unit_stands(admin_client):
    add("A 1", "Rechnungen", parent=add("A", "Spital"))
    reply = admin_client.get("/desk/units/options/", {"q": "Rechnung"}).text
    assert reply.count('role="option"') == 1
    assert "Spital" in reply
