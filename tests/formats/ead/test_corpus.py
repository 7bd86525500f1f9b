import io
import tarfile

import pytest
from lxml import etree

from formats import xisadg
from formats.ead.elements import COMPONENTS
from formats.ead.source import name_of
from formats.text import WORD, composed
from tests.corpus import corpus, schema
from tests.formats.ead.finding_aids import everything, in_plan_order, read, written

SETS = ["ead/anf-notaries", "ead/anf-rico", "ead/german-ddb-examples", "ead/german-ehri", "koenigsfelden"]


def documents(folder):
    found = [path.read_bytes() for path in sorted(corpus(folder).glob("*.xml"))]
    assert found
    return found


def is_valid(root):
    if root.tag == "ead":
        return etree.DTD(str(corpus("schemas", "ead-2002", "ead.dtd"))).validate(root)
    return schema("ead-2002/ead.xsd").validate(root)


def check_against_source(document):
    units, warnings = read(document)
    root = etree.fromstring(document, etree.XMLParser(remove_comments=True, remove_pis=True))
    assert len(units) == 1 + sum(name_of(node) in COMPONENTS for node in root.iter())
    assert is_valid(root) == all(cause.startswith("the date") for _, cause in warnings)
    held = " ".join(set(WORD.findall(everything(units))))
    known = set(held.split())
    given = {word for text in root.itertext() for word in WORD.findall(composed(text))}
    # Markup may part a word, as in 1<emph>er</emph>.
    assert {word for word in given - known if word not in held} == set()
    return len(units)


@pytest.mark.parametrize("folder", SETS)
def test_real_finding_aids_lose_no_unit_or_word_and_only_invalid_ones_are_faulted(folder):
    assert all(check_against_source(document) for document in documents(folder))


@pytest.mark.parametrize("folder", SETS)
def test_real_finding_aids_export_as_valid_xisadg_that_reads_back_the_same(folder):
    for document in documents(folder):
        units, _ = read(document)
        out = io.BytesIO()
        xisadg.write(out, in_plan_order(units))
        schema("xisadg/xIsadg_v3.0.xsd").assertValid(etree.fromstring(out.getvalue()))
        again = list(xisadg.read(io.BytesIO(out.getvalue()), lambda line, cause: None))
        for unit in units + again:
            unit.line = 0
        assert again == units


@pytest.mark.parametrize("folder", SETS)
def test_real_finding_aids_export_as_valid_ead_that_loses_no_word(folder):
    for document in documents(folder):
        check_export(read(document)[0])


def check_export(units):
    data = written(units)
    schema("ead-2002/ead.xsd").assertValid(etree.fromstring(data))
    again, _ = read(data)
    assert written(again) == data
    assert set(WORD.findall(texts_in(units))) <= set(WORD.findall(texts_in(again)))


def texts_in(units):
    values = [value for unit in units for values in unit.description.values() for value in values]
    items = [item for unit in units for item in [*unit.kept, *unit.dates]]
    names = [link.mention.name for unit in units for link in unit.links]
    return " ".join([*[unit.title for unit in units], *[item.text for item in values + items], *names])


def test_charters_of_koenigsfelden_have_all_their_links():
    units, _ = read(corpus("koenigsfelden", "charters.ead.xml").read_bytes())
    identified = [bool(link.mention.identifier) for unit in units for link in unit.links]
    assert (len(units), identified.count(True), identified.count(False)) == (552, 7444, 1225)


@pytest.mark.long
@pytest.mark.parametrize(("name", "units"), [("anf-notaries", 27_648 + 29), ("vanderbilt", 100_013 + 144)])
def test_whole_holdings_lose_no_unit_or_word(name, units):
    with tarfile.open(corpus("ead-bulk", f"{name}.tar.xz")) as archive:
        files = (archive.extractfile(member) for member in archive if member.name.endswith(".xml"))
        assert sum(check_against_source(file.read()) for file in files) == units


@pytest.mark.long
@pytest.mark.parametrize("name", ["anf-notaries", "vanderbilt"])
def test_every_third_of_the_holdings_exports_as_valid_ead_that_loses_no_word(name):
    with tarfile.open(corpus("ead-bulk", f"{name}.tar.xz")) as archive:
        for member in archive.getmembers()[::3]:
            if member.name.endswith(".xml"):
                check_export(read(archive.extractfile(member).read())[0])
