"""Editing through the admin, by sending its forms as a browser does."""

import pytest
from django.apps import apps
from django.urls import reverse
from lxml import html

from descriptors.models import Descriptor, Function, Name, Role, Thesaurus
from formats import isaar, isad
from formats.datetext import read_date_text
from formats.records import IdentifierRecord, Kind, Mention, RelationRecord, Value
from holdings.models import Unit
from tests.portal.visiting import Page, form_values
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, coded, codes, load, named, names

TERMS = """
:bau a skos:Concept; skos:prefLabel "Bauwerk" .
:haus a skos:Concept; skos:prefLabel "Haus"; skos:broader :bau .
:speicher a skos:Concept; skos:prefLabel "Speicher"; skos:broader :haus .
"""
NOTE = "Erster Absatz.\n\nZweiter Absatz."


@pytest.fixture(autouse=True)
def filled(archive):
    links = [link("Gohl, Anna", "author", note=NOTE, dates=read_date_text("um 1900"))]
    person = authority(
        "Gohl, Anna",
        "p1",
        "Gohl, Änni",
        dates="1870-1950",
        description={"history": [Value(NOTE)]},
        identifiers=[IdentifierRecord("000000000", "GND")],
        relations=[RelationRecord("member-of", Mention(Kind.CORPORATE_BODY, "Fotoverein"), NOTE)],
    )
    load(
        fonds(
            "A",
            "Nachlass",
            unit("A 1", "Brief", dates="1900; 1910", content=NOTE, form="Eigenes Wort", links=links),
            unit("A 2", "Akte", privacy="true"),
            links=[link("Unbekanntes Amt", "creator", Kind.AGENT)],
        ),
        authorities=[person],
        thesaurus=TERMS,
    )


def address(record, action="change"):
    options = record._meta
    if isinstance(record, type):
        return reverse(f"admin:{options.app_label}_{options.model_name}_add")
    return reverse(f"admin:{options.app_label}_{options.model_name}_{action}", args=[record.id])


@pytest.fixture
def save(admin_client):
    """Sends a record's form, or a model's empty one. A list adds rows to a table. Returns the errors."""

    def send(record, typed=None, **more):
        (form,) = Page(admin_client, address(record)).root.xpath('//*[@id="content-main"]//form')
        values = form_values(form)
        for name, value in {**(typed or {}), **more}.items():
            for row in value if isinstance(value, list) else []:
                number = int(values[f"{name}-TOTAL_FORMS"])
                values |= {f"{name}-{number}-{field}": text for field, text in row.items()}
                values[f"{name}-TOTAL_FORMS"] = number + 1
            if not isinstance(value, list):
                assert name in form.inputs
                values[name] = value
        response = admin_client.post(address(record), values)
        if response.status_code == 302:
            return []
        errors = html.fromstring(response.text).xpath('//*[contains(@class, "errorlist")]/li/text()')
        assert errors
        return errors

    return send


def key(model, key):
    return model.objects.get(key=key).id


def everything():
    models = [model for app in ("holdings", "descriptors") for model in apps.get_app_config(app).get_models()]
    return {model: list(model.objects.order_by("pk").values()) for model in models}


def test_admin_is_for_staff_only(client):
    assert client.get(address(coded("A 2")))["Location"].startswith("/desk/login/")


@pytest.mark.parametrize("model", [Unit, Descriptor, Thesaurus, Function, Role])
def test_each_list_shows_its_records(admin_client, model):
    page = Page(admin_client, address(model).removesuffix("add/"))
    assert len(page.texts('//*[@id="result_list"]/tbody/tr')) == model.objects.count()


def test_descriptor_is_picked_by_a_variant(admin_client):
    asked = {"app_label": "descriptors", "model_name": "link", "field_name": "descriptor", "term": "Änni"}
    results = admin_client.get("/admin/autocomplete/", asked).json()["results"]
    assert [result["text"] for result in results] == ["Gohl, Anna"]


def test_saving_an_untouched_form_changes_nothing(save):
    Unit.objects.create(title="Zwei\nZeilen ", level="file", description={"note": [Value("a"), Value("b")]})
    before = everything()
    for record in [*Unit.objects.all(), *Descriptor.objects.all(), Role.objects.first()]:
        assert save(record) == []
        assert everything() == before, record


