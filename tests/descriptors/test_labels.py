from importlib import import_module
from types import SimpleNamespace

import pytest
from django.apps import apps
from django.db import connection
from django.utils import translation

from descriptors.models import Descriptor, Name
from formats.records import NameForm, NameRecord
from tests.ingest.deliveries import edit, named
from tests.samples import authority, fonds, link


def council(*names, language="de"):
    record = authority("Grosser Rat", "K1")
    record.names[0].language = language
    record.names += names
    return record


def parallel(text, language):
    return NameRecord(text, NameForm.PARALLEL, language)


def label(language):
    with translation.override(language):
        return Descriptor.objects.get().label


@pytest.mark.parametrize("tag", ["fr", "fr-CH", "fr_CH", "fre", "fra", "FR", "français"])
def test_reader_sees_the_parallel_name_however_its_language_is_tagged(deliver, tag):
    deliver.authorities(council(parallel("Grand Conseil", tag)))
    assert [label(language) for language in ("fr", "fr-ch", "de", "it", None)] == [
        *["Grand Conseil"] * 2,
        *["Grosser Rat"] * 3,
    ]


def test_variant_is_never_the_label_and_the_preferred_name_leads_in_its_language(deliver):
    variant = NameRecord("Parlement", NameForm.VARIANT, "fr")
    deliver.authorities(
        council(variant, parallel("Kantonsrat", "de-CH"), parallel("Rat", ""), language="ger")
    )
    assert {label("fr"), label("de"), label(None)} == {"Grosser Rat"}


def test_label_needs_no_query(deliver, django_assert_num_queries):
    deliver.authorities(council(parallel("Gran Consiglio", "ita")))
    loaded = named("Grosser Rat")
    with django_assert_num_queries(0), translation.override("it"):
        assert loaded.label == "Gran Consiglio"


def test_label_follows_the_next_import(deliver):
    deliver.authorities(council(parallel("Grand Conseil", "fr")))
    deliver.authorities(council(parallel("Gran Consiglio", "it")))
    assert (label("fr"), label("it")) == ("Grosser Rat", "Gran Consiglio")


def test_label_follows_what_an_archivist_adds_changes_and_deletes(deliver):
    deliver.authorities(council())
    opened_before = named("Grosser Rat")
    name = Name.objects.create(
        descriptor=named("Grosser Rat"), text="Conseil", form="parallel", language="fr"
    )
    edit(opened_before, name="Kantonsrat")
    assert (label("fr"), label("de")) == ("Conseil", "Kantonsrat")
    edit(name, language="it")
    assert (label("fr"), label("it")) == ("Kantonsrat", "Conseil")
    name.delete()
    assert label("it") == "Kantonsrat"


def test_parallel_name_of_a_stand_in_passes_to_its_record(deliver):
    deliver.units(fonds("A", "Amt", links=[link("Kern, Ida", identifier="P1"), link("Amrein, Ida")]))
    Name.objects.create(descriptor=named("Amrein, Ida"), text="Noyau, Ida", form="parallel", language="fr")
    deliver.authorities(authority("Kern, Ida", "P1", "Amrein, Ida"))
    assert label("fr") == "Noyau, Ida"


def test_upgrade_labels_the_descriptors_that_were_there(deliver):
    deliver.authorities(council(parallel("Grand Conseil", "fre")))
    Descriptor.objects.update(translations={})
    migration = import_module("descriptors.migrations.0003_translations")
    migration.fill(apps, SimpleNamespace(connection=connection))
    assert label("fr") == "Grand Conseil"
