"""Descriptors and their tables, written with a token."""

import pytest

from descriptors.models import Link, OwnField, Reference, Relation, Role, Thesaurus
from history.models import Change
from tests.api.conftest import Script
from tests.portal.visiting import Page, form_values
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, coded, load, named

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]


def fill():
    files = [unit("A 1", "Brief", dates="1900", links=[link("Roth, Ida")]), unit("A 2", "Plan", dates="1900")]
    people = [authority("Gohl, Anna", "p1", "Gohl, Änni", dates="1850-1920"), authority("Roth, Ida", "p2")]
    load(fonds("A", "Gemeinde", *files), authorities=[*people, authority("Kern, Urs", "p3")])
    change(named("Kern, Urs"), publishable=False)
    persons = Thesaurus.objects.get(key="persons")
    OwnField.objects.create(thesaurus=persons, key="height", type="whole-number")
    OwnField.objects.create(thesaurus=persons, key="health", internal=True)


def record(script, name):
    return script.read(f"descriptors/{named(name).id}/")


def table(name, path):
    return f"descriptors/{named(name).id}/{path}/"


def test_a_new_descriptor_is_public_and_in_the_history_under_the_tokens_account(publisher, client):
    description = {"history": ["Baumeister.", "Erfunden."], "own_height": ["+180"], "own_health": ["lahm"]}
    made = publisher.add(
        "descriptors/", name="Zaugg, Fritz", thesaurus="persons", dates="1850–1900", description=description
    )
    assert made == publisher.read(made["url"])
    assert (made["kind"], made["public"], made["description"]["own_height"]) == ("person", True, ["180"])
    shown = client.get(f"/api/v1/descriptors/{made['id']}/").json()
    assert shown["dates"][0]["to"] == "1900-12-31"
    assert {key: [v["text"] for v in values] for key, values in shown["description"].items()} == {
        "history": ["Baumeister.", "Erfunden."],
        "own_height": ["180"],
    }
    last = Change.objects.latest("id")
    assert (last.action, last.subject, last.archivist_id) == ("add", "Zaugg, Fritz", publisher.user.id)


def test_a_change_touches_only_what_it_names(publisher):
    before = publisher.change(record(publisher, "Gohl, Anna"), description={"history": ["Hebamme."]})
    after = publisher.change(before, name="Gohl, Anna Maria")
    assert after == before | {"name": "Gohl, Anna Maria", "etag": after["etag"]}
    assert set(named("Gohl, Anna Maria").edited) == {"name", "history"}
    changes = Change.objects.count()
    assert publisher.change(after) == after
    assert Change.objects.count() == changes
    assert "history" not in publisher.change(after, description={"history": []})["description"]


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({"name": "  "}, "name"),
        ({"name": "Null\0"}, "name"),
        ({"name": 7}, "name"),
        ({"thesaurus": "none"}, "thesaurus"),
        ({"latitude": 46.9}, "latitude"),
        ({"description": {"own_height": ["tall"]}}, "description.own_height"),
        ({"description": {"colour": ["red"]}}, "description.colour"),
        ({"public": True}, ""),
    ],
)
def test_what_the_desk_would_refuse_is_refused_with_the_fields_name(publisher, body, field):
    before = record(publisher, "Gohl, Anna")
    response = publisher.patch(before, **body | {"controlled": False})
    assert (response.status_code, list(response.json()["errors"])) == (400, [field])
    assert publisher.read(before["url"]) == before


def test_a_body_must_be_json(publisher):
    assert publisher.client.post("/api/v1/desk/descriptors/", {"name": "x"}).status_code == 415
    for broken in (b"[", b'{"name": "\xff"}', b'{"name": "\\ud800"}', b"[" * 100_000):
        assert publisher.send("post", "descriptors/", broken).status_code == 400
    assert publisher.send("post", "descriptors/", b" " * 3_000_000).status_code == 413


def test_nobody_overwrites_a_colleague_unnoticed(publisher, editor):
    seen = record(publisher, "Gohl, Anna")
    assert publisher.send("patch", seen["url"], {"name": "x"}).status_code == 428
    assert publisher.send("delete", seen["url"]).status_code == 428
    now = editor.change(seen, dates="1851-1920")
    assert [publisher.patch(seen, name="x").status_code, publisher.delete(seen).status_code] == [412, 412]
    assert publisher.read(seen["url"]) == now
    assert publisher.send("patch", seen["url"], {"linkable": False}, f"W/{now['etag']}").status_code == 200


