"""The search boxes above the desk's lists."""

import pytest
from django.contrib.auth.models import User

from descriptors.models import Function
from history.recording import Action, change
from registers.models import Accession, Object, Partner

NAME = "Ölbild der Äbtissin (Kopie)"


@pytest.mark.parametrize("typed", ["äbtissin", "ÖLBILD", "olbild", "O\u0308lbild", "(kopie"])
def test_case_and_accents_do_not_matter(db, typed):
    Object.objects.create(name=NAME)
    Object.objects.create(name="Kopie")
    assert [found.name for found in Object.objects.filter(name__holds=typed)] == [NAME]


@pytest.mark.parametrize("typed", [".", "%", "[", "\\", "x" * 5000])
def test_no_character_is_a_wildcard(db, typed):
    Object.objects.create(name=NAME)
    assert not Object.objects.filter(name__holds=typed).exists()


@pytest.mark.parametrize(
    "page",
    [
        "changes",
        "registers/object",
        "registers/accession",
        "registers/partner",
        "descriptors/function",
        "auth/user",
    ],
)
def test_list_finds_a_word_that_begins_with_an_umlaut(admin_client, page):
    with change(Action.ADD, NAME):
        Object.objects.create(name=NAME)
    Accession.objects.create(number="1", title=NAME)
    Partner.objects.create(name=NAME)
    Function.objects.create(key="invented", label_en=NAME)
    User.objects.create_user("nora", last_name=NAME)
    assert NAME in admin_client.get(f"/desk/{page}/", {"q": "äbtissin"}).text
    assert NAME not in admin_client.get(f"/desk/{page}/", {"q": "abtei"}).text
