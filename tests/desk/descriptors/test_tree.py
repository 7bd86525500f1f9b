"""The thesaurus tree for staff, moving a branch, and the concordance."""

import csv

import pytest
from django.urls import reverse

from descriptors.models import Name, Reference
from history.models import Change
from portal.desk.descriptors import tree
from tests.desk.descriptors.editing import Form, make
from tests.portal.visiting import Page
from tests.search.asking import named


@pytest.fixture(autouse=True)
def places(archive):
    bern = make("Bern", "places")
    make("Gerberngasse", "places", make("Matte", "places", bern))
    make("Bunker", "places", bern, publishable=False)
    make("Thun", "places")


def top(client):
    return Page(client, reverse("desk:thesauri")).follow("Places")


def below(client, name):
    return Page(client, f"{reverse('desk:thesauri')}?parent={named(name).id}")


def names(page):
    return page.texts('//a[@class="twig-name"]')


def moving(client, name, **asked):
    return Form(client, reverse("desk:descriptor-move", args=[named(name).id], query=asked))


def test_staff_tree_marks_hidden_descriptors(client_of):
    reader = client_of("reader")
    assert names(top(reader)) == ["Bern", "Thun"]
    assert below(reader, "Bern").texts('//*[@class="twig"]') == ["Bunker 0 links hidden", "Matte 0 links"]
    assert below(reader, "Matte").text('//*[@class="thesaurus-trail"]') == "Places › Bern › Matte"


def test_wide_branch_is_loaded_in_parts(publisher, monkeypatch):
    monkeypatch.setattr(tree, "BRANCH_SIZE", 1)
    first = below(publisher, "Bern")
    assert (names(first), names(Page(publisher, first.root.xpath("//@data-more")[0]))) == (
        ["Bunker"],
        ["Matte"],
    )


def test_branch_moves_with_all_below_it(publisher, client):
    assert moving(publisher, "Matte").send(new=named("Thun").id) == []
    assert (names(below(publisher, "Bern")), names(below(publisher, "Thun"))) == (["Bunker"], ["Matte"])
    assert names(below(publisher, "Matte")) == ["Gerberngasse"]
    assert moving(publisher, "Matte").send() == []
    assert names(top(publisher)) == ["Bern", "Matte", "Thun"]


def test_move_is_undone_as_a_whole(publisher):
    moving(publisher, "Matte").send(new=named("Thun").id)
    publisher.post(reverse("desk:change-undo", args=[Change.objects.latest("id").id]))
    assert (names(below(publisher, "Bern")), names(below(publisher, "Thun"))) == (["Bunker", "Matte"], [])


def test_descriptor_in_two_places_leaves_only_one(publisher):
    Reference.objects.create(descriptor=named("Thun"), kind="narrower", target=named("Matte"))
    form = moving(publisher, "Matte", old=named("Thun").id)
    assert form.root.xpath("//*[@checked]/@value") == [str(named("Thun").id)]
    assert form.send(old=named("Thun").id) == []
    assert (names(below(publisher, "Bern")), names(below(publisher, "Thun"))) == (["Bunker", "Matte"], [])


@pytest.mark.parametrize("target", ["Bern", "Gerberngasse"])
def test_move_that_closes_a_cycle_is_refused(publisher, target):
    errors = moving(publisher, "Bern").send(new=named(target).id)
    assert (errors, Reference.objects.count()) == (["A descriptor cannot be broader than itself."], 3)


def test_move_from_a_place_that_it_has_left_is_refused(publisher):
    form = moving(publisher, "Matte")
    moving(publisher, "Matte").send(new=named("Thun").id)
    assert form.send() == ["Someone else has moved it meanwhile. Check where it stands now."]


def test_descriptor_is_added_below_another(publisher):
    assert Form(publisher, below(publisher, "Thun").follow("Add here").address).send(name="Bälliz") == []
    assert (names(below(publisher, "Thun")), named("Bälliz").kind) == (["Bälliz"], "place")


def test_concordance_has_preferred_rejected_and_related_terms_with_ids(publisher):
    matte, thun = named("Matte"), named("Thun")
    Name.objects.create(descriptor=matte, text="=Mattenquartier")
    Reference.objects.create(descriptor=thun, kind="see-also", target=matte)
    (address,) = top(publisher).root.xpath('//a[contains(., "Concordance")]/@href')
    rows = csv.reader(publisher.get(address).content.decode("utf-8-sig").splitlines(), delimiter=";")
    assert [row[2:] for row in rows if row[0] == str(matte.id)] == [
        ["Matte (Places\\Bern)", "Yes", tie, term, str(other.id)]
        for tie, term, other in [
            ("preferred name", "Matte", matte),
            ("variant", "'=Mattenquartier", matte),
            ("broader", "Bern", named("Bern")),
            ("narrower", "Gerberngasse", named("Gerberngasse")),
            ("see also", "Thun", thun),
        ]
    ]