def test_the_desk_notices_what_a_script_saved_meanwhile(publisher, client_of):
    desk, address = client_of("publisher"), f"/desk/descriptors/descriptor/{named('Gohl, Anna').id}/change/"
    (form,) = Page(desk, address).root.xpath('//form[@id="descriptor_form"]')
    publisher.change(record(publisher, "Gohl, Anna"), dates="1851")
    assert "has changed since you opened it" in desk.post(address, form_values(form) | {"name": "x"}).text


def test_an_editor_describes_but_does_not_change_what_is_public(editor):
    draft = editor.add("descriptors/", name="Zaugg, Fritz", thesaurus="persons")
    assert not draft["publishable"]
    assert editor.patch(draft, publishable=True).status_code == 403
    assert (
        editor.send(
            "post", "descriptors/", {"name": "x", "thesaurus": "persons", "publishable": True}
        ).status_code
        == 403
    )
    anna = editor.change(record(editor, "Gohl, Anna"), name="Gohl, Anne", publishable=True)
    assert [editor.patch(anna, publishable=False).status_code, editor.delete(anna).status_code] == [403, 403]
    (tie,) = editor.rows(named("Roth, Ida"), "links")
    refusal = editor.patch(tie, internal=True)
    assert (refusal.status_code, "right to publish" in refusal.json()["detail"]) == (403, True)
    assert not Link.objects.get().internal


def test_a_deleted_descriptor_is_gone_and_can_be_brought_back(publisher, client, client_of):
    anna = record(publisher, "Gohl, Anna")
    assert publisher.delete(anna).status_code == 204
    assert client.get(f"/api/v1/descriptors/{anna['id']}/").status_code == 410
    last = Change.objects.latest("id")
    assert (last.action, last.subject) == ("delete", "Gohl, Anna")
    client_of("publisher").post(f"/desk/changes/{last.id}/undo/")
    assert publisher.read(anna["url"]) == anna


def test_staff_find_hidden_descriptors_units_and_fields(client):
    reader = Script("reader")
    assert [d["public"] for d in reader.read("descriptors/?q=ker&thesaurus=persons")["results"]] == [False]
    assert [u["id"] for u in reader.read("units/?q=Plan")["results"]] == [coded("A 2").id]
    assert "own_health" in str(reader.read("keys/"))
    assert "own_health" not in client.get("/api/v1/thesauri/").text
    assert reader.read("account/")["groups"] == ["reader"]


def test_a_page_of_descriptors_takes_few_queries(publisher, django_assert_num_queries):
    with django_assert_num_queries(7):
        assert publisher.read("descriptors/")["count"] == 3


@pytest.mark.parametrize(
    ("path", "row", "changed"),
    [
        ("names", {"name": "Gohl, Annette", "form": "parallel", "language": "fr"}, {"name": "Gohl, Nanette"}),
        ("identifiers", {"value": "Q1", "scheme": "Wikidata"}, {"value": "Q2"}),
        (
            "external-relations",
            {"role": "same-as", "name": "Gohl, A.", "dates": "1900"},
            {"note": "Erfunden"},
        ),
    ],
)
def test_a_row_is_added_changed_and_deleted(editor, path, row, changed):
    anna = named("Gohl, Anna")
    before, made = editor.rows(anna, path), editor.add(table("Gohl, Anna", path), **row)
    assert made == made | row
    now = editor.change(made, **changed)
    assert editor.rows(anna, path) == [*before, made | changed | {"etag": now["etag"]}]
    assert [editor.delete(made).status_code, editor.delete(now).status_code] == [412, 204]
    assert editor.rows(anna, path) == before
    assert [c.subject for c in Change.objects.filter(archivist_id=editor.user.id)] == ["Gohl, Anna"] * 3