def test_editing_one_field_leaves_the_others_to_the_file(save):
    stored = coded("A 1")
    assert save(stored, reference_code="A 9") == []
    edited = coded("A 9")
    assert (edited.edited, edited.description, edited.dates) == (
        ["reference_code"],
        stored.description,
        stored.dates,
    )


def test_edit_of_an_element_keeps_its_internal_values(save):
    internal = Value("Nur für uns", internal=True)
    change(coded("A 1"), description={"content": [Value("Alt", {"lang": "de"}), internal]})
    assert save(coded("A 1"), element_content="Neu\r\n---\r\nDazu") == []
    assert coded("A 1").description["content"] == [Value("Neu", {"lang": "de"}), Value("Dazu"), internal]


def test_unit_form_has_every_element(admin_client):
    fields = Page(admin_client, address(Unit)).root.xpath("//@name")
    assert {f"element_{key}" for key, e in isad.DESCRIPTION_ELEMENTS.items() if e.shown} <= set(fields)


@pytest.mark.parametrize("thesaurus", ["persons", "families", "corporate-bodies", "places", "subjects"])
def test_descriptor_form_holds_every_element_of_its_kind(save, admin_client, thesaurus):
    assert save(Descriptor, name="Neu", thesaurus=key(Thesaurus, thesaurus)) == []
    own = [key for key, element in isaar.DESCRIPTION_ELEMENTS.items() if named("Neu").kind in element.kinds]
    fields = Page(admin_client, address(named("Neu"))).root.xpath(
        '//textarea[starts-with(@name, "element_")]'
    )
    assert sorted(field.name for field in fields) == sorted(f"element_{key}" for key in own)
    assert save(named("Neu"), {f"element_{key}": key for key in own}) == []
    assert named("Neu").description == {key: [Value(key)] for key in own}


def test_added_unit_is_found_with_its_link(save):
    tie = {"descriptor": named("Haus").id, "function": key(Function, "depicted"), "dates_text": "1851"}
    typed = {"reference_code": "A 3", "title": "Su\u0308dfassade", "level": "item", "dates_text": "um 1850"}
    assert save(Unit, typed, parent=coded("A").id, links=[tie | {"note": "Von Süden"}]) == []
    assert codes(q="Südfassade Süden", name="Haus", function="depicted", to=1850, within=coded("A").id) == [
        "A 3"
    ]
    assert (coded("A 3").title, coded("A 3").links.get().dates[0].start) == ("Südfassade", "1851")


def test_link_is_changed_and_removed(save):
    assert save(coded("A 1"), {"links-0-function": key(Function, "recipient")}) == []
    assert (codes(function="recipient"), coded("A 1").links.get().note) == (["A 1"], NOTE)
    assert save(coded("A 1"), {"links-0-DELETE": "on"}) == []
    assert codes(name="Gohl") == []


def test_descriptor_that_is_not_linkable_takes_no_new_link_and_keeps_its_old_ones(save):
    change(named("Gohl, Anna"), linkable=False)
    tie = {"descriptor": named("Gohl, Anna").id, "function": key(Function, "author")}
    assert save(coded("A"), links=[tie]) == ["This descriptor is marked as not linkable."]
    assert save(coded("A 1"), {"links-0-note": "Neu"}) == []


def test_unit_cannot_move_below_itself(save):
    assert save(coded("A"), parent=coded("A 1").id) == ["A unit cannot stand below itself."]


@pytest.mark.parametrize(("field", "text"), [("closure_end", "31.12.2090"), ("closure_period", "hundert")])
def test_closure_that_the_rules_cannot_read_is_refused(save, field, text):
    assert len(save(coded("A 1"), {f"element_{field}": text})) == 1


def test_access_conditions_hide_a_unit_at_once(save, client):
    assert save(coded("A 1"), element_privacy="true", element_closure_end="2990-12-31") == []
    assert client.get(coded("A 1").get_absolute_url()).status_code == 404


