from io import BytesIO

import pytest

from formats import premis as reader
from formats.premis.records import AgentLink, Application, FileFormat, Fixity, Relationship, Storage
from formats.problems import Unreadable
from tests.premis import NAMESPACES, event, file, named, premis, related, tag

METS = 'mets xmlns="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink" OBJID="aip-7"'


def read(xml, encoding="utf-8"):
    warnings = []
    return reader.read(BytesIO(xml.encode(encoding)), lambda line, cause: warnings.append(cause)), warnings


def alone(entity, version=3):
    name = entity[1:].replace(">", " ").split()[0]
    return entity.replace(name, f'{name} xmlns="{NAMESPACES[version]}"', 1)


def section(name, id, content, kind="PREMIS"):
    return tag(f'{name} ID="{id}"', tag(f'mdWrap MDTYPE="{kind}"', tag("xmlData", content)))


@pytest.mark.parametrize("version", NAMESPACES)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_an_object_is_read_in_every_version_and_encoding(version, encoding):
    document, _ = read(premis(file("Brücke.pdf", checksum="ab12"), version=version), encoding)
    (record,) = document.objects
    assert (record.names, record.original_name, record.size) == (
        ["of-object-id_1", "object-id_1"],
        "Brücke.pdf",
        2048,
    )
    assert (record.fixity, record.formats) == (
        [Fixity("ab12", "MD5")],
        [FileFormat("PDF/A", "1b", "fmt/354")],
    )
    assert (record.storage, record.kept, document.kept) == ([Storage("/vault/Brücke.pdf")], [], [])


def test_what_only_the_first_version_has_is_read():
    application = tag("creatingApplication", creatingApplicationName="Word", dateCreatedByApplication="1999")
    environment = tag("environment", tag("software", swName="Reader"))
    permission = tag(
        "permissionStatement",
        named("permissionStatement", "p1"),
        tag("permissionGranted", act="migrate"),
        linkingObject="object-id_1",
        grantingAgent="a1",
    )
    detail = tag("eventOutcomeInformation", eventOutcome="00", eventOutcomeDetail="LZW")
    entities = (
        file("a", application, environment, "<objectCategory>File</objectCategory>"),
        tag("rights", permission),
    )
    document, _ = read(premis(*entities, event("e1", "validation", "20050704", detail), version=1))
    (record,), (rights, happened) = document.objects, document.statements
    assert (record.category, record.applications) == ("file", [Application("Word", date="1999")])
    assert record.environment[0].parts[0].parts[0].text == "Reader"
    assert (rights.objects, rights.agents) == (["object-id_1"], [AgentLink("a1", ["grantor"])])
    assert rights.terms[0].parts[0].text == "migrate"
    assert (happened.outcomes, happened.outcome_details) == (["00"], ["LZW"])


@pytest.mark.parametrize(
    "entity",
    [
        file("a"),
        event("e1", "ingestion", "2020"),
        tag("agent", named("agent", "a1"), agentName="JHOVE"),
        tag("rights", tag("rightsStatement", named("rightsStatement", "r1"), rightsBasis="statute")),
    ],
)
def test_an_entity_can_be_a_file_of_its_own(entity):
    document, _ = read(alone(entity))
    assert (len(document.objects + document.statements), document.kept) == (1, [])


def test_what_has_no_field_is_kept_and_an_entity_in_an_extension_stays_there():
    extension = tag(
        "objectCharacteristics", tag("objectCharacteristicsExtension", event("e9", "inner", "2020"))
    )
    entity = file("a", extension, tag('preservationLevel authority="ours"', "full")).replace("2048", "2 kB")
    document, warnings = read(premis(entity, tag("rights", rightsExtension="<free>All</free>")))
    kept = {item.path: item.text for item in document.objects[0].kept + document.kept}
    assert "inner" in kept.pop("object/objectCharacteristics/objectCharacteristicsExtension")
    assert "All" in kept.pop("rightsExtension")
    assert kept == {
        "object/objectCharacteristics/size": "2 kB",
        "object/preservationLevel": "full",
        "object/preservationLevel/@authority": "ours",
    }
    assert (document.statements, warnings) == ([], ['<size> is "2 kB", which is no number of bytes'])


def test_a_link_counts_whichever_side_states_it():
    source = file("a.doc", named("linkingEvent", "e1"))
    copy = file("a.pdf", related("has source", "of-object-id_1"), xml_id="object-id_2")
    document, _ = read(premis(source, copy, event("e1", "migration", "2020", about="")))
    assert document.statements[0].objects == ["of-object-id_1"]
    assert document.objects[0].relationships == [Relationship("other", "is source of", ["of-object-id_2"])]


def test_mets_ties_events_to_files_and_its_description_is_kept_with_a_warning():
    agent = alone(tag("agent", named("agent", "a1")))
    sections = [
        section("techMD", "t1", alone(file("a.pdf"))),
        section("digiprovMD", "d1", alone(event("e1", "ingestion", "2020", about="")) + agent),
        section("digiprovMD", "d2", agent),
    ]
    files = tag('file ID="f1" ADMID="amd"', '<FLocat xlink:href="objects/a.pdf"/>')
    files += tag(
        'file ID="f2" SIZE="7" MIMETYPE="text/plain" CHECKSUM="ff"', '<FLocat xlink:href="x/b.txt"/>'
    )
    description = section("dmdSec", "dmd", "<title>Brücke</title>", "DC")
    header = tag("metsHdr", tag("agent", tag("name", "Invented")))
    document, warnings = read(
        tag(METS, header, description, tag('amdSec ID="amd"', *sections), fileSec=files)
    )
    described, listed = document.objects
    assert {"t1", "f1"} <= set(described.names)
    assert described.storage[1].location == "objects/a.pdf"
    assert (listed.original_name, listed.size, listed.formats) == ("b.txt", 7, [FileFormat("text/plain")])
    assert [getattr(statement, "objects", None) for statement in document.statements] == [
        ["of-object-id_1"],
        None,
    ]
    assert (document.identifier, [item.path for item in document.kept]) == (
        "aip-7",
        ["metsHdr", "dmdSec/DC", "fileSec"],
    )
    assert warnings == ["the description in DC is kept with the package, and makes no unit"]


def test_entities_that_lack_their_namespace_are_read_with_a_warning():
    document, (warning,) = read(tag(METS, tag("amdSec", section("techMD", "t1", file("a.pdf")))))
    assert (document.objects[0].size, "outside the namespace" in warning) == (2048, True)


@pytest.mark.parametrize("xml", [premis(), tag(METS, section("dmdSec", "d", "<title>T</title>", "DC"))])
def test_a_file_without_entities_is_refused(xml):
    with pytest.raises(Unreadable, match="holds no PREMIS"):
        read(xml)
