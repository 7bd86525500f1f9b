import re

import pytest
from lxml import etree
from msgspec import to_builtins

from formats import premis
from formats.premis.records import EventRecord
from tests.corpus import corpus


def read(path):
    with path.open("rb") as stream:
        return premis.read(stream, lambda line, cause: None)


def strings(value):
    if isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from strings(item)
    else:
        yield str(value)


def test_no_word_of_any_sample_is_lost():
    paths = sorted(corpus("premis").glob("*/*.xml"))
    assert paths
    for path in paths:
        held = set(re.findall(r"\w+", " ".join(strings(to_builtins(read(path)))).lower()))
        for node in etree.parse(path).iter(etree.Element):
            # A link is held by the value alone. The type is with the entity that it leads to.
            if not re.search(r"}?(linking|related)\w+IdentifierType$|formatRegistryName$", node.tag):
                assert set(re.findall(r"\w+", (node.text or "").lower())) <= held, (path, node.sourceline)


@pytest.mark.parametrize(
    ("name", "objects", "events"),
    [
        ("premis-ec/louis-2-1.xml", 2, 6),
        ("premis-ec/louis-2-1-mets.xml", 2, 6),
        ("premis-ec/PREMIS_3_in_METS_example_1.xml", 7, 1),
        ("mets-board/archivematica-demo-transfer-mets1.xml", 19, 96),
        ("matterhorn/mets.xml", 2, 1),
        ("escidoc-v1/item-escidoc_ex5.fo.xml", 0, 3),
    ],
)
def test_samples_have_all_their_objects_and_each_event_concerns_one(name, objects, events):
    document = read(corpus("premis", name))
    assert sum(bool(record.identifiers) for record in document.objects) == objects
    assert sum(bool(s.objects) for s in document.statements if isinstance(s, EventRecord)) == events


def test_matterhorn_ties_a_file_to_its_object_through_the_structure():
    _, logo = read(corpus("premis", "matterhorn", "mets.xml")).objects
    assert (logo.original_name, logo.storage[0].location) == ("logo.png", "file:///logo.png")
