"""Import, export, import, export: both exports are the same bytes. Here without a database."""

from difflib import unified_diff
from functools import partial
from io import BytesIO

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from lxml import etree
from msgspec.structs import replace
from rdflib import Graph

from formats import eac, marc, skos
from formats.records import Kind
from formats.tables import csvfile
from formats.tables import writer as tables
from formats.tables.descriptors import read_descriptor
from formats.tables.mapping import Mapping
from formats.tables.table import read_table
from formats.tables.units import read_unit
from tests.corpus import corpus, schema
from tests.formats.eac.files import STAMP, read_export
from tests.formats.eac.strategies import any_records, tidy_records
from tests.formats.eac.test_writing import facts
from tests.formats.ead import finding_aids
from tests.formats.xisadg import files as xisadg_files
from tests.formats.xisadg.strategies import units

SCHEME = skos.Scheme("https://archiv.example/thesauri/subjects/", {"de": "Sachbegriffe"})
EAC_2 = "eac-cpf-2.0/eac.xsd"

quick = settings(max_examples=15, suppress_health_check=[HealthCheck.too_slow])
descriptors = st.builds(
    lambda record, kind, longitude: replace(record, kind=kind, longitude=longitude),
    any_records,
    st.sampled_from([kind for kind in Kind if kind not in (Kind.AGENT, Kind.ANY)]),
    st.floats(-180, 180),
)


def reading(read):
    return lambda data: list(read(BytesIO(data), lambda line, cause: None))


def as_marc(records):
    out = BytesIO()
    marc.write_collection(out, [(record, STAMP) for record in records])
    return out.getvalue()


def as_skos(records):
    out = BytesIO()
    skos.write(out, SCHEME, records)
    return out.getvalue()


def as_csv(write, rows):
    out = BytesIO()
    write(out, True, rows)
    return out.getvalue()


def rows_of(data):
    sheet = csvfile.read(BytesIO(data), None, lambda lines: (len(lines[0][1]), 0))
    return read_table(sheet, Mapping(), BytesIO(), lambda line, cause: None)


FORMATS = {
    "units.csv": (lambda data: list(map(read_unit, rows_of(data))), partial(as_csv, tables.write_units)),
    "descriptors.csv": (
        lambda data: [read_descriptor(row, Kind.SUBJECT) for row in rows_of(data)],
        lambda records: as_csv(tables.write_descriptors, [("subjects", record) for record in records]),
    ),
    "eac": (reading(eac.read), lambda records: eac.write(records[0], STAMP)),
    "eac2": (reading(eac.read), lambda records: eac.write_version_2(records[0], STAMP)),
    "marc": (reading(marc.read), as_marc),
    "skos": (reading(skos.read_turtle), as_skos),
    "xisadg": (lambda data: xisadg_files.read(data)[0], lambda records: xisadg_files.write(records[0])),
    "ead": (lambda data: finding_aids.read(data)[0], lambda records: finding_aids.written(records[:1])),
}


def exported_twice(name, records):
    read, write = FORMATS[name]
    first = write(records)
    second = write(read(first))
    assert second == first, "".join(
        unified_diff(*(data.decode().splitlines(True) for data in (first, second)), n=1)
    )
    return first


def imported(name, record):
    read, write = FORMATS[name]
    return read(write([record]))


@quick
@given(units)
@pytest.mark.parametrize("name", ["xisadg", "ead"])
def test_any_unit_gives_the_same_bytes_again(name, unit):
    exported_twice(name, imported(name, unit))


@quick
@given(units, descriptors)
def test_any_unit_and_descriptor_give_the_same_csv_again(unit, record):
    exported_twice("units.csv", imported("units.csv", unit))
    exported_twice("descriptors.csv", imported("descriptors.csv", record))


@quick
@given(any_records)
def test_any_authority_record_gives_the_same_valid_eac_again(record):
    exported_twice("eac", imported("eac", record))
    schema(EAC_2).assertValid(etree.fromstring(eac.write_version_2(record, STAMP)))
    exported_twice("eac2", imported("eac2", record))


@quick
@given(tidy_records)
def test_any_authority_record_comes_back_from_eac_2_with_all_its_facts(record):
    read_back = read_export(eac.write_version_2(record, STAMP))
    statuses = read_back.description.pop("status")
    # 2.0 asks for a status, so a record may come back with one more.
    assert all(value in statuses for value in record.description.pop("status", []))
    assert facts(read_back) == facts(record)


@quick
@given(descriptors)
def test_any_descriptor_gives_the_same_marc_and_skos_again(record):
    exported_twice("marc", [record])
    turtle = exported_twice("skos", [replace(record, source_id="https://archiv.example/descriptors/17/")])
    assert Graph().parse(data=turtle, format="turtle")


@pytest.mark.parametrize(
    ("folder", "step"),
    [
        ("eac/anf-rico", 25),
        ("eac/saa-samples", 3),
        ("eac/ehri", 1),
        ("eac/anf-notaries", 200),
        ("eac2/saa-converted", 4),
        pytest.param("eac/saa-samples", 1, marks=pytest.mark.long),
        pytest.param("eac2/saa-converted", 1, marks=pytest.mark.long),
        pytest.param("eac/anf-rico", 1, marks=pytest.mark.long),
        pytest.param("eac/anf-notaries", 4, marks=pytest.mark.long),
    ],
)
def test_real_authority_records_give_the_same_bytes_again_in_each_format(folder, step):
    paths = sorted(corpus(folder).glob("*.xml"))[::step]
    assert paths
    for path in paths:
        (record,) = reading(eac.read)(path.read_bytes())
        exported_twice("eac", [record])
        exported_twice("marc", [record])
        export = exported_twice("eac2", [record])
        schema(EAC_2).assertValid(etree.fromstring(export))
        read_back = read_export(export)
        for part in ("names", "dates", "relations", "resources", "identifiers"):
            assert facts(getattr(read_back, part), part) == facts(getattr(record, part), part), path


def test_real_marc_records_give_the_same_bytes_again():
    paths = sorted(corpus("marc").glob("*/*.xml"))
    records = [record for path in paths for record in reading(marc.read)(path.read_bytes())]
    read_back = reading(marc.read)(exported_twice("marc", records))
    assert len(records) > 10
    for part in ("kind", "source_id", "names", "description", "references", "latitude"):
        for ours, theirs in zip(read_back, records, strict=True):
            if part == "description":
                assert all(
                    len(ours.description[key]) == len(values) for key, values in theirs.description.items()
                )
            else:
                assert getattr(ours, part) == getattr(theirs, part)


@pytest.mark.parametrize(
    "pattern",
    ["gnd/gnd-sc.rdf", "anf/FRAN_Paris_[ap]*.rdf", pytest.param("*/*.rdf", marks=pytest.mark.long)],
)
def test_real_thesauri_give_the_same_bytes_again(pattern):
    paths = sorted(corpus("skos").glob(pattern))
    assert paths
    for path in paths:
        records = reading(skos.read_rdf_xml)(path.read_bytes())
        for number, record in enumerate(records):
            if not skos.is_uri(record.source_id):
                record.source_id = f"https://archiv.example/descriptors/{number}/"
        read_back = reading(skos.read_turtle)(exported_twice("skos", records))
        assert [(r.source_id, r.kind, r.latitude, len(r.names)) for r in read_back] == [
            (r.source_id, r.kind, r.latitude, len(r.names)) for r in records
        ]
        exported_twice("marc", records)
