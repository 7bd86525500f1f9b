from lxml import etree

from formats import ead
from tests.corpus import corpus, schema
from tests.formats.xisadg.files import plan, read, write


def kost_files():
    files = [*corpus("xisadg").glob("*.xml"), *corpus("ech0160").glob("*/expected-xisadg.xml")]
    assert files
    return sorted(files)


def assert_exported_whole(units, name):
    export = write(*units)
    schema("xisadg/xIsadg_v3.0.xsd").assertValid(etree.fromstring(export))
    assert plan(read(export)[0]) == plan(units), name


def test_every_unit_of_kosts_samples_is_read():
    assert sum(len(read(path.read_bytes())[0]) for path in corpus("xisadg").glob("*.xml")) == 101


def test_a_file_gives_warnings_only_if_no_version_of_the_schema_accepts_it():
    versions = [schema(f"xisadg/{path.name}") for path in corpus("schemas", "xisadg").glob("*.xsd")]
    for path in kost_files():
        _, warnings = read(path.read_bytes())
        assert bool(warnings) != any(version.validate(etree.parse(path)) for version in versions), path
        assert all(line for line, _ in warnings)


def test_kosts_samples_are_exported_valid_and_whole():
    for path in kost_files():
        assert_exported_whole(read(path.read_bytes())[0], path)


def test_finding_aids_from_ead_are_exported_valid_and_whole():
    paths = sorted(corpus("ead").glob("german-*/*.xml"))
    assert paths
    for path in paths:
        with path.open("rb") as stream:
            assert_exported_whole(list(ead.read(stream, lambda line, cause: None)), path)
