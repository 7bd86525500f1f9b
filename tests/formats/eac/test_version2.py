import re

import pytest
from lxml import etree
from msgspec.structs import replace

from formats.records import IdentifierRecord, Kind, Mention, NameForm
from holdings.visibility import public_description, without_internal
from tests.corpus import corpus, schema
from tests.formats.eac.files import name_xml, read, read_valid, texts, write, written
from tests.formats.eac.version2 import FULL, record_xml

WHOLE_RECORD = ("eac", "multipleIdentities", "cpfDescription", "identity", "entityType")


def words(text):
    return set(re.findall(r"w\d+w", str(text)))


def names(record):
    return [(name.text, name.form) for name in record.names]


def relation(content, target='targetType="person"'):
    entity = f"<targetEntity {target}><part>Kern</part><part>Ida</part></targetEntity>"
    return read_valid(record_xml(relations=f"<relation>{entity}{content}</relation>"))


def test_the_full_sample_is_valid_and_has_every_element_of_the_schema():
    root = etree.fromstring(FULL)
    schema("eac-cpf-2.0/eac.xsd").assertValid(root)
    declared = etree.parse(corpus("schemas", "eac-cpf-2.0", "eac.xsd")).xpath(
        "//*[local-name()='element']/@name"
    )
    assert set(declared) <= {etree.QName(node).localname for node in root.iter()}


def test_every_word_of_a_record_is_in_its_valid_2010_export():
    export = write(read_valid(FULL))
    assert words(export) == words(FULL)
    schema("eac-cpf-2010/cpf.xsd").assertValid(etree.fromstring(export))


def test_whatever_is_marked_internal_is_kept_but_never_in_a_public_export():
    for position, _ in enumerate(etree.fromstring(FULL).iter()):
        root = etree.fromstring(FULL)
        marked = list(root.iter())[position]
        marked.set("audience", "internal")
        record, where = read_valid(etree.tostring(root)), root.getroottree().getelementpath(marked)
        assert words(record) == words(FULL), where
        assert record.publishable == (etree.QName(marked).localname not in WHOLE_RECORD), where
        if record.publishable:
            shown = public_description(record.description)
            export = write(replace(record, description=shown, kept=without_internal(record.kept)))
            assert not words(export) & words(etree.tostring(marked, with_tail=False)), where


@pytest.mark.parametrize(
    "source",
    [
        record_xml().replace("<eac ", '<eac audience="internal" '),
        record_xml(name_xml("Stettler, Anna", attributes='audience="internal"')),
        record_xml(status="deletedMerged"),
        record_xml(status="deleted").replace("<control ", '<control audience="internal" '),
    ],
)
def test_a_record_that_is_internal_deleted_or_without_a_public_name_is_withheld(source):
    record = read_valid(source)
    assert (record.publishable, record.names[0].text) == (False, "Stettler, Anna")


def test_a_relation_to_an_internal_target_is_withheld_with_its_note():
    record = relation(
        "<descriptiveNote><p>Mündel</p></descriptiveNote>", 'targetType="resource" audience="internal"'
    )
    assert (record.resources, {kept.internal for kept in record.kept}) == ([], {True})


def test_the_preferred_form_outranks_an_earlier_authorised_name():
    entries = [
        ("Anni", 'status="alternative"'),
        ("A. S.", 'status="authorized"'),
        ("Anna", 'preferredForm="true"'),
    ]
    record = read_valid(record_xml("".join(name_xml(text, attributes=marks) for text, marks in entries)))
    assert names(record) == [
        ("Anna", NameForm.PREFERRED),
        ("Anni", NameForm.VARIANT),
        ("A. S.", NameForm.STANDARDISED),
    ]


def test_a_set_of_authorised_names_gives_parallel_names():
    german = name_xml("Freiburg", attributes='status="authorized" languageOfElement="de"')
    french = name_xml(
        "Fribourg", attributes='status="authorized" languageOfElement="fr" preferredForm="true"'
    )
    record = read_valid(
        record_xml(f'{name_xml("FR")}<nameEntrySet localType="parallel">{german}{french}</nameEntrySet>')
    )
    assert names(record) == [
        ("Fribourg", NameForm.PREFERRED),
        ("Freiburg", NameForm.PARALLEL),
        ("FR", NameForm.VARIANT),
    ]
    assert record.names[0].language == "fr"


def test_identity_ids_and_the_address_of_the_name_are_identifiers():
    name = name_xml("Anna", attributes='valueURI="https://example.org/anna"')
    record = read_valid(record_xml(f'{name}<identityId vocabularySource="GND">1-2</identityId>'))
    assert [replace(identifier, xml="") for identifier in record.identifiers] == [
        IdentifierRecord("1-2", "GND"),
        IdentifierRecord("https://example.org/anna"),
    ]


