"""An editor changes descriptions, and never which of them the public sees."""

import pytest
from django.apps import apps
from django.urls import reverse
from django.utils import timezone
from lxml import html

from curation.models import Proposal
from descriptors.models import Descriptor, Function, Link, Thesaurus
from formats.datetext import read_date_text
from formats.records import Value
from holdings.models import ClosureCategory, Ruling, Unit
from portal.admin.publishing import Refused, guard
from tests.desk.conftest import member
from tests.portal.visiting import form_values
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, coded, load, named

YEAR = timezone.localdate().year


@pytest.fixture(autouse=True)
def _filled(archive):
    ClosureCategory.objects.create(name="Patient", years=10, personal_data=True, after_death=10)
    recent, patient = str(YEAR - 5), [link("Roth, Ida")]
    load(
        fonds(
            "A",
            "Gemeinde",
            unit("A 1", "Brief", dates="1900", links=[link("Gohl, Anna"), link("Zahnd, Urs", internal=True)]),
            unit("A 2", "Mündel", dates=recent, privacy="true", links=[link("Wyss, Eva")]),
            unit("A 3", "Protokoll", dates=recent),
            unit("A 4", "Entwürfe", unit("A 4.1", "Skizze", dates="1900"), level="series", publishable=False),
            unit("A 5", "Krankenakte", dates="1960", closure_category="Patient", links=patient),
        ),
        authorities=[authority("Roth, Ida", "p1", dates=f"1940-{YEAR - 2}")],
    )


def everything():
    models = [model for app in ("holdings", "descriptors") for model in apps.get_app_config(app).get_models()]
    return {model: list(model.objects.order_by("pk").values()) for model in models}


def described(code, **elements):
    record = coded(code)
    given = {key: [Value(text)] for key, text in elements.items()}
    change(record, description={key: v for key, v in (record.description | given).items() if v[0].text})


def link_to(name):
    return Link.objects.get(descriptor__name=name)


def link_anew(code, name):
    Link.objects.create(
        unit=coded(code), descriptor=named(name), function=Function.objects.get(key="subject")
    )


def new_person(name):
    return Descriptor.objects.create(name=name, thesaurus=Thesaurus.objects.get(key="persons"))


SIDE_DOORS = {
    "flag": (lambda: change(coded("A 4"), publishable=True), "whether “A 4 Entwürfe” may be published"),
    "flag in a hidden branch": (lambda: change(coded("A 4.1"), publishable=False), "may be published"),
    "privacy off": (lambda: described("A 2", privacy=""), "make “A 2 Mündel” public"),
    "privacy from above": (lambda: described("A", privacy="true"), "withdraw “A 3 Protokoll”"),
    "dates": (lambda: change(coded("A 2"), dates=read_date_text("1900")), "make “A 2 Mündel” public"),
    "level": (lambda: change(coded("A 2"), level="series"), "make “A 2 Mündel” public"),
    "move out": (lambda: change(coded("A 4.1"), parent=coded("A")), "make “A 4.1 Skizze” public"),
    "move in": (lambda: change(coded("A 3"), parent=coded("A 4")), "withdraw “A 3 Protokoll”"),
    "release soon": (lambda: described("A 2", closure_end=str(YEAR + 1)), "shorten the closure of “A 2"),
    "open from above": (lambda: described("A", closure_period="9"), "shorten the closure"),
    "ruling": (lambda: Ruling.objects.create(unit=coded("A 3"), orderable=True, reason="So"), "ruling"),
    "internal link": (lambda: change(link_to("Zahnd, Urs"), internal=False), "“Zahnd, Urs” is internal"),
    "name of a hidden file": (lambda: link_anew("A 1", "Wyss, Eva"), "make “Wyss, Eva” public"),
    "controlled": (lambda: change(named("Wyss, Eva"), controlled=True), "make “Wyss, Eva” public"),
    "death": (
        lambda: change(named("Roth, Ida"), dates=read_date_text("1940-1961")),
        "“A 5 Krankenakte” public",
    ),
    "earlier death": (
        lambda: change(named("Roth, Ida"), dates=read_date_text(f"1940-{YEAR - 9}")),
        "shorten the closure of “A 5",
    ),
    "unpublished namesake": (lambda: new_person("Gohl, Anna"), "already name “Gohl, Anna”"),
    "deletion": (lambda: coded("A 3").delete(), "delete a public record"),
}