def test_ruling_overrules_and_is_logged(save, client, admin_user):
    assert save(coded("A 2"), rulings=[{"visible": "True", "reason": ""}]) == ["This field is required."]
    assert save(coded("A 2"), rulings=[{"visible": "True", "orderable": "True", "reason": "Geprüft"}]) == []
    assert client.get(f"/api/v1/units/{coded('A 2').id}/").json()["access"]["orderable"]
    assert save(coded("A 2"), title="Neu", rulings=[{"reason": "Irrtum"}]) == []
    assert codes(reference="A 2") == []
    log = [(ruling.reason, ruling.archivist) for ruling in coded("A 2").rulings.order_by("id")]
    assert log == [("Geprüft", admin_user), ("Irrtum", admin_user)]


def test_authority_is_entered_with_names_identifiers_and_relations(save, client):
    errors = save(
        Descriptor,
        name="Zaugg, Emil",
        thesaurus=key(Thesaurus, "persons"),
        dates_text="1850-1920",
        names=[{"text": "Zougg, Miggu", "form": "variant"}],
        identifiers=[{"value": "111111111", "scheme": "GND"}],
        relations=[
            {"role": key(Role, "teacher-of"), "target": named("Gohl, Anna").id, "dates_text": "1890"},
        ],
        external=[{"role": key(Role, "employee-of"), "target_name": "Atelier Nord", "note": "Retuscheur"}],
    )
    assert errors == []
    assert names(q="Miggu", identifier="111111111", to=1850, authority=1) == ["Zaugg, Emil"]
    assert Page(client, named("Gohl, Anna").get_absolute_url()).values("Pupil of") == ["Zaugg, Emil 1890"]
    assert Page(client, named("Zaugg, Emil").get_absolute_url()).values("Employee of") == [
        "Atelier Nord Retuscheur"
    ]


def test_renamed_descriptor_keeps_its_links(save):
    assert save(named("Gohl, Anna"), {"name": "Lüthi, Anna", "names-0-text": "Lüthi, Änni"}) == []
    assert codes(name="Lüthi Änni") == ["A 1"]
    assert not Name.objects.filter(text__startswith="Gohl").exists()


def test_flags_are_set_independently(save):
    assert save(named("Haus"), controlled="") == []
    assert (named("Haus").publishable, named("Haus").controlled, named("Haus").linkable) == (
        True,
        False,
        True,
    )


def test_relation_needs_another_side(save):
    errors = save(named("Gohl, Anna"), external=[{"role": key(Role, "wife-of")}])
    assert errors == ["Name the other side, or give its identifier or address."]


@pytest.mark.parametrize(
    ("name", "rows"),
    [
        ("Bauwerk", [("broader", "Speicher")]),
        ("Speicher", [("narrower", "Bauwerk")]),
        ("Haus", [("broader", "Haus")]),
        ("Haus", [("see-also", "Haus")]),
        (None, [("broader", "Speicher"), ("narrower", "Bauwerk")]),
    ],
)
def test_reference_that_closes_a_cycle_is_refused(save, name, rows):
    references = [{"kind": kind, "target": named(target).id} for kind, target in rows]
    record = named(name) if name else Descriptor
    (error,) = save(record, name="Neu", thesaurus=key(Thesaurus, "subjects"), references=references)
    assert error.endswith(" itself.")


def test_hierarchy_is_turned_round_in_one_save(save):
    assert save(named("Speicher"), references=[{"kind": "broader", "target": named("Bauwerk").id}]) == []
    turned = {"references-0-DELETE": "on", "references-1-kind": "narrower"}
    assert save(named("Speicher"), turned) == []
    assert names(broader=named("Speicher").id) == ["Haus"]
    assert names(broader=named("Haus").id) == []


def test_archive_adds_a_pair_of_roles(save):
    assert save(Role, key="godparent-of", label_en="godparent of") == []
    assert save(Role, key="godchild-of", label_en="godchild of", inverse=key(Role, "godparent-of")) == []
    assert Role.objects.get(key="godparent-of").inverse.key == "godchild-of"


def test_standard_entry_cannot_be_deleted(admin_client):
    assert (
        admin_client.post(address(Function.objects.get(key="sender"), "delete"), {"post": "yes"}).status_code
        == 403
    )


def test_deleted_records_are_gone(admin_client):
    for record in (named("Gohl, Anna"), named("Haus"), coded("A")):
        assert admin_client.get(address(record, "delete")).status_code == 200
        assert admin_client.post(address(record, "delete"), {"post": "yes"}).status_code == 302
        assert admin_client.get(record.get_absolute_url()).status_code == 410
    assert codes() == []
