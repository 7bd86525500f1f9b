"""What a unit's page links to: descriptors, and files on other websites."""

import pytest

from descriptors.models import Descriptor, Function, Portrait
from formats.records import IdentifierRecord, Kind, Mention, RelationRecord, ResourceRecord, Value
from portal.viewing.elsewhere import external_file
from tests.ingest.deliveries import coded, concept, deliver, edit, named  # noqa: F401
from tests.portal.visiting import Page, form_values
from tests.samples import authority, fonds, link, unit


def page_of(client, code):
    return Page(client, coded(code).get_absolute_url())


def labels(page, area):
    return page.texts(f'//section[h2="{area}"]//dt')


@pytest.fixture
def plans(deliver):  # noqa: F811
    links = [
        link("Stettler", "architect", note="Entwurf"),
        link("Stettler", "mentioned"),
        link("Amt", "creator", note="ab 1901"),
    ]
    deliver.units(
        fonds("A", "Bauten", unit("A 1", "Pläne", links=links, content="Risse", acquisition="Kauf"))
    )


@pytest.mark.usefixtures("plans")
def test_creator_is_a_field_with_its_note_and_is_not_listed_again(client):
    page = page_of(client, "A 1")
    assert page.values("Creator") == ["Amt ab 1901"]
    assert page.values("Persons") == ["Stettler (Mentioned)", "Stettler (Architect) Entwurf"]


@pytest.mark.usefixtures("plans")
def test_function_that_the_archive_chooses_moves_from_the_list_into_the_description(client, admin_client):
    architect = Function.objects.get(key="architect")
    address = f"/desk/descriptors/function/{architect.id}/change/"
    (form,) = Page(admin_client, address).root.xpath('//form[@id="function_form"]')
    assert admin_client.post(address, form_values(form) | {"as_field": "on"}).status_code == 302
    page = page_of(client, "A 1")
    assert labels(page, "Context") == ["Creator", "Architect", "Immediate source of acquisition"]
    assert (page.values("Architect"), page.values("Persons")) == (
        ["Stettler Entwurf"],
        ["Stettler (Mentioned)"],
    )

    Function.objects.filter(key="mentioned").update(as_field=True, area="3")
    page = page_of(client, "A 1")
    assert labels(page, "Content and structure") == ["Scope and content", "Mentioned"]
    assert page.root.xpath('//*[@id="links"]') == []
    assert Page(client, f"{page.address}?lang=fr").values("Architecte") == ["Stettler Entwurf"]


def test_descriptor_is_a_hyperlink_only_if_its_page_tells_the_public_more(client, deliver):  # noqa: F811
    def relative(name, id):
        return [RelationRecord("parent-of", Mention(Kind.PERSON, name, id))]

    telling = [
        authority("Variant", "t1", "Other form"),
        authority("Dated", "t2", dates="1900"),
        authority("Described", "t3", description={"history": [Value("A life")]}),
        authority("Identified", "t4", identifiers=[IdentifierRecord("118540238", "GND")]),
        authority("Parent", "t5", relations=relative("Child", "t6")),
        authority("Child", "t6"),
        authority("Elsewhere", "t7", resources=[ResourceRecord("author", text="Papers in Basel")]),
        authority("Twice", "t8"),
        authority("Portrayed", "t9"),
    ]
    silent = [
        authority("Bare record", "s1"),
        authority("Parent of a secret", "s2", relations=relative("Secret", "x")),
        authority("Also in a hidden unit", "s3"),
        authority("Internally described", "s4"),
    ]
    deliver.authorities(*telling, *silent, authority("Secret", "x"))
    deliver.thesaurus(concept("a", "Broad") + concept("b", "Narrow", "a"))
    names = [record.names[0].text for record in [*telling, *silent]]
    links = [*map(link, [*names, "Mere name"]), link("Mere name", "author"), link("Sole creator", "creator")]
    links += [link(name, kind=Kind.SUBJECT) for name in ("Broad", "Narrow")] + [
        link("Located", kind=Kind.PLACE)
    ]
    hidden = unit("A 3", "Hidden", links=[link("Also in a hidden unit")], publishable=False)
    deliver.units(
        fonds("A", "Fonds", unit("A 1", "File", links=links), unit("A 2", links=[link("Twice")]), hidden)
    )
    Portrait.objects.create(descriptor=named("Portrayed"), credit="Invented", width=1, height=1)
    edit(named("Secret"), publishable=False)
    edit(named("Located"), latitude=0.0, longitude=0.0)
    edit(named("Internally described"), description={"history": [Value("A life", internal=True)]})

    page = page_of(client, "A 1")
    hyperlinks = page.texts('//main//a[starts-with(@href, "/descriptors/")]')
    assert set(hyperlinks) == {*names[: len(telling)], "Broad", "Narrow", "Located"}
    assert all(each.name in page.text() for each in Descriptor.objects.exclude(name="Secret"))


@pytest.mark.parametrize(
    ("address", "attributes", "kind"),
    [
        ("https://example.org/iiif/7/manifest.json", {}, "IIIF manifest"),
        ("https://example.org/7/manifest?v=3", {}, "IIIF manifest"),
        ("https://iiif.example.org/presentation/7", {}, "IIIF manifest"),
        ("https://example.org/7", {"role": "IIIF-Manifest"}, "IIIF manifest"),
        ("https://example.org/iiif/7/full/max/0/default.jpg", {}, "External image"),
        ("https://example.org/viewer?manifest=https://example.org/iiif/7", {}, "External file"),
        ("https://example.org/Das Manifest.PDF", {}, "External PDF"),
        ("https://example.org/kommunistisches-manifest", {}, "External file"),
    ],
)
def test_file_on_the_web_is_labelled_by_what_it_is(address, attributes, kind):
    assert external_file(Value("Scan", {"uri": address, **attributes})).kind == kind


def test_malformed_address_is_no_file_on_the_web():
    assert external_file(Value("http://[")) is None


def test_only_an_address_on_the_web_becomes_a_link(client, deliver):  # noqa: F811
    deliver.units(fonds("A", "Fonds"))
    addresses = [
        "https://example.org/7/manifest",
        " JavaScript:alert(1)",
        "data:text/html,x",
        "http://",
        "//a/b",
    ]
    locators = [Value(f"Scan {n}", {"uri": address}) for n, address in enumerate(addresses)]
    edit(coded("A"), description={"primary_locator": locators})
    page = page_of(client, "A")
    assert page.texts('//*[@id="elsewhere"]//li') == ["Scan 0 IIIF manifest example.org"]
    assert page.root.xpath('//a[starts-with(., "Scan")]/@href') == addresses[:1]
    assert page.values("Digital files") == ["Scan 1 Scan 2 Scan 3 Scan 4"]
