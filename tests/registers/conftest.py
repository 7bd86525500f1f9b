"""An architect, her client, and their files. All are invented."""

import pytest

from descriptors.models import Function
from registers.models import Object, ObjectLink
from tests.desk.conftest import _default_language, client_of  # noqa: F401
from tests.samples import authority, fonds, link, unit
from tests.search.asking import load, named


@pytest.fixture(autouse=True)
def filled(archive):
    load(
        fonds(
            "A",
            "Bauamt",
            unit("A 1", "Baupläne", dates="1900", links=[link("Gohl, Anna"), link("Wyss, Fritz")]),
            unit("A 2", "Geheimakte", privacy="true"),
        ),
        authorities=[authority("Gohl, Anna", "p1")],
    )


def function(key):
    return Function.objects.get(key=key)


def built(name, architect="Gohl, Anna", **fields):
    """A public object with one link."""
    record = Object.objects.create(name=name, **{"publishable": True} | fields)
    ObjectLink.objects.create(object=record, descriptor=named(architect), function=function("architect"))
    return record
