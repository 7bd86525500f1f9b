from datetime import date
from io import BytesIO

from lxml import etree

from formats import eac
from formats.oai import replies
from tests.samples import authority


def in_one_reply(*files):
    heads = [replies.Header(f"oai:example.org:unit/{number}", 0, [], False) for number in (1, 2)]
    roots = map(etree.fromstring, files)
    markup = replies.records(replies.Format("r", "urn:example:r", "r.xsd"), zip(heads, roots, strict=True))
    return etree.fromstring(f"<reply>{markup}</reply>").findall("record/metadata/*")


def test_records_with_the_same_ids_make_a_reply_that_parsers_take():
    file = '<ead xmlns="urn:isbn:1-931666-22-9"><c id="x"/><ref target="x" href="#x"/></ead>'

    assert [(root[0].values(), root[1].values()) for root in in_one_reply(file, file)] == [
        (["x.unit-1"], ["x.unit-1", "#x.unit-1"]),
        (["x.unit-2"], ["x.unit-2", "#x.unit-2"]),
    ]


def test_a_harvested_authority_record_reads_as_its_file_does():
    person = authority("Gohl, Anna", "p1", dates="19. Jh.")
    file = eac.write(person, eac.Stamp("p1", "Invented", person.agency, date(2020, 1, 1)))
    assert b"repertorium:amendment" in file

    def dates(file):
        problems = []
        (record,) = eac.read(BytesIO(file), problems.append)
        return record.dates, problems

    assert dates(etree.tostring(in_one_reply(file, file)[1])) == dates(file) == (person.dates, [])
