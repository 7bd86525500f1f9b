"""Accounts from before the standard groups may do what they could, and no more."""

from typing import Any

from django.db import migrations

_STANDARD_GROUPS = ("reader", "editor", "publisher", "administrator")


def let_editors_publish(apps: Any, schema_editor: Any) -> None:
    permissions, types, users, groups = (
        apps.get_model(label).objects.using(schema_editor.connection.alias)
        for label in ("auth.Permission", "contenttypes.ContentType", "auth.User", "auth.Group")
    )
    writing = permissions.filter(content_type__app_label__in=["holdings", "descriptors"]).exclude(
        codename__startswith="view_"
    )
    holders = [
        *(user.user_permissions for user in users.filter(user_permissions__in=writing).distinct()),
        *(group.permissions for group in groups.filter(permissions__in=writing).distinct()),
    ]
    if holders:
        publish, _ = permissions.get_or_create(
            content_type=types.get_or_create(app_label="portal", model="rights")[0],
            codename="publish",
            defaults={"name": "Can publish and withdraw records"},
        )
        for held in holders:
            held.add(publish)


def rename_namesakes(apps: Any, schema_editor: Any) -> None:
    """Or their members would gain the rights of the standard group."""
    groups = apps.get_model("auth.Group").objects.using(schema_editor.connection.alias)
    for group in groups.filter(name__in=_STANDARD_GROUPS):
        while groups.filter(name=group.name).exists():
            group.name += " (own)"
        group.save()


class Migration(migrations.Migration):
    dependencies = [
        ("portal", "0002_rights"),
        ("auth", "0012_alter_user_first_name_max_length"),
        ("contenttypes", "0002_remove_content_type_name"),
    ]

    operations = [
        migrations.RunPython(let_editors_publish, migrations.RunPython.noop),
        migrations.RunPython(rename_namesakes, migrations.RunPython.noop),
    ]
