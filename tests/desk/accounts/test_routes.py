"""Every desk and write address, as an anonymous visitor and as each group.

The addresses come from the URL configuration, so a new page is walked without being named here.
"""

import pytest
from django.contrib import admin
from django.contrib.auth.models import User
from django.db import models
from django.http import HttpResponse
from django.template import Template
from django.urls import path

from formats.premis.pointers import FileReference
from holdings.models import Unit
from portal import urls
from portal.desk.accounts import groups
from portal.desk.menu import menu
from portal.desk.pages import desk_page
from preservation.models import Pointer
from tests.desk.accounts.routes import routes
from tests.desk.accounts.rules import faults_in
from tests.desk.accounts.scripts import TokenHolder, calls
from tests.desk.accounts.visitors import Ask, Visitor
from tests.desk.accounts.walk import explore
from tests.desk.conftest import member
from tests.samples import authority, fonds, link, unit
from tests.search.asking import coded, load, named

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented", "_quick_pages"), pytest.mark.once]

ANONYMOUS, NO_GROUP = "anonymous", "no group"


def fill():
    files = [unit(f"A {n}", "Brief von Anna Gohl", dates="1900", links=[link("Roth, Ida")]) for n in (1, 2)]
    people = [authority("Gohl, Anna", "p1"), authority("Roth, Ida", "p2")]
    load(fonds("A", "Gemeinde", *files), authorities=people)
    Pointer.objects.create(unit=coded("A 1"), position=0, reference=FileReference("primary_locator", 0))
    User.objects.create_user(NO_GROUP, is_staff=True)
    for name in groups.LABELS:
        member(name)
    member("reader", "colleague")
    for model in admin.site._registry:
        some(model)


def some(model):
    """A row. If the model has none, the least that it takes."""
    if row := model._base_manager.first():
        return row
    least = {
        models.ForeignKey: lambda field: some(field.related_model),
        models.CharField | models.TextField: lambda field: field.choices[0][0] if field.choices else "1",
        models.IntegerField | models.FloatField | models.BooleanField: lambda field: 1,
    }
    needed = [f for f in model._meta.fields if not (f.null or f.blank or f.has_default() or f.primary_key)]
    values = {f.name: make(f) for f in needed for kind, make in least.items() if isinstance(f, kind)}
    return model.objects.create(**values)


@pytest.fixture(scope="module")
def _quick_pages():
    """The test client would copy the context of every widget, and each visitor's menu is always the same."""
    menus = {}

    def menu_once(request):
        return menus.get(request.user) or menus.setdefault(request.user, menu(request))

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("portal.templatetags.desk.menu", menu_once)
        patch.setattr(Template, "_render", lambda template, context: template.nodelist.render(context))
        yield


def visitor(name):
    return Visitor(None if name == ANONYMOUS else User.objects.get(username=name))


def walked(some_routes):
    """What an administrator can ask, each with its outcome. A public address counts if it takes a POST."""
    chief, desk, public = visitor(groups.ADMINISTRATOR), [], []
    for route in some_routes:
        addresses = route.addresses()
        assert addresses, f"routes.py knows no value for {route.regex}"
        if route.regex.startswith("desk/"):
            desk += addresses[:6]
        else:
            public.append((ask := Ask(addresses[0], {}), chief.asks(ask)))
    return [*explore(chief, desk), *[pair for pair in public if pair[1].response.status_code != 405]]


@pytest.fixture(scope="module")
def walk(invented, _quick_pages, django_db_blocker):
    with django_db_blocker.unblock():
        return walked(route for route in routes() if not route.regex.startswith("admin/"))


def faults(name, asks):
    someone = visitor(name)
    return [f"{ask}: {fault}" for ask in asks for fault in faults_in(ask, someone.asks(ask), someone.user)]


def test_an_administrator_meets_no_fault_and_gets_work_done(walk):
    chief = User.objects.get(username=groups.ADMINISTRATOR)
    assert [f"{ask}: {fault}" for ask, outcome in walk for fault in faults_in(ask, outcome, chief)] == []
    assert chief.has_perms([right for route in routes() for right in getattr(route.view, "rights", ())])
    written = {table for _, outcome in walk for table in outcome.written}
    assert {"holdings_unit", "descriptors_descriptor", "descriptors_thesaurus", "auth_user"} <= written
    assert any(outcome.changes_the_public for _, outcome in walk)


@pytest.mark.parametrize("name", [ANONYMOUS, NO_GROUP, groups.READER, groups.EDITOR, groups.PUBLISHER])
def test_nobody_else_gets_further_than_their_rights(walk, name):
    assert faults(name, [ask for ask, _ in walk]) == []


def test_a_token_gets_as_far_as_its_account_does_at_the_desk(settings, tmp_path):
    settings.HOME, asks, passed = tmp_path, list(calls()), {}
    for name in [ANONYMOUS, NO_GROUP, *groups.LABELS]:
        script = TokenHolder(User.objects.filter(username=name).first())
        outcomes = [(ask, script.asks(ask)) for ask in asks]
        assert [
            f"{name}: {ask}: {f}" for ask, got in outcomes for f in faults_in(ask, got, script.user)
        ] == []
        refusal = 403 if script.user else 401
        assert [
            f"{ask}: {got.response.text}"
            for ask, got in outcomes
            if got.response.status_code not in (200, 201, 202, 204, refusal)
        ] == []
        passed[name] = {str(ask) for ask, got in outcomes if got.response.status_code != refusal}
    everything, ida = set(map(str, asks)), f"/api/v1/desk/descriptors/{named('Roth, Ida').id}/"
    describing = {ask for ask in everything if "/imports/" not in ask}
    assert passed == {
        ANONYMOUS: set(),
        NO_GROUP: {"GET /api/v1/desk/account/"},
        groups.READER: {ask for ask in describing if ask.startswith("GET")},
        groups.EDITOR: describing - {f"PATCH {ida}", f"DELETE {ida}"},  # Both would withdraw her.
        groups.PUBLISHER: everything,
        groups.ADMINISTRATOR: everything,
    }


def test_the_former_address_asks_for_a_login_too():
    former = [Ask(route.addresses()[0]) for route in routes() if route.regex.startswith("admin/")]
    assert former
    assert faults(ANONYMOUS, former) == []


def careless(request):
    Unit.objects.update(hidden=True)
    return HttpResponse()


urlpatterns = [
    path("desk/open/", careless),
    path("desk/staff/", desk_page()(careless)),
    path("desk/reading/", desk_page("holdings.view_unit")(careless)),
    path("desk/broken/", desk_page("holdings.view_unit")(lambda request: 1 / 0)),
    *urls.urlpatterns,
]


@pytest.mark.urls(__name__)
def test_the_walk_finds_a_careless_page():
    asks = [ask for ask, _ in walked(routes(urlpatterns[:4]))]
    assert "GET /desk/open/: asks for no login" in faults(ANONYMOUS, asks)
    assert "GET /desk/staff/: asks for no right" in faults(NO_GROUP, asks)
    assert "POST /desk/reading/: writes ['holdings_unit']" in faults("reader", asks)
    assert {
        "GET /desk/reading/: writes ['holdings_unit']",
        "POST /desk/reading/: changes what is public",
        "GET /desk/broken/: answers 500: ZeroDivisionError('division by zero')",
    } <= set(faults("editor", asks))
