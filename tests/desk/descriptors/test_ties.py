"""References and relations, edited from either side."""

import pytest

from descriptors.models import Reference, Relation, Role
from formats.records import Kind, Mention, RelationRecord
from portal.admin.paging import PagedFormSet
from tests.desk.descriptors.editing import Form, address, make, relate, role
from tests.samples import authority
from tests.search.asking import load, named


@pytest.fixture
def family(archive):
    return make("Kern, Otto"), make("Kern, Ida")


def stated():
    return [(r.descriptor.name, r.role.key, r.target.name, r.note) for r in Relation.objects.all()]


def test_inverse_appears_by_itself_and_is_edited_from_that_side(publisher, family):
    otto, ida = family
    assert Form(publisher, otto).send(relations=[{"role": role("parent-of").id, "target": ida.id}]) == []
    form = Form(publisher, ida)
    assert form.rows("relations") == ["child of Kern, Otto"]

    assert form.send({"relations-0-note": "Jüngste"}) == []
    assert stated() == [("Kern, Otto", "parent-of", "Kern, Ida", "Jüngste")]
    assert Form(publisher, ida).send({"relations-0-role": role("grandchild-of").id}) == []
    assert Form(publisher, otto).rows("relations") == ["grandparent of Kern, Ida Jüngste"]
    assert Form(publisher, otto).send({"relations-0-DELETE": "on"}) == []
    assert stated() == []


def test_role_without_an_inverse_survives_an_edit_from_the_other_side(publisher, family):
    Role.objects.create(key="godparent-of", label_en="godparent of", category="family")
    relate(family[0], "godparent-of", family[1])
    form = Form(publisher, family[1])
    assert form.rows("relations") == ["relative of Kern, Otto"]
    assert form.send({"relations-0-note": "Taufe"}) == []
    assert stated() == [("Kern, Otto", "godparent-of", "Kern, Ida", "Taufe")]


def test_relation_that_both_files_state_is_one_row_and_stays_deleted(publisher):
    def records(dates):
        sides = [("Otto", "parent-of", "Ida"), ("Ida", "child-of", "Otto")]
        return [
            authority(name, name, dates=dates, relations=[RelationRecord(key, Mention(Kind.PERSON, other))])
            for name, key, other in sides
        ]

    load(authorities=records("1900"))
    form = Form(publisher, named("Ida"))
    assert (len(stated()), form.rows("relations")) == (2, ["child of Otto"])
    assert form.send({"relations-0-DELETE": "on"}) == []
    load(authorities=records("1901"))
    assert stated() == []


def test_each_side_keeps_a_note_of_its_own(publisher, family):
    relate(family[0], "parent-of", family[1], note="Laut Taufrodel")
    relate(family[1], "child-of", family[0], note="Laut Brief")
    form = Form(publisher, family[1])
    assert form.rows("relations") == ["child of Kern, Otto Laut Taufrodel", "child of Kern, Otto Laut Brief"]
    assert form.send({"relations-0-DELETE": "on"}) == []
    assert stated() == [("Kern, Ida", "child-of", "Kern, Otto", "Laut Brief")]


def test_descriptor_is_not_related_to_itself(publisher, family):
    row = {"role": role("sibling-of").id, "target": family[0].id}
    assert Form(publisher, family[0]).send(relations=[row]) == ["A descriptor cannot refer to itself."]


def test_relation_that_was_edited_from_the_other_side_is_not_overwritten(publisher, family):
    relate(family[0], "parent-of", family[1])
    form = Form(publisher, family[1])
    assert Form(publisher, family[0]).send({"relations-0-note": "Laut Taufrodel"}) == []
    assert form.send({"relations-0-dates_text": "1880"})[0].startswith("Nothing was saved")
    assert stated() == [("Kern, Otto", "parent-of", "Kern, Ida", "Laut Taufrodel")]


def test_row_that_has_been_removed_is_not_brought_back(publisher, family):
    relation = relate(family[0], "parent-of", family[1])
    form = Form(publisher, family[1])
    relation.delete()
    del form.values["_as_shown"]
    assert "Someone else has removed" in " ".join(form.send({"relations-0-note": "Neu"}))
    assert stated() == []


def test_hierarchy_that_both_sides_state_is_turned_round_from_above(publisher):
    bern = make("Bern", "places")
    matte = make("Matte", "places", bern)
    Reference.objects.create(descriptor=bern, kind="narrower", target=matte)
    form = Form(publisher, bern)
    assert form.rows("references") == ["narrower Matte"]
    assert form.send({"references-0-kind": "broader"}) == []
    assert (Form(publisher, matte).rows("references"), Reference.objects.count()) == (["narrower Bern"], 1)


def test_reference_is_not_entered_twice(publisher):
    bern = make("Bern", "places")
    row = {"kind": "narrower", "target": make("Matte", "places", bern).id}
    assert Form(publisher, bern).send(references=[row]) == ["The reference to “Matte” is there already."]


def test_cycle_through_a_row_of_another_page_is_refused(publisher, monkeypatch):
    monkeypatch.setattr(PagedFormSet, "page_size", 2)
    bern = make("Bern", "places", make("Schweiz", "places"))
    quarters = [make(name, "places", bern) for name in ("Matte", "Bümpliz", "Lorraine")]
    street = make("Gerberngasse", "places", quarters[0])
    form = Form(publisher, bern)
    assert form.rows("references") == ["broader Schweiz", "narrower Bümpliz"]
    assert form.send({"references-0-target": street.id}) == ["A descriptor cannot be broader than itself."]
    second = Form(publisher, f"{address(bern)}?references-page=2")
    assert second.rows("references") == ["narrower Lorraine", "narrower Matte"]
