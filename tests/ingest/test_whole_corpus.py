"""Each file of the corpus, on its own, is imported whole or refused for the right reason."""

import os
from collections import Counter
from itertools import groupby, islice

import msgspec
import pytest
from django.apps import apps

from descriptors.models import Descriptor
from holdings.models import Unit
from ingest.run import ingest
from preservation.models import DigitalObject, Statement
from tests.corpus import ROOT, corpus
from tests.ingest.census import census, words_of
from tests.ingest.deliveries import take, undone

pytestmark = [pytest.mark.django_db, pytest.mark.once]

REFUSED = {
    "sru/test_explain.xml": "an SRU server's description of itself",
    "sru/*.xml": "an SRU reply with <archivaldescription> records",
    "lobid/*.json": "a JSON file",
    "*.xsd": "unknown root element <schema>",
    "*.dtd": "a DTD",
    "SOURCES.md": "neither XML nor Turtle, nor a table",
    "LICENSE*.txt": "neither XML nor Turtle, nor a table",
}
QUICK_FILES, QUICK_SIZE = 2, 100_000
MOST_OF_A_FOLDER = int(os.environ.get("CORPUS_FILES", 101))


def reason_to_refuse(path):
    return next((reason for pattern, reason in REFUSED.items() if path.match(pattern)), None)


def all_files():
    return sorted(path for path in corpus().rglob("*") if path.is_file())


def data_files():
    return [path for path in all_files() if not reason_to_refuse(path)]


def sample(paths):
    """The first few small files of each folder."""
    small = [path for path in paths if path.stat().st_size < QUICK_SIZE]
    return [
        path for _, group in groupby(small, lambda path: path.parent) for path in islice(group, QUICK_FILES)
    ]


def texts_in(value):
    if isinstance(value, str):
        yield value
    elif isinstance(value, msgspec.Struct):
        yield from texts_in(msgspec.structs.astuple(value))
    elif isinstance(value, dict):
        yield from texts_in(list(value.items()))
    elif isinstance(value, list | tuple):
        for item in value:
            yield from texts_in(item)


def stored_records():
    return +Counter(
        {
            "units": Unit.objects.count(),
            "descriptors": Descriptor.objects.filter(stand_in_key=None).count(),
            "digital objects": DigitalObject.objects.count(),
            "statements": Statement.objects.count(),
        }
    )


def stored_words():
    names = ("holdings", "descriptors", "preservation")
    models = [model for name in names for model in apps.get_app_config(name).get_models()]
    return words_of(
        text for model in models for row in model.objects.values_list().iterator() for text in texts_in(row)
    )


def faults(paths):
    found = {}
    for path in paths:
        given = census(path)
        with undone():
            take(path)
            records, words = stored_records(), stored_words()
        # Markup may part a word, as in 1<emph>ère</emph>.
        held = " ".join(words)
        lost = sorted(word for word in given.words - words if word not in held)
        if lost or records != given.records or not records:
            found[str(path.relative_to(ROOT))] = f"{records} stored of {given.records}; lost {lost[:20]}"
    return found


def test_small_files_of_every_source_lose_no_record_and_no_word():
    paths = sample(data_files())
    assert paths
    assert faults(paths) == {}


@pytest.mark.bulk
def test_no_file_loses_a_record_or_a_word():
    """The 127,661 units of `ead-bulk` are counted in `test_processes`, and their words in `formats/ead`."""
    folders = [list(group) for _, group in groupby(data_files(), lambda path: path.parent)]
    paths = [path for some in folders for path in some[:: 1 + len(some) // MOST_OF_A_FOLDER]]
    assert faults(path for path in paths if path.parent.name != "ead-bulk") == {}


def test_what_is_no_description_is_refused_for_what_it_is():
    paths = list(filter(reason_to_refuse, all_files()))

    report = ingest(paths)

    causes = {file.name: str(file.refusal) for file in report.files}
    assert [causes[str(path)] for path in paths if reason_to_refuse(path) not in causes[str(path)]] == []
    assert paths
    assert not stored_records()
