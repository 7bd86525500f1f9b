"""Choosing a descriptor: by typing, from the tree, or by making it."""

import pytest
from django import forms
from django.contrib.auth.models import Permission
from django.urls import reverse
from lxml import html

from descriptors import finding
from descriptors.models import Descriptor, Name, NameWord, Thesaurus
from formats.records import IdentifierRecord
from portal.desk.descriptors.picker import DescriptorField
from portal.desk.descriptors.picking import MOST_OPTIONS
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, load, named

TERMS = """
:m a skos:Concept; skos:prefLabel "M" .
:maison a skos:Concept; skos:prefLabel "maison rurale"; skos:broader :m .
"""


class Choice(forms.Form):
    descriptor = DescriptorField()


@pytest.fixture(autouse=True)
def filled(archive):
    helene = authority(
        "Bähler, Helene",
        "p1",
        "Lüthi, Leni",
        dates="1870-1950",
        identifiers=[IdentifierRecord("000000001", "GND")],
    )
    letter = unit("A 1", "Brief", links=[link("Bähler, Helene", "author"), link("Zaugg, Emil", "sender")])
    load(fonds("A", "Nachlass", letter), authorities=[helene], thesaurus=TERMS)


@pytest.fixture
def offered(admin_client):
    def options(text):
        reply = admin_client.get(reverse("desk:descriptor-options"), {"q": text})
        found = html.fromstring(f"<div>{reply.text}</div>").xpath("//*[@data-pick]")
        return [" ".join(option.text_content().split()) for option in found]

    return options


def add(name):
    return Descriptor.objects.create(name=name, thesaurus=Thesaurus.objects.get(key="places"))


@pytest.mark.parametrize(
    "typed", ["Bähler", "bahler", "Baehler", "Ba\u0308h", "hel bäh", "Leni Luthi", "000000001", "Bähler\0"]
)
def test_descriptor_is_found_by_any_form_of_its_name_or_by_its_identifier(offered, typed):
    assert offered(typed) == ["Bähler, Helene (Persons) 1870-1950 1 link"]


@pytest.mark.parametrize("typed", ["", " ", "%", "_", "ähler", "Bähler Emil", "\0"])
def test_other_text_finds_nothing(offered, typed):
    assert offered(typed) == []


def test_option_has_the_id_name(offered):
    assert offered("rurale") == ["maison rurale (Subjects\\M) 0 links"]


def test_hidden_and_uncontrolled_descriptors_are_offered_and_marked(offered):
    change(named("Zaugg, Emil"), publishable=False)
    assert offered("emil") == ["Zaugg, Emil (Persons) 1 link hidden uncontrolled"]


def test_very_name_comes_before_names_that_only_begin_so_or_hold_it():
    for name in ("Alt-Berne", "Berneck", "Bern"):
        add(name)
    Name.objects.create(descriptor=named("Bern"), text="Berne")
    assert [one.name for one in finding.best(Descriptor.objects.all(), "berne", 9)] == [
        "Bern",
        "Berneck",
        "Alt-Berne",
    ]


def test_words_follow_renaming_and_deleting(offered):
    change(named("maison rurale"), name="ferme")
    named("Bähler, Helene").names.get(text="Lüthi, Leni").delete()
    assert (offered("rurale"), offered("Leni"), len(offered("ferme"))) == ([], [], 1)
    named("ferme").delete()
    load(authorities=[authority("Zaugg, Emil", "p2")])  # It takes its stand-in's place.
    assert {word.descriptor_id for word in NameWord.objects.all()} == {
        one.id for one in Descriptor.objects.all()
    }


def test_many_hits_cost_no_more_queries(offered, django_assert_max_num_queries):
    for number in range(MOST_OPTIONS + 2):
        add(f"Untere Gasse {number}")
    with django_assert_max_num_queries(10):
        assert len(offered("gasse")) == MOST_OPTIONS


def test_picker_shows_its_choice_and_no_other_descriptor():
    shown = str(Choice(initial={"descriptor": named("Bähler, Helene").id}))
    assert [words in shown for words in ("Bähler, Helene", "Persons, 1870", "Zaugg")] == [True, True, False]


@pytest.mark.parametrize("sent", [{"descriptor_typed": "1"}, {"descriptor": "9" * 30}, {"descriptor": "²"}])
def test_text_without_a_choice_is_refused_and_stays_in_the_field(sent):
    form = Choice(sent)
    assert form.errors == {"descriptor": ["Choose a descriptor from the list, or make a new one."]}
    assert html.fromstring(str(form["descriptor"])).xpath("input/@value") == [
        "",
        sent.get("descriptor_typed", ""),
    ]


def test_descriptor_is_made_from_the_picker(admin_client):
    typed = {"thesaurus": Thesaurus.objects.get(key="persons").id, "name": " ", "dates": "1850-1920"}
    assert "required" in admin_client.post(reverse("desk:descriptor-new"), typed).text
    reply = admin_client.post(reverse("desk:descriptor-new"), typed | {"name": "Gohl, Anna"})
    made = named("Gohl, Anna")
    assert (reply.status_code, made.kind, made.dates[0].end, made.public) == (201, "person", "1920", True)
    assert f'data-pick="{made.id}"' in reply.text


def test_descriptor_that_an_editor_makes_there_is_not_published(client, django_user_model):
    editor = django_user_model.objects.create(username="editor", is_staff=True)
    editor.user_permissions.add(Permission.objects.get(codename="add_descriptor"))
    client.force_login(editor)
    client.post(reverse("desk:descriptor-new"), {"thesaurus": Thesaurus.objects.first().id, "name": "Neu"})
    assert not named("Neu").publishable
