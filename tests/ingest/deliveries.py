"""Import invented files, and look at what the archive holds afterwards."""

from contextlib import contextmanager

import pytest
from django.apps import apps
from django.db import connection, transaction

from descriptors.models import Descriptor, Link
from holdings.models import Unit
from holdings.visibility import public_units
from ingest.options import Options
from ingest.run import ingest
from tests.samples import write_authority, write_thesaurus, write_units


class Deliveries:
    """Each method writes its files and imports them. A file of the same name is written over."""

    def __init__(self, folder):
        self.folder = folder

    def units(self, tree, name="units.xml", **options):
        return take(write_units(self.folder / name, tree), **options)

    def authorities(self, *records, prefix="", **options):
        paths = [write_authority(self.folder / f"{prefix}{r.source_id}.xml", r) for r in records]
        return take(*paths, **options)

    def thesaurus(self, statements, name="terms.ttl", **options):
        return take(write_thesaurus(self.folder / name, statements), **options)


@pytest.fixture
def deliver(db, tmp_path):
    yield Deliveries(tmp_path)
    connection.check_constraints()


def take(*paths, **options):
    """Import files, none of which may be refused."""
    report = ingest(paths, Options(**options))
    assert report.refusals == []
    return report


@contextmanager
def undone():
    """The archive is afterwards as it was before."""
    with transaction.atomic():
        yield
        connection.check_constraints()
        transaction.set_rollback(True)


def every_row():
    models = [model for app in ("holdings", "descriptors") for model in apps.get_app_config(app).get_models()]
    return {model.__name__: list(model.objects.order_by("id").values()) for model in models}


def coded(code):
    return Unit.objects.get(reference_code=code)


def named(name):
    return Descriptor.objects.get(name=name)


def edit(record, **changes):
    """As an archivist does in a form."""
    for name, value in changes.items():
        setattr(record, name, value)
    record.save()
    return record


def public_codes():
    return sorted(public_units().values_list("reference_code", flat=True))


def links(queryset=None):
    queryset = Link.objects.all() if queryset is None else queryset
    return sorted(queryset.values_list("unit__reference_code", "descriptor__name", "function__key"))


def stand_ins():
    return sorted(Descriptor.objects.exclude(stand_in_key=None).values_list("name", flat=True))


def concept(key, label, *broader):
    above = "".join(f"; skos:broader :{other} " for other in broader)
    return f':{key} a skos:Concept; skos:prefLabel "{label}"@de {above}.\n'
