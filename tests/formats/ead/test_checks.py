import pytest

from formats.ead.elements import NAMESPACE
from tests.formats.ead.finding_aids import DID, finding_aid, kept, read, texts


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("<shelf>4</shelf>", "<shelf> is not an element of EAD 2002"),
        ("<container>4</container>", "<container> may not stand in <archdesc>"),
        ("<dsc><c/></dsc>", "<c> lacks <did>"),
        ("<odd/>", "<odd> has none of the elements that it needs"),
        ("<odd>x<p/></odd>", "text may not stand directly in <odd>"),
        ("<odd><p/><head/></odd>", "the elements in <odd> are out of order, repeated or incomplete: p, head"),
        (f"<dsc><c01>{DID}<c03>{DID}</c03></c01></dsc>", "<c03> may not stand in <c01>"),
        ('<odd colour="red"><p/></odd>', '<odd> may not have the attribute "colour"'),
        ('<odd audience="staff"><p/></odd>', 'audience="staff" of <odd> is none of external, internal'),
        ('<odd id="1"><p/></odd>', 'id="1" of <odd> must be one word that begins with a letter'),
        (f'<dsc><c id="a">{DID}</c><c id="a">{DID}</c></dsc>', 'id="a" of <c> is used more than once'),
    ],
)
def test_invalid_finding_aid_is_read_with_a_warning_at_the_line(body, cause):
    units, warnings = read(finding_aid(f"\n\n{body}"))
    assert units[-1].title == "Bauamt"
    assert warnings == [(3, cause)]


def test_top_unit_must_state_its_level():
    _, warnings = read(finding_aid().replace(' level="fonds"', ""))
    assert warnings == [(1, '<archdesc> lacks the attribute "level"')]


def test_blanks_in_a_machine_date_break_the_schema_but_not_the_dtd():
    did = '<did><unitdate normal="1900 / 1910"/></did>'
    assert read(finding_aid(did=did))[1] == []
    ((_, cause),) = read(finding_aid(did=did, root=f'<ead xmlns="{NAMESPACE}">'))[1]
    assert "not an ISO date" in cause


def test_misplaced_elements_reach_their_fields():
    (unit,), _ = read(
        finding_aid('<container type="box">4</container>', "<did><bioghist>Seit 1803</bioghist></did>")
    )
    assert (texts(unit, "container"), texts(unit, "history")) == (["Box 4"], ["Seit 1803"])


def test_unknown_elements_attributes_and_stray_text_are_kept():
    body = '<dsc><c shelf="4">lose<did/><x:seal xmlns:x="urn:x" wax="red">Bern</x:seal></c><c/></dsc>'
    assert kept(read(finding_aid(body))[0][0]) == [
        ("@shelf", "4"),
        ("text()", "lose"),
        ("other:seal", "Bern"),
        ("other:seal/@wax", "red"),
    ]


def test_text_between_components_is_kept_with_their_parent():
    units, _ = read(finding_aid(f"<dsc><c>{DID}</c>Lücke<c>{DID}</c><c>{DID}</c></dsc>"))
    assert ("dsc/text()", "Lücke") in kept(units[-1])


def test_finding_aid_in_capitals_is_read():
    units, warnings = read(finding_aid(f"<dsc><c>{DID}</c></dsc>").upper())
    assert [(unit.title, unit.level) for unit in units] == [("BAUAMT", "other level"), ("BAUAMT", "fonds")]
    assert (1, "<EAD> is not an element of EAD 2002") in warnings
