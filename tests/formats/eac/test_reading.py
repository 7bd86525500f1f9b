import pytest

from formats import eac
from formats.dates import Span
from formats.records import Kind, Mention, NameForm
from tests.formats.eac.files import ANNA, name_xml, read_valid, record_xml, texts

AUTHORISED, ALTERNATIVE = "<authorizedForm>RDA</authorizedForm>", "<alternativeForm>RDA</alternativeForm>"


def names(source):
    return [(name.text, name.form) for name in read_valid(source).names]


def relation(attributes, content=""):
    xml = f"<cpfRelation {attributes}><relationEntry>Berta</relationEntry>{content}</cpfRelation>"
    return read_valid(record_xml(relations=xml)).relations[0]


def test_a_record_is_known_by_its_id_and_agency():
    record = read_valid(record_xml())
    assert (record.kind, record.source_id, record.agency) == (Kind.PERSON, "P1", "Burgerarchiv")
    assert record.kept == []


@pytest.mark.parametrize(
    "entries",
    [
        name_xml("Änni", ALTERNATIVE) + name_xml("Anna", AUTHORISED),
        name_xml("Änni") + name_xml("Anna", attributes='localType="autorisée"'),
        name_xml("Anna") + name_xml("Änni"),
    ],
)
def test_the_authorised_name_is_preferred_and_else_the_first(entries):
    assert names(record_xml(entries)) == [("Anna", NameForm.PREFERRED), ("Änni", NameForm.VARIANT)]


def test_parallel_names_follow_the_one_marked_as_preferred():
    group = name_xml("Bienne") + name_xml("Biel", "<preferredForm>RDA</preferredForm>")
    source = record_xml(f"<nameEntryParallel>{group}</nameEntryParallel>")
    assert names(source) == [("Biel", NameForm.PREFERRED), ("Bienne", NameForm.PARALLEL)]


def test_the_parts_of_a_name_make_one_name():
    source = record_xml(
        "<nameEntry><part>Stettler</part><part>Anna</part><part>(1801-1870)</part></nameEntry>"
    )
    assert names(source) == [("Stettler, Anna (1801-1870)", NameForm.PREFERRED)]


def test_a_pseudonym_with_an_identity_of_its_own_is_a_variant():
    identities = "".join(
        f"<cpfDescription><identity><entityType>person</entityType>{name_xml(name, AUTHORISED)}</identity>"
        "</cpfDescription>"
        for name in ["Bitzius", "Gotthelf"]
    )
    control = record_xml().partition("<cpfDescription>")[0]
    source = f"{control}<multipleIdentities>{identities}</multipleIdentities></eac-cpf>"
    assert names(source) == [("Bitzius", NameForm.PREFERRED), ("Gotthelf", NameForm.VARIANT)]


@pytest.mark.parametrize(
    ("element", "wrapper", "child", "key"),
    [
        ("occupation", "occupations", "term", "occupations"),
        ("function", "functions", "term", "functions"),
        ("place", "places", "placeEntry", "places"),
        ("legalStatus", "legalStatuses", "term", "legal_status"),
        ("mandate", "mandates", "citation", "mandates"),
    ],
)
def test_entries_are_read_alike_with_and_without_their_plural_wrapper(element, wrapper, child, key):
    entries = "".join(f"<{element}><{child}>{text}</{child}></{element}>" for text in ["Eins", "Zwei"])
    bare = read_valid(record_xml(description=entries))
    assert texts(bare, key) == ["Eins", "Zwei"]
    assert read_valid(record_xml(description=f"<{wrapper}>{entries}</{wrapper}>")) == bare


@pytest.mark.parametrize(
    ("dates", "ends"),
    [
        (
            '<dateRange><fromDate standardDate="0742"/><toDate standardDate="0814-01"/></dateRange>',
            [("0742", "0814-01")],
        ),
        ("<dateRange><fromDate>12.9.1848</fromDate></dateRange>", [("1848-09-12", "")]),
        ('<date notBefore="1500" notAfter="1520"/>', [("1500", "1520")]),
        ("<dateSet><date>1801</date><date>1803</date></dateSet>", [("1801", "1801"), ("1803", "1803")]),
    ],
)
def test_dates_of_existence_are_read_from_attributes_or_text(dates, ends):
    record = read_valid(record_xml(description=f"<existDates>{dates}</existDates>"))
    assert [(span.start, span.end) for span in record.dates] == ends


