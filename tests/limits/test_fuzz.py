"""Sound files of each format, damaged at random. Each is imported or refused, and none trips the code.

`FUZZ_EXAMPLES=500` tries more. Dates, the query language and CQL are fuzzed beside their own tests.
"""

import os
from copy import deepcopy

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from lxml import etree

from ingest.export import EXPORTERS
from ingest.options import Options
from ingest.run import ingest
from tests import premis, sips
from tests.archive import DEMO
from tests.ingest.deliveries import take, undone

pytestmark = [pytest.mark.django_db, pytest.mark.once]

EXPORTED = ["xisadg", "ead", "eac", "eac2", "marc", "skos"]
ODD = [
    "",
    " ",
    "-1",
    "0000",
    "9999-99-99",
    "1e999",
    "nan",
    "9" * 5000,
    "²",
    "#",
    "../a",
    "http://[",
    "%",
    "a/b/",
    "true",
]
SIGNS = [
    b"",
    b"<",
    b">",
    b"&",
    b'"',
    b";",
    b",",
    b"\n",
    b"\0",
    b"\xff",
    b"[",
    b"(",
    b"\\",
    b"@",
    b"^^",
    b"-",
    b"9" * 5000,
]
places = st.integers(0, 1 << 20)
changes_of_markup = st.lists(
    st.tuples(st.sampled_from(["drop", "empty", "copy", "rename", "text", "value", "bare"]), places, places),
    min_size=1,
    max_size=8,
)
changes_of_bytes = st.lists(
    st.tuples(places, st.integers(0, 20), st.sampled_from(SIGNS)), min_size=1, max_size=4
)
quick = settings(
    max_examples=int(os.environ.get("FUZZ_EXAMPLES", 10)), suppress_health_check=list(HealthCheck)
)


@pytest.fixture(scope="module")
def sound(django_db_setup, django_db_blocker, tmp_path_factory):
    files = {}
    with django_db_blocker.unblock(), undone():
        take(DEMO / "units/leist.xml", DEMO / "authorities/baehler-helene.xml", DEMO / "thesauri/places.ttl")
        for name in [*EXPORTED, "csv"]:
            for path in EXPORTERS[name](tmp_path_factory.mktemp(name), True):
                files[path.stem if name == "csv" else name] = path.read_bytes()
    pdf = premis.file("a.pdf", premis.related("has source", "b"))
    return files | {
        "turtle": (DEMO / "thesauri/places.ttl").read_bytes(),
        "rdf": (DEMO / "thesauri/subjects.rdf").read_bytes(),
        "premis": premis.premis(pdf, premis.event("e", "migration", "2020-01-01")).encode(),
        "sip": sips.sip({"a.txt": b"a"}, schutzfrist=30)["header/metadata.xml"],
    }


def assert_taken_or_refused(path, data):
    path.write_bytes(data)
    report = ingest([path], Options(dry_run=True))
    assert [str(refusal) for refusal in report.refusals if "could not be stored" in refusal.cause] == []


def change(root, kind, here, there):
    nodes = list(root.iter(etree.Element))
    node, other, odd = nodes[here % len(nodes)], nodes[there % len(nodes)], ODD[there % len(ODD)]
    match kind:
        case "drop" if node is not root:
            node.getparent().remove(node)
        case "empty":
            node[:], node.text = [], None
        case "copy":
            other.append(deepcopy(node))
        case "rename" if node is not root:
            node.tag = other.tag
        case "text":
            node.text = odd
        case "value":
            node.attrib.update(dict.fromkeys(node.attrib, odd))
        case "bare":
            node.attrib.clear()


@pytest.mark.parametrize("name", ["xisadg", "ead", "eac", "eac2", "marc", "rdf", "premis", "sip"])
@quick
@given(changes=changes_of_markup)
def test_file_with_odd_elements_and_values(sound, tmp_path, name, changes):
    root = etree.fromstring(sound[name])
    for each in changes:
        change(root, *each)
    assert_taken_or_refused(tmp_path / "a.xml", etree.tostring(root))


@pytest.mark.parametrize("name", ["turtle", "units", "descriptors", "links", "xisadg"])
@quick
@given(changes=changes_of_bytes)
def test_file_with_odd_bytes(sound, tmp_path, name, changes):
    data = bytearray(sound[name])
    for place, length, sign in changes:
        data[place % len(data) : place % len(data) + length] = sign
    assert_taken_or_refused(tmp_path / "a", data)
