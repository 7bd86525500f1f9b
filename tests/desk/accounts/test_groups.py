from importlib import import_module
from itertools import pairwise
from types import SimpleNamespace

import pytest
from django.apps import apps
from django.contrib.auth.models import Group, Permission, User
from django.db import connection

from portal.desk import rights
from portal.desk.accounts import groups
from tests.desk.conftest import member

pytestmark = pytest.mark.django_db


def permission(codename):
    return Permission.objects.get(codename=codename)


def test_each_group_may_do_more_than_the_one_before():
    held = [member(name).get_all_permissions() for name in groups.LABELS]
    assert all(less < more for less, more in pairwise(held))
    assert all(".view_" in right for right in held[0])


@pytest.mark.parametrize(
    ("right", "first"),
    [
        ("holdings.view_unit", "reader"),
        ("descriptors.change_descriptor", "editor"),
        ("descriptors.delete_link", "editor"),
        (rights.PUBLISH, "publisher"),
        ("holdings.add_ruling", "publisher"),
        ("holdings.delete_unit", "publisher"),
        ("readingroom.view_order", "publisher"),
        ("holdings.change_closurecategory", "administrator"),
        ("descriptors.change_thesaurus", "administrator"),
        ("auth.view_user", "administrator"),
    ],
)
def test_a_right_begins_with_its_group(right, first):
    assert next(name for name in groups.LABELS if member(name).has_perm(right)) == first


def test_a_migration_mends_the_groups_and_keeps_what_the_archive_added():
    Group.objects.get(name="publisher").delete()
    Group.objects.get(name="reader").permissions.set([permission("view_order")])
    groups.install()
    assert member("reader").has_perms(["readingroom.view_order", "holdings.view_unit"])
    assert member("publisher").has_perm(rights.PUBLISH)


def test_joining_a_group_opens_the_desk(client):
    user = User.objects.create_user("vreni")
    Group.objects.get(name="reader").user_set.add(user)
    client.force_login(user)
    assert client.get("/desk/").status_code == 200


def test_former_accounts_keep_what_they_could_do_and_gain_nothing():
    Group.objects.all().delete()
    permission("publish").delete()
    alone, in_group, viewer = (User.objects.create_user(name) for name in ("alone", "in-group", "viewer"))
    alone.user_permissions.add(permission("change_unit"), permission("add_unit"))
    in_group.groups.create(name="Indexing").permissions.add(permission("add_descriptor"))
    viewer.groups.create(name="administrator").permissions.add(permission("view_unit"))

    for step in import_module("portal.migrations.0003_former_accounts").Migration.operations:
        step.code(apps, SimpleNamespace(connection=connection))
    groups.install()

    assert alone.get_all_permissions() == {"holdings.change_unit", "holdings.add_unit", rights.PUBLISH}
    assert in_group.get_all_permissions() == {"descriptors.add_descriptor", rights.PUBLISH}
    assert viewer.get_all_permissions() == {"holdings.view_unit"}
