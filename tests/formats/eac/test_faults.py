import pytest

from formats.problems import Unreadable
from formats.records import Kept, Kind
from tests.formats.eac.files import name_xml, read, record_xml, texts


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (record_xml(description="\n<hobby/>"), "<hobby> is not allowed in <description>"),
        (record_xml(description="<biogHist/>\n<place/>"), "<description> has <place> out of order"),
        (record_xml(description="\n<existDates/>"), "<existDates> needs <date>"),
        (record_xml(description='<existDates>\n<date standardDate="1.2.1848"/></existDates>'), "an ISO date"),
        (record_xml(relations='\n<cpfRelation cpfRelationType="friend"/>'), "is not one of identity"),
        (record_xml(control="\n<localControl/>"), "needs the attribute localType"),
        (record_xml().replace("<entityType>person", "\n<entityType>Person"), '<entityType> holds "Person"'),
    ],
)
def test_a_faulty_record_is_read_with_a_warning_that_names_the_line(source, cause):
    record, [(line, warning)] = read(source)
    assert (record.kind, record.names[0].text, line) == (Kind.PERSON, "Stettler, Anna", 2)
    assert cause in warning


def test_text_that_lacks_its_paragraph_or_term_is_still_read():
    record, warnings = read(
        record_xml(description="<occupation>Malerin</occupation><biogHist>Bern</biogHist>")
    )
    assert (texts(record, "occupations"), texts(record, "history")) == (["Malerin"], ["Bern"])
    assert len(warnings) == 2


def test_an_unknown_element_is_kept():
    record, _ = read(record_xml(description="<hobby>Reiten</hobby>"))
    assert record.kept == [Kept("cpfDescription/description/hobby", "Reiten")]


def test_a_paragraph_marked_internal_is_kept_for_staff_only():
    history = '<biogHist><p>Malerin</p><p audience="internal">Entmündigt</p></biogHist>'
    record, _ = read(record_xml(description=history))
    assert "Entmündigt" not in repr(record.description)
    assert {kept.internal for kept in record.kept} == {True}
    assert "Entmündigt" in [kept.text for kept in record.kept]


def test_an_internal_title_in_the_ead_of_a_linked_unit_is_kept_for_staff_only():
    did = '<did xmlns=""><unitid>K 9</unitid><unittitle audience="internal">Krankenakte</unittitle></did>'
    link = f"<resourceRelation><objectXMLWrap>{did}</objectXMLWrap></resourceRelation>"
    record, _ = read(record_xml(relations=link))
    assert [resource.text for resource in record.resources] == ["K 9"]
    assert "Krankenakte" not in repr(record.resources)
    assert ("Krankenakte", True) in [(kept.text, kept.internal) for kept in record.kept]


def test_a_record_marked_internal_is_not_publishable():
    record, _ = read(record_xml().replace("<eac-cpf ", '<eac-cpf audience="internal" '))
    assert not record.publishable


@pytest.mark.parametrize("mark", ['audience="intern"', 'audience="staff"', 'AUDIENCE="Internal"'])
def test_any_audience_but_the_public_is_internal_as_in_ead(mark):
    history = f'<biogHist><p audience="external">Malerin</p><p {mark}>Entmündigt</p></biogHist>'
    record, _ = read(record_xml(description=history))
    assert texts(record, "history") == ["Malerin"]
    assert ("Entmündigt", True) in [(kept.text, kept.internal) for kept in record.kept]


def test_an_internal_title_beside_another_wrapped_element_is_kept_for_staff_only():
    wrapped = '<unitid xmlns="">K 9</unitid><unittitle xmlns="" audience="internal">Krankenakte</unittitle>'
    source = f"<sources><source><objectXMLWrap>{wrapped}</objectXMLWrap></source></sources>"
    record, _ = read(record_xml(control=source))
    assert "Krankenakte" not in repr(record.description)
    assert {kept.internal for kept in record.kept if "Krankenakte" in kept.text} == {True}


def test_what_is_kept_of_a_relation_is_for_staff_since_its_target_may_be_hidden():
    relation = "<cpfRelation><relationEntry>Berta</relationEntry><alias>Bethli</alias></cpfRelation>"
    record, _ = read(record_xml(relations=relation))
    assert record.kept == [Kept("cpfDescription/relations/cpfRelation/alias", "Bethli", internal=True)]


@pytest.mark.parametrize(
    ("source", "cause", "line"),
    [
        ("", "not well-formed", 1),
        (record_xml(name_xml("\nMüller & Söhne")), "not well-formed", 2),
        ("\n<ead/>", "the root element is <ead>", 2),
        ('<eac xmlns="https://archivists.org/ns/eac/v2"/>', "there is no <entityType>", 1),
        ("\n" + record_xml(names=""), "has no name", 2),
        (record_xml().replace("<entityType>person", "\n<entityType>ship"), '<entityType> is "ship"', 2),
    ],
)
def test_an_unreadable_file_is_refused_with_cause_and_line(source, cause, line):
    with pytest.raises(Unreadable, match=cause) as refusal:
        read(source)
    assert refusal.value.line == line
