"""A reader sees a form in the words in which others edit it."""

import pytest

from descriptors.models import Thesaurus
from formats.isad import ELEMENTS
from formats.records import Value
from registers.models import Object
from tests.portal.visiting import Page
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, coded, load, named

HELENE = "Bähler, Helene"


@pytest.fixture(autouse=True)
def filled(archive):
    load(
        fonds("A", "Nachlass", unit("A 1", "Brief", links=[link(HELENE, "author")])),
        authorities=[authority(HELENE, "p1")],
    )


def form_of(client, record):
    client.cookies["django_language"] = "de"
    return Page(client, f"/desk/{record._meta.label_lower.replace('.', '/')}/{record.id}/change/")


def labels(page):
    return {
        text.rstrip(":")
        for text in page.texts('//*[@id="content-main"]//*[self::label or self::th or self::legend]')
    }


@pytest.mark.parametrize(
    "record",
    [
        lambda: coded("A 1"),
        lambda: named(HELENE),
        lambda: named(HELENE).thesaurus,
        lambda: Object.objects.create(name="Bild"),
    ],
    ids=["unit", "descriptor", "thesaurus", "object"],
)
def test_reader_has_the_same_labels(client_of, record):
    shown = record()
    read, edited = (labels(form_of(client_of(group), shown)) for group in ("reader", "administrator"))
    assert read
    assert read - edited == set()


def test_reader_sees_a_choice_by_its_label(client_of):
    change(coded("A 1"), description={"privacy": [Value(next(iter(ELEMENTS["privacy"].choices)))]})
    field = '//*[contains(@class, "field-element_privacy")]'
    chosen = form_of(client_of("editor"), coded("A 1")).texts(f"{field}//option[@selected]")
    assert form_of(client_of("reader"), coded("A 1")).texts(f'{field}//*[@class="readonly"]') == chosen != []


def test_reader_sees_which_fields_a_thesaurus_hides(client_of):
    Thesaurus.objects.update(hidden_fields=["occupations"])
    page = Page(client_of("reader"), f"/desk/descriptors/thesaurus/{named(HELENE).thesaurus_id}/change/")
    assert page.texts('//*[contains(@class, "field-hide")]//*[@class="readonly"]') == ["Occupations"]
