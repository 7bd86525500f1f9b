from io import BytesIO
from xml.sax.saxutils import escape

import pytest

from formats import marc
from formats.problems import Unreadable
from tests.corpus import corpus
from tests.formats.marc.files import IDA, NAMESPACE, collection, read, record_xml

RECORD = record_xml(IDA)
BOOK = record_xml(IDA, "245 $a Gedichte", kind="a")
TOMBSTONE = '<record><header status="deleted"><identifier>oai:example:7</identifier></header></record>'


def oai(*records, more=""):
    content = "".join(f"<record><header/><metadata>{record}</metadata></record>" for record in records)
    return f'<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><ListRecords>{content}{more}</ListRecords></OAI-PMH>'


def sru(record):
    records = f"<records><record><recordData>{record}</recordData></record></records>"
    return f'<searchRetrieveResponse xmlns="http://www.loc.gov/zing/srw/">{records}</searchRetrieveResponse>'


@pytest.mark.parametrize(
    "source",
    [
        collection(RECORD),
        collection(RECORD).replace(NAMESPACE, ""),
        RECORD.replace(NAMESPACE, 'xmlns="info:lc/xmlns/marcxchange-v2"'),
        RECORD.encode("utf-16"),
        oai(RECORD),
        sru(RECORD),
        sru(RECORD.replace(NAMESPACE, "")),
        sru(escape(RECORD)),
    ],
)
def test_a_record_reads_the_same_in_any_envelope(source):
    assert read(source) == read(RECORD)
    assert read(source)[0][0].names[0].text == "Kern, Ida"


def test_the_first_record_of_a_dump_comes_before_the_rest_is_read():
    stream = BytesIO(collection(*[RECORD] * 30_000).encode())
    next(marc.read(stream, print))
    assert stream.tell() < len(stream.getvalue()) / 2


@pytest.mark.parametrize(
    ("skipped", "warning"),
    [
        (record_xml("001 7", IDA, status="d"), "7 is marked as deleted."),
        (record_xml("001 7", "682 $i Umlenkung $0 (DE-588)8", status="x"), "replaced (Umlenkung (DE-588)8)"),
        (record_xml(IDA, status="s"), "deleted and split"),
        (BOOK, "a MARC bibliographic record"),
        (record_xml("400 $a Kern"), "has no heading"),
    ],
)
def test_what_is_no_authority_in_force_is_skipped_with_its_reason(skipped, warning):
    records, [(line, cause)] = read(collection(RECORD, skipped))
    assert (len(records), line) == (1, 2)
    assert warning in cause


def test_a_harvest_of_nothing_but_deletions_is_reported_and_not_refused():
    records, [(_, cause)] = read(oai(more=TOMBSTONE))
    assert records == []
    assert "oai:example:7 is reported as deleted" in cause


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (BOOK, "a file with MARC bibliographic records"),
        (sru(BOOK), "an SRU reply with MARC bibliographic records"),
        (oai("<dc/>"), "an OAI-PMH reply with <dc> records"),
        (oai(), "an OAI-PMH reply without records"),
        ('<OAI-PMH><error code="noRecordsMatch"/></OAI-PMH>', 'with the error "noRecordsMatch"'),
        (collection(), "a file without records"),
        (record_xml("400 $a Kern"), "has no heading"),
        (collection(RECORD)[:-5], "not well-formed"),
    ],
)
def test_a_file_without_authorities_is_refused_with_what_it_is(source, cause):
    with pytest.raises(Unreadable, match=cause):
        read(source)


def test_real_sru_replies_of_archives_are_refused_with_what_they_are():
    paths = list(corpus("sru").glob("*.xml"))
    assert paths
    for path in paths:
        with pytest.raises(Unreadable, match=r"SRU (reply with <archivaldescription>|server's description)"):
            read(path.read_bytes())
