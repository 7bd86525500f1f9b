import json
from datetime import date

import msgspec
import pytest
from hypothesis import HealthCheck, given, settings
from lxml import etree

from formats import eac
from formats.dates import Span
from formats.records import (
    DescriptorRecord,
    IdentifierRecord,
    Kind,
    Mention,
    NameForm,
    NameRecord,
    RelationRecord,
    ResourceRecord,
    Value,
)
from tests.corpus import schema
from tests.formats.eac.files import STAMP, read, read_export, read_valid, texts, write, written
from tests.formats.eac.strategies import any_records, tidy_records
from tests.formats.xisadg.strategies import texts as any_texts

quick = settings(max_examples=60, suppress_health_check=[HealthCheck.too_slow])


def anna(**fields):
    names = [NameRecord("Stettler, Anna", NameForm.PREFERRED)]
    return DescriptorRecord(Kind.PERSON, names, **{"source_id": "P1"} | fields)


def facts(value, key=""):
    """A record without markup, and without the order of those lists that the schema sorts."""
    if isinstance(value, msgspec.Struct):
        return {
            name: facts(field, name) for name, field in msgspec.structs.asdict(value).items() if name != "xml"
        }
    if isinstance(value, dict):
        return {name: facts(member, name) for name, member in value.items()}
    if not isinstance(value, list):
        return value
    members = [facts(member) for member in value]
    is_sorted = key in ("names", "relations", "kept", "status", "record_language")
    return sorted(members, key=lambda member: json.dumps(member, sort_keys=True)) if is_sorted else members


@quick
@given(any_records, any_texts, any_texts, any_texts)
def test_any_record_is_written_as_valid_eac_under_any_stamp(record, record_id, agency, code):
    export = eac.write(record, eac.Stamp(record_id, agency, code, date(2150, 1, 1)))
    schema("eac-cpf-2010/cpf.xsd").assertValid(etree.fromstring(export))


@quick
@given(tidy_records)
def test_any_record_comes_back_with_all_its_facts_and_then_never_changes(record):
    read_back = read_export(write(record))
    assert facts(read_back) == facts(record)
    assert read_export(write(read_back)) == read_back


def test_a_record_typed_by_an_archivist_needs_no_amendment():
    record = anna(
        identifiers=[IdentifierRecord("118", "GND")],
        dates=[Span(start="1801", end="1870-03-02")],
        description={
            "history": [Value("Malerin.\n\nMüller & Söhne <AG>")],
            "occupations": [Value("Malerin")],
        },
        relations=[RelationRecord("parent-of", Mention(Kind.PERSON, "Berta", "18"), category="family")],
        resources=[ResourceRecord("architect", "U1", "A 1 Pläne", "Entwurf")],
    )
    assert b"amendment" not in write(record)
    assert read_export(write(record)) == record


def test_an_export_is_known_by_the_exporters_id_and_still_by_its_sources():
    record = read_valid(write(anna(agency="Burgerarchiv")))
    assert written(record, "//e:recordId/text()") == ["17"]
    assert (record.source_id, record.agency) == ("P1", "Burgerarchiv")
    assert [(other.scheme, other.value) for other in record.identifiers] == [(eac.RECORD_ID, "17")]


def test_a_record_made_in_the_archive_takes_the_archives_id_and_name():
    record = read_valid(write(anna(source_id="")))
    assert (record.source_id, record.agency, record.identifiers) == ("17", STAMP.agency_code, [])
    assert texts(record, "institution") == ["Stadtarchiv (CH-000017-1)"]
    assert read_valid(write(record)) == record


def test_a_relation_follows_the_user_groups_mapping():
    record = anna(
        relations=[RelationRecord("subordinate-of", Mention(Kind.CORPORATE_BODY, "Rat", "18"), "ab 1831")]
    )
    assert written(record, "//e:cpfRelation/@cpfRelationType") == ["hierarchical-parent"]
    assert written(record, "//e:cpfRelation/@xlink:href") == ["18"]
    assert written(record, "//e:cpfRelation//e:p/text()") == ["subordinate of", "ab 1831"]


def test_a_century_is_a_range_of_years_for_others_and_a_century_for_us():
    record = anna(dates=[Span(start="17", end="17", single=True)])
    assert written(record, "//e:existDates//@standardDate") == ["1700", "1799"]
    assert read_export(write(record)) == record


def test_a_control_character_becomes_a_blank():
    assert written(anna(description={"history": [Value("Bern\x0b1848")]}), "//e:p/text()") == ["Bern 1848"]


def test_an_internal_value_stays_internal_even_when_the_export_is_edited():
    export = write(anna(description={"history": [Value("Entmündigt", internal=True)]}))
    record, _ = read(export.replace("Entmündigt".encode(), b"Bevormundet"))
    assert record.description["history"] == [Value("Bevormundet", internal=True)]


def test_an_edit_in_another_program_outranks_an_amendment():
    export = write(anna(dates=[Span(start="17", end="17", single=True)]))
    record, [(_, warning)] = read(export.replace(b'"1799"', b'"1780"'))
    assert [(span.start, span.end) for span in record.dates] == [("1700", "1780")]
    assert "<existDates>" in warning


def test_a_place_is_not_an_authority_record():
    with pytest.raises(ValueError, match="not a place"):
        write(DescriptorRecord(Kind.PLACE, [NameRecord("Bern", NameForm.PREFERRED)]))
