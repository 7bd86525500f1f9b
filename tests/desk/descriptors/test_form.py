"""The one form of a descriptor."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from descriptors.models import Descriptor, Function, Link, OwnField, Thesaurus
from formats.datetext import read_date_text
from formats.records import Value
from holdings.models import Unit
from portal.admin.descriptors.parts import LinkFormSet
from tests.desk.descriptors.editing import ADD, Form, address, make, relate, role
from tests.portal.visiting import Page
from tests.samples import fonds, link, unit
from tests.search.asking import change, coded, load, named


def test_all_of_a_descriptor_is_entered_in_one_form(publisher, client):
    load(fonds("A", "Nachlass"))
    family, pupil = make("Kern", "families"), make("Amrein, Eva")
    errors = Form(publisher, ADD).send(
        name="Kern, Ida",
        dates_text="1880-1960",
        element_history="Fotografin in Thun.",
        names=[{"text": "Kern, Idi", "form": "variant"}],
        identifiers=[{"value": "000000002", "scheme": "GND"}],
        references=[{"kind": "see-also", "target": family.id}],
        relations=[{"role": role("teacher-of").id, "target": pupil.id, "note": "Lehre"}],
        external=[{"role": role("member-of").id, "target_name": "Fotoclub", "dates_text": "1910"}],
        links=[{"unit": coded("A").id, "function": Function.objects.get(key="creator").id}],
    )
    assert errors == []
    page = Page(client, named("Kern, Ida").get_absolute_url())
    for words in (
        "1880",
        "Fotografin in Thun.",
        "Kern, Idi",
        "000000002",
        "Amrein, Eva Lehre",
        "Fotoclub 1910",
    ):
        assert words in page.text()
    assert page.values("See also") == ["Kern"]
    assert Page(client, coded("A").get_absolute_url()).values("Creator") == ["Kern, Ida 1880-1960"]


@pytest.mark.parametrize(
    ("thesaurus", "has", "lacks"),
    [
        ("persons", "element_occupations", "latitude"),
        ("corporate-bodies", "element_legal_status", "element_definition"),
        ("places", "latitude", "element_occupations"),
        ("activities", "element_mandates", "element_structure"),
    ],
)
def test_new_descriptor_has_only_the_fields_of_its_type(publisher, thesaurus, has, lacks):
    form = Form(publisher, f"{ADD}?thesaurus={thesaurus}")
    assert (has in form.values, lacks in form.values) == (True, False)
    assert form.send(name="Neu") == []
    assert named("Neu").kind == Thesaurus.objects.get(key=thesaurus).kind


def test_what_was_typed_survives_a_change_of_thesaurus(publisher):
    places = Thesaurus.objects.get(key="places")
    assert Form(publisher, ADD).send(name="Thun", element_occupations="Markt", thesaurus=places.id) == []
    assert (named("Thun").kind, named("Thun").description) == ("place", {"occupations": [Value("Markt")]})


def test_kind_follows_the_thesaurus_unless_it_was_chosen_apart(publisher):
    bodies = Thesaurus.objects.get(key="corporate-bodies").id
    for descriptor in (make("Amt"), make("Kern", kind="family")):
        assert Form(publisher, descriptor).send(thesaurus=bodies) == []
    assert (named("Amt").kind, named("Kern").kind) == ("corporate-body", "family")


def test_field_that_appears_while_the_form_is_open_keeps_its_value(publisher):
    persons = Thesaurus.objects.get(key="persons")
    change(persons, hidden_fields=["history"])
    form = Form(publisher, make("Kern, Ida", description={"history": [Value("Fotografin")]}))
    assert "element_history" not in form.values
    change(persons, hidden_fields=[])
    form.send(name="Kern, Idi")
    assert Descriptor.objects.get().description == {"history": [Value("Fotografin")]}


def test_own_field_stands_open_in_the_form(publisher):
    OwnField.objects.create(thesaurus=Thesaurus.objects.get(key="persons"), key="guild", label_en="Guild")
    assert Form(publisher, ADD).root.xpath('//*[@name="element_own_guild"][not(ancestor::details)]')


def test_place_needs_both_coordinates(publisher):
    form = Form(publisher, make("Thun", "places"))
    assert form.send(latitude="46.76") == ["Give both latitude and longitude, or neither."]
    assert form.send(latitude="46.76", longitude="7.63") == []


def test_reader_sees_the_values_and_no_field(archive, client_of):
    values = {"dates": read_date_text("1880-1960"), "description": {"history": [Value("Fotografin")]}}
    ida = make("Kern, Ida", **values)
    relate(make("Kern, Otto"), "parent-of", ida, dates=read_date_text("um 1777"))
    page = Page(client_of("reader"), address(ida))
    for words in ("1880-1960", "Fotografin", "child of Kern, Otto um 1777"):
        assert words in page.text()
    assert not page.root.xpath('//main//input[@type="text"] | //main//textarea')


def test_likely_duplicate_is_named_while_typing_and_after_saving(publisher):
    helene = make("Bähler, Helene", publishable=False)
    source = f"{reverse('desk:descriptors-alike')}?name=Helene+Baehler&kind=person"
    assert Page(publisher, source).texts("//li") == ["Bähler, Helene (Persons) 0 links hidden"]
    twin = make("Helene Baehler", "families")
    assert Page(publisher, f"{source}&except={twin.id}").root.xpath('//a[.="Merge"]/@href') == [
        reverse("desk:merge", args=[twin.id, helene.id])
    ]
    twin.delete()
    assert not publisher.get(f"{source}&except={helene.id}").text.strip()

    form = Form(publisher, ADD)
    assert form.send(name="Helene Baehler") == []
    warning = Page(publisher, form.reply["Location"]).text('//li[@class="warning"]')
    assert warning == "This may be a duplicate of: Bähler, Helene"


def test_next_descriptor_is_added_to_the_same_thesaurus(publisher):
    form = Form(publisher, f"{ADD}?thesaurus=places")
    form.send(name="Thun", _addanother="1")
    assert "latitude" in Form(publisher, form.reply["Location"]).values


def test_links_are_paged_and_a_longer_list_costs_no_more_queries(publisher):
    size = LinkFormSet.page_size
    files = [
        unit(f"A {number}", "Brief", links=[link("Viel"), *[link("Wenig")] * (number <= size + 1)])
        for number in range(1, 3 * size + 1)
    ]
    load(fonds("A", "Amt", *files))
    Form(publisher, named("Viel"))
    costs = []
    for descriptor in (named("Wenig"), named("Viel")):
        with CaptureQueriesContext(connection) as queries:
            Form(publisher, descriptor)
        costs.append(len(queries))
    assert costs[0] == costs[1]

    first = Form(publisher, f"{address(named('Viel'))}?_changelist_filters=q%3Dviel")
    last = Form(publisher, first.follow("3", '//nav[@class="row-pages"]').address.partition("#")[0])
    assert (len(first.rows("links")), last.rows("links")[-1]) == (size, "A 30 Brief Subject")
    assert last.send({"links-0-note": "Neu", "links-9-DELETE": "on"}) == []
    assert (Link.objects.get(note="Neu").unit, named("Viel").links.count()) == (coded("A 21"), 29)


def test_descriptor_that_is_not_linkable_takes_no_unit(publisher):
    row = {
        "unit": Unit.objects.create(title="Brief", level="file").id,
        "function": Function.objects.first().id,
    }
    errors = Form(publisher, make("Alt", linkable=False)).send(links=[row])
    assert errors == ["This descriptor is marked as not linkable."]


def test_question_before_deleting_counts_what_goes_too(publisher):
    load(fonds("A", "Amt", unit("A 1", "Brief", links=[link("Kern")]), links=[link("Kern")]))
    assert "Links: 2" in Page(publisher, address(named("Kern"), "delete")).texts("//main//li")