@pytest.mark.parametrize(
    ("content", "role", "note"),
    [
        ("<relationType>family</relationType><targetRole>daughter</targetRole>", "parent-of", "daughter"),
        ("<relationType>family</relationType><targetRole>Gotte</targetRole>", "relative-of", "Gotte"),
        ("<relationType>hierarchical-parent</relationType>", "subordinate-of", ""),
        ('<relationType valueURI="https://example.org/rico#hasSuccessor"/>', "predecessor-of", ""),
        ("<relationType>Mitglied von</relationType>", "member-of", ""),
        ("<relationType>Gotte von</relationType>", "Gotte von", ""),
        ('<targetRole valueURI="parentOf"/>', "parent-of", ""),
        ("", "associated-with", ""),
    ],
)
def test_a_relation_reads_from_the_record_to_its_target(content, role, note):
    (found,) = relation(content, 'targetType="person" valueURI="P2"').relations
    assert (found.role, found.note, found.target) == (role, note, Mention(Kind.PERSON, "Kern, Ida", "P2"))


def test_the_type_of_the_target_tells_units_from_activities():
    (resource,) = relation("<relationType>creatorOf</relationType>", 'targetType="resource"').resources
    (activity,) = relation("<relationType>controls</relationType>", 'targetType="function"').relations
    assert (resource.function, activity.role, activity.target.kind) == (
        "creatorOf",
        "controller-of",
        Kind.ACTIVITY,
    )


def test_a_place_keeps_its_coordinates_in_the_export():
    point = '<geographicCoordinates coordinateSystem="WGS84">46.95, 7.45</geographicCoordinates>'
    place = (
        f"<places><place><placeRole>Wohnort</placeRole><placeName>Bern</placeName>{point}</place></places>"
    )
    record = read_valid(record_xml(description=place))
    assert texts(record, "places") == ["Wohnort: Bern"]
    assert written(record, "//e:placeEntry/@latitude | //e:placeEntry/@longitude") == ["46.95", "7.45"]


def test_demographic_descriptions_nested_lists_and_sets_of_events_read_as_text():
    sets = "".join(
        f"<chronItemSet><event>{event}</event><place><placeName>{place}</placeName></place></chronItemSet>"
        for event, place in [("Heirat", "Bern"), ("Umzug", "Thun")]
    )
    record = read_valid(
        record_xml(
            description='<demographicDescriptions><demographicDescription localType="Konfession">'
            "<term>reformiert</term></demographicDescription></demographicDescriptions><biogHist>"
            "<list><head>Werke</head><item>Bilder</item><list><item>Aare</item></list></list>"
            f"<chronList><chronItem><date>1880</date>{sets}</chronItem></chronList></biogHist>"
        )
    )
    assert texts(record, "other_description") == ["Konfession: reformiert"]
    assert texts(record, "history") == [
        "Werke\n\n– Bilder\n  – Aare\n\n1880, Bern: Heirat\n1880, Thun: Umzug"
    ]


@pytest.mark.parametrize("start", ['standardDate="1850" certainty="approximate"', 'standardDate="1850~"'])
def test_an_uncertain_date_is_circa(start):
    dates = f'<existDates><dateRange><fromDate {start}/><toDate status="ongoing"/></dateRange></existDates>'
    (span,) = read_valid(record_xml(description=dates)).dates
    assert (span.start, span.start_circa, span.end) == ("1850", True, "")


def test_an_unknown_element_is_kept_with_a_warning_that_names_the_line():
    record, warnings = read(record_xml(description="\n<hobby>Reiten</hobby>"))
    assert warnings == [(2, "<hobby> is not allowed in <description>")]
    assert [kept.text for kept in record.kept] == ["Reiten"]


def _reading(record):
    """Without the control area, to which the conversion adds, and without markup."""
    parts = [*record.names, *record.relations, *record.resources]
    values = [(key, value) for key, values in record.description.items() for value in values]
    control = ("maintenance", "maintenance_notes", "rules", "record_language", "institution")
    return {
        repr((record.kind, record.source_id, record.dates, record.publishable)),
        *(repr(replace(part, xml="")) for part in [*parts, *record.identifiers]),
        *(repr((key, replace(value, xml=""))) for key, value in values if key not in control),
    }


def test_the_official_conversions_read_like_their_2010_originals():
    paths = sorted(corpus("eac2", "saa-converted").glob("*.xml"))
    assert len(paths) == 32
    for path in paths:
        record = read_valid(path.read_bytes())
        original, _ = read(corpus("eac", "saa-samples", path.name).read_bytes())
        # The conversion has left a note on the occupations out of this file.
        left_out = {said for said in _reading(original) if "Gramont inventa" in said}
        assert _reading(record) == _reading(original) - left_out, path.name
        schema("eac-cpf-2010/cpf.xsd").assertValid(etree.fromstring(write(record)))
