"""Load invented records, and ask as an address would."""

import tempfile
from pathlib import Path
from urllib.parse import urlencode

from django.http import QueryDict

from descriptors.models import Descriptor
from holdings.models import Unit
from ingest.run import ingest
from search import parameters
from search.descriptor_search import find_descriptors
from search.unit_search import find_units
from tests.samples import write_authority, write_thesaurus, write_units


def load(*trees, authorities=(), thesaurus=""):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for number, record in enumerate(authorities):
            write_authority(folder / f"authority-{number}.xml", record)
        if thesaurus:
            write_thesaurus(folder / "terms.ttl", thesaurus)
        for number, tree in enumerate(trees):
            write_units(folder / f"units-{number}.xml", tree)
        assert not ingest([folder]).refusals


def given(**asked):
    """`from` is written `from_`."""
    return QueryDict(urlencode({name.rstrip("_"): value for name, value in asked.items()}, doseq=True))


def search(with_facets=True, **asked):
    asked = given(**{"page_size": 100, **asked})
    return find_units(parameters.unit_query(asked), parameters.window(asked), with_facets)


def codes(**asked):
    """The reference codes of the hits, in their order."""
    return [unit.reference_code for unit in search(with_facets=False, **asked).records]


def names(**asked):
    """The names of the descriptors found, in their order."""
    asked = given(**{"page_size": 100, **asked})
    hits = find_descriptors(parameters.descriptor_query(asked), parameters.window(asked))
    return [descriptor.name for descriptor in hits.records]


def coded(code):
    return Unit.objects.get(reference_code=code)


def named(name):
    return Descriptor.objects.get(name=name)


def change(record, **values):
    for name, value in values.items():
        setattr(record, name, value)
    record.save()