def test_a_row_is_reached_only_through_its_own_descriptor_and_table(editor):
    anna, ida = named("Gohl, Anna"), named("Roth, Ida")
    variant, preferred = anna.names.get(form="variant"), anna.names.get(form="preferred")
    for address in (
        f"descriptors/{ida.id}/names/{variant.id}/",
        f"descriptors/{anna.id}/names/{preferred.id}/",
    ):
        assert editor.send("delete", address, etag="*").status_code == 404


def test_a_relation_is_read_and_changed_from_either_side(editor):
    anna, ida = named("Gohl, Anna"), named("Roth, Ida")
    role = next(role for role in Role.objects.all() if role.inverse not in (None, role))
    editor.add(table("Gohl, Anna", "relations"), role=role.key, target=ida.id)
    Relation.objects.create(descriptor=ida, role=role.inverse, target=anna)
    (turned,) = editor.rows(ida, "relations")
    assert (turned["role"], turned["target"]) == (role.inverse.key, anna.id)
    editor.change(turned, note="Erfunden")
    (own,) = editor.rows(anna, "relations")
    assert (own["role"], own["note"], Relation.objects.count()) == (role.key, "Erfunden", 1)
    assert editor.delete(own).status_code == 204
    assert not Relation.objects.exists()


def test_references_make_no_cycle(editor):
    anna, ida = named("Gohl, Anna"), named("Roth, Ida")
    editor.add(table("Gohl, Anna", "references"), kind="broader", target=ida.id)
    for target, cause in [(anna.id, "broader than itself"), (ida.id, "refer to itself"), (10**9, "Choose a")]:
        response = editor.send(
            "post", table("Roth, Ida", "references"), {"kind": "broader", "target": target}
        )
        assert (response.status_code, cause in response.json()["detail"]) == (400, True)
    (below,) = editor.rows(ida, "references")
    assert editor.change(below, kind="broader")["kind"] == "broader"
    assert [row["kind"] for row in editor.rows(anna, "references")] == ["narrower"]
    assert Reference.objects.count() == 1


def test_a_link_shows_on_its_unit_unless_the_descriptor_is_not_linkable(editor, client):
    body = {"unit": coded("A 2").id, "function": "architect", "note": "Entwurf"}
    editor.add(table("Gohl, Anna", "links"), **body)
    (shown,) = client.get(f"/api/v1/units/{body['unit']}/").json()["links"]
    assert (shown["descriptor"]["name"], shown["function"], shown["note"]) == (
        "Gohl, Anna",
        "architect",
        "Entwurf",
    )
    editor.change(record(editor, "Roth, Ida"), linkable=False)
    assert "not linkable" in editor.send("post", table("Roth, Ida", "links"), body).json()["detail"]


def test_the_same_row_is_not_taken_twice_but_one_that_differs_is(editor):
    ida, plan = named("Roth, Ida").id, coded("A 2").id
    for path, row, difference in [
        ("links", {"unit": plan, "function": "architect", "dates": "1900"}, {"dates": "1910"}),
        ("names", {"name": "Gohl, Annette"}, {"language": "fr"}),
        ("identifiers", {"value": "Q1"}, {"scheme": "Wikidata"}),
        ("relations", {"role": "child-of", "target": ida}, {"note": "Adoptiert"}),
        ("external-relations", {"role": "same-as", "name": "Gohl, A."}, {"name": "Gohl, B."}),
    ]:
        editor.add(address := table("Gohl, Anna", path), **row)
        again = editor.send("post", address, row)
        assert (again.status_code, "is there already" in again.json()["detail"]) == (400, True)
        editor.add(address, **row | difference)
    turned = {"role": "parent-of", "target": named("Gohl, Anna").id}
    assert "is there already" in editor.send("post", table("Roth, Ida", "relations"), turned).text


def test_twin_links_from_a_file_can_be_told_apart_but_not_made_twins_again(editor):
    twin = Link.objects.get()
    twin.id = None
    twin.save()
    noted = editor.change(editor.rows(twin.descriptor, "links")[1], note="Rückseite")
    assert editor.patch(noted, note="").status_code == 400


def test_post_to_an_address_without_its_slash_is_still_a_post():
    body = {"name": "Zaugg, Frieda", "thesaurus": "persons"}
    response = Script("editor").client.post("/api/v1/desk/descriptors", body, "application/json", follow=True)
    assert (response.status_code, response.json()["name"]) == (201, "Zaugg, Frieda")
