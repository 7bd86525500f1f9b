"""The four standard groups. Each may do all that the one before it may."""

from collections.abc import Iterable
from fnmatch import fnmatchcase
from typing import Any

from django.apps import apps as installed
from django.contrib.auth.management import create_permissions
from django.db import DEFAULT_DB_ALIAS
from django.db.models import Case, When
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from portal.desk import rights

READER, EDITOR, PUBLISHER, ADMINISTRATOR = "reader", "editor", "publisher", "administrator"

LABELS = {
    READER: pgettext_lazy("group", "Reader"),
    EDITOR: pgettext_lazy("group", "Editor"),
    PUBLISHER: pgettext_lazy("group", "Publisher"),
    ADMINISTRATOR: pgettext_lazy("group", "Administrator"),
}

PURPOSES = {
    READER: _("sees all records, the hidden ones too"),
    EDITOR: _("also describes and links, without changing which records are public"),
    PUBLISHER: _("also publishes, deletes, merges, imports, undoes and handles orders"),
    ADMINISTRATOR: _("also keeps the thesauri, the settings and the accounts"),
}


def _may(verbs: str, *models: str) -> list[str]:
    """Patterns for permissions. "registers.*" means all models of that app."""
    return [model.replace(".", f".{verb}_") for model in models for verb in verbs.split()]


_ARCHIVE = [
    f"{app}.*"
    for app in (
        "holdings",
        "descriptors",
        "registers",
        "preservation",
        "curation",
        "history",
        "jobs",
        "search",
    )
]
_RECORDS = ["holdings.unit", "descriptors.descriptor", "registers.*", "curation.*"]
_PARTS = [
    f"descriptors.{name}" for name in ("name", "identifier", "reference", "relation", "portrait", "link")
]

_GAINS = {
    READER: _may("view", *_ARCHIVE),
    EDITOR: [*_may("add change", *_RECORDS), *_may("add change delete", *_PARTS)],
    PUBLISHER: [
        *(rights.PUBLISH, rights.CHANGE_MANY, rights.MERGE, rights.IMPORT, rights.UNDO),
        *_may("delete", *_RECORDS),
        *_may("add", "holdings.ruling"),
        *_may("change delete", "preservation.package"),
        # Orders hold researchers' personal data, and a request for access is a decision on closure.
        *_may("view change", "readingroom.order"),
    ],
    ADMINISTRATOR: _may("*", *_ARCHIVE, "readingroom.order", "portal.*", "auth.user", "auth.group"),
}


def label(name: str) -> str:
    """In the desk's language. A group of the archive's own has just its name."""
    return str(LABELS.get(name, name))


def labels_of(user: Any) -> list[str]:
    return [
        *([str(_("Superuser"))] if user.is_superuser else []),
        *(label(g.name) for g in user.groups.all()),
    ]


def in_order(groups: Any) -> Any:
    """The standard groups by rank, then the archive's own."""
    ranks = [When(name=name, then=rank) for rank, name in enumerate(LABELS)]
    return groups.order_by(Case(*ranks, default=len(ranks)), "name")


def granted(name: str, permissions: Iterable[str]) -> set[str]:
    """Those of the permissions that this standard group always has."""
    names = list(_GAINS)
    patterns = [pattern for each in names[: names.index(name) + 1] for pattern in _GAINS[each]]
    return {right for right in permissions if any(fnmatchcase(right, pattern) for pattern in patterns)}


def install(using: str = DEFAULT_DB_ALIAS, apps: Any = installed, **kwargs: Any) -> None:
    """After each migration, also that of a backup. It only adds, so what an archive has added stays."""
    try:
        groups, permissions = (
            apps.get_model("auth", m).objects.using(using) for m in ("Group", "Permission")
        )
    except LookupError:  # Only some apps were migrated.
        return
    for app in installed.get_app_configs():  # Django would make them only after this call.
        create_permissions(app, verbosity=0, using=using, apps=apps)
    rows = permissions.values_list("content_type__app_label", "codename", "id")
    ids = {f"{app}.{codename}": id for app, codename, id in rows}
    for name in _GAINS:
        groups.get_or_create(name=name)[0].permissions.add(*(ids[right] for right in granted(name, ids)))


def admit_members(instance: Any, action: str, reverse: bool, model: Any, pk_set: Any, **kwargs: Any) -> None:
    """Whoever joins a group is staff, which is what Django's admin asks for at the door."""
    if action != "post_add" or not pk_set:
        return
    if reverse:
        model.objects.filter(id__in=pk_set).update(is_staff=True)
    elif not instance.is_staff:
        instance.is_staff = True
        instance.save(update_fields=["is_staff"])