def test_a_history_reads_as_paragraphs_and_lines():
    chronicle = "<chronList><chronItem><date>1820</date><event>Heirat</event></chronItem></chronList>"
    history = f'<biogHist><p>Malerin\n  in <span style="x">Bern</span>.</p>{chronicle}</biogHist>'
    assert texts(read_valid(record_xml(description=history)), "history") == [
        "Malerin in Bern.\n\n1820: Heirat"
    ]


@pytest.mark.parametrize(
    ("attributes", "role", "category"),
    [
        ('cpfRelationType="hierarchical-parent"', "subordinate-of", "hierarchical"),
        ('cpfRelationType="temporal-earlier"', "successor-of", "temporal"),
        ('cpfRelationType="family" xlink:arcrole="Mutter von"', "parent-of", "family"),
        ('xlink:arcrole="https://example.org/roles#isChildOf"', "child-of", "family"),
        ('cpfRelationType="family" xlink:arcrole="Gotte von"', "Gotte von", "family"),
        ("", "associated-with", "associative"),
    ],
)
def test_a_role_comes_from_the_arcrole_and_else_from_the_type(attributes, role, category):
    found = relation(attributes)
    assert (found.role, found.category) == (role, category)


def test_a_role_in_the_note_counts_where_it_agrees_with_the_type():
    note = "<descriptiveNote><p>fils de</p><p>adopté</p></descriptiveNote>"
    assert relation('cpfRelationType="family"', note).role == "child-of"
    assert relation('cpfRelationType="temporal-later"', note).role == "predecessor-of"


def test_a_relation_names_its_target():
    found = relation('xlink:href="P2" xlink:role="http://xmlns.com/foaf/0.1/Person"')
    assert found.target == Mention(Kind.PERSON, "Berta", "P2")


def test_a_body_that_controls_an_activity_is_not_said_to_perform_it():
    xml = '<functionRelation functionRelationType="controls" xlink:title="Bau"/>'
    (found,) = read_valid(record_xml(relations=xml)).relations
    assert (found.role, found.target) == ("controller-of", Mention(Kind.ACTIVITY, "Bau"))


def test_a_link_to_a_unit_has_function_note_and_dates():
    xml = (
        '<resourceRelation resourceRelationType="other" xlink:arcrole="architect" xlink:href="U1">'
        '<relationEntry>A 1 Pläne</relationEntry><date standardDate="1848"/>'
        "<descriptiveNote><p>Entwurf</p></descriptiveNote></resourceRelation>"
    )
    (link,) = read_valid(record_xml(relations=xml)).resources
    assert (link.function, link.identifier, link.text, link.note) == (
        "architect",
        "U1",
        "A 1 Pläne",
        "Entwurf",
    )
    assert link.dates == [Span(start="1848", end="1848", single=True)]


def test_a_local_entry_without_a_field_is_kept():
    entry = '<localControl localType="shelf"><term>B 12</term></localControl>'
    (kept,) = read_valid(record_xml(control=entry)).kept
    assert (kept.path, kept.text) == ("control/localControl", entry)


def test_prefixes_encoding_and_accents_written_apart_change_nothing():
    link = '<cpfRelation xlink:href="P2"><relationEntry>Bähler</relationEntry></cpfRelation>'
    source = record_xml(ANNA, relations=link)
    saved = source.replace("xlink:", "l:").replace("xmlns:xlink", "xmlns:l").replace("ä", "a\u0308")
    assert read_valid(saved.encode("utf-16")) == read_valid(source)


def test_only_eac_is_recognised():
    assert eac.recognises("{urn:isbn:1-931666-33-4}eac-cpf")
    assert not eac.recognises("{urn:isbn:1-931666-22-9}ead")


def test_the_surname_leads_a_name_whatever_the_order_of_its_parts():
    parts = '<part localType="firstname">Hans</part><part localType="surname">Kern</part><part>1820</part>'
    assert names(record_xml(f"<nameEntry>{parts}</nameEntry>")) == [("Kern, Hans, 1820", NameForm.PREFERRED)]
