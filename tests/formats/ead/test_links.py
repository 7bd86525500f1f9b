import pytest

from formats.records import Kind, LinkRecord, Mention
from tests.formats.ead.finding_aids import component, kept


def links(unit):
    return [(link.mention.name, link.function) for link in unit.links]


def test_creator_given_as_plain_text_is_an_agent_of_unknown_kind():
    assert component("<origination>Bauamt</origination>").links == [
        LinkRecord(Mention(Kind.AGENT, "Bauamt"), "creator")
    ]


def test_each_name_in_an_origination_is_a_link_with_its_role():
    unit = component(
        '<origination><corpname>Bauamt</corpname>, <persname role="arc">Stettler</persname></origination>'
    )
    assert (links(unit), unit.kept) == ([("Bauamt", "creator"), ("Stettler", "arc")], [])


def test_words_beside_a_creator_are_the_note_of_the_link():
    (link,) = component("<origination><persname>Stettler</persname>, bis 1870</origination>").links
    assert link.note == "bis 1870"


@pytest.mark.parametrize(
    ("element", "kind"),
    [
        ("persname", Kind.PERSON),
        ("famname", Kind.FAMILY),
        ("corpname", Kind.CORPORATE_BODY),
        ("name", Kind.AGENT),
        ("geogname", Kind.PLACE),
        ("genreform", Kind.SUBJECT),
        ("function", Kind.ACTIVITY),
    ],
)
def test_index_term_names_its_kind_and_authority(element, kind):
    term = f'<{element} authfilenumber="118" source="gnd">Bern</{element}>'
    (link,) = component(body=f"<controlaccess>{term}</controlaccess>").links
    assert (link.mention, link.function) == (Mention(kind, "Bern", "118", "gnd"), "subject")


def test_normal_form_of_a_name_is_the_one_that_links():
    term = '<persname normal="Stettler, Karl">K. Stettler</persname>'
    (link,) = component(body=f"<controlaccess>{term}</controlaccess>").links
    assert (link.mention.name, link.attributes) == ("Stettler, Karl", {"text": "K. Stettler"})


def test_term_needs_a_name_or_an_identifier():
    unit = component(body='<controlaccess><persname/><persname authfilenumber="7"/></controlaccess>')
    assert [link.mention for link in unit.links] == [Mention(Kind.PERSON, "", "7")]


def test_terms_are_found_in_groups_lists_and_indexes():
    unit = component(
        body="<controlaccess><controlaccess><head>Orte</head><geogname>Bern</geogname></controlaccess>"
        "<list><item><subject>Zoll</subject></item></list></controlaccess>"
        '<index><indexentry><namegrp><persname role="Schreiber">Frick</persname></namegrp>'
        "<ref>S. 4</ref></indexentry></index>"
    )
    assert links(unit) == [("Bern", "subject"), ("Zoll", "subject"), ("Frick", "Schreiber")]
    assert kept(unit) == [("controlaccess/controlaccess/head", "Orte"), ("index/indexentry/ref", "S. 4")]


def test_name_within_a_sentence_is_no_index_term():
    unit = component(body="<controlaccess><p>Siehe den <title>Katalog</title>.</p></controlaccess>")
    assert (unit.links, kept(unit)) == ([], [("controlaccess/p", "Siehe den Katalog.")])