def test_no_side_door_changes_what_is_public(subtests):
    editor, before = member("editor"), everything()
    for name, (step, message) in SIDE_DOORS.items():
        with subtests.test(name):
            with pytest.raises(Refused, match=message), guard(editor):
                step()
            assert everything() == before


def test_an_editor_does_the_daily_work():
    with guard(member("editor")):
        change(coded("A 1"), title="Briefe", dates=read_date_text("1890"))
        change(coded("A 4.1"), dates=read_date_text(str(YEAR)))
        described("A 2", closure_period="80")
        link_anew("A 3", "Roth, Ida")
        link_to("Gohl, Anna").delete()
        added, person = Unit.objects.create(parent=coded("A"), level="file"), new_person("Neu, Nora")
        link_anew("A 1", "Neu, Nora")
    assert (coded("A 1").title, added.hidden, person.public) == ("Briefe", True, False)


def test_a_publisher_is_not_held_back():
    with guard(member("publisher")):
        described("A 2", privacy="")
    assert not coded("A 2").hidden


def send(client, address, **typed):
    (form,) = html.fromstring(client.get(address).text).xpath('//form[@id="unit_form"]')
    return client.post(address, form_values(form) | typed)


def test_a_refused_form_says_why_and_keeps_what_was_typed(client_of):
    editor, address = client_of("editor"), reverse("admin:holdings_unit_change", args=[coded("A 2").id])
    before = everything()
    page = html.fromstring(send(editor, address, title="Vormundschaft", dates_text="1900").text)
    assert "This would make “A 2 Vormundschaft” public." in page.find_class("nonfield")[0].text_content()
    assert not page.find_class("success")
    assert everything() == before

    (form,) = page.xpath('//form[@id="unit_form"]')
    assert editor.post(address, form_values(form) | {"dates_text": str(YEAR - 5)}).status_code == 302
    assert (coded("A 2").title, coded("A 2").hidden) == ("Vormundschaft", True)


@pytest.mark.parametrize(("group", "is_public"), [("editor", False), ("publisher", True)])
def test_only_a_publisher_adds_a_public_unit(client_of, group, is_public):
    typed = {"reference_code": "B", "title": "Verein", "level": "fonds", "publishable": "on"}
    assert send(client_of(group), reverse("admin:holdings_unit_add"), **typed).status_code == 302
    assert (coded("B").publishable, coded("B").hidden) == (is_public, not is_public)


@pytest.mark.parametrize("at_once", [False, True])
@pytest.mark.parametrize(
    ("code", "name", "refusal"),
    [("A 1", "Wyss, Eva", "make “Wyss, Eva” public"), ("A 6", "Roth, Ida", "shorten the closure of “A 6")],
)
def test_accepting_a_proposal_publishes_nothing_for_an_editor(client_of, code, name, refusal, at_once):
    load(fonds("B", "Spital", unit("A 6", "Krankenakte", closure_category="Patient", dates=str(YEAR - 3))))
    function = Function.objects.get(key="subject")
    id = Proposal.objects.create(unit=coded(code), descriptor=named(name), function=function, score=1).id
    sent = {"all": 1, "newest": id} if at_once else {"shown": id, f"verdict-{id}": "accept"}
    before = everything()
    assert refusal in client_of("editor").post("/desk/curation/proposal/", sent, follow=True).text
    assert everything() == before
    client_of("publisher").post("/desk/curation/proposal/", sent)
    assert coded(code).links.filter(descriptor__name=name).exists()
