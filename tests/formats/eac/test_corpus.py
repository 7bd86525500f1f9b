from collections import Counter
from zipfile import ZipFile

import pytest
from lxml import etree

from formats.records import Kind
from tests.corpus import corpus, schema
from tests.formats.eac.files import read, read_export, read_valid, write

CPF = "eac-cpf-2010/cpf.xsd"


def assert_read_and_exported_whole(source, name):
    record, warnings = read(source)
    assert bool(warnings) != schema(CPF).validate(etree.fromstring(source)), name
    assert all(line for line, _ in warnings)
    export = write(record)
    schema(CPF).assertValid(etree.fromstring(export))
    assert read_export(export) == record, name


@pytest.mark.parametrize(
    ("folder", "step"),
    [
        ("anf-rico", 1),
        ("saa-samples", 1),
        ("ehri", 1),
        ("anf-notaries", 5),
        pytest.param("anf-notaries", 1, marks=pytest.mark.long),
    ],
)
def test_real_records_warn_only_when_invalid_and_are_exported_valid_and_whole(folder, step):
    paths = sorted(corpus("eac", folder).glob("*.xml"))[::step]
    assert paths
    for path in paths:
        assert_read_and_exported_whole(path.read_bytes(), path)


def test_all_authorities_of_koenigsfelden_are_read_and_a_sample_is_exported_whole():
    with ZipFile(corpus("koenigsfelden", "authorities.eac.zip")) as archive:
        sources = {name: archive.read(name) for name in archive.namelist()}
    kinds = Counter(read_valid(source).kind for source in sources.values())
    assert kinds == {Kind.PERSON: 5260, Kind.FAMILY: 2075, Kind.CORPORATE_BODY: 195}
    for name in list(sources)[::50]:
        assert_read_and_exported_whole(sources[name], name)


@pytest.mark.long
def test_all_authorities_of_koenigsfelden_are_exported_valid_and_whole():
    with ZipFile(corpus("koenigsfelden", "authorities.eac.zip")) as archive:
        for name in archive.namelist():
            assert_read_and_exported_whole(archive.read(name), name)
