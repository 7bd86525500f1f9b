"""KOST's SIPs, and what KOST's own transformation makes of them. docs/ech0160.md lists each difference."""

import re

import pytest
from lxml import etree

from holdings.models import Source, Unit
from ingest.export import EXPORTERS
from ingest.report import Tally
from tests.corpus import ROOT, corpus, schema
from tests.ingest.deliveries import take

pytestmark = pytest.mark.django_db

PAIRS = sorted(path.parent.name for path in ROOT.glob("ech0160/*/expected-xisadg.xml"))
UNIT = "{ISADG}archivalDescription"
CODE_WORDS = {
    "other:öffentlich": "public",
    "other:Nicht Klassifiziert": "unclassified",
    "not public": "not_public",
    "other:keine Angabe": "not_defined",
}
ORDERS_THAT_KOST_DROPS = {
    "//@order": ".//{*}property[@key='Reihung']",
    "//*[local-name()='dossier']/@reihung": ".//{*}property[@key='reihung'][@origin='//dossier']",
}


def name(node):
    return etree.QName(node).localname


def remove(node):
    node.getparent().remove(node)


def mended(root):
    """KOST's result without its slips, and with the differences that we make on purpose."""
    for node in reversed(list(root.iter("{ISADG}*"))):
        text, key = (node.text or "").strip(), node.get("key")
        if "origin" in node.attrib:
            node.set("origin", node.get("origin").strip())
        if key == "anwendung":
            node.set("origin", "//dokument/anwendung")
        if key == "repraesentation":
            node.text = re.sub(r"other:(\S+) ist not a valid reference", r"\1", text)
        if name(node) in ("scope", "openToThePublic", "classification", "physTech"):
            node.text = CODE_WORDS.get(text, text.removeprefix("other:"))
        is_feature = node.get("origin", "").endswith("/merkmal")
        if key == "vendor example key" or not (text or len(node) or is_feature):
            remove(node)
    return root


def without_additions(root, metadata):
    """Our export without what only we write."""
    for node in root.findall(".//{*}mdWrap[@type='vendor']"):
        assert {part.get("key") for part in node} <= {"repertorium:source_id", "repertorium:exact"}
        remove(node)
    source = etree.parse(metadata)
    for in_source, in_export in ORDERS_THAT_KOST_DROPS.items():
        if orders := source.xpath(in_source):
            nodes = root.findall(in_export)
            assert sorted(node.text for node in nodes) == sorted(orders)
            for node in nodes:
                remove(node)
    for group in ("arrangement", "contentStructure", "additionalData"):
        for node in root.findall(f".//{{*}}{group}"):
            if not len(node):
                remove(node)
    return root


def elements(node, depth=0):
    """Of one unit, in their order, with their attributes and text."""
    for child in node.iterchildren("{*}*"):
        if child.tag != UNIT:
            # The schema fixes its value, and we write it wherever that is so.
            attributes = {key: text for key, text in child.items() if key != "obligation"}
            yield depth, name(child), attributes, (child.text or "").strip()
            yield from elements(child, depth + 1)


def units(root):
    return [row for unit in root.iter(UNIT) for row in [len(list(unit.iterancestors())), *elements(unit)]]


def test_corpus_has_its_fifteen_pairs():
    corpus()
    assert len(PAIRS) >= 15


@pytest.mark.parametrize("pair", PAIRS)
def test_export_of_a_sip_is_what_kosts_transformation_makes_of_it(pair, tmp_path):
    metadata = corpus("ech0160", pair, "metadata.xml")
    assert take(metadata, title="Testbestand", reference="SIG").warnings == []
    (path,) = EXPORTERS["xisadg"](tmp_path, True)
    export = etree.parse(path)
    schema("xisadg/xIsadg_v3.0.xsd").assertValid(export)
    ours = units(without_additions(export.getroot(), metadata))
    theirs = units(mended(etree.parse(metadata.with_name("expected-xisadg.xml")).getroot()))
    assert ours == theirs


@pytest.mark.parametrize("archive", ["SIP_20070923_F10.zip", "SIP_20070923_G11.zip"])
def test_all_fifteen_checksums_of_a_whole_sip_are_right(archive):
    report = take(corpus("ech0160", archive))
    assert (len(report.files), report.warnings, report.counts["files verified"]) == (1, [], 15)


def test_sip_of_schema_3_is_imported_whole():
    report = take(corpus("ech0160", "metadata_v3.13.2.xml"))
    assert (report.units, report.warnings, report.kept) == (Tally(new=5), [], {})


def test_misnamed_element_is_named_and_kept_and_the_sip_imported_whole():
    report = take(corpus("ech0160", "metadata_corrupt.xml"))
    (warning,) = report.warnings
    assert (warning.line, "<Name>" in warning.cause) == (7, True)
    assert (report.units, report.kept) == (Tally(new=30), {"ordner/Name": 1})


def test_kosts_sips_one_after_another_under_one_name_do_not_replace_each_other():
    paths = [corpus("ech0160", pair, "metadata.xml") for pair in PAIRS]
    for path in paths:
        take(path, title="Testbestand", reference="SIG")
    expected = [etree.parse(path.with_name("expected-xisadg.xml")) for path in paths]
    assert Source.objects.count() == len(paths)
    assert Unit.objects.count() == sum(len(list(tree.iter(UNIT))) for tree in expected)
